#ifndef BOOST_EXT_GRAPH_DETAIL_COUNTING_CONFLICTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_COUNTING_CONFLICTS_HPP

// A scan (scan.hpp) counts the ways to take candidates of which no two conflict. For cliques, the candidates are the
// vertices, and the conflicts are the non-edges. For pairs of cliques there are two sides, each with its own copy of its
// vertices, and the two copies of a shared vertex conflict. This file finds the sets that have few conflicts, and lists those.

#include <boost_ext/graph/detail/bits/word.hpp>
#include <boost_ext/graph/detail/subgraph/list_graph.hpp>

#include <optional>

namespace boost_ext::detail {

struct conflict_graph {
    adjacency conflicts;        // each under both ends
    std::vector<vertex> labels; // the vertex of each candidate
    std::size_t first_side;     // the number of candidates of the first side, which come first
};

// Returns how many states a scan may have and still be far cheaper than a search. The search takes about 2^(n / 6)
// nodes on the complement of a grid of n vertices, and about 2^(n / 2) for pairs. `always` says that the scan is
// forced.
inline std::size_t affordable_states(std::size_t vertices, std::size_t sides, bool always) {
    const std::size_t nodes = always ? 16 : (std::min<std::size_t>)(vertices / (sides == 1 ? 6 : 2), 29);
    return static_cast<std::size_t>(bit(nodes) / 16);
}

// Returns whether a scan is worth planning. One degree rules out most graphs. It is read a quarter of the way into
// the set, because the first few vertices in degeneracy order may miss many others even where a scan pays.
inline bool may_scan(const list_graph& graph, vertex_span set, std::size_t sides, bool always) {
    return !set.empty() && affordable_states(set.size(), sides, always) >= 2 * sides * set.size() &&
           (always || 2 * graph.later(set[set.size() / 4]).size() >= set.size());
}

// Returns the stretches of the order that contain all the later neighbours of their vertices, and whose first vertex
// is adjacent to most of the stretch. `all` must list every vertex of the graph.
inline std::vector<vertex_span> dense_stretches(const list_graph& graph, vertex_span all, bool always) {
    const std::size_t least = always ? 2 : word_bits;
    std::vector<vertex_span> found;
    for (std::size_t first = 0; first < all.size(); ++first) {
        const std::size_t degree = graph.later(first).size();
        if (degree < least) {
            continue;
        }
        const std::size_t limit = first + degree + degree / 4 + 2;
        std::size_t end = first + 1;
        for (std::size_t v = first; v < end && end <= limit; ++v) {
            const vertex_span later = graph.later(v);
            end = later.empty() ? end : (std::max)(end, std::size_t{later[later.size() - 1]} + 1);
        }
        if (end <= limit) {
            found.emplace_back(all.begin() + first, all.begin() + end);
            first = end - 1;
        }
    }
    return found;
}

// Returns the conflicts of the `members` of one side or two, each in its own graph. Returns nothing if a complement is
// not thin enough.
BOOST_EXT_GRAPH_DETAIL_COLD inline std::optional<conflict_graph>
conflicts_of(const std::array<const list_graph*, 2>& graphs, const std::vector<vertex_span>& members,
             vertex_span shared, bool always) {
    conflict_graph found{{}, {}, members[0].size()};
    std::vector<std::pair<std::size_t, std::size_t>> pairs;
    for (std::size_t side = 0; side < members.size(); ++side) {
        const std::size_t first = found.labels.size();
        const std::size_t n = members[side].size();
        const std::size_t most = pairs.size() + n * (always ? n : (std::min)(word_bits, n / 12));
        if (!for_each_non_edge([&](vertex v) { return graphs[side]->later(v); }, members[side],
                               [&](vertex i, vertex j) {
                                   pairs.emplace_back(first + i, first + j);
                                   return pairs.size() <= most;
                               })) {
            return std::nullopt;
        }
        found.labels.insert(found.labels.end(), members[side].begin(), members[side].end());
    }
    for (const vertex v : shared) {
        const auto place = [&](vertex_span own) {
            return static_cast<std::size_t>(std::lower_bound(own.begin(), own.end(), v) - own.begin());
        };
        pairs.emplace_back(place(members[0]), found.first_side + place(members[1]));
    }
    found.conflicts = under_both_ends(found.labels.size(), [&](auto visit) {
        for (const auto& [i, j] : pairs) {
            visit(i, j);
        }
    });
    return found;
}

} // namespace boost_ext::detail

#endif
