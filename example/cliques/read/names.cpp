#include "names.hpp"

#include "decimal.hpp"
#include "text.hpp"

#include <functional>
#include <numeric>

namespace cliques {
namespace reading {
namespace {

std::uint32_t hash_of(std::string_view name) {
    return static_cast<std::uint32_t>(std::hash<std::string_view>{}(name));
}

std::string_view listed_name(const vertex_names& names, std::size_t v) {
    return {names.listed.data() + names.offsets[v], names.offsets[v + 1] - names.offsets[v]};
}

void list_name(vertex_names& names, std::string_view name) {
    names.listed += name;
    names.offsets.push_back(names.listed.size());
}

/// Digits without a redundant leading zero, so that the text and the value determine each other.
bool is_plain_count(std::string_view name) {
    return all_digits(name) && (name[0] != '0' || name.size() == 1);
}

void warn_distinct(source& in, std::string_view a, std::string_view b) {
    in.warn(0, "names are compared as text, so " + cited(a) + " and " + cited(b) + " are different vertices");
}

/// Lower case, without spaces of either kind or a final full stop.
std::string loose_spelling(std::string_view name) {
    std::string loose = lower(name.substr(0, name.size() - (ends_with(name, ".") ? 1 : 0)));
    const auto is_gap = [](char c) { return is_space(c) || c == '\xC2' || c == '\xA0'; };
    loose.erase(std::remove_if(loose.begin(), loose.end(), is_gap), loose.end());
    return loose;
}

/// One vertex typed in two ways changes the graph, and is hard to see in the file.
void warn_look_alikes(source& in, const name_table& names) {
    name_table seen(in);
    for (std::size_t v = 0; v < names.size(); ++v) {
        if (const std::uint32_t first = seen.add(loose_spelling(names[v])); first != v) {
            warn_distinct(in, names[first], names[v]);
            break;
        }
    }
    for (std::size_t v = 0; v < names.size(); ++v) {
        // In UTF-8 this byte starts the common combining accents, U+0300 to U+033F, and nothing else.
        if (names[v].find('\xCC') != npos) {
            in.warn(0,
                    cited(names[v]) + " has a combining accent, so it differs from the precomposed spelling");
            break;
        }
    }
}

std::vector<std::uint32_t> natural_order(source& in, const name_table& names) {
    std::vector<std::uint32_t> order(names.size());
    std::iota(order.begin(), order.end(), 0U);
    const auto fits_a_word = [&](std::uint32_t v) {
        return names[v].size() < 20 && is_plain_count(names[v]);
    };
    if (std::all_of(order.begin(), order.end(), fits_a_word)) {
        std::vector<std::uint64_t> values(order.size());
        std::transform(order.begin(), order.end(), values.begin(),
                       [&](std::uint32_t v) { return *to_count(names[v]); });
        std::sort(order.begin(), order.end(),
                  [&](std::uint32_t a, std::uint32_t b) { return values[a] < values[b]; });
        return order;
    }
    std::vector<decimal> values;
    for (const std::uint32_t v : order) {
        auto value = to_decimal(names[v]);
        if (!value) {
            warn_look_alikes(in, names);
            return order;
        }
        values.push_back(std::move(*value));
    }
    const auto less = [&](std::uint32_t a, std::uint32_t b) { return values[a] < values[b]; };
    std::vector<std::uint32_t> sorted = order;
    std::stable_sort(sorted.begin(), sorted.end(), less);
    if (const auto tie = std::adjacent_find(sorted.begin(), sorted.end(), std::not_fn(less));
        tie != sorted.end()) {
        warn_distinct(in, names[tie[0]], names[tie[1]]);
    }
    return std::all_of(values.begin(), values.end(), std::mem_fn(&decimal::is_integer)) ? sorted : order;
}

} // namespace

std::string_view name_table::operator[](std::size_t v) const {
    return listed_name(names_, v);
}

// The bound keeps by_value_ within a small multiple of the size of the file.
std::optional<std::size_t> name_table::small_integer(std::string_view name) const {
    const auto value = to_count(name);
    if (!value || *value > in_.text.size() / 2 || (name[0] == '0' && name.size() > 1)) {
        return std::nullopt;
    }
    return static_cast<std::size_t>(*value);
}

std::size_t name_table::probe(std::string_view name, std::uint32_t hash) const {
    const std::size_t mask = slots_.size() - 1;
    std::size_t i = hash & mask;
    while (slots_[i].index != vacant && (slots_[i].hash != hash || (*this)[slots_[i].index] != name)) {
        i = (i + 1) & mask;
    }
    return i;
}

std::uint32_t name_table::append(std::string_view name) {
    if (size() == max_vertices) {
        in_.fail(0, "more vertices than the limit of " + std::to_string(max_vertices));
    }
    list_name(names_, name);
    return static_cast<std::uint32_t>(size() - 1);
}

std::uint32_t name_table::add(std::string_view name) {
    if (const auto value = small_integer(name)) {
        if (*value >= by_value_.size()) {
            by_value_.resize(*value + 1, vacant);
        }
        if (by_value_[*value] == vacant) {
            by_value_[*value] = append(name);
        }
        return by_value_[*value];
    }
    if (2 * hashed_ >= slots_.size()) {
        for (const slot& old : std::exchange(slots_, std::vector<slot>(2 * slots_.size()))) {
            if (old.index != vacant) {
                slots_[probe((*this)[old.index], old.hash)] = old;
            }
        }
    }
    const std::uint32_t hash = hash_of(name);
    slot& found = slots_[probe(name, hash)];
    if (found.index == vacant) {
        found = {hash, append(name)};
        ++hashed_;
    }
    return found.index;
}

std::optional<std::uint32_t> name_table::find(std::string_view name) const {
    std::uint32_t index = vacant;
    if (const auto value = small_integer(name); !value) {
        index = slots_[probe(name, hash_of(name))].index;
    } else if (*value < by_value_.size()) {
        index = by_value_[*value];
    }
    return index == vacant ? std::nullopt : std::optional(index);
}

void name_vertices(source& in, const name_table& names, input_graph& graph) {
    std::vector<std::uint32_t> rank(names.size());
    for (const std::uint32_t v : natural_order(in, names)) {
        rank[v] = static_cast<std::uint32_t>(graph.vertex_count);
        add_named_vertex(graph, names[v]);
    }
    renumber(graph.edges, [&](std::uint32_t v) { return rank[v]; });
}

void add_named_vertex(input_graph& graph, std::string_view name) {
    ++graph.vertex_count;
    list_name(graph.names, name);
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
