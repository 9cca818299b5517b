// Decides where the data of an edge list begins, and which two columns hold the vertices.
#ifndef CLIQUES_READ_LAYOUT_HPP
#define CLIQUES_READ_LAYOUT_HPP

#include "formats.hpp"
#include "table.hpp"

#include <array>

namespace cliques::reading {

using column_pair = std::array<std::size_t, 2>;

struct layout {
    std::size_t skipped_rows = 0;    ///< Titles and the header.
    std::vector<std::string> header; ///< Empty if there is none.
    column_pair columns{0, 1};
};

/// `last_comment` is the comment just above the first row, where some programs put the header.
layout detect_layout(source& in, const std::vector<sampled_row>& rows,
                     const std::vector<std::string>& last_comment, const settings& how);

} // namespace cliques::reading

#endif
