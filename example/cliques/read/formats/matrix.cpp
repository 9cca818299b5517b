// Adjacency matrices as tables, with or without labels above and to the left.
#include "square_matrix.hpp"

#include <numeric>

namespace cliques::reading {
namespace {

/// No edge list has more columns of numbers.
constexpr std::size_t widest_edge_row = 32;

/// A place where the entries may be, and what the sampled ones have in common.
struct matrix_block {
    matrix_block(const std::vector<sampled_row>& rows, std::size_t first_row, std::size_t first_column,
                 std::size_t size)
        : top(first_row), left(first_column), width(size) {
        if (const field_list& above = rows[top == 0 ? 0 : top - 1].fields;
            top > 0 && (above.size() == width || above.size() == width + left)) {
            headings.assign(above.end() - static_cast<std::ptrdiff_t>(width), above.end());
        }
        const auto at = [&](std::size_t r, std::size_t c) { return rows[top + r][left + c]; };
        std::size_t gaps = 0;
        for (std::size_t r = 0; top + r < rows.size() && numeric; ++r) {
            // Only a blank on the diagonal may shorten a row.
            const std::size_t length = rows[top + r].fields.size() - left;
            numeric = length == width || (length == r && r + 1 == width && at(0, 0).empty());
            for (std::size_t c = 0; c < width && numeric; ++c) {
                const auto value = to_entry(at(r, c));
                numeric = value || at(r, c).empty() || is_missing_value(at(r, c));
                gaps += !value && r != c ? 1U : 0U;
                binary = binary && (value == 0.0 || value == 1.0);
                zero_diagonal = zero_diagonal && (r != c || value.value_or(0) == 0);
                even_diagonal = even_diagonal && (r != c || (value && value == to_entry(at(0, 0))));
                symmetric = symmetric && (c >= r || r >= width || to_entry(at(c, r)) == value);
                fractional_ids = fractional_ids || (left + c < 2 && value && *value != std::floor(*value));
            }
        }
        numeric = numeric && 2 * gaps < (rows.size() - top) * width;
    }

    std::size_t top;
    std::size_t left; ///< 1 if the first column has labels.
    std::size_t width;
    field_list headings;
    bool evident = true; ///< No other table of numbers would look so.
    bool numeric = true;
    bool binary = true;
    bool zero_diagonal = true;
    bool even_diagonal = true;
    bool symmetric = true;
    bool fractional_ids = false;
};

/// Whether the row above `top` ends in the `size` labels that run down the first column.
bool has_mirrored_labels(const std::vector<sampled_row>& rows, std::size_t top, std::size_t size) {
    const field_list& labels = rows[top - 1].fields;
    const std::size_t corner = labels.size() - size;
    if (size < 2 || labels.size() < size || corner > 1 || (size == 2 && !labels[0].empty())) {
        return false;
    }
    for (std::size_t r = top; r < rows.size(); ++r) {
        const std::string_view label = rows[r][0];
        if (label != labels[corner + r - top] ||
            (is_number(label) &&
             (!all_digits(label) || std::count(labels.begin() + 1, labels.end(), label) > 1))) {
            return false;
        }
    }
    // The first row of any symmetric matrix is its first column too.
    return corner == 0 ? rows[top].fields.size() > size || !is_number(labels[0])
                       : (!to_entry(labels[0]) && !is_missing_value(labels[0])) ||
                             (size > 3 && counts_up(labels, 1) && matrix_block(rows, top, 1, size).binary);
}

/// Whether a square block may be a matrix. Three or four weighted edges make a square too.
bool weigh_square(matrix_block& m, std::string_view first_label) {
    const bool labelled = m.left == 1 || (!m.headings.empty() && !is_number(m.headings[0]));
    const bool by_fractions = m.fractional_ids && (m.symmetric || m.even_diagonal);
    if (m.left == 1 && !m.headings.empty()) { // Other labels may be other things, as people and events.
        m.evident = m.symmetric || m.zero_diagonal ||
                    std::count(m.headings.begin(), m.headings.end(), first_label) != 0;
    } else if (m.width == 4 && m.left == 0 && m.headings.empty()) {
        m.evident = m.zero_diagonal || m.binary || by_fractions || (m.symmetric && m.even_diagonal);
    } else {
        m.evident = m.zero_diagonal || m.binary || m.symmetric || m.even_diagonal;
    }
    const int hints = int{m.symmetric} * (labelled ? 2 : 1) + int{m.even_diagonal} + int{m.width == 4};
    return m.numeric && (m.width > 4 || m.binary || m.zero_diagonal || by_fractions || hints >= 2);
}

/// Wide, or of zeros and ones, or with labels on both sides and a row of totals or a column too many.
bool is_oblong_matrix(const std::vector<sampled_row>& rows, const matrix_block& m) {
    const auto heads_a_column = [&](std::size_t r) {
        const field_list& above = rows[m.top - 1].fields;
        return !is_number(rows[r][0]) && to_entry(rows[r][2]) &&
               std::count(above.begin(), above.end(), rows[r][0]) == 1;
    };
    return rows.size() > m.top + 2 && ((m.numeric && (m.width > widest_edge_row || m.binary)) ||
                                       (m.top > 0 && m.left == 1 && heads_a_column(m.top) &&
                                        heads_a_column(m.top + 1) && heads_a_column(m.top + 2)));
}

/// Also finds a matrix that is not square, so that it is not taken for an edge list.
std::optional<matrix_block> find_matrix(const source& in, const row_sample& sample) {
    const auto& rows = sample.rows;
    std::size_t height = sample.complete ? rows.size() : SIZE_MAX;
    if (!sample.complete && std::max(rows[0].fields.size(), rows.back().fields.size()) > widest_edge_row) {
        row_reader row(in, sample.style);
        for (height = 0; row.next(); ++height) {
        }
    }
    std::optional<matrix_block> square;
    std::optional<matrix_block> oblong;
    for (std::size_t top = 0; top < std::min(rows.size(), max_preamble_rows); ++top) {
        if (top + 1 < rows.size() && has_mirrored_labels(rows, top + 1, height - top - 1)) {
            return matrix_block(rows, top + 1, 1, height - top - 1);
        }
        const field_list& fields = rows[top].fields;
        if (top == 0 && fields.size() > 4 && fields[0].empty() && to_double(fields[1]) == 0.0 &&
            counts_up(fields, 1)) {
            continue; // These are pandas' labels, however the rows spell theirs.
        }
        // Above the labels of the rows, pandas leaves a blank and R leaves nothing.
        const field_list& above = rows[top == 0 ? 0 : top - 1].fields;
        const bool labelled = !to_entry(fields[0]) || above[0].empty() ||
                              (above.size() + 1 == fields.size() && !is_number(above[0]));
        for (std::size_t left = 0; left <= (labelled ? 1U : 0U) && left + 3 <= fields.size() && !square;
             ++left) {
            if (matrix_block block(rows, top, left, fields.size() - left);
                block.width == height - top && weigh_square(block, fields[0])) {
                square = block;
            } else if (!oblong && is_oblong_matrix(rows, block)) {
                oblong = block;
            }
        }
        // Titles, sizes and labels may stand above a matrix, but not the header of an edge list, nor an edge.
        const bool numbered =
            top == 0 && fields.size() + 1 == height &&
            (counts_up(fields, 0) || (height > 5 && matrix_block(rows, 1, 0, fields.size()).binary));
        if (top + 1 == rows.size() || explicit_columns(fields) ||
            (fields.size() >= rows[top + 1].fields.size() && is_number(fields.back()) && !fields[0].empty() &&
             !numbered)) {
            break;
        }
    }
    return square ? square : oblong;
}

/// The vertex of each column: that of the row with its label, or else with its position.
std::vector<std::size_t> match_columns(const field_list& headings, const field_list& labels) {
    std::vector<std::size_t> position(labels.size());
    std::iota(position.begin(), position.end(), std::size_t{0});
    std::vector<std::size_t> vertex;
    for (const std::string& heading : headings) {
        vertex.push_back(
            static_cast<std::size_t>(std::find(labels.begin(), labels.end(), heading) - labels.begin()));
    }
    return std::is_permutation(vertex.begin(), vertex.end(), position.begin(), position.end()) ? vertex
                                                                                               : position;
}

} // namespace

bool is_matrix(clues& file) {
    return find_matrix(file.in, file.sample()) && read_declarations(file.in).line == 0;
}

void read_matrix(graph_builder& out) {
    source& in = out.in;
    const row_sample sample = clues{in, out.how}.sample();
    in.fail_if(sample.rows.empty(), 0, "no rows found");
    const auto found = find_matrix(in, sample);
    const matrix_block block = found ? *found : matrix_block(sample.rows, 0, 0, sample.rows[0].fields.size());
    field_list labels;
    for (row_reader row(in, sample.style, block.top); row.next();) {
        labels.emplace_back(row[0]);
    }
    in.fail_if(labels.size() != block.width, 0, "this looks like a matrix of ", counted(labels.size(), "row"),
               " and ", counted(block.width, "column"),
               ", but an adjacency matrix is square; if each row is an edge, give --columns");
    in.fail_if(!block.evident && out.how.format == nullptr && !out.how.weighted, 0,
               "this square table may or may not be an adjacency matrix; give --format matrix "
               "if its rows and columns are the same vertices, or --columns if each row is an edge");
    const std::vector<std::size_t> vertex =
        match_columns(block.left == 0 ? field_list() : block.headings, labels);
    square_matrix entries(out, false);
    row_reader row(in, sample.style, block.top);
    for (std::size_t r = 0; row.next(); ++r) {
        const std::size_t size = row.fields().size() - block.left; // Blanks at the end are not among them.
        in.fail_if(size > block.width || (size < block.width && !row.ends_in_blank()), row.line(),
                   "this row of the matrix has ", counted(size, "value"), ", not ", block.width);
        for (std::size_t c = 0; c < block.width; ++c) {
            entries.add(r, vertex[c], row[block.left + c], row.line());
        }
    }
    entries.finish(block.width);
    const field_list& names = block.left == 0 ? block.headings : labels;
    if (!names.empty() && out.label_vertices(names)) {
        in.note("labelled");
        return;
    }
    if (!names.empty()) {
        in.warn(0, "a label is empty or repeated, so the vertices are numbered from 1");
    }
    add_vertex_run(out.graph, {"", 1, block.width});
}

} // namespace cliques::reading
