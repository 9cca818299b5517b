#ifndef BOOST_EXT_GRAPH_DETAIL_COUNTING_COUNTING_HPP
#define BOOST_EXT_GRAPH_DETAIL_COUNTING_COUNTING_HPP

// This folder sums over the cliques of a graph without listing them. The f-function f(t) is the sum of t^|x| over the
// cliques x, the empty one included. Every other clique has one first vertex v, and the rest of it is a clique among
// the later neighbours of v. So f = 1 + t * (the sum over v of f of the later neighbours of v). This is Theorem 1 of
// O. Knill, "A parametrized Poincare-Hopf theorem and clique cardinalities of graphs", arXiv:1906.06611, 2019. We
// take the degeneracy order, which keeps those sets small, and apply the theorem again within each of them.
//
//   this file                      factors a join, and makes an item of each vertex or run of twins
//   parallel_sum.hpp               gives the items to the workers, and adds up their sums
//   clique_search.hpp              searches one item, and says what an algebra must provide
//   f_algebra, euler_algebra       sum f(t) and f(-1), over value_algebra.hpp; a kernel finishes each set of one word
//   vertex_algebra, edge_algebra   also credit each clique to its vertices or edges, over credit_algebra.hpp
//   subset_table, table_plan       count the leaves of the search, and decide which sets are leaves
//   conflicts, scan, scan_*        replace the search by a dynamic programme where the complement is thin
//
// The other results build on these steps: local_counts.hpp has the counts for each vertex and edge, indices.hpp the
// values of lower spheres and links, independent_sets.hpp the cliques of the complement, and orbit_graph.hpp the
// cliques that an automorphism fixes.

#include <boost_ext/graph/detail/counting/clique_search.hpp>
#include <boost_ext/graph/detail/counting/euler_algebra.hpp>
#include <boost_ext/graph/detail/counting/f_algebra.hpp>
#include <boost_ext/graph/detail/counting/parallel_sum.hpp>
#include <boost_ext/graph/detail/order/degeneracy_order.hpp>

namespace boost_ext::detail {

// Returns whether the later neighbours of part[i] are exactly part[i + 1] and the later neighbours of that vertex.
// The two are then twins among the vertices from part[i] on, and a run of such twins needs only one search.
inline bool has_next_as_twin(const list_graph& graph, vertex_span part, std::size_t i) {
    if (i + 1 == part.size()) {
        return false;
    }
    const vertex_span own = graph.later(part[i]);
    const vertex_span next = graph.later(part[i + 1]);
    return own.size() == next.size() + 1 && own[0] == part[i + 1] &&
           std::equal(next.begin(), next.end(), own.begin() + 1);
}

// Returns the run of twins that ends with part[last]. The item of that vertex counts the cliques of the whole run.
inline vertex_span twins_up_to(const list_graph& graph, vertex_span part, std::size_t last) {
    std::size_t first = last;
    while (first != 0 && has_next_as_twin(graph, part, first - 1)) {
        --first;
    }
    return {part.begin() + first, part.begin() + last + 1};
}

// Adds f of a set to `at` by a scan, and returns true. Returns false, having added nothing, if no scan suits the set.
// The empty clique counts only if `with_empty`.
template <class Algebra>
bool sum_by_scan(scheduler& workers, Algebra& algebra, const typename Algebra::frame& at,
                 const list_graph& graph, vertex_span set, bool with_empty) {
    const bool always = workers.routes().is_forced(route::scan);
    return may_scan(graph, set, 1, always) &&
           detail::add_by_scan(workers, algebra, at,
                               conflicts_of({&graph}, {set}, {nullptr, nullptr}, always),
                               affordable_states(set.size(), 1, always), with_empty);
}

// Scans each nearly complete stretch of the order, such as a component or a core under a sparse fringe, and adds the
// cliques that begin in it. Returns a flag for each vertex that says whether it was scanned, or an empty vector if
// none was. A stretch that begins within a run of twins is left to the search, which takes the run as a whole.
template <class Algebra>
std::vector<bool> sum_thin_stretches(scheduler& workers, Algebra& algebra, const typename Algebra::frame& at,
                                     const list_graph& graph, vertex_span all) {
    std::vector<bool> scanned;
    for (const vertex_span stretch : dense_stretches(graph, all, workers.routes().is_forced(route::scan))) {
        if (stretch.size() != all.size() && !has_next_as_twin(graph, stretch, 0) &&
            (stretch.front() == 0 || !has_next_as_twin(graph, all, stretch.front() - 1)) &&
            detail::sum_by_scan(workers, algebra, at, graph, stretch, false)) {
            scanned.resize(all.size());
            std::fill_n(scanned.begin() + stretch.front(), stretch.size(), true);
        }
    }
    return scanned;
}

// Adds the non-empty cliques of `part` to `at`, as a job with an item for each first vertex. Skips the vertices that
// are flagged in `left_out`, which may be empty. `cost_factor` estimates how many times slower the algebra is than
// plain counting.
template <class Algebra>
void sum_vertex_tasks(scheduler& workers, Algebra& algebra, const typename Algebra::frame& at,
                      const list_graph& graph, vertex_span part, const std::vector<bool>& left_out,
                      double cost_factor = 1) {
    using frame = typename Algebra::frame;
    const bool with_twins = workers.routes().allows(route::twins);
    const auto needs_search = [&](std::size_t i) {
        return (left_out.empty() || !left_out[i]) && !(with_twins && has_next_as_twin(graph, part, i));
    };
    const auto cost = [&](std::size_t i) {
        return needs_search(i) ? cost_factor * search_cost(graph, graph.later(part[i])) : 0;
    };
    parallel_sum(workers, algebra, at, part.size(), cost,
                 [&](workspace& space, Algebra& own, const frame& root, std::size_t last, share piece) {
                     if (!needs_search(last)) {
                         return;
                     }
                     graph.prefetch_after(part[last]);
                     const vertex_span later = graph.later(part[last]);
                     const vertex_span twins =
                         with_twins ? twins_up_to(graph, part, last)
                                    : vertex_span(part.begin() + last, part.begin() + last + 1);
                     space.routes.note(route::twins, twins.size() > 1);
                     own.hold(root, twins, [&](const frame& held) {
                         clique_search(space, own)(held, graph,
                                                   part.size() == graph.size() ? later : later & part, piece);
                     });
                 });
}

// Adds f of `part`, which is the whole graph or a factor of it, to `at`. It scans what it can and searches the rest.
template <class Algebra>
void sum_by_vertex(scheduler& workers, Algebra& algebra, const typename Algebra::frame& at,
                   const list_graph& graph, vertex_span part) {
    if (!detail::sum_by_scan(workers, algebra, at, graph, part, true)) {
        detail::sum_vertex_tasks(workers, algebra, at, graph, part,
                                 part.size() == graph.size()
                                     ? detail::sum_thin_stretches(workers, algebra, at, graph, part)
                                     : std::vector<bool>());
        algebra.add_one(at);
    }
}

// Adds f of a set to `at`, as a job of one item, which the scheduler may cut into shares.
template <class Algebra>
void sum_set(scheduler& workers, Algebra& algebra, const typename Algebra::frame& at, const list_graph& graph,
             vertex_span set) {
    parallel_sum(
        workers, algebra, at, 1, [&](std::size_t /*item*/) { return search_cost(graph, set); },
        [&](workspace& space, Algebra& own, const typename Algebra::frame& root, std::size_t /*item*/,
            share piece) { clique_search(space, own)(root, graph, set, piece); });
}

// Returns false if the first few vertices show that the graph is no join, which spares a large graph a pass on one thread.
// The vertices before the first neighbour of vertex 0 are in its factor, so any other factor is among the later neighbours
// of them all.
inline bool may_be_a_join(const list_graph& graph) {
    vertex_list common(graph.later(0));
    for (vertex v = 1; !common.empty() && v < graph.later(0).front(); ++v) {
        common = common & graph.later(v);
    }
    return !common.empty();
}

// Adds f of the whole graph to `at`.
template <class Algebra>
BOOST_EXT_GRAPH_DETAIL_COLD void sum_cliques(scheduler& workers, Algebra& algebra,
                                             const typename Algebra::frame& at, const list_graph& graph) {
    using frame = typename Algebra::frame;
    const vertex_list all = vertex_list::up_to(graph.size());
    if (all.size() <= word_bits || at.cap <= 1) {
        sum_set(workers, algebra, at, graph, all);
        return;
    }
    using factors_type = decltype(factor_join(graph, all, all));
    const factors_type factors =
        may_be_a_join(graph) ? factor_join(graph, all, vertex_list()) : factors_type();
    if (!factors || !workers.routes().take(route::joins)) {
        sum_by_vertex(workers, algebra, at, graph, all);
        return;
    }
    algebra.with_cones(at, factors.cones, [&](const frame& coned) {
        sum_join(
            workers, algebra, coned, factors.parts,
            [&](const frame& inner, const vertex_list& part) {
                clique_search(workers.space(0), algebra)(inner, graph, part);
            },
            [&](const frame& inner, const vertex_list& part) {
                sum_by_vertex(workers, algebra, inner, graph, part);
            });
    });
}

// Returns the value of an algebra on the snapshot whose lists of later neighbours are `later`.
template <class Algebra>
typename Algebra::value_type graph_value(scheduler& workers, const adjacency& later) {
    Algebra algebra;
    return algebra.evaluate(workers.cap(), [&](const typename Algebra::frame& at) {
        sum_cliques(workers, algebra, at, list_graph(later));
    });
}

// This is the algebra for a kind of result: the whole polynomial f(t), or its value at -1.
template <class Kind>
using algebra_for = std::conditional_t<std::is_same_v<Kind, in_full>, f_algebra, euler_algebra>;

} // namespace boost_ext::detail

#endif
