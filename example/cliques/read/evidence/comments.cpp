// Is a line that starts with # or % a comment, or a row whose first name starts so?
#include "evidence.hpp"

#include <map>

namespace cliques::reading {
namespace {

/// A comment that has the shape of a row.
struct fitting_comment {
    std::size_t line;
    bool attached; ///< No space follows the sign.
    std::string signed_name;
    std::string bare_name; ///< The first field without the sign.
    std::string other_name;
};

std::vector<fitting_comment> fitting_comments(const table& layout,
                                              const std::vector<comment_line>& comments) {
    std::vector<fitting_comment> found;
    const auto [low, high] = std::minmax(layout.columns[0], layout.columns[1]);
    for (const comment_line& comment : comments) {
        std::string_view text = comment.text;
        const std::string sign(take_while(text, [](char c) { return c == '#' || c == '%' || c == '/'; }));
        const field_list fields = split_line(text, layout.sample.style.delimiter);
        const bool fits =
            layout.has_rows() ? fields.size() == layout.first_row().fields.size() : fields.size() > 1;
        const auto ends = endpoint_columns(fields);
        if (fits && high < fields.size() && comment.line > layout.header_line &&
            !(ends && ends->explicit_names)) {
            found.push_back({comment.line, !is_space(text[0]), low == 0 ? sign + fields[0] : "", fields[low],
                             fields[high]});
        }
    }
    return found;
}

} // namespace

bool comments_are_rows(source& in, const settings& how, const table& layout, const table_reading& read) {
    const std::vector<fitting_comment> comments = fitting_comments(layout, read.comments);
    if (comments.empty() || layout.declared.konect) {
        return false;
    }
    std::map<std::string, bool> is_vertex;
    for (const fitting_comment& comment : comments) {
        is_vertex[comment.bare_name] = is_vertex[comment.other_name] = false;
    }
    for (std::size_t v = 0; v < read.graph.vertex_count; ++v) {
        if (const auto found = is_vertex.find(read.graph.name(v)); found != is_vertex.end()) {
            found->second = true;
        }
    }
    const bool undecided = !how.comments;
    const bool signed_names = has_name_like_a_comment(read.graph);
    const bool delimited = layout.sample.style.delimiter != ' ';
    std::vector<std::size_t> dropped;
    for (const fitting_comment& comment : comments) {
        const bool may_be_named = undecided && comment.attached && !comment.signed_name.empty();
        if (may_be_named && (signed_names || is_comment(comment.other_name))) {
            return true;
        }
        const bool disabled_edge =
            is_vertex[comment.bare_name] || (all_digits(comment.bare_name) && read.plain);
        if (may_be_named && !disabled_edge &&
            (is_vertex[comment.other_name] || (delimited && !layout.has_rows())) &&
            (delimited || !read.plain) && (!contains(comment.bare_name, " ") || !layout.has_rows())) {
            in.fail(comment.line, "this line may be a comment, or a row with the name " +
                                      cited(comment.signed_name) +
                                      "; give --comments yes for a comment, or --comments no for a name");
        }
        const bool below_first =
            layout.header_line != 0 || (layout.has_rows() && comment.line > layout.first_row().line);
        if ((disabled_edge && (comment.attached || is_vertex[comment.other_name])) ||
            (comment.attached && delimited && below_first)) {
            dropped.push_back(comment.line);
        }
    }
    if (!dropped.empty() && undecided) {
        in.warn(dropped[0], "skipped as a comment, though it fits the table" +
                                (dropped.size() > 1 ? ", and so were " + std::to_string(dropped.size() - 1) +
                                                          " or more others"
                                                    : ""));
    }
    return false;
}

} // namespace cliques::reading
