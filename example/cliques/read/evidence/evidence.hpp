// The evidence about a table. An edge list is read one way, the result is weighed here, and the reading goes
// on only if the evidence supports it: each function confirms it, corrects the layout, or stops with the flag
// that settles the matter.
#ifndef CLIQUES_READ_EVIDENCE_EVIDENCE_HPP
#define CLIQUES_READ_EVIDENCE_EVIDENCE_HPP

#include "../table/table.hpp"

namespace cliques::reading {

/// How many names two columns have, and how many of them both have.
struct overlap {
    std::size_t first = 0;
    std::size_t second = 0;
    std::size_t shared = 0;

    std::size_t all() const { return first + second - shared; }
    double ratio() const {
        return shared == 0 ? 0 : static_cast<double>(shared) / static_cast<double>(all());
    }
};

/// Of the first and the second ends of the edges.
overlap overlap_of(const input_graph& graph);

/// Whether lines that were skipped as comments are rows whose first name starts with # or %.
bool comments_are_rows(source& in, const settings& how, const table& layout, const table_reading& read);

/// Returns other columns if those are the vertices.
std::optional<column_pair> better_columns(const source& in, const table& layout, const input_graph& graph,
                                          overlap ends);

/// The number of vertices, if the first rows give the size of the graph. Then `layout` skips them, and
/// `reread` has been called.
std::optional<std::size_t> size_in_first_rows(source& in, const settings& how, table& layout,
                                              const table_reading& read, const std::function<void()>& reread);

/// Stops at names that betray a misreading, and merges the spellings of one number.
void weigh_names(source& in, const settings& how, const table& layout, input_graph& graph, overlap ends);

/// Stops at rows that are not edges: all pairs with a mark for each, the lines of an adjacency list, or two
/// rows with an edge in each column.
void weigh_rows(source& in, const settings& how, const table& layout, const table_reading& read,
                overlap ends);

/// "--columns 2,3".
std::string columns_flag(column_pair columns);

} // namespace cliques::reading

#endif
