#ifndef BOOST_EXT_GRAPH_CONNECTION_SIGNATURE_HPP
#define BOOST_EXT_GRAPH_CONNECTION_SIGNATURE_HPP

// The connection matrix has a positive eigenvalue for each simplex of even dimension, and a negative one for each
// of odd dimension, so the difference is chi. Its determinant is 1 or -1, by the number of negative ones.

#include <boost_ext/graph/clique_f_function.hpp>

namespace boost_ext {

/// The numbers of positive and of negative eigenvalues of a symmetric matrix.
template <class Integer>
struct eigenvalue_signs {
    Integer positive;
    Integer negative;
};

/// The signature of the connection matrix, which has no eigenvalue zero. Rejects a size cap.
template <class Integer = boost::multiprecision::cpp_int, class Graph, class IndexMap,
          class = detail::if_maps<IndexMap>>
eigenvalue_signs<Integer> connection_signature(const Graph& g, IndexMap index,
                                               const clique_options& options = {}) {
    using namespace detail;
    if constexpr (check_graph<Graph, IndexMap>() && check_integer<Integer>()) {
        reject_cap(options, "the connection matrix");
        const std::vector<cpp_int> f = boost_ext::clique_f_vector(g, index, options);
        eigenvalue_signs<cpp_int> exact;
        for (std::size_t dimension = 0; dimension < f.size(); ++dimension) {
            (dimension % 2 == 0 ? exact.positive : exact.negative) += f[dimension];
        }
        return {detail::to_integer<Integer>(exact.positive), detail::to_integer<Integer>(exact.negative)};
    } else {
        return {};
    }
}

template <class Integer = boost::multiprecision::cpp_int, class Graph>
eigenvalue_signs<Integer> connection_signature(const Graph& g, const clique_options& options = {}) {
    return boost_ext::connection_signature<Integer>(g, detail::default_index{}, options);
}

/// The determinant of the connection matrix. Rejects a size cap.
template <class Integer = boost::multiprecision::cpp_int, class Graph, class IndexMap,
          class = detail::if_maps<IndexMap>>
Integer connection_determinant(const Graph& g, IndexMap index, const clique_options& options = {}) {
    using namespace detail;
    const cpp_int negative = boost_ext::connection_signature(g, index, options).negative;
    return detail::to_value<Integer>(cpp_int(negative % 2 == 0 ? 1 : -1));
}

template <class Integer = boost::multiprecision::cpp_int, class Graph>
Integer connection_determinant(const Graph& g, const clique_options& options = {}) {
    return boost_ext::connection_determinant<Integer>(g, detail::default_index{}, options);
}

} // namespace boost_ext

#endif
