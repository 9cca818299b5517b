// The evidence about a table. An edge list is read one way, the result is weighed here, and the reading goes
// on only if the evidence supports it: each function confirms it, corrects the layout, or stops with the flag
// that settles the matter.
#ifndef CLIQUES_READ_EVIDENCE_EVIDENCE_HPP
#define CLIQUES_READ_EVIDENCE_EVIDENCE_HPP

#include "../table/table.hpp"

namespace cliques::reading {

struct paired_headings {
    column_pair columns;
    bool explicit_names; ///< As Source and Target, or node1 and node2: they can only be the ends of an edge.
    bool vertex_names;   ///< As Symbol A and Symbol B, unlike start and end: they name vertices of some kind.
};

/// The two headings that differ as the ends of an edge do: X A and X B, x1 and x2, subject and object.
std::optional<paired_headings> endpoint_columns(const field_list& fields);

inline std::optional<column_pair> explicit_columns(const field_list& fields) {
    const auto ends = endpoint_columns(fields);
    return ends && ends->explicit_names ? std::optional(ends->columns) : std::nullopt;
}

/// Whether the fields from `from` on are the numbers from 0 or from 1, as pandas heads columns.
bool counts_up(const field_list& fields, std::size_t from);

/// The word in a heading, such as "gene" or "user", that names a kind of vertex. Empty if there is none.
std::string_view role_in(std::string_view heading);

/// Whether a heading, such as "weight" or "time", describes an edge and not one of its ends.
bool is_attribute_heading(std::string_view heading);

/// Finds the header, and the columns that it or the options point to. It needs only the sample.
void find_header(table& t);

/// Whether lines that were skipped as comments are rows whose first name starts with # or %.
bool comments_are_rows(table& t);

/// The number of vertices, if the first rows give the size of the graph. Then they are no longer edges.
std::optional<std::size_t> size_in_first_rows(table& t);

/// Reads other columns if those are the vertices.
void weigh_columns(table& t);

/// Stops at names that betray a misreading, and merges the spellings of one number.
void weigh_names(table& t);

/// Stops at rows that are not edges: all pairs with a mark for each, the lines of an adjacency list, a table
/// of nodes, or two rows with an edge in each column.
void weigh_rows(table& t);

} // namespace cliques::reading

#endif
