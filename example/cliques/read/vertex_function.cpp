// The --function file: a vertex and a number on each row.
#include "decimal.hpp"
#include "formats.hpp"
#include "names.hpp"
#include "table/rows.hpp"
#include "text.hpp"

#include <numeric>

namespace cliques::reading {
namespace {

struct function_row {
    std::size_t line;
    decimal value;
};

std::optional<decimal> to_value(std::string_view field) {
    return to_decimal(with_decimal_point(field));
}

bool is_vertex_name(const input_graph& graph, std::string_view name) {
    for (std::size_t v = 0; v < graph.vertex_count; ++v) {
        if (graph.name(v) == name) {
            return true;
        }
    }
    return false;
}

class function_reader {
public:
    function_reader(source& in, const input_graph& graph) : in_(in), graph_(graph), names_(in) {}

    vertex_function run() {
        read_rows();
        const std::vector<std::uint32_t> row_of = match_vertices();
        const auto value = [&](std::size_t v) -> const decimal& { return rows_[row_of[v]].value; };
        std::vector<std::size_t> order(graph_.vertex_count);
        std::iota(order.begin(), order.end(), std::size_t{0});
        std::sort(order.begin(), order.end(),
                  [&](std::size_t a, std::size_t b) { return value(a) < value(b); });
        vertex_function function;
        function.level.resize(order.size());
        for (std::size_t i = 0; i < order.size(); ++i) {
            if (i == 0 || value(order[i - 1]) < value(order[i])) {
                function.value.push_back(value(order[i]).json());
            }
            function.level[order[i]] = function.value.size() - 1;
        }
        function.warnings = std::move(in_.warnings);
        return function;
    }

private:
    void read_rows() {
        row_reader rows(in_, detect_dialect(in_, {}, has_name_like_a_comment(graph_)));
        const auto& fields = rows.fields();
        for (std::size_t count = 0; rows.next(); ++count) {
            if (rows_.empty() && count < max_preamble_rows && is_preamble(fields)) {
                if (!read_header(fields)) {
                    in_.warn(rows.line(), "skipped as a header or title: " + cited(fields[0]));
                }
            } else {
                read_row(fields, rows.line());
            }
        }
        commas_.conclude(in_);
    }

    /// A row with a vertex in it is data even if its value is bad, so that the value is reported.
    bool is_preamble(const std::vector<std::string_view>& fields) const {
        const bool has_value = fields.size() == width_ && to_value(fields[value_column_]);
        return !has_value && (name_column_ >= fields.size() || !is_vertex_name(graph_, fields[name_column_]));
    }

    bool read_header(const std::vector<std::string_view>& fields) {
        const auto column = [&](std::initializer_list<std::string_view> words) {
            const auto found = std::find_if(fields.begin(), fields.end(),
                                            [&](auto f) { return is_one_of(folded(f), words); });
            return static_cast<std::size_t>(found - fields.begin());
        };
        const std::size_t name = column({"vertex", "node", "name", "id"});
        const std::size_t value = column({"value"});
        if (name < fields.size() && value < fields.size()) {
            name_column_ = name;
            value_column_ = value;
            width_ = fields.size();
            return true;
        }
        return false;
    }

    void read_row(const std::vector<std::string_view>& fields, std::size_t line) {
        if (fields.size() > width_ || fields.size() <= std::max(name_column_, value_column_)) {
            in_.fail(
                line,
                "expected a vertex and a number; a wider table needs columns headed 'vertex' and 'value'");
        }
        const std::string_view field = fields[value_column_];
        auto value = to_value(field);
        if (!value) {
            in_.fail(line, cited(field) + " is not a finite number");
        }
        commas_.see(field, line);
        const std::uint32_t row = names_.add(fields[name_column_]);
        if (row == rows_.size()) {
            rows_.push_back({line, std::move(*value)});
        } else if (*value < rows_[row].value || rows_[row].value < *value) {
            in_.fail(line, "vertex " + cited(names_[row]) + " has a conflicting value on line " +
                               std::to_string(rows_[row].line));
        }
    }

    /// A misspelt name is both unknown and missing. The unknown one is reported, since it has a line.
    std::vector<std::uint32_t> match_vertices() const {
        std::vector<std::uint32_t> row_of;
        std::vector<bool> used(rows_.size());
        std::optional<std::size_t> missing;
        for (std::size_t v = 0; v < graph_.vertex_count; ++v) {
            if (const auto row = names_.find(graph_.name(v))) {
                row_of.push_back(*row);
                used[*row] = true;
            } else if (!missing) {
                missing = v;
            }
        }
        for (std::size_t row = 0; row < rows_.size(); ++row) {
            if (!used[row]) {
                in_.fail(rows_[row].line, "the graph has no vertex " + cited(names_[row]));
            }
        }
        if (missing) {
            in_.fail(0, "no value for vertex " + cited(graph_.name(*missing)) + " (" +
                            std::to_string(graph_.vertex_count - row_of.size()) + " missing in all)");
        }
        return row_of;
    }

    source& in_;
    const input_graph& graph_;
    name_table names_;
    std::vector<function_row> rows_;
    std::size_t name_column_ = 0;
    std::size_t value_column_ = 1;
    std::size_t width_ = 2;
    comma_watch commas_;
};

} // namespace

vertex_function parse_vertex_function(source in, const input_graph& graph) {
    unpack(in);
    decode(in, encoding::detect);
    return function_reader(in, graph).run();
}

} // namespace cliques::reading
