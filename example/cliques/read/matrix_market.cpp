// Matrix Market coordinate files: each nonzero entry of a square matrix is an edge.
#include "builder.hpp"
#include "decimal.hpp"
#include "formats.hpp"
#include "text.hpp"

namespace cliques::reading {
namespace {

/// Returns the number of values that follow the two indices of an entry.
std::size_t read_banner(const source& in, std::size_t line, std::string_view rest) {
    if (folded(take_word(rest)) != "matrixmarket" || lower(take_word(rest)) != "matrix") {
        in.fail(line, "expected the banner '%%MatrixMarket matrix coordinate ...'");
    }
    if (const std::string storage = lower(take_word(rest)); storage != "coordinate") {
        in.fail(line, "Matrix Market " + cited(storage) + " storage is not read, only 'coordinate'");
    }
    const std::string field = lower(take_word(rest));
    if (!is_one_of(field, {"pattern", "integer", "unsigned-integer", "real", "double", "complex"})) {
        in.fail(line, "unknown Matrix Market field " + cited(field));
    }
    return field == "pattern" ? 0 : field == "complex" ? 2 : 1;
}

bool is_zero_entry(const source& in, std::size_t line, std::string_view rest, std::size_t values) {
    bool zero = values > 0;
    for (std::size_t i = 0; i < values; ++i) {
        const std::string_view word = take_word(rest);
        const auto value = to_decimal(word);
        if (!value && !is_one_of(folded(word), {"inf", "infinity", "nan"})) {
            in.fail(line, "expected the value of the entry, found " + cited(word));
        }
        zero = zero && value && value->sign == 0;
    }
    return zero;
}

} // namespace

input_graph read_matrix_market(source& in) {
    std::string_view text = in.text;
    std::size_t line = count_line_ends(take_while(text, is_space)) + 1;
    const std::size_t values = read_banner(in, line, take_line(text));
    std::string_view rest;
    const auto next_line = [&] {
        while (!text.empty()) {
            ++line;
            rest = trimmed(take_line(text));
            if (!rest.empty() && rest[0] != '%') {
                return true;
            }
        }
        return false;
    };

    if (!next_line()) {
        in.fail(line, "the file is truncated before the size line");
    }
    input_graph graph;
    add_vertex_run(graph, {"", 1, declared_vertices(in, line, take_word(rest))});
    const auto columns = to_count(take_word(rest));
    const auto declared = to_count(take_word(rest));
    if (!columns || !declared) {
        in.fail(line, "expected the size line 'ROWS COLUMNS ENTRIES'");
    }
    if (*columns != graph.vertex_count) {
        in.fail(line, "the matrix is not square, so it is not the adjacency matrix of a graph");
    }
    std::uint64_t entries = 0;
    for (; next_line(); ++entries) {
        if (entries == *declared) {
            in.fail(line, "more entries than the " + std::to_string(*declared) + " declared");
        }
        const std::uint32_t u = numbered_vertex(in, line, take_word(rest), graph.vertex_count);
        const std::uint32_t v = numbered_vertex(in, line, take_word(rest), graph.vertex_count);
        if (!is_zero_entry(in, line, rest, values)) {
            graph.edges.emplace_back(u, v);
        }
    }
    if (entries < *declared) {
        in.fail(line, "the file is truncated after " + std::to_string(entries) + " of " +
                          std::to_string(*declared) + " entries");
    }
    if (entries > graph.edges.size()) {
        in.note(0, "entries stored as zero are not edges: " + std::to_string(entries - graph.edges.size()) +
                       " left out");
    }
    simplify(graph);
    graph.notes = std::move(in.notes);
    return graph;
}

} // namespace cliques::reading
