#ifndef BOOST_EXT_GRAPH_DETAIL_INPUT_WHOLE_GRAPH_HPP
#define BOOST_EXT_GRAPH_DETAIL_INPUT_WHOLE_GRAPH_HPP

// The value of an algebra on a caller's graph, as the whole of a call.

#include <boost_ext/graph/detail/input/snapshot.hpp>
#include <boost_ext/graph/detail/sum/clique_sum.hpp>

namespace boost_ext::detail {

template <class Algebra, class Graph, class IndexMap>
typename Algebra::value_type whole_graph(scheduler& run, const Graph& g, IndexMap index) {
    auto value = detail::graph_value<Algebra>(run, detail::later_neighbours(g, index, run.progress()));
    run.progress().finish();
    return value;
}

} // namespace boost_ext::detail

#endif
