// Adjacency lists: a vertex and its neighbours on each line, as "1: 2 3" or "1 2 3". In the multiline form of
// NetworkX, a vertex and its degree head a line for each neighbour.
#include "../formats.hpp"
#include "../table/table.hpp"

namespace cliques::reading {
namespace {

using name_list = std::vector<std::string_view>;
using list_visitor = std::function<bool(const name_list&, std::size_t line)>;

/// Splits "1: 2 3", "1 : [2, 3];" and the like. Returns false if the line has no such colon.
bool split_at_colon(std::string_view line, name_list& names) {
    const std::size_t colon = line.find(':');
    if (colon == npos || colon == 0 || line.find(':', colon + 1) != npos) {
        return false;
    }
    std::string_view rest = line.substr(colon + 1);
    names = {trimmed(line.substr(0, colon))};
    if (names[0].find_first_of("\t,;\"") != npos) {
        return false;
    }
    const bool commas = contains(rest, ",");
    const auto separates = [&](char c) { return contains(",;[]{}\t", {&c, 1}) || (c == ' ' && !commas); };
    while (!rest.empty()) {
        take_while(rest, separates);
        if (const std::string_view name = trimmed(take_while(rest, [&](char c) { return !separates(c); }));
            !name.empty()) {
            names.push_back(name);
        }
    }
    return true;
}

/// In an edge list a colon may be part of a name, as in "GO:1 x" or "Gene: A,x". But then no space follows
/// it, or what stands before it is no neighbour of anything.
bool has_colons(const source& in) {
    name_list list;
    name_table heads(in);
    bool spaced = false;
    bool numbered = true;
    for (content_lines lines(in.text); lines.next();) {
        if (!split_at_colon(lines.rest, list) || contains(lines.rest, "{'") ||
            starts_with(lines.rest, "sep=")) {
            return false;
        }
        heads.add(list[0]);
        numbered = numbered && all_digits(list[0]);
        spaced = spaced || contains(lines.rest, ": ") || contains(lines.rest, ":\t") ||
                 ends_with(lines.rest, ":") || (numbered && list.size() > 3);
    }
    for (content_lines lines(in.text); spaced && lines.next();) {
        split_at_colon(lines.rest, list);
        if (numbered || std::any_of(list.begin() + 1, list.end(),
                                    [&](std::string_view name) { return heads.find(name).has_value(); })) {
            return true;
        }
    }
    return false;
}

/// Stops, and returns false, as soon as `visit` does.
bool for_each_list(const source& in, dialect style, const list_visitor& visit) {
    bool going = true;
    if (has_colons(in)) {
        name_list names;
        for (content_lines lines(in.text); going && lines.next();) {
            split_at_colon(lines.rest, names);
            going = visit(names, lines.number);
        }
    } else {
        for (row_reader rows(in, style); going && rows.next();) {
            going = visit(rows.fields(), rows.line());
        }
    }
    return going;
}

bool is_multiline(std::string_view text) {
    content_lines lines(text);
    while (lines.next()) {
        lines.word();
        const auto degree = to_count(lines.word());
        if (degree != 0U) {
            return degree && lines.rest.empty() && lines.next() && !lines.word().empty() &&
                   is_dictionary(trimmed(lines.rest));
        }
    }
    return false;
}

void read_multiline(graph_builder& out) {
    for (content_lines lines(out.in.text); lines.next();) {
        const std::uint32_t u = out.names.add(lines.word());
        const auto degree = to_count(trimmed(lines.rest));
        if (!degree) {
            out.in.fail(lines.number, "expected a vertex and its number of neighbours");
        }
        for (std::uint64_t i = 0; i < *degree; ++i) {
            const std::string_view name = lines.next() ? lines.word() : "";
            if (!is_dictionary(trimmed(lines.rest))) {
                out.in.fail(lines.number, "expected a neighbour and its attributes in braces");
            }
            out.add_edge(u, out.names.add(name), dictionary_weight(out.how, lines.rest), lines.number);
        }
    }
}

/// Without a mark, each vertex must head one line, and the edges must be listed all twice, or all once with
/// some line left bare.
bool lists_every_vertex_once(const source& in, dialect style) {
    name_table names(in);
    std::vector<bool> heads;
    std::size_t lines = 0;
    std::size_t widest = 0;
    bool bare = false;
    edge_vector arcs;
    const bool distinct = for_each_list(in, style, [&](const name_list& list, std::size_t) {
        const std::uint32_t u = names.add(list[0]);
        heads.resize(names.size());
        for (std::size_t i = 1; i < list.size(); ++i) {
            arcs.emplace_back(u, names.add(list[i]));
        }
        widest = std::max(widest, list.size());
        bare = bare || list.size() == 1;
        const bool fresh = !heads[u];
        heads[u] = true;
        return fresh && (++lines < 1000 || widest > 2);
    });
    if (!distinct || widest < 3 || lines != names.size()) {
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

/// Short lines are common here, and must not count against the delimiter.
dialect list_dialect(const source& in, const settings& how) {
    dialect style = detect_dialect(in, how.delimiter, how.comments == false);
    if (const std::string_view first = first_content_line(in.text);
        !how.delimiter && style.delimiter == ' ' && !contains(first, " ")) {
        const std::size_t at = first.find_first_of("\t,;");
        style.delimiter = at == npos ? ' ' : first[at];
    }
    return style;
}

} // namespace

bool is_adjacency_list(clues& file) {
    const source& in = file.in;
    std::string_view text = in.text;
    const bool from_networkx = starts_with(take_line(text), "#") && starts_with(text, "# GMT ");
    if (in.has_extension(".adjlist") || from_networkx || is_multiline(in.text)) {
        return true;
    }
    return has_colons(in) || (!file.how.header && !file.how.weighted &&
                              lists_every_vertex_once(in, list_dialect(in, file.how)));
}

void read_adjacency_list(graph_builder& out) {
    if (is_multiline(out.in.text)) {
        read_multiline(out);
        return;
    }
    std::size_t previous = 0;
    for_each_list(out.in, list_dialect(out.in, out.how), [&](const name_list& list, std::size_t line) {
        if (list[0].empty()) {
            out.in.fail(line, "expected a vertex at the start of the line");
        }
        const std::uint32_t u = out.names.add(list[0]);
        if (u == 0 && previous != 0 && line > previous + 1) { // As in a download from the House of Graphs.
            out.in.fail(line, "the first vertex starts again after a gap; a file holds one graph");
        }
        previous = line;
        for (std::size_t i = 1; i < list.size(); ++i) {
            if (starts_with(list[i], "(") && !ends_with(list[i], ")")) {
                out.in.fail(line, "the delimiter cuts the bracket in " + cited(list[i]) +
                                      "; only names may be listed");
            }
            if (!list[i].empty()) {
                out.add_edge(u, out.names.add(list[i]), "", line);
            }
        }
        return true;
    });
}

} // namespace cliques::reading
