#ifndef BOOST_EXT_GRAPH_DETAIL_SUBGRAPH_INDUCE_LISTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUBGRAPH_INDUCE_LISTS_HPP

// Builds the subgraph on a set as lists of its own. Vertex i of it is member i.

#include <boost_ext/graph/detail/subgraph/induce.hpp>

namespace boost_ext::detail {

// Takes the edges for which keep(place in later.targets) holds.
template <class Keep>
adjacency induce_lists(workspace& space, const adjacency& later, vertex_span members, Keep keep) {
    std::vector<std::pair<vertex, vertex>> edges;
    with_positions(space, later.size(), members, [&](auto position) {
        for (vertex i = 0; i + 1 < members.size(); ++i) {
            for (std::size_t e = later.offsets[members[i]]; e < later.offsets[members[i] + 1]; ++e) {
                const vertex found = position(later.targets[e]);
                if (found != 0 && keep(e)) {
                    edges.emplace_back(i, found - 1);
                }
            }
        }
    });
    if (!std::is_sorted(edges.begin(), edges.end())) { // members that collided came late
        std::sort(edges.begin(), edges.end());
    }
    return make_adjacency(members.size(), [&](auto visit) {
        for (const auto& [v, w] : edges) {
            visit(v, w);
        }
    });
}

inline adjacency induce_lists(workspace& space, const adjacency& later, vertex_span members) {
    return induce_lists(space, later, members, [](std::size_t /*edge*/) { return true; });
}

} // namespace boost_ext::detail

#endif
