#ifndef BOOST_EXT_GRAPH_DETAIL_HOMOLOGY_FOREST_PATHS_HPP
#define BOOST_EXT_GRAPH_DETAIL_HOMOLOGY_FOREST_PATHS_HPP

// Completes chains of edges to cycles, by paths in a spanning forest.

#include <boost_ext/graph/detail/base/adjacency.hpp>

#include <map>

namespace boost_ext::detail {

class forest_paths {
public:
    // Each edge leads from its first vertex to its second. They must form a forest on the vertices below `size`.
    forest_paths(std::size_t size, std::vector<std::pair<vertex, vertex>> edges)
        : edges_(std::move(edges)), upward_(size, no_vertex), depths_(size) {
        const adjacency at = make_adjacency(size, [&](auto visit) {
            for (std::size_t e = 0; e < edges_.size(); ++e) {
                visit(edges_[e].first, e);
                visit(edges_[e].second, e);
            }
        });
        std::vector<vertex> waiting;
        for (vertex root = 0; root < size; ++root) {
            for (waiting.assign(depths_[root] == 0 ? 1 : 0, root); !waiting.empty();) {
                const vertex v = waiting.back();
                waiting.pop_back();
                for (const vertex e : at[v]) {
                    if (const vertex w = other_end(e, v); e != upward_[v]) {
                        upward_[w] = e;
                        depths_[w] = depths_[v] + 1;
                        waiting.push_back(w);
                    }
                }
            }
        }
    }

    const std::pair<vertex, vertex>& edge(std::size_t e) const { return edges_[e]; }

    // Returns the chain of edges whose boundary cancels a given sum of vertices. That sum moves up the forest, from its
    // deepest vertex, so only the edges of the result are visited.
    template <class Ring>
    typename Ring::chain cancelling(const Ring& ring, const typename Ring::chain& boundary) const {
        std::map<std::pair<vertex, vertex>, typename Ring::sum, std::greater<>> left; // by depth and vertex
        for (const auto& [v, times] : boundary) {
            left[{depths_[v], v}] += times;
        }
        typename Ring::chain path;
        for (; !left.empty(); left.erase(left.begin())) {
            const vertex v = left.begin()->first.second;
            if (const typename Ring::value times = ring.reduce(left.begin()->second); times != 0) {
                const vertex e = upward_[v];
                path.push_back({e, edges_[e].first == v ? times : ring.product(times, -1)});
                left[{depths_[v] - 1, other_end(e, v)}] += times;
            }
        }
        return path;
    }

private:
    vertex other_end(vertex e, vertex v) const { return edges_[e].first ^ edges_[e].second ^ v; }

    std::vector<std::pair<vertex, vertex>> edges_;
    std::vector<vertex> upward_; // the edge from each vertex towards its root
    std::vector<vertex> depths_;
};

} // namespace boost_ext::detail

#endif
