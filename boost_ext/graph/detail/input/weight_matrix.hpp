#ifndef BOOST_EXT_GRAPH_DETAIL_INPUT_WEIGHT_MATRIX_HPP
#define BOOST_EXT_GRAPH_DETAIL_INPUT_WEIGHT_MATRIX_HPP

// Checks a caller's matrix of weights, and presents it as a point_set. Rows of doubles or floats are used where they lie.

#include <boost_ext/graph/detail/base/monitor.hpp>
#include <boost_ext/graph/detail/input/points.hpp>

namespace boost_ext::detail {

template <class Matrix>
using row_t = decltype(*(std::begin(std::declval<const Matrix&>()) + 1));
template <class Matrix>
using entry_t = decltype(static_cast<double>(*std::begin(std::declval<row_t<Matrix>&>())));
template <class Row>
using data_t = decltype(std::data(std::declval<Row&>()));

// Returns whether the entries of a row are an array of floats or doubles. A row that is made anew on each access could
// own its entries, and so be gone before they are read.
template <class Row>
constexpr bool is_read_in_place() {
    using entry = std::decay_t<decltype(*std::begin(std::declval<Row&>()))>;
    const bool lasts = std::is_lvalue_reference_v<Row>;
    const bool is_array =
        std::is_pointer_v<decltype(std::begin(std::declval<Row&>()))> || detected<data_t, Row>;
    return lasts && is_array && (std::is_same_v<entry, double> || std::is_same_v<entry, float>);
}

class weight_matrix {
public:
    template <class Matrix>
    weight_matrix(const Matrix& matrix, bool descending, monitor& progress) {
        using difference = typename std::iterator_traits<decltype(std::begin(matrix))>::difference_type;
        set.size = static_cast<std::size_t>(std::end(matrix) - std::begin(matrix));
        check_vertex_count(set.size);
        set.matrix.sign = descending ? -1 : 1;
        for (std::size_t u = 0; u < set.size; ++u) {
            progress.tick(set.size);
            add_row<row_t<Matrix>>(u, *(std::begin(matrix) + static_cast<difference>(u)));
        }
    }

    point_set set; // It refers to the caller's matrix or to this object, which must outlive it.

private:
    template <class Row>
    void add_row(std::size_t u, const std::remove_reference_t<Row>& row) {
        const auto length = static_cast<std::size_t>(std::distance(std::begin(row), std::end(row)));
        const std::size_t above = set.size - u - 1;
        if (length != set.size && length != above) {
            BOOST_THROW_EXCEPTION(std::invalid_argument("row " + std::to_string(u) + " of the matrix has " +
                                                        std::to_string(length) + " entries, but needs " +
                                                        std::to_string(set.size) + ", or the " +
                                                        std::to_string(above) + " above the diagonal"));
        }
        const auto first = std::next(std::begin(row), static_cast<std::ptrdiff_t>(length - above));
        using entry = std::decay_t<decltype(*first)>;
        std::size_t v = u + 1;
        for (auto next = first; next != std::end(row); ++next, ++v) {
            const auto weight = static_cast<double>(*next);
            constexpr double exact_integers = 0x1p53;
            if (detail::is_nan(weight) || (std::is_integral_v<entry> && std::abs(weight) >= exact_integers)) {
                BOOST_THROW_EXCEPTION(
                    std::invalid_argument("entry (" + std::to_string(u) + ", " + std::to_string(v) +
                                          ") of the matrix is NaN, or an integer of more than 53 bits"));
            }
        }
        if constexpr (is_read_in_place<Row>()) {
            set.matrix.is_single = std::is_same_v<entry, float>;
            set.matrix.rows.push_back(above != 0 ? &*first : nullptr);
        } else {
            std::vector<double>& copy = copies_.emplace_back(above);
            std::transform(first, std::end(row), copy.begin(),
                           [](const auto& x) { return static_cast<double>(x); });
            set.matrix.rows.push_back(copy.data());
        }
    }

    std::vector<std::vector<double>> copies_;
};

} // namespace boost_ext::detail

#endif
