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

class dimacs_reader {
public:
    dimacs_reader(graph_builder& out, std::string_view text) : out_(out), in_(out.in), lines_(text) {}

    void run() {
        while (lines_.next()) {
            const std::string_view kind = lines_.word();
            if (kind == "p") {
                read_problem();
            } else if (kind == (problem_ == "sp" ? "a" : "e")) {
                read_edge(lines_.word());
            } else if (is_pace_problem(problem_) && all_digits(kind)) {
                if (!lines_.rest.empty() || !has_order_) {
                    read_edge(kind);
                }
            } else if (!is_dimacs_aside(kind)) {
                in_.fail(lines_.number,
                         "expected a DIMACS line starting with c, p or e, found " + cited(kind));
            }
        }
        if (problem_.empty()) {
            in_.fail(0, "no DIMACS 'p edge' line");
        }
    }

private:
    void read_problem() {
        const std::size_t line = lines_.number;
        if (!problem_.empty()) {
            in_.fail(line, "a second 'p' line; a file holds one graph");
        }
        problem_ = lower(lines_.word());
        if (!is_dimacs_problem(problem_) && !is_pace_problem(problem_)) {
            in_.fail(line, "the DIMACS problem " + cited(problem_) +
                               " is not read, only those on graphs, such as 'edge'");
        }
        std::size_t vertices = declared_vertices(in_, line, lines_.word());
        if (problem_ == "ocr") { // It counts two sides, and may list the vertices in an order.
            vertices += declared_vertices(in_, line, lines_.word());
            declared_vertices(in_, line, std::to_string(vertices));
            has_order_ = true;
        }
        add_vertex_run(out_.graph, {"", 1, vertices});
        const auto edges = to_count(lines_.word());
        if (!edges) {
            in_.fail(line, "expected 'p " + problem_ + " VERTICES EDGES'");
        }
        out_.declare_edges(line, *edges);
    }

    void read_edge(std::string_view first) {
        const std::size_t line = lines_.number;
        if (problem_.empty()) {
            in_.fail(line, "a DIMACS edge comes before any 'p edge VERTICES EDGES' line; add one");
        }
        const std::uint32_t u = numbered_vertex(in_, line, first, out_.graph.vertex_count);
        const std::uint32_t v = numbered_vertex(in_, line, lines_.word(), out_.graph.vertex_count);
        out_.add_edge(u, v, lines_.word(), line);
        if (!lines_.rest.empty()) {
            in_.fail(line, "expected two vertices and at most a weight");
        }
    }

    graph_builder& out_;
    const source& in_;
    content_lines lines_;
    std::string problem_;
    bool has_order_ = false;
};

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
    dimacs_reader(out, out.in.text).run();
}

void read_binary_dimacs(graph_builder& out) {
    std::string_view bits = out.in.text;
    std::string preamble = "\n" + std::string(take_dimacs_preamble(bits));
    std::replace_if(
        preamble.begin(), preamble.end(), [](char c) { return !is_ascii(c) || c == '\r'; }, ' ');
    dimacs_reader(out, preamble).run();
    // Row u has the bits of the vertices up to u, the highest bit of a byte first.
    for (std::uint32_t u = 0; u < out.graph.vertex_count; ++u) {
        if (bits.size() <= u / 8) {
            out.in.fail(0, "the file is truncated in the row of vertex " + std::to_string(u + 1));
        }
        for (std::uint32_t v = 0; v <= u; ++v) {
            if ((static_cast<unsigned char>(bits[v / 8]) & 0x80U >> v % 8) != 0) {
                out.graph.edges.emplace_back(u, v);
            }
        }
        bits.remove_prefix(u / 8 + 1);
    }
    if (!trimmed(bits).empty()) {
        out.in.fail(0, "there are " + counted(bits.size(), "byte") + " after the row of the last vertex");
    }
}

} // namespace cliques::reading
