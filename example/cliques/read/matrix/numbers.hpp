// Dense tables of numbers. Each format that has one fills a number_table, and add_matrix() alone decides what
// it means.
#ifndef CLIQUES_READ_MATRIX_NUMBERS_HPP
#define CLIQUES_READ_MATRIX_NUMBERS_HPP

#include "../formats.hpp"

#include <boost/config.hpp>

#include <cmath>

namespace cliques::reading {

/// How finely a file prints its numbers, whether to so many decimals or to so many significant digits.
struct precision {
    void see(std::string_view number);
    /// The worth of the last digit of x. It is 0 among whole numbers or single digits, which are exact.
    double unit(double x) const;
    /// Whether two results of one computation may have been rounded apart.
    bool agree(double a, double b) const;

    int digits = 0;
    int decimals = 0;
    double largest = 0; ///< Leaves out the huge numbers that stand for no edge.
};

/// Whether a cell is a number, or stands for a missing one.
bool is_entry(std::string_view text);

enum class matrix_shape { full, lower, upper };

class number_table {
public:
    /// Takes any text. What is no number is NaN among the values.
    void add(std::string_view text, std::size_t line);
    void add(double value) {
        if (std::isnan(value)) {
            return add_text("NaN");
        }
        values.push_back(value == 0 ? 0 : value);
        printed.largest = std::max(printed.largest, std::abs(value) < 1e9 ? std::abs(value) : 0);
    }

    /// Makes the values a triangle, or fails if their count is that of none.
    void fold(const source& in, matrix_shape triangle);

    /// Fails unless the values fill the shape that the file declares.
    void check_count(const source& in) const;

    /// The place among the values. A triangle has only the columns up to its row, or from its row on.
    BOOST_FORCEINLINE std::size_t index(std::size_t row, std::size_t column) const {
        switch (form) {
        case matrix_shape::lower:
            return row * (row + 1) / 2 + column;
        case matrix_shape::upper:
            return row * rows - row * (row + 1) / 2 + column;
        default:
            return by_columns ? column * rows + row
                              : row * columns + (column_order.empty() ? column : column_order[column]);
        }
    }
    /// What stood in the place of a NaN.
    std::string_view text_of(std::size_t index) const;
    /// 0 in a binary file. It takes linear time.
    std::size_t line_of(std::size_t index) const;

    matrix_shape form = matrix_shape::full;
    std::size_t rows = 0;    ///< Of a triangle, the length of its longest row.
    std::size_t columns = 0; ///< Of a full table.
    bool by_columns = false;
    std::vector<std::size_t> column_order; ///< Where each column stands in the file, if it has moved.
    std::optional<bool> has_diagonal;      ///< Of a triangle, if the file says so.
    bool padded = false;                   ///< Blanks fill the triangle up to a square.
    bool distances = false;                ///< The format is one for distances.
    field_list labels;                     ///< Above a triangle, the first may turn out to be only a corner.
    number_vector values;
    precision printed;
    comma_watch commas;

private:
    void add_text(std::string_view text);

    std::vector<std::pair<std::size_t, std::string>> texts_; ///< Where the text of the NaNs changes.
    std::vector<bool> line_ends_;                            ///< True for a line, and false for a value.
    std::size_t line_ = 0;
};

/// The length of the longest row of a triangle of so many numbers, or of the next larger one.
std::size_t triangle_side(std::size_t count);

/// Reads the table as the graph whose matrix it is. The text of the file is used up.
void add_matrix(graph_builder& out, number_table numbers);

} // namespace cliques::reading

#endif
