// Finds the rows above the data, for every reading of a table. A header is a row that is unlike those below it.
#include "profile.hpp"

#include <set>

namespace cliques::reading {
namespace {

/// Whether two names are of one series: node1 and node7, nodeA and nodeC, or if `letters` a and c.
bool are_alike(std::string_view a, std::string_view b, bool letters) {
    const auto stem = [](std::string_view s) { return s.substr(0, s.find_last_not_of("0123456789") + 1); };
    if (a.empty() || a == b) {
        return !a.empty();
    }
    if (!stem(a).empty() && stem(a) != a && stem(b) != b && stem(a) == stem(b)) {
        return true;
    }
    return a.size() == b.size() && (a.size() > 3 || (letters && a.size() == 1)) && is_letter(a.back()) &&
           is_letter(b.back()) && (a.back() < 'a') == (b.back() < 'a') &&
           starts_with(b, a.substr(0, a.size() - 1));
}

class header_finder {
public:
    header_finder(const source& in, const settings& how, profile& p)
        : in_(in), how_(how), p_(p), rows_(p.rows) {
        const auto by_position = requested_columns({}, how);
        by_name_ = !by_position;
        if (by_position && by_position->size() == 2) {
            ends_ = {by_position->front(), by_position->back()};
        }
    }

    void run() {
        if (how_.header != false) {
            find_first_row();
        }
        if (p_.header_line != 0) {
            return head_row_names();
        }
        const field_list comment = split_line(p_.declared.last_comment, p_.style.delimiter);
        const bool fits =
            p_.has_rows() && (comment.size() == p_.row_width() || comment.size() == p_.first_row().cells);
        if (how_.header != false &&
            (by_name_ || (fits && !std::all_of(comment.begin(), comment.end(), is_number)))) {
            p_.headings = comment;
        }
    }

private:
    std::size_t size(std::size_t r) const { return rows_[r].fields.size(); }

    /// Whether a name in these columns of row r is like one that another row has there.
    bool recurs(std::size_t r, column_pair columns, bool letters = false) const {
        const sampled_row& row = rows_[r];
        return std::any_of(rows_.begin(), rows_.end(), [&](const sampled_row& other) {
            const bool title = other.line < row.line && other.fields.size() != row.fields.size();
            const auto is_known = [&](std::size_t c) {
                return are_alike(row[c], other[columns[0]], letters) ||
                       are_alike(row[c], other[columns[1]], letters);
            };
            return !title && other.fields != row.fields && (is_known(columns[0]) || is_known(columns[1]));
        });
    }

    /// Whether a column has cells below row r, and all have a trait. Gaps and repeats of the row do not count.
    bool below(std::size_t r, std::size_t column, bool (*has)(std::string_view)) const {
        bool any = false;
        for (std::size_t next = r + 1; next < rows_.size(); ++next) {
            if (!is_missing_number(rows_[next][column]) && rows_[next].fields != rows_[r].fields) {
                if (!has(rows_[next][column])) {
                    return false;
                }
                any = true;
            }
        }
        return any;
    }

    /// Whether all the columns below row r are numbers, but for the first.
    bool has_numbers_beside_labels(std::size_t r) const {
        bool numbers = is_word(rows_[r + 1][0]);
        for (std::size_t c = 1; numbers && c < rows_[r + 1].cells; ++c) {
            numbers = below(r, c, is_numeral);
        }
        return numbers;
    }

    /// How many more words than numbers row r has above columns of numbers.
    std::ptrdiff_t words_above_numbers(std::size_t r) const {
        const field_list& fields = rows_[r].fields;
        if (rows_[r].cells + 1 == rows_[r + 1].cells && std::all_of(fields.begin(), fields.end(), is_word) &&
            has_numbers_beside_labels(r)) {
            return static_cast<std::ptrdiff_t>(fields.size());
        }
        std::ptrdiff_t lead = 0;
        for (std::size_t c = 0; c < fields.size(); ++c) {
            lead += is_numeral(fields[c]) ? -1 : is_word(fields[c]) && below(r, c, is_numeral) ? 1 : 0;
        }
        return lead;
    }

    /// pandas and R leave the heading of an index blank. But so does a matrix whose diagonal is blank.
    bool has_blank_corner(std::size_t r) const {
        const field_list& fields = rows_[r].fields;
        if (fields.size() < 2 || !fields[0].empty() || rows_[r + 1][0].empty()) {
            return false;
        }
        const bool may_be_labels = std::all_of(fields.begin() + 1, fields.end(), all_digits) &&
                                   fields.size() == rows_[r].cells &&
                                   std::set(fields.begin(), fields.end()).size() == fields.size();
        return (fields.size() > 2 || below(r, 1, is_numeral)) &&
               (!rows_[r + 1][1].empty() || may_be_labels ||
                std::any_of(fields.begin(), fields.end(), is_word));
    }

    /// pandas heads unnamed columns 0, 1, 2. That stands out above words, and less surely above decimals.
    bool numbers_the_columns(std::size_t r) {
        const auto is_decimal = [](std::string_view s) {
            return is_numeral(s) && s.find_first_of(".,") != npos;
        };
        std::size_t next = 0;
        bool above_words = false;
        bool above_decimals = false;
        bool each_has_some = p_.style.delimiter != ' ' || is_word(rows_[r][0]);
        for (std::size_t c = 0; c < size(r); ++c) {
            if (!is_word(rows_[r][c])) {
                if (rows_[r][c] != std::to_string(next++)) {
                    return false;
                }
                const bool telling = c < 2 || rows_.size() > 3;
                above_words = above_words ||
                              (telling && below(r, c, [](std::string_view s) { return !is_numeral(s); }));
                above_decimals =
                    above_decimals || (telling && !how_.wants_points() && below(r, c, is_decimal));
                each_has_some =
                    each_has_some && std::any_of(rows_.begin(), rows_.end(),
                                                 [&](const sampled_row& row) { return is_decimal(row[c]); });
            }
        }
        const bool fits = size(r) == size(r + 1) ? above_words || above_decimals || each_has_some
                                                 : how_.wants_points() && size(r) + 1 == size(r + 1);
        const bool found = next > 1 && fits && (!is_word(rows_[r][0]) || !recurs(r, {0, 0}));
        if (found && !above_words) {
            doubt(r, "read as a header that numbers the columns; if it is data, give --header no");
        }
        return found;
    }

    /// Whether row r has the names of --columns, or names such as Source and Target that head the table.
    bool has_telling_names(std::size_t r) const {
        if (by_name_) {
            return requested_columns(rows_[r].fields, how_).has_value();
        }
        const auto columns = explicit_columns(rows_[r].fields);
        if (!columns || how_.header) {
            return columns.has_value();
        }
        // A title such as "Links from Ann to Bob" has the words of a header but not its width.
        const field_list& next = rows_[std::min(r + 1, rows_.size() - 1)].fields;
        const auto [a, b] = *columns;
        if (recurs(r, *columns) || (explicit_columns(next) && next != rows_[r].fields) ||
            next.size() <= std::max(a, b)) {
            return false;
        }
        for (std::size_t above = 0; above < r; ++above) {
            in_.fail_if(size(above) == size(r) && !rows_[above][a].empty() && !rows_[above][b].empty() &&
                            (is_number(rows_[above][a]) || !below(r, a, is_number)),
                        rows_[r].line,
                        "this looks like a header, but rows above it look like edges; give --header yes if "
                        "they are titles, or --header no if all are edges");
        }
        return true;
    }

    /// Whether the two names of row r are words that the rest of the file does not use.
    bool are_strangers(std::size_t r) const {
        const std::string_view u = rows_[r][ends_[0]];
        const std::string_view v = rows_[r][ends_[1]];
        bool strangers = is_word(u) && is_word(v) && !recurs(r, ends_);
        for (row_reader row(in_, p_.style, r); strangers && !p_.complete && row.next();) {
            const auto has = [&](std::string_view name) {
                return row[ends_[0]] == name || row[ends_[1]] == name;
            };
            strangers = has(u) == has(v);
        }
        return strangers;
    }

    /// Whether strangers above names are a header, and not an edge that touches no other.
    bool strangers_are_headings(std::size_t r) {
        const field_list& fields = rows_[r].fields;
        const auto heads_a_role = [&](std::size_t c) {
            return !role_in(fields[c]).empty() && role_in(fields[c]) != role_in(rows_[r + 1][c]);
        };
        const auto heads_codes = [&](std::size_t c) { // As "Regulator" above "YAL001C" or "MYC".
            const auto has_digit = [](std::string_view s) {
                return std::any_of(s.begin(), s.end(), is_digit);
            };
            const auto in_capitals = [](std::string_view s) {
                return s.find_first_of("abcdefghijklmnopqrstuvwxyz") == npos;
            };
            return (!has_digit(fields[c]) && below(r, c, has_digit)) ||
                   (!in_capitals(fields[c]) && below(r, c, in_capitals));
        };
        const auto ends = endpoint_columns(fields);
        const bool indices = ends && rows_.size() > 3 && is_one_of(fields[ends->columns[0]], {"i", "u"});
        const bool paired = ends && !recurs(r, ends->columns, !indices);
        const int roles = int{heads_a_role(ends_[0])} + int{heads_a_role(ends_[1])};
        const bool codes = rows_.size() > r + 3 && heads_codes(ends_[0]) && heads_codes(ends_[1]);
        const bool all_new =
            fields.size() > 2 && !recurs(r, {2, fields.size() - 1}, true) && !recurs(r, ends_, true);
        const bool words = std::none_of(fields.begin(), fields.end(), is_number);
        if (words && (roles == 2 || (paired && (roles != 0 || codes || fields.size() > 2)))) {
            return true;
        }
        const bool likely = words && (paired || codes || ((roles != 0 || all_new) && rows_.size() > r + 2));
        if (likely || rows_.size() > 3 || !recurs(r, ends_, true)) {
            doubt(r, likely ? "read as a header; if it is an edge, give --header no"
                            : "read as an edge, though no other row has its names; if it is a header, give "
                              "--header yes");
        }
        return likely;
    }

    /// Tries names that leave no doubt, then words above numbers, and then the first row that is no title.
    void find_first_row() {
        const std::size_t preamble = std::min(rows_.size(), max_preamble_rows);
        for (std::size_t r = 0; r < preamble; ++r) {
            if (has_telling_names(r)) {
                return take_header(r);
            }
        }
        for (std::size_t r = 0; r + 1 < preamble; ++r) {
            const std::ptrdiff_t lead = size(r) > 1 ? words_above_numbers(r) : 0;
            // Rows of the same width above it may be edges between words, so then it takes more.
            const bool starts_the_table = r == 0 || size(r - 1) != size(r);
            const bool clear = lead > 1 && (starts_the_table || 2 * r + 1 < rows_.size());
            if (clear || (starts_the_table && ((lead == 1 && !recurs(r, ends_)) || has_blank_corner(r)))) {
                return take_header(r);
            }
            if (size(r) > 1 && lead < 0) {
                break;
            }
        }
        skip_titles_and_counts(preamble);
        const std::size_t r = p_.top;
        const auto stands_out = [&] {
            return numbers_the_columns(r) || (are_strangers(r) && strangers_are_headings(r));
        };
        if (p_.count_rows == 0 && p_.has_rows() &&
            (how_.header == true || (r + 1 < rows_.size() && stands_out()))) {
            take_header(r);
        }
    }

    /// A list may also start with its vertices, one on each row. Then some of them recur, or there are over two numbers.
    void skip_titles_and_counts(std::size_t preamble) {
        const auto is_title = [&](std::size_t r) {
            const field_list& next = rows_[r + 1].fields;
            return is_word(rows_[r][0]) &&
                   (size(r) == 1 ||
                    (size(r) < next.size() && std::all_of(next.begin(), next.end(), is_numeral)));
        };
        std::size_t r = 0;
        for (; r + 1 < rows_.size() && is_title(r); ++r) {
            if (r + 1 == preamble || (how_.header != true && recurs(r, {0, 1}))) {
                return;
            }
        }
        p_.top = p_.titles = r;
        while (r < rows_.size() && size(r) == 1 && all_digits(rows_[r][0])) {
            ++r;
        }
        if (r - p_.top <= 2 && p_.row_width() > 1) {
            p_.count_rows = r - std::exchange(p_.top, r);
        }
    }

    void take_header(std::size_t r) {
        p_.titles = r;
        p_.top = r + 1;
        p_.header_line = rows_[r].line;
        p_.headings = rows_[r].fields;
        p_.headings.resize(rows_[r].cells > size(r) ? p_.width() : size(r)); // The last ones may be blank.
    }

    /// R writes no heading for the names of its rows. Three bare numbers may also be an edge and its weight.
    void head_row_names() {
        if (p_.row_width() != p_.headings.size() + 1) {
            return;
        }
        std::set<std::optional<std::uint64_t>> numbers{std::nullopt};
        const auto is_new = [&](const sampled_row& row) { return numbers.insert(to_count(row[0])).second; };
        const sampled_row& first = p_.first_row();
        const bool has_weight =
            first.fields.size() == 3 && all_digits(first[1]) && is_number(first[2]) && !all_digits(first[2]);
        const bool numbered =
            std::all_of(rows_.begin() + static_cast<std::ptrdiff_t>(p_.top), rows_.end(), is_new) &&
            !has_weight && (numbers.size() > 5 || (first.fields.size() > 3 && to_count(first[0]) <= 1U));
        p_.has_row_names = starts_with(in_.text, "\"") || numbered || how_.wants_points() ||
                           has_numbers_beside_labels(p_.top - 1);
        p_.headings.insert(p_.headings.begin(), p_.has_row_names ? 1 : 0, "");
    }

    void doubt(std::size_t r, const char* text) { p_.doubt = in_.at(rows_[r].line) + text; }

    const source& in_;
    const settings& how_;
    profile& p_;
    const std::vector<sampled_row>& rows_;
    bool by_name_ = false;   ///< --columns has a heading.
    column_pair ends_{0, 1}; ///< Where the vertices are likely to be, if the rows are edges.
};

} // namespace

void find_header(const source& in, const settings& how, profile& p) {
    header_finder(in, how, p).run();
}

} // namespace cliques::reading
