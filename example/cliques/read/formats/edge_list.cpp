// Edge lists: plain, CSV and TSV, and those whose comments declare a size, as SNAP's and KONECT's do.
#include "../evidence/evidence.hpp"
#include "../formats.hpp"

#include <tuple>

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
        in.facts.push_back(fact + "with the unused ids from " + std::to_string(base));
        return;
    }
    std::string prefix = "isolated:";
    while (contains(graph.names.listed, prefix)) {
        prefix.append(prefix.size(), ':');
    }
    add_vertex_run(graph, {prefix, 1, isolated});
    in.facts.push_back(fact + "named from " + prefix + "1");
}

/// In KONECT's dynamic networks a row adds or removes an edge at a time. The last state counts.
void apply_removals(graph_builder& out, const table& layout) {
    if (out.how.weighted) {
        out.in.fail(0, "weights are missing: the third column of a dynamic network adds or removes the edge");
    }
    edge_vector& edges = out.graph.edges;
    std::vector<std::tuple<edge_vector::value_type, double, std::size_t, bool>> events;
    for_each_edge_row(
        out.in, out.how, layout, [&](const row_reader& row, std::string_view first, std::string_view second) {
            if (first.empty() || second.empty()) {
                return;
            }
            const auto change = row.fields().size() > 2 ? to_double(row.fields()[2]) : 1;
            const auto time = row.fields().size() > 3 ? to_double(row.fields()[3]) : 0;
            if ((change != 1.0 && change != -1.0) || !time) {
                out.in.fail(row.line(), "expected +1 or -1 and then a time, in a dynamic network");
            }
            const auto [u, v] = edges[events.size()];
            events.emplace_back(layout.declared.directed || u < v ? std::pair(u, v) : std::pair(v, u), *time,
                                events.size(), change == 1.0);
        });
    std::sort(events.begin(), events.end());
    edges.clear();
    for (std::size_t i = 0; i < events.size(); ++i) {
        if (std::get<3>(events[i]) &&
            (i + 1 == events.size() || std::get<0>(events[i + 1]) != std::get<0>(events[i]))) {
            edges.push_back(std::get<0>(events[i]));
        }
    }
    out.rows_without_edges = events.size() - edges.size();
    out.in.facts.emplace_back("dynamic, in its last state");
}

void describe(source& in, const table& layout) {
    in.warnings.insert(in.warnings.end(), layout.warnings.begin(), layout.warnings.end());
    if (layout.sample.style.tied) {
        in.warn(0, "more than one delimiter fits; " + layout.sample.style.description() +
                       " (--delimiter overrides)");
    }
    in.facts.push_back(layout.sample.style.description());
    in.facts.push_back(layout.header_line == 0 ? "no header"
                                               : "header on line " + std::to_string(layout.header_line));
    const auto [a, b] = layout.columns;
    if (a == b) {
        in.facts.push_back("both vertices in column " + std::to_string(a + 1));
    } else if (layout.width() > 2) {
        in.facts.push_back("vertices in columns " + std::to_string(a + 1) + " and " + std::to_string(b + 1));
    }
    if (layout.declared.bipartite) {
        in.facts.emplace_back("bipartite, with the vertices left:N and right:N and no triangle");
    }
}

} // namespace

void read_edge_list(graph_builder& out) {
    source& in = out.in;
    const settings& how = out.how;
    table layout = detect_table(in, how, clues(in, how).sample());
    table_reading read;
    overlap ends;
    const auto reread = [&, earlier_warnings = in.warnings] {
        in.warnings = earlier_warnings;
        read = {};
        read = read_edge_rows(in, how, layout);
        ends = overlap_of(read.graph);
    };
    reread();
    if (comments_are_rows(in, how, layout, read)) {
        layout = detect_table(in, how, {in, detect_dialect(in, how.delimiter, true)});
        reread();
    }
    if (read.graph.vertex_count == 0 && layout.declared.line == 0) {
        in.fail(0, "no edges found; a graph without edges is written as '# Nodes: N'");
    }
    const auto size = layout.has_rows() ? size_in_first_rows(in, how, layout, read, reread) : std::nullopt;
    if (const auto columns = size ? std::nullopt : better_columns(in, layout, read.graph, ends)) {
        layout.columns = *columns;
        reread();
    }
    if (!read.plain && !layout.declared.konect) {
        weigh_names(in, how, layout, read.graph, ends);
        ends = overlap_of(read.graph);
    }
    weigh_rows(in, how, layout, read, ends);

    describe(in, layout);
    if (size) {
        in.facts.push_back("size on line " + std::to_string(layout.sample.rows[0].line));
    }
    if (layout.declared.edges) {
        out.declare_edges(layout.declared.line, *layout.declared.edges);
    }
    out.graph = std::move(read.graph);
    add_isolated_vertices(in, out.graph, size.value_or(layout.declared.vertices));
    if (layout.declared.dynamic) {
        apply_removals(out, layout);
    } else if (how.weighted) {
        add_weighted_edges(out, layout, std::exchange(out.graph.edges, {}));
    }
}

} // namespace cliques::reading
