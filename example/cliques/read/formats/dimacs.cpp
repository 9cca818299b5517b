// DIMACS and its heirs: "p PROBLEM VERTICES EDGES", then "e U V", "a U V W", in PACE just "U V", or in the
// binary form a triangle of bits.
#include "../formats.hpp"

namespace cliques::reading {
namespace {

bool is_pace_problem(std::string_view problem) {
    return is_one_of(problem, {"tw", "td", "tdp", "tww", "cep", "ds", "vc", "ocr"});
}

bool is_dimacs_problem(std::string_view problem) {
    return is_one_of(problem, {"edge", "edges", "col", "clq", "sp"});
}

/// Comments, vertex weights, geometry and the parameters of generators.
bool is_dimacs_aside(std::string_view kind) {
    return kind[0] == 'c' || is_one_of(kind, {"n", "d", "v", "x"});
}

/// The problem that the text declares, "edge" if edges come without one, or else nothing.
std::string declared_problem(std::string_view text) {
    bool seen_edge = false;
    bool only_comments = true;
    for (content_lines lines(text); lines.next();) {
        const std::string_view kind = lines.word();
        std::string second = lower(lines.word());
        const bool counted = all_digits(lines.word());
        if (kind == "p") {
            return counted ? second : "";
        }
        if (kind == "e" && all_digits(second) && counted && only_comments) {
            if (std::exchange(seen_edge, true)) {
                return "edge";
            }
        } else if (!is_dimacs_aside(kind)) {
            break;
        } else {
            only_comments = only_comments && kind == "c";
        }
    }
    return "";
}

/// Reads the rest of the 'p' line, and returns the problem.
std::string read_problem(graph_builder& out, content_lines& line) {
    std::string problem = lower(line.word());
    out.in.fail_if(!is_dimacs_problem(problem) && !is_pace_problem(problem), line.number,
                   "the DIMACS problem ", cited(problem),
                   " is not read, only those on graphs, such as 'edge'");
    out.check_directed(problem != "sp", line.number, "only the problem 'sp' has directions");
    std::size_t vertices = declared_vertices(out.in, line.number, line.word());
    vertices += problem == "ocr" ? declared_vertices(out.in, line.number, line.word()) : 0; // Two sides.
    add_vertex_run(out.graph, {"", 1, declared_vertices(out.in, line.number, std::to_string(vertices))});
    const auto edges = to_count(line.word());
    out.in.fail_if(!edges, line.number, "expected 'p ", problem, " VERTICES EDGES'");
    out.declared_line = line.number;
    out.declared_edges = *edges;
    return problem;
}

/// Removes the length of the preamble and the preamble itself, and returns the latter.
std::string_view take_dimacs_preamble(std::string_view& bytes) {
    const std::uint64_t length = to_count(trimmed(take_line(bytes))).value_or(0);
    const std::string_view preamble = bytes.substr(0, static_cast<std::size_t>(length));
    bytes.remove_prefix(preamble.size());
    return preamble;
}

} // namespace

bool is_pace(clues& file) {
    return is_pace_problem(declared_problem(file.in.text));
}

bool is_dimacs(clues& file) {
    const std::string problem = declared_problem(file.in.text);
    return is_dimacs_problem(problem) || is_one_of(problem, {"cnf", "wcnf", "max", "min", "asn", "hs"});
}

bool is_binary_dimacs(clues& file) {
    std::string_view bytes = file.in.text;
    return is_dimacs_problem(declared_problem(take_dimacs_preamble(bytes)));
}

void read_dimacs(graph_builder& out) {
    std::string problem;
    for (content_lines lines(out.in.text); lines.next();) {
        if (is_pace_problem(problem) && is_digit(lines.rest[0])) {
            if (problem != "ocr" ||
                !all_digits(lines.rest)) { // That problem may list its vertices in an order.
                out.add_numbered_edge(lines, 1);
            }
        } else if (const std::string_view kind = lines.word(); kind == "p") {
            out.in.fail_if(!problem.empty(), lines.number, "a second 'p' line; a file holds one graph");
            problem = read_problem(out, lines);
        } else if (kind == (problem == "sp" ? "a" : "e")) {
            out.in.fail_if(problem.empty(), lines.number,
                           "a DIMACS edge comes before any 'p edge VERTICES EDGES' line; add one");
            out.add_numbered_edge(lines, 1);
        } else if (!is_dimacs_aside(kind)) {
            out.in.fail(lines.number, "expected a DIMACS line starting with c, p or e, found ", cited(kind));
        }
    }
    out.in.fail_if(problem.empty(), 0, "no DIMACS 'p edge' line");
}

void read_binary_dimacs(graph_builder& out) {
    const std::string bytes = std::move(out.in.text);
    std::string_view bits = bytes;
    std::string& preamble = out.in.text = message("\n", take_dimacs_preamble(bits));
    std::replace_if(
        preamble.begin(), preamble.end(), [](char c) { return !is_ascii(c) || c == '\r'; }, ' ');
    read_dimacs(out);
    // Row u has the bits of the vertices up to u, the highest bit of a byte first.
    for (std::uint32_t u = 0; u < out.graph.vertex_count; ++u) {
        out.in.fail_if(bits.size() <= u / 8, 0, "the file is truncated in the row of vertex ", u + 1);
        for (std::uint32_t v = 0; v <= u; ++v) {
            if ((static_cast<unsigned char>(bits[v / 8]) & 0x80U >> v % 8) != 0) {
                out.graph.edges.emplace_back(u, v);
            }
        }
        bits.remove_prefix(u / 8 + 1);
    }
    out.in.fail_if(!trimmed(bits).empty(), 0, "there are ", counted(bits.size(), "byte"),
                   " after the row of the last vertex");
}

} // namespace cliques::reading
