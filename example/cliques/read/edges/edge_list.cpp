// Edge lists: plain, CSV and TSV, and those whose comments declare a size, as SNAP's and KONECT's do.
#include "../formats.hpp"
#include "edge_table.hpp"

#include <map>

namespace cliques::reading {
namespace {

/// A declared size gives the number of isolated vertices but not their names.
void add_isolated_vertices(source& in, input_graph& graph, std::size_t count) {
    if (count <= graph.vertex_count) {
        return;
    }
    const std::size_t isolated = count - graph.vertex_count;
    const std::string fact = "isolated vertices declared: " + std::to_string(isolated) + ", ";
    const auto numbers = vertex_numbers(graph);
    const std::size_t base = numbers && !numbers->empty() && numbers->front() > 0 ? 1 : 0;
    if (numbers && (numbers->empty() || numbers->back() < base + count)) {
        renumber(graph.edges, [&](std::uint32_t v) { return (*numbers)[v] - base; });
        graph.names = {};
        graph.vertex_count = 0;
        add_vertex_run(graph, {"", base, count});
        in.note(fact, "with the unused ids from ", base);
        return;
    }
    std::string prefix = "isolated:";
    while (contains(graph.names.listed, prefix)) {
        prefix.append(prefix.size(), ':');
    }
    add_vertex_run(graph, {prefix, 1, isolated});
    in.note(fact, "named from ", prefix, "1");
}

/// In KONECT's dynamic networks a row adds or removes an edge at a time. The last state counts.
void apply_removals(graph_builder& out, const table& t) {
    out.in.fail_if(out.how.weighted, 0,
                   "weights are missing: the third column of a dynamic network adds or removes the edge");
    const edge_vector events = std::exchange(out.graph.edges, {});
    std::map<edge_vector::value_type, std::pair<double, bool>> last; // When, and whether it was added.
    auto event = events.begin();
    for (edge_rows row(t); row.next_edge(); ++event) {
        const auto change = row[2].empty() ? 1 : to_double(row[2]);
        const auto time = row[3].empty() ? 0 : to_double(row[3]);
        out.in.fail_if((change != 1.0 && change != -1.0) || !time, row.line(),
                       "expected +1 or -1 and then a time, in a dynamic network");
        const auto [u, v] = *event;
        auto& state = last.try_emplace(t.declared.directed || u < v ? *event : std::pair(v, u), *time, false)
                          .first->second;
        state = *time < state.first ? state : std::pair(*time, change == 1.0);
    }
    for (const auto& [edge, state] : last) {
        if (state.second) {
            out.graph.edges.push_back(edge);
        }
    }
    out.rows_without_edges = events.size() - out.graph.edges.size();
    out.in.note("dynamic, in its last state");
}

std::optional<std::size_t> named_weight_column(const table& t) {
    if (const auto position = to_count(t.how.given.weight); position > 0U) {
        return static_cast<std::size_t>(*position - 1);
    }
    const auto best =
        std::max_element(t.headings.begin(), t.headings.end(), [&](const auto& a, const auto& b) {
            return t.how.weight_fit(a) < t.how.weight_fit(b);
        });
    const bool found = best != t.headings.end() && t.how.weight_fit(*best) != 0;
    return found ? std::optional(static_cast<std::size_t>(best - t.headings.begin())) : std::nullopt;
}

/// Unless a column is named, the weights are in the one after the vertices, or else between them.
void add_weights(graph_builder& out, const table& t) {
    const auto named = named_weight_column(t);
    const auto [low, high] = std::minmax(t.ends_at[0], t.ends_at[1]);
    const std::size_t column = named.value_or(high == low + 2 && high + 1 >= t.width() ? low + 1 : high + 1);
    const std::string place = "column " + std::to_string(column + 1);
    t.in.fail_if(column == low || column == high, 0, place, " holds vertices, so it cannot hold the weights");
    const bool has_only_ends = t.width() == 2 && t.columns[0].is_numeric() && t.columns[1].is_numeric();
    t.in.fail_if(
        has_only_ends && t.uneven_line == 0 && !t.how.trusts_rows() && !t.how.skips_missing &&
            !contains(t.in.text, "{"),
        0,
        "weights are missing: the rows have only two numbers; give --format points if each row is a point");
    const edge_vector edges = std::exchange(out.graph.edges, {});
    bool from_column = false;
    for (edge_rows row(t); row.next_edge();) {
        const auto [u, v] = edges[out.graph.edges.size()];
        const std::string_view cell = column < row.fields().size() ? row[column] : row.dictionary();
        if (starts_with(cell, "{")) {
            out.add_edge(u, v, dictionary_weight(t.how, cell), row.line());
            continue;
        }
        t.in.fail_if(!named && !t.how.given.weight.empty(), 0, "no header has the column ",
                     cited(t.how.given.weight), " that --weight names");
        t.in.fail_if(!named && !from_column && !cell.empty() && !is_missing_value(cell) &&
                         !to_double(with_decimal_point(cell)),
                     row.line(), place, " has ", cited(cell),
                     ", which is not a number; give --weight with the name or the position of the weights");
        from_column = true;
        out.add_edge(u, v, cell, row.line());
    }
    if (from_column) {
        out.in.note("weights in ", place,
                    column < t.headings.size() ? " (" + cited(t.headings[column]) + ")" : "");
    }
}

void describe(source& in, const table& t) {
    const std::string_view delimiter(&t.style.delimiter, 1);
    const char* const names[] = {"spaces", "tabs", "commas", "semicolons"};
    const std::size_t known = std::string_view(" \t,;").find(delimiter);
    const std::string split = "split at " + (known == npos ? cited(delimiter) : names[known]);
    in.warnings.insert(in.warnings.end(), t.warnings.begin(), t.warnings.end());
    if (t.style.tied) {
        in.warn(0, "more than one delimiter fits; ", split, " (--delimiter overrides)");
    }
    in.note(split);
    if (!t.lone_lines.empty()) {
        in.note(counted(t.lone_lines.size(), "row"), " with a lone vertex");
    }
    in.note(t.header_line == 0 ? "no header" : "header on line " + std::to_string(t.header_line));
    if (t.ends_at[0] == t.ends_at[1]) {
        in.note("both vertices in column ", t.ends_at[0] + 1);
    } else if (t.width() > 2) {
        in.note("vertices in columns ", positions(t.ends_at));
    }
    if (t.declared.bipartite) {
        in.note("bipartite, with the vertices left:N and right:N and no triangle");
    }
}

/// The signs of KONECT, SNAP, Gephi and arrows. With --columns, the user has vouched for the rows.
void check_directions(const graph_builder& out, const table& t) {
    out.check_directed(t.declared.konect && !t.declared.directed, 1, "it is marked 'sym'");
    out.check_directed(starts_with(t.in.text, "# Undirected graph"), 1, "its first line says so");
    for (edge_rows row(t); t.width() > 2 && t.how.columns.empty() && row.next_edge();) {
        for (std::size_t c = 0; c < row.fields().size(); ++c) {
            t.in.fail_if(c != t.ends_at[0] && c != t.ends_at[1] &&
                             (is_one_of(row[c], {"Undirected", "undirected", "Mutual"}) ||
                              (c == 1 && is_one_of(row[c], {"--", "<->", "<-"}))),
                         row.line(),
                         "--directed needs arcs from the first vertex to the second, but this row has '",
                         row[c], "'");
        }
    }
}

table read_table(const source& in, const settings& how, const profile& p) {
    table t{p, in, how};
    for (std::size_t r = 0; r < p.titles; ++r) {
        t.warn(p.rows[r].line, "skipped as a title: ", cited(p.rows[r][0]),
               p.header_line == 0 ? "; if it is a vertex, give --header no" : "");
    }
    t.warnings.insert(t.warnings.end(), p.doubt.empty() ? 0 : 1, p.doubt);
    choose_columns(t);
    t.read();
    return comments_are_rows(t) ? read_table(in, how, profile(in, how, /*signs_are_text=*/true))
                                : std::move(t);
}

} // namespace

void read_edge_list(graph_builder& out) {
    table t = read_table(out.in, out.how, profile_of(out.in, out.how));
    out.in.fail_if(t.graph.vertex_count == 0 && t.declared.line == 0, 0,
                   "no edges found; a graph without edges is written as '# Nodes: N'");
    const auto size = t.has_rows() ? size_in_first_rows(t) : std::nullopt;
    out.in.fail_if(!size && t.count_rows != 0, t.count_rows == 0 ? 0 : t.rows[t.titles].line,
                   "this lone number does not settle the size of the graph below; give --header no if it is "
                   "a vertex, or if it counts the vertices, write '# Nodes: N' instead");
    if (!size) {
        weigh_columns(t);
    }
    if (!t.plain && !t.declared.konect) {
        weigh_names(t);
    }
    weigh_rows(t);

    if (out.how.given.directed) {
        check_directions(out, t);
    }
    describe(out.in, t);
    if (size) {
        out.in.note("size on line ", t.rows[0].line);
    }
    if (t.declared.edges) {
        out.declared_line = t.declared.line;
        out.declared_edges = *t.declared.edges;
    }
    out.graph = std::move(t.graph);
    add_isolated_vertices(out.in, out.graph, size.value_or(t.declared.vertices));
    if (t.declared.dynamic) {
        apply_removals(out, t);
    } else if (out.how.weighted) {
        add_weights(out, t);
    }
}

} // namespace cliques::reading
