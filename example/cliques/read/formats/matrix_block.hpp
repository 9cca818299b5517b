// Finds an adjacency matrix among the rows of a table.
#ifndef CLIQUES_READ_FORMATS_MATRIX_BLOCK_HPP
#define CLIQUES_READ_FORMATS_MATRIX_BLOCK_HPP

#include "../table/rows.hpp"

namespace cliques::reading {

/// Where the entries are.
struct matrix_block {
    std::size_t top = 0;
    std::size_t left = 0; ///< 1 if the first column has labels.
    std::size_t width = 0;
    bool has_headings = false; ///< In row top - 1.
    bool evident = true;       ///< No other table of numbers would look so.
};

/// Also finds a matrix that is not square, so that it is not taken for an edge list.
std::optional<matrix_block> find_matrix(const source& in, const row_sample& sample);

} // namespace cliques::reading

#endif
