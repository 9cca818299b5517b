// Finds the header of an edge list. A header is a row that is unlike those below it.
#include "table.hpp"

namespace cliques::reading {
namespace {

/// The columns that --columns asks for, if `header` has those that it gives by name.
std::optional<column_pair> requested_columns(const field_list& header, const settings& how) {
    column_pair columns{};
    for (std::size_t end = 0; end < 2; ++end) {
        const std::string wanted = lower(how.columns[end]);
        const auto named = std::find_if(header.begin(), header.end(),
                                        [&](const auto& name) { return lower(name) == wanted; });
        if (const auto position = to_count(wanted)) {
            columns[end] = static_cast<std::size_t>(*position - 1);
        } else if (named != header.end()) {
            columns[end] = static_cast<std::size_t>(named - header.begin());
        } else {
            return std::nullopt;
        }
    }
    return columns;
}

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

/// Whether `name` is a whole field on a line of the text that lacks `partner`.
bool appears_alone(std::string_view text, std::string_view name, std::string_view partner, char delimiter) {
    const auto bounds = [&](std::size_t at) {
        return at >= text.size() || text[at] == delimiter || contains(" \t\n\"", text.substr(at, 1));
    };
    for (std::size_t at = name.empty() ? npos : text.find(name); at != npos; at = text.find(name, at + 1)) {
        if (bounds(at - 1) && bounds(at + name.size())) {
            std::string_view rest = text.substr(text.rfind('\n', at) + 1);
            const std::string_view line = take_line(rest);
            const field_list fields = split_line(line, delimiter);
            if (!is_comment(line) && std::count(fields.begin(), fields.end(), name) != 0 &&
                std::count(fields.begin(), fields.end(), partner) == 0) {
                return true;
            }
            at = text.size() - rest.size() - 1;
        }
    }
    return false;
}

class header_detector {
public:
    header_detector(const source& in, const settings& how, table& result)
        : in_(in), how_(how), result_(result), rows_(result.sample.rows) {}

    void run() {
        const auto by_position = how_.columns.empty() ? std::nullopt : requested_columns({}, how_);
        const bool by_name = !how_.columns.empty() && !by_position;
        result_.columns = by_position.value_or(result_.columns);
        if (!skip_counts() && how_.header != false && !find_explicit_header(by_name)) {
            find_header_by_kind();
        }
        if (result_.header_line == 0 && how_.header != false) {
            const field_list comment =
                split_line(result_.declared.last_comment, result_.sample.style.delimiter);
            if (by_name || (comment.size() == result_.width() &&
                            !std::all_of(comment.begin(), comment.end(), is_number))) {
                result_.headings = comment;
            }
        }
        if (by_name) {
            const auto columns = requested_columns(result_.headings, how_);
            if (!columns) {
                in_.fail(0, "no header has the columns " + cited(how_.columns[0]) + " and " +
                                cited(how_.columns[1]) + " that --columns names");
            }
            result_.columns = *columns;
        }
        if (result_.columns[0] == result_.columns[1]) {
            in_.fail(0, "--columns gives the same column twice");
        }
        if (!how_.columns.empty() || result_.declared.konect) {
            result_.chosen_by = table::basis::settled;
        } else if (result_.has_rows()) {
            choose_columns();
        }
    }

private:
    std::size_t preamble_size() const { return std::min(rows_.size(), max_preamble_rows); }
    void warn(std::size_t r, const std::string& doubt) {
        result_.warnings.push_back(in_.at(rows_[r].line) + doubt);
    }

    /// Whether a name in row r is like a vertex of another row of the sample.
    bool recurs(std::size_t r, column_pair columns, bool letters = false) const {
        return std::any_of(rows_.begin(), rows_.end(), [&](const sampled_row& other) {
            const bool title = other.line < rows_[r].line && other.fields.size() != rows_[r].fields.size();
            return !title && other.fields != rows_[r].fields &&
                   std::any_of(columns.begin(), columns.end(), [&](std::size_t c) {
                       return are_alike(rows_[r][c], other[columns[0]], letters) ||
                              are_alike(rows_[r][c], other[columns[1]], letters);
                   });
        });
    }

    /// Whether the two names of row r are words that the rest of the file does not use.
    bool are_strangers(std::size_t r, column_pair columns) const {
        const std::string_view u = rows_[r][columns[0]];
        const std::string_view v = rows_[r][columns[1]];
        const char delimiter = result_.sample.style.delimiter;
        return !is_number(u) && !is_number(v) && !recurs(r, columns) &&
               (result_.sample.complete ||
                (!appears_alone(in_.text, u, v, delimiter) && !appears_alone(in_.text, v, u, delimiter)));
    }

    /// Whether row r lacks in `column` a trait that the rows below, repeats of it aside, all have.
    template <class Trait>
    bool stands_out(std::size_t r, std::size_t column, Trait has) const {
        const auto conforms = [&](const sampled_row& row) {
            return has(row[column]) || row.fields == rows_[r].fields || is_missing_value(row[column]);
        };
        return r + 1 < rows_.size() && !has(rows_[r][column]) && has(rows_[r + 1][column]) &&
               std::all_of(rows_.begin() + static_cast<std::ptrdiff_t>(r) + 1, rows_.end(), conforms);
    }
    bool heads_numbers(std::size_t r, std::size_t column) const { return stands_out(r, column, is_number); }

    /// As "Regulator" above codes such as "YAL001C" or "TP53".
    bool heads_codes(std::size_t r, std::size_t column) const {
        const auto has_digit = [](std::string_view s) { return std::any_of(s.begin(), s.end(), is_digit); };
        const auto no_lower_case = [](std::string_view s) {
            return std::none_of(s.begin(), s.end(), [](char c) { return c >= 'a' && c <= 'z'; });
        };
        return rows_.size() > r + 3 &&
               (stands_out(r, column, has_digit) || stands_out(r, column, no_lower_case));
    }

    bool heads_a_role(std::size_t r, std::size_t column) const {
        const std::string_view role = role_in(rows_[r][column]);
        return !role.empty() && r + 1 < rows_.size() && role_in(rows_[r + 1][column]) != role;
    }

    void skip_titles(std::size_t count) {
        for (std::size_t r = 0; r < count; ++r) {
            warn(r, "skipped as a title: " + cited(rows_[r][0]));
        }
        result_.skipped_rows = count;
    }

    void take_header(std::size_t r) {
        skip_titles(r);
        result_.skipped_rows = r + 1;
        result_.header_line = rows_[r].line;
        result_.headings = rows_[r].fields;
    }

    bool skip_counts() {
        std::size_t r = 0;
        while (r < 2 && r + 1 < rows_.size() && rows_[r].fields.size() == 1 && all_digits(rows_[r][0])) {
            ++r;
        }
        if (r != 0 && !all_digits(rows_[r][0])) {
            return false;
        }
        result_.skipped_rows = result_.count_rows = r;
        return r != 0;
    }

    bool find_explicit_header(bool by_name) {
        const auto explicit_columns = [&](std::size_t r) {
            const auto ends = r < rows_.size() ? endpoint_columns(rows_[r].fields) : std::nullopt;
            return ends && ends->explicit_names ? std::optional(ends->columns) : std::nullopt;
        };
        for (std::size_t r = 0; r < preamble_size(); ++r) {
            const field_list& fields = rows_[r].fields;
            const auto columns = by_name ? requested_columns(fields, how_) : explicit_columns(r);
            if (!columns) {
                continue;
            }
            if (!by_name && !how_.header) {
                // A title such as "Links from Ann to Bob" has the words of a header but not its width.
                if (recurs(r, *columns) || (explicit_columns(r + 1) && rows_[r + 1].fields != fields) ||
                    (r + 1 < rows_.size() &&
                     rows_[r + 1].fields.size() <= std::max((*columns)[0], (*columns)[1]))) {
                    continue;
                }
                refuse_edges_above(r, *columns);
            }
            take_header(r);
            return true;
        }
        return false;
    }

    void refuse_edges_above(std::size_t r, column_pair columns) const {
        const bool numeric = heads_numbers(r, columns[0]);
        for (std::size_t above = 0; above < r; ++above) {
            const std::string_view u = rows_[above][columns[0]];
            if (rows_[above].fields.size() == rows_[r].fields.size() && !u.empty() &&
                !rows_[above][columns[1]].empty() && (!numeric || is_number(u))) {
                in_.fail(rows_[r].line,
                         "this looks like a header, but rows above it look like edges; give --header yes "
                         "if they are titles, or --header no if all are edges");
            }
        }
    }

    void find_header_by_kind() {
        const auto [a, b] = result_.columns;
        for (std::size_t r = 0; r < preamble_size() && !is_number(rows_[r][a]) && !is_number(rows_[r][b]);
             ++r) {
            if (rows_[r].fields.size() > 1 && heads_numbers(r, a) && heads_numbers(r, b) &&
                !recurs(r, result_.columns) &&
                (r == 0 || rows_[r - 1].fields.size() != rows_[r].fields.size() ||
                 2 * r + 1 < rows_.size())) {
                take_header(r);
                return;
            }
        }
        std::size_t r = 0;
        while (r + 1 < preamble_size() && rows_[r].fields.size() == 1 && !is_number(rows_[r][0])) {
            ++r;
        }
        if (r == rows_.size() || rows_[r].fields.size() == 1) {
            return;
        }
        const bool indexed =
            rows_[r].fields.size() > 2 && rows_[r][0].empty(); // As pandas and R write a table.
        if (how_.header == true || indexed || numbers_its_columns(r)) {
            take_header(r);
        } else if (r + 1 < rows_.size() && are_strangers(r, result_.columns)) {
            weigh_strangers(r);
        } else {
            skip_titles(r);
        }
    }

    /// pandas heads unnamed columns 0, 1, 2, which stands out above words or above 1.0 and 2.0.
    bool numbers_its_columns(std::size_t r) const {
        const auto is_word = [](std::string_view s) {
            return !s.empty() && (!is_number(s) || contains(s, "."));
        };
        for (std::size_t c = 0; c < rows_[r].fields.size(); ++c) {
            if (rows_[r][c] != std::to_string(c)) {
                return false;
            }
        }
        return stands_out(r, 0, is_word) || stands_out(r, 1, is_word);
    }

    /// Row r is a header, or an edge that touches no other.
    void weigh_strangers(std::size_t r) {
        const auto [a, b] = result_.columns;
        const field_list& fields = rows_[r].fields;
        bool certain = false;
        for (std::size_t c = 0; c < fields.size(); ++c) {
            certain = certain || (!is_one_of(folded(fields[c]), {"", "na", "nan", "null", "none", "inf"}) &&
                                  heads_numbers(r, c));
        }
        const bool words = std::none_of(fields.begin(), fields.end(), is_number);
        const bool roles = words && (heads_a_role(r, a) || heads_a_role(r, b));
        const auto ends = words ? endpoint_columns(fields) : std::nullopt;
        const bool indices = ends && rows_.size() > 3 && is_one_of(rows_[r][ends->columns[0]], {"i", "u"});
        const bool paired = ends && !recurs(r, ends->columns, !indices);
        const bool codes = words && heads_codes(r, a) && heads_codes(r, b);
        certain = certain || (heads_a_role(r, a) && heads_a_role(r, b) && words) ||
                  (paired && (roles || codes || fields.size() > 2));
        const bool all_new = words && fields.size() > 2 && !recurs(r, {2, fields.size() - 1}, true) &&
                             !recurs(r, {a, b}, true);
        if (certain || paired || codes || ((roles || all_new) && rows_.size() > r + 2)) {
            take_header(r);
            if (!certain) {
                warn(r, "read as a header; if it is an edge, give --header no");
            }
            return;
        }
        skip_titles(r);
        if (!recurs(r, result_.columns, true) || rows_.size() > 3) {
            warn(r,
                 "read as an edge, though no other row has its names; if it is a header, give --header yes");
        }
    }

    void choose_columns() {
        const sampled_row& first = result_.first_row();
        const field_list& names = result_.headings;
        const bool has_header = result_.header_line != 0;
        // R's write.table quotes its header, and has no heading for the column of row names.
        if (has_header && first.fields.size() == names.size() + 1 && starts_with(in_.text, "\"")) {
            const auto ends = endpoint_columns(names).value_or(paired_headings{{0, 1}, false}).columns;
            in_.fail(first.line,
                     "one more field than the header; if the first is a row name, give --columns " +
                         std::to_string(ends[0] + 2) + "," + std::to_string(ends[1] + 2));
        }
        const auto ends = endpoint_columns(names);
        const bool leading = ends && std::min(ends->columns[0], ends->columns[1]) == 0;
        // A comment such as "#x,a,b" may be a disabled row, and one in words may be a sentence.
        const bool in_comment = ends && !has_header && ends->vertex_names &&
                                names[ends->columns[0]].size() > 1 && result_.sample.style.delimiter != ' ';
        if (ends && (ends->explicit_names || in_comment || (has_header && (ends->vertex_names || leading)))) {
            result_.columns = ends->columns;
            const bool early = std::min(ends->columns[0], ends->columns[1]) < 2;
            result_.chosen_by =
                ends->explicit_names || early ? table::basis::settled : table::basis::paired_headings;
        } else if (has_header && names.size() > 2) {
            choose_by_headings();
        } else if (first.fields.size() > 2 &&
                   is_one_of(first[1], {"-", "--", "->", "-->", "<-", "<->", "=>"})) {
            result_.columns = {0, 2};
            result_.chosen_by = table::basis::settled;
        }
    }

    void choose_by_headings() {
        const field_list& names = result_.headings;
        std::vector<std::size_t> others;
        for (std::size_t c = 0; c < names.size(); ++c) {
            if (is_one_of(names[c], {"name", "shared name"}) && joined_ends(result_.first_row()[c])) {
                result_.columns = {c, c};
                result_.chosen_by = table::basis::settled;
                return;
            }
            if (!is_attribute_heading(names[c])) {
                others.push_back(c);
            }
        }
        if (others.size() >= 2) {
            result_.columns = {others[0], others[1]};
        }
        if (others.size() < 2 || (others.size() > 2 && others[1] != 1)) {
            result_.chosen_by = table::basis::last_resort;
        }
    }

    const source& in_;
    const settings& how_;
    table& result_;
    const std::vector<sampled_row>& rows_;
};

} // namespace

table detect_table(const source& in, const settings& how, row_sample sample) {
    table result{std::move(sample), read_declarations(in)};
    header_detector(in, how, result).run();
    return result;
}

} // namespace cliques::reading
