// Turns the entries of a square matrix into edges, whichever format spells them.
#ifndef CLIQUES_READ_FORMATS_SQUARE_MATRIX_HPP
#define CLIQUES_READ_FORMATS_SQUARE_MATRIX_HPP

#include "../builder.hpp"

namespace cliques::reading {

/// Without weights, each entry that is not zero or blank is an edge. With them every entry is one, and must
/// equal its mirror image.
class square_matrix {
public:
    /// If `triangular`, no entry has a mirror image.
    square_matrix(graph_builder& out, std::size_t size, bool triangular)
        : out_(out), size_(size), triangular_(triangular) {}

    /// Rows and columns count from 0.
    void add(std::size_t row, std::size_t column, std::string_view text, std::size_t line);
    void finish();

private:
    void compare_halves();

    graph_builder& out_;
    std::size_t size_;
    bool triangular_;
    bool binary_ = true;
    std::size_t nonzero_ = 0;
    std::vector<std::size_t> lines_; ///< Of each weighted entry.
};

} // namespace cliques::reading

#endif
