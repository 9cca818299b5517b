// METIS: "VERTICES EDGES [FORMAT [CONSTRAINTS]]", then on line i the neighbours of vertex i.
#include "../formats.hpp"

namespace cliques::reading {

void read_metis(graph_builder& out) {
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
    for (std::size_t line = header.number + 1, u = 0; !text.empty(); ++line) {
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
    edge_vector arcs = out.graph.edges;
    in.fail_if(arcs.size() % 2 != 0 || arcs.size() / 2 != *declared, header.number, "declares ",
               counted(*declared, "edge"), ", but the lines list ", counted(arcs.size(), "neighbour"),
               " and not twice as many; the file may be truncated");
    std::sort(arcs.begin(), arcs.end());
    for (const auto& [u, v] : arcs) {
        in.fail_if(!std::binary_search(arcs.begin(), arcs.end(), std::pair(v, u)), 0, "vertex ", u + 1,
                   " lists ", v + 1, ", which does not list it back");
    }
    add_vertex_run(out.graph, {"", 1, count});
    out.lists_both_ways = true;
}

/// METIS has no mark, so the test is to read it. No edge list passes by chance.
bool is_metis(clues& file) {
    content_lines lines(file.in.text);
    lines.next();
    const auto vertices = to_count(lines.word());
    const auto edges = to_count(lines.word());
    if (!vertices || !edges || file.how.header || !file.how.columns.empty()) {
        return false;
    }
    if (file.in.has_extension(".metis") ||
        (file.in.has_extension(".graph") && edges == 0U && !lines.next())) {
        return true;
    }
    if (edges == 0U || edges > file.in.text.size() / 4 || vertices < 2U) {
        return false;
    }
    const settings plain(read_options{});
    graph_builder out(file.in, plain);
    try {
        read_metis(out);
        return true;
    } catch (const input_error&) {
        return false;
    }
}

} // namespace cliques::reading
