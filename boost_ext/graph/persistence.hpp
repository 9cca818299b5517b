#ifndef BOOST_EXT_GRAPH_PERSISTENCE_HPP
#define BOOST_EXT_GRAPH_PERSISTENCE_HPP

// With the function as the top of the search, each simplex is matched with one that arrives with it. So the
// critical cells, reduced in order, have the barcode of the whole complex.

#include <boost_ext/graph/barcode.hpp>
#include <boost_ext/graph/descending.hpp>
#include <boost_ext/graph/detail/homology/pairing.hpp>
#include <boost_ext/graph/detail/input/arrivals.hpp>
#include <boost_ext/graph/detail/input/homology_request.hpp>
#include <boost_ext/graph/homology_options.hpp>

namespace boost_ext {

namespace detail {

// The first `given` roots are there from the start, and the others are the arrivals.
template <class Filtration, class Function, class Cause>
barcode<sweep_value_t<Function>, Cause> to_barcode(const paired_complex<Filtration>& paired,
                                                   const arrivals<Function, Cause>& all, std::size_t given) {
    barcode<sweep_value_t<Function>, Cause> code{{}, sweep_traits<Function>::descends};
    const morse_complex<Filtration>& complex = *paired.complex;
    for (std::size_t width = 1; width <= (std::min)(complex.widest(), complex.limits().largest); ++width) {
        for (std::size_t cell = 0; cell < complex.cells(width).size(); ++cell) {
            const std::uint32_t partner = paired.fates[width].partner[cell];
            if (partner == paired_down) {
                continue;
            }
            persistence_bar<sweep_value_t<Function>, Cause> bar{width - 1};
            if (const std::size_t root = root_at(complex.cells(width).times[cell]); root >= given) {
                bar.birth.emplace(all[root - given].value);
                bar.creator.emplace(all[root - given].cause);
            }
            if (partner != unpaired) {
                const auto& last = all[root_at(complex.cells(width + 1).times[partner]) - given];
                bar.death.emplace(last.value);
                bar.destroyer.emplace(last.cause);
            }
            if (!bar.birth || !bar.death || all.before(*bar.birth, *bar.death)) {
                code.bars.push_back(std::move(bar));
            }
        }
    }
    return code;
}

} // namespace detail

/// The barcode as the edges arrive by weight (Vietoris-Rips), modulo the prime of the options, or else modulo 2.
/// All vertices are there from the start. Bars of length zero are left out.
template <class Graph, class WeightMap, class IndexMap, class = detail::unless_options<IndexMap>>
barcode<detail::sweep_value_t<WeightMap>, detail::edge_descriptor_t<Graph>>
edge_persistence(const Graph& g, WeightMap weight, IndexMap index, const homology_options& options = {}) {
    using namespace detail;
    barcode<sweep_value_t<WeightMap>, edge_descriptor_t<Graph>> code;
    if constexpr (check_graph<Graph, IndexMap>() && check_edge_sweep<WeightMap, Graph>()) {
        const coefficients over{modulus_of(options, 2)};
        const homology_limits limits = limits_of(options);
        scheduler run(options);
        const snapshot input(g, index, run.progress());
        const auto edges = detail::edge_arrivals(g, input, weight, run.progress());
        timed_graph graph(input.graph.later, edges.order(), run.threads(), run.progress());
        edge_filtration roots(graph);
        code = detail::to_barcode(paired_complex(dependent_t<whole_team, Graph>{run}, roots, limits, over),
                                  edges, input.size());
        run.progress().finish();
    }
    return code;
}

template <class Graph, class WeightMap>
barcode<detail::sweep_value_t<WeightMap>, detail::edge_descriptor_t<Graph>>
edge_persistence(const Graph& g, WeightMap weight, const homology_options& options = {}) {
    return boost_ext::edge_persistence(g, weight, detail::default_index{}, options);
}

/// Likewise as the vertices arrive by a function, each with its edges to those before it. Ties are allowed.
template <class Graph, class FunctionMap, class IndexMap, class = detail::unless_options<IndexMap>>
barcode<detail::sweep_value_t<FunctionMap>, detail::descriptor_t<Graph>>
vertex_persistence(const Graph& g, FunctionMap function, IndexMap index,
                   const homology_options& options = {}) {
    using namespace detail;
    barcode<sweep_value_t<FunctionMap>, descriptor_t<Graph>> code;
    if constexpr (check_graph<Graph, IndexMap>() && check_vertex_sweep<FunctionMap, Graph>()) {
        const coefficients over{modulus_of(options, 2)};
        const homology_limits limits = limits_of(options);
        scheduler run(options);
        const snapshot input(g, index, run.progress());
        const auto rising = detail::vertex_arrivals(input, function, run.progress());
        const adjacency lower = detail::earlier_neighbours(input.graph.later, rising.order(), run.progress());
        vertex_filtration roots(input.graph.later, lower, rising.order());
        code = detail::to_barcode(paired_complex(dependent_t<whole_team, Graph>{run}, roots, limits, over),
                                  rising, 0);
        run.progress().finish();
    }
    return code;
}

template <class Graph, class FunctionMap>
barcode<detail::sweep_value_t<FunctionMap>, detail::descriptor_t<Graph>>
vertex_persistence(const Graph& g, FunctionMap function, const homology_options& options = {}) {
    return boost_ext::vertex_persistence(g, function, detail::default_index{}, options);
}

} // namespace boost_ext

#endif
