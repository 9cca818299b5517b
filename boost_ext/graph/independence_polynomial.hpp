#ifndef BOOST_EXT_GRAPH_INDEPENDENCE_POLYNOMIAL_HPP
#define BOOST_EXT_GRAPH_INDEPENDENCE_POLYNOMIAL_HPP

// The independent sets of a graph are the cliques of its complement.

#include <boost_ext/graph/clique_f_function.hpp>

#include <boost/throw_exception.hpp>

#include <stdexcept>

namespace boost_ext {

namespace detail {

// The non-edges, each under both ends.
inline adjacency complement_of(const adjacency& later, const clique_options& options, monitor& progress) {
    const std::uint64_t n = later.size();
    const std::uint64_t size = n * (n + 1) / 2 - later.targets.size();
    if (size > options.max_output_size) {
        BOOST_THROW_EXCEPTION(std::length_error("the complement has " + std::to_string(size) +
                                                " vertices and edges, more than max_output_size (" +
                                                std::to_string(options.max_output_size) + ")"));
    }
    adjacency missing;
    missing.targets.reserve(static_cast<std::size_t>(size - n));
    for (vertex v = 0; v < n; ++v) {
        progress.tick(later.size());
        const vertex* next = later[v].begin();
        for (vertex w = v + 1; w < n; ++w) {
            if (next != later[v].end() && *next == w) {
                ++next;
            } else {
                missing.targets.push_back(w);
            }
        }
        missing.offsets.push_back(missing.targets.size());
    }
    return both_directions(missing, progress);
}

} // namespace detail

/// Coefficient k counts the sets of k vertices without an edge. The complement is built, so it must have no more
/// vertices plus edges than max_output_size: by default, `g` may have 9,999 vertices, and more if it is dense.
template <class Integer = boost::multiprecision::cpp_int, class Graph, class IndexMap>
polynomial<Integer> independence_polynomial(const Graph& g, IndexMap index,
                                            const clique_options& options = {}) {
    using namespace detail;
    if constexpr (check_graph<Graph, IndexMap>() && check_integer<Integer>()) {
        scheduler run(options);
        const ordered_graph complement = detail::order_by_degeneracy(
            detail::complement_of(detail::later_neighbours(g, index, run.progress()), options,
                                  run.progress()),
            run.progress());
        const series f = detail::graph_value<f_algebra>(run, complement.later);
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
