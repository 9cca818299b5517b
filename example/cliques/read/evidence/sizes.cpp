// Is the first row an edge, or the size of the graph?
#include "evidence.hpp"

namespace cliques::reading {
namespace {

/// What the edges from the `from`th on amount to, if their names are numbers.
struct numbered_edges {
    numbered_edges(const input_graph& graph, const std::vector<std::uint64_t>& numbers, std::size_t from) {
        input_graph rest;
        rest.vertex_count = graph.vertex_count;
        rest.edges.assign(graph.edges.begin() + static_cast<std::ptrdiff_t>(from), graph.edges.end());
        rows = rest.edges.size();
        vertices = overlap_of(rest).all();
        for (const auto& [u, v] : rest.edges) {
            greatest = std::max({greatest, numbers[u], numbers[v]});
        }
        simplify(rest, false);
        distinct = rest.edges.size();
    }

    bool has_count(std::uint64_t count) const { return count == rows || count == distinct; }
    bool fits_in(std::uint64_t count) const { return greatest <= count && vertices <= count; }

    std::size_t rows = 0;
    std::size_t distinct = 0;
    std::size_t vertices = 0;
    std::uint64_t greatest = 0;
};

/// One or two lone numbers above the edges.
std::size_t size_in_counts(const table& t) {
    const auto numbers = vertex_numbers(t.graph);
    const sampled_row& first = t.sample.rows[0];
    const std::uint64_t count = *to_count(first[0]);
    if (numbers) {
        const numbered_edges below(t.graph, *numbers, 0);
        const bool both = t.count_rows == 2 && below.has_count(*to_count(t.sample.rows[1][0]));
        const bool alone = t.count_rows == 1 && (count == below.vertices || t.how.header == true);
        if (below.fits_in(count) && (both || alone)) {
            return declared_vertices(t.in, first.line, first[0]);
        }
        if (t.count_rows == 1 && count == below.rows && !below.fits_in(count)) {
            return below.vertices;
        }
    }
    t.in.fail(first.line,
              "this lone number does not settle the size of the graph below; remove it, or if it counts the "
              "vertices, write '# Nodes: N' instead");
}

} // namespace

std::optional<std::size_t> size_in_first_rows(table& t) {
    if (t.count_rows != 0) {
        return size_in_counts(t);
    }
    // "VERTICES EDGES" or "ROWS COLUMNS ENTRIES" above the edges looks just like one of them.
    const sampled_row& first = t.sample.rows[0];
    const field_list& fields = first.fields;
    const std::size_t from = t.skipped_rows == 0 ? 1 : 0;
    if (t.how.header == false || t.declared.line != 0 || fields.size() < 2 || fields.size() > 3 ||
        t.graph.edges.size() <= from || !std::all_of(fields.begin(), fields.end(), all_digits) ||
        (fields.size() == 3 && fields[0] != fields[1])) {
        return std::nullopt;
    }
    const std::uint64_t vertices = *to_count(fields[0]);
    const std::uint64_t edges = *to_count(fields.back());
    const std::size_t rows = t.graph.edges.size() - from;
    const bool is_greatest = from == 1 && t.graph.edges[0].second + std::size_t{1} == t.graph.vertex_count;
    if (vertices + 2 < t.graph.vertex_count ||
        (edges != rows && 2 * edges != rows && !is_greatest && from == 1)) {
        return std::nullopt;
    }
    const auto numbers = vertex_numbers(t.graph);
    if (!numbers) {
        return std::nullopt;
    }
    const numbered_edges below(t.graph, *numbers, from);
    constexpr std::size_t beyond_chance = 10;
    const bool miscounted = !below.has_count(edges) && rows >= beyond_chance && vertices == below.vertices &&
                            edges > below.greatest + 1;
    if (!below.fits_in(vertices) || !(below.has_count(edges) || miscounted)) {
        return std::nullopt;
    }
    if (from == 1) {
        // Among so few rows a match is most likely chance, as in the triangle "3 2", "2 1", "1 3".
        if (fields.size() == 2 && rows < 3) {
            t.warn(first.line,
                   "read as an edge; if it is the numbers of vertices and edges, give --header yes");
            return std::nullopt;
        }
        // A path listed backwards, "9 8", "8 7" down to "1 0", matches at any length.
        const bool continues = t.sample.rows[1][0] == fields[1] && edges + 1 == vertices;
        if (miscounted || continues || rows < beyond_chance ||
            (vertices != below.vertices && edges <= vertices && rows < 10 * beyond_chance)) {
            t.in.fail(first.line,
                      std::string("this row may be an edge, or the numbers of vertices and edges") +
                          (miscounted ? " of a file that has lost or gained rows" : "") +
                          "; give --header no for an edge, or --header yes for the size");
        }
    }
    t.skipped_rows = 1;
    t.header_line = 0;
    t.headings.clear();
    t.read();
    return declared_vertices(t.in, first.line, fields[0]);
}

} // namespace cliques::reading
