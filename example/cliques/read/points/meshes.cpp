// The vertices of OFF and of Wavefront's OBJ, and the atoms of chemical XYZ.
#include "points.hpp"

namespace cliques::reading {
namespace {

/// What follows the keyword, which says of which kind the vertices are.
std::optional<std::string_view> take_off_keyword(content_lines& lines) {
    lines.next();
    const std::string_view kind = take_while(lines.rest, [](char c) { return contains("STCN4n", {&c, 1}); });
    const bool found = take_prefix(lines.rest, "OFF"); // ModelNet has no space before the counts.
    lines.rest = trimmed(lines.rest);
    return found ? std::optional(kind) : std::nullopt;
}

} // namespace

bool is_off(clues& file) {
    content_lines lines(file.in.text);
    const bool keyword = take_off_keyword(lines).has_value();
    return keyword && all_digits(lines.next_word()) && all_digits(lines.next_word()) &&
           (all_digits(lines.word()) || file.in.has_extension(".off"));
}

void read_off(graph_builder& out) {
    const source& in = out.in;
    content_lines lines(in.text);
    const auto kind = take_off_keyword(lines);
    in.fail_if(!kind, lines.number, "expected the keyword OFF");
    // Colours and normals follow the coordinates. A plain file may have any number of those, as GUDHI's do.
    std::size_t dimension = kind->empty() ? 0 : contains(*kind, "4") ? 4 : 3;
    if (contains(*kind, "n")) {
        const std::string_view word = lines.next_word();
        in.fail_if(to_count(word).value_or(0) == 0, lines.number, "expected the dimension, found ",
                   cited(word));
        dimension = static_cast<std::size_t>(*to_count(word));
    }
    const std::string_view declared = lines.next_word();
    const std::size_t count = declared_vertices(in, lines.number, declared);
    if (to_count(lines.word()) > 0U) {
        out.in.note("faces ignored");
    }
    point_rows rows;
    while (rows.size() < count) {
        in.fail_if(!lines.next(), 0, "the file is truncated: it declares ", count, " vertices and has ",
                   rows.size());
        dimension = rows.emplace_back(take_point(in, lines, dimension, !kind->empty())).size();
    }
    add_points(out, std::move(rows),
               kind->empty() || dimension > 4 ? field_list() : field_list{"x", "y", "z", "w"});
}

/// A count, a line of free text, and then an element and three numbers.
bool is_xyz(clues& file) {
    std::string_view text = file.in.text;
    const auto count = to_count(trimmed(take_line(text)));
    const std::string_view remark = trimmed(take_line(text));
    std::string_view line = trimmed(take_line(text));
    const std::string_view element = take_word(line);
    const auto is_atom = [](std::string_view rest) {
        const std::array words{take_word(rest), take_word(rest), take_word(rest)};
        return std::all_of(words.begin(), words.end(), is_number);
    };
    // PHYLIP has a row in place of the remark, or is square.
    const bool plain = element.size() <= 2 && contains(line, ".") && split_line(line, ' ').size() == 3 &&
                       is_letter(element[0]) && !is_number(remark.substr(remark.find_last_of(" \t") + 1)) &&
                       (count != 3U || !remark.empty());
    return count && is_atom(line) && (plain || file.in.has_extension(".xyz"));
}

void read_xyz(graph_builder& out) {
    source& in = out.in;
    std::string_view text = in.text;
    const std::size_t count = declared_vertices(in, 1, trimmed(take_line(text)));
    take_line(text);
    content_lines lines(text);
    lines.number = 2;
    point_rows rows;
    while (rows.size() < count) {
        in.fail_if(!lines.next(), 0, "the file is truncated: it declares ", count, " atoms and has ",
                   rows.size());
        lines.word();
        rows.push_back(take_point(in, lines, 3, true));
    }
    if (lines.next()) {
        in.warn(lines.number, "only the first frame was read, which ends before this line");
    }
    add_points(out, std::move(rows), {"x", "y", "z"});
}

/// Each of the first lines starts with a keyword, and one is a vertex. An edge list may have the vertices v and f too.
bool is_obj(clues& file) {
    content_lines lines(file.in.text);
    bool has_vertex = false;
    for (std::size_t r = 0; r < 2 * max_preamble_rows && lines.next(); ++r) {
        const std::string_view keyword = lines.word();
        const std::array words{lines.word(), lines.word(), lines.word()};
        if (keyword == "v"
                ? !std::all_of(words.begin(), words.end(), is_number)
                : !is_one_of(keyword, {"vn", "vt", "vp", "f", "l", "p", "o", "g", "s", "mtllib", "usemtl"})) {
            return false;
        }
        has_vertex = has_vertex || keyword == "v";
    }
    return has_vertex || (file.in.has_extension(".obj") && contains(file.in.text, "\nv "));
}

void read_obj(graph_builder& out) {
    point_rows rows;
    for (content_lines lines(out.in.text); lines.next();) {
        if (lines.word() == "v") {
            rows.push_back(take_point(out.in, lines, 3, true));
        }
    }
    add_points(out, std::move(rows), {"x", "y", "z"});
}

} // namespace cliques::reading
