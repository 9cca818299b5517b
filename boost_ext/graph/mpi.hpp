#ifndef BOOST_EXT_GRAPH_MPI_HPP
#define BOOST_EXT_GRAPH_MPI_HPP

// The same sums across MPI ranks. Every rank of the communicator makes the same call and gets the same
// result, or every rank gets an exception. Only the graph of rank 0 is read; the others may pass an empty
// one.

#include <boost_ext/graph/clique_f_function.hpp>
#include <boost_ext/graph/detail/mpi/mpi_scheduler.hpp>
#include <boost_ext/graph/f_matrix.hpp>
#include <boost_ext/graph/wu_characteristic.hpp>

#include <boost/mpi/communicator.hpp>

namespace boost_ext {

namespace detail {

template <class Graph, class IndexMap>
auto snapshot_of(const Graph& g, IndexMap index) {
    static_assert(check_graph<Graph, IndexMap>());
    return [&g, index](monitor& progress) {
        return detail::one_side(detail::later_neighbours(g, index, progress));
    };
}

template <class First, class Second, class FirstKeyMap, class SecondKeyMap>
auto snapshot_of(const First& g, const Second& h, FirstKeyMap g_key, SecondKeyMap h_key) {
    static_assert(check_graph<First, FirstKeyMap>() && check_graph<Second, SecondKeyMap>());
    return [&g, &h, g_key, h_key](monitor& progress) {
        return pair_snapshot(g, h, g_key, h_key, progress).sides;
    };
}

template <class Integer, class TakeSnapshot>
Integer collective_wu(const boost::mpi::communicator& ranks, unsigned order, const clique_options& options,
                      TakeSnapshot take_snapshot) {
    static_assert(check_integer<Integer>());
    return detail::collectively(ranks, options, take_snapshot,
                                [&](collective& group, scheduler& run, const graph_sides& sides) {
                                    group.require_same(order, "the order");
                                    check_wu_arguments(order, options);
                                    return detail::wu_value<Integer>(run, order, sides);
                                });
}

template <class Integer, class TakeSnapshot>
matrix<Integer> collective_matrix(const boost::mpi::communicator& ranks, const clique_options& options,
                                  TakeSnapshot take_snapshot) {
    static_assert(check_integer<Integer>());
    return detail::collectively(
        ranks, options, take_snapshot, [](collective& /*group*/, scheduler& run, const graph_sides& sides) {
            return detail::to_matrix<Integer>(detail::star_value(run, matrix_algebra{}, sides), 1);
        });
}

} // namespace detail

template <class Integer = boost::multiprecision::cpp_int, class Graph, class IndexMap>
polynomial<Integer> clique_f_function(const boost::mpi::communicator& ranks, const Graph& g, IndexMap index,
                                      const clique_options& options = {}) {
    using namespace detail;
    return detail::collectively(ranks, options, detail::snapshot_of(g, index),
                                [](collective& /*group*/, scheduler& run, const graph_sides& sides) {
                                    return detail::to_value<polynomial<Integer>>(
                                        detail::graph_value<f_algebra>(run, sides[0].later));
                                });
}

template <class Integer = boost::multiprecision::cpp_int, class Graph>
polynomial<Integer> clique_f_function(const boost::mpi::communicator& ranks, const Graph& g,
                                      const clique_options& options = {}) {
    return boost_ext::clique_f_function<Integer>(ranks, g, detail::default_index{}, options);
}

template <class Integer = boost::multiprecision::cpp_int, class Graph, class IndexMap>
Integer higher_characteristic(const boost::mpi::communicator& ranks, const Graph& g, unsigned order,
                              IndexMap index, const clique_options& options = {}) {
    return detail::collective_wu<Integer>(ranks, order, options, detail::snapshot_of(g, index));
}

template <class Integer = boost::multiprecision::cpp_int, class Graph>
Integer higher_characteristic(const boost::mpi::communicator& ranks, const Graph& g, unsigned order,
                              const clique_options& options = {}) {
    return boost_ext::higher_characteristic<Integer>(ranks, g, order, detail::default_index{}, options);
}

template <class Integer = boost::multiprecision::cpp_int, class Graph, class IndexMap>
Integer euler_characteristic(const boost::mpi::communicator& ranks, const Graph& g, IndexMap index,
                             const clique_options& options = {}) {
    return boost_ext::higher_characteristic<Integer>(ranks, g, 1U, index, options);
}

template <class Integer = boost::multiprecision::cpp_int, class Graph>
Integer euler_characteristic(const boost::mpi::communicator& ranks, const Graph& g,
                             const clique_options& options = {}) {
    return boost_ext::euler_characteristic<Integer>(ranks, g, detail::default_index{}, options);
}

template <class Integer = boost::multiprecision::cpp_int, class Graph, class IndexMap>
Integer wu_characteristic(const boost::mpi::communicator& ranks, const Graph& g, IndexMap index,
                          const clique_options& options = {}) {
    return boost_ext::higher_characteristic<Integer>(ranks, g, 2U, index, options);
}

template <class Integer = boost::multiprecision::cpp_int, class Graph>
Integer wu_characteristic(const boost::mpi::communicator& ranks, const Graph& g,
                          const clique_options& options = {}) {
    return boost_ext::wu_characteristic<Integer>(ranks, g, detail::default_index{}, options);
}

template <class Integer = boost::multiprecision::cpp_int, class First, class Second, class FirstKeyMap,
          class SecondKeyMap>
Integer wu_intersection_number(const boost::mpi::communicator& ranks, const First& g, const Second& h,
                               FirstKeyMap g_key, SecondKeyMap h_key, const clique_options& options = {}) {
    return detail::collective_wu<Integer>(ranks, 2, options, detail::snapshot_of(g, h, g_key, h_key));
}

template <class Integer = boost::multiprecision::cpp_int, class First, class Second>
Integer wu_intersection_number(const boost::mpi::communicator& ranks, const First& g, const Second& h,
                               const clique_options& options = {}) {
    return boost_ext::wu_intersection_number<Integer>(ranks, g, h, detail::default_index{},
                                                      detail::default_index{}, options);
}

template <class Integer = boost::multiprecision::cpp_int, class First, class Second, class FirstKeyMap,
          class SecondKeyMap>
matrix<Integer> f_matrix(const boost::mpi::communicator& ranks, const First& g, const Second& h,
                         FirstKeyMap g_key, SecondKeyMap h_key, const clique_options& options = {}) {
    return detail::collective_matrix<Integer>(ranks, options, detail::snapshot_of(g, h, g_key, h_key));
}

/// f_matrix(ranks, g, h), or f_matrix(ranks, g, index) for the graph with itself.
template <class Integer = boost::multiprecision::cpp_int, class Graph, class GraphOrIndexMap>
matrix<Integer> f_matrix(const boost::mpi::communicator& ranks, const Graph& g, const GraphOrIndexMap& other,
                         const clique_options& options = {}) {
    using namespace detail;
    if constexpr (is_index_argument<GraphOrIndexMap>) {
        return detail::collective_matrix<Integer>(ranks, options, detail::snapshot_of(g, other));
    } else {
        return detail::collective_matrix<Integer>(
            ranks, options, detail::snapshot_of(g, other, default_index{}, default_index{}));
    }
}

template <class Integer = boost::multiprecision::cpp_int, class Graph>
matrix<Integer> f_matrix(const boost::mpi::communicator& ranks, const Graph& g,
                         const clique_options& options = {}) {
    return detail::collective_matrix<Integer>(ranks, options,
                                              detail::snapshot_of(g, detail::default_index{}));
}

} // namespace boost_ext

#endif
