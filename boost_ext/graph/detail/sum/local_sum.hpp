#ifndef BOOST_EXT_GRAPH_DETAIL_SUM_LOCAL_SUM_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUM_LOCAL_SUM_HPP

// The cliques through each vertex.

#include <boost_ext/graph/detail/algebra/local_algebra.hpp>
#include <boost_ext/graph/detail/sum/clique_sum.hpp>

namespace boost_ext::detail {

// Calls sum(algebra) and returns the rows that the algebra credited.
template <class Sum>
table credited_rows(scheduler& run, std::size_t size, Sum sum) {
    table rows(size);
    std::mutex lock;
    vertex_algebra algebra({rows, run.threads() > 1 ? &lock : nullptr}, run.cap());
    sum(algebra);
    algebra.flush();
    return rows;
}

// Row v is t f(S(v)).
inline table vertex_counts(scheduler& run, const adjacency& later) {
    return credited_rows(run, later.size(), [&](vertex_algebra& algebra) {
        series f;
        const series one(1, 1);
        sum_cliques(run, algebra, {&f, run.cap(), &one}, list_graph(later));
    });
}

} // namespace boost_ext::detail

#endif
