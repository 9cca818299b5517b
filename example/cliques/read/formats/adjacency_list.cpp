// Adjacency lists: a vertex and its neighbours on each line, as "1: 2 3" or "1 2 3". In the multiline form of
// NetworkX, a vertex and its degree head a line for each neighbour.
#include "../edges/edge_table.hpp"
#include "../formats.hpp"

namespace cliques::reading {
namespace {

using name_list = std::vector<std::string_view>;

/// Splits "1: 2 3", "1 : [2, 3];" and the like. Empty if the line has no such colon.
name_list split_at_colon(std::string_view line) {
    const std::string_view head = trimmed(take_while(line, [](char c) { return c != ':'; }));
    if (head.empty() || head.find_first_of("\t,;\"") != npos || !take_prefix(line, ":") ||
        contains(line, ":")) {
        return {};
    }
    const std::string_view separators = contains(line, ",") ? ",;[]{}\t" : ",;[]{}\t ";
    name_list names{head};
    for (; !line.empty(); line = line.substr(std::min<std::size_t>(1, line.size()))) {
        const auto name = trimmed(take_while(line, [&](char c) { return separators.find(c) == npos; }));
        names.insert(names.end(), name.empty() ? 0 : 1, name);
    }
    return names;
}

/// In an edge list a colon may be part of a name, as in "GO:1 x" or "Gene: A,x". But then no space follows
/// it, or what stands before it is no neighbour of anything.
bool has_colons(const source& in) {
    name_table heads(in);
    name_list neighbours;
    bool spaced = false;
    bool numbered = true;
    for (content_lines lines(in.text); lines.next();) {
        const name_list list = split_at_colon(lines.rest);
        if (list.empty() || contains(lines.rest, "{'") || starts_with(lines.rest, "sep=")) {
            return false;
        }
        heads.add(list[0]);
        numbered = numbered && all_digits(list[0]);
        spaced = spaced || contains(lines.rest, ": ") || contains(lines.rest, ":\t") || list.size() == 1 ||
                 (numbered && list.size() > 3);
        neighbours.insert(neighbours.end(), list.begin() + 1, list.end());
    }
    const auto is_head = [&](std::string_view name) { return heads.find(name).has_value(); };
    return spaced && (numbered || std::any_of(neighbours.begin(), neighbours.end(), is_head));
}

bool is_from_networkx(std::string_view text) {
    return starts_with(take_line(text), "#") && starts_with(text, "# GMT ");
}

/// A line of the multiline form: a name, one delimiter, and a degree or a dictionary.
struct multiline_entry {
    explicit multiline_entry(std::string_view line) {
        const std::size_t cut = line.find_last_of(" \t,;|", ends_with(line, "}") ? line.find('{') : npos);
        name = trimmed(line.substr(0, cut));
        tail = cut == npos ? "" : line.substr(cut + 1);
    }

    std::string_view name;
    std::string_view tail;
};

/// Without the comments of NetworkX, two words before a dictionary are an edge and not one name.
bool is_multiline(std::string_view text) {
    content_lines lines(text);
    while (lines.next() && multiline_entry(lines.rest).tail == "0") {
    }
    const bool has_degree = all_digits(multiline_entry(lines.rest).tail) && lines.next();
    const multiline_entry neighbour(lines.rest);
    return has_degree && is_dictionary(neighbour.tail) &&
           (is_from_networkx(text) || neighbour.name.find_first_of(" \t,;|") == npos);
}

void read_multiline(graph_builder& out) {
    for (content_lines lines(out.in.text); lines.next();) {
        const multiline_entry head(lines.rest);
        const std::uint32_t u = out.names.add(head.name);
        const auto degree = to_count(head.tail);
        out.in.fail_if(!degree, lines.number, "expected a vertex and its number of neighbours");
        for (std::uint64_t i = 0; i < *degree; ++i) {
            const auto [name, dictionary] = multiline_entry(lines.next() ? lines.rest : "");
            out.in.fail_if(!is_dictionary(dictionary), lines.number,
                           "expected a neighbour and its attributes in braces");
            out.add_edge(u, out.names.add(name), dictionary_weight(out.how, dictionary), lines.number);
        }
    }
}

/// Without a mark, each vertex must head one line, and the edges must be listed all twice, or all once with
/// some line left bare.
bool lists_every_vertex_once(const source& in, dialect style) {
    name_table names(in);
    name_table heads(in);
    std::size_t widest = 0;
    bool bare = false;
    edge_vector arcs;
    std::size_t lines = 0; // They bound the names, which spares a large matrix from being indexed.
    for (row_reader row(in, style); row.next();) {
        lines = lines == 0 && row.fields().size() > 32 ? count_line_ends(in.text) + 1 : lines;
        if (heads.find(row[0]) || (heads.add(row[0]) >= 1000 && widest < 3) ||
            (lines != 0 && std::max(names.size(), row.fields().size() - 1) > lines)) {
            return false;
        }
        const std::uint32_t u = names.add(row[0]);
        for (std::size_t i = 1; i < row.fields().size(); ++i) {
            arcs.emplace_back(u, names.add(row[i]));
        }
        widest = std::max(widest, row.fields().size());
        bare = bare || row.fields().size() == 1;
    }
    if (widest < 3 || heads.size() != names.size()) {
        return false;
    }
    std::sort(arcs.begin(), arcs.end());
    const auto mutual = static_cast<std::size_t>(std::count_if(arcs.begin(), arcs.end(), [&](auto arc) {
        return arc.first != arc.second &&
               std::binary_search(arcs.begin(), arcs.end(), std::pair(arc.second, arc.first));
    }));
    return std::adjacent_find(arcs.begin(), arcs.end()) == arcs.end() &&
           (mutual == arcs.size() || (mutual == 0 && bare));
}

} // namespace

bool is_adjacency_list(clues& file) {
    const source& in = file.in;
    return in.has_extension(".adjlist") || is_from_networkx(in.text) || is_multiline(in.text) ||
           has_colons(in) ||
           (!file.how.header && !file.how.weighted &&
            lists_every_vertex_once(in, profile_of(in, file.how).style));
}

void read_adjacency_list(graph_builder& out) {
    std::size_t previous = 0;
    const auto add_list = [&](const name_list& list, std::size_t line) {
        out.in.fail_if(list[0].empty(), line, "expected a vertex at the start of the line");
        const std::uint32_t u = out.names.add(list[0]);
        if (u == 0 && previous != 0 && line > previous + 1) { // As in a download from the House of Graphs.
            out.in.fail(line, "the first vertex starts again after a gap; a file holds one graph");
        }
        previous = line;
        for (std::size_t i = 1; i < list.size(); ++i) {
            if (starts_with(list[i], "(") && !ends_with(list[i], ")")) {
                out.in.fail(line, "the delimiter cuts the bracket in ", cited(list[i]),
                            "; only names may be listed");
            }
            if (!list[i].empty()) {
                out.add_edge(u, out.names.add(list[i]), "", line);
            }
        }
    };
    if (is_multiline(out.in.text)) {
        read_multiline(out);
    } else if (has_colons(out.in)) {
        for (content_lines lines(out.in.text); lines.next();) {
            add_list(split_at_colon(lines.rest), lines.number);
        }
    } else {
        for (row_reader row(out.in, profile_of(out.in, out.how).style); row.next();) {
            add_list(row.fields(), row.line());
        }
    }
}

} // namespace cliques::reading
