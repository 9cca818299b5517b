// Do the names look like vertices? Coordinates, brackets and missing values betray a misreading.
#include "edge_table.hpp"

namespace cliques::reading {
namespace {

bool has_cut_bracket(std::string_view name, std::string_view brackets) {
    return (name[0] == brackets[0] && !contains(name, brackets.substr(1))) ||
           (name.back() == brackets[1] && !contains(name, brackets.substr(0, 1)));
}

bool is_fraction(std::string_view name) {
    const auto number = to_decimal(name);
    return number && !number->is_integer();
}

/// An integer that is written as 2.0 or 1e+05.
bool is_float(std::string_view name) {
    return name.find_first_of(".eE") != npos && is_number(name) && !is_fraction(name);
}

std::size_t line_of(const table& t, std::string_view name) {
    edge_rows row(t);
    while (row.next_row() && row.u != name && row.v != name) {
    }
    return row.line();
}

void weigh_missing_values(table& t, std::size_t words) {
    const auto missing = names_where(t.graph, is_missing_value);
    if (missing.empty() || t.how.given.missing == "name") {
        return;
    }
    // NA is Namibia among the codes of countries, and a large vocabulary has "null" and "nan".
    const auto is_code = [](std::string_view s) {
        return s.size() == 2 && is_letter(s[0]) && s[0] < 'a' && s[1] < 'a';
    };
    const std::string_view name = missing[0];
    const bool code = name == "NA" && 2 * names_where(t.graph, is_code).size() > t.graph.vertex_count;
    const bool word = is_one_of(name, {"nan", "null", "None", "-"}) && words > 1000;
    const bool quoted = contains(t.in.text, message("\"", name, "\"")); // R quotes names, but not its NA.
    if (missing.size() > 1 || (!code && !word && !quoted)) {
        t.in.fail(line_of(t, name), cited(name),
                  " looks like a missing value; give --missing skip to read only the other "
                  "vertex of such rows, or --missing name if it is a vertex");
    }
    t.warn(line_of(t, name), cited(name),
           " was read as a vertex; if it is a missing value, give --missing skip");
}

/// Punctuation that is left in the names shows that the rows were split in the wrong way.
void refuse_stray_marks(const table& t) {
    const auto tuples = names_where(t.graph, [](auto s) { return s[0] == '(' && has_cut_bracket(s, "()"); });
    const auto cut = names_where(t.graph, [](auto s) {
        return has_cut_bracket(s, "()") || has_cut_bracket(s, "[]") || has_cut_bracket(s, "{}");
    });
    if (!tuples.empty() || 4 * cut.size() > t.graph.vertex_count) {
        const std::string_view name = (tuples.empty() ? cut : tuples)[0];
        t.in.fail(line_of(t, name), "the delimiter cuts the bracket in ", cited(name),
                  "; remove the brackets, or quote the name");
    }
    for (const auto name :
         names_where(t.graph, [](auto s) { return ends_with(s, "{}") || contains(s, "{'"); })) {
        t.in.fail(line_of(t, name), cited(name),
                  " holds the attributes of NetworkX, not a vertex; give the "
                  "--delimiter that the file was written with");
    }
    const auto heads = names_where(t.graph, [](auto s) { return s.back() == ':'; });
    if (heads.size() > 1 && heads.size() >= t.ends.first && t.ends.shared == 0) {
        t.in.fail(line_of(t, heads[0]), cited(heads[0]),
                  " starts a line of an adjacency list; remove the lines that have no colon");
    }
}

void weigh_coordinates(table& t, std::size_t words, std::size_t floats) {
    const auto fractions = names_where(t.graph, is_fraction);
    const bool measures = std::any_of(fractions.begin(), fractions.end(), [](std::string_view name) {
        return to_double(name) < 1 || contains(lower(name), "e");
    });
    // Codes such as 250.01 recur in both columns, or fill just one side of a bipartite graph.
    const bool one_side = t.ends.shared == 0 && !measures && words != 0 &&
                          fractions.size() <= std::max(t.ends.first, t.ends.second);
    const std::size_t all = t.graph.vertex_count;
    if (one_side || 4 * fractions.size() < all || 2 * (fractions.size() + floats) <= all) {
        return;
    }
    const std::size_t line = line_of(t, fractions[0]);
    t.in.fail_if(measures || (t.ends.ratio() < 0.2 && !explicit_columns(t.headings)), line, "names such as ",
                 cited(fractions[0]), " look like coordinates or measurements; give ",
                 t.rows.size() == 1 ? "--format upper-distance for one run of distances, " : "",
                 "--format points if each row is a point, or only if they are vertices, ",
                 columns_flag(t.ends_at));
    t.warn(line, "numbers such as ", cited(fractions[0]), " were read as the names of vertices");
}

/// pandas writes 2.0 in a column that once had a gap, and R writes 1e+05.
void merge_spellings(table& t) {
    name_table merged(t.in);
    std::vector<std::uint32_t> vertex;
    std::string example;
    for (std::size_t v = 0; v < t.graph.vertex_count; ++v) {
        const std::string name = t.graph.name(v);
        vertex.push_back(merged.add(is_float(name) ? to_decimal(name)->json() : name));
        if (example.empty() && vertex[v] != v) {
            example = cited(t.graph.name(vertex[v])) + " and " + cited(name);
        }
    }
    if (!example.empty()) {
        t.graph.names = {};
        t.graph.vertex_count = 0;
        renumber(t.graph.edges, [&](std::uint32_t v) { return vertex[v]; });
        name_vertices(merged, t.graph);
        t.ends = overlap_of(t.graph);
        t.warn(0, "every name is an integer, so spellings such as ", example, " were read as one vertex");
    }
}

} // namespace

void weigh_names(table& t) {
    const auto words = names_where(t.graph, std::not_fn(is_number));
    const std::size_t floats = names_where(t.graph, is_float).size();
    weigh_missing_values(t, words.size());
    if (!t.how.trusts_rows()) {
        refuse_stray_marks(t);
        weigh_coordinates(t, words.size(), floats);
    }
    if (!words.empty() && 2 * words.size() < t.graph.vertex_count) {
        t.warn(line_of(t, words[0]), "most vertices are numbers, but ", cited(words[0]),
               " is not; it was read as a name");
    }
    if (!t.graph.edges.empty() && folded(t.graph.name(t.graph.edges.back().first)) == "total") {
        t.warn(0, "the last row was read as an edge; if it is a total, remove it");
    }
    const auto remarks = names_where(t.graph, [](auto s) { return contains(s, " # "); });
    if (!remarks.empty() && 2 * remarks.size() < t.graph.vertex_count) {
        t.warn(line_of(t, remarks[0]), "a # inside a field is text, so ", cited(remarks[0]),
               " was read as a name");
    }
    if (floats != 0 && words.empty() && names_where(t.graph, is_fraction).empty()) {
        merge_spellings(t);
    }
}

} // namespace cliques::reading
