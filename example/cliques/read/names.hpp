// The names of vertices: numbering them as they come, and putting them in their natural order.
#ifndef CLIQUES_READ_NAMES_HPP
#define CLIQUES_READ_NAMES_HPP

#include "source.hpp"

namespace cliques::reading {

/// Numbers names from 0 by first appearance, with no allocation per name.
class name_table {
public:
    explicit name_table(const source& in) : in_(in) {}

    std::uint32_t add(std::string_view name);
    std::optional<std::uint32_t> find(std::string_view name) const;
    std::size_t size() const { return names_.offsets.size() - 1; }
    std::string_view operator[](std::size_t v) const;

private:
    static constexpr std::uint32_t vacant = UINT32_MAX;
    struct slot {
        std::uint32_t hash = 0;
        std::uint32_t index = vacant;
    };

    std::optional<std::size_t> small_integer(std::string_view name) const;
    std::size_t probe(std::string_view name, std::uint32_t hash) const;
    std::uint32_t append(std::string_view name);

    const source& in_;
    vertex_names names_;
    std::vector<std::uint32_t> by_value_;             // Small integers, the usual names, skip the hashing.
    std::vector<slot> slots_ = std::vector<slot>(16); // A power of two, at most half full.
    std::size_t hashed_ = 0;
};

/// Gives `graph`, whose edges are indices into `names`, its vertices in their natural order.
void name_vertices(source& in, const name_table& names, input_graph& graph);

template <class NewIndex>
void renumber(edge_vector& edges, NewIndex new_index) {
    for (auto& [u, v] : edges) {
        u = static_cast<std::uint32_t>(new_index(u));
        v = static_cast<std::uint32_t>(new_index(v));
    }
}

/// Named vertices must come before any run.
void add_named_vertex(input_graph& graph, std::string_view name);
void add_vertex_run(input_graph& graph, vertex_names::run run);

/// The number of each vertex, if every name is one without a sign or leading zeros.
std::optional<std::vector<std::uint64_t>> vertex_numbers(const input_graph& graph);

bool has_name_like_a_comment(const input_graph& graph);

} // namespace cliques::reading

#endif
