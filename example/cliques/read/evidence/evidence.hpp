// The evidence about a table. An edge list is read one way, the result is weighed here, and the reading goes
// on only if the evidence supports it: each function confirms it, corrects the layout, or stops with the flag
// that settles the matter.
#ifndef CLIQUES_READ_EVIDENCE_EVIDENCE_HPP
#define CLIQUES_READ_EVIDENCE_EVIDENCE_HPP

#include "../table/table.hpp"

namespace cliques::reading {

/// The columns of names such as Source and Target, which can only head the ends of an edge.
std::optional<column_pair> explicit_columns(const field_list& fields);

/// Whether the fields from `from` on are the numbers from 0 or from 1, as pandas heads columns.
bool counts_up(const field_list& fields, std::size_t from);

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
