// Which rows are edges? Not the size of the graph or a comment, and not every row in a table of all pairs, an
// adjacency list, or a list that runs across.
#include "edge_table.hpp"

namespace cliques::reading {
namespace {

void weigh_all_pairs(table& t) {
    const overlap ends = t.ends;
    const std::size_t pairs = ends.shared == 0 ? ends.first * ends.second : ends.all() * (ends.all() - 1) / 2;
    if (t.graph.edges.size() < std::max<std::size_t>(6, pairs) || t.width() < 3 ||
        std::min(ends.first, ends.second) < 2 || t.how.weighted || t.declared.konect) {
        return;
    }
    input_graph simple = t.graph;
    simplify(simple, {});
    const std::size_t listed = t.graph.edges.size() - simple.loops;
    for (std::size_t c = 0; simple.edges.size() == pairs && c < std::min<std::size_t>(t.width(), 16); ++c) {
        std::size_t zeros = 0;
        std::size_t ones = 0;
        for (edge_rows row(t); c != t.ends_at[0] && c != t.ends_at[1] && row.next_edge();) {
            zeros += row.u != row.v && to_entry(row[c]) == 0.0 ? 1U : 0U;
            ones += row.u != row.v && to_entry(row[c]) == 1.0 ? 1U : 0U;
        }
        const std::string finding = "the table lists every pair, and column " + std::to_string(c + 1);
        if (zeros != 0 && ones != 0 && zeros + ones == listed && t.how.columns.empty()) {
            const std::string flags = "give --weight " + std::to_string(c + 1) +
                                      " --descending --threshold 1 to keep the pairs marked 1";
            t.in.fail(0, finding, " has only zeros and ones; ",
                      is_number(t.first_row()[c]) ? flags : "remove the rows that are false", ", or give ",
                      columns_flag(t.ends_at), " to keep all");
        }
        if (zeros > 1 && zeros < listed) {
            return t.warn(0, finding,
                          " has zeros, yet each pair was read as an edge; --threshold keeps only some");
        }
        if (const auto value = to_decimal(t.first_row()[c]); c != t.ends_at[0] && c != t.ends_at[1] &&
                                                             value && !value->is_integer() && pairs >= 10 &&
                                                             ends.shared != 0) {
            return t.warn(0, finding,
                          " was ignored, so the graph is complete; --threshold or --density keeps only some");
        }
    }
}

/// Where only some rows have a third number, it is a weight, or else a second neighbour.
void weigh_third_fields(table& t) {
    const auto numbers = t.ends.first == t.graph.edges.size() ? vertex_numbers(t.graph) : std::nullopt;
    bool neighbours = numbers.has_value();
    for (edge_rows row(t); neighbours && row.next_edge();) {
        neighbours =
            row[2].empty() || (to_count(row[2]) > to_count(row.v) && to_count(row[2]) <= numbers->back());
    }
    t.in.fail_if(neighbours, t.uneven_line,
                 "only some rows have a third number; give --format adjlist if it is a neighbour, or ",
                 columns_flag(t.ends_at), " if it is a weight");
    t.warn(t.uneven_line, "only some rows have a third field; it was taken for a weight, not a neighbour");
}

/// A row of one name is a vertex. But if it is the only one, it may be a row that was cut short, or a remark.
void weigh_lone_rows(table& t) {
    const std::size_t last = t.lone_lines.back();
    const bool ends_the_file =
        last > count_line_ends(t.in.text) || (t.graph.edges.size() == 1 && last > t.first_row().line);
    t.in.fail_if(t.lone_lines.size() == 1 && ends_the_file, last,
                 "expected two vertices, but the row has one; complete it, or give --missing skip to read it "
                 "as a lone vertex");
    const auto is_section = [](std::string_view s) {
        return is_one_of(folded(s), {"nodes", "vertices", "edges", "links"});
    };
    if (t.lone_lines.size() == 1 || !names_where(t.graph, is_section).empty()) {
        t.warn(last, "a row of one name was read as a vertex");
    } else if (t.row_width() > 2 && t.ends.first == t.graph.edges.size() && !t.how.weighted) {
        t.warn(last, "rows of one name were read as vertices, and the others as edges; give --format adjlist "
                     "if each row lists neighbours");
    }
}

/// PyTorch Geometric's edge_index has all the sources in one row, and all the targets in another.
bool has_edges_in_columns(const table& t) {
    const field_list& first = t.first_row().fields;
    const field_list& second = t.rows.back().fields;
    const auto small = [&](const std::string& field) {
        return to_double(field) >= 0 && to_double(field) <= 2 * static_cast<double>(first.size());
    };
    return t.rows.size() == t.top + 2 && t.width() > 3 && t.chosen_by != table::basis::settled &&
           std::all_of(first.begin(), first.end(), small) &&
           std::all_of(second.begin(), second.end(), small) &&
           (first.size() > 4 ||
            std::is_permutation(first.begin(), first.end(), second.begin(), second.end()));
}

} // namespace

bool comments_are_rows(table& t) {
    if (t.how.comments || t.style.signs_are_text || t.declared.konect) {
        return false;
    }
    const auto [low, high] = std::minmax(t.ends_at[0], t.ends_at[1]);
    const bool delimited = t.style.delimiter != ' ';
    name_table vertices(t.in);
    std::vector<std::size_t> dropped;
    const bool signed_names = !t.plain && !names_where(t.graph, is_comment).empty();
    for (auto [line, text] : t.comments) {
        const std::string sign(take_comment_sign(text));
        const field_list fields = split_line(text, t.style.delimiter);
        const bool fits = high < fields.size() && (!t.has_rows() || fields.size() == t.row_width());
        if (!fits || line <= t.header_line || explicit_columns(fields) ||
            (t.plain && !delimited && !all_digits(fields[low]))) {
            continue;
        }
        // Plain numbers are not indexed for the sake of a line of words, such as SNAP's column names.
        while ((!t.plain || all_digits(fields[high])) && vertices.size() < t.graph.vertex_count) {
            vertices.add(t.graph.name(vertices.size()));
        }
        const bool attached = !is_space(text[0]);
        const bool may_be_name = attached && low == 0;
        if (may_be_name && (signed_names || is_comment(fields[high]))) {
            return true;
        }
        const bool disabled_edge = vertices.find(fields[low]) || (t.plain && all_digits(fields[low]));
        const bool ends_at_vertex = vertices.find(fields[high]).has_value();
        t.in.fail_if(may_be_name && !disabled_edge &&
                         (t.has_rows() ? ends_at_vertex && !contains(fields[low], " ") : delimited),
                     line, "this line may be a comment, or a row with the name ", cited(sign + fields[0]),
                     "; give --comments yes for a comment, or --comments no for a name");
        const bool below_first = t.header_line != 0 || (t.has_rows() && line > t.first_row().line);
        if ((disabled_edge && (attached || ends_at_vertex)) || (attached && delimited && below_first)) {
            dropped.push_back(line);
        }
    }
    if (!dropped.empty()) {
        const std::string others = ", and so were " + std::to_string(dropped.size() - 1) + " or more others";
        t.warn(dropped[0], "skipped as a comment, though it fits the table",
               dropped.size() > 1 ? others : "");
    }
    return false;
}

std::optional<std::size_t> size_in_first_rows(table& t) {
    // "VERTICES EDGES" or "ROWS COLUMNS ENTRIES" looks just like an edge. Some put each count on its own line.
    const sampled_row& first = t.rows[t.count_rows == 0 ? 0 : t.titles];
    const field_list& fields = (t.count_rows == 2 ? t.rows[t.top - 1] : first).fields;
    const std::size_t from = t.top == 0 ? 1 : 0;
    if (t.count_rows == 0 &&
        (t.how.header == false || t.declared.line != 0 || fields.size() < 2 || fields.size() > 3 ||
         t.graph.edges.size() <= from || !std::all_of(fields.begin(), fields.end(), all_digits) ||
         (fields.size() == 3 && fields[0] != fields[1]))) {
        return std::nullopt;
    }
    const std::uint64_t vertices = *to_count(first[0]);
    const std::uint64_t edges = *to_count(fields.back());
    const std::size_t rows = t.graph.edges.size() - from;
    const bool is_greatest = from == 1 && t.graph.edges[0].second + std::size_t{1} == t.graph.vertex_count;
    const bool plausible = vertices + 2 >= t.graph.vertex_count &&
                           (edges == rows || 2 * edges == rows || is_greatest || from == 0);
    const auto numbers = plausible ? vertex_numbers(t.graph) : std::nullopt;
    if (!numbers) {
        return std::nullopt;
    }
    input_graph rest;
    rest.vertex_count = t.graph.vertex_count;
    rest.edges.assign(t.graph.edges.begin() + static_cast<std::ptrdiff_t>(from), t.graph.edges.end());
    const std::size_t used = overlap_of(rest).all();
    std::uint64_t greatest = 0;
    for (const auto& [u, v] : rest.edges) {
        greatest = std::max({greatest, (*numbers)[u], (*numbers)[v]});
    }
    simplify(rest, {});
    const bool has_count = t.count_rows == 1 ? vertices == used || t.how.header == true
                                             : edges == rows || edges == rest.edges.size();
    constexpr std::size_t beyond_chance = 10;
    const bool miscounted =
        t.count_rows == 0 && !has_count && rows >= beyond_chance && vertices == used && edges > greatest + 1;
    if (greatest > vertices || used > vertices || !(has_count || miscounted)) {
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
        const bool continues = t.rows[1][0] == fields[1] && edges + 1 == vertices;
        t.in.fail_if(miscounted || continues || rows < beyond_chance ||
                         (vertices != used && edges <= vertices && rows < 10 * beyond_chance),
                     first.line, "this row may be an edge, or the numbers of vertices and edges",
                     miscounted ? " of a file that has lost or gained rows" : "",
                     "; give --header no for an edge, or --header yes for the size");
    }
    t.top = t.count_rows == 0 ? 1 : t.top;
    t.header_line = 0;
    t.headings.clear();
    t.read();
    return declared_vertices(t.in, first.line, first[0]);
}

void weigh_rows(table& t) {
    if (!t.how.trusts_rows() && t.has_rows()) {
        t.in.fail_if(has_edges_in_columns(t), 0, "two long rows may be the sources and the targets of ",
                     counted(t.row_width(), "edge"),
                     "; if so, transpose the file, and if each row is an edge, give ",
                     columns_flag(t.ends_at));
        const auto recurs = [&](std::uint32_t v) {
            return std::any_of(t.graph.edges.begin() + 1, t.graph.edges.end(),
                               [v](auto e) { return e.first == v || e.second == v; });
        };
        if (t.top == 0 && t.first_row()[0] == "0" && counts_up(t.first_row().fields, 0) &&
            t.graph.edges.size() > 2 && !recurs(0) &&
            (!recurs(1) || (t.style.delimiter != ' ' && t.graph.edges.size() > 10))) {
            t.warn(t.first_row().line, "0,1 was read as an edge; if it is pandas' header, give --header yes");
        }
    }
    if (t.uneven_line != 0) {
        t.in.fail_if(
            t.in.has_extension(".graph"), t.uneven_line,
            "the rows are uneven, as in a damaged METIS file; if each is an edge, give --format edges");
        weigh_third_fields(t);
    }
    if (!t.lone_lines.empty()) {
        weigh_lone_rows(t);
    }
    weigh_all_pairs(t);
    if (t.ends.shared == 0 && !t.graph.edges.empty() && !t.declared.bipartite) {
        const bool has_others = t.width() > 2 && t.how.columns.empty();
        t.warn(0, "columns ", positions(t.ends_at),
               " share no name, so the graph is bipartite and has no triangle",
               has_others ? "; if the vertices are in other columns, give --columns" : "");
    }
}

} // namespace cliques::reading
