// METIS: "VERTICES EDGES [FORMAT [CONSTRAINTS]]", then on line i the neighbours of vertex i.
#include "../formats.hpp"

namespace cliques::reading {
namespace {

struct metis_header {
    std::uint64_t edges = 0;
    std::uint64_t vertex_fields = 0; ///< The size and the weights that start the line of a vertex.
    bool edge_weights = false;
};

std::optional<metis_header> parse_metis_header(std::string_view line) {
    const auto vertices = to_count(take_word(line));
    const auto edges = to_count(take_word(line));
    const auto flags = line.empty() ? 0 : to_count(take_word(line));
    const auto constraints = line.empty() ? 1 : to_count(take_word(line));
    if (!vertices || !edges || !flags || !constraints || !line.empty() || *flags > 111 || *flags % 10 > 1 ||
        *flags / 10 % 10 > 1) {
        return std::nullopt;
    }
    return metis_header{*edges, *flags / 100 + *flags / 10 % 10 * std::max<std::uint64_t>(*constraints, 1),
                        *flags % 10 == 1};
}

/// Each edge is on the lines of both its ends.
void check_listed_back(const source& in, const edge_vector& listed) {
    edge_vector sorted = listed;
    std::sort(sorted.begin(), sorted.end());
    for (const auto& [u, v] : listed) {
        if (!std::binary_search(sorted.begin(), sorted.end(), std::pair(v, u))) {
            in.fail(0, "vertex " + std::to_string(u + 1) + " lists " + std::to_string(v + 1) +
                           ", which does not list it back");
        }
    }
}

void parse_metis(graph_builder& out, std::string_view text) {
    const source& in = out.in;
    content_lines first(text);
    first.next();
    std::size_t line = first.number;
    const auto header = parse_metis_header(first.rest);
    if (!header) {
        in.fail(line, "expected the METIS header 'VERTICES EDGES [FORMAT [CONSTRAINTS]]'");
    }
    const std::size_t count = declared_vertices(in, line, first.word());
    text = first.unread();
    // A blank line is a vertex without neighbours. Those at the end are often lost, which does no harm.
    for (std::uint32_t u = 0; !text.empty();) {
        ++line;
        std::string_view rest = trimmed(take_line(text));
        if (is_comment(rest) || (u == count && rest.empty())) {
            continue;
        }
        if (u == count) {
            in.fail(line, "more lines than the " + std::to_string(count) + " vertices declared");
        }
        for (std::uint64_t i = 0; i < header->vertex_fields && !rest.empty(); ++i) {
            take_word(rest);
        }
        while (!rest.empty()) {
            const std::uint32_t v = numbered_vertex(in, line, take_word(rest), count);
            const std::string_view weight = header->edge_weights ? take_word(rest) : "";
            if (u == v || (header->edge_weights && weight.empty())) {
                in.fail(line, u == v ? "METIS has no loops" : "the last neighbour has no weight");
            }
            out.add_edge(u, v, weight, line);
        }
        ++u;
    }
    const std::size_t listed = out.graph.edges.size();
    if (listed % 2 != 0 || listed / 2 != header->edges) {
        in.fail(first.number, "declares " + counted(static_cast<std::size_t>(header->edges), "edge") +
                                  ", but the lines list " + counted(listed, "neighbour") +
                                  " and not twice as many; the file may be truncated");
    }
    check_listed_back(in, out.graph.edges);
    add_vertex_run(out.graph, {"", 1, count});
}

} // namespace

/// METIS has no mark, so the test is to read it. No edge list passes by chance.
bool is_metis(clues& file) {
    std::string_view first = first_content_line(file.in.text);
    const auto header = parse_metis_header(first);
    if (!header || file.how.header || !file.how.columns.empty()) {
        return false;
    }
    if (file.in.has_extension(".metis") ||
        (file.in.has_extension(".graph") && trimmed(file.in.text).size() == first.size() &&
         header->edges == 0)) {
        return true;
    }
    if (header->edges == 0 || header->edges > file.in.text.size() / 4 || to_count(take_word(first)) < 2U) {
        return false;
    }
    source trial{file.in.name, ""};
    const settings plain(read_options{});
    graph_builder out(trial, plain);
    try {
        parse_metis(out, file.in.text);
        return true;
    } catch (const input_error&) {
        return false;
    }
}

void read_metis(graph_builder& out) {
    parse_metis(out, out.in.text);
    simplify(out.graph, out.how.given.descending); // So that the second listing is not reported as a repeat.
}

} // namespace cliques::reading
