// Reads the rows of an edge list whose layout is known.
#include "table.hpp"

namespace cliques::reading {
namespace {

/// Rows of uneven width mean an adjacency list, or names that the delimiter has cut in two.
class width_check {
public:
    width_check(const source& in, const table& layout) : in_(in), layout_(layout) {}

    void see(const row_reader& row) {
        const auto& fields = row.fields();
        const bool words = layout_.sample.style.delimiter == ' ';
        if (words && fields.size() > 2 && is_dictionary(row.dictionary())) {
            in_.fail(row.line(), "NetworkX writes two names before the braces, but this row has " +
                                     counted(fields.size(), "word") +
                                     "; names with spaces need quotes, or tabs between them");
        }
        if (fields.size() == width_) {
            return;
        }
        const bool headed = layout_.header_line != 0;
        const std::size_t expected = headed ? layout_.headings.size() : width_;
        if (expected != 0 && (fields.size() > expected || (!headed && fields.size() < expected))) {
            const bool one_weight =
                std::max(expected, fields.size()) == 3 && (fields.size() == 2 || is_number(fields[2]));
            if (!one_weight || !third_is_number_ || (!words && headed)) {
                in_.fail(
                    row.line(),
                    "this row has " + std::to_string(fields.size()) + " fields, not " +
                        std::to_string(expected) +
                        "; quote a name that has the delimiter in it, or give --format adjlist for an "
                        "adjacency list, "
                        "--format metis or sif for those, or --columns if only other columns are uneven");
            }
            uneven_line = uneven_line == 0 ? row.line() : uneven_line;
        }
        if (width_ == 0) {
            third_is_number_ = fields.size() < 3 || is_number(fields[2]);
        }
        width_ = fields.size();
    }

    std::size_t uneven_line = 0;

private:
    const source& in_;
    const table& layout_;
    std::size_t width_ = 0;
    bool third_is_number_ = true;
};

[[noreturn]] void refuse_short_row(const source& in, const table& layout, const row_reader& row) {
    const bool one_field = row.fields().size() == 1;
    const std::string advice =
        one_field && layout.first_row().fields.size() == 1
            ? "if another character separates them, give it to --delimiter"
        : one_field && layout.width() > 2
            ? "if it is a lone vertex, give --format sif or --format adjlist, whichever the file is"
            : "complete the row, or give --missing skip to read it as a lone vertex";
    in.fail(row.line(), "expected two vertices, in columns " + std::to_string(layout.columns[0] + 1) +
                            " and " + std::to_string(layout.columns[1] + 1) +
                            ", in the row that starts with " + cited(row.fields()[0]) + "; " + advice);
}

/// Gives the vertices of a KONECT file, or of one whose size is declared, their indices.
class row_numbering {
public:
    row_numbering(source& in, const declarations& declared) : in_(in), declared_(declared), names_(in) {}

    std::uint32_t vertex(std::string_view name, bool right, std::size_t line) {
        if (declared_.numbered()) {
            const std::size_t offset = right && declared_.bipartite ? declared_.vertices : 0;
            return static_cast<std::uint32_t>(offset) +
                   numbered_vertex(in_, line, name, right ? declared_.right_vertices : declared_.vertices);
        }
        if (declared_.bipartite) {
            return names_.add(side_name_.assign(right ? right_prefix : left_prefix).append(name));
        }
        const std::uint32_t v = names_.add(name);
        if (declared_.line != 0 && v >= declared_.vertices) {
            in_.fail(line, "vertex " + cited(name) + " is one more than the " +
                               std::to_string(declared_.vertices) + " that line " +
                               std::to_string(declared_.line) + " declares");
        }
        return v;
    }

    void add_vertices(input_graph& graph) {
        if (declared_.numbered()) {
            add_vertex_run(graph, {declared_.bipartite ? left_prefix : "", 1, declared_.vertices});
            add_vertex_run(graph, {right_prefix, 1, declared_.bipartite ? declared_.right_vertices : 0});
        } else {
            name_vertices(names_, graph);
        }
    }

private:
    static constexpr const char* left_prefix = "left:";
    static constexpr const char* right_prefix = "right:";

    source& in_;
    const declarations& declared_;
    name_table names_;
    std::string side_name_;
};

std::optional<std::size_t> named_weight_column(const settings& how, const table& layout) {
    if (const auto position = to_count(how.given.weight); position > 0U) {
        return static_cast<std::size_t>(*position - 1);
    }
    const field_list& names = layout.headings;
    const auto best = std::max_element(names.begin(), names.end(), [&](const auto& a, const auto& b) {
        return how.weight_fit(a) < how.weight_fit(b);
    });
    if (best == names.end() || how.weight_fit(*best) == 0) {
        return std::nullopt;
    }
    // R has no heading for its row names.
    const std::size_t shift =
        layout.has_rows() && layout.first_row().fields.size() == names.size() + 1 && layout.columns[0] > 0
            ? 1
            : 0;
    return static_cast<std::size_t>(best - names.begin()) + shift;
}

/// The one after the vertices, or else the one between them.
std::size_t default_weight_column(const table& layout) {
    const auto [low, high] = std::minmax(layout.columns[0], layout.columns[1]);
    return high == low + 2 && high + 1 >= layout.width() ? low + 1 : high + 1;
}

} // namespace

std::optional<std::array<std::string_view, 2>> joined_ends(std::string_view cell) {
    const std::size_t open = cell.find(" (");
    const std::size_t close = cell.find(") ");
    if (open == npos || close == npos || close < open || cell.find(") ", close + 1) != npos ||
        cell.rfind(" (", close) != open) {
        return std::nullopt;
    }
    return std::array{cell.substr(0, open), cell.substr(close + 2)};
}

bool is_missing_value(std::string_view field) {
    return is_one_of(field,
                     {"NA", "NaN", "nan", "N/A", "n/a", "#N/A", "<NA>", "NULL", "null", "None", "\\N", "-"});
}

row_findings for_each_edge_row(const source& in, const settings& how, const table& layout,
                               const edge_row_visitor& visit) {
    row_reader row(in, layout.sample.style);
    for (std::size_t r = 0; r < layout.skipped_rows; ++r) {
        row.next();
    }
    const auto& fields = row.fields();
    const bool skips_missing = how.given.missing == "skip";
    const bool checks_width = !how.trusts_rows() && !layout.declared.konect;
    width_check widths(in, layout);
    while (row.next()) {
        std::array<std::string_view, 2> ends;
        for (const std::size_t end : {0U, 1U}) {
            ends[end] = layout.columns[end] < fields.size() ? fields[layout.columns[end]] : "";
            ends[end] = skips_missing && is_missing_value(ends[end]) ? "" : ends[end];
        }
        if (layout.header_line != 0 &&
            std::equal(fields.begin(), fields.end(), layout.headings.begin(), layout.headings.end()) &&
            !all_digits(ends[0])) {
            continue; // Joined files repeat their header.
        }
        if (layout.columns[0] == layout.columns[1]) {
            const auto joined = joined_ends(ends[0]);
            if (!joined) {
                in.fail(row.line(), "expected 'SOURCE (RELATION) TARGET' with no other brackets, found " +
                                        cited(ends[0]));
            }
            ends = *joined;
        }
        if (ends[0].empty() || ends[1].empty()) {
            if (!skips_missing) {
                refuse_short_row(in, layout, row);
            }
        } else if (checks_width) {
            widths.see(row);
        }
        visit(row, ends[0], ends[1]);
    }
    return {row.comments(), widths.uneven_line};
}

table_reading read_edge_rows(source& in, const settings& how, const table& layout) {
    if (auto plain = read_plain_rows(in, layout)) {
        row_reader above(in, layout.sample.style);
        for (std::size_t r = 0; r <= layout.skipped_rows; ++r) {
            above.next();
        }
        return {{above.comments()}, std::move(*plain), true};
    }
    input_graph graph;
    row_numbering numbering(in, layout.declared);
    row_findings findings = for_each_edge_row(
        in, how, layout, [&](const row_reader& row, std::string_view u, std::string_view v) {
            const std::uint32_t first = u.empty() ? 0 : numbering.vertex(u, false, row.line());
            const std::uint32_t second = v.empty() ? 0 : numbering.vertex(v, true, row.line());
            if (!u.empty() && !v.empty()) {
                graph.edges.emplace_back(first, second);
            }
        });
    numbering.add_vertices(graph);
    return {std::move(findings), std::move(graph)};
}

weight_choice dictionary_weight(const settings& how, std::string_view dictionary) {
    weight_choice weight;
    int depth = 0;
    char quote = 0;
    const auto within_item = [&](char c) {
        if (quote != 0 || c == '\'' || c == '"') {
            quote = quote == 0 ? c : quote == c ? '\0' : quote;
            return true;
        }
        depth += contains("([{", {&c, 1}) ? 1 : contains(")]}", {&c, 1}) ? -1 : 0;
        return depth > 0 || (depth == 0 && c != ',' && c != ':');
    };
    const auto take_item = [&] {
        dictionary.remove_prefix(std::min<std::size_t>(1, dictionary.size()));
        std::string_view item = trimmed(take_while(dictionary, within_item));
        const bool wrapped = take_prefix(item, "np.") && skip_past(item, "("); // As in np.float64(0.5).
        const bool quoted = take_prefix(item, "'") || take_prefix(item, "\"");
        return item.substr(0, item.size() - (wrapped || quoted ? 1 : 0));
    };
    for (dictionary = trimmed(dictionary); how.weighted && !dictionary.empty();) {
        const std::string_view key = take_item();
        weight.offer(how, key, take_item());
    }
    return weight;
}

void add_weighted_edges(graph_builder& out, const table& layout, const edge_vector& read) {
    const auto named = named_weight_column(out.how, layout);
    const std::size_t column = named.value_or(default_weight_column(layout));
    if (column == layout.columns[0] || column == layout.columns[1]) {
        out.in.fail(0, "column " + std::to_string(column + 1) +
                           " holds vertices, so it cannot hold the weights");
    }
    bool from_column = false;
    for_each_edge_row(
        out.in, out.how, layout, [&](const row_reader& row, std::string_view first, std::string_view second) {
            if (first.empty() || second.empty()) {
                return;
            }
            const auto [u, v] = read[out.graph.edges.size()];
            const std::string_view cell =
                column < row.fields().size() ? row.fields()[column] : row.dictionary();
            if (starts_with(cell, "{")) {
                out.add_edge(u, v, dictionary_weight(out.how, cell), row.line());
                return;
            }
            if (!named && !out.how.given.weight.empty()) {
                out.in.fail(0, "no header has the column " + cited(out.how.given.weight) +
                                   " that --weight names");
            }
            if (!named && !from_column && !cell.empty() && !is_missing_value(cell) &&
                !to_double(with_decimal_point(cell))) {
                out.in.fail(row.line(), "column " + std::to_string(column + 1) + " has " + cited(cell) +
                                            ", which is not a number; give --weight with the name or the "
                                            "position of the weights");
            }
            from_column = true;
            out.add_edge(u, v, cell, row.line());
        });
    if (from_column) {
        out.in.facts.push_back(
            "weights in column " + std::to_string(column + 1) +
            (column < layout.headings.size() ? " (" + cited(layout.headings[column]) + ")" : ""));
    }
}

} // namespace cliques::reading
