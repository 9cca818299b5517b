// The names of vertices: numbering them as they come, and putting them in their natural order.
#include "builder.hpp"

#include <cmath>
#include <numeric>

namespace cliques {
namespace reading {
namespace {

/// Digits without a redundant leading zero, so that the text and the value determine each other.
bool is_plain_count(std::string_view name) {
    return all_digits(name) && (name[0] != '0' || name.size() == 1);
}

/// The value of a number. Otherwise lower case, without spaces of either kind or a final full stop.
std::string loose_spelling(std::string_view name) {
    if (const auto number = to_decimal(name)) {
        return number->json();
    }
    std::string loose = lower(name.substr(0, name.size() - (ends_with(name, ".") ? 1 : 0)));
    const auto is_gap = [](char c) { return is_space(c) || c == '\xC2' || c == '\xA0'; };
    loose.erase(std::remove_if(loose.begin(), loose.end(), is_gap), loose.end());
    return loose;
}

std::vector<std::uint32_t> natural_order(const name_table& names) {
    std::vector<std::uint32_t> order(names.size());
    std::iota(order.begin(), order.end(), 0U);
    std::vector<std::pair<double, std::uint32_t>> values; // Quick to compare, and nearly always enough.
    for (const std::uint32_t v : order) {
        const auto value = to_decimal(names[v]);
        if (!value || !value->is_integer()) {
            return order;
        }
        values.emplace_back(to_double(names[v]).value_or(value->sign * HUGE_VAL), v);
    }
    std::stable_sort(values.begin(), values.end(), [&](const auto& a, const auto& b) {
        return a.first != b.first ? a.first < b.first
                                  : to_decimal(names[a.second]) < to_decimal(names[b.second]);
    });
    std::transform(values.begin(), values.end(), order.begin(), [](const auto& v) { return v.second; });
    return order;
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

void name_vertices(const name_table& names, input_graph& graph) {
    std::vector<std::uint32_t> rank(names.size());
    for (const std::uint32_t v : natural_order(names)) {
        rank[v] = static_cast<std::uint32_t>(graph.vertex_count);
        add_named_vertex(graph, names[v]);
    }
    renumber(graph.edges, [&](std::uint32_t v) { return rank[v]; });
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
    name_table seen(in);
    const std::size_t listed = graph.names.offsets.size() - 1;
    std::size_t plain = 0;
    while (plain < listed && is_plain_count(listed_name(graph.names, plain))) {
        ++plain;
    }
    for (std::size_t v = 0; plain < listed && v < listed; ++v) {
        const std::string_view name = listed_name(graph.names, v);
        if (const std::uint32_t first = seen.add(loose_spelling(name)); first != v) {
            return in.warn(0, "names are compared as text, so ", cited(graph.name(first)), " and ",
                           cited(name), " are different vertices");
        }
        // In UTF-8 this byte starts the common combining accents, U+0300 to U+033F, and nothing else.
        if (contains(name, "\xCC")) {
            return in.warn(0, cited(name),
                           " has a combining accent, so it differs from the precomposed spelling");
        }
    }
}

bool has_name_like_a_comment(const input_graph& graph) {
    for (std::size_t v = 0; v + 1 < graph.names.offsets.size(); ++v) {
        if (is_comment(listed_name(graph.names, v))) {
            return true;
        }
    }
    return false;
}

} // namespace reading

std::string input_graph::name(std::size_t v) const {
    const std::size_t listed = names.offsets.size() - 1;
    if (v < listed) {
        return std::string(reading::listed_name(names, v));
    }
    v -= listed;
    for (const vertex_names::run& run : names.runs) {
        if (v < run.count) {
            return run.prefix + std::to_string(run.first + v);
        }
        v -= run.count;
    }
    throw std::out_of_range("input_graph::name: no such vertex");
}

} // namespace cliques
