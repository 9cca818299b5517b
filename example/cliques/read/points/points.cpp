#include "points.hpp"

#include <numeric>
#include <set>

namespace cliques::reading {
namespace {

/// Writes columns as --columns takes them, such as "2-4,7".
std::string columns_flag(const std::vector<std::size_t>& columns) {
    std::string text;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const bool follows = i != 0 && columns[i - 1] + 1 == columns[i];
        if (!follows || i + 1 == columns.size() || columns[i] + 1 != columns[i + 1]) {
            text += message(follows ? "-" : i == 0 ? "" : ",", columns[i] + 1);
        }
    }
    return "--columns " + text;
}

/// Without axes, all numbers but labels are coordinates. A scan has only three.
std::vector<std::size_t> guess_coordinates(source& in, const column_list& columns) {
    std::vector<std::size_t> all;
    std::vector<std::size_t> sure;
    bool scan = in.has_extension(".xyz") || in.has_extension(".pts");
    for (std::size_t c = 0; c < columns.size(); ++c) {
        const column_kind kind = columns[c].kind;
        all.insert(all.end(), columns[c].is_label ? 0 : 1, c);
        const bool counts =
            kind == column_kind::row_number || kind == column_kind::id || kind == column_kind::time;
        sure.insert(sure.end(), columns[c].is_label || counts ? 0 : 1, c);
        scan = scan || kind == column_kind::normal || kind == column_kind::colour;
    }
    if (scan && sure.size() >= 3 && all.size() > 3) {
        sure.resize(3);
        in.warn(0,
                "only three columns were read as coordinates, as the others look like normals, colours or "
                "intensities; give ",
                columns_flag(all), " if all are coordinates");
        return sure;
    }
    if (!sure.empty() && sure != all) {
        const std::size_t odd = *std::mismatch(sure.begin(), sure.end(), all.begin()).second;
        in.warn(0, "column ", odd + 1, " looks like ",
                columns[odd].kind == column_kind::row_number ? "the numbers of the rows"
                                                             : "ids, classes or times",
                ", but was read as a coordinate; give ", columns_flag(sure), " to leave it out");
    }
    return all;
}

/// The corners of a square or a cube also have a row that is the sum of the others, so this needs a few rows.
bool is_sum_of_the_others(const point_rows& rows, const std::vector<double>& total) {
    bool is_sum = rows.size() > 4 && std::any_of(total.begin(), total.end(), [](double x) { return x != 0; });
    for (std::size_t c = 0; is_sum && c < total.size(); ++c) {
        const double all = std::accumulate(rows.begin(), rows.end(), 0.0,
                                           [c](double sum, const auto& row) { return sum + row[c]; });
        is_sum = std::abs(all - 2 * total[c]) <= 1e-3 * std::abs(total[c]);
    }
    return is_sum;
}

void check_points(const source& in, const input_graph& graph, const point_cloud& points) {
    for (std::size_t v = 0; v < points.rows.size(); ++v) {
        const std::vector<double>& row = points.rows[v];
        const auto all_are = [&](double x) {
            return std::all_of(row.begin(), row.end(), [x](double y) { return x == y; });
        };
        const char* const problem =
            !std::all_of(row.begin(), row.end(), [](double x) { return std::isfinite(x); })
                ? " has a coordinate that is no finite number"
            : points.metric == "cosine" && all_are(0) ? " is the origin, and so has no angle"
            : points.metric == "correlation" && all_are(row[0])
                ? " has all its coordinates equal, and so no correlation"
                : nullptr;
        if (problem != nullptr) {
            in.fail(0, "the point ", cited(graph.name(v)), problem);
        }
    }
}

} // namespace

double to_coordinate(const source& in, std::size_t line, std::string_view text) {
    const auto value = contains(text, ",") ? to_double(with_decimal_point(text)) : to_double(text);
    if (!value || std::isinf(*value)) {
        in.fail(line, "a coordinate is ",
                text.empty() ? "missing" : cited(text) + ", which is no finite number");
    }
    return *value;
}

std::vector<double> take_point(const source& in, content_lines& line, std::size_t dimension, bool then_more) {
    std::vector<double> point;
    while (!line.rest.empty() && !is_comment(line.rest) && (!then_more || point.size() < dimension)) {
        point.push_back(to_coordinate(in, line.number, line.word()));
    }
    in.fail_if(point.empty() || (dimension != 0 && point.size() != dimension), line.number, "this point has ",
               counted(point.size(), "coordinate"), ", not ", std::max<std::size_t>(dimension, 1));
    return point;
}

std::vector<std::size_t> pick_coordinates(graph_builder& out, const column_list& columns) {
    field_list headings(columns.size());
    std::transform(columns.begin(), columns.end(), headings.begin(), [](const auto& c) { return c.heading; });
    std::vector<std::size_t> picked = requested_columns(headings, out.how).value_or(std::vector{npos});
    out.in.fail_if(
        std::any_of(picked.begin(), picked.end(), [&](std::size_t c) { return c >= columns.size(); }), 0,
        "--columns asks for ", cited(out.how.given.columns), ", which is not among the ",
        counted(columns.size(), "column"));
    out.in.fail_if(std::set(picked.begin(), picked.end()).size() != picked.size(), 0,
                   "--columns gives the same column twice");
    picked = picked.empty() ? axes_of(columns) : picked;
    picked = picked.empty() ? guess_coordinates(out.in, columns) : picked;
    std::string skipped;
    for (std::size_t c = 0; c < columns.size(); ++c) {
        if (std::count(picked.begin(), picked.end(), c) == 0) {
            skipped += message(skipped.empty() ? "" : ", ",
                               headings[c].empty() ? message(c + 1) : cited(headings[c]));
        }
    }
    if (!skipped.empty()) {
        out.in.note("skipped as no coordinate: column ", skipped);
    }
    return picked;
}

void add_picked_points(graph_builder& out, point_rows rows, const field_list& names) {
    source& in = out.in;
    in.fail_if(rows.empty() || rows[0].empty(), 0, "no coordinates found");
    in.fail_if(!out.how.given.weight.empty(), 0,
               "these are points, whose weights are their distances; --columns picks the coordinates");
    name_table distinct(in);
    const bool named =
        names.size() == rows.size() && std::all_of(names.begin(), names.end(), [&](const auto& name) {
            return !name.empty() && !distinct.find(name) && distinct.add(name) < rows.size();
        });
    if (named) {
        std::for_each(names.begin(), names.end(),
                      [&](const std::string& name) { add_named_vertex(out.graph, name); });
    } else {
        add_vertex_run(out.graph, {"", 1, declared_vertices(in, 0, std::to_string(rows.size()))});
    }
    for (const std::size_t v : {std::size_t{0}, rows.size() - 1}) {
        if (is_sum_of_the_others(rows, rows[v])) {
            in.warn(0, "the point ", cited(out.graph.name(v)),
                    " is the sum of the others; if it is a row of totals, remove it");
        }
    }
    in.note(counted(rows.size(), "point"), " of ", counted(rows[0].size(), "coordinate"),
            named ? ", named by the file" : "");
    point_cloud points{std::move(rows), out.how.given.metric.empty() ? "euclidean" : out.how.given.metric};
    check_points(in, out.graph, points);
    out.graph.points = std::move(points);
}

void add_points(graph_builder& out, point_rows rows, const field_list& headings, const field_list& names) {
    column_list columns(rows.empty() ? 0 : rows[0].size());
    for (std::size_t c = 0; c < columns.size(); ++c) {
        columns[c].heading = c < headings.size() ? headings[c] : "";
        for (std::size_t v = 0; v < std::min(rows.size(), max_sampled_rows); ++v) {
            columns[c].see(std::isnan(rows[v][c]) ? 0 : rows[v][c]);
        }
        for (std::size_t v = 0; out.how.wants_attribute(columns[c].heading) && v < rows.size(); ++v) {
            out.offer_attribute(v, columns[c].heading, shortest_text(rows[v][c]));
        }
    }
    find_kinds(columns, /*headed=*/false);
    const std::vector<std::size_t> picked = pick_coordinates(out, columns);
    std::vector<double> point(picked.size());
    for (std::vector<double>& row : rows) {
        std::transform(picked.begin(), picked.end(), point.begin(), [&](std::size_t c) { return row[c]; });
        row = point;
    }
    add_picked_points(out, std::move(rows), names);
}

} // namespace cliques::reading
