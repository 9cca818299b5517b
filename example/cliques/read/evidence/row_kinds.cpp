// Is each row an edge? Not in a table of all pairs, an adjacency list, or a list that runs across.
#include "evidence.hpp"

namespace cliques::reading {
namespace {

void weigh_all_pairs(table& t) {
    const overlap ends = t.ends;
    const std::size_t pairs = ends.shared == 0 ? ends.first * ends.second : ends.all() * (ends.all() - 1) / 2;
    if (t.graph.edges.size() < std::max<std::size_t>(6, pairs) || t.width() < 3 ||
        std::min(ends.first, ends.second) < 2 || t.how.weighted || t.declared.konect) {
        return;
    }
    input_graph simple = t.graph;
    simplify(simple, false);
    const std::size_t listed = t.graph.edges.size() - simple.loops;
    for (std::size_t c = 0; simple.edges.size() == pairs && c < std::min<std::size_t>(t.width(), 16); ++c) {
        std::size_t zeros = 0;
        std::size_t ones = 0;
        for (edge_rows row(t); c != t.columns[0] && c != t.columns[1] && row.next_edge();) {
            zeros += row.u != row.v && to_entry(row[c]) == 0.0 ? 1U : 0U;
            ones += row.u != row.v && to_entry(row[c]) == 1.0 ? 1U : 0U;
        }
        const std::string finding = "the table lists every pair, and column " + std::to_string(c + 1);
        if (zeros != 0 && ones != 0 && zeros + ones == listed && t.how.columns.empty()) {
            const std::string flags = "give --weight " + std::to_string(c + 1) +
                                      " --descending --threshold 1 to keep the pairs marked 1";
            t.in.fail(0, finding + " has only zeros and ones; " +
                             (is_number(t.first_row()[c]) ? flags : "remove the rows that are false") +
                             ", or give " + columns_flag(t.columns) + " to keep all");
        }
        if (zeros > 1 && zeros < listed) {
            return t.warn(
                0, finding + " has zeros, yet each pair was read as an edge; --threshold keeps only some");
        }
    }
}

/// Where only some rows have a third number, it is a weight, or else a second neighbour.
void weigh_third_fields(table& t) {
    const auto numbers = t.ends.first == t.graph.edges.size() ? vertex_numbers(t.graph) : std::nullopt;
    bool neighbours = numbers.has_value();
    for (edge_rows row(t); neighbours && row.next_edge();) {
        neighbours =
            row[2].empty() || (to_count(row[2]) > to_count(row.v) && to_count(row[2]) <= numbers->back());
    }
    if (neighbours) {
        t.in.fail(t.uneven_line,
                  "only some rows have a third number; give --format adjlist if it is a neighbour, or " +
                      columns_flag(t.columns) + " if it is a weight");
    }
    t.warn(t.uneven_line, "only some rows have a third field; it was taken for a weight, not a neighbour");
}

/// PyTorch Geometric's edge_index has all the sources in one row, and all the targets in another.
bool has_edges_in_columns(const table& t) {
    const field_list& first = t.first_row().fields;
    const field_list& second = t.sample.rows.back().fields;
    const auto small = [&](const std::string& field) {
        return to_double(field) >= 0 && to_double(field) <= 2 * static_cast<double>(first.size());
    };
    return t.sample.rows.size() == t.skipped_rows + 2 && t.width() > 3 &&
           t.chosen_by != table::basis::settled && std::all_of(first.begin(), first.end(), small) &&
           std::all_of(second.begin(), second.end(), small) &&
           (first.size() > 4 ||
            std::is_permutation(first.begin(), first.end(), second.begin(), second.end()));
}

} // namespace

void weigh_rows(table& t) {
    if (!t.how.trusts_rows() && t.has_rows()) {
        if (has_edges_in_columns(t)) {
            t.in.fail(0, "two long rows may be the sources and the targets of " +
                             counted(t.row_width(), "edge") +
                             "; if so, transpose the file, and if each row is an edge, give " +
                             columns_flag(t.columns));
        }
        // Gephi exports the nodes and the edges of a graph as two tables.
        const sampled_row& top = t.sample.rows[0];
        if (t.columns == column_pair{0, 1} && lower(top[0]) == "id" && lower(top[1]) == "label") {
            t.in.fail(top.line,
                      "the columns Id and Label head a table of nodes; give the table of edges instead");
        }
    }
    if (t.uneven_line != 0) {
        weigh_third_fields(t);
    }
    weigh_all_pairs(t);
    if (t.ends.shared == 0 && !t.graph.edges.empty() && !t.declared.bipartite) {
        const bool has_others = t.width() > 2 && t.how.columns.empty();
        t.warn(0, "columns " + positions(t.columns) +
                      " share no name, so the graph is bipartite and has no triangle" +
                      (has_others ? "; if the vertices are in other columns, give --columns" : ""));
    }
}

} // namespace cliques::reading
