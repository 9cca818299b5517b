#ifndef BOOST_EXT_GRAPH_DETAIL_SUM_LOCAL_SUM_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUM_LOCAL_SUM_HPP

// The cliques through each vertex, or each edge, with the tasks of the f-function.

#include <boost_ext/graph/detail/algebra/edge_algebra.hpp>
#include <boost_ext/graph/detail/algebra/local_algebra.hpp>
#include <boost_ext/graph/detail/sum/clique_sum.hpp>

#include <mutex>

namespace boost_ext::detail {

// Calls sum(rows) and returns what was credited to them.
template <class Sum>
table credited_rows(scheduler& run, std::size_t size, Sum sum) {
    table rows(size);
    std::mutex lock;
    sum(vertex_rows(rows, run.threads() > 1 ? &lock : nullptr));
    return rows;
}

// Row v is t f(S(v)).
inline table vertex_counts(scheduler& run, const adjacency& later) {
    return credited_rows(run, later.size(), [&](vertex_rows rows) {
        vertex_algebra algebra(std::move(rows), run.cap());
        series f;
        const series one(1, 1);
        sum_cliques(run, algebra, {&f, run.cap(), &one}, list_graph(later));
        algebra.flush();
    });
}

// One row for each entry of `later`.
inline table edge_counts(scheduler& run, const adjacency& later) {
    return credited_rows(run, later.targets.size(), [&](vertex_rows rows) {
        constexpr double times_the_count = 30;
        edge_algebra<series, edge_rows> algebra({&later, std::move(rows)}, run.cap());
        series f;
        const series one(1, 1);
        if (run.cap() >= 2) {
            sum_vertex_tasks(run, algebra, {&f, run.cap(), &one}, list_graph(later),
                             vertex_list::up_to(later.size()), {}, times_the_count);
        }
    });
}

} // namespace boost_ext::detail

#endif
