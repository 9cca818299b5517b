// A table of numbers as a square matrix, whichever part of that the file lists.
#ifndef CLIQUES_READ_MATRIX_SQUARE_HPP
#define CLIQUES_READ_MATRIX_SQUARE_HPP

#include "numbers.hpp"

namespace cliques::reading {

class square_matrix {
public:
    /// Settles whether a triangle has its diagonal, and whether half of a full table is empty.
    square_matrix(source& in, const settings& how, const number_table& table);

    /// Whether both an entry and its mirror image count.
    bool is_full() const { return half_ == matrix_shape::full; }

    /// Whether no entry of a pair u < v lies before the place that the pair has in a list of all, row by row.
    bool is_in_order() const {
        return half_ != matrix_shape::lower && (is_full() || !numbers.by_columns) &&
               numbers.column_order.empty();
    }

    /// The place of an entry off the diagonal, or of its mirror image if only that counts.
    BOOST_FORCEINLINE std::size_t index(std::size_t row, std::size_t column) const {
        const auto [low, high] = std::minmax(row, column);
        return is_full()                      ? numbers.index(row, column)
               : half_ == matrix_shape::lower ? numbers.index(high - shift_, low)
                                              : numbers.index(low, high - shift_);
    }
    BOOST_FORCEINLINE double operator()(std::size_t row, std::size_t column) const {
        return numbers.values[index(row, column)];
    }

    /// Calls visit(row, column, value) for each entry off the diagonal that counts, row by row.
    template <class Visit>
    void for_each(Visit visit) const {
        for (std::size_t r = 0; r < size; ++r) {
            for (std::size_t c = half_ == matrix_shape::upper ? r : 0;
                 c < (half_ == matrix_shape::lower ? r : size); ++c) {
                if (c != r) {
                    visit(r, c, (*this)(r, c));
                }
            }
        }
    }

    /// Whether the matrix has a diagonal that is all this value, as far as the file shows.
    bool diagonal_is(double value) const;

    const number_table& numbers;
    std::size_t size;
    std::vector<double> diagonal; ///< Empty if there is none.

private:
    void find_empty_half(source& in);
    bool finds_diagonal(source& in, const settings& how) const;

    matrix_shape half_;
    std::size_t shift_ = 0; ///< 1 for a triangle without its diagonal.
};

/// Of the entries off the diagonal that count.
struct entry_census {
    std::size_t all = 0;
    std::size_t zeros = 0;
    std::size_t ones = 0;
    std::size_t gaps = 0; ///< Blank or missing.
    std::size_t infinite = 0;
    bool negative = false;
    bool fractional = false;
    bool beyond_one = false;

    bool binary() const { return zeros + ones + gaps + infinite == all; }
};

/// Whether the zeros of a weighted matrix are edges, by the evidence of its entries. Warns in case of doubt.
bool zeros_are_weights(source& in, const settings& how, const square_matrix& m, const entry_census& entries);

} // namespace cliques::reading

#endif
