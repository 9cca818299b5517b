#ifndef BOOST_EXT_GRAPH_DETAIL_SUM_EDGE_INDEX_SUM_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUM_EDGE_INDEX_SUM_HPP

// A value for each edge: that of its link among the edges before it.

#include <boost_ext/graph/detail/subgraph/timed_graph.hpp>
#include <boost_ext/graph/detail/sum/index_sum.hpp>

namespace boost_ext::detail {

// For the first `count` edges to arrive. The cap counts the two ends.
template <class Algebra>
std::vector<typename Algebra::value_type> edge_indices(scheduler& run, timed_graph& graph,
                                                       std::size_t count) {
    std::vector<typename Algebra::value_type> indices(count);
    if (run.cap() >= 2) {
        add_each(
            run, indices, [&](std::size_t time) { return graph.weight(time); },
            [&](std::size_t worker, std::size_t time, share part) {
                workspace& space = run.space(worker);
                typename Algebra::value_type value;
                graph.with_link(worker, space, time,
                                [&](const auto& link, const auto& set, const vertex* /*names*/) {
                                    value = set_value<Algebra>(space, link, set, run.cap() - 2, part);
                                });
                return value;
            });
    }
    return indices;
}

} // namespace boost_ext::detail

#endif
