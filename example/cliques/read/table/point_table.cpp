// A table that has a point on each row.
#include "../points/points.hpp"

#include <set>

namespace cliques::reading {
namespace {

/// Returns the first cell of a row that names a total, such as "Total" or "Mean". It is empty if there is none.
std::string_view total_in(const row_reader& row) {
    const auto found = std::find_if(row.fields().begin(), row.fields().end(), [](std::string_view cell) {
        return !cell.empty() && is_letter(cell[0]) && names_a_total(cell);
    });
    return found == row.fields().end() ? "" : *found;
}

/// Returns whether this row and all below it are different totals. A word that repeats is the name of a group.
bool starts_the_totals(const row_reader& first) {
    std::set<std::string> seen{"", std::string(total_in(first))};
    for (row_reader row = first; row.next();) {
        if (!seen.emplace(total_in(row)).second) {
            return false;
        }
    }
    return true;
}

/// A spreadsheet's error, such as #DIV/0!, is no remark.
void check_comments(const source& in, const profile& p, const row_reader& rows) {
    for (const auto& [line, text] : rows.comments()) {
        const field_list fields = split_line(text, p.style.delimiter);
        if (fields.size() == p.width() && fields[0].size() > 1 && is_letter(fields[0][1]) &&
            is_number(fields.back())) {
            in.fail(line, "a row starts with ", cited(fields[0]),
                    "; mend it, or put a space after the sign of a comment");
        }
    }
}

} // namespace

/// Whole numbers under x and y are as likely the ends of edges, and so are decimals under id1 and id2.
fit fit_of_points(const source& in, const settings& how, const profile& p) {
    const std::vector<std::size_t> axes = axes_of(p.columns);
    const bool two_asked = how.columns.size() == 2;
    if (axes.empty()) {
        const bool scan =
            (in.has_extension(".xyz") || in.has_extension(".pts")) && p.width() >= 3 && p.columns[0].decimals;
        const bool asks_for_coordinates =
            !how.columns.empty() && !two_asked && p.columns.size() > 1 && p.columns[1].decimals;
        return scan || asks_for_coordinates ? fit::evident : fit::none;
    }
    const column_profile& first = p.columns[axes[0]];
    const column_profile& second = p.columns[axes[1]];
    const auto heads_a_row = [&](const sampled_row& row) {
        return row.line > p.header_line && row[0] == first.heading;
    };
    // No list of ids such as 9606.1 has a negative or a tiny one.
    const auto is_measure = [](double x) { return x < 1 && x != 0; };
    const auto has_measures = [&](const column_profile& c) {
        return std::any_of(c.values.begin(), c.values.end(), is_measure);
    };
    if (explicit_columns({p.headings.begin(), p.headings.begin() + static_cast<std::ptrdiff_t>(axes[0])})) {
        return fit::none;
    }
    if (first.axis_name() != "x") {
        const bool measured = first.decimals && second.decimals &&
                              (axes.size() > 2 || has_measures(first) || has_measures(second));
        return measured && std::none_of(p.rows.begin(), p.rows.end(), heads_a_row) && !is_square(how, p)
                   ? fit::evident
                   : fit::none;
    }
    const bool no_room_for_weights = how.weighted && std::count_if(p.columns.begin(), p.columns.end(),
                                                                   [](auto& c) { return !c.is_label; }) == 2;
    const bool no_two_ends = how.columns.empty() ? axes.size() > 2 : !two_asked;
    if (first.decimals || second.decimals || no_room_for_weights || no_two_ends) {
        return fit::evident;
    }
    return two_asked && !how.weighted ? fit::none : fit::conceivable;
}

void read_points(graph_builder& out) {
    source& in = out.in;
    const profile& p = profile_of(in, out.how);
    in.fail_if(!p.has_rows(), 0, "no coordinates found");
    in.warnings.insert(in.warnings.end(), p.doubt.empty() ? 0 : 1, p.doubt);
    if (p.header_line != 0) {
        in.note("header on line ", p.header_line);
    }
    const std::vector<std::size_t> columns = pick_coordinates(out, p.columns);
    const auto is_picked = [&](std::size_t c) { return std::count(columns.begin(), columns.end(), c) != 0; };
    std::size_t label = 0;
    while (label < p.columns.size() && (!p.columns[label].is_label || is_picked(label))) {
        ++label;
    }
    point_rows rows;
    field_list names;
    comma_watch commas;
    row_reader row(in, p.style, p.top);
    for (bool met_a_total = false; row.next();) {
        if (!met_a_total && !total_in(row).empty()) {
            met_a_total = true;
            if (!rows.empty() && starts_the_totals(row)) {
                in.warn(row.line(), "skipped as totals from here on; if this row is a point, rename it");
                break;
            }
            in.warn(row.line(), "the row of ", cited(total_in(row)),
                    " was read as a point; if it is a total, remove it");
        }
        if (row.fields().size() > std::max(p.width(), p.first_row().cells) || row.cells() < p.row_width()) {
            in.fail(row.line(), "this row has ", counted(row.fields().size(), "value"),
                    ", and the first has ", p.row_width());
        }
        std::vector<double>& point = rows.emplace_back();
        point.reserve(columns.size());
        for (const std::size_t column : columns) {
            if (p.top == 0 && rows.size() == 1 && is_word(row[column])) {
                in.fail(row.line(), "a coordinate is ", cited(row[column]),
                        "; if this line is a header, give --header yes");
            }
            commas.see(row[column], row.line());
            point.push_back(to_coordinate(in, row.line(), row[column]));
        }
        for (std::size_t c = 0; c < p.headings.size() && !out.how.given.attribute.empty(); ++c) {
            out.offer_attribute(rows.size() - 1, p.headings[c], row[c]);
        }
        names.insert(names.end(), label < p.columns.size() ? 1 : 0, std::string(row[label]));
    }
    check_comments(in, p, row);
    commas.conclude(in);
    if (p.count_rows != 0 && to_count(p.rows[p.titles][0]) != rows.size()) {
        in.fail(p.rows[p.titles].line, "this lone number is not the count of the ",
                counted(rows.size(), "point"), " below");
    }
    add_picked_points(out, std::move(rows), names);
}

} // namespace cliques::reading
