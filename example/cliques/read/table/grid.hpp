// A grid is a matrix that is written as the rows of a table: a square or a triangle, with or without labels above and
// to the left. grid_layout.cpp finds it, and grid.cpp reads it. A triangle may also be one run of numbers.
#ifndef CLIQUES_READ_TABLE_GRID_HPP
#define CLIQUES_READ_TABLE_GRID_HPP

#include "../matrix/numbers.hpp"

namespace cliques::reading {

/// A place where the entries may be.
struct grid_layout {
    std::size_t top;
    std::size_t left; ///< 1 if the first column has labels.
    field_list above; ///< The row above the entries.
    matrix_shape form = matrix_shape::full;
    std::size_t width = 0; ///< How many entries the first row has.
    fit score = fit::none;

    bool heads_a_column(std::string_view label) const {
        return !label.empty() && std::count(above.begin(), above.end(), label) == 1;
    }
};

/// This also finds a matrix that is not square, so that it is not taken for an edge list.
std::optional<grid_layout> find_matrix(const settings& how, const profile& p);

/// A square with one half blank is a triangle too. It stays a square if labels or a blank show where its diagonal is.
std::optional<grid_layout> find_triangle(const settings& how, const profile& p);

/// Returns whether the file has the name that Ripser gives to this triangle.
bool has_triangle_name(const source& in, matrix_shape form);

/// Returns whether the text is one column of numbers, or one line that is too long for an edge, with as many numbers
/// as a triangle has.
bool is_condensed(const source& in, const settings& how);

/// Like Ripser, this needs no line breaks, as the count of the numbers gives the size.
number_table triangle_of_run(source& in, matrix_shape form);

} // namespace cliques::reading

#endif
