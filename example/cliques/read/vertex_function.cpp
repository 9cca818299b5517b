// A function on the vertices: a table of names and numbers, bare numbers in the order of the vertices, or an attribute.
#include "formats.hpp"

#include <map>

namespace cliques::reading {
namespace {

class function_values {
public:
    function_values(const source& in, const input_graph& graph)
        : in_(in), graph_(graph), values_(graph.vertex_count) {}

    void add(std::size_t v, std::string_view text, std::size_t line) {
        const auto value = to_decimal(with_decimal_point(text));
        if (!value) {
            in_.fail(line, cited(text), " is not a finite number, for the vertex ", cited(graph_.name(v)));
        }
        commas.see(text, line);
        if (const auto& known = values_[v]; !known) {
            values_[v] = {*value, line};
        } else if (*value < known->first || known->first < *value) {
            in_.fail(line, "vertex ", cited(graph_.name(v)), " has a conflicting value on line ",
                     known->second);
        }
    }

    vertex_function finish() const {
        std::map<decimal, std::vector<std::size_t>> levels;
        for (std::size_t v = 0; v < values_.size(); ++v) {
            const auto& known = values_[v];
            if (!known) {
                in_.fail(0, "no value for vertex ", cited(graph_.name(v)), " (",
                         std::count(values_.begin(), values_.end(), std::nullopt), " missing in all)");
            }
            levels[known->first].push_back(v);
        }
        vertex_function function{std::vector<std::size_t>(values_.size()), {}, in_.warnings};
        for (const auto& [value, vertices] : levels) {
            for (const std::size_t v : vertices) {
                function.level[v] = function.value.size();
            }
            function.value.push_back(value.json());
        }
        return function;
    }

    comma_watch commas;

private:
    const source& in_;
    const input_graph& graph_;
    std::vector<std::optional<std::pair<decimal, std::size_t>>> values_; ///< Each has its line.
};

void add_in_order(source& in, const input_graph& graph, field_list numbers, function_values& values) {
    if (numbers.size() == graph.vertex_count + 1 && numbers[0] == "0" && !starts_with(in.text, npy_magic)) {
        in.warn(0, "the first 0 was read as the header that pandas writes, as there is one number too many");
        numbers.erase(numbers.begin());
    }
    in.fail_if(numbers.size() != graph.vertex_count, 0, "the file has ", counted(numbers.size(), "number"),
               " without names, but the graph has ", graph.vertex_count, " vertices");
    if (numbers.size() > 1 && numbers[0] == "0" && !starts_with(in.text, npy_magic) &&
        std::all_of(numbers.begin() + 1, numbers.end(), [](const auto& x) { return contains(x, "."); })) {
        in.warn(
            0, "the first 0 was read as a value; if it is the header that pandas writes, a value is missing");
    }
    if (graph.reordered && graph.format != "edges") {
        in.warn(0, "the numbers were given to the vertices in numerical order, which is not that of the "
                   "graph's file");
    }
    for (std::size_t v = 0; v < numbers.size(); ++v) {
        values.add(v, numbers[v], 0);
    }
}

/// Returns the columns of the names and of the values. In a wider table, the headings or the kinds must tell them.
column_pair function_columns(const source& in, const profile& p) {
    const auto headed = [&](std::initializer_list<std::string_view> words) {
        const auto fits = [&](const column_profile& c) { return is_one_of(folded(c.heading), words); };
        return static_cast<std::size_t>(std::find_if(p.columns.begin(), p.columns.end(), fits) -
                                        p.columns.begin());
    };
    const std::size_t names = headed({"vertex", "node", "name", "id"}) % p.width();
    std::vector<std::size_t> numbers;
    for (std::size_t c = 0; c < p.width(); ++c) {
        numbers.insert(numbers.end(), c != names && (p.width() == 2 || !p.columns[c].is_label) ? 1 : 0, c);
    }
    const std::size_t values = headed({"value"}) < p.width() ? headed({"value"})
                               : numbers.size() == 1         ? numbers[0]
                                                             : npos;
    in.fail_if(values == npos, p.first_row().line,
               "expected a vertex and a number; a wider table needs columns headed 'vertex' and 'value'");
    return {names, values};
}

void add_by_name(source& in, const input_graph& graph, const profile& p, function_values& values) {
    name_table vertices(in);
    for (std::size_t v = 0; v < graph.vertex_count; ++v) {
        vertices.add(graph.name(v));
    }
    const auto [names, numbers] = function_columns(in, p);
    // The graph knows more than the profile: a first row may look like a header and be data, or the reverse.
    const std::size_t listed = row_reader(in, p.style, p.top).count_rest();
    std::size_t top = p.top;
    if (p.header_line != 0 && listed < graph.vertex_count && vertices.find(p.rows[top - 1][names])) {
        --top;
    } else if (is_word(p.rows[top][names]) && p.rows[top][numbers] == "0" &&
               !vertices.find(p.rows[top][names])) {
        ++top; // This is how pandas heads a Series whose index has a name.
    }
    for (row_reader row(in, p.style, top); row.next();) {
        in.fail_if(row.fields().size() > p.width() || row.cells() <= std::max(names, numbers), row.line(),
                   "expected a vertex and a number");
        const auto vertex = vertices.find(row[names]);
        if (!vertex) {
            const bool from_0 = row[names] == "0" && vertices.find("1");
            const bool from_1 = row[names] == message(graph.vertex_count) && vertices.find("0");
            in.fail(row.line(), "the graph has no vertex ", cited(row[names]),
                    !from_0 && !from_1
                        ? ""
                        : message(": this file counts from ",
                                  from_0 ? "0, and the graph from 1" : "1, and the graph from 0",
                                  "; leave out the column of names to take the values in order"));
        }
        values.add(*vertex, row[numbers], row.line());
    }
}

} // namespace

vertex_function parse_vertex_function(source in, const input_graph& graph) {
    function_values values(in, graph);
    unpack(in);
    if (starts_with(in.text, npy_magic)) {
        add_in_order(in, graph, read_npy_vector(in), values);
        return values.finish();
    }
    decode(in, "");
    const profile p(in, settings({}), /*signs_are_text=*/!names_where(graph, is_comment).empty());
    if (p.width() == 1 || (p.height == 1 && p.width() > 2)) {
        field_list numbers;
        for (row_reader row(in, p.style, p.top); row.next();) {
            in.fail_if(row.fields().size() != p.width(), row.line(),
                       "expected one number, as in the rows above");
            numbers.insert(numbers.end(), row.fields().begin(), row.fields().end());
        }
        add_in_order(in, graph, std::move(numbers), values);
    } else if (p.has_rows()) {
        add_by_name(in, graph, p, values);
    }
    values.commas.conclude(in);
    return values.finish();
}

vertex_function function_of_attribute(const source& in, const input_graph& graph) {
    function_values values(in, graph);
    for (std::size_t v = 0; v < graph.attribute.size(); ++v) {
        if (!graph.attribute[v].empty()) {
            values.add(v, graph.attribute[v], 0);
        }
    }
    return values.finish();
}

} // namespace cliques::reading
