// flagser: "dim 0", a value for each vertex, "dim 1", then "U V [WEIGHT]" with vertices from 0.
#include "../formats.hpp"

namespace cliques::reading {
namespace {

/// The number in a line such as "dim 1" or "dim 1:".
std::optional<std::uint64_t> flagser_dimension(std::string_view line) {
    take_suffix(line, ":");
    return take_prefix(line, "dim") ? to_count(trimmed(line)) : std::nullopt;
}

} // namespace

bool is_flagser(clues& file) {
    content_lines lines(file.in.text);
    if (!lines.next() || flagser_dimension(lines.rest) != 0U) {
        return false;
    }
    return !lines.next() || flagser_dimension(lines.rest) == 1U || to_double(lines.word());
}

void read_flagser(graph_builder& out) {
    source& in = out.in;
    content_lines lines(in.text);
    in.fail_if(!lines.next() || flagser_dimension(lines.rest) != 0U, lines.number, "expected 'dim 0'");
    std::size_t count = 0;
    bool has_values = false;
    while (lines.next() && flagser_dimension(lines.rest) != 1U) {
        for (; !lines.rest.empty(); ++count) {
            const std::string_view word = lines.word();
            const auto value = to_double(word);
            in.fail_if(!value, lines.number, "expected the value of a vertex or 'dim 1', found ",
                       cited(word));
            has_values = has_values || *value != 0;
        }
    }
    add_vertex_run(out.graph, {"", 0, declared_vertices(in, 0, std::to_string(count))});
    if (has_values && out.how.weighted) {
        in.warn(0, "the values of the vertices were ignored: every vertex is there from the start");
    }
    while (lines.next()) {
        out.add_numbered_edge(lines, 0);
    }
}

} // namespace cliques::reading
