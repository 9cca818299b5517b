// Finds the header of an edge list. A header is a row that is unlike those below it.
#include "../table/table.hpp"

#include <set>

namespace cliques::reading {
namespace {

/// The word in a heading, such as "gene" or "user", that names a kind of vertex. Empty if there is none.
std::string_view role_in(std::string_view heading) {
    const std::string name = folded(heading);
    for (const std::string_view role :
         {"source",  "target",     "node",        "vertex",    "name",   "symbol",   "entity",    "gene",
          "protein", "interactor", "participant", "regulator", "drug",   "disease",  "species",   "neuron",
          "user",    "item",       "person",      "member",    "friend", "neighbor", "neighbour", "actor",
          "movie",   "character",  "author",      "paper",     "group",  "word",     "country",   "city",
          "airport", "station",    "team",        "player"}) {
        if (starts_with(name, role) || ends_with(name, role)) {
            return role;
        }
    }
    const bool id = name == "id" || ends_with(heading, "Id") || ends_with(heading, "_id") ||
                    ends_with(heading, " id") ||
                    (ends_with(heading, "ID") && heading.size() > 2 &&
                     !(heading[heading.size() - 3] >= 'A' && heading[heading.size() - 3] <= 'Z'));
    return id ? "id" : "";
}

/// The first `explicit_pairs` can only be the ends of an edge.
constexpr std::string_view opposites =
    "source/target source/destination src/dst src/dest src/tgt from/to origin/destination sender/receiver "
    "sender/recipient 1/2 a/b i/j u/v x/y subject/object subj/obj head/tail parent/child ego/alter "
    "citing/cited follower/followee follower/followed caller/callee bait/prey predator/prey "
    "consumer/resource regulator/target tf/target ligand/receptor pre/post origin/dest src/trg source/sink "
    "row/col row/column first/second left/right start/end 0/1";
constexpr std::size_t explicit_pairs = 9;

/// 0 for the ends of an edge beyond doubt, 1 for other kinds of vertex, 2 for any pair, and none for a pair
/// of attributes. `stem` is what the two headings have in common.
std::optional<int> rank_of_pair(std::size_t pair, std::string_view word, std::string_view stem) {
    if (pair < explicit_pairs
            ? is_one_of(stem, {"", "id", "node", "nodeid", "vertex", "name"})
            : is_one_of(word, {"1", "a"}) &&
                  is_one_of(stem, {"node", "vertex", "id", "name", "user", "person", "protein", "gene"})) {
        return 0;
    }
    if (stem.empty() ? all_digits(word) : stem != "id" && (is_attribute_heading(stem) || all_digits(stem))) {
        return std::nullopt;
    }
    return !role_in(stem).empty() || (stem.empty() && !is_one_of(word, {"x", "start"})) ? 1 : 2;
}

struct paired_headings {
    column_pair columns;
    bool explicit_names; ///< As Source and Target, or node1 and node2: they can only be the ends of an edge.
    bool vertex_names;   ///< As Symbol A and Symbol B, unlike start and end: they name vertices of some kind.
};

/// The two headings that differ as the ends of an edge do: X A and X B, x1 and x2, subject and object.
std::optional<paired_headings> endpoint_columns(const field_list& fields) {
    constexpr std::size_t widest_header = 200;
    field_list names(std::min(fields.size(), widest_header));
    std::transform(fields.begin(), fields.begin() + static_cast<std::ptrdiff_t>(names.size()), names.begin(),
                   folded);
    std::optional<paired_headings> best;
    std::pair<int, std::size_t> best_rank{3, 0};
    for (std::size_t c = 0; c < names.size(); ++c) {
        const std::string& name = names[c];
        std::string_view pairs = all_digits(name) || name.size() > 100 ? "" : opposites;
        for (std::size_t pair = 0; !pairs.empty(); ++pair) {
            std::string_view opposite = take_word(pairs);
            const std::string_view word = opposite.substr(0, opposite.find('/'));
            opposite.remove_prefix(word.size() + 1);
            for (std::size_t at = name.find(word); at != npos; at = name.find(word, at + 1)) {
                const std::string after = name.substr(at + word.size());
                if (!after.empty() && (at != 0 || word.size() == 1) && role_in(after).empty()) {
                    continue;
                }
                const auto other = std::find(names.begin(), names.end(),
                                             std::string(name).replace(at, word.size(), opposite));
                const auto rank = other == names.end() ? std::nullopt
                                                       : rank_of_pair(pair, word, name.substr(0, at) + after);
                // Among explicit names the plainest win, and among others the leftmost.
                const auto order = std::pair(rank.value_or(3), rank == 0 ? pair * 10 + after.size() : c);
                if (rank && order < best_rank) {
                    best_rank = order;
                    best = {{c, static_cast<std::size_t>(other - names.begin())}, rank == 0, rank != 2};
                }
            }
        }
    }
    return best;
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

/// Whether a name in row r is like a vertex of another row of the sample.
bool recurs(const table& t, std::size_t r, column_pair columns, bool letters = false) {
    const sampled_row& row = t.sample.rows[r];
    return std::any_of(t.sample.rows.begin(), t.sample.rows.end(), [&](const sampled_row& other) {
        const bool title = other.line < row.line && other.fields.size() != row.fields.size();
        const auto is_known = [&](std::size_t c) {
            return are_alike(row[c], other[columns[0]], letters) ||
                   are_alike(row[c], other[columns[1]], letters);
        };
        return !title && other.fields != row.fields && (is_known(columns[0]) || is_known(columns[1]));
    });
}

/// Whether the two names of row r are words that the rest of the file does not use.
bool are_strangers(const table& t, std::size_t r) {
    const std::string_view u = t.sample.rows[r][t.columns[0]];
    const std::string_view v = t.sample.rows[r][t.columns[1]];
    bool strangers = !is_number(u) && !is_number(v) && !recurs(t, r, t.columns);
    for (row_reader row(t.in, t.sample.style, r); strangers && !t.sample.complete && row.next();) {
        const auto has = [&](std::string_view name) {
            return row[t.columns[0]] == name || row[t.columns[1]] == name;
        };
        strangers = has(u) == has(v);
    }
    return strangers;
}

/// Whether row r lacks in `column` a trait that the rows below, repeats of it aside, all have.
bool stands_out(const table& t, std::size_t r, std::size_t column, bool (*has)(std::string_view)) {
    const auto& rows = t.sample.rows;
    const auto conforms = [&](const sampled_row& row) {
        return has(row[column]) || row.fields == rows[r].fields || is_missing_value(row[column]);
    };
    return r + 1 < rows.size() && !has(rows[r][column]) && has(rows[r + 1][column]) &&
           std::all_of(rows.begin() + static_cast<std::ptrdiff_t>(r) + 1, rows.end(), conforms);
}

/// Skips the rows above row r as titles, and takes that row too if it is a header.
void start_at(table& t, std::size_t r, bool is_header) {
    for (std::size_t above = 0; above < r; ++above) {
        t.warn(t.sample.rows[above].line, "skipped as a title: ", cited(t.sample.rows[above][0]));
    }
    t.skipped_rows = is_header ? r + 1 : r;
    if (is_header) {
        t.header_line = t.sample.rows[r].line;
        t.headings = t.sample.rows[r].fields;
        t.headings.resize(t.sample.rows[r].cells > t.headings.size() ? t.width()
                                                                     : t.headings.size()); // Blank headings.
    }
}

/// Whether row r, which has names such as Source and Target in `columns`, is the header.
bool heads_the_table(const table& t, std::size_t r, column_pair columns) {
    const auto& rows = t.sample.rows;
    // A title such as "Links from Ann to Bob" has the words of a header but not its width.
    const field_list& below = rows[std::min(r + 1, rows.size() - 1)].fields;
    if (recurs(t, r, columns) || (explicit_columns(below) && below != rows[r].fields) ||
        below.size() <= std::max(columns[0], columns[1])) {
        return false;
    }
    for (std::size_t above = 0; above < r; ++above) {
        const std::string_view u = rows[above][columns[0]];
        t.in.fail_if(rows[above].fields.size() == rows[r].fields.size() && !u.empty() &&
                         !rows[above][columns[1]].empty() &&
                         (is_number(u) || !stands_out(t, r, columns[0], is_number)),
                     rows[r].line,
                     "this looks like a header, but rows above it look like edges; give --header yes "
                     "if they are titles, or --header no if all are edges");
    }
    return true;
}

/// Row r is a header, or an edge that touches no other.
void weigh_strangers(table& t, std::size_t r) {
    const auto& rows = t.sample.rows;
    const field_list& fields = rows[r].fields;
    const auto [a, b] = t.columns;
    const auto heads_a_role = [&](std::size_t c) {
        return !role_in(rows[r][c]).empty() && role_in(rows[r][c]) != role_in(rows[r + 1][c]);
    };
    const auto heads_codes = [&](std::size_t c) { // As "Regulator" above "YAL001C" or "MYC".
        const auto has_digit = [](std::string_view s) { return std::any_of(s.begin(), s.end(), is_digit); };
        const auto in_capitals = [](std::string_view s) {
            return s.find_first_of("abcdefghijklmnopqrstuvwxyz") == npos;
        };
        return rows.size() > r + 3 && (stands_out(t, r, c, has_digit) || stands_out(t, r, c, in_capitals));
    };
    const bool words = std::none_of(fields.begin(), fields.end(), is_number);
    const bool roles = words && (heads_a_role(a) || heads_a_role(b));
    const auto ends = words ? endpoint_columns(fields) : std::nullopt;
    const bool indices = ends && rows.size() > 3 && is_one_of(fields[ends->columns[0]], {"i", "u"});
    const bool paired = ends && !recurs(t, r, ends->columns, !indices);
    const bool codes = words && heads_codes(a) && heads_codes(b);
    const bool all_new = words && fields.size() > 2 && !recurs(t, r, {2, fields.size() - 1}, true) &&
                         !recurs(t, r, t.columns, true);
    bool certain =
        (roles && heads_a_role(a) && heads_a_role(b)) || (paired && (roles || codes || fields.size() > 2));
    for (std::size_t c = 0; c < fields.size(); ++c) {
        certain = certain || (!is_one_of(folded(fields[c]), {"", "na", "nan", "null", "none", "inf"}) &&
                              stands_out(t, r, c, is_number));
    }
    const bool is_header = certain || paired || codes || ((roles || all_new) && rows.size() > r + 2);
    start_at(t, r, is_header);
    if (!certain && (is_header || rows.size() > 3 || !recurs(t, r, t.columns, true))) {
        t.warn(
            rows[r].line,
            is_header
                ? "read as a header; if it is an edge, give --header no"
                : "read as an edge, though no other row has its names; if it is a header, give --header yes");
    }
}

/// Tries the names that leave no doubt, then words above numbers, and then the first row of several fields.
void find_header_row(table& t, bool by_name) {
    const auto& rows = t.sample.rows;
    const std::size_t preamble = std::min(rows.size(), max_preamble_rows);
    for (std::size_t r = 0; r < preamble; ++r) {
        const auto columns =
            by_name ? requested_columns(rows[r].fields, t.how) : explicit_columns(rows[r].fields);
        if (columns && (by_name || t.how.header || heads_the_table(t, r, *columns))) {
            return start_at(t, r, true);
        }
    }
    const auto [a, b] = t.columns;
    for (std::size_t r = 0; r < preamble && !is_number(rows[r][a]) && !is_number(rows[r][b]); ++r) {
        if (rows[r].fields.size() > 1 && stands_out(t, r, a, is_number) && stands_out(t, r, b, is_number) &&
            !recurs(t, r, t.columns) &&
            (r == 0 || rows[r - 1].fields.size() != rows[r].fields.size() || 2 * r + 1 < rows.size())) {
            return start_at(t, r, true);
        }
    }
    std::size_t r = 0;
    while (r + 1 < preamble && rows[r].fields.size() == 1 && !is_number(rows[r][0])) {
        ++r;
    }
    if (r == rows.size() || rows[r].fields.size() == 1) {
        return;
    }
    // pandas and R leave the heading of an index blank. pandas heads unnamed columns 0, 1, 2, which stands
    // out above words or above 1.0 and 2.0.
    const auto is_word = [](std::string_view s) { return !s.empty() && (!is_number(s) || contains(s, ".")); };
    const bool heads_words = stands_out(t, r, 0, is_word) || stands_out(t, r, 1, is_word) ||
                             (rows.size() > 5 && stands_out(t, r, rows[r].fields.size() - 1, is_word));
    const bool is_header = t.how.header == true || (rows[r].fields.size() > 2 && rows[r][0].empty()) ||
                           (rows[r][0] == "0" && counts_up(rows[r].fields, 0) && heads_words);
    if (!is_header && r + 1 < rows.size() && are_strangers(t, r)) {
        return weigh_strangers(t, r);
    }
    start_at(t, r, is_header);
}

/// Whether the first column has a different whole number in each row, and the third is not plainly a weight.
bool has_row_numbers(const table& t) {
    std::set<std::optional<std::uint64_t>> numbers{std::nullopt};
    const auto is_new = [&](const sampled_row& row) { return numbers.insert(to_count(row[0])).second; };
    return std::all_of(t.sample.rows.begin() + static_cast<std::ptrdiff_t>(t.skipped_rows),
                       t.sample.rows.end(), is_new) &&
           numbers.size() > 5 && (all_digits(t.first_row()[2]) || !is_number(t.first_row()[2]));
}

/// R's write.table has no heading for the column of row names.
void head_row_names(table& t) {
    const bool quoted = starts_with(t.in.text, "\"");
    if (t.header_line == 0 || t.row_width() != t.headings.size() + 1 || !(quoted || has_row_numbers(t))) {
        return;
    }
    t.headings.insert(t.headings.begin(), "");
    // Three bare numbers may also be an edge and a weight that has no heading.
    const bool evident = (quoted || t.row_width() > 3 || !is_number(t.first_row()[2])) &&
                         t.first_row()[0] == "1" &&
                         t.sample.rows.back()[0] == std::to_string(t.sample.rows.size() - t.skipped_rows);
    const auto ends = endpoint_columns(t.headings);
    const auto [a, b] = ends ? ends->columns : column_pair{1, 2};
    t.in.fail_if(!evident && t.how.columns.empty(), t.first_row().line,
                 "one more field than the header; if the first is a row name, give ", columns_flag({a, b}),
                 ", and otherwise ", columns_flag({a - 1, b - 1}));
}

void choose_columns(table& t) {
    const field_list& names = t.headings;
    const bool has_header = t.header_line != 0;
    const auto ends = endpoint_columns(names);
    const std::size_t leftmost = ends ? std::min(ends->columns[0], ends->columns[1]) : 0;
    // A comment such as "#x,a,b" may be a disabled row, and one in words may be a sentence.
    if (ends &&
        (ends->explicit_names || (has_header ? ends->vertex_names || leftmost == 0
                                             : ends->vertex_names && names[ends->columns[0]].size() > 1 &&
                                                   t.sample.style.delimiter != ' '))) {
        t.columns = ends->columns;
        t.chosen_by =
            ends->explicit_names || leftmost < 2 ? table::basis::settled : table::basis::paired_headings;
    } else if (has_header && names.size() > 2) {
        std::vector<std::size_t> others;
        for (std::size_t c = 0; c < names.size(); ++c) {
            if (is_one_of(names[c], {"name", "shared name"}) && joined_ends(t.first_row()[c])) {
                t.columns = {c, c};
                t.chosen_by = table::basis::settled;
                return;
            }
            others.insert(others.end(), is_attribute_heading(names[c]) ? 0 : 1, c);
        }
        t.columns = others.size() < 2 ? t.columns : column_pair{others[0], others[1]};
        const bool plain = others.size() == 2 || (others.size() > 2 && others[1] == 1);
        t.chosen_by = plain ? table::basis::position : table::basis::last_resort;
    } else if (t.row_width() > 2 &&
               is_one_of(t.first_row()[1], {"-", "--", "->", "-->", "<-", "<->", "=>"})) {
        t.columns = {0, 2};
        t.chosen_by = table::basis::settled;
    }
}

} // namespace

bool counts_up(const field_list& fields, std::size_t from) {
    double next = to_double(fields[from]) == 0.0 ? 0 : 1;
    return std::all_of(fields.begin() + static_cast<std::ptrdiff_t>(from), fields.end(),
                       [&](const std::string& field) { return to_double(field) == next++; });
}

bool is_attribute_heading(std::string_view heading) {
    return is_one_of(folded(heading),
                     {"",         "id",       "index",       "edge",       "edgeid",    "weight", "value",
                      "count",    "type",     "label",       "time",       "timestamp", "date",   "year",
                      "score",    "unnamed0", "interaction", "relation",   "predicate", "rating", "strength",
                      "distance", "freq",     "frequency",   "correlation"});
}

std::optional<column_pair> explicit_columns(const field_list& fields) {
    const auto ends = endpoint_columns(fields);
    return ends && ends->explicit_names ? std::optional(ends->columns) : std::nullopt;
}

bool are_paired(const field_list& headings, column_pair columns) {
    return columns[1] < headings.size() && endpoint_columns({headings[columns[0]], headings[columns[1]]});
}

void find_header(table& t) {
    const settings& how = t.how;
    const auto& rows = t.sample.rows;
    const auto by_position = how.columns.empty() ? std::nullopt : requested_columns({}, how);
    const bool by_name = !how.columns.empty() && !by_position;
    t.columns = by_position.value_or(t.columns);
    if (rows.size() > 1 && rows[0].fields.size() == 1 && all_digits(rows[0][0]) && all_digits(rows[1][0])) {
        t.skipped_rows = t.count_rows = rows.size() > 2 && rows[1].fields.size() == 1 ? 2 : 1;
    } else if (how.header != false) {
        find_header_row(t, by_name);
    }
    const field_list comment = split_line(t.declared.last_comment, t.sample.style.delimiter);
    if (t.header_line == 0 && how.header != false &&
        (by_name ||
         (comment.size() == t.width() && !std::all_of(comment.begin(), comment.end(), is_number)))) {
        t.headings = comment;
    }
    head_row_names(t);
    const auto columns = by_name ? requested_columns(t.headings, how) : t.columns;
    if (!columns) {
        t.in.fail(0, "no header has the columns ", cited(how.columns[0]), " and ", cited(how.columns[1]),
                  " that --columns names");
    }
    t.columns = *columns;
    t.in.fail_if(t.columns[0] == t.columns[1], 0, "--columns gives the same column twice");
    if (!how.columns.empty() || t.declared.konect) {
        t.chosen_by = table::basis::settled;
    } else if (t.has_rows()) {
        choose_columns(t);
    }
}

} // namespace cliques::reading
