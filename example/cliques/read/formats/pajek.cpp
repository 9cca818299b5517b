// Pajek: "*Vertices N" with their labels, then sections of edges as pairs, as lists or as a matrix.
#include "../formats.hpp"

#include <map>

namespace cliques::reading {
namespace {

/// A backslash escapes a quote, unless that is the last one and so has to close the label.
std::string take_label(std::string_view& line) {
    take_while(line, is_space);
    if (!take_prefix(line, "\"")) {
        return std::string(take_word(line));
    }
    std::string label;
    while (!line.empty() && !take_prefix(line, "\"")) {
        const bool escaped = starts_with(line, "\\\"") && contains(line.substr(2), "\"");
        line.remove_prefix(escaped ? 1 : 0);
        const std::size_t size = starts_with(line, "\\\\") ? 2 : 1;
        label += line.substr(0, size);
        line.remove_prefix(size);
    }
    return label;
}

/// The keyword of a line such as "*Arcs :1", in lower case, or nothing.
std::string take_section(std::string_view& line) {
    if (!take_prefix(line, "*")) {
        return "";
    }
    take_while(line, is_blank);
    return lower(take_while(line, is_letter));
}

/// Moves to the next line, unless that starts a section.
bool next_in_section(content_lines& lines) {
    return !starts_with(first_content_line(lines.unread()), "*") && lines.next();
}

void read_pajek_edges(graph_builder& out, content_lines& lines, std::size_t count, bool as_lists) {
    const auto vertex = [&](std::string_view word) {
        return numbered_vertex(out.in, lines.number, word, count);
    };
    while (next_in_section(lines)) {
        const std::string_view first = lines.word();
        const std::uint32_t u = vertex(ends_with(first, ":") ? lines.word() : first); // After a relation.
        if (as_lists) {
            for (std::string_view word; !(word = lines.word()).empty();) {
                out.add_edge(u, vertex(word.substr(word[0] == '-' ? 1 : 0)), "", lines.number);
            }
            continue;
        }
        const std::uint32_t v = vertex(lines.word());
        weight_choice weight;
        if (std::string_view rest = trimmed(lines.rest);
            !rest.empty() && (!is_letter(rest[0]) || lower(take_word(rest)) == "nan")) {
            weight.offer(out.how, out.how.given.weight == "3" ? "3" : "weight", lines.word());
        }
        while (out.how.weighted && !lines.rest.empty()) {
            const std::string name = take_label(lines.rest);
            weight.offer(out.how, name, take_label(lines.rest));
        }
        out.add_edge(u, v, weight, lines.number);
    }
}

/// A two-mode matrix has a row for each vertex of the first mode, and a column for each of the second.
void read_pajek_matrix(graph_builder& out, content_lines& lines, std::size_t count, std::size_t first_mode) {
    lines.rest = {};
    for (std::uint32_t u = 0; u < (first_mode == 0 ? count : first_mode); ++u) {
        for (auto v = static_cast<std::uint32_t>(first_mode); v < count; ++v) {
            const std::string_view word = lines.next_word();
            out.in.fail_if(word.empty() || word[0] == '*', lines.number, "the matrix is truncated in row ",
                           u + 1);
            if (const auto value = to_double(word); !value) {
                out.in.fail(lines.number, "expected an entry of the matrix, found ", cited(word));
            } else if (*value != 0 || (u != v && out.how.zeros_are_edges == true)) {
                out.add_edge(u, v, word, lines.number);
            }
        }
    }
    out.in.fail_if(!lines.rest.empty() || next_in_section(lines), lines.number,
                   "more entries than the matrix has places");
}

} // namespace

bool is_pajek(clues& file) {
    content_lines lines(file.in.text);
    for (std::size_t r = 0; r < max_preamble_rows && lines.next(); ++r) { // Pajek ignores what comes before.
        const std::string section = take_section(lines.rest);
        if (section == "network" || (section == "vertices" && (r == 0 || all_digits(lines.word())))) {
            return true;
        }
    }
    return false;
}

void read_pajek(graph_builder& out) {
    std::optional<std::size_t> count;
    std::size_t first_mode = 0;
    std::map<std::uint32_t, std::string> listed;
    bool in_network = true; // A project file holds other objects too, each with its own "*Vertices".
    for (content_lines lines(out.in.text); lines.next();) {
        const std::string section = take_section(lines.rest);
        if (is_one_of(section, {"network", "partition", "vector", "permutation", "cluster", "hierarchy"})) {
            in_network = section == "network";
        } else if (!in_network || section.empty()) {
            continue;
        } else if (section == "vertices" && !count) {
            count = declared_vertices(out.in, lines.number, lines.word());
            first_mode =
                static_cast<std::size_t>(std::min<std::uint64_t>(*count, to_count(lines.word()).value_or(0)));
            while (next_in_section(lines)) {
                const std::uint32_t v = numbered_vertex(out.in, lines.number, lines.word(), *count);
                listed[v] = take_label(lines.rest);
            }
        } else if (!count || section == "vertices") {
            out.in.fail(lines.number,
                        count ? "a second network; a file holds one graph" : "expected '*Vertices N'");
        } else if (is_one_of(section, {"edges", "arcs", "edgeslist", "arcslist"})) {
            out.expect_undirected(starts_with(section, "edges"));
            read_pajek_edges(out, lines, *count, ends_with(section, "list"));
        } else if (section == "matrix") {
            out.expect_undirected(false);
            read_pajek_matrix(out, lines, *count, first_mode);
        } else {
            out.in.fail(lines.number, "the Pajek section ", cited(section), " is not read");
        }
    }
    out.in.fail_if(!count, 0, "no Pajek '*Vertices' line");
    std::vector<std::string> labels(listed.size());
    std::transform(listed.begin(), listed.end(), labels.begin(), [](const auto& v) { return v.second; });
    if (labels.size() != *count || !out.label_vertices(labels)) {
        add_vertex_run(out.graph, {"", 1, *count});
    }
}

} // namespace cliques::reading
