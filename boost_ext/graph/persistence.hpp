#ifndef BOOST_EXT_GRAPH_PERSISTENCE_HPP
#define BOOST_EXT_GRAPH_PERSISTENCE_HPP

// With the function as the top of the search, each simplex is matched with one that arrives with it. So the
// critical cells, reduced in order, have the barcode of the whole complex.

#include <boost_ext/graph/barcode.hpp>
#include <boost_ext/graph/descending.hpp>
#include <boost_ext/graph/detail/input/arrivals.hpp>
#include <boost_ext/graph/homology_options.hpp>

namespace boost_ext {

namespace detail {

template <class Function, class Cause>
barcode<sweep_value_t<Function>, Cause> to_barcode(const std::vector<timed_bar>& bars,
                                                   const arrivals<Function, Cause>& all) {
    barcode<sweep_value_t<Function>, Cause> code{{}, sweep_traits<Function>::descends};
    for (const timed_bar& found : bars) {
        persistence_bar<sweep_value_t<Function>, Cause> bar{found.dimension};
        if (found.birth != no_vertex) {
            bar.birth.emplace(all[found.birth].value);
            bar.creator.emplace(all[found.birth].cause);
        }
        if (found.death != no_vertex) {
            bar.death.emplace(all[found.death].value);
            bar.destroyer.emplace(all[found.death].cause);
        }
        if (!bar.birth || !bar.death || all.before(*bar.birth, *bar.death)) {
            code.bars.push_back(std::move(bar));
        }
    }
    return code;
}

} // namespace detail

/// The barcode as the edges arrive by weight (Vietoris-Rips), modulo the prime of the options, or else modulo 2.
/// All vertices are there from the start. Bars of length zero are left out.
template <class Graph, class WeightMap, class IndexMap, class = detail::if_maps<IndexMap>>
barcode<detail::sweep_value_t<WeightMap>, detail::edge_descriptor_t<Graph>>
edge_persistence(const Graph& g, WeightMap weight, IndexMap index, const homology_options& options = {}) {
    using namespace detail;
    barcode<sweep_value_t<WeightMap>, edge_descriptor_t<Graph>> code;
    if constexpr (check_graph<Graph, IndexMap>() && check_edge_sweep<WeightMap, Graph>()) {
        call run(options);
        const snapshot input(g, index, run);
        const auto edges = detail::edge_arrivals(g, input, weight, run.progress());
        code = detail::to_barcode(engine::edge_bars(run, input.graph.later, edges.order(), options), edges);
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
template <class Graph, class FunctionMap, class IndexMap, class = detail::if_maps<IndexMap>>
barcode<detail::sweep_value_t<FunctionMap>, detail::descriptor_t<Graph>>
vertex_persistence(const Graph& g, FunctionMap function, IndexMap index,
                   const homology_options& options = {}) {
    using namespace detail;
    barcode<sweep_value_t<FunctionMap>, descriptor_t<Graph>> code;
    if constexpr (check_graph<Graph, IndexMap>() && check_vertex_sweep<FunctionMap, Graph>()) {
        call run(options);
        const snapshot input(g, index, run);
        const auto rising = detail::vertex_arrivals(input, function, run.progress());
        code =
            detail::to_barcode(engine::vertex_bars(run, input.graph.later, rising.order(), options), rising);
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
