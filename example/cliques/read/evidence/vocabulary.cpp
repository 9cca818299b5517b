// Do the names look like vertices? Coordinates, brackets and missing values betray a misreading.
#include "evidence.hpp"

namespace cliques::reading {
namespace {

bool has_cut_bracket(std::string_view name, std::string_view brackets) {
    return (name[0] == brackets[0] && !contains(name, brackets.substr(1))) ||
           (name.back() == brackets[1] && !contains(name, brackets.substr(0, 1)));
}

/// The names of one kind.
struct name_tally {
    void see(bool fits, const std::string& name) {
        if (fits && count++ == 0) {
            first = name;
        }
    }

    std::size_t count = 0;
    std::string first;
};

class name_judge {
public:
    name_judge(source& in, const settings& how, const table& layout, input_graph& graph)
        : in_(in), how_(how), layout_(layout), graph_(graph) {
        for (std::size_t v = 0; v < graph.vertex_count; ++v) {
            const std::string name = graph.name(v);
            if (all_digits(name)) {
                continue;
            }
            const auto number = to_decimal(name);
            words_.see(!number, name);
            missing_.see(is_missing_value(name), name);
            capitals_.see(name.size() == 2 && is_letter(name[0]) && name[0] < 'a' && name[1] < 'a', name);
            fractions_.see(number && !number->is_integer(), name);
            measures_.see(number && !number->is_integer() &&
                              (number->sign < 0 || number->exponent <= 0 || contains(lower(name), "e")),
                          name);
            floats_.see(number && number->is_integer() && name.find_first_of(".eE") != npos, name);
            open_brackets_.see(name[0] == '(' && has_cut_bracket(name, "()"), name);
            brackets_.see(has_cut_bracket(name, "()") || has_cut_bracket(name, "[]") ||
                              has_cut_bracket(name, "{}"),
                          name);
            dictionaries_.see(ends_with(name, "{}") || contains(name, "{'"), name);
            heads_.see(name.back() == ':', name);
            remarks_.see(contains(name, " # "), name);
        }
    }

    void run(overlap ends) {
        const std::size_t all = graph_.vertex_count;
        weigh_missing_values();
        if (!how_.trusts_rows()) {
            if (open_brackets_.count != 0 || 4 * brackets_.count > all) {
                const std::string& name = (open_brackets_.count != 0 ? open_brackets_ : brackets_).first;
                in_.fail(line_of(name), "the delimiter cuts the bracket in " + cited(name) +
                                            "; remove the brackets, or quote the name");
            }
            if (dictionaries_.count != 0) {
                in_.fail(line_of(dictionaries_.first),
                         cited(dictionaries_.first) + " holds the attributes of NetworkX, not a vertex; "
                                                      "give the --delimiter that the file was written with");
            }
            if (heads_.count > 1 && heads_.count >= ends.first && ends.shared == 0) {
                in_.fail(line_of(heads_.first),
                         cited(heads_.first) +
                             " starts a line of an adjacency list; remove the lines that have no colon");
            }
            weigh_coordinates(ends);
        }
        if (words_.count != 0 && 2 * words_.count < all) {
            in_.warn(line_of(words_.first), "most vertices are numbers, but " + cited(words_.first) +
                                                " is not; it was read as a name");
        }
        if (remarks_.count != 0 && 2 * remarks_.count < all) {
            in_.warn(line_of(remarks_.first),
                     "a # inside a field is text, so " + cited(remarks_.first) + " was read as a name");
        }
        if (floats_.count != 0 && words_.count + fractions_.count == 0) {
            merge_spellings();
        }
    }

private:
    std::size_t line_of(std::string_view name) const {
        std::size_t line = 0;
        for_each_edge_row(in_, how_, layout_,
                          [&](const row_reader& row, std::string_view u, std::string_view v) {
                              line = line == 0 && (u == name || v == name) ? row.line() : line;
                          });
        return line;
    }

    void weigh_missing_values() const {
        if (missing_.count == 0 || how_.given.missing == "name") {
            return;
        }
        const std::string& name = missing_.first;
        // NA is Namibia among the codes of countries, and a large vocabulary has "null" and "nan".
        const bool code = name == "NA" && 2 * capitals_.count > graph_.vertex_count;
        const bool word = is_one_of(name, {"nan", "null", "None", "-"}) && words_.count > 1000;
        if (missing_.count > 1 || (!code && !word)) {
            in_.fail(line_of(name),
                     cited(name) + " looks like a missing value; give --missing skip to read only the other "
                                   "vertex of such rows, or --missing name if it is a vertex");
        }
        in_.warn(line_of(name),
                 cited(name) + " was read as a vertex; if it is a missing value, give --missing skip");
    }

    void weigh_coordinates(overlap ends) const {
        // Codes such as 250.01 recur in both columns, or fill just one side of a bipartite graph.
        const bool one_side = ends.shared == 0 && measures_.count == 0 &&
                              fractions_.count <= std::max(ends.first, ends.second) && words_.count != 0;
        const bool few = 4 * fractions_.count < graph_.vertex_count ||
                         2 * (fractions_.count + floats_.count) <= graph_.vertex_count;
        if (few || one_side) {
            return;
        }
        const std::size_t line = line_of(fractions_.first);
        if (measures_.count != 0 || ends.ratio() < 0.2) {
            in_.fail(line, "names such as " + cited(fractions_.first) +
                               " look like coordinates or measurements, and a table of points is "
                               "not a graph; only if they are vertices, give " +
                               columns_flag(layout_.columns));
        }
        in_.warn(line, "numbers such as " + cited(fractions_.first) + " were read as the names of vertices");
    }

    /// pandas writes 2.0 in a column that once had a gap, and R writes 1e+05.
    void merge_spellings() {
        name_table merged(in_);
        std::vector<std::uint32_t> vertex;
        std::string example;
        for (std::size_t v = 0; v < graph_.vertex_count; ++v) {
            const std::string name = graph_.name(v);
            const std::string plain = name.find_first_of(".eE") == npos ? name : to_decimal(name)->json();
            const std::size_t known = merged.size();
            vertex.push_back(merged.add(plain));
            if (example.empty() && vertex.back() < known) {
                const auto first = static_cast<std::size_t>(
                    std::find(vertex.begin(), vertex.end(), vertex.back()) - vertex.begin());
                example = cited(graph_.name(first)) + " and " + cited(name);
            }
        }
        if (example.empty()) {
            return;
        }
        input_graph renamed;
        for (const auto& [u, v] : graph_.edges) {
            renamed.edges.emplace_back(vertex[u], vertex[v]);
        }
        name_vertices(merged, renamed);
        graph_ = std::move(renamed);
        in_.warn(0, "every name is an integer, so spellings such as " + example + " were read as one vertex");
    }

    source& in_;
    const settings& how_;
    const table& layout_;
    input_graph& graph_;
    name_tally words_, missing_, capitals_, fractions_, measures_, floats_, open_brackets_, brackets_,
        dictionaries_, heads_, remarks_;
};

} // namespace

void weigh_names(source& in, const settings& how, const table& layout, input_graph& graph, overlap ends) {
    name_judge(in, how, layout, graph).run(ends);
}

} // namespace cliques::reading
