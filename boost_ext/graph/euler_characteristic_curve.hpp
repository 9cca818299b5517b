#ifndef BOOST_EXT_GRAPH_EULER_CHARACTERISTIC_CURVE_HPP
#define BOOST_EXT_GRAPH_EULER_CHARACTERISTIC_CURVE_HPP

// The Euler characteristic of a sublevel set is the sum of the integer indices of its vertices.

#include <boost_ext/graph/clique_options.hpp>
#include <boost_ext/graph/detail/input/snapshot.hpp>
#include <boost_ext/graph/detail/input/vertex_order.hpp>
#include <boost_ext/graph/detail/sum/index_sum.hpp>
#include <boost_ext/graph/vertex_function.hpp>

#include <utility>
#include <vector>

namespace boost_ext {

/// For each distinct value c of the function, ascending: c, and the Euler characteristic of the subgraph on
/// the vertices with values up to c. Ties are allowed.
template <class Integer = boost::multiprecision::cpp_int, class Graph, class FunctionMap, class IndexMap>
std::vector<std::pair<detail::function_value_t<FunctionMap>, Integer>>
euler_characteristic_curve(const Graph& g, FunctionMap function, IndexMap index,
                           const clique_options& options = {}) {
    using namespace detail;
    std::vector<std::pair<function_value_t<FunctionMap>, Integer>> curve;
    if constexpr (check_graph<Graph, IndexMap>() && check_function<FunctionMap, Graph>() &&
                  check_integer<Integer>()) {
        reject_cap(options, "the Euler characteristic");
        scheduler run(options);
        const snapshot input(g, index, run.progress());
        const vertex_order order(
            input.numbers, input.graph.id,
            boost_ext::break_ties_by_index(function_traits<FunctionMap>::map_of(function)));
        series indices;
        detail::add_indices<euler_algebra>(
            run, input.graph.later, order.lower_neighbours(input.graph.later, run.progress()), indices);

        std::vector<vertex> rising = vertex_list::up_to(input.size()).members;
        std::sort(rising.begin(), rising.end(), [&](vertex u, vertex v) {
            run.progress().tick(0);
            return order.value(u) < order.value(v);
        });
        exact_integer chi;
        for (std::size_t i = 0; i < rising.size(); ++i) {
            run.progress().tick();
            chi += indices[rising[i]];
            if (i + 1 == rising.size() || order.value(rising[i]) < order.value(rising[i + 1])) {
                curve.emplace_back(order.value(rising[i]), detail::to_integer<Integer>(chi));
            }
        }
        run.progress().finish();
    }
    return curve;
}

template <class Integer = boost::multiprecision::cpp_int, class Graph, class FunctionMap>
std::vector<std::pair<detail::function_value_t<FunctionMap>, Integer>>
euler_characteristic_curve(const Graph& g, FunctionMap function, const clique_options& options = {}) {
    return boost_ext::euler_characteristic_curve<Integer>(g, function, detail::default_index{}, options);
}

} // namespace boost_ext

#endif
