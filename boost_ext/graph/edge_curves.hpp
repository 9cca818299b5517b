#ifndef BOOST_EXT_GRAPH_EDGE_CURVES_HPP
#define BOOST_EXT_GRAPH_EDGE_CURVES_HPP

// Theorem 1 holds edge by edge: an edge whose link among the edges before it is L adds t^2 f_L(t) to f. So one
// pass gives the graph at every threshold. All vertices are there from the start.

#include <boost_ext/graph/clique_options.hpp>
#include <boost_ext/graph/descending.hpp>
#include <boost_ext/graph/detail/input/arrivals.hpp>
#include <boost_ext/graph/detail/number/convert.hpp>
#include <boost_ext/graph/polynomial.hpp>

#include <utility>
#include <vector>

namespace boost_ext {

/// For each distinct weight c, in the order of the sweep: c, and the Euler characteristic of the graph with the
/// edges up to c. Rejects a size cap.
template <class Integer = boost::multiprecision::cpp_int, class Graph, class WeightMap, class IndexMap,
          class = detail::if_maps<IndexMap>>
std::vector<std::pair<detail::sweep_value_t<WeightMap>, Integer>>
edge_euler_characteristic_curve(const Graph& g, WeightMap weight, IndexMap index,
                                const clique_options& options = {}) {
    using namespace detail;
    std::vector<std::pair<sweep_value_t<WeightMap>, Integer>> curve;
    if constexpr (check_graph<Graph, IndexMap>() && check_edge_sweep<WeightMap, Graph>() &&
                  check_integer<Integer>()) {
        reject_cap(options, "the Euler characteristic");
        call run(options);
        const snapshot input(g, index, run);
        const auto edges = detail::edge_arrivals(g, input, weight, run.progress());
        const series indices = engine::edge_indices(run, input.graph.later, edges.order(), at_minus_one{});
        exact_integer chi(static_cast<std::int64_t>(input.size()));
        for (std::size_t time = 0; time < edges.size(); ++time) {
            run.progress().tick();
            if (time < indices.size()) {
                chi.add_product(indices[time], -1);
            }
            if (edges.ends_level(time)) {
                curve.emplace_back(edges[time].value, detail::to_integer<Integer>(chi));
            }
        }
        run.progress().finish();
    }
    return curve;
}

template <class Integer = boost::multiprecision::cpp_int, class Graph, class WeightMap>
std::vector<std::pair<detail::sweep_value_t<WeightMap>, Integer>>
edge_euler_characteristic_curve(const Graph& g, WeightMap weight, const clique_options& options = {}) {
    return boost_ext::edge_euler_characteristic_curve<Integer>(g, weight, detail::default_index{}, options);
}

/// Likewise with the f-function. Honours a size cap.
template <class Integer = boost::multiprecision::cpp_int, class Graph, class WeightMap, class IndexMap,
          class = detail::if_maps<IndexMap>>
std::vector<std::pair<detail::sweep_value_t<WeightMap>, polynomial<Integer>>>
edge_f_function_curve(const Graph& g, WeightMap weight, IndexMap index, const clique_options& options = {}) {
    using namespace detail;
    std::vector<std::pair<sweep_value_t<WeightMap>, polynomial<Integer>>> curve;
    if constexpr (check_graph<Graph, IndexMap>() && check_edge_sweep<WeightMap, Graph>() &&
                  check_integer<Integer>()) {
        call run(options);
        const snapshot input(g, index, run);
        const auto edges = detail::edge_arrivals(g, input, weight, run.progress());
        table indices = engine::edge_indices(run, input.graph.later, edges.order(), in_full{});
        series f;
        detail::add(f, std::array<std::uint64_t, 2>{1, input.size()}, 0, run.cap());
        for (std::size_t time = 0; time < edges.size(); ++time) {
            run.progress().tick(f.size());
            detail::add(f, std::exchange(indices[time], {}), 2);
            if (edges.ends_level(time)) {
                curve.emplace_back(edges[time].value, detail::to_value<polynomial<Integer>>(f));
            }
        }
        run.progress().finish();
    }
    return curve;
}

template <class Integer = boost::multiprecision::cpp_int, class Graph, class WeightMap>
std::vector<std::pair<detail::sweep_value_t<WeightMap>, polynomial<Integer>>>
edge_f_function_curve(const Graph& g, WeightMap weight, const clique_options& options = {}) {
    return boost_ext::edge_f_function_curve<Integer>(g, weight, detail::default_index{}, options);
}

} // namespace boost_ext

#endif
