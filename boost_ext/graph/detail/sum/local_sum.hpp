#ifndef BOOST_EXT_GRAPH_DETAIL_SUM_LOCAL_SUM_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUM_LOCAL_SUM_HPP

// The cliques through each vertex, and through each edge.

#include <boost_ext/graph/detail/algebra/local_algebra.hpp>
#include <boost_ext/graph/detail/subgraph/degeneracy_order.hpp>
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

// The rows of the edges from one vertex to its later neighbours. Its other edges belong to other tasks.
class edge_rows {
public:
    edge_rows(vertex_span later, table& rows) : later_(later), rows_(&rows) {}

    series& operator[](vertex v) {
        if (v < later_[0]) {
            ignored_.clear();
            return ignored_;
        }
        return (*rows_)[static_cast<std::size_t>(std::lower_bound(later_.begin(), later_.end(), v) -
                                                 later_.begin())];
    }

private:
    vertex_span later_;
    table* rows_;
    series ignored_;
};

// One row for each entry of `later`. The cliques through an edge uv are those through v in the sphere of u.
inline table edge_counts(scheduler& run, const adjacency& later) {
    table rows(later.targets.size());
    if (run.cap() < 2) {
        return rows;
    }
    const adjacency neighbours = both_directions(later, run.progress());
    const list_graph graph(later);
    std::mutex lock;
    const auto weight = [&](std::size_t u) {
        return later[u].empty() ? 0 : search_weight(graph, neighbours[u]);
    };
    run.execute({later.size(), weight, [&](std::size_t worker, std::size_t u, share part) {
                     if (later[u].empty()) {
                         return;
                     }
                     table own(later[u].size());
                     local_algebra<series, edge_rows> algebra({later[u], own}, run.cap());
                     series f;
                     const series one(1, 1);
                     clique_search(run.space(worker), algebra)({&f, run.cap() - 1, &one, 1}, graph,
                                                               neighbours[u], part);
                     const std::lock_guard<std::mutex> guard(lock);
                     for (std::size_t i = 0; i < own.size(); ++i) {
                         add(rows[later.offsets[u] + i], own[i]);
                     }
                 }});
    return rows;
}

} // namespace boost_ext::detail

#endif
