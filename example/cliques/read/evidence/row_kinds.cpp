// Is each row an edge? Not in a table of all pairs, an adjacency list, or a list that runs across.
#include "evidence.hpp"

namespace cliques::reading {
namespace {

bool is_one_or_zero(std::string_view field, double wanted) {
    return to_double(field) == wanted || lower(field) == (wanted == 0 ? "false" : "true");
}

void weigh_all_pairs(source& in, const settings& how, const table& layout, const input_graph& graph,
                     overlap ends) {
    const std::size_t rows = graph.edges.size();
    const std::size_t pairs = ends.shared == 0 ? ends.first * ends.second : ends.all() * (ends.all() - 1) / 2;
    if (rows < 6 || rows < pairs || layout.width() < 3 || std::min(ends.first, ends.second) < 2 ||
        how.weighted || layout.declared.konect) {
        return;
    }
    input_graph simple = graph;
    simplify(simple, false);
    if (simple.edges.size() != pairs) {
        return;
    }
    for (std::size_t c = 0; c < std::min<std::size_t>(layout.width(), 16); ++c) {
        if (c == layout.columns[0] || c == layout.columns[1]) {
            continue;
        }
        std::size_t listed = 0;
        std::size_t zeros = 0;
        std::size_t ones = 0;
        for_each_edge_row(in, how, layout,
                          [&](const row_reader& row, std::string_view u, std::string_view v) {
                              const std::string_view cell = c < row.fields().size() ? row.fields()[c] : "";
                              listed += u != v ? 1U : 0U;
                              zeros += u != v && is_one_or_zero(cell, 0) ? 1U : 0U;
                              ones += u != v && is_one_or_zero(cell, 1) ? 1U : 0U;
                          });
        const std::string table_of_pairs = "the table lists every pair, and column " + std::to_string(c + 1);
        if (zeros != 0 && ones != 0 && zeros + ones == listed && how.columns.empty()) {
            in.fail(0, table_of_pairs + " has only zeros and ones; " +
                           (is_number(layout.first_row()[c])
                                ? "give --weight " + std::to_string(c + 1) +
                                      " --descending --threshold 1 to keep the pairs marked 1"
                                : "remove the rows that are false") +
                           ", or give " + columns_flag(layout.columns) + " to keep all");
        }
        if (zeros > 1 && zeros < listed) {
            in.warn(0, table_of_pairs +
                           " has zeros, yet each pair was read as an edge; --threshold keeps only some");
            return;
        }
    }
}

/// Where only some rows have a third number, it is a weight, or else a second neighbour.
void weigh_third_fields(source& in, const settings& how, const table& layout, const table_reading& read,
                        overlap ends) {
    if (read.uneven_line == 0) {
        return;
    }
    const auto numbers = ends.first == read.graph.edges.size() ? vertex_numbers(read.graph) : std::nullopt;
    bool neighbours = numbers.has_value();
    if (numbers) {
        for_each_edge_row(in, how, layout, [&](const row_reader& row, std::string_view, std::string_view v) {
            const auto third = row.fields().size() > 2 ? to_count(row.fields()[2]) : std::nullopt;
            neighbours =
                neighbours && (row.fields().size() < 3 || (third > to_count(v) && third <= numbers->back()));
        });
    }
    if (neighbours) {
        in.fail(read.uneven_line,
                "only some rows have a third number; give --format adjlist if it is a neighbour, or " +
                    columns_flag(layout.columns) + " if it is a weight");
    }
    in.warn(read.uneven_line,
            "only some rows have a third field; it was taken for a weight, not a neighbour");
}

/// PyTorch Geometric's edge_index has all the sources in one row, and all the targets in another.
void refuse_edges_in_columns(const source& in, const table& layout) {
    const auto& rows = layout.sample.rows;
    if (rows.size() != layout.skipped_rows + 2 || layout.width() < 4 ||
        layout.chosen_by == table::basis::settled) {
        return;
    }
    const field_list& first = layout.first_row().fields;
    const field_list& second = rows.back().fields;
    const auto small = [&](const std::string& field) {
        return to_double(field) >= 0 && to_double(field) <= 2 * static_cast<double>(first.size());
    };
    const bool ids =
        std::all_of(first.begin(), first.end(), small) && std::all_of(second.begin(), second.end(), small);
    if (ids &&
        (first.size() > 4 || std::is_permutation(first.begin(), first.end(), second.begin(), second.end()))) {
        in.fail(0, "two long rows may be the sources and the targets of " + counted(first.size(), "edge") +
                       "; if so, transpose the file, and if each row is an edge, give " +
                       columns_flag(layout.columns));
    }
}

/// Gephi exports the nodes and the edges of a graph as two tables.
void refuse_node_table(const source& in, const table& layout) {
    if (layout.has_rows() && layout.columns == column_pair{0, 1}) {
        const sampled_row& first = layout.sample.rows[0];
        if (lower(first[0]) == "id" && lower(first[1]) == "label") {
            in.fail(first.line,
                    "the columns Id and Label head a table of nodes; give the table of edges instead");
        }
    }
}

} // namespace

void weigh_rows(source& in, const settings& how, const table& layout, const table_reading& read,
                overlap ends) {
    if (!how.trusts_rows()) {
        refuse_edges_in_columns(in, layout);
        refuse_node_table(in, layout);
    }
    weigh_third_fields(in, how, layout, read, ends);
    weigh_all_pairs(in, how, layout, read.graph, ends);
    if (ends.shared == 0 && !read.graph.edges.empty() && !layout.declared.bipartite) {
        in.warn(0, "columns " + std::to_string(layout.columns[0] + 1) + " and " +
                       std::to_string(layout.columns[1] + 1) +
                       " share no name, so the graph is bipartite and has no triangle" +
                       (layout.width() > 2 && how.columns.empty()
                            ? "; if the vertices are in other columns, give --columns"
                            : ""));
    }
}

} // namespace cliques::reading
