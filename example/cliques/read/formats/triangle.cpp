// Triangular matrices as text: a row on each line, with or without labels, or else all the numbers in one run,
// as in SciPy's condensed form.
#include "../matrix/numbers.hpp"

namespace cliques::reading {
namespace {

struct triangle_rows {
    dialect style;
    std::size_t top;
    std::size_t left; ///< 1 if the first column has labels.
    field_list above; ///< The row above the first.
    matrix_shape form = matrix_shape::lower;
    std::size_t sampled = 0;
    bool padded = false;
};

/// Whether the rows grow from one number, or shrink to one. Beside a label it may be none.
bool make_a_triangle(const std::vector<sampled_row>& rows, bool complete, triangle_rows& t) {
    const auto length = [&](std::size_t r) { return rows[r].fields.size() - t.left; };
    const auto is_heading = [&](std::size_t r) {
        return std::count(t.above.begin(), t.above.end(), rows[r][0]) != 0;
    };
    t.form = length(t.top) > 1 || length(rows.size() - 1) == 0 ? matrix_shape::upper : matrix_shape::lower;
    t.sampled = rows.size() - t.top;
    t.padded = t.sampled > 1 && rows[t.top].cells == rows[t.top + 1].cells;
    const bool headed = t.left == 1 && t.sampled > 1 && is_heading(t.top) && is_heading(t.top + 1);
    for (std::size_t r = t.top; r < rows.size(); ++r) {
        const field_list& fields = rows[r].fields;
        const bool in_step = r == t.top || (t.form == matrix_shape::lower ? length(r) == length(r - 1) + 1
                                                                          : length(r) + 1 == length(r - 1));
        if (!in_step || (t.left == 1 && !headed && is_entry(fields[0]) && is_entry(rows[t.top][0])) ||
            !std::all_of(fields.begin() + static_cast<std::ptrdiff_t>(t.left), fields.end(), is_entry)) {
            return false;
        }
    }
    return (length(t.top) == 0 || !rows[t.top][t.left].empty()) &&
           (t.form == matrix_shape::lower || !complete || length(rows.size() - 1) <= 1) &&
           (t.sampled > 2 || headed || t.top + t.left == 0);
}

/// Short rows would outvote the delimiter of the long ones, so each delimiter is tried.
std::optional<triangle_rows> find_triangle(const clues& file) {
    constexpr std::size_t enough_rows = 4 * max_preamble_rows;
    for (const char delimiter : {',', '\t', ' ', ';'}) {
        const dialect style{file.how.delimiter.value_or(delimiter), file.how.comments == false};
        std::vector<sampled_row> rows;
        row_reader row(file.in, style);
        // No row of a triangle is longer than this.
        const std::size_t longest =
            2 + static_cast<std::size_t>(std::sqrt(2.0 * static_cast<double>(file.in.text.size())));
        while (rows.size() < enough_rows && row.try_next() && row.well_formed() &&
               row.fields().size() <= 2 * longest) {
            rows.push_back({row.line(), {row.fields().begin(), row.fields().end()}, row.cells()});
        }
        const bool complete = rows.size() < enough_rows;
        if (complete && (!row.well_formed() || !row.fields().empty())) {
            continue;
        }
        for (std::size_t top = 0; top < std::min(rows.size(), max_preamble_rows); ++top) {
            for (const std::size_t left : {1U, 0U}) {
                triangle_rows t{style, top, left, top == 0 ? field_list() : rows[top - 1].fields};
                if (make_a_triangle(rows, complete, t)) {
                    return t;
                }
            }
            // Titles, labels and a count may stand above.
            const field_list& fields = rows[top].fields;
            if (is_entry(fields.back()) && !fields[0].empty() &&
                !(fields.size() == 1 ? all_digits(fields[0]) : counts_up(fields, 0))) {
                break;
            }
        }
    }
    return std::nullopt;
}

/// Without a diagonal one vertex has no row. Its label may stand alone, or only in the heading.
void label_triangle(const triangle_rows& t, number_table& numbers) {
    field_list& labels = numbers.labels;
    const field_list& above = t.above;
    if (t.left == 0) {
        const auto count = above.size() == 1 ? to_count(above[0]) : std::nullopt;
        if (above.size() == numbers.rows || above.size() == numbers.rows + 1) {
            labels = above;
        }
        // Words with spaces between them may also be a title.
        const std::uint64_t size = count ? *count : t.style.delimiter == ' ' ? 0 : labels.size();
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

number_table triangle_of_rows(const source& in, const triangle_rows& t) {
    number_table numbers;
    row_reader row(in, t.style, t.top);
    const std::size_t height = row_reader(row).count_rest();
    numbers.values.reserve(std::min(height * (height + 1) / 2, in.text.size()));
    std::size_t length = 0;
    for (bool first = true; row.next(); first = false) {
        const std::size_t size = row.fields().size() - t.left;
        in.fail_if(!first && t.form == matrix_shape::upper && length == 0, row.line(),
                   "this row is below the end of the triangle");
        length = first ? size : t.form == matrix_shape::lower ? length + 1 : length - 1;
        if (size > length || row.cells() < t.left + length) {
            in.fail(row.line(), "this row of the triangle has ", counted(size, "value"), ", not ", length,
                    size < length ? "; the file may be truncated" : "");
        }
        numbers.labels.insert(numbers.labels.end(), t.left, std::string(row[0]));
        for (std::size_t c = 0; c < length; ++c) {
            numbers.add(row[t.left + c], row.line());
        }
    }
    in.fail_if(t.form == matrix_shape::upper && length > 1, row.line(),
               "the file is truncated: the triangle lacks ", counted(length - 1, "row"));
    numbers.fold(in, t.form);
    numbers.padded = t.padded;
    label_triangle(t, numbers);
    return numbers;
}

/// Empty at the end of the line.
std::string_view take_entry(std::string_view& line) {
    const auto separates = [](char c) { return is_blank(c) || c == ',' || c == ';'; };
    take_while(line, separates);
    return take_while(line, std::not_fn(separates));
}

/// One column of numbers, or one line that is too long for an edge, with as many as a triangle has.
bool is_condensed(const clues& file) {
    std::size_t count = 0;
    std::size_t rows = 0;
    for (content_lines lines(file.in.text); lines.next();) {
        for (std::string_view entry; !(entry = take_entry(lines.rest)).empty(); ++count) {
            if (!is_entry(entry) || (rows != 0 && count != rows)) {
                return false;
            }
        }
        ++rows;
    }
    const std::size_t side = triangle_side(count);
    return side * (side + 1) / 2 == count && side >= (rows > 1 ? 2U : file.how.weighted ? 3U : 4U);
}

/// Like Ripser, this needs no line breaks: the count of the numbers gives the size.
number_table triangle_of_run(source& in, matrix_shape form) {
    number_table numbers;
    std::size_t width = 0;
    std::size_t odd_line = 0;
    std::size_t short_line = 0; // The last may be.
    for (content_lines lines(in.text); lines.next();) {
        std::size_t count = 0;
        for (std::string_view entry; !(entry = take_entry(lines.rest)).empty(); ++count) {
            numbers.add(entry, lines.number);
        }
        width = width == 0 ? count : width;
        odd_line = odd_line != 0 ? odd_line : count > width ? lines.number : short_line;
        short_line = count < width ? lines.number : 0;
    }
    numbers.fold(in, form);
    if (odd_line != 0) {
        in.warn(odd_line, "the lines are not the rows of a triangle, so their numbers were read as one run");
    }
    return numbers;
}

bool has_triangle_name(const source& in, matrix_shape form) {
    return contains(lower(in.name),
                    form == matrix_shape::lower ? ".lower_distance_matrix" : ".upper_distance_matrix");
}

bool is_triangle(clues& file, matrix_shape form) {
    const auto found = find_triangle(file);
    const bool named = has_triangle_name(file.in, form);
    if (!found) {
        return named && !has_square_rows(file);
    }
    return found->form == form && (found->sampled > 2 || file.how.weighted || named) &&
           !has_marked_square(file);
}

void read_triangle(graph_builder& out, matrix_shape form) {
    source& in = out.in;
    clues file{in, out.how};
    const auto found = find_triangle(file);
    const bool named = out.how.format != nullptr || has_triangle_name(in, form);
    in.fail_if(found && found->form != form && found->sampled > 1, 0, "the rows get ",
               form == matrix_shape::lower ? "shorter, as in an upper triangle; give --format upper-distance"
                                           : "longer, as in a lower triangle; give --format lower-distance");
    in.fail_if(!found && !named, 0,
               "one run of numbers may be either triangle of a matrix; give --format upper-distance for the "
               "condensed form of SciPy, R and MATLAB, or --format lower-distance for Ripser's");
    in.fail_if(found ? has_marked_square(file) : !is_condensed(file) && has_square_rows(file), 0,
               "the rows make a square and not a triangle; give --format matrix");
    number_table numbers = found ? triangle_of_rows(in, *found) : triangle_of_run(in, form);
    numbers.distances = named;
    add_matrix(out, std::move(numbers));
}

} // namespace

bool is_lower_matrix(clues& file) {
    return is_triangle(file, matrix_shape::lower);
}

bool is_upper_matrix(clues& file) {
    return is_triangle(file, matrix_shape::upper) || is_condensed(file);
}

void read_lower_matrix(graph_builder& out) {
    read_triangle(out, matrix_shape::lower);
}

void read_upper_matrix(graph_builder& out) {
    read_triangle(out, matrix_shape::upper);
}

} // namespace cliques::reading
