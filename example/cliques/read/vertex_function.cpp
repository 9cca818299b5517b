// The --function file: a vertex and a number on each row.
#include "formats.hpp"

#include <map>

namespace cliques::reading {
namespace {

struct function_row {
    std::size_t line = 0; ///< 0 while the vertex has no value.
    decimal value;
};

std::size_t column_headed(const std::vector<std::string_view>& fields,
                          std::initializer_list<std::string_view> words) {
    const auto fits = [&](std::string_view field) { return is_one_of(folded(field), words); };
    return static_cast<std::size_t>(std::find_if(fields.begin(), fields.end(), fits) - fields.begin());
}

/// A row for each vertex.
std::vector<function_row> read_function_rows(source& in, const input_graph& graph) {
    name_table vertices(in);
    for (std::size_t v = 0; v < graph.vertex_count; ++v) {
        vertices.add(graph.name(v));
    }
    std::vector<function_row> rows(graph.vertex_count);
    std::size_t name_column = 0;
    std::size_t value_column = 1;
    std::size_t width = 2;
    std::size_t preamble_left = max_preamble_rows;
    comma_watch commas;
    for (row_reader row(in, detect_dialect(in, {}, !names_where(graph, is_comment).empty())); row.next();) {
        const auto& fields = row.fields();
        const auto vertex = vertices.find(row[name_column]);
        const auto value = to_decimal(with_decimal_point(row[value_column]));
        // A row with a vertex in it is data even if its value is bad, so that the value is reported.
        if (preamble_left > 0 && !vertex && (!value || fields.size() != width)) {
            --preamble_left;
            const std::size_t names = column_headed(fields, {"vertex", "node", "name", "id"});
            const std::size_t values = column_headed(fields, {"value"});
            if (std::max(names, values) < fields.size()) {
                std::tie(name_column, value_column, width) = std::tuple(names, values, fields.size());
            } else {
                in.warn(row.line(), "skipped as a header or title: ", cited(fields[0]));
            }
            continue;
        }
        preamble_left = 0;
        in.fail_if(fields.size() > width || fields.size() <= std::max(name_column, value_column), row.line(),
                   "expected a vertex and a number; a wider table needs columns headed 'vertex' and 'value'");
        in.fail_if(!value, row.line(), cited(row[value_column]), " is not a finite number");
        in.fail_if(!vertex, row.line(), "the graph has no vertex ", cited(row[name_column]));
        commas.see(row[value_column], row.line());
        if (function_row& known = rows[*vertex]; known.line == 0) {
            known = {row.line(), *value};
        } else if (*value < known.value || known.value < *value) {
            in.fail(row.line(), "vertex ", cited(row[name_column]), " has a conflicting value on line ",
                    known.line);
        }
    }
    commas.conclude(in);
    return rows;
}

} // namespace

vertex_function parse_vertex_function(source in, const input_graph& graph) {
    unpack(in);
    decode(in, "");
    const std::vector<function_row> rows = read_function_rows(in, graph);
    const auto is_missing = [](const function_row& row) { return row.line == 0; };
    std::map<decimal, std::vector<std::size_t>> levels;
    for (std::size_t v = 0; v < rows.size(); ++v) {
        if (is_missing(rows[v])) {
            in.fail(0, "no value for vertex ", cited(graph.name(v)), " (",
                    std::count_if(rows.begin(), rows.end(), is_missing), " missing in all)");
        }
        levels[rows[v].value].push_back(v);
    }
    vertex_function function{std::vector<std::size_t>(rows.size()), {}, std::move(in.warnings)};
    for (const auto& [value, vertices] : levels) {
        for (const std::size_t v : vertices) {
            function.level[v] = function.value.size();
        }
        function.value.push_back(value.json());
    }
    return function;
}

} // namespace cliques::reading
