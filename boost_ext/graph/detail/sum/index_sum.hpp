#ifndef BOOST_EXT_GRAPH_DETAIL_SUM_INDEX_SUM_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUM_INDEX_SUM_HPP

// A value for each vertex: that of the subgraph on its neighbours below it.

#include <boost_ext/graph/detail/algebra/euler_algebra.hpp>
#include <boost_ext/graph/detail/algebra/f_algebra.hpp>
#include <boost_ext/graph/detail/number/convert.hpp>
#include <boost_ext/graph/detail/sum/clique_sum.hpp>

namespace boost_ext::detail {

// Polynomial outputs take the full recursion, and numbers the one at t = -1.
template <class Value>
using index_algebra = std::conditional_t<is_polynomial<Value>, f_algebra, euler_algebra>;

// Adds value(worker, i, share) to sums[i], for each i.
template <class Value, class Compute>
void add_each(scheduler& run, std::vector<Value>& sums, const std::function<double(std::size_t)>& weight,
              Compute value) {
    std::mutex lock;
    run.execute({sums.size(), weight, [&](std::size_t worker, std::size_t i, share part) {
                     const Value found = value(worker, i, part);
                     std::unique_lock<std::mutex> guard(lock, std::defer_lock);
                     if (!part.whole()) {
                         guard.lock();
                     }
                     add(sums[i], found);
                 }});
}

// Adds the index of each vertex to `sums`. The cap counts the vertex itself.
template <class Algebra>
void add_indices(scheduler& run, const adjacency& later, const adjacency& lower,
                 std::vector<typename Algebra::value_type>& sums) {
    sums.resize(later.size());
    if (run.cap() == 0) {
        return;
    }
    const list_graph graph(later);
    add_each(
        run, sums, [&](std::size_t v) { return search_weight(graph, lower[v]); },
        [&](std::size_t worker, std::size_t v, share part) {
            return set_value<Algebra>(run.space(worker), graph, lower[v], run.cap() - 1, part);
        });
}

} // namespace boost_ext::detail

#endif
