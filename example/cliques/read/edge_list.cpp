// Edge lists: plain, CSV and TSV, and those whose comments declare a size, as SNAP's and KONECT's do.
#include "builder.hpp"
#include "decimal.hpp"
#include "declarations.hpp"
#include "layout.hpp"
#include "text.hpp"

namespace cliques::reading {
namespace {

std::vector<std::string> comment_fields(std::string_view comment, char delimiter) {
    const source text{"", std::string(comment), {}};
    row_reader row(text, delimiter);
    row.try_next();
    return {row.fields().begin(), row.fields().end()};
}

/// The least and the greatest name, if all are counts.
std::optional<std::pair<std::uint64_t, std::uint64_t>> name_range(const name_table& names) {
    std::pair<std::uint64_t, std::uint64_t> range{UINT64_MAX, 0};
    for (std::size_t v = 0; v < names.size(); ++v) {
        const auto value = to_count(names[v]);
        if (!value || (names[v][0] == '0' && names[v].size() > 1)) {
            return std::nullopt;
        }
        range = {std::min(range.first, *value), std::max(range.second, *value)};
    }
    return range;
}

class edge_list_reader {
public:
    edge_list_reader(source& in, const settings& how)
        : in_(in), how_(how), declared_(read_declarations(in)), names_(in) {}

    input_graph run() {
        delimiter_ = how_.delimiter ? *how_.delimiter : detect_delimiter(in_);
        const std::vector<sampled_row> sample = sample_rows(in_, delimiter_);
        if (!how_.trusts_rows() && declared_.line == 0) {
            refuse_adjacency_matrix(in_, sample);
        }
        layout_ = detect_layout(in_, sample, comment_fields(declared_.last_comment, delimiter_), how_);
        read_rows();
        if (declared_.line == 0 && !sample.empty()) {
            check_size_row(sample[0]);
        }
        if (graph_.edges.empty() && declared_.line == 0) {
            in_.fail(0, "no edges found; a graph without edges is written as '# Nodes: N'");
        }
        add_vertices();
        simplify(graph_);
        if (declared_.edges) {
            check_edge_count(in_, declared_.line, *declared_.edges, graph_);
        }
        graph_.notes = std::move(in_.notes);
        return std::move(graph_);
    }

private:
    void read_rows() {
        row_reader rows(in_, delimiter_);
        for (std::size_t r = 0; r < layout_.skipped_rows; ++r) {
            rows.next();
        }
        const auto [a, b] = layout_.columns;
        const auto& fields = rows.fields();
        const auto& header = layout_.header;
        while (rows.next()) {
            if (fields.size() <= std::max(a, b) || fields[a].empty() || fields[b].empty()) {
                const bool is_count = graph_.edges.empty() && fields.size() == 1 && all_digits(fields[0]);
                in_.fail(rows.line(), "expected two vertices, in columns " + std::to_string(a + 1) + " and " +
                                          std::to_string(b + 1) + ", in the row that starts with " +
                                          cited(fields[0]) +
                                          (is_count ? "; declare a number of vertices as '# Nodes: N'"
                                                    : " (see --delimiter and --columns)"));
            }
            if (std::equal(fields.begin(), fields.end(), header.begin(), header.end()) &&
                !all_digits(fields[a])) {
                continue; // Joined files repeat their header.
            }
            if (fields.size() != width_ && !how_.trusts_rows()) {
                check_width(rows);
            }
            const std::uint32_t u = vertex(fields[a], false, rows.line());
            graph_.edges.emplace_back(u, vertex(fields[b], true, rows.line()));
        }
        rows.note_doubtful_comment(in_);
        if (odd_name_line_ != 0 && 2 * odd_names_ < names_.size()) {
            in_.note(odd_name_line_,
                     "most vertices are numbers, but this row has one that is not; it was read as a name");
        }
    }

    /// Rows of uneven width mean an adjacency list, or names that the delimiter has cut in two.
    void check_width(const row_reader& rows) {
        const auto& fields = rows.fields();
        const std::size_t expected = layout_.header.empty() ? width_ : layout_.header.size();
        const bool one_weight =
            std::max(expected, fields.size()) == 3 && (fields.size() == 2 || is_number(fields[2]));
        if (expected != 0 && !declared_.konect &&
            (fields.size() > expected || (layout_.header.empty() && fields.size() < expected))) {
            if (!one_weight || !third_is_number_ || (delimiter_ != ' ' && !layout_.header.empty())) {
                in_.fail(rows.line(),
                         "this row has " + std::to_string(fields.size()) + " fields, not " +
                             std::to_string(expected) +
                             ": an adjacency list is not read, and a name with the delimiter in it needs "
                             "quotes (--columns reads two columns regardless)");
            }
            if (!std::exchange(noted_uneven_, true)) {
                in_.note(rows.line(),
                         "only some rows have a third field; it was taken for a weight, not a neighbour");
            }
        }
        if (width_ == 0) {
            third_is_number_ = fields.size() < 3 || is_number(fields[2]);
        }
        width_ = fields.size();
    }

    std::uint32_t vertex(std::string_view name, bool right, std::size_t line) {
        if (declared_.numbered()) {
            const std::size_t offset = right && declared_.bipartite ? declared_.vertices : 0;
            return static_cast<std::uint32_t>(offset) +
                   numbered_vertex(in_, line, name, right ? declared_.right_vertices : declared_.vertices);
        }
        if (declared_.bipartite) {
            return names_.add(side_name_.assign(right ? right_prefix : left_prefix).append(name));
        }
        const std::size_t known = names_.size();
        const std::uint32_t v = names_.add(name);
        if (v == known) {
            check_new_name(name, line);
        }
        return v;
    }

    void check_new_name(std::string_view name, std::size_t line) {
        if (declared_.line != 0 && names_.size() > declared_.vertices) {
            in_.fail(line, "vertex " + cited(name) + " is one more than the " +
                               std::to_string(declared_.vertices) + " that line " +
                               std::to_string(declared_.line) + " declares");
        }
        if (all_digits(name) || is_number(name)) {
            return;
        }
        if (name[0] == '(' && name.find(')') == npos && !how_.trusts_rows()) {
            in_.fail(line, "the delimiter cuts the bracket in " + cited(name) +
                               "; remove the brackets, or quote the name");
        }
        if (odd_names_++ == 0) {
            odd_name_line_ = line;
        }
    }

    /// "VERTICES EDGES" or "ROWS COLUMNS ENTRIES" above the edges looks just like one of them.
    void check_size_row(const sampled_row& first) {
        const auto& fields = first.fields;
        if (how_.header == false || fields.size() > 3 ||
            !std::all_of(fields.begin(), fields.end(), all_digits) ||
            (fields.size() == 3 && fields[0] != fields[1])) {
            return;
        }
        const bool skipped = layout_.skipped_rows > 0;
        const std::uint64_t vertices = *to_count(fields[0]);
        if (fields.size() < 2 || *to_count(fields.back()) + (skipped ? 0 : 1) != graph_.edges.size()) {
            return;
        }
        const auto in_range = [&](std::uint32_t v) {
            return to_count(names_[v]).value_or(UINT64_MAX) <= vertices;
        };
        if (!std::all_of(graph_.edges.begin() + (skipped ? 0 : 1), graph_.edges.end(),
                         [&](auto e) { return in_range(e.first) && in_range(e.second); }) ||
            (graph_.edges.size() == 1 && !skipped) ||
            (names_.find("0") && skipped && names_.size() > vertices)) {
            return;
        }
        // Among so few rows a match is most likely chance, as in the triangle "3 2", "2 1", "1 3".
        if (!skipped && fields.size() == 2 && graph_.edges.size() <= 3) {
            in_.note(first.line,
                     "read as an edge (--header yes reads it as the numbers of vertices and edges)");
            return;
        }
        if (!skipped) {
            in_.fail(first.line, "this row may be an edge, or the numbers of vertices and edges; give "
                                 "--header no or --header yes");
        }
        declared_.line = first.line;
        declared_.vertices = std::max(names_.size(), declared_vertices(in_, first.line, fields[0]));
    }

    void add_vertices() {
        if (declared_.bipartite) {
            in_.note(0, "bipartite, so the two columns name different vertices: left:N and right:N");
        }
        if (declared_.numbered()) {
            add_vertex_run(graph_, {declared_.bipartite ? left_prefix : "", 1, declared_.vertices});
            add_vertex_run(graph_, {right_prefix, 1, declared_.bipartite ? declared_.right_vertices : 0});
        } else if (declared_.vertices > names_.size()) {
            add_with_isolated_vertices();
        } else {
            name_vertices(in_, names_, graph_);
        }
    }

    /// The header gives the number of isolated vertices but not their names.
    void add_with_isolated_vertices() {
        const std::size_t count = declared_.vertices;
        const std::size_t isolated = count - names_.size();
        const std::string remark =
            "declared vertices in no row: " + std::to_string(isolated) + "; added as isolated, ";
        const auto range = name_range(names_);
        const std::size_t base = range && range->first > 0 && names_.size() > 0 ? 1 : 0;
        if (range && range->second < base + count) {
            const auto index = [&](std::uint32_t v) {
                return static_cast<std::uint32_t>(*to_count(names_[v]) - base);
            };
            for (auto& edge : graph_.edges) {
                edge = {index(edge.first), index(edge.second)};
            }
            add_vertex_run(graph_, {"", base, count});
            in_.note(declared_.line, remark + "assuming that ids start at " + std::to_string(base));
            return;
        }
        name_vertices(in_, names_, graph_);
        std::string prefix = "isolated:";
        while (graph_.names.listed.find(prefix) != npos) {
            prefix.append(prefix.size(), ':');
        }
        add_vertex_run(graph_, {prefix, 1, isolated});
        in_.note(declared_.line, remark + "named from " + prefix + "1");
    }

    static constexpr const char* left_prefix = "left:";
    static constexpr const char* right_prefix = "right:";

    source& in_;
    const settings& how_;
    declarations declared_;
    name_table names_;
    input_graph graph_;
    layout layout_;
    char delimiter_ = ' ';
    std::string side_name_;
    std::size_t width_ = 0;
    bool third_is_number_ = true;
    bool noted_uneven_ = false;
    std::size_t odd_names_ = 0;
    std::size_t odd_name_line_ = 0;
};

} // namespace

input_graph read_edge_list(source& in, const settings& how) {
    return edge_list_reader(in, how).run();
}

} // namespace cliques::reading
