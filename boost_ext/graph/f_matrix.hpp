#ifndef BOOST_EXT_GRAPH_F_MATRIX_HPP
#define BOOST_EXT_GRAPH_F_MATRIX_HPP

// f_{G,H}(t, s) is the sum of t^|x| s^|y| over the pairs of cliques that meet. By the star formula it is the
// sum, over the simplices z of both graphs, of w(z) (ts)^|z| f(Lk_G z)(t) f(Lk_H z)(s).

#include <boost_ext/graph/clique_options.hpp>
#include <boost_ext/graph/detail/algebra/matrix_algebra.hpp>
#include <boost_ext/graph/detail/input/pair_snapshot.hpp>
#include <boost_ext/graph/detail/number/convert_table.hpp>
#include <boost_ext/graph/detail/sum/star_sum.hpp>
#include <boost_ext/graph/matrix.hpp>

namespace boost_ext {

namespace detail {

template <class Integer, class First, class Second, class FirstKeyMap, class SecondKeyMap>
matrix<Integer> intersections_from(std::size_t first, const First& g, const Second& h, FirstKeyMap g_key,
                                   SecondKeyMap h_key, const clique_options& options) {
    if constexpr (check_graph<First, FirstKeyMap>() && check_graph<Second, SecondKeyMap>() &&
                  check_integer<Integer>()) {
        scheduler run(options);
        table exact = detail::star_value(run, matrix_algebra{},
                                         pair_snapshot(g, h, g_key, h_key, run.progress()).sides);
        run.progress().finish();
        return detail::to_matrix<Integer>(std::move(exact), first);
    } else {
        return {};
    }
}

} // namespace detail

/// Entry (i, j) counts the pairs of a clique of `g` of dimension i and one of `h` of dimension j that share a
/// vertex. Vertices with equal keys, or else equal indices, are the same vertex.
template <class Integer = boost::multiprecision::cpp_int, class First, class Second, class FirstKeyMap,
          class SecondKeyMap, class = detail::unless_communicator<First>>
matrix<Integer> f_matrix(const First& g, const Second& h, FirstKeyMap g_key, SecondKeyMap h_key,
                         const clique_options& options = {}) {
    return detail::intersections_from<Integer>(1, g, h, g_key, h_key, options);
}

/// f_matrix(g, h), or f_matrix(g, index) for the graph with itself.
template <class Integer = boost::multiprecision::cpp_int, class Graph, class GraphOrIndexMap,
          class = detail::unless_communicator<Graph>>
matrix<Integer> f_matrix(const Graph& g, const GraphOrIndexMap& other, const clique_options& options = {}) {
    using namespace detail;
    if constexpr (!is_index_argument<GraphOrIndexMap>) {
        return boost_ext::f_matrix<Integer>(g, other, default_index{}, default_index{}, options);
    } else if constexpr (check_graph<Graph, std::decay_t<const GraphOrIndexMap>>() &&
                         check_integer<Integer>()) {
        scheduler run(options);
        table exact = detail::star_value(
            run, matrix_algebra{}, detail::one_side(detail::later_neighbours(g, other, run.progress())));
        run.progress().finish();
        return detail::to_matrix<Integer>(std::move(exact), 1);
    } else {
        return {};
    }
}

template <class Integer = boost::multiprecision::cpp_int, class Graph>
matrix<Integer> f_matrix(const Graph& g, const clique_options& options = {}) {
    return boost_ext::f_matrix<Integer>(g, detail::default_index{}, options);
}

/// The same counts as a polynomial: entry (i, j) of the matrix is the coefficient of t^(i + 1) s^(j + 1).
template <class Integer = boost::multiprecision::cpp_int, class First, class Second, class FirstKeyMap,
          class SecondKeyMap>
bivariate_polynomial<Integer> f_intersection_function(const First& g, const Second& h, FirstKeyMap g_key,
                                                      SecondKeyMap h_key,
                                                      const clique_options& options = {}) {
    return bivariate_polynomial<Integer>(detail::intersections_from<Integer>(0, g, h, g_key, h_key, options));
}

template <class Integer = boost::multiprecision::cpp_int, class First, class Second>
bivariate_polynomial<Integer> f_intersection_function(const First& g, const Second& h,
                                                      const clique_options& options = {}) {
    return boost_ext::f_intersection_function<Integer>(g, h, detail::default_index{}, detail::default_index{},
                                                       options);
}

} // namespace boost_ext

#endif
