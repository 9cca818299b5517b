// Ripser's lower distance matrix: the entries below the diagonal, row by row.
#include "square_matrix.hpp"

namespace cliques::reading {
namespace {

/// Empty at the end of the line.
std::string_view take_entry(std::string_view& line) {
    const auto separates = [](char c) { return is_blank(c) || c == ',' || c == ';'; };
    take_while(line, separates);
    return take_while(line, [&](char c) { return !separates(c); });
}

struct triangle_shape {
    std::size_t rows = 0;     ///< 0 unless row k has k numbers.
    bool has_diagonal = true; ///< Each row ends in zero, or among fractions each in one.
};

triangle_shape find_triangle(std::string_view text) {
    triangle_shape shape;
    bool ones = true;
    bool fractions = false;
    for (content_lines lines(text); lines.next();) {
        std::size_t count = 0;
        std::optional<double> last;
        for (std::string_view entry; !(entry = take_entry(lines.rest)).empty(); ++count) {
            last = to_double(entry);
            if (!last && !is_one_of(lower(entry), {"nan", "na"})) {
                return {0, false};
            }
            fractions = fractions || (last && *last != std::floor(*last));
        }
        if (count != ++shape.rows) {
            return {0, false};
        }
        shape.has_diagonal = shape.has_diagonal && last == 0.0;
        ones = ones && last == 1.0;
    }
    shape.has_diagonal = (shape.has_diagonal || (ones && fractions)) && shape.rows > 2;
    return shape;
}

} // namespace

bool is_lower_matrix(clues& file) {
    const std::size_t rows = find_triangle(file.in.text).rows;
    return rows > 2 || (rows > 0 && file.how.weighted) || file.in.has_extension(".lower_distance_matrix");
}

void read_lower_matrix(graph_builder& out) {
    // Like Ripser, this needs no line breaks: the number of entries gives the size.
    const triangle_shape shape = find_triangle(out.in.text);
    const std::size_t diagonal = shape.has_diagonal ? 1 : 0;
    std::size_t row = 1 - diagonal;
    std::size_t column = 0;
    square_matrix entries(out, true);
    content_lines lines(out.in.text);
    while (lines.next()) {
        for (std::string_view entry; !(entry = take_entry(lines.rest)).empty();) {
            entries.add(row, column, entry, lines.number);
            if (++column == row + diagonal) {
                ++row;
                column = 0;
            }
        }
    }
    out.in.fail_if(column != 0, lines.number, "the file is truncated: row ", row + 1, " of the matrix has ",
                   column, " of its ", row, " entries");
    entries.finish(row);
    if (shape.has_diagonal) {
        out.in.note("with its diagonal");
    }
    add_vertex_run(out.graph, {"", 1, row});
}

} // namespace cliques::reading
