#ifndef BOOST_EXT_GRAPH_DETAIL_BASE_ORIENTATION_HPP
#define BOOST_EXT_GRAPH_DETAIL_BASE_ORIENTATION_HPP

// From a snapshot to the neighbours that are below each vertex in another order.

#include <boost_ext/graph/detail/base/adjacency.hpp>
#include <boost_ext/graph/detail/base/monitor.hpp>

namespace boost_ext::detail {

// For each vertex v, its neighbours u with below(u, v), ascending.
template <class IsBelow>
adjacency orient(const adjacency& later, monitor& progress, IsBelow below) {
    return detail::make_adjacency(later.size(), [&](auto visit) {
        for (vertex v = 0; v < later.size(); ++v) {
            progress.tick(later[v].size());
            for (const vertex w : later[v]) {
                below(w, v) ? visit(v, w) : visit(w, v);
            }
        }
    });
}

// For each vertex, the neighbours that arrive before it, ascending.
inline adjacency earlier_neighbours(const adjacency& later, const std::vector<vertex>& order,
                                    monitor& progress) {
    const std::vector<vertex> time = inverse(order);
    return orient(later, progress, [&](vertex u, vertex v) { return time[u] < time[v]; });
}

} // namespace boost_ext::detail

#endif
