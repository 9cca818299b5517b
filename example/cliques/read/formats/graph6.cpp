// graph6, sparse6 and digraph6: a graph on each line, six bits to a character from '?' to '~'.
#include "../formats.hpp"

namespace cliques::reading {
namespace {

class coded_graph {
public:
    explicit coded_graph(std::string_view line)
        : sparse(take_prefix(line, ":")), directed(!sparse && take_prefix(line, "&")), code_(line) {
        const unsigned marks = take_prefix(code_, "~~") ? 2 : take_prefix(code_, "~") ? 1 : 0;
        const unsigned size_bits = marks == 0 ? 6 : 18 * marks;
        const bool has_size = bits_left() >= size_bits;
        vertices = take(size_bits);
        const std::uint64_t pairs = directed ? vertices * vertices : (vertices * vertices - vertices) / 2;
        if (!std::all_of(line.begin(), line.end(), [](char c) { return c >= '?' && c <= '~'; })) {
            problem = line[0] == ';' ? "incremental sparse6 is not read"
                                     : "graph6 has only the characters from '?' to '~'";
        } else if (vertices > max_vertices) {
            problem = "more vertices than the limit of " + std::to_string(max_vertices);
        } else if (!has_size || (!sparse && bits_left() / 6 != (pairs + 5) / 6)) {
            problem =
                "the line is truncated or too long for a graph of " + std::to_string(vertices) + " vertices";
        }
    }

    std::uint64_t bits_left() const { return 6 * code_.size() - position_; }

    /// The highest bit first.
    std::uint64_t take(unsigned count) {
        std::uint64_t value = 0;
        for (; count > 0 && bits_left() > 0; --count, ++position_) {
            value =
                value << 1U | (static_cast<unsigned>(code_[position_ / 6] - '?') >> (5 - position_ % 6) & 1U);
        }
        return value;
    }

    bool sparse;
    bool directed;
    std::uint64_t vertices = 0;
    std::string problem;

private:
    std::string_view code_;
    std::size_t position_ = 0;
};

/// Each step may move on to the next vertex, and then either jumps ahead or names an earlier neighbour.
void read_sparse6(coded_graph& code, edge_vector& edges) {
    unsigned width = 0;
    while (code.vertices > std::uint64_t{1} << width) {
        ++width;
    }
    for (std::uint64_t v = 0; code.bits_left() > width;) {
        v += code.take(1);
        const std::uint64_t x = code.take(width);
        if (x > v) {
            v = x;
        } else if (v < code.vertices) {
            edges.emplace_back(x, v);
        }
    }
}

} // namespace

bool next_graph6(content_lines& lines) {
    while (lines.next()) {
        for (const char* header : {">>graph6<<", ">>sparse6<<", ">>digraph6<<"}) {
            take_prefix(lines.rest, header);
        }
        if (!lines.rest.empty()) {
            return true;
        }
    }
    return false;
}

std::size_t count_graph6(const source& in) {
    std::size_t count = 0;
    for (content_lines lines(in.text); next_graph6(lines); ++count) {
        if (const coded_graph code(lines.rest); !code.problem.empty()) {
            in.fail(lines.number, code.problem);
        }
    }
    in.fail_if(count == 0, 0, "no graph found");
    return count;
}

bool is_graph6(clues& file) {
    const std::string_view first = first_content_line(file.in.text);
    // A bar is a code and also a delimiter, so if each line has one, each must be right.
    bool right = false;
    for (content_lines lines(file.in.text); next_graph6(lines);) {
        right = coded_graph(lines.rest).problem.empty();
        if (!right || !contains(lines.rest, "|")) {
            break;
        }
    }
    return right || (starts_with(first, ">>") && contains(first, "6<<")) || file.in.has_extension(".g6") ||
           file.in.has_extension(".s6");
}

void read_graph6(graph_builder& out) {
    coded_graph code(out.in.text);
    add_vertex_run(out.graph, {"", 0, static_cast<std::size_t>(code.vertices)});
    if (code.sparse || code.directed) {
        out.in.note(code.sparse ? "in its form sparse6" : "in its form digraph6");
    }
    out.check_directed(!code.directed, 0, "of this family only digraph6 has directions");
    if (code.sparse) {
        read_sparse6(code, out.graph.edges);
        return;
    }
    for (std::uint32_t v = 0; v < code.vertices; ++v) {
        for (std::uint32_t u = 0; u < (code.directed ? code.vertices : v); ++u) {
            if (code.take(1) != 0) {
                out.graph.edges.push_back(out.how.given.directed ? std::pair(v, u) : std::pair(u, v));
            }
        }
    }
}

} // namespace cliques::reading
