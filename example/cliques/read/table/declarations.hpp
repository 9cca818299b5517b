// The sizes that SNAP and KONECT edge lists declare in comments.
#ifndef CLIQUES_READ_DECLARATIONS_HPP
#define CLIQUES_READ_DECLARATIONS_HPP

#include "../source.hpp"

namespace cliques::reading {

/// What the comments above the first row say.
struct declarations {
    std::size_t line = 0; ///< Where the size is declared, or 0.
    std::size_t vertices = 0;
    std::size_t right_vertices = 0;
    std::optional<std::uint64_t> edges;
    bool konect = false;
    bool bipartite = false;
    bool directed = false;
    bool dynamic = false; ///< The third column adds or removes the edge.
    std::string_view last_comment;

    /// KONECT numbers vertices from 1 to the declared count.
    bool numbered() const { return konect && line != 0; }
};

declarations read_declarations(const source& in);

} // namespace cliques::reading

#endif
