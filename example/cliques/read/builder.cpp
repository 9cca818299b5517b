// Collects the edges of a file with their weights, and compares them with what the file declares.
#include "builder.hpp"

#include <cmath>

namespace cliques::reading {

std::size_t declared_vertices(const source& in, std::size_t line, std::string_view word) {
    const auto count = to_count(word);
    if (!count) {
        in.fail(line, "expected the number of vertices, found ", cited(word));
    }
    if (*count > max_vertices) {
        in.fail(line, "declares ", cited(word), " vertices, more than the limit of ", max_vertices);
    }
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

double graph_builder::weight_of(std::string_view text, std::size_t line,
                                const std::function<std::string()>& place) {
    commas_.see(text, line);
    const auto value = contains(text, ",") ? to_double(with_decimal_point(text)) : to_double(text);
    if (!value) {
        in.fail(line, place(),
                text.empty() ? " is missing" : " is " + cited(text) + ", which is not a number");
    }
    const double weight = how.given.absolute ? std::abs(*value) : *value;
    if (std::isinf(weight) && (weight < 0) != how.given.descending) {
        in.fail(line, place(), " is infinite, and would come first in the sweep");
    }
    return weight;
}

void graph_builder::add_edge(std::uint32_t u, std::uint32_t v, std::string_view weight, std::size_t line) {
    graph.edges.emplace_back(u, v);
    if (how.weighted) {
        graph.weights.push_back(u == v ? 0
                                       : weight_of(weight, line, [] { return "the weight of this edge"; }));
    }
}

void graph_builder::add_edge(std::uint32_t u, std::uint32_t v, const weight_choice& weight,
                             std::size_t line) {
    if (how.weighted && u != v) {
        if (weight.fit == 0) {
            in.fail(line, "the weight of this edge is missing: it has no attribute ",
                    how.given.weight.empty() ? "'weight' or 'value' (--weight names another)"
                                             : cited(how.given.weight));
        }
        if (weight_attribute_.empty()) {
            weight_attribute_ = weight.attribute;
            in.note("weights from ", cited(weight_attribute_));
        } else if (weight_attribute_ != weight.attribute) {
            in.fail(line, "the weight of this edge is missing: it has no attribute ",
                    cited(weight_attribute_));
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

std::uint32_t graph_builder::mention(std::string_view id, std::size_t line) {
    const std::uint32_t index = mentioned_.add(id);
    mention_lines_.resize(mentioned_.size(), line);
    return index;
}

void graph_builder::resolve_mentions() {
    std::vector<std::uint32_t> vertex;
    for (std::size_t i = 0; i < mentioned_.size(); ++i) {
        const auto found = names.find(mentioned_[i]);
        if (!found) {
            in.fail(mention_lines_[i], "this edge has an end, ", cited(mentioned_[i]),
                    ", that no node declares");
        }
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

void graph_builder::finish() {
    commas_.conclude(in);
    if (graph.vertex_count == 0) {
        name_vertices(names, graph);
    }
    warn_look_alikes(in, graph);
    const auto first =
        std::find_if(graph.edges.begin(), graph.edges.end(), [](auto e) { return e.first != e.second; });
    if (first != graph.edges.end()) {
        graph.first_edge = {graph.name(first->first), graph.name(first->second)};
        in.note("first edge ", cited(graph.first_edge[0]), " -- ", cited(graph.first_edge[1]));
    }
    const std::size_t rows = graph.edges.size() + rows_without_edges;
    simplify(graph, how.given.descending);
    check_edge_count(rows);
    graph.repeated_edges = lists_both_ways ? 0 : graph.repeated_edges;
    if (graph.loops + graph.repeated_edges != 0) {
        in.note("dropped ", graph.loops == 0 ? "" : counted(graph.loops, "loop"),
                graph.loops == 0 || graph.repeated_edges == 0 ? "" : " and ",
                graph.repeated_edges == 0 ? "" : counted(graph.repeated_edges, "repeated edge"));
    }
    if (how.weighted) {
        cut_sweep(in, how.given, graph);
    }
}

} // namespace cliques::reading
