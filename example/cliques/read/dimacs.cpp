// DIMACS clique and colouring files: "p edge VERTICES EDGES", then "e U V".
#include "builder.hpp"
#include "formats.hpp"
#include "text.hpp"

namespace cliques::reading {

input_graph read_dimacs(source& in) {
    input_graph graph;
    std::size_t problem_line = 0;
    std::uint64_t declared_edges = 0;
    std::string_view text = in.text;
    for (std::size_t line = 1; !text.empty(); ++line) {
        std::string_view rest = take_line(text);
        const std::string_view kind = take_word(rest);
        if (kind == "e") {
            if (problem_line == 0) {
                in.fail(line,
                        "a DIMACS edge comes before the 'p edge' line (--format edges reads an edge list)");
            }
            const std::uint32_t u = numbered_vertex(in, line, take_word(rest), graph.vertex_count);
            const std::uint32_t v = numbered_vertex(in, line, take_word(rest), graph.vertex_count);
            graph.edges.emplace_back(u, v);
            take_word(rest); // An optional weight.
            if (!take_word(rest).empty()) {
                in.fail(line, "expected 'e U V' and at most a weight");
            }
        } else if (kind == "p") {
            if (problem_line != 0) {
                in.fail(line, "a second 'p' line; a file holds one graph");
            }
            problem_line = line;
            if (const std::string problem = lower(take_word(rest));
                !is_one_of(problem, {"edge", "edges", "col", "clq"})) {
                in.fail(line, "the DIMACS problem " + cited(problem) + " is not read, only 'edge' and 'col'");
            }
            add_vertex_run(graph, {"", 1, declared_vertices(in, line, take_word(rest))});
            const auto count = to_count(take_word(rest));
            if (!count) {
                in.fail(line, "expected 'p edge VERTICES EDGES'");
            }
            declared_edges = *count;
        } else if (!is_one_of(kind, {"", "n", "d", "v", "x"}) && kind.find_first_of("c#%") != 0) {
            // The kinds let through are vertex weights, geometry, generator parameters and comments.
            in.fail(line, "expected a DIMACS line starting with c, p or e, found " + cited(kind));
        }
    }
    if (problem_line == 0) {
        in.fail(0, "no DIMACS 'p edge' line");
    }
    simplify(graph);
    check_edge_count(in, problem_line, declared_edges, graph);
    graph.notes = std::move(in.notes);
    return graph;
}

} // namespace cliques::reading
