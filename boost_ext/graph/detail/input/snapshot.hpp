#ifndef BOOST_EXT_GRAPH_DETAIL_INPUT_SNAPSHOT_HPP
#define BOOST_EXT_GRAPH_DETAIL_INPUT_SNAPSHOT_HPP

// The underlying simple undirected graph of a caller's graph, in degeneracy order.

#include <boost_ext/graph/detail/input/numbering.hpp>
#include <boost_ext/graph/detail/subgraph/degeneracy_order.hpp>

namespace boost_ext::detail {

// Calls visit(lower end, higher end) for each arc that is no loop, with ends numbered by `number`.
template <class Graph, class Number, class Visit>
void for_each_edge(const Graph& g, Number number, monitor& progress, Visit visit) {
    const auto tail = [&](const descriptor_t<Graph>& u) {
        progress.tick(16);
        return number(u);
    };
    bgl::for_each_arc(g, tail, [&](vertex u, const descriptor_t<Graph>& head) {
        const vertex w = number(head);
        if (u != w) {
            visit(u < w ? u : w, u < w ? w : u);
        }
    });
}

template <class Graph, class IndexMap>
struct snapshot {
    snapshot(const Graph& g, IndexMap index, monitor& progress) : numbers(g, index) {
        const auto number = [&](const descriptor_t<Graph>& v) { return numbers.id(v); };
        graph = detail::order_by_degeneracy(
            detail::make_adjacency(size(),
                                   [&](auto visit) { detail::for_each_edge(g, number, progress, visit); }),
            progress);
    }

    std::size_t size() const { return numbers.size(); }
    const descriptor_t<Graph>& descriptor(std::size_t v) const { return numbers[graph.id[v]]; }

    numbering<Graph, IndexMap> numbers;
    ordered_graph graph;
};

// For results that name no vertex.
template <class Graph, class IndexMap>
adjacency later_neighbours(const Graph& g, IndexMap index, monitor& progress) {
    return std::move(snapshot<Graph, IndexMap>(g, index, progress).graph.later);
}

} // namespace boost_ext::detail

#endif
