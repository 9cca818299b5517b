// Finds where the entries of a matrix are in a table, and says how well that reading fits.
#include "grid.hpp"

#include <set>

namespace cliques::reading {
namespace {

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

} // namespace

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

bool has_triangle_name(const source& in, matrix_shape form) {
    return contains(lower(in.name),
                    form == matrix_shape::lower ? ".lower_distance_matrix" : ".upper_distance_matrix");
}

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

} // namespace cliques::reading
