// Reads the rows of a table as a square or a triangle, with its labels.
#include "grid.hpp"

#include <set>

namespace cliques::reading {
namespace {

/// Without a diagonal one vertex has no row. Its label may stand alone, or only in the heading.
void label_triangle(const profile& p, const grid_layout& t, number_table& numbers) {
    field_list& labels = numbers.labels;
    const field_list& above = t.above;
    if (t.left == 0) {
        const auto count = above.size() == 1 ? to_count(above[0]) : std::nullopt;
        if (above.size() == numbers.rows || above.size() == numbers.rows + 1) {
            labels = above;
        }
        // Words with spaces between them may also be a title.
        const std::uint64_t size = count ? *count : p.style.delimiter == ' ' ? 0 : labels.size();
        if (size == numbers.rows || size == numbers.rows + 1) {
            numbers.has_diagonal = size == numbers.rows;
        }
        return;
    }
    numbers.has_diagonal = labels.size() == numbers.rows;
    const auto first = std::find(above.begin(), above.end(), labels[0]);
    if (numbers.has_diagonal == false && t.form == matrix_shape::lower && numbers.rows > 2) {
        numbers.has_diagonal.reset(); // The lone label may be a title.
        return;
    }
    if (numbers.has_diagonal == false || above.size() < 2) {
        return;
    }
    if (t.form == matrix_shape::upper && above[above.size() - 2] == labels.back()) {
        labels.push_back(above.back());
        numbers.has_diagonal = false;
    } else if (t.form == matrix_shape::lower && first != above.end() && first != above.begin() &&
               !first[-1].empty()) {
        const bool may_be_corner = first == above.begin() + 1 && above.back() == labels.back();
        labels.insert(labels.begin(), first[-1]);
        numbers.has_diagonal = may_be_corner ? std::nullopt : std::optional(false);
    }
}

/// Puts the columns in the order of the rows, if their headings are the labels in another order.
void label_square(const grid_layout& m, number_table& numbers) {
    if (m.above.size() != m.width && m.above.size() != m.width + m.left) {
        return;
    }
    const field_list headings(m.above.end() - static_cast<std::ptrdiff_t>(m.width), m.above.end());
    const field_list& labels = numbers.labels = m.left == 0 ? headings : numbers.labels;
    if (headings != labels &&
        std::is_permutation(headings.begin(), headings.end(), labels.begin(), labels.end()) &&
        std::set(labels.begin(), labels.end()).size() == labels.size()) {
        for (const std::string& label : labels) {
            numbers.column_order.push_back(static_cast<std::size_t>(
                std::find(headings.begin(), headings.end(), label) - headings.begin()));
        }
    }
}

number_table numbers_of(const source& in, const profile& p, const grid_layout& m) {
    number_table numbers;
    const std::size_t height = p.height == SIZE_MAX ? 0 : p.height - m.top;
    numbers.values.reserve(
        std::min(height * (height + 1) / (m.form == matrix_shape::full ? 1 : 2), in.text.size()));
    std::size_t length = m.width;
    row_reader row(in, p.style, m.top);
    for (; row.next(); ++numbers.rows) {
        const std::size_t size = row.fields().size() - m.left; // Blanks at the end are not among them.
        in.fail_if(m.form == matrix_shape::upper && numbers.rows > m.width, row.line(),
                   "this row is below the end of the triangle");
        length = m.form == matrix_shape::full    ? m.width
                 : m.form == matrix_shape::lower ? m.width + numbers.rows
                                                 : m.width - numbers.rows;
        if (size > length || row.cells() < m.left + length) {
            in.fail(row.line(), "this row of the matrix has ", counted(size, "value"), ", not ", length,
                    size < length ? "; the file may be truncated" : "");
        }
        numbers.labels.insert(numbers.labels.end(), m.left, std::string(row[0]));
        for (std::size_t c = 0; c < length; ++c) {
            numbers.add(row[m.left + c], row.line());
        }
    }
    in.fail_if(m.form == matrix_shape::upper && length > 1, row.line(),
               "the file is truncated: the triangle lacks ", counted(length - 1, "row"));
    if (m.form == matrix_shape::full) {
        numbers.columns = m.width;
        label_square(m, numbers);
    } else {
        numbers.fold(in, m.form);
        numbers.padded = m.top + 1 < p.rows.size() && p.rows[m.top].cells == p.rows[m.top + 1].cells;
        label_triangle(p, m, numbers);
    }
    return numbers;
}

void read_triangle(graph_builder& out, matrix_shape form) {
    source& in = out.in;
    const profile& p = profile_of(in, out.how);
    const auto found = find_triangle(out.how, p);
    const bool named = out.how.format != nullptr || has_triangle_name(in, form);
    in.fail_if(found && found->form != form && found->top + 1 < p.rows.size(), 0, "the rows get ",
               form == matrix_shape::lower ? "shorter, as in an upper triangle; give --format upper-distance"
                                           : "longer, as in a lower triangle; give --format lower-distance");
    in.fail_if(!found && !named, 0,
               "one run of numbers may be either triangle of a matrix; give --format upper-distance for the "
               "condensed form of SciPy, R and MATLAB, or --format lower-distance for Ripser's");
    in.fail_if(!found && !is_condensed(in, out.how) && is_square(out.how, p), 0,
               "the rows make a square and not a triangle; give --format matrix");
    number_table numbers = found ? numbers_of(in, p, *found) : triangle_of_run(in, form);
    numbers.distances = named;
    add_matrix(out, std::move(numbers));
}

} // namespace

void read_lower_matrix(graph_builder& out) {
    read_triangle(out, matrix_shape::lower);
}

void read_upper_matrix(graph_builder& out) {
    read_triangle(out, matrix_shape::upper);
}

void read_matrix(graph_builder& out) {
    source& in = out.in;
    const profile& p = profile_of(in, out.how);
    in.fail_if(!p.has_rows(), 0, "no rows found");
    const auto found = find_matrix(out.how, p);
    if (const auto triangle = found || p.height == 1 ? std::nullopt : find_triangle(out.how, p)) {
        in.fail(0, "the rows make a triangle and not a square; give --format ",
                triangle->form == matrix_shape::lower ? "lower" : "upper", "-distance");
    }
    const std::size_t left = p.columns[0].is_label && p.columns[0].words != 0 ? 1 : 0;
    const grid_layout m =
        found.value_or(grid_layout{p.top, left, p.header_line == 0 ? field_list() : p.headings,
                                   matrix_shape::full, p.row_width() - left});
    const std::size_t height =
        (p.height == SIZE_MAX ? row_reader(in, p.style).count_rest() : p.height) - m.top;
    in.fail_if(height != m.width, 0, "this looks like a matrix of ", counted(height, "row"), " and ",
               counted(m.width, "column"),
               ", but an adjacency matrix is square and has no totals; if each row is an edge, give --format "
               "edges, and if it is a point, --format points");
    if (m.left == 1 && m.above.size() > 1 && m.above[0].empty() && is_number(m.above[1]) &&
        !counts_up(m.above, 1) && p.rows[m.top][1].empty() && !out.how.header) {
        in.warn(0, "the first row and column were read as labels; if they are entries, give --header no");
    }
    add_matrix(out, numbers_of(in, p, m));
}

} // namespace cliques::reading
