// An edge list as a table: where its data begins, which columns hold the vertices, and how to read them.
#ifndef CLIQUES_READ_TABLE_TABLE_HPP
#define CLIQUES_READ_TABLE_TABLE_HPP

#include "../builder.hpp"
#include "declarations.hpp"
#include "headings.hpp"
#include "rows.hpp"

namespace cliques::reading {

struct table {
    /// Why these columns. Unless they are settled, the values have a say.
    enum class basis { settled, paired_headings, position, last_resort };

    row_sample sample;
    declarations declared;
    std::size_t skipped_rows = 0; ///< Titles, sizes and the header.
    std::size_t count_rows = 0;   ///< Lone numbers at the top, which may be the size.
    std::size_t header_line = 0;  ///< 0 if no row is a header.
    field_list headings{};        ///< From the header, or from a comment just above the data.
    column_pair columns{0, 1};    ///< Twice the same if each cell has a whole edge, as "a (pp) b".
    basis chosen_by = basis::position;
    std::vector<std::string> warnings{};

    const sampled_row& first_row() const { return sample.rows[skipped_rows]; }
    bool has_rows() const { return skipped_rows < sample.rows.size(); }
    std::size_t width() const {
        return std::max(headings.size(), has_rows() ? first_row().fields.size() : 0);
    }
};

/// Finds the header, and the columns that it or the options point to.
table detect_table(const source& in, const settings& how, row_sample sample);

/// The two ends in a cell such as "a (pp) b", which is how Cytoscape names an edge.
std::optional<std::array<std::string_view, 2>> joined_ends(std::string_view cell);

bool is_missing_value(std::string_view field);

/// Under --missing skip, an end that is missing is empty.
using edge_row_visitor = std::function<void(const row_reader&, std::string_view u, std::string_view v)>;

struct row_findings {
    std::vector<comment_line> comments;
    std::size_t uneven_line = 0; ///< Where a third field first comes or goes.
};

row_findings for_each_edge_row(const source& in, const settings& how, const table& layout,
                               const edge_row_visitor& visit);

/// One reading of a table: an edge for each row, from its first column to its second.
struct table_reading : row_findings {
    input_graph graph;
    bool plain = false; ///< Every name is a plain number.
};

table_reading read_edge_rows(source& in, const settings& how, const table& layout);

/// The fast way through rows of plain numbers. Returns nothing if a row needs more care, or is wrong.
std::optional<input_graph> read_plain_rows(const source& in, const table& layout);

weight_choice dictionary_weight(const settings& how, std::string_view dictionary);

/// Moves the edges of `read`, with the weights of their rows, to the builder.
void add_weighted_edges(graph_builder& out, const table& layout, const edge_vector& read);

} // namespace cliques::reading

#endif
