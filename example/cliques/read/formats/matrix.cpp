// Full matrices as rows of text, with or without labels above and to the left.
#include "../matrix/numbers.hpp"

#include <set>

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
        blank_start = at(0, 0).empty();
        blank_corner = top > 0 && left > 0 && rows[top - 1][0].empty();
        std::size_t gaps = 0;
        bool short_rows = false;
        bool filled[2] = {false, false}; // Above and below the diagonal.
        precision printed;
        const auto agree = [&](std::optional<double> a, std::optional<double> b) {
            return a && b && printed.digits > 2 ? printed.agree(*a, *b) : a == b;
        };
        for (std::size_t r = 0; top + r < rows.size() && numeric; ++r) {
            numeric = rows[top + r].fields.size() <= left + width && rows[top + r].cells >= left + width;
            short_rows = short_rows || rows[top + r].fields.size() < left + width;
            for (std::size_t c = 0; c < width && numeric; ++c) {
                const auto value = to_entry(at(r, c));
                numeric = value || is_missing_number(at(r, c));
                printed.see(value ? at(r, c) : "");
                gaps += !value && r != c ? 1U : 0U;
                filled[r > c ? 1 : 0] |= r != c && value.value_or(0) != 0;
                binary = binary && (value == 0.0 || value == 1.0);
                zero_diagonal = zero_diagonal && (r != c || std::abs(value.value_or(0)) < 1e-7);
                even_diagonal = even_diagonal && (r != c || (value && agree(value, to_entry(at(0, 0)))));
                symmetric = symmetric && (c >= r || r >= width || agree(to_entry(at(c, r)), value));
                fractional_ids = fractional_ids || (left + c < 2 && value && *value != std::floor(*value));
            }
        }
        symmetric = symmetric || (width + left > 3 && filled[0] != filled[1]); // The empty half is implied.
        const bool gappy = short_rows || 2 * gaps >= (rows.size() - top) * width;
        numeric = numeric && (!gappy || (rows.size() - top <= width && (symmetric || blank_start)));
    }

    std::size_t top;
    std::size_t left; ///< 1 if the first column has labels.
    std::size_t width;
    field_list headings;
    bool blank_start = false;  ///< The first entry is blank.
    bool blank_corner = false; ///< So is the cell above and to the left of it.
    bool evident = true;       ///< No other table of numbers would look so.
    bool numeric = true;
    bool binary = true;
    bool zero_diagonal = true;
    bool even_diagonal = true;
    bool symmetric = true; ///< As far as it is printed.
    bool fractional_ids = false;
};

/// Whether the row above `top` ends in the `size` labels that run down the first column.
bool has_mirrored_labels(const std::vector<sampled_row>& rows, std::size_t top, std::size_t size) {
    const field_list& labels = rows[top - 1].fields;
    const std::size_t corner = labels.size() - size;
    if (size < 2 || labels.size() < size || corner > 1 ||
        (size == 2 && !labels[0].empty() &&
         (is_number(labels[corner]) || !to_entry(rows[top][2]) || !to_entry(rows[top][1])))) {
        return false;
    }
    for (std::size_t r = top; r < rows.size(); ++r) {
        const std::string_view label = rows[r][0];
        if (label.empty() || label != labels[corner + r - top] ||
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

/// Two columns have no room for weights, and no vertex is a fraction.
bool is_two_by_two(const matrix_block& m, const settings& how) {
    const bool headed = !m.headings.empty() && (!is_number(m.headings[0]) || m.headings[0] == "0");
    return m.numeric && m.even_diagonal && (m.top == 0 || headed) &&
           (how.weighted ? m.symmetric || m.zero_diagonal : m.symmetric && m.fractional_ids);
}

/// Also finds a matrix that is not square, so that it is not taken for an edge list.
std::optional<matrix_block> find_block(const clues& file, const row_sample& sample) {
    const auto& rows = sample.rows;
    std::size_t height = sample.complete ? rows.size() : SIZE_MAX;
    if (!sample.complete && std::max(rows[0].cells, rows.back().cells) > widest_edge_row) {
        height = row_reader(file.in, sample.style).count_rest();
    }
    std::optional<matrix_block> square;
    std::optional<matrix_block> oblong;
    for (std::size_t top = 0; top < std::min(rows.size(), max_preamble_rows); ++top) {
        const field_list& fields = rows[top].fields;
        const bool may_head = file.how.header != false || !is_number(fields.back());
        if (may_head && top + 1 < rows.size() && has_mirrored_labels(rows, top + 1, height - top - 1)) {
            return matrix_block(rows, top + 1, 1, height - top - 1);
        }
        if (may_head && top == 0 && fields.size() > 4 && fields[0].empty() && to_double(fields[1]) == 0.0 &&
            counts_up(fields, 1)) {
            continue; // These are pandas' labels, however the rows spell theirs.
        }
        if (height - top == 2 && fields.size() == 2 &&
            is_two_by_two(matrix_block(rows, top, 0, 2), file.how)) {
            return matrix_block(rows, top, 0, 2);
        }
        // Above the labels of the rows, pandas leaves a blank and R leaves nothing.
        const field_list& above = rows[top == 0 ? 0 : top - 1].fields;
        const bool labelled = !to_entry(fields[0]) || above[0].empty() ||
                              (above.size() + 1 == fields.size() && !is_number(above[0]));
        // Blanks at the end of the row may be entries.
        const std::size_t size = height - top;
        const bool only_labelled =
            top > 0 && above[0].empty() && above.size() == size + 1 && fields.size() < size;
        for (std::size_t left = only_labelled ? 1 : 0; left <= (labelled ? 1U : 0U) && !square; ++left) {
            const std::size_t width =
                std::max(fields.size() - left, rows[top].cells - left >= size ? size : 0);
            if (width < 3) {
                break;
            }
            // A label before blanks alone may be a title.
            if (matrix_block block(rows, top, left, width); width == size && weigh_square(block, fields[0]) &&
                                                            (left < fields.size() || block.symmetric)) {
                square = block;
            } else if (!oblong && is_oblong_matrix(rows, block)) {
                oblong = block;
            }
        }
        // Titles, sizes and labels may stand above a matrix, but not the header of an edge list, nor an edge.
        const bool numbered = top == 0 && fields.size() + 1 == height &&
                              (file.how.header == true || counts_up(fields, 0) ||
                               (height > 5 && matrix_block(rows, 1, 0, fields.size()).binary));
        if (top + 1 == rows.size() || explicit_columns(fields) || !may_head ||
            (fields.size() >= rows[top + 1].fields.size() && is_number(fields.back()) && !fields[0].empty() &&
             !numbered)) {
            break;
        }
    }
    return square ? square : oblong;
}

struct found_matrix {
    dialect style;
    std::optional<matrix_block> block;

    std::size_t height(const source& in) const {
        return row_reader(in, style, block ? block->top : 0).count_rest();
    }
};

/// The labels may look like a comment, as after the corner "#OTU ID". And where a blank is no edge, a row of
/// blanks is a vertex.
found_matrix find_matrix(const clues& file) {
    const row_sample sample = file.sample();
    const auto& rows = sample.rows;
    dialect style = sample.style;
    const std::string_view comment = read_declarations(file.in).last_comment;
    style.signs_are_text =
        style.signs_are_text || (!file.how.comments && !comment.empty() && !is_space(comment[0]));
    style.keeps_blank_rows = rows.size() > 1 && (rows[0][0].empty() || rows[1][0].empty() ||
                                                 rows[1].cells > rows[1].fields.size());
    if (style.keeps_blank_rows || style.signs_are_text != sample.style.signs_are_text) {
        const row_sample fuller(file.in, style);
        found_matrix found{style, find_block(file, fuller)};
        if (const auto& m = found.block;
            m && m->width == found.height(file.in) &&
            (m->left == 0 ? m->blank_start
                          : m->top > 0 && is_comment(fuller.rows[m->top - 1][0]) &&
                                has_mirrored_labels(fuller.rows, m->top, m->width))) {
            return found;
        }
    }
    return {sample.style, find_block(file, sample)};
}

/// Puts the columns in the order of the rows, if their headings are the labels in another order.
void match_columns(const field_list& headings, number_table& numbers) {
    const field_list& labels = numbers.labels;
    if (headings == labels ||
        !std::is_permutation(headings.begin(), headings.end(), labels.begin(), labels.end())) {
        return;
    }
    std::vector<std::size_t> column;
    for (const std::string& label : labels) {
        column.push_back(
            static_cast<std::size_t>(std::find(headings.begin(), headings.end(), label) - headings.begin()));
    }
    if (std::set(column.begin(), column.end()).size() == column.size()) {
        numbers.column_order = std::move(column);
    }
}

} // namespace

bool is_matrix(clues& file) {
    return find_matrix(file).block && read_declarations(file.in).line == 0;
}

bool has_square_rows(clues& file) {
    const found_matrix found = find_matrix(file);
    return found.block && found.block->width == found.height(file.in);
}

bool has_marked_square(clues& file) {
    const found_matrix found = find_matrix(file);
    return found.block && found.block->numeric && (found.block->left == 1 || found.block->blank_start) &&
           found.block->width == found.height(file.in);
}

void read_matrix(graph_builder& out) {
    source& in = out.in;
    clues file{in, out.how};
    const found_matrix found = find_matrix(file);
    const std::size_t height = found.height(in);
    in.fail_if(height == 0, 0, "no rows found");
    const auto first_rows = [&] {
        const auto rows = file.sample().rows;
        return matrix_block(rows, 0, 0, rows[0].fields.size());
    };
    const matrix_block block = found.block ? *found.block : first_rows();
    if (!found.block && height > 1 && (is_lower_matrix(file) || is_upper_matrix(file))) {
        in.fail(0, "the rows make a triangle and not a square; give --format ",
                is_lower_matrix(file) ? "lower" : "upper", "-distance");
    }
    in.fail_if(height != block.width, 0, "this looks like a matrix of ", counted(height, "row"), " and ",
               counted(block.width, "column"),
               ", but an adjacency matrix is square; if each row is an edge, give --columns 1,2, and if it "
               "is a point, --format points");
    in.fail_if(!block.evident && out.how.format == nullptr && !out.how.weighted, 0,
               "this square table may or may not be an adjacency matrix; give --format matrix "
               "if its rows and columns are the same vertices, or --columns 1,2 if each row is an edge");
    number_table numbers;
    numbers.rows = height;
    numbers.columns = block.width;
    numbers.values.reserve(std::min(height * block.width, in.text.size()));
    numbers.labels = block.left == 0 ? block.headings : field_list();
    for (row_reader row(in, found.style, block.top); row.next();) {
        const std::size_t size = row.fields().size() - block.left; // Blanks at the end are not among them.
        if (size > block.width || row.cells() < block.left + block.width) {
            in.fail(row.line(), "this row of the matrix has ", counted(size, "value"), ", not ", block.width);
        }
        numbers.labels.insert(numbers.labels.end(), block.left, std::string(row[0]));
        for (std::size_t c = 0; c < block.width; ++c) {
            numbers.add(row[block.left + c], row.line());
        }
    }
    if (block.blank_corner && block.blank_start && !block.headings.empty() && is_number(block.headings[0]) &&
        !counts_up(block.headings, 0) && !out.how.header) {
        in.warn(0, "the first row and column were read as labels; if they are entries, give --header no");
    }
    match_columns(block.headings, numbers);
    add_matrix(out, std::move(numbers));
}

} // namespace cliques::reading
