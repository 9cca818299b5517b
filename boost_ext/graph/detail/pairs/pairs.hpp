#ifndef BOOST_EXT_GRAPH_DETAIL_PAIRS_PAIRS_HPP
#define BOOST_EXT_GRAPH_DETAIL_PAIRS_PAIRS_HPP

// This folder sums t^|x| s^|y| over the pairs of cliques x of G and y of H that share a vertex. The coefficients are
// the f-matrix, and the value at t = s = -1 is the Wu characteristic (O. Knill, "A parametrized Poincare-Hopf theorem
// and clique cardinalities of graphs", arXiv:1906.06611, 2019). No pair is listed. By inclusion and exclusion over
// the vertices that x and y share, the sum is given by the star formula, which doc/mathematics.md derives:
//
//   the sum over the non-empty cliques z of both graphs of -(-ts)^|z| f(link of z in G)(t) f(link of z in H)(s).
//
// G and H are called the sides, and a graph that is paired with itself needs only one.
//
// The search works with F(P, L): the sum without its leading minus, over the cliques z within a set P, the empty one included, and
// with the links taken within a set L. In the code, P is `shared`, and `links` has L for each side.
//
// The steps are in these files:
//   this file                     factors a join or scans it, and otherwise makes an item of each first vertex of z
//   star_search, star_sets        sum over the z of one item by a recursion F(P, L), and hold its sets P and L
//   matrix_algebra                keeps t and s as variables, and gathers its terms in trinomial_sum.hpp
//   wu_algebra                    sets t = s = -1, and also sums over tuples of more than two cliques
//   wu_curvature_algebra          sets s = -1, and credits each pair to the vertices of x
//   matrix_routes                 finishes subproblems of large cliques by intervals.hpp and interval_pairs.hpp
//   wu_routes                     finishes subproblems at -1 by link_sum_search.hpp, wu_kernel.hpp or the clique search
//   pair_indices                  splits the sum by the top vertices of x and y

#include <boost_ext/graph/detail/base/config.hpp>
#include <boost_ext/graph/detail/base/waist_types.hpp>
#include <boost_ext/graph/detail/counting/counting.hpp>
#include <boost_ext/graph/detail/counting/local_counts.hpp>
#include <boost_ext/graph/detail/order/degeneracy_order.hpp>
#include <boost_ext/graph/detail/pairs/star_search.hpp>
#include <boost_ext/graph/detail/pairs/wu_curvature_algebra.hpp>

namespace boost_ext::detail {

// This holds the input of a star search of whole graphs. A snapshot lists only later neighbours, so this adds the
// full lists of neighbours that the links need.
class star_input {
public:
    star_input(const graph_sides& sides, monitor& progress) {
        lists_.reserve(2);
        for (std::size_t s = 0; s < sides.size(); ++s) {
            neighbours_[s] = both_directions(sides[s].later, progress);
            lists_.emplace_back(sides[s].later, &neighbours_[s]);
        }
        lists_.front().share_matrix_limit(lists_.back());
        graphs = {sides.size(), {&lists_.front(), &lists_.back()}};
        sets = {sides.front().present & sides.back().present, {sides.front().present, sides.back().present}};
    }
    star_input(const star_input&) = delete;
    star_input& operator=(const star_input&) = delete;
    ~star_input() = default;

    star_graphs<list_graph> graphs{};
    star_sets<vertex_list> sets;

private:
    std::array<adjacency, 2> neighbours_;
    std::vector<list_graph> lists_;
};

// Adds F(P, L) to `at` by a scan, and returns true. Returns false, having added nothing, if no scan suits the sets.
template <class Algebra>
bool sum_stars_by_scan(scheduler& workers, Algebra& algebra, const typename Algebra::frame& at,
                       const star_graphs<list_graph>& graphs, const star_sets<vertex_list>& sets) {
    const bool always = workers.routes().is_forced(route::scan);
    constexpr std::size_t copies_of_a_vertex = 2; // A scan of pairs takes each vertex once for each side.
    if (!algebra.counts_pairs() || !may_scan(graphs[0], sets.links[0], copies_of_a_vertex, always)) {
        return false;
    }
    constexpr bool with_empty = true;
    return add_by_scan(
        workers, algebra, at,
        conflicts_of(graphs.side, {sets.links[0], sets.links[graphs.sides - 1]}, sets.shared, always),
        affordable_states(sets.all(graphs.sides).size(), copies_of_a_vertex, always), with_empty);
}

// Returns the place in `roots` from which their order is to be reversed, or their number if it is to be kept.
//
// The item of a root sums over the z whose first vertex it is, and any order of the roots gives the same total. The
// degeneracy order keeps P small. But at t = -1, in a core of large cliques, it is better to take the vertices of
// high degree first. They are then outside P in the other items, where they dominate other vertices. So the core is
// reversed if the order ends in a large clique.
inline std::size_t start_of_clumped_core(const list_graph& graph, vertex_span roots) {
    const std::size_t n = roots.size();
    if (n < large_clique) {
        return n;
    }
    for (std::size_t k = 1; k < large_clique; ++k) {
        if (graph.later(roots[n - 1 - k]).size() < k) {
            return n;
        }
    }
    // The core begins at the first root with this many later neighbours. An earlier start gives up the small sets P
    // of the sparse fringe, and a later one leaves large cliques in the items that are not reversed.
    constexpr std::size_t least_core_degree = 2 * large_clique;
    const auto is_dense = [&](vertex v) { return graph.later(v).size() >= least_core_degree; };
    return static_cast<std::size_t>(std::find_if(roots.begin(), roots.end(), is_dense) - roots.begin());
}

// Adds to `at` the terms of F(P, L) whose z is not empty, as a job with an item for each first vertex of z. If
// `with_empty`, one more item adds the term of the empty z.
template <class Algebra>
void sum_stars_by_vertex(scheduler& workers, Algebra& algebra, const typename Algebra::frame& at,
                         const star_graphs<list_graph>& graphs, const star_sets<vertex_list>& sets,
                         bool with_empty) {
    using frame = typename Algebra::frame;
    const vertex_span roots = sets.shared;
    std::size_t in_core = 0;
    if constexpr (std::is_same_v<Algebra, matrix_algebra>) {
        in_core = at.cap == 0 ? 0 : add_core_by_intervals(workers, algebra, at, graphs, sets);
    }
    const std::size_t branches = at.cap == 0 ? 0 : roots.size() - in_core;
    const std::size_t reversed =
        Algebra::vanishes(0) && algebra.counts_pairs() && workers.routes().allows(route::reversed_core)
            ? start_of_clumped_core(graphs[0], roots)
            : roots.size();
    workers.routes().note(route::reversed_core, reversed != roots.size());
    // The item of the empty z gets a nominal cost. Only its first share does any work, so a cost that had it cut into
    // shares would gain nothing.
    constexpr double cost_of_empty_z = 1e5;
    const auto cost = [&](std::size_t i) {
        return i == branches ? cost_of_empty_z
                             : search_cost(graphs[0], graphs[0].neighbours(roots[i])) *
                                   static_cast<double>(graphs[0].neighbours(roots[i]).size());
    };
    const auto search_item = [&](workspace& space, Algebra& own, const frame& root, std::size_t i,
                                 share piece) {
        star_search search(space, own);
        if (i == branches) {
            search(root, graphs, {{}, sets.links}, piece);
            return;
        }
        star_sets<vertex_list> link = star_link(graphs, sets, roots[i]);
        // P keeps the roots that follow this one. After a root in the reversed core come the lower ones of that core.
        std::vector<vertex>& shared = link.shared.members;
        if (i >= reversed) {
            shared.erase(std::lower_bound(shared.begin(), shared.end(), roots[i]), shared.end());
        }
        shared.erase(shared.begin(),
                     std::lower_bound(shared.begin(), shared.end(), roots[(std::min)(i, reversed)]));
        own.hold(root, {roots.begin() + i, roots.begin() + i + 1},
                 [&](const frame& held) { search(held, graphs, std::move(link), piece); });
    };
    const std::size_t stages_done = in_core != 0 ? 1 : 0;
    workers.progress().stage(stages_done, 1, stages_done + 1, [&] {
        parallel_sum(workers, algebra, at, branches + (with_empty ? 1 : 0), cost, search_item);
    });
}

// Adds to `plus` and `minus` two sums whose difference is the sum over the non-empty z. Only the sum over all z
// factors over a join or can be scanned. In those cases `plus` gets that sum, and `minus` the term of the empty z.
template <class Algebra>
void sum_stars(scheduler& workers, Algebra& algebra, const typename Algebra::frame& plus,
               const typename Algebra::frame& minus, const star_input& input) {
    using frame = typename Algebra::frame;
    const star_graphs<list_graph>& graphs = input.graphs;
    const star_sets<vertex_list>& sets = input.sets;
    const star_factors<vertex_list> factors = factor_star<Algebra>(graphs, sets, {});
    const auto with_empty = [&](const frame& at, const star_sets<vertex_list>& part) {
        if (!sum_stars_by_scan(workers, algebra, at, graphs, part)) {
            sum_stars_by_vertex(workers, algebra, at, graphs, part, true);
        }
    };
    if (!factors.parts.empty() && !factors.zero) {
        algebra.with_shared_cones(plus, factors.cones, [&](const frame& coned) {
            sum_join(
                workers, algebra, coned, factors.parts,
                [&](const frame& inner, const vertex_list& part) {
                    star_search(workers.space(0), algebra)(inner, graphs, sets.within(graphs.sides, part));
                },
                [&](const frame& inner, const vertex_list& part) {
                    with_empty(inner, sets.within(graphs.sides, part));
                });
        });
    } else if (!factors.zero && !sum_stars_by_scan(workers, algebra, plus, graphs, sets)) {
        sum_stars_by_vertex(workers, algebra, plus, graphs, sets, false);
        return;
    }
    workers.progress().stage(1, 0, 1, [&] { with_empty(minus, {{}, sets.links}); });
}

// Returns the value of the star formula on one graph or two. For pairs, the formula gives z the sign -(-1)^|z| and
// the recursion gives it (-1)^|z|. For tuples of any length, the two differ by the sign algebra.x() that each
// vertex of z brings.
template <class Algebra>
typename Algebra::value_type star_value(scheduler& workers, Algebra algebra, const graph_sides& sides) {
    using frame = typename Algebra::frame;
    const star_input input(sides, workers.progress());
    typename Algebra::sum_type plus{};
    typename Algebra::sum_type minus{};
    sum_stars(workers, algebra, frame{&plus, workers.cap()}, frame{&minus, workers.cap()}, input);
    typename Algebra::value_type value{};
    add_scaled(value, algebra.x(), Algebra::finish(plus, workers.cap()));
    add_scaled(value, -algebra.x(), Algebra::finish(minus, workers.cap()));
    return value;
}

// Returns a series for each vertex, from which its Wu curvature follows. Coefficient k is the sum of (-1)^(|y| - 1)
// over the cliques x of k vertices through that vertex and the cliques y that meet x.
template <class Algebra = wu_curvature_algebra>
series_list wu_counts_of_vertices(scheduler& workers, const graph_sides& sides) {
    star_input input(sides, workers.progress());
    input.graphs.sides = 2; // The two sides are one graph, but only the second is taken at -1.
    return credited_rows(workers, input.graphs[0].size(), [&](vertex_rows rows, const series& one) {
        Algebra algebra({std::move(rows), no_cap});
        series ignored;
        const series minus_one(1, -1);
        sum_stars(workers, algebra, {&ignored, no_cap, &one}, {&ignored, no_cap, &minus_one}, input);
        algebra.flush();
    });
}

} // namespace boost_ext::detail

#endif
