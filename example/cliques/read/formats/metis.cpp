// METIS: "VERTICES EDGES [FORMAT [CONSTRAINTS]]", then on line i the neighbours of vertex i.
#include "../formats.hpp"

namespace cliques::reading {
namespace {

struct metis_counts {
    std::size_t line;
    std::size_t vertices;
    std::uint64_t edges;
};

/// Adds an edge for each neighbour.
metis_counts read_lists(graph_builder& out) {
    const source& in = out.in;
    content_lines header(in.text);
    header.next();
    const std::size_t count = declared_vertices(in, header.number, header.word());
    const auto declared = to_count(header.word());
    // The digits say whether there are sizes of vertices, weights of vertices and weights of edges.
    const std::uint64_t flags = header.rest.empty() ? 0 : to_count(header.word()).value_or(2);
    const auto constraints = header.rest.empty() ? 1 : to_count(header.word());
    in.fail_if(!declared || !constraints || !header.rest.empty() || flags > 111 || flags % 10 > 1 ||
                   flags % 100 > 11,
               header.number, "expected the METIS header 'VERTICES EDGES [FORMAT [CONSTRAINTS]]'");
    const std::uint64_t vertex_fields =
        flags / 100 + flags / 10 % 10 * std::max<std::uint64_t>(*constraints, 1);
    const bool weights = flags % 10 == 1;
    std::string_view text = header.unread();
    // A blank line is a vertex without neighbours. Those at the end are often lost, which does no harm.
    std::size_t u = 0;
    for (std::size_t line = header.number + 1; !text.empty(); ++line) {
        std::string_view rest = trimmed(take_line(text));
        if (is_comment(rest)) {
            continue;
        }
        in.fail_if(u >= count && !rest.empty(), line, "more lines than the ", count, " vertices declared");
        for (std::uint64_t i = 0; i < vertex_fields && !rest.empty(); ++i) {
            take_word(rest);
        }
        while (!rest.empty()) {
            const std::uint32_t v = numbered_vertex(in, line, take_word(rest), count);
            in.fail_if(u == v || (weights && rest.empty()), line,
                       u == v ? "METIS has no loops" : "the last neighbour has no weight");
            out.add_edge(static_cast<std::uint32_t>(u), v, weights ? take_word(rest) : "", line);
        }
        ++u;
    }
    return {header.number, count, *declared};
}

/// Whether most of the neighbours whose own lines have been read list their vertex back.
bool starts_like_metis(edge_vector arcs, std::size_t least_mutual) {
    std::sort(arcs.begin(), arcs.end());
    std::size_t checked = 0;
    std::size_t mutual = 0;
    for (const auto& [u, v] : arcs) {
        checked += v <= arcs.back().first ? 1U : 0U;
        mutual += std::binary_search(arcs.begin(), arcs.end(), std::pair(v, u)) ? 1U : 0U;
    }
    return mutual >= least_mutual && 2 * mutual >= checked;
}

} // namespace

void read_metis(graph_builder& out) {
    const source& in = out.in;
    const metis_counts declared = read_lists(out);
    edge_vector arcs = out.graph.edges;
    in.fail_if(arcs.size() % 2 != 0 || arcs.size() / 2 != declared.edges, declared.line,
               "this METIS header declares ", counted(declared.edges, "edge"), ", but the lines list ",
               counted(arcs.size(), "neighbour"), " and not twice as many; the file may be truncated");
    std::sort(arcs.begin(), arcs.end());
    for (const auto& [u, v] : arcs) {
        in.fail_if(!std::binary_search(arcs.begin(), arcs.end(), std::pair(v, u)), 0, "vertex ", u + 1,
                   " lists ", v + 1, ", which does not list it back");
    }
    add_vertex_run(out.graph, {"", 1, declared.vertices});
    out.check_directed(true, 0, "METIS has no directions");
    out.lists_both_ways = true;
}

/// METIS has no mark, so the test is to read it. No edge list passes by chance. Under the name
/// .graph it is enough to start well, so that damage is reported.
bool is_metis(clues& file) {
    content_lines lines(file.in.text);
    lines.next();
    const auto vertices = to_count(lines.word());
    const auto edges = to_count(lines.word());
    if (!vertices || !edges || file.how.header || !file.how.columns.empty()) {
        return false;
    }
    const bool named = file.in.has_extension(".graph");
    if (file.in.has_extension(".metis") || (named && !lines.next())) {
        return true;
    }
    if (edges == 0U || (edges > file.in.text.size() / 4 && !named) || vertices < 2U) {
        return false;
    }
    const settings plain(read_options{});
    graph_builder out(file.in, plain);
    try {
        named ? void(read_lists(out)) : read_metis(out);
        return !named || starts_like_metis(std::move(out.graph.edges), 0);
    } catch (const input_error&) {
        return named && starts_like_metis(std::move(out.graph.edges), 4);
    }
}

} // namespace cliques::reading
