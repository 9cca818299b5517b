#ifndef BOOST_EXT_GRAPH_MATRIX_PERSISTENCE_HPP
#define BOOST_EXT_GRAPH_MATRIX_PERSISTENCE_HPP

// The barcode of a full matrix of weights, such as distances or correlations, without a list of all its pairs.

#include <boost_ext/graph/detail/input/weight_matrix.hpp>
#include <boost_ext/graph/detail/output/chains.hpp>
#include <boost_ext/graph/detail/waist/points.hpp>

namespace boost_ext {

struct matrix_options : homology_options {
    matrix_options() = default;
    matrix_options(const clique_options& common) : homology_options(common) {}
    matrix_options(const homology_options& common) : homology_options(common) {}

    /// Ends the sweep after this weight. A bar without a death then only outlasts it.
    std::optional<double> threshold{};
    /// Takes the greatest weights first, as suits correlations.
    bool descending = false;
};

namespace detail {

template <class Matrix, class Code = barcode_with_cycles<double, point_pair, std::size_t>>
Code matrix_barcode(const Matrix& matrix, const matrix_options& options, std::optional<std::size_t> cycles) {
    Code code;
    static_assert(detected<entry_t, Matrix>, "the matrix must be a random-access range of ranges of numbers");
    if constexpr (detected<entry_t, Matrix>) {
        check_cycle_dimension(cycles, options);
        if (options.threshold && detail::is_nan(*options.threshold)) {
            BOOST_THROW_EXCEPTION(std::invalid_argument("the threshold is NaN"));
        }
        call this_call(options);
        weight_matrix weights(matrix, options.descending, this_call.progress());
        const double sign = weights.set.matrix.sign;
        const point_bars found =
            engine::bars_of_points(this_call, std::move(weights.set),
                                   options.threshold ? sign * *options.threshold : HUGE_VAL, options, cycles);
        const point_arrivals pairs{found.pairs, sign};
        code = detail::to_barcode<Code>(found, pairs, cycles, options, found.id, pairs);
        code.descending = options.descending;
        this_call.progress().finish();
    }
    return code;
}

} // namespace detail

/// As edge_persistence of the complete graph in which the edge u < v has the weight matrix[u][v]. Only the entries above
/// the diagonal are read, and a row may consist of just those.
template <class Matrix>
barcode<double, point_pair> matrix_persistence(const Matrix& matrix, const matrix_options& options = {}) {
    return detail::matrix_barcode(matrix, options, std::nullopt);
}

/// The same, with a cycle for each bar of one dimension.
template <class Matrix>
barcode_with_cycles<double, point_pair, std::size_t>
matrix_persistence_cycles(const Matrix& matrix, std::size_t dimension, const matrix_options& options = {}) {
    return detail::matrix_barcode(matrix, options, dimension);
}

} // namespace boost_ext

#endif
