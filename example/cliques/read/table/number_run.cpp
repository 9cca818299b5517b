// Reads a triangle that is one run of numbers, as SciPy's condensed form is.
#include "grid.hpp"

namespace cliques::reading {
namespace {

/// Returns an empty entry at the end of the line.
std::string_view take_entry(std::string_view& line) {
    const auto separates = [](char c) { return is_blank(c) || c == ',' || c == ';'; };
    take_while(line, separates);
    return take_while(line, std::not_fn(separates));
}

} // namespace

bool is_condensed(const source& in, const settings& how) {
    std::size_t count = 0;
    std::size_t rows = 0;
    for (content_lines lines(in.text); lines.next();) {
        for (std::string_view entry; !(entry = take_entry(lines.rest)).empty(); ++count) {
            if (!is_entry(entry) || (rows != 0 && count != rows)) {
                return false;
            }
        }
        ++rows;
    }
    const std::size_t side = triangle_side(count);
    return side * (side + 1) / 2 == count && side >= (rows > 1 ? 2U : how.weighted ? 3U : 4U);
}

number_table triangle_of_run(source& in, matrix_shape form) {
    number_table numbers;
    std::size_t width = 0;
    std::size_t odd_line = 0;
    std::size_t short_line = 0; // The last may be.
    for (content_lines lines(in.text); lines.next();) {
        std::size_t count = 0;
        for (std::string_view entry; !(entry = take_entry(lines.rest)).empty(); ++count) {
            numbers.add(entry, lines.number);
        }
        width = width == 0 ? count : width;
        odd_line = odd_line != 0 ? odd_line : count > width ? lines.number : short_line;
        short_line = count < width ? lines.number : 0;
    }
    numbers.fold(in, form);
    if (odd_line != 0) {
        in.warn(odd_line, "the lines are not the rows of a triangle, so their numbers were read as one run");
    }
    return numbers;
}

} // namespace cliques::reading
