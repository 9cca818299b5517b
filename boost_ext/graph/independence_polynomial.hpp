#ifndef BOOST_EXT_GRAPH_INDEPENDENCE_POLYNOMIAL_HPP
#define BOOST_EXT_GRAPH_INDEPENDENCE_POLYNOMIAL_HPP

// The independent sets of a graph are the cliques of its complement.

#include <boost_ext/graph/clique_f_function.hpp>

#include <stdexcept>

namespace boost_ext {

/// Coefficient k counts the sets of k vertices without an edge. The complement is built, so it must have no more
/// vertices plus edges than max_output_size: by default, `g` may have 9,999 vertices, and more if it is dense.
template <class Integer = boost::multiprecision::cpp_int, class Graph, class IndexMap,
          class = detail::if_maps<IndexMap>>
polynomial<Integer> independence_polynomial(const Graph& g, IndexMap index,
                                            const clique_options& options = {}) {
    using namespace detail;
    if constexpr (check_graph<Graph, IndexMap>() && check_integer<Integer>()) {
        call run(options);
        const series f = engine::independence_polynomial(run, detail::later_neighbours(g, index, run));
        run.progress().finish();
        return detail::to_value<polynomial<Integer>>(f);
    } else {
        return {};
    }
}

template <class Integer = boost::multiprecision::cpp_int, class Graph>
polynomial<Integer> independence_polynomial(const Graph& g, const clique_options& options = {}) {
    return boost_ext::independence_polynomial<Integer>(g, detail::default_index{}, options);
}

} // namespace boost_ext

#endif
