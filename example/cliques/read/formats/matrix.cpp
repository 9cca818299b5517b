// Adjacency matrices as tables, with or without labels above and to the left.
#include "../formats.hpp"
#include "../table/table.hpp"
#include "matrix_block.hpp"
#include "square_matrix.hpp"

#include <numeric>

namespace cliques::reading {
namespace {

/// The vertex of each column: that of the row with its label, or else with its position.
std::vector<std::size_t> match_columns(const source& in, const field_list& headings,
                                       const field_list& labels) {
    std::vector<std::size_t> vertex(labels.size());
    std::iota(vertex.begin(), vertex.end(), std::size_t{0});
    if (headings != labels && headings.size() == labels.size() &&
        std::is_permutation(headings.begin(), headings.end(), labels.begin())) {
        name_table rows(in);
        for (const std::string& label : labels) {
            rows.add(label);
        }
        if (rows.size() == labels.size()) {
            std::transform(headings.begin(), headings.end(), vertex.begin(),
                           [&](const std::string& heading) { return rows.add(heading); });
        }
    }
    return vertex;
}

} // namespace

bool is_matrix(clues& file) {
    return find_matrix(file.in, file.sample()) && read_declarations(file.in).line == 0;
}

void read_matrix(graph_builder& out) {
    source& in = out.in;
    const row_sample sample = clues(in, out.how).sample();
    if (sample.rows.empty()) {
        in.fail(0, "no rows found");
    }
    const matrix_block block =
        find_matrix(in, sample).value_or(matrix_block{0, 0, sample.rows[0].fields.size()});
    const auto for_each_row = [&](auto visit) {
        row_reader rows(in, sample.style);
        for (std::size_t r = 0; rows.next(); ++r) {
            if (r >= block.top) {
                visit(r - block.top, rows);
            }
        }
    };
    field_list labels;
    for_each_row([&](std::size_t, const row_reader& row) { labels.emplace_back(row.fields()[0]); });
    if (labels.size() != block.width) {
        in.fail(0, "this looks like a matrix of " + counted(labels.size(), "row") + " and " +
                       counted(block.width, "column") +
                       ", but an adjacency matrix is square; if each row is an edge, give --columns");
    }
    if (!block.evident && out.how.format == nullptr && !out.how.weighted) {
        in.fail(0, "this square table may or may not be an adjacency matrix; give --format matrix "
                   "if its rows and columns are the same vertices, or --columns if each row is an edge");
    }
    field_list headings;
    if (block.has_headings) {
        const field_list& above = sample.rows[block.top - 1].fields;
        headings.assign(above.end() - static_cast<std::ptrdiff_t>(block.width), above.end());
    }
    labels = block.left == 0 && block.has_headings ? headings : labels;
    const std::vector<std::size_t> vertex = match_columns(in, headings, labels);
    square_matrix entries(out, block.width, false);
    for_each_row([&](std::size_t r, const row_reader& row) {
        const auto& fields = row.fields();
        // Blanks at the end of a row are not among its fields.

        if (fields.size() > block.left + block.width ||
            (fields.size() < block.left + block.width && !row.ends_in_blank())) {
            in.fail(row.line(), "this row of the matrix has " + counted(fields.size() - block.left, "value") +
                                    ", not " + std::to_string(block.width));
        }
        for (std::size_t c = 0; c < block.width; ++c) {
            entries.add(r, vertex[c], block.left + c < fields.size() ? fields[block.left + c] : "",
                        row.line());
        }
    });
    entries.finish();
    const bool labelled = block.left == 1 || block.has_headings;
    if (labelled && out.label_vertices(labels)) {
        in.facts.emplace_back("labelled");
        return;
    }
    if (labelled) {
        in.warn(0, "a label is empty or repeated, so the vertices are numbered from 1");
    }
    add_vertex_run(out.graph, {"", 1, block.width});
}

} // namespace cliques::reading
