// Is a line that starts with # or % a comment, or a row whose first name starts so?
#include "evidence.hpp"

namespace cliques::reading {

bool comments_are_rows(table& t) {
    if (t.how.comments || t.sample.style.signs_are_text || t.declared.konect) {
        return false;
    }
    const auto [low, high] = std::minmax(t.columns[0], t.columns[1]);
    const bool delimited = t.sample.style.delimiter != ' ';
    name_table vertices(t.in);
    std::vector<std::size_t> dropped;
    const bool signed_names = !t.plain && has_name_like_a_comment(t.graph);
    for (auto [line, text] : t.comments) {
        const std::string sign(take_comment_sign(text));
        const field_list fields = split_line(text, t.sample.style.delimiter);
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
        if (may_be_name && !disabled_edge &&
            (t.has_rows() ? ends_at_vertex && !contains(fields[low], " ") : delimited)) {
            t.in.fail(line, "this line may be a comment, or a row with the name " + cited(sign + fields[0]) +
                                "; give --comments yes for a comment, or --comments no for a name");
        }
        const bool below_first = t.header_line != 0 || (t.has_rows() && line > t.first_row().line);
        if ((disabled_edge && (attached || ends_at_vertex)) || (attached && delimited && below_first)) {
            dropped.push_back(line);
        }
    }
    if (!dropped.empty()) {
        const std::string others = ", and so were " + std::to_string(dropped.size() - 1) + " or more others";
        t.warn(dropped[0],
               "skipped as a comment, though it fits the table" + (dropped.size() > 1 ? others : ""));
    }
    return false;
}

} // namespace cliques::reading
