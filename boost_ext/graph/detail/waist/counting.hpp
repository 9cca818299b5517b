#ifndef BOOST_EXT_GRAPH_DETAIL_WAIST_COUNTING_HPP
#define BOOST_EXT_GRAPH_DETAIL_WAIST_COUNTING_HPP

// The functions of the engine that count: which algebra each sums, and over which tasks.

#include <boost_ext/graph/detail/algebra/edge_algebra.hpp>
#include <boost_ext/graph/detail/algebra/matrix_algebra.hpp>
#include <boost_ext/graph/detail/algebra/wu_curvature_algebra.hpp>
#include <boost_ext/graph/detail/subgraph/greedy_colouring.hpp>
#include <boost_ext/graph/detail/subgraph/orbit_graph.hpp>
#include <boost_ext/graph/detail/subgraph/order_in_rounds.hpp>
#include <boost_ext/graph/detail/sum/independent_sum.hpp>
#include <boost_ext/graph/detail/sum/listing.hpp>
#include <boost_ext/graph/detail/sum/pair_sum.hpp>
#include <boost_ext/graph/detail/waist/functions.hpp>
#include <boost_ext/graph/detail/waist/shared_work.hpp>

namespace boost_ext::detail {

// Calls sum(rows, the polynomial 1) and returns what was credited to the rows.
template <class Sum>
table credited_rows(scheduler& run, std::size_t size, Sum sum) {
    table rows(size);
    table repeated(run.others != nullptr && !run.others->leads() ? size : 0);
    std::mutex lock;
    sum(vertex_rows(repeated.empty() ? rows : repeated, rows, run.threads() > 1 ? &lock : nullptr),
        series(1, 1));
    run.combine(rows);
    return rows;
}

template <std::uint64_t L>
ordered_graph basic_engine<L>::degeneracy_order(call& whole, adjacency neighbours) {
    return order_by_degeneracy(std::move(neighbours), whole.progress());
}

template <std::uint64_t L>
adjacency basic_engine<L>::rough_order(call& whole, adjacency edges) {
    return order_in_rounds(scheduler::of(whole), std::move(edges)).later();
}

template <std::uint64_t L>
std::vector<std::size_t> basic_engine<L>::colouring(call& whole, adjacency edges) {
    return greedy_colouring(std::move(edges), whole.progress());
}

template <std::uint64_t L>
series basic_engine<L>::f_function(call& whole, const adjacency& later) {
    shared_work all(whole);
    return graph_value<f_algebra>(all.run, all(later));
}

template <std::uint64_t L>
cpp_int basic_engine<L>::euler_characteristic(call& whole, const adjacency& later) {
    shared_work all(whole);
    return 1 - graph_value<euler_algebra>(all.run, all(later)).value();
}

template <std::uint64_t L>
series basic_engine<L>::independent_sets(call& whole, const adjacency& later, in_full /*kind*/) {
    shared_work all(whole);
    return independent_sum<f_algebra>(whole, series(1, 1))(all(later));
}

template <std::uint64_t L>
exact_integer basic_engine<L>::independent_sets(call& whole, const adjacency& later, at_minus_one /*kind*/) {
    shared_work all(whole);
    return independent_sum<euler_algebra>(whole, 1)(all(later));
}

template <std::uint64_t L>
cpp_int basic_engine<L>::lefschetz_number(call& whole, const adjacency& later,
                                          const std::vector<vertex>& image) {
    return euler_characteristic(whole, orbit_graph(later, image, whole.progress()).later);
}

template <std::uint64_t L>
cpp_int basic_engine<L>::wu_characteristic(call& whole, const graph_sides& sides, unsigned order) {
    shared_work all(whole);
    all.require_same(order, "the order");
    wu_algebra algebra;
    algebra.order = order;
    return order == 1 ? euler_characteristic(whole, sides[0].later)
                      : star_value(all.run, algebra, all(sides)).value();
}

template <std::uint64_t L>
table basic_engine<L>::f_matrix(call& whole, const graph_sides& sides) {
    shared_work all(whole);
    return star_value(all.run, matrix_algebra{}, all(sides));
}

template <std::uint64_t L>
table basic_engine<L>::vertex_counts(call& whole, const adjacency& later) {
    shared_work all(whole);
    const list_graph graph(all(later));
    return credited_rows(all.run, graph.size(), [&](vertex_rows rows, const series& one) {
        vertex_algebra algebra(std::move(rows), whole.cap());
        series f;
        sum_cliques(all.run, algebra, {&f, whole.cap(), &one}, graph);
        algebra.flush();
    });
}

template <std::uint64_t L>
table basic_engine<L>::edge_counts(call& whole, const adjacency& later) {
    shared_work all(whole);
    const adjacency& lists = all(later);
    return credited_rows(all.run, lists.targets.size(), [&](vertex_rows rows, const series& one) {
        constexpr double times_the_count = 30;
        edge_algebra<series, edge_rows> algebra({&lists, std::move(rows)}, whole.cap());
        series f;
        if (whole.cap() >= 2) {
            sum_vertex_tasks(all.run, algebra, {&f, whole.cap(), &one}, list_graph(lists),
                             vertex_list::up_to(lists.size()), {}, times_the_count);
        }
    });
}

template <std::uint64_t L>
table basic_engine<L>::wu_vertex_counts(call& whole, const graph_sides& sides) {
    shared_work all(whole);
    star_input input(all(sides), whole.progress());
    input.graphs.sides = 2;
    return credited_rows(all.run, input.graphs[0].size(), [&](vertex_rows rows, const series& one) {
        wu_curvature_algebra algebra({std::move(rows), no_cap});
        series ignored;
        const series minus_one(1, -1);
        sum_stars(all.run, algebra, {&ignored, no_cap, &one}, {&ignored, no_cap, &minus_one}, input);
        algebra.flush();
    });
}

template <std::uint64_t L>
table basic_engine<L>::indices(call& whole, const adjacency& later, const adjacency& lower,
                               in_full /*kind*/) {
    shared_work all(whole);
    const adjacency& lists = all(later);
    return vertex_indices<f_algebra>(all.run, lists, all(lower));
}

template <std::uint64_t L>
series basic_engine<L>::indices(call& whole, const adjacency& later, const adjacency& lower,
                                at_minus_one /*kind*/) {
    shared_work all(whole);
    const adjacency& lists = all(later);
    return vertex_indices<euler_algebra>(all.run, lists, all(lower));
}

template <std::uint64_t L>
table basic_engine<L>::links(call& whole, const adjacency& later, const adjacency& simplices,
                             in_full /*kind*/) {
    return link_values<f_algebra>(scheduler::of(whole), later, simplices);
}

template <std::uint64_t L>
series basic_engine<L>::links(call& whole, const adjacency& later, const adjacency& simplices,
                              at_minus_one /*kind*/) {
    return link_values<euler_algebra>(scheduler::of(whole), later, simplices);
}

template <std::uint64_t L>
void basic_engine<L>::pair_indices(call& whole, const graph_sides& sides,
                                   const std::array<adjacency, 2>& lower, const pair_visitor<table>& visit,
                                   in_full /*kind*/) {
    pair_sum<matrix_algebra>(scheduler::of(whole), sides, lower).for_each(visit);
}

template <std::uint64_t L>
void basic_engine<L>::pair_indices(call& whole, const graph_sides& sides,
                                   const std::array<adjacency, 2>& lower,
                                   const pair_visitor<exact_integer>& visit, at_minus_one /*kind*/) {
    pair_sum<wu_algebra>(scheduler::of(whole), sides, lower).for_each(visit);
}

template <std::uint64_t L>
adjacency basic_engine<L>::simplices(call& whole, const ordered_graph& graph, vertex_span set,
                                     const std::vector<vertex_span>& sides, const char* what,
                                     const char* unit) {
    return list_if_few<f_algebra>(whole, graph, set, sides, what, unit);
}

} // namespace boost_ext::detail

#endif
