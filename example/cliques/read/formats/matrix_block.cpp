#include "matrix_block.hpp"

#include "../evidence/evidence.hpp"

#include <cmath>
#include <set>

namespace cliques::reading {
namespace {

/// No edge list has more columns of numbers.
constexpr std::size_t widest_edge_row = 32;

std::optional<double> matrix_value(std::string_view text) {
    if (is_one_of(lower(text), {"true", "false"})) {
        return text.size() == 4 ? 1 : 0;
    }
    return to_double(with_decimal_point(text));
}

/// What the sampled entries of a block have in common.
struct entry_survey {
    entry_survey(const std::vector<sampled_row>& rows, const matrix_block& block) {
        const auto at = [&](std::size_t r, std::size_t c) { return rows[block.top + r][block.left + c]; };
        const std::size_t height = rows.size() - block.top;
        std::size_t gaps = 0;
        for (std::size_t r = 0; r < height && numeric; ++r) {
            // Only a blank on the diagonal may shorten a row.
            const std::size_t size = rows[block.top + r].fields.size() - block.left;
            numeric = size == block.width || (size == r && r + 1 == block.width && at(0, 0).empty());
            for (std::size_t c = 0; c < block.width && numeric; ++c) {
                const auto value = matrix_value(at(r, c));
                numeric = value || at(r, c).empty() || is_missing_value(at(r, c));
                gaps += !value && r != c ? 1U : 0U;
                binary = binary && (value == 0.0 || value == 1.0);
                zero_diagonal = zero_diagonal && (r != c || value.value_or(0) == 0);
                unit_diagonal = unit_diagonal && (r != c || value == 1.0);
                symmetric = symmetric && (c >= r || r >= block.width || matrix_value(at(c, r)) == value);
                fractional_ids =
                    fractional_ids || (block.left + c < 2 && value && *value != std::floor(*value));
            }
        }
        numeric = numeric && 2 * gaps < height * block.width;
    }

    bool numeric = true;
    bool binary = true;
    bool zero_diagonal = true;
    bool unit_diagonal = true;
    bool symmetric = true;
    bool fractional_ids = false;
};

class matrix_finder {
public:
    matrix_finder(const source& in, const row_sample& sample)
        : rows_(sample.rows), height_(sample.rows.size()) {
        if (!sample.complete) {
            height_ = SIZE_MAX;
            if (rows_.back().fields.size() > widest_edge_row || rows_[0].fields.size() > widest_edge_row) {
                height_ = 0;
                for (row_reader row(in, sample.style); row.next();) {
                    ++height_;
                }
            }
        }
    }

    std::optional<matrix_block> run() const {
        std::size_t tops = 1;
        while (tops < std::min(rows_.size(), max_preamble_rows) && may_stand_above(tops - 1)) {
            ++tops;
        }
        for (std::size_t top = 1; top < std::min(rows_.size(), tops + 1); ++top) {
            if (has_mirrored_labels(top)) {
                return matrix_block{top, 1, height_ - top, true};
            }
        }
        for (const bool square : {true, false}) {
            for (std::size_t top = 0; top < tops; ++top) {
                const bool labelled = !matrix_value(rows_[top][0]) || (top > 0 && rows_[top - 1][0].empty());
                for (std::size_t left = 0; left <= (labelled ? 1U : 0U); ++left) {
                    if (const auto block = square ? square_block(top, left) : oblong_block(top, left)) {
                        return block;
                    }
                }
            }
        }
        return std::nullopt;
    }

private:
    /// Titles, sizes and labels may, but not the header of an edge list, nor an edge.
    bool may_stand_above(std::size_t r) const {
        const field_list& fields = rows_[r].fields;
        if (const auto ends = endpoint_columns(fields); ends && ends->explicit_names) {
            return false;
        }
        return fields.size() < rows_[r + 1].fields.size() || !is_number(fields.back()) || fields[0].empty() ||
               (r == 0 && fields.size() + 1 == height_ && counts_up(fields, 0));
    }

    /// Whether the row above `top` ends in the labels that run down the first column.
    bool has_mirrored_labels(std::size_t top) const {
        const field_list& labels = rows_[top - 1].fields;
        const std::size_t size = height_ - top;
        if (size < 2 || (labels.size() != size && labels.size() != size + 1) ||
            (size == 2 && !labels[0].empty())) {
            return false;
        }
        const std::size_t corner = labels.size() - size;
        std::set<std::string_view> distinct;
        for (std::size_t r = top; r < rows_.size(); ++r) {
            const std::string_view label = rows_[r][0];
            if (label != labels[corner + r - top] ||
                (is_number(label) && (!all_digits(label) || !distinct.insert(label).second))) {
                return false;
            }
        }
        if (corner == 0) {
            return rows_[top].fields.size() > size || !is_number(labels[0]);
        }
        // The first row of any symmetric matrix is its first column too.
        if (matrix_value(labels[0]) || is_missing_value(labels[0])) {
            return size > 3 && counts_up(labels, 1) && entry_survey(rows_, {top, 1, size}).binary;
        }
        return true;
    }

    matrix_block block_at(std::size_t top, std::size_t left) const {
        const std::size_t width = rows_[top].fields.size() - left;
        const std::size_t above = top == 0 ? 0 : rows_[top - 1].fields.size();
        return {top, left, width, above == width || above == width + left};
    }

    std::optional<matrix_block> square_block(std::size_t top, std::size_t left) const {
        matrix_block block = block_at(top, left);
        if (block.width < 3 || block.width != height_ - top) {
            return std::nullopt;
        }
        const entry_survey entries(rows_, block);
        // Three or four weighted edges make a square too.
        const bool by_symmetry = entries.symmetric && (block.width == 4 || left == 1 ||
                                                       (block.has_headings && !is_number(rows_[top - 1][0])));
        const bool by_fractions = entries.fractional_ids && (entries.symmetric || entries.unit_diagonal);
        if (!entries.numeric ||
            !(block.width > 4 || entries.binary || entries.zero_diagonal || by_symmetry || by_fractions)) {
            return std::nullopt;
        }
        block.evident = entries.symmetric || entries.zero_diagonal || entries.unit_diagonal || entries.binary;
        if (block.width == 4 && left == 0 && !block.has_headings) {
            block.evident = entries.zero_diagonal || entries.binary || by_fractions ||
                            (entries.symmetric && entries.unit_diagonal);
        }
        if (block.has_headings && left == 1) {
            // Rows and columns with other labels may be other things, as people and events.
            const field_list& headings = rows_[top - 1].fields;
            block.evident = entries.symmetric || entries.zero_diagonal ||
                            std::count(headings.begin(), headings.end(), rows_[top][0]) != 0;
        }
        return block;
    }

    std::optional<matrix_block> oblong_block(std::size_t top, std::size_t left) const {
        const matrix_block block = block_at(top, left);
        if (block.width < 3 || rows_.size() - top < 3) {
            return std::nullopt;
        }
        // Labels both above and to the left, in a matrix with a row of totals or a column too many.
        const auto heads_a_column = [&](const sampled_row& row) {
            const field_list& above = rows_[top - 1].fields;
            return !is_number(row[0]) && matrix_value(row[2]) &&
                   std::count(above.begin(), above.end(), row[0]) == 1;
        };
        if (top > 0 && left == 1 && heads_a_column(rows_[top]) && heads_a_column(rows_[top + 1]) &&
            heads_a_column(rows_[top + 2])) {
            return block;
        }
        const auto is_bit = [](const std::string& field) {
            return matrix_value(field) == 0.0 || matrix_value(field) == 1.0;
        };
        const field_list& last = rows_.back().fields;
        if (block.width <= widest_edge_row &&
            !std::all_of(last.begin() + static_cast<std::ptrdiff_t>(left), last.end(), is_bit)) {
            return std::nullopt;
        }
        const entry_survey entries(rows_, block);
        return entries.numeric && (block.width > widest_edge_row || entries.binary) ? std::optional(block)
                                                                                    : std::nullopt;
    }

    const std::vector<sampled_row>& rows_;
    std::size_t height_; ///< Of the whole table, or else too many for a square.
};

} // namespace

std::optional<matrix_block> find_matrix(const source& in, const row_sample& sample) {
    return sample.rows.empty() ? std::nullopt : matrix_finder(in, sample).run();
}

} // namespace cliques::reading
