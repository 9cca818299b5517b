#include "layout.hpp"

#include "decimal.hpp"
#include "text.hpp"

namespace cliques::reading {
namespace {

using field_list = std::vector<std::string>;
using row_list = std::vector<sampled_row>;

std::optional<column_pair> find_pair(const field_list& names, const std::string& first,
                                     const std::string& second) {
    const auto a = std::find(names.begin(), names.end(), first);
    const auto b = std::find(names.begin(), names.end(), second);
    if (a == names.end() || b == names.end()) {
        return std::nullopt;
    }
    return column_pair{static_cast<std::size_t>(a - names.begin()),
                       static_cast<std::size_t>(b - names.begin())};
}

/// The columns that a row names as the two ends of an edge.
std::optional<column_pair> endpoint_columns(const field_list& fields) {
    field_list names(fields.size());
    std::transform(fields.begin(), fields.end(), names.begin(), folded);
    const std::pair<std::string, std::string> ends[] = {{"source", "target"},
                                                        {"source", "destination"},
                                                        {"src", "dst"},
                                                        {"src", "dest"},
                                                        {"src", "tgt"},
                                                        {"from", "to"},
                                                        {"origin", "destination"},
                                                        {"sender", "receiver"},
                                                        {"sender", "recipient"}};
    for (const char* suffix : {"", "id", "node", "nodeid", "vertex", "name"}) {
        for (const auto& [first, second] : ends) {
            if (const auto found = find_pair(names, first + suffix, second + suffix)) {
                return found;
            }
        }
    }
    for (const std::string stem : {"node", "vertex", "id", "name", "user", "person", "protein", "gene"}) {
        for (const auto& found :
             {find_pair(names, stem + "1", stem + "2"), find_pair(names, stem + "a", stem + "b")}) {
            if (found) {
                return found;
            }
        }
    }
    return std::nullopt;
}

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

std::string_view cell(const sampled_row& row, std::size_t column) {
    return column < row.fields.size() ? std::string_view(row.fields[column]) : std::string_view();
}

/// Whether a name in row r is like a vertex of another row: "source" is like "source", "node1" like "node7".
bool recurs(const row_list& rows, std::size_t r, column_pair columns) {
    const auto alike = [](std::string_view a, std::string_view b) {
        const auto stem = [](std::string_view s) {
            return s.substr(0, s.find_last_not_of("0123456789") + 1);
        };
        return !a.empty() &&
               (a == b || (!stem(a).empty() && stem(a) != a && stem(b) != b && stem(a) == stem(b)));
    };
    return std::any_of(rows.begin(), rows.end(), [&](const sampled_row& other) {
        const bool title = other.line < rows[r].line && other.fields.size() != rows[r].fields.size();
        return !title && other.fields != rows[r].fields &&
               std::any_of(columns.begin(), columns.end(), [&](std::size_t c) {
                   return alike(cell(rows[r], c), cell(other, columns[0])) ||
                          alike(cell(rows[r], c), cell(other, columns[1]));
               });
    });
}

/// Whether row r has a word in `column` and the rows below, repeats of it aside, have numbers.
bool heads_numbers(const row_list& rows, std::size_t r, std::size_t column) {
    const auto numeric = [&](const sampled_row& row) {
        return is_number(cell(row, column)) || row.fields == rows[r].fields;
    };
    return r + 1 < rows.size() && !is_number(cell(rows[r], column)) && is_number(cell(rows[r + 1], column)) &&
           std::all_of(rows.begin() + static_cast<std::ptrdiff_t>(r) + 1, rows.end(), numeric);
}

bool is_attribute_name(std::string_view name) {
    return is_one_of(folded(name), {"", "id", "index", "edge", "edgeid", "weight", "value", "count", "type",
                                    "label", "time", "timestamp", "date", "year"});
}

class layout_detector {
public:
    layout_detector(source& in, const row_list& rows, const settings& how)
        : in_(in), rows_(rows), how_(how) {}

    layout run(const field_list& last_comment) {
        const bool by_name = !how_.columns.empty() && !requested_columns({}, how_);
        if (!how_.columns.empty() && !by_name) {
            result_.columns = *requested_columns({}, how_);
        }
        if (how_.header != false && !find_named_header(by_name)) {
            find_header_by_shape();
        }
        const field_list& names =
            result_.header.empty() && how_.header != false ? last_comment : result_.header;
        if (by_name) {
            const auto columns = requested_columns(names, how_);
            if (!columns) {
                in_.fail(0, "no header has the columns " + cited(how_.columns[0]) + " and " +
                                cited(how_.columns[1]) + " that --columns names");
            }
            result_.columns = *columns;
        } else if (how_.columns.empty()) {
            choose_columns(names);
        }
        if (result_.columns[0] == result_.columns[1]) {
            in_.fail(0, "--columns gives the same column twice");
        }
        return result_;
    }

private:
    std::size_t preamble_size() const { return std::min(rows_.size(), max_preamble_rows); }

    void skip_titles(std::size_t count) {
        for (std::size_t r = 0; r < count; ++r) {
            in_.note(rows_[r].line, "skipped as a title: " + cited(rows_[r].fields[0]));
        }
        result_.skipped_rows = count;
    }

    void take_header(std::size_t r) {
        skip_titles(r);
        result_.skipped_rows = r + 1;
        result_.header = rows_[r].fields;
        if (!how_.header) {
            in_.note(rows_[r].line, "read as a header (--header no reads it as an edge)");
        }
    }

    bool find_named_header(bool by_name) {
        for (std::size_t r = 0; r < preamble_size(); ++r) {
            const field_list& fields = rows_[r].fields;
            const auto columns = by_name ? requested_columns(fields, how_) : endpoint_columns(fields);
            if (!columns) {
                continue;
            }
            if (!by_name && !how_.header) {
                // A title such as "Links from Ann to Bob" has the words of a header but not its width.
                if (recurs(rows_, r, *columns) ||
                    (r + 1 < rows_.size() && endpoint_columns(rows_[r + 1].fields) &&
                     rows_[r + 1].fields != fields) ||
                    (r + 1 < rows_.size() &&
                     rows_[r + 1].fields.size() <= std::max((*columns)[0], (*columns)[1]))) {
                    continue;
                }
                const bool numeric = heads_numbers(rows_, r, (*columns)[0]);
                for (std::size_t above = 0; above < r; ++above) {
                    const std::string_view u = cell(rows_[above], (*columns)[0]);
                    const std::string_view v = cell(rows_[above], (*columns)[1]);
                    if (rows_[above].fields.size() == fields.size() && !u.empty() && !v.empty() &&
                        (!numeric || is_number(u))) {
                        in_.fail(rows_[r].line, "this looks like a header, but rows above it look like "
                                                "edges; give --header yes or --header no");
                    }
                }
            }
            take_header(r);
            return true;
        }
        return false;
    }

    void find_header_by_shape() {
        const auto [a, b] = result_.columns;
        for (std::size_t r = 0;
             r < preamble_size() && !is_number(cell(rows_[r], a)) && !is_number(cell(rows_[r], b)); ++r) {
            if (rows_[r].fields.size() > 1 && heads_numbers(rows_, r, a) && heads_numbers(rows_, r, b) &&
                !recurs(rows_, r, result_.columns) &&
                (r == 0 || rows_[r - 1].fields.size() != rows_[r].fields.size() ||
                 2 * r + 1 < rows_.size())) {
                take_header(r);
                return;
            }
        }
        std::size_t r = 0;
        while (r + 1 < preamble_size() && rows_[r].fields.size() == 1 && !is_number(rows_[r].fields[0])) {
            ++r;
        }
        if (r == rows_.size()) {
            return;
        }
        const field_list& fields = rows_[r].fields;
        const bool strangers = !recurs(rows_, r, result_.columns) && !is_number(cell(rows_[r], a)) &&
                               !is_number(cell(rows_[r], b));
        bool labels_numbers = false;
        for (std::size_t c = 0; c < fields.size(); ++c) {
            labels_numbers =
                labels_numbers || (!is_one_of(folded(fields[c]), {"", "na", "nan", "null", "none", "inf"}) &&
                                   heads_numbers(rows_, r, c));
        }
        const bool indexed = fields.size() > 2 && fields[0].empty(); // As pandas and R write a table.
        if (how_.header == true || indexed || (strangers && labels_numbers)) {
            take_header(r);
            return;
        }
        skip_titles(r);
        if (strangers && r + 1 < rows_.size()) {
            in_.note(rows_[r].line, "read as an edge (--header yes reads it as a header)");
        }
    }

    void choose_columns(const field_list& names) {
        if (result_.skipped_rows == rows_.size()) {
            return;
        }
        const sampled_row& first = rows_[result_.skipped_rows];
        const bool has_header = !result_.header.empty();
        // R's write.table quotes its header, and has no heading for the column of row names.
        if (has_header && first.fields.size() == names.size() + 1 && starts_with(in_.text, "\"")) {
            in_.fail(first.line,
                     "one more field than the header, which may be a row name; give --columns by position");
        }
        if (const auto named = endpoint_columns(names);
            named && (has_header || names.size() == first.fields.size())) {
            result_.columns = *named;
            return;
        }
        if (has_header && names.size() > 2) {
            std::vector<std::size_t> others;
            for (std::size_t c = 0; c < names.size(); ++c) {
                if (!is_attribute_name(names[c])) {
                    others.push_back(c);
                }
            }
            if (others.size() < 2 || (others.size() > 2 && others[1] != 1)) {
                in_.fail(rows_[result_.skipped_rows - 1].line,
                         "cannot tell which two columns hold the vertices; give --columns");
            }
            result_.columns = {others[0], others[1]};
        } else if (first.fields.size() > 2 &&
                   is_one_of(first.fields[1], {"-", "--", "->", "-->", "<-", "<->", "=>"})) {
            result_.columns = {0, 2};
        }
        if (first.fields.size() > 2) {
            in_.note(0, "read the vertices from columns " + std::to_string(result_.columns[0] + 1) + " and " +
                            std::to_string(result_.columns[1] + 1) +
                            ", and ignored the rest (--columns overrides)");
        }
    }

    source& in_;
    const row_list& rows_;
    const settings& how_;
    layout result_;
};

} // namespace

layout detect_layout(source& in, const row_list& rows, const field_list& last_comment, const settings& how) {
    return layout_detector(in, rows, how).run(last_comment);
}

} // namespace cliques::reading
