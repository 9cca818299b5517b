// Points, one on each row: a table, the vertices of OFF, and the atoms of chemical XYZ.
#include "../formats.hpp"

namespace cliques::reading {
namespace {

double to_coordinate(const source& in, std::size_t line, std::string_view text) {
    const auto value = contains(text, ",") ? to_double(with_decimal_point(text)) : to_double(text);
    if (!value || std::isinf(*value)) {
        in.fail(line, "a coordinate is ",
                text.empty() ? "missing" : cited(text) + ", which is no finite number");
    }
    return *value;
}

/// The columns that --columns names: headings, positions from 1, and ranges of those such as 2-5.
std::vector<std::size_t> picked_columns(const graph_builder& out, const field_list& headings,
                                        std::size_t width) {
    std::vector<std::size_t> columns;
    for (const std::string& name : out.how.columns) {
        const auto heading = std::find_if(headings.begin(), headings.end(),
                                          [&](const auto& h) { return lower(h) == lower(name); });
        const std::size_t dash = name.find('-');
        const auto place = static_cast<std::uint64_t>(heading - headings.begin()) + 1;
        const bool named = heading != headings.end() && !all_digits(name);
        const std::uint64_t first = named ? place : to_count(name.substr(0, dash)).value_or(0);
        const std::uint64_t last =
            named || dash == npos ? first : to_count(name.substr(dash + 1)).value_or(0);
        out.in.fail_if(first == 0 || last < first || last > width, 0, "--columns names ", cited(name),
                       ", which is not among the ", counted(width, "column"));
        for (std::uint64_t column = first; column <= last; ++column) {
            columns.push_back(static_cast<std::size_t>(column - 1));
        }
    }
    return columns;
}

bool is_decimal(std::string_view cell) {
    return !is_missing_number(cell) && to_double(with_decimal_point(cell));
}

bool is_word(std::string_view cell) {
    return !is_missing_number(cell) && !is_decimal(cell) &&
           std::any_of(cell.begin(), cell.end(), [](char c) { return is_letter(c) || !is_ascii(c); });
}

struct point_table {
    explicit point_table(const clues& file) : sample(file.sample()) {
        const auto& rows = sample.rows;
        // A row with a number among its words is data, with a mistake, unless the next is of another length.
        const auto is_preamble = [&](std::size_t r) {
            const field_list& cells = rows[r].fields;
            const auto numbers = std::count_if(cells.begin(), cells.end(), is_decimal);
            const bool titled = !cells.empty() && is_word(cells[0]) && rows[r].cells != rows[r + 1].cells;
            return (numbers == 0 && std::any_of(cells.begin(), cells.end(), is_word)) || titled;
        };
        while (top + 1 < std::min(rows.size(), max_preamble_rows) && file.how.header != false &&
               is_preamble(top)) {
            ++top;
        }
        if (top == 0 && rows.size() > 1) {
            numbered = !file.how.header && numbers_columns();
            top = file.how.header.value_or(numbered) ? 1 : 0;
        }
        width = top < rows.size() ? rows[top].cells : 0;
        if (top != 0 && rows[top - 1].cells + 1 >= width) {
            headings.resize(rows[top - 1].cells + 1 == width ? 1 : 0); // R leaves its row names without one.
            headings.insert(headings.end(), rows[top - 1].fields.begin(), rows[top - 1].fields.end());
            headings.resize(width);
        }
    }

    /// Whether the first row is 0,1,2,... over decimals, as pandas writes it.
    bool numbers_columns() const {
        const field_list& cells = sample.rows[0].fields;
        std::size_t next = 0;
        for (std::size_t column = 0; column < cells.size(); ++column) {
            if (is_decimal(cells[column]) &&
                (cells[column] != std::to_string(next++) || !has_fractions(column, 1))) {
                return false;
            }
        }
        return next > 1 && (sample.style.delimiter != ' ' || next < cells.size());
    }

    bool has_fractions(std::size_t column, std::size_t from) const {
        return std::any_of(sample.rows.begin() + static_cast<std::ptrdiff_t>(from), sample.rows.end(),
                           [&](const sampled_row& row) {
                               return to_entry(row[column]) && row[column].find_first_of(".,eE") != npos;
                           });
    }

    bool is_numeric(std::size_t column) const {
        std::size_t numbers = 0;
        std::size_t words = 0;
        for (std::size_t r = top; r < sample.rows.size(); ++r) {
            const std::string_view cell = sample.rows[r][column];
            numbers += is_decimal(cell) ? 1U : 0U;
            words += !is_missing_number(cell) && !is_decimal(cell) ? 1U : 0U;
        }
        return numbers != 0 && numbers >= words;
    }

    /// The numbers under x, y, z and w, or else under a run such as x1, x2 or PC_1, PC_2.
    std::vector<std::size_t> axes() const {
        const auto run_of = [&](auto heading_of) {
            std::vector<std::size_t> columns;
            for (std::size_t column = 0; column < headings.size(); ++column) {
                if (folded(headings[column]) == heading_of(columns.size()) && is_numeric(column)) {
                    columns.push_back(column);
                    column = columns.size() <= 4 ? npos : column; // The first few may be in any order.
                }
            }
            return columns;
        };
        std::vector<std::size_t> columns =
            run_of([](std::size_t k) { return k < 4 ? std::string(1, "xyzw"[k]) : "?"; });
        for (std::size_t i = 0; i < std::min<std::size_t>(headings.size(), 4) && columns.size() < 2; ++i) {
            if (const std::string first = folded(headings[i]);
                first.size() > 1 && (first.back() == '0' || first.back() == '1')) {
                columns = run_of([&](std::size_t k) {
                    return first.substr(0, first.size() - 1) +
                           std::to_string(k + (first.back() == '1' ? 1 : 0));
                });
            }
        }
        return columns.size() < 2 ? std::vector<std::size_t>() : columns;
    }

    bool is_label(std::size_t column) const {
        return !is_numeric(column) ||
               (!headings.empty() && is_one_of(folded(headings[column]), {"", "id", "index", "name", "label",
                                                                          "class", "cluster", "target"}));
    }

    row_sample sample;
    std::size_t top = 0;   ///< The first row of data.
    bool numbered = false; ///< The header was told by its numbers alone.
    std::size_t width = 0;
    field_list headings;
};

/// Whether the sample has a negative or tiny number in these columns, as no list of ids such as 9606.1 does.
bool has_measures(const point_table& t, const std::vector<std::size_t>& columns) {
    return std::any_of(t.sample.rows.begin(), t.sample.rows.end(), [&](const sampled_row& row) {
        return std::any_of(columns.begin(), columns.end(), [&](std::size_t c) {
            const double x = to_double(with_decimal_point(row[c])).value_or(1);
            return x < 1 && x != 0;
        });
    });
}

/// What follows the keyword, which says of which kind the vertices are.
std::optional<std::string_view> take_off_keyword(content_lines& lines) {
    lines.next();
    const std::string_view kind = take_while(lines.rest, [](char c) { return contains("STCN4n", {&c, 1}); });
    const bool found = take_prefix(lines.rest, "OFF"); // ModelNet has no space before the counts.
    lines.rest = trimmed(lines.rest);
    return found ? std::optional(kind) : std::nullopt;
}

} // namespace

std::vector<double> take_point(const source& in, content_lines& line, std::size_t dimension, bool then_more) {
    std::vector<double> point;
    while (!line.rest.empty() && !is_comment(line.rest) && (!then_more || point.size() < dimension)) {
        point.push_back(to_coordinate(in, line.number, line.word()));
    }
    in.fail_if(point.empty() || (dimension != 0 && point.size() != dimension), line.number, "this point has ",
               counted(point.size(), "coordinate"), ", not ", std::max<std::size_t>(dimension, 1));
    return point;
}

void add_points(graph_builder& out, std::vector<std::vector<double>> rows, const field_list& names,
                bool picked) {
    out.in.fail_if(rows.empty() || rows[0].empty(), 0, "no coordinates found");
    out.in.fail_if(!out.how.given.weight.empty(), 0,
                   "these are points, whose weights are their distances; --columns picks the coordinates");
    if (!picked && !out.how.columns.empty()) {
        const std::vector<std::size_t> columns = picked_columns(out, {}, rows[0].size());
        for (std::vector<double>& row : rows) {
            const std::vector<double> all = std::exchange(row, {});
            std::transform(columns.begin(), columns.end(), std::back_inserter(row),
                           [&](std::size_t c) { return all[c]; });
        }
    }
    name_table distinct(out.in);
    for (std::size_t v = 0; v < names.size() && !names[v].empty() && distinct.add(names[v]) == v;) {
        ++v;
    }
    if (distinct.size() == rows.size()) {
        std::for_each(names.begin(), names.end(),
                      [&](const std::string& name) { add_named_vertex(out.graph, name); });
    } else {
        add_vertex_run(out.graph, {"", 1, declared_vertices(out.in, 0, std::to_string(rows.size()))});
    }
    out.in.note(counted(rows.size(), "point"), " of ", counted(rows[0].size(), "coordinate"),
                distinct.size() == rows.size() ? ", named by the file" : "");
    out.graph.points = {std::move(rows), out.how.given.metric.empty() ? "euclidean" : out.how.given.metric};
}

/// Whole numbers under x and y alone are as likely the ends of edges, and so are decimals under id1 and id2.
bool is_points(clues& file) {
    const point_table t(file);
    const std::vector<std::size_t> axes = t.axes();
    if (axes.empty()) {
        return file.in.has_extension(".xyz") && t.width >= 3 && t.is_numeric(0) && t.has_fractions(0, t.top);
    }
    const bool lettered = folded(t.headings[axes[0]]) == "x";
    if (std::any_of(t.sample.rows.begin() + static_cast<std::ptrdiff_t>(t.top), t.sample.rows.end(),
                    [&](const sampled_row& row) { return !lettered && row[0] == t.headings[axes[0]]; }) ||
        explicit_columns({t.headings.begin(), t.headings.begin() + static_cast<std::ptrdiff_t>(axes[0])}) ||
        (!lettered && (has_square_rows(file) || (axes.size() == 2 && !has_measures(t, axes))))) {
        return false;
    }
    const bool first = t.has_fractions(axes[0], t.top);
    const bool second = t.has_fractions(axes[1], t.top);
    const bool found = lettered ? axes.size() > 2 || first || second : first && second;
    if (!found && lettered) {
        file.in.warn(0,
                     "the columns x and y have whole numbers; if they are coordinates, give --format points");
    }
    return found;
}

void read_points(graph_builder& out) {
    source& in = out.in;
    const point_table t({in, out.how});
    std::vector<std::size_t> columns =
        out.how.columns.empty() ? t.axes() : picked_columns(out, t.headings, t.width);
    const bool guessed = columns.empty();
    std::string skipped;
    std::optional<std::size_t> named;
    for (std::size_t column = 0; column < t.width; ++column) {
        if (guessed && !t.is_label(column)) {
            columns.push_back(column);
        } else if (std::count(columns.begin(), columns.end(), column) == 0) {
            skipped += (skipped.empty() ? "" : ", ") + (t.headings.empty() || t.headings[column].empty()
                                                            ? std::to_string(column + 1)
                                                            : cited(t.headings[column]));
            named = !named && t.is_label(column) ? column : named;
        }
    }
    std::vector<std::vector<double>> rows;
    field_list names;
    comma_watch commas;
    bool counting = guessed && columns.size() > 1 && t.headings.empty();
    row_reader row(in, t.sample.style, t.top);
    while (row.next()) {
        if (row.fields().size() > t.width || row.cells() < t.sample.rows[t.top].fields.size()) {
            in.fail(row.line(), "this row has ", counted(row.fields().size(), "value"),
                    ", and the first has ", t.sample.rows[t.top].fields.size());
        }
        std::vector<double>& point = rows.emplace_back();
        for (const std::size_t column : columns) {
            if (t.top == 0 && rows.size() == 1 && is_word(row[column])) {
                in.fail(row.line(), "a coordinate is ", cited(row[column]),
                        "; if this line is a header, give --header yes");
            }
            commas.see(row[column], row.line());
            point.push_back(to_coordinate(in, row.line(), row[column]));
        }
        names.insert(names.end(), named ? 1 : 0, std::string(row[named.value_or(0)]));
        counting = counting && all_digits(row[columns[0]]) &&
                   point[0] - rows[0][0] == static_cast<double>(rows.size() - 1);
    }
    for (const auto& [line, text] : row.comments()) { // A spreadsheet's error, such as #DIV/0!, is no remark.
        const field_list fields = split_line(text, t.sample.style.delimiter);
        if (!fields.empty() && fields.size() == t.width && fields[0].size() > 1 && is_letter(fields[0][1]) &&
            is_number(fields.back())) {
            in.fail(line, "a row starts with ", cited(fields[0]),
                    "; mend it, or put a space after the sign of a comment");
        }
    }
    commas.conclude(in);
    if (t.numbered && !t.headings[0].empty()) {
        in.warn(t.sample.rows[0].line,
                "read as a header that numbers the columns; if it is a point, give --header no");
    }
    if (t.top != 0) {
        in.note("header on line ", t.sample.rows[t.top - 1].line);
    }
    if (!skipped.empty()) {
        in.note("skipped as no coordinate: column ", skipped);
    }
    if (counting && rows.size() > 4) {
        in.warn(0, "column ", columns[0] + 1, " counts the rows, and was read as a coordinate; --columns ",
                columns[1] + 1, "-", columns.back() + 1, " leaves it out");
    }
    add_points(out, std::move(rows), names, true);
}

bool is_off(clues& file) {
    content_lines lines(file.in.text);
    const bool keyword = take_off_keyword(lines).has_value();
    return keyword && all_digits(lines.next_word()) && all_digits(lines.next_word()) &&
           (all_digits(lines.word()) || file.in.has_extension(".off"));
}

void read_off(graph_builder& out) {
    const source& in = out.in;
    content_lines lines(in.text);
    const auto kind = take_off_keyword(lines);
    in.fail_if(!kind, lines.number, "expected the keyword OFF");
    // Colours and normals follow the coordinates. A plain file may have any number of those, as GUDHI's do.
    std::size_t dimension = kind->empty() ? 0 : contains(*kind, "4") ? 4 : 3;
    if (contains(*kind, "n")) {
        const std::string_view word = lines.next_word();
        in.fail_if(to_count(word).value_or(0) == 0, lines.number, "expected the dimension, found ",
                   cited(word));
        dimension = static_cast<std::size_t>(*to_count(word));
    }
    const std::string_view declared = lines.next_word();
    const std::size_t count = declared_vertices(in, lines.number, declared);
    if (to_count(lines.word()) > 0U) {
        out.in.note("faces ignored");
    }
    std::vector<std::vector<double>> rows;
    while (rows.size() < count) {
        in.fail_if(!lines.next(), 0, "the file is truncated: it declares ", count, " vertices and has ",
                   rows.size());
        dimension = rows.emplace_back(take_point(in, lines, dimension, !kind->empty())).size();
    }
    add_points(out, std::move(rows));
}

/// A count, a line of free text, and then an element and three numbers.
bool is_xyz(clues& file) {
    std::string_view text = file.in.text;
    const auto count = to_count(trimmed(take_line(text)));
    const std::string_view remark = trimmed(take_line(text));
    std::string_view line = trimmed(take_line(text));
    const std::string_view element = take_word(line);
    const auto is_atom = [](std::string_view rest) {
        const std::array words{take_word(rest), take_word(rest), take_word(rest)};
        return std::all_of(words.begin(), words.end(), is_number);
    };
    // PHYLIP has a row in place of the remark, or is square.
    const bool plain = element.size() <= 2 && contains(line, ".") && split_line(line, ' ').size() == 3 &&
                       is_letter(element[0]) && !is_number(remark.substr(remark.find_last_of(" \t") + 1)) &&
                       (count != 3U || !remark.empty());
    return count && is_atom(line) && (plain || file.in.has_extension(".xyz"));
}

void read_xyz(graph_builder& out) {
    source& in = out.in;
    std::string_view text = in.text;
    const std::size_t count = declared_vertices(in, 1, trimmed(take_line(text)));
    take_line(text);
    content_lines lines(text);
    lines.number = 2;
    std::vector<std::vector<double>> rows;
    while (rows.size() < count) {
        in.fail_if(!lines.next(), 0, "the file is truncated: it declares ", count, " atoms and has ",
                   rows.size());
        lines.word();
        rows.push_back(take_point(in, lines, 3, true));
    }
    if (lines.next()) {
        in.warn(lines.number, "only the first frame was read, which ends before this line");
    }
    add_points(out, std::move(rows));
}

} // namespace cliques::reading
