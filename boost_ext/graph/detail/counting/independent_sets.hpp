#ifndef BOOST_EXT_GRAPH_DETAIL_COUNTING_INDEPENDENT_SETS_HPP
#define BOOST_EXT_GRAPH_DETAIL_COUNTING_INDEPENDENT_SETS_HPP

// This file sums t^|x| over the independent sets x of a graph, which are the cliques of its complement. The edges of the
// graph are the conflicts of a scan, so a thin graph needs no complement. Of any other, the complement is built and searched.

#include <boost_ext/graph/detail/base/components.hpp>
#include <boost_ext/graph/detail/counting/counting.hpp>

namespace boost_ext::detail {

// Returns the sum over the independent sets by a scan, or nothing if none suits the graph.
template <class Algebra, class Value = typename Algebra::value_type>
std::optional<Value> scanned_independent_sum(scheduler& workers, const adjacency& later) {
    const std::size_t n = later.size();
    // The scan of a forest has at most this many states for each vertex. It is always taken, to spare the complement.
    constexpr std::size_t states_of_a_forest = 4;
    const std::size_t most =
        (std::max)(affordable_states(n, 1, workers.routes().is_forced(route::scan)), states_of_a_forest * n);
    const conflict_graph graph{both_directions(later, workers.progress()), vertex_list::up_to(n).members, n};
    Algebra algebra;
    bool scanned = false;
    Value f = algebra.evaluate(workers.cap(), [&](const typename Algebra::frame& at) {
        scanned = add_by_scan(workers, algebra, at, graph, most, true);
    });
    return scanned ? std::optional(std::move(f)) : std::nullopt;
}

// Returns the vertices of the components that are trees.
inline vertex_list forest_of(const adjacency& later) {
    components joined(later.size());
    std::vector<vertex> on_cycles;
    for (vertex v = 0; v < later.size(); ++v) {
        for (const vertex w : later[v]) {
            if (joined.unite(v, w) == no_vertex) {
                on_cycles.push_back(v);
            }
        }
    }
    std::for_each(on_cycles.begin(), on_cycles.end(), [&](vertex v) { joined.unite(v, on_cycles[0]); });
    vertex_list forest;
    for (vertex v = 0; v < later.size(); ++v) {
        if (on_cycles.empty() || joined.find(v) != joined.find(on_cycles[0])) {
            forest.members.push_back(v);
        }
    }
    return forest;
}

// Returns the sum over the independent sets of a snapshot, as a series or at t = -1.
template <class Kind, class Algebra = algebra_for<Kind>, class Value = typename Kind::value>
Value independent_sum(call& this_call, const adjacency& later) {
    scheduler& workers = scheduler::of(this_call);
    // The sum is a product over the components. The trees are kept out of the complement, and at -1 they often make it zero.
    const vertex_list forest = forest_of(later);
    const vertex_list all = vertex_list::up_to(later.size());
    const auto part = [&](vertex_span members) { return induce_lists(workers.space(0), later, members); };
    const bool is_mixed = !forest.empty() && forest.size() != all.size();
    if (std::optional<Value> f = is_mixed && Algebra::cones_vanish
                                     ? std::nullopt
                                     : scanned_independent_sum<Algebra>(workers, later)) {
        return std::move(*f);
    }
    if (is_mixed) {
        const Value f = independent_sum<Kind>(this_call, part(forest));
        return is_zero(f) ? f
                          : multiply(f, independent_sum<Kind>(this_call, part(all - forest)), workers.cap());
    }
    const std::uint64_t n = all.size();
    this_call.check_output_size(n * (n + 1) / 2 - later.targets.size(), "the complement has");
    adjacency missing = under_both_ends(all.size(), [&](auto visit) {
        for_each_non_edge(
            [&](vertex v) {
                workers.progress().tick(all.size());
                return later[v];
            },
            all,
            [&](vertex i, vertex j) {
                visit(i, j);
                return true;
            });
    });
    return graph_value<Algebra>(workers, order_by_degeneracy(std::move(missing), workers.progress()).later);
}

} // namespace boost_ext::detail

#endif
