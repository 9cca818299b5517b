// What the words of a header mean.
#ifndef CLIQUES_READ_TABLE_HEADINGS_HPP
#define CLIQUES_READ_TABLE_HEADINGS_HPP

#include "rows.hpp"

#include <array>

namespace cliques::reading {

using column_pair = std::array<std::size_t, 2>;

struct paired_headings {
    column_pair columns;
    bool explicit_names; ///< As Source and Target, or node1 and node2: they can only be the ends of an edge.
    bool vertex_names =
        false; ///< As Symbol A and Symbol B, unlike start and end: they name vertices of some kind.
};

/// The two headings that differ as the ends of an edge do: X A and X B, x1 and x2, subject and object.
std::optional<paired_headings> endpoint_columns(const field_list& fields);

/// The word in a heading, such as "gene" or "user", that names a kind of vertex. Empty if there is none.
std::string_view role_in(std::string_view heading);

/// Whether a heading, such as "weight" or "time", describes an edge and not one of its ends.
bool is_attribute_heading(std::string_view heading);

} // namespace cliques::reading

#endif
