#ifndef BOOST_EXT_GRAPH_DETAIL_SUM_LINK_SUM_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUM_LINK_SUM_HPP

// A value for each of a list of simplices: that of its link, the subgraph on its common neighbours.

#include <boost_ext/graph/detail/subgraph/degeneracy_order.hpp>
#include <boost_ext/graph/detail/sum/index_sum.hpp>

namespace boost_ext::detail {

// Starts from the smallest sphere, so that a hub in the simplex costs little.
inline vertex_list link_of(const list_graph& graph, vertex_span simplex) {
    const vertex rarest = *std::min_element(simplex.begin(), simplex.end(), [&](vertex u, vertex v) {
        return graph.neighbours(u).size() < graph.neighbours(v).size();
    });
    vertex_list link(graph.neighbours(rarest));
    for (const vertex v : simplex) {
        if (v != rarest) {
            link = graph.link(link, v);
        }
    }
    return link;
}

// The cap counts the simplex itself. One that is beyond the cap gets zero, and so does an empty list.
template <class Algebra>
std::vector<typename Algebra::value_type> link_values(scheduler& run, const adjacency& later,
                                                      const adjacency& simplices) {
    const adjacency neighbours = detail::both_directions(later, run.progress());
    const list_graph graph(later, &neighbours);
    const auto counts = [&](std::size_t i) {
        return !simplices[i].empty() && simplices[i].size() <= run.cap();
    };
    const auto weight = [&](std::size_t i) {
        return counts(i) ? search_weight(graph, link_of(graph, simplices[i])) : 0;
    };
    std::vector<typename Algebra::value_type> values(simplices.size());
    add_each(run, values, weight, [&](std::size_t worker, std::size_t i, share part) {
        return counts(i) ? detail::set_value<Algebra>(run.space(worker), graph, link_of(graph, simplices[i]),
                                                      run.cap() - simplices[i].size(), part)
                         : typename Algebra::value_type();
    });
    return values;
}

} // namespace boost_ext::detail

#endif
