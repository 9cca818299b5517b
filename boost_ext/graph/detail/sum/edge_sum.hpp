#ifndef BOOST_EXT_GRAPH_DETAIL_SUM_EDGE_SUM_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUM_EDGE_SUM_HPP

// The cliques through each edge, with the tasks of the f-function.

#include <boost_ext/graph/detail/algebra/edge_algebra.hpp>
#include <boost_ext/graph/detail/sum/clique_sum.hpp>

namespace boost_ext::detail {

// One row for each entry of `later`.
inline table edge_counts(scheduler& run, const adjacency& later) {
    using algebra = edge_algebra<series, edge_rows>;
    table rows(later.targets.size());
    if (run.cap() < 2) {
        return rows;
    }
    const list_graph graph(later);
    const vertex_list all = vertex_list::up_to(graph.size());
    std::mutex lock;
    std::vector<std::unique_ptr<algebra>> algebras(run.threads());
    const auto weight = [&](std::size_t v) {
        constexpr double times_the_count = 30;
        return continues(graph, all, v) ? 0 : times_the_count * search_weight(graph, later[v]);
    };
    run.execute({later.size(), weight, [&](std::size_t worker, std::size_t v, share part) {
                     if (continues(graph, all, v)) {
                         return;
                     }
                     std::unique_ptr<algebra>& own = algebras[worker];
                     if (!own) {
                         own = std::make_unique<algebra>(
                             edge_rows{&later, {rows, run.threads() > 1 ? &lock : nullptr}}, run.cap());
                     }
                     series f;
                     const series one(1, 1);
                     own->hold({&f, nullptr, run.cap(), &one}, run_up_to(graph, all, v),
                               [&](const algebra::frame& held) {
                                   clique_search(run.space(worker), *own)(held, graph, later[v], part);
                               });
                 }});
    for (const std::unique_ptr<algebra>& own : algebras) {
        if (own) {
            own->rows().rows.flush();
        }
    }
    return rows;
}

} // namespace boost_ext::detail

#endif
