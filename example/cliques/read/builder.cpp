// Collects the vertices, edges and weights of a file, and compares them with what the file declares.
#include "builder.hpp"

#include <utf8proc.h>

namespace cliques {
namespace reading {
namespace {

/// Digits without a redundant leading zero, so that the text and the value determine each other.
bool is_plain_count(std::string_view name) {
    return all_digits(name) && (name[0] != '0' || name.size() == 1);
}

/// The value of a number. Otherwise the name in one case and one Unicode form, without spaces or a final full stop.
std::string loose_spelling(std::string_view name) {
    if (const auto number = to_decimal(name)) {
        return number->json();
    }
    std::string loose = lower(name.substr(0, name.size() - (ends_with(name, ".") ? 1 : 0)));
    if (!std::all_of(loose.begin(), loose.end(), is_ascii)) {
        const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> normal(
            utf8proc_NFKC_Casefold(reinterpret_cast<const utf8proc_uint8_t*>(loose.c_str())), std::free);
        loose = normal ? reinterpret_cast<const char*>(normal.get()) : loose;
    }
    loose.erase(std::remove_if(loose.begin(), loose.end(), is_space), loose.end());
    return loose;
}

std::optional<edge_ends> first_edge_of(const input_graph& graph) {
    for (std::uint32_t u = 0, v = 1, place = 0; graph.dense && v < graph.vertex_count; ++place) {
        if (std::isfinite(graph.weights[place])) {
            return edge_ends(u, v);
        }
        v = v + 1 < graph.vertex_count ? v + 1 : ++u + 1;
    }
    for (std::size_t i = 0; i < graph.edges.size(); ++i) {
        if (graph.edges[i].first != graph.edges[i].second &&
            (graph.weights.empty() || std::isfinite(graph.weights[i]))) {
            return graph.edges[i];
        }
    }
    return std::nullopt;
}

} // namespace

std::uint32_t name_table::add(std::string_view name) {
    if (const auto known = find(name)) {
        return *known;
    }
    in_.fail_if(size() == max_vertices, 0, "more vertices than the limit of ", max_vertices);
    const auto index = static_cast<std::uint32_t>(size());
    indices_.emplace(names_.emplace_back(name), index);
    return index;
}

std::optional<std::uint32_t> name_table::find_as_number(std::string_view name) const {
    if (const auto exact = find(name)) {
        return exact;
    }
    const auto number = to_decimal(name);
    if (!number) {
        return std::nullopt;
    }
    const std::string plain = number->json();
    const auto found = find(plain);
    return found ? found : find(plain + ".0");
}

void name_vertices(const name_table& names, input_graph& graph) {
    std::vector<std::pair<double, std::uint32_t>>
        order;                    // Doubles are quick to compare, and nearly always enough.
    bool integers = !graph.dense; // The weights of a dense graph would have to move with its vertices.
    for (std::uint32_t v = 0; v < names.size(); ++v) {
        const auto number = integers ? to_decimal(names[v]) : std::nullopt;
        integers = number && number->is_integer();
        order.emplace_back(integers ? to_double(names[v]).value_or(number->sign * HUGE_VAL) : 0, v);
    }
    std::stable_sort(
        order.begin(), integers ? order.end() : order.begin(), [&](const auto& a, const auto& b) {
            return a.first != b.first ? a.first < b.first
                                      : to_decimal(names[a.second]) < to_decimal(names[b.second]);
        });
    std::vector<std::uint32_t> rank(names.size());
    for (const auto& [value, v] : order) {
        rank[v] = static_cast<std::uint32_t>(graph.vertex_count);
        add_named_vertex(graph, names[v]);
    }
    renumber(graph.edges, [&](std::uint32_t v) { return rank[v]; });
    const auto reorder = [&](auto& values) {
        const auto listed = std::exchange(values, {});
        values.resize(listed.empty() ? 0 : rank.size());
        for (std::size_t v = 0; v < listed.size(); ++v) {
            values[rank[v]] = listed[v];
        }
    };
    reorder(graph.diagonal);
    reorder(graph.attribute);
    graph.reordered = !std::is_sorted(rank.begin(), rank.end());
}

void add_named_vertex(input_graph& graph, std::string_view name) {
    ++graph.vertex_count;
    graph.names.listed += name;
    graph.names.offsets.push_back(graph.names.listed.size());
}

void add_vertex_run(input_graph& graph, vertex_names::run run) {
    graph.vertex_count += run.count;
    graph.names.runs.push_back(std::move(run));
}

std::optional<std::vector<std::uint64_t>> vertex_numbers(const input_graph& graph) {
    std::vector<std::uint64_t> numbers;
    for (std::size_t v = 0; v < graph.vertex_count; ++v) {
        const std::string name = graph.name(v);
        if (!is_plain_count(name)) {
            return std::nullopt;
        }
        numbers.push_back(*to_count(name));
    }
    return numbers;
}

void warn_look_alikes(source& in, const input_graph& graph) {
    if (names_where(graph, std::not_fn(is_plain_count)).empty()) {
        return;
    }
    name_table seen(in);
    for (std::size_t v = 0; v + 1 < graph.names.offsets.size(); ++v) {
        const std::string_view name = listed_name(graph.names, v);
        if (const std::uint32_t first = seen.add(loose_spelling(name)); first != v) {
            return in.warn(0, "names are compared as text, so ", cited(graph.name(first)), " and ",
                           cited(name), " are different vertices");
        }
    }
}

std::size_t declared_vertices(const source& in, std::size_t line, std::string_view word) {
    const auto count = to_count(word);
    in.fail_if(!count, line, "expected the number of vertices, found ", cited(word));
    in.fail_if(*count > max_vertices, line, "declares ", cited(word), " vertices, more than the limit of ",
               max_vertices);
    return static_cast<std::size_t>(*count);
}

std::uint32_t numbered_vertex(const source& in, std::size_t line, std::string_view word, std::size_t count,
                              std::size_t first) {
    const auto number = to_count(word);
    if (!number) {
        in.fail(line, "expected a vertex number, found ", word.empty() ? "the end of the line" : cited(word));
    }
    if (*number < first || *number - first >= count) {
        in.fail(line, "vertex ", cited(word), " is outside the declared range of ", count, " from ", first);
    }
    return static_cast<std::uint32_t>(*number - first);
}

void weight_choice::offer(const settings& how, std::string_view name, std::string_view text) {
    if (const int offered = how.weighted ? how.weight_fit(name) : 0; offered > 0 && offered >= fit) {
        fit = offered;
        attribute = name;
        value = text;
    }
}

double graph_builder::weight_of(std::string_view text, std::size_t line) {
    commas_.see(text, line);
    const auto value = contains(text, ",") ? to_double(with_decimal_point(text)) : to_double(text);
    if (!value && how.skips_missing && is_missing_number(text)) {
        ++skipped_weights_;
        return how.never();
    }
    if (!value) {
        in.fail(line, "the weight of this edge is ", text.empty() ? "missing" : cited(text),
                text.empty()              ? ""
                : is_missing_number(text) ? "; give --missing skip to read it as no edge"
                                          : ", which is not a number in the range of a double");
    }
    const double weight = value == how.no_edge ? how.never() : how.swept(*value);
    in.fail_if(weight == -how.never(), line,
               "the weight of this edge is infinite, and would come first in the sweep");
    return weight == 0 && how.zeros_are_edges == false ? how.never() : weight;
}

void graph_builder::add_edge(std::uint32_t u, std::uint32_t v, std::string_view weight, std::size_t line) {
    graph.edges.emplace_back(u, v);
    if (how.weighted) {
        graph.weights.push_back(u == v ? 0 : weight_of(weight, line));
    }
}

void graph_builder::add_edge(std::uint32_t u, std::uint32_t v, const weight_choice& weight,
                             std::size_t line) {
    if (how.weighted && u != v) {
        if (weight_attribute_.empty() && weight.fit != 0) {
            weight_attribute_ = weight.attribute;
            in.note("weights from ", cited(weight_attribute_));
        }
        if (weight.fit == 0 || weight.attribute != weight_attribute_) {
            const std::string& wanted = weight_attribute_.empty() ? how.given.weight : weight_attribute_;
            in.fail(line, "the weight of this edge is missing: it has no attribute ",
                    wanted.empty() ? "'weight' or 'value' (--weight names another)" : cited(wanted));
        }
    }
    add_edge(u, v, weight.value, line);
}

bool graph_builder::label_vertices(const std::vector<std::string>& labels) {
    name_table distinct(in);
    for (std::size_t v = 0; v < labels.size(); ++v) {
        if (labels[v].empty() || distinct.add(labels[v]) != v) {
            return false;
        }
    }
    name_vertices(distinct, graph);
    return true;
}

void graph_builder::add_mentioned_edge(std::string_view from, std::string_view to,
                                       const weight_choice& weight, std::size_t line) {
    const std::uint32_t u = mentioned_.add(from);
    add_edge(u, mentioned_.add(to), weight, line);
    mention_lines_.resize(mentioned_.size(), line);
}

void graph_builder::declare_node(std::string_view id, std::size_t line) {
    if (const std::size_t known = names.size(); names.add(id) != known) {
        in.fail(line, "a second node with the id ", cited(id));
    }
}

void graph_builder::offer_attribute(std::size_t v, std::string_view name, std::string_view value) {
    if (how.wants_attribute(name) && !value.empty()) {
        graph.attribute.resize(std::max(graph.attribute.size(), v + 1));
        graph.attribute[v] = value;
    }
}

void graph_builder::resolve_mentions() {
    std::vector<std::uint32_t> vertex;
    for (std::size_t i = 0; i < mentioned_.size(); ++i) {
        const auto found = names.find_as_number(mentioned_[i]);
        in.fail_if(!found, mention_lines_[i], "this edge has an end, ", cited(mentioned_[i]),
                   ", that no node declares");
        vertex.push_back(*found);
    }
    renumber(graph.edges, [&](std::uint32_t v) { return vertex[v]; });
}

void graph_builder::add_numbered_edge(content_lines& line, std::size_t first) {
    const std::uint32_t u = numbered_vertex(in, line.number, line.word(), graph.vertex_count, first);
    const std::uint32_t v = numbered_vertex(in, line.number, line.word(), graph.vertex_count, first);
    add_edge(u, v, line.word(), line.number);
    in.fail_if(!line.rest.empty(), line.number, "expected two vertices and at most a weight");
}

void graph_builder::check_directed(bool undirected, std::size_t line, std::string_view evidence) const {
    in.fail_if(undirected && how.given.directed, line,
               "--directed needs arcs, but this file is undirected: ", evidence);
}

void graph_builder::expect_undirected(bool undirected) {
    if (how.given.directed && undirected == (turns_.size() % 2 == 0)) {
        turns_.push_back(graph.edges.size());
    }
}

void graph_builder::mirror_undirected_edges() {
    const bool declared = !turns_.empty();
    expect_undirected(false);
    const std::size_t listed = graph.edges.size();
    for (std::size_t turn = 0; turn < turns_.size(); turn += 2) {
        for (std::size_t i = turns_[turn]; i < turns_[turn + 1]; ++i) {
            graph.edges.push_back({graph.edges[i].second, graph.edges[i].first});
            if (how.weighted) {
                graph.weights.push_back(graph.weights[i]);
            }
        }
    }
    const std::size_t added = graph.edges.size() - listed;
    check_directed(declared && added == listed, 0, "none of its edges has a direction");
    if (added != 0) {
        in.note(counted(added, "undirected edge"), " read as an arc each way");
    }
}

void graph_builder::check_edge_count(std::uint64_t rows) const {
    if (declared_line == 0 || rows == declared_edges ||
        (rows == 2 * graph.edges.size() && graph.edges.size() == declared_edges)) {
        return;
    }
    const std::string counts =
        "declares " + std::to_string(declared_edges) + " edges but the file lists " + std::to_string(rows);
    if (rows > declared_edges) {
        in.warn(declared_line, counts, "; all were read");
    } else if (2 * rows == declared_edges && graph.repeated_edges == 0) {
        in.warn(declared_line, counts,
                "; assumed that it counts each edge twice, and that the file is not truncated");
    } else {
        in.fail(declared_line, counts, ": it is truncated, or this line needs correcting");
    }
}

void graph_builder::take_a_last_look(std::size_t rows) const {
    if (2 * graph.loops > rows && rows > 1) {
        in.warn(0, graph.loops, " of the ", rows, " edges in the file are loops, which leaves ",
                counted(graph.edges.size(), "edge"), "; if that is a misreading, give --columns or --format");
    }
}

void graph_builder::finish() {
    commas_.conclude(in);
    if (graph.vertex_count == 0) {
        name_vertices(names, graph);
    }
    warn_look_alikes(in, graph);
    if (const std::optional<edge_ends> first = first_edge_of(graph)) {
        graph.first_edge = {graph.name(first->first), graph.name(first->second)};
        in.note("first edge ", cited(graph.first_edge[0]), how.given.directed ? " -> " : " -- ",
                cited(graph.first_edge[1]));
    }
    const std::size_t rows = graph.edges.size() + rows_without_edges;
    mirror_undirected_edges();
    simplify(graph, how.given);
    check_edge_count(rows);
    in.fail_if(skipped_weights_ != 0 && skipped_weights_ + graph.loops == rows, 0,
               "weights are missing: no edge has one");
    graph.repeated_edges = lists_both_ways ? 0 : graph.repeated_edges;
    if (graph.loops + graph.repeated_edges != 0) {
        in.note("dropped ", graph.loops == 0 ? "" : counted(graph.loops, "loop"),
                graph.loops == 0 || graph.repeated_edges == 0 ? "" : " and ",
                graph.repeated_edges == 0 ? "" : counted(graph.repeated_edges, "repeated edge"));
    }
    take_a_last_look(rows);
    if (how.weighted) {
        cut_sweep(in, how.given, graph);
    }
}

} // namespace reading

std::string input_graph::name(std::size_t v) const {
    const std::size_t listed = names.offsets.size() - 1;
    if (v < listed) {
        return std::string(reading::listed_name(names, v));
    }
    v -= listed;
    if (v < names.numbers.size()) {
        return std::to_string(names.numbers[v]);
    }
    v -= names.numbers.size();
    for (const vertex_names::run& run : names.runs) {
        if (v < run.count) {
            return run.prefix + std::to_string(run.first + v);
        }
        v -= run.count;
    }
    throw std::out_of_range("input_graph::name: no such vertex");
}

} // namespace cliques
