// A table that is read as an edge list: its rows, and the columns that hold its vertices.
#ifndef CLIQUES_READ_EDGES_EDGE_TABLE_HPP
#define CLIQUES_READ_EDGES_EDGE_TABLE_HPP

#include "../table/profile.hpp"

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
overlap overlap_of(const input_graph& graph, const read_options& options = {});

struct table : profile {
    /// Why these columns. Unless they are settled, the values have a say.
    enum class basis { settled, paired_headings, position, last_resort };

    const source& in;
    const settings& how;
    column_pair ends_at{0, 1}; ///< Twice the same if each cell has a whole edge, as "a (pp) b".
    basis chosen_by = basis::position;
    std::vector<std::string> warnings{};

    // What read() finds.
    input_graph graph{}; ///< An edge for each row, from its first column to its second.
    overlap ends{};
    bool plain = false; ///< Every name is a plain number.
    std::vector<comment_line> comments{};
    std::size_t uneven_line = 0; ///< Where a third field first comes or goes.

    std::vector<std::size_t> lone_lines{}; ///< The lines that name only one vertex.

    /// Reads all rows by the present layout.
    void read();

    template <class... Parts>
    void warn(std::size_t line, const Parts&... text) {
        warnings.push_back(message(in.at(line), text...));
    }
};

/// Steps through the rows below the header.
class edge_rows : public row_reader {
public:
    explicit edge_rows(const table& layout) : row_reader(layout.in, layout.style, layout.top), t_(layout) {}

    /// The second end of a lone vertex is empty. Under --missing skip, so is any end that is missing.
    bool next_row();
    /// Leaves out the rows that lack an end.
    bool next_edge();

    std::string_view u;
    std::string_view v;

private:
    const table& t_;
};

/// The fast way through rows of plain numbers. Returns nothing if a row needs more care, or is wrong.
std::optional<input_graph> read_plain_rows(const table& layout);

/// The two ends in a cell such as "a (pp) b", which is how Cytoscape names an edge.
std::optional<std::array<std::string_view, 2>> joined_ends(std::string_view cell);

/// The weight in a dictionary of NetworkX.
weight_choice dictionary_weight(const settings& how, std::string_view dictionary);

/// "2 and 3".
inline std::string positions(column_pair columns, const char* between = " and ") {
    return std::to_string(columns[0] + 1) + between + std::to_string(columns[1] + 1);
}

inline std::string columns_flag(column_pair columns) {
    return "--columns " + positions(columns, ",");
}

// The profile has only the first rows. These checks have them all. Each confirms the reading,
// corrects the layout, or stops with the flag that settles the matter.

/// Whether lines that were skipped as comments are rows whose first name starts with # or %.
bool comments_are_rows(table& t);

/// The number of vertices, if the first rows give the size of the graph. Then they are no longer edges.
std::optional<std::size_t> size_in_first_rows(table& t);

/// Takes the columns that the options or the headings point to.
void choose_columns(table& t);

/// Reads other columns if those are the vertices.
void weigh_columns(table& t);

/// Stops at names that betray a misreading, and merges the spellings of one number.
void weigh_names(table& t);

/// Stops at rows that are not edges: all pairs with a mark for each, the lines of an adjacency list, a table
/// of nodes, or two rows with an edge in each column.
void weigh_rows(table& t);

} // namespace cliques::reading

#endif
