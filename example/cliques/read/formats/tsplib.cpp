// TSPLIB: lines of "KEY : VALUE", and then sections of numbers. Those are a matrix, or points.
#include "../matrix/numbers.hpp"
#include "../points/points.hpp"

#include <map>

namespace cliques::reading {
namespace {

using tsplib_keys = std::map<std::string, std::string>;

/// Reads up to the name of the next section, and returns it in lower case. Empty if no section comes next.
std::string take_keys(content_lines& lines, tsplib_keys& keys) {
    for (; !lines.rest.empty(); lines.next()) {
        std::string key = lower(take_while(lines.rest, [](char c) { return is_letter(c) || c == '_'; }));
        take_while(lines.rest, is_blank);
        const bool has_value = take_prefix(lines.rest, ":");
        if (ends_with(key, "_section")) {
            return key;
        }
        if (key.empty() || !has_value) {
            break;
        }
        keys[key] = lower(lines.word());
    }
    return "";
}

/// Empty at the keyword that ends the section.
std::string_view take_section_number(content_lines& lines) {
    const bool more = !lines.rest.empty() || lines.next();
    std::string_view rest = lines.rest;
    const std::string_view word = take_word(rest);
    return !more || (is_letter(word[0]) && !is_entry(word)) ? "" : lines.word();
}

void read_coordinates(graph_builder& out, content_lines& lines, tsplib_keys& keys) {
    const std::size_t count = declared_vertices(out.in, 0, keys["dimension"]);
    point_rows rows;
    field_list names;
    while (lines.next() && !is_letter(lines.rest[0])) {
        names.emplace_back(lines.word());
        rows.push_back(take_point(out.in, lines, rows.empty() ? 0 : rows[0].size()));
    }
    out.in.fail_if(rows.size() != count, 0, "the DIMENSION is ", count, ", but the file has ",
                   counted(rows.size(), "point"));
    add_points(out, std::move(rows), {"x", "y", "z"}, names);
    const std::string type = keys["edge_weight_type"].substr(0, 3);
    if (!out.how.given.metric.empty() || !out.graph.points) {
        return;
    }
    out.graph.points->metric = type == "man" ? "manhattan" : type == "max" ? "chebyshev" : "euclidean";
    if (!is_one_of(type, {"euc", "cei", "man", "max"})) {
        out.in.warn(0, "the distances are Euclidean, and not of the EDGE_WEIGHT_TYPE ",
                    cited(keys["edge_weight_type"]));
    }
}

} // namespace

bool is_tsplib(clues& file) {
    content_lines lines(file.in.text);
    tsplib_keys keys;
    return lines.next() && (!take_keys(lines, keys).empty() || keys.count("edge_weight_type") != 0) &&
           keys.count("dimension") != 0;
}

void read_tsplib(graph_builder& out) {
    const source& in = out.in;
    content_lines lines(in.text);
    lines.next();
    tsplib_keys keys;
    std::string section;
    while (!is_one_of(section = take_keys(lines, keys), {"", "edge_weight_section"})) {
        if (section == "node_coord_section" && keys["edge_weight_type"] != "explicit") {
            return read_coordinates(out, lines, keys);
        }
        while (!take_section_number(lines).empty()) {
        }
    }
    in.fail_if(section.empty(), 0, "this TSPLIB file has no EDGE_WEIGHT_SECTION and no NODE_COORD_SECTION");
    const std::size_t size = declared_vertices(in, 0, keys["dimension"]);
    const std::string& layout = keys["edge_weight_format"];
    std::string_view words = layout;
    const bool full = layout == "full_matrix";
    const bool upper = take_prefix(words, "upper_");
    const bool triangular = upper || take_prefix(words, "lower_");
    number_table numbers;
    numbers.has_diagonal = full || take_prefix(words, "diag_");
    in.fail_if(size == 0 || !(full || (triangular && is_one_of(words, {"row", "col"}))), 0,
               "the EDGE_WEIGHT_FORMAT ", cited(layout), " of DIMENSION ", size, " is not read");
    // One triangle by columns is the other by rows.
    numbers.form = full                        ? matrix_shape::full
                   : upper == (words == "row") ? matrix_shape::upper
                                               : matrix_shape::lower;
    numbers.rows = numbers.columns = numbers.has_diagonal == true ? size : size - 1;
    numbers.distances = true;
    for (std::string_view entry; !(entry = take_section_number(lines)).empty();) {
        numbers.add(entry, lines.number);
    }
    numbers.check_count(in);
    add_matrix(out, std::move(numbers));
}

} // namespace cliques::reading
