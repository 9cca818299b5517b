// A matrix as the rows of a table: a square or a triangle, with or without labels above and to the left. A triangle
// may also be one run of numbers, as in SciPy's condensed form.
#include "../matrix/numbers.hpp"

#include <set>

namespace cliques::reading {
namespace {

/// A place where the entries may be.
struct grid_layout {
    std::size_t top;
    std::size_t left; ///< 1 if the first column has labels.
    field_list above; ///< The row above the entries.
    matrix_shape form = matrix_shape::full;
    std::size_t width = 0; ///< How many entries the first row has.
    fit score = fit::none;

    bool heads_a_column(std::string_view label) const {
        return !label.empty() && std::count(above.begin(), above.end(), label) == 1;
    }
};

/// The data starts where the profile says, or one row off: a lone word or number above it may be the tip of a
/// triangle, and a first row of whole numbers may be labels or sizes.
std::vector<grid_layout> possible_layouts(const settings& how, const profile& p) {
    std::vector<grid_layout> layouts;
    const bool has_tip = p.top > 0 && p.header_line == 0 && p.rows[p.top - 1].fields.size() == 1;
    const bool may_be_labels =
        p.header_line == 0 && how.header != false && p.has_rows() &&
        std::all_of(p.rows[p.top].fields.begin() + 1, p.rows[p.top].fields.end(), all_digits);
    const std::size_t end = std::min(p.rows.size(), p.top + (may_be_labels ? 2 : 1));
    for (std::size_t top = p.top - (has_tip ? 1 : 0); top < end; ++top) {
        layouts.push_back({top, 1, top == 0 ? p.headings : p.rows[top - 1].fields});
        if (p.header_line == 0 || !p.headings[0].empty()) {
            layouts.push_back({top, 0, top == 0 ? field_list() : p.rows[top - 1].fields});
        }
    }
    return layouts;
}

/// What the sampled entries of a full table have in common.
struct entry_traits {
    entry_traits(const std::vector<sampled_row>& rows, const grid_layout& m) {
        const auto at = [&](std::size_t r, std::size_t c) { return rows[m.top + r][m.left + c]; };
        const std::size_t height = rows.size() - m.top;
        std::size_t gaps = 0;
        bool short_rows = false;
        bool filled[2] = {false, false}; // Above and below the diagonal.
        precision printed;
        const auto agree = [&](std::optional<double> a, std::optional<double> b) {
            return a && b && printed.digits > 2 ? printed.agree(*a, *b) : a == b;
        };
        for (std::size_t r = 0; r < height && numeric; ++r) {
            const sampled_row& row = rows[m.top + r];
            numeric = row.fields.size() <= m.left + m.width && row.cells >= m.left + m.width;
            short_rows = short_rows || row.fields.size() < m.left + m.width;
            for (std::size_t c = 0; c < m.width && numeric; ++c) {
                const auto value = to_entry(at(r, c));
                numeric = value || is_missing_number(at(r, c));
                printed.see(value ? at(r, c) : "");
                gaps += !value && r != c ? 1U : 0U;
                filled[r > c ? 1 : 0] |= r != c && value.value_or(0) != 0;
                binary = binary && (value == 0.0 || value == 1.0);
                zero_diagonal = zero_diagonal && (r != c || std::abs(value.value_or(0)) < 1e-7);
                even_diagonal = even_diagonal && (r != c || (value && agree(value, to_entry(at(0, 0)))));
                symmetric = symmetric && (c >= r || r >= m.width || agree(to_entry(at(c, r)), value));
                fractional_ids = fractional_ids || (m.left + c < 2 && value && *value != std::floor(*value));
            }
        }
        symmetric =
            symmetric || (m.width + m.left > 3 && filled[0] != filled[1]); // The empty half is implied.
        const bool gappy = short_rows || 2 * gaps >= height * m.width;
        numeric = numeric && (!gappy || (height <= m.width && (symmetric || at(0, 0).empty())));
    }

    bool numeric = true;
    bool binary = true;
    bool zero_diagonal = true;
    bool even_diagonal = true;
    bool symmetric = true;       ///< As far as it is printed.
    bool fractional_ids = false; ///< There is a fraction where an edge list would have a vertex.
};

/// Whether the labels of the rows head the columns too. Words do so even if the table is damaged further down.
bool has_mirrored_labels(const profile& p, const grid_layout& m) {
    const auto first = p.rows.begin() + static_cast<std::ptrdiff_t>(m.top);
    const std::size_t size = p.height - m.top;
    std::set<std::string_view> labels;
    const auto is_mirrored = [&](const sampled_row& row) {
        return m.heads_a_column(row[0]) && labels.insert(row[0]).second;
    };
    const auto is_named = [&](const sampled_row& row) {
        return m.heads_a_column(row[0]) && is_word(row[0]) && to_entry(row[2]);
    };
    return m.left == 1 && size >= 2 && first->cells > 2 &&
           int{is_entry((*first)[1])} + int{is_entry((*first)[2])} >= (size > 2 ? 1 : 2) &&
           ((m.above.size() - size <= (!m.above.empty() && names_a_total(m.above.back()) ? 2U : 1U) &&
             std::all_of(first, p.rows.end(), is_mirrored)) ||
            (p.rows.end() - first >= 3 && std::all_of(first, first + 3, is_named)));
}

/// Three or four weighted edges make a square too, so a small one needs more signs.
fit fit_of_square(const settings& how, const grid_layout& m, const entry_traits& entries) {
    const bool headed = m.above.size() >= m.width && !is_number(m.above.back());
    if (m.width == 2) { // Two columns have no room for weights, and no vertex is a fraction.
        const bool shows = how.weighted ? entries.symmetric || entries.zero_diagonal
                                        : entries.symmetric && entries.fractional_ids;
        return m.left == 0 && entries.even_diagonal && shows ? fit::evident : fit::none;
    }
    const bool by_fractions = entries.fractional_ids && (entries.symmetric || entries.even_diagonal);
    const int signs = int{entries.symmetric} * (headed || m.left == 1 ? 2 : 1) + int{entries.even_diagonal} +
                      int{m.width == 4};
    if (m.width <= 4 && !entries.binary && !entries.zero_diagonal && !by_fractions && signs < 2) {
        return fit::none;
    }
    // Rows and columns with different labels may be different things, as people and events.
    const bool unlike_labels = m.left == 1 && m.above.size() >= m.width;
    const bool bare_four = m.width == 4 && m.left == 0 && !headed;
    const bool evident =
        entries.zero_diagonal ||
        (unlike_labels
             ? entries.symmetric
             : entries.binary || (bare_four ? by_fractions || (entries.symmetric && entries.even_diagonal)
                                            : entries.symmetric || entries.even_diagonal));
    return evident || how.weighted ? fit::evident : fit::plausible;
}

/// Bare numbers are labels if they are whole and all differ, and the rest is clearly a matrix.
bool may_have_bare_labels(const settings& how, const profile& p, const grid_layout& m,
                          const entry_traits& entries, bool mirrored) {
    field_list labels = m.top > p.top ? m.above : field_list();
    for (std::size_t r = m.top; m.top <= p.top && r < p.rows.size(); ++r) {
        labels.emplace_back(p.rows[r][0]);
    }
    if (!std::all_of(labels.begin() + 1, labels.end(), all_digits) ||
        std::set(labels.begin(), labels.end()).size() != labels.size()) {
        return false;
    }
    if (entries.numeric && entries.binary && m.width > 3) {
        return true;
    }
    // The first row of any symmetric matrix is its first column too, so that is no sign of labels.
    const bool has_signs =
        m.width > 2 && (how.format != nullptr || (entries.symmetric && entries.even_diagonal));
    return !mirrored && (has_signs || (m.top > p.top && counts_up(labels, 0)));
}

/// Also finds a matrix that is not square, so that it is not taken for an edge list.
std::optional<grid_layout> find_matrix(const settings& how, const profile& p) {
    std::optional<grid_layout> square;
    std::optional<grid_layout> oblong;
    for (grid_layout m : possible_layouts(how, p)) {
        const sampled_row& first = p.rows[m.top];
        const std::size_t size = p.height - m.top;
        m.width = std::max(first.fields.size() - m.left, first.cells - m.left >= size ? size : 0);
        const bool mirrored = has_mirrored_labels(p, m);
        // A first column or row of bare numbers may be labels, but also vertices of edges.
        const bool has_corner =
            p.header_line != 0 && (p.headings[0].empty() || m.above.size() + 1 == first.cells);
        const bool bare_left = m.left == 1 && !mirrored && !has_corner && is_entry(first[0]);
        const bool bare_above = m.top > p.top && m.above.size() >= first.cells && !is_word(m.above[0]);
        if (m.width < 2 || (bare_left && (m.width != size || m.top > p.top))) {
            continue;
        }
        const entry_traits entries(p.rows, m);
        if ((bare_left || bare_above) && !may_have_bare_labels(how, p, m, entries, mirrored)) {
            continue;
        }
        if (mirrored) {
            m.score = fit::evident;
            return m;
        }
        const bool is_no_edge_list = size > 2 && m.width > 2 && (m.width > widest_edge_row || entries.binary);
        if (entries.numeric && m.width == size && !square) {
            m.score = fit_of_square(how, m, entries);
            square = m.score == fit::none ? square : m;
        } else if (entries.numeric && is_no_edge_list && !bare_above && !bare_left && !oblong) {
            m.score = fit::evident;
            oblong = m;
        }
    }
    return square ? square : oblong;
}

/// Whether the rows grow from one number, or shrink to one. Beside a label it may be none.
bool make_a_triangle(const profile& p, grid_layout& m) {
    const auto& rows = p.rows;
    const auto length = [&](std::size_t r) { return rows[r].fields.size() - m.left; };
    m.width = length(m.top);
    m.form = m.width > 1 || length(rows.size() - 1) == 0 ? matrix_shape::upper : matrix_shape::lower;
    const std::size_t sampled = rows.size() - m.top;
    const bool headed = m.left == 1 && sampled > 1 && m.heads_a_column(rows[m.top + 1][0]) &&
                        m.heads_a_column(rows[m.top][0]);
    for (std::size_t r = m.top; r < std::min(rows.size(), m.top + 4 * max_preamble_rows); ++r) {
        const field_list& fields = rows[r].fields;
        const bool in_step = length(r) + (m.form == matrix_shape::lower ? m.top : r) ==
                             m.width + (m.form == matrix_shape::lower ? r : m.top);
        if (!in_step || (m.left == 1 && !headed && is_entry(fields[0]) && is_entry(rows[m.top][0])) ||
            !std::all_of(fields.begin() + static_cast<std::ptrdiff_t>(m.left), fields.end(), is_entry)) {
            return false;
        }
    }
    const bool starts_well =
        (m.width == 0 || !rows[m.top][m.left].empty()) && (m.top <= p.top || headed || counts_up(m.above, 0));
    const bool saw_the_end = p.complete && sampled <= 4 * max_preamble_rows;
    const bool ends_well = m.form == matrix_shape::lower || !saw_the_end || length(rows.size() - 1) <= 1;
    return starts_well && ends_well && (sampled > 2 || headed || m.top + m.left == 0);
}

/// A square with one half blank is a triangle too. It stays a square if labels or a blank show where its diagonal is.
std::optional<grid_layout> find_triangle(const settings& how, const profile& p) {
    for (grid_layout m : possible_layouts(how, p)) {
        if (make_a_triangle(p, m)) {
            const auto square = p.rows[m.top].cells > m.left + 1 ? find_matrix(how, p) : std::nullopt;
            const bool marked = square && square->width + square->top == p.height &&
                                entry_traits(p.rows, *square).numeric &&
                                (square->left == 1 || p.rows[square->top][0].empty());
            return marked ? std::nullopt : std::optional(m);
        }
    }
    return std::nullopt;
}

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

/// Empty at the end of the line.
std::string_view take_entry(std::string_view& line) {
    const auto separates = [](char c) { return is_blank(c) || c == ',' || c == ';'; };
    take_while(line, separates);
    return take_while(line, std::not_fn(separates));
}

/// One column of numbers, or one line that is too long for an edge, with as many as a triangle has.
bool is_condensed(const source& in, const settings& how) {
    std::size_t count = 0;
    std::size_t rows = 0;
    for (content_lines lines(in.text); lines.next();) {
        for (std::string_view entry; !(entry = take_entry(lines.rest)).empty(); ++count) {
            if (!is_entry(entry) || (rows != 0 && count != rows)) {
                return false;
            }
        }
        ++rows;
    }
    const std::size_t side = triangle_side(count);
    return side * (side + 1) / 2 == count && side >= (rows > 1 ? 2U : how.weighted ? 3U : 4U);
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

bool is_square(const settings& how, const profile& p) {
    const auto m = find_matrix(how, p);
    return m && m->top + m->width == p.height;
}

fit fit_of_matrix(const settings& how, const profile& p) {
    const auto m = find_matrix(how, p);
    return m ? m->score : fit::none;
}

fit fit_of_triangle(const source& in, const settings& how, const profile& p, bool lower) {
    const matrix_shape form = lower ? matrix_shape::lower : matrix_shape::upper;
    const auto found = find_triangle(how, p);
    const bool named = has_triangle_name(in, form);
    const bool fits = found ? found->form == form && (found->top + 2 < p.rows.size() || how.weighted || named)
                            : named && !is_square(how, p);
    return fits || (!lower && is_condensed(in, how)) ? fit::evident : fit::none;
}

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
               "edges, and if it "
               "is a point, --format points");
    if (m.left == 1 && m.above.size() > 1 && m.above[0].empty() && is_number(m.above[1]) &&
        !counts_up(m.above, 1) && p.rows[m.top][1].empty() && !out.how.header) {
        in.warn(0, "the first row and column were read as labels; if they are entries, give --header no");
    }
    add_matrix(out, numbers_of(in, p, m));
}

} // namespace cliques::reading
