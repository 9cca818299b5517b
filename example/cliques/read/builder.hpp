// What every reader shares: numbering names, checking declared sizes, and making the graph simple.
#ifndef CLIQUES_READ_BUILDER_HPP
#define CLIQUES_READ_BUILDER_HPP

#include "source.hpp"

#include <optional>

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

/// A count of vertices from a header, within max_vertices.
std::size_t declared_vertices(const source& in, std::size_t line, std::string_view word);

/// The index of the vertex that `word` numbers from 1 to `count`.
std::uint32_t numbered_vertex(const source& in, std::size_t line, std::string_view word, std::size_t count);

/// Gives `graph`, whose edges are indices into `names`, its vertices in their natural order.
void name_vertices(source& in, const name_table& names, input_graph& graph);

void add_vertex_run(input_graph& graph, vertex_names::run run);

/// Sorts the edges, and drops and counts loops and repeats.
void simplify(input_graph& graph);

/// Compares the rows behind a simplified graph with the count that `line` declares.
void check_edge_count(source& in, std::size_t line, std::uint64_t declared, const input_graph& graph);

} // namespace cliques::reading

#endif
