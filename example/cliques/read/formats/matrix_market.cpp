// Matrix Market: a square matrix, as its entries with their coordinates or as an array.
#include "../matrix/numbers.hpp"

namespace cliques::reading {
namespace {

/// Network Repository writes the size line as a comment. It is taken unless the first row is a better one.
std::optional<std::string_view> commented_size(const source& in) {
    const std::string_view size = read_declarations(in).last_comment;
    std::string_view words = size;
    const std::array numbers{take_word(words), take_word(words), take_word(words)};
    if (!std::all_of(numbers.begin(), numbers.end(), all_digits)) {
        return std::nullopt;
    }
    std::uint64_t entries = 0;
    for (content_lines lines(in.text); lines.next();) {
        ++entries;
    }
    std::string_view first = first_content_line(in.text);
    const std::string_view height = take_word(first);
    const bool has_size_line = take_word(first) == height && to_count(take_word(first)) == entries - 1;
    return has_size_line ? std::nullopt : std::optional(size);
}

/// An entry has as many numbers as `values`.
void read_coordinates(graph_builder& out, content_lines& lines, std::size_t values, std::uint64_t declared) {
    source& in = out.in;
    for (std::uint64_t entries = 0; entries < declared; ++entries) {
        in.fail_if(!lines.next(), lines.number, "the file is truncated after ", entries, " of ", declared,
                   " entries");
        const std::uint32_t u = numbered_vertex(in, lines.number, lines.word(), out.graph.vertex_count);
        const std::uint32_t v = numbered_vertex(in, lines.number, lines.word(), out.graph.vertex_count);
        bool zero = values > 0 && !out.how.weighted;
        for (std::size_t i = 0; i < values && !out.how.weighted; ++i) {
            const std::string_view word = lines.word();
            const auto value = to_decimal(word);
            if (!value && !is_one_of(folded(word), {"inf", "infinity", "nan"})) {
                in.fail(lines.number, "expected the value of the entry, found ", cited(word));
            }
            zero = zero && value && value->sign == 0;
        }
        if (!zero) {
            out.add_edge(u, v, lines.word(), lines.number);
        }
    }
    in.fail_if(lines.next(), lines.number, "more entries than the ", declared, " declared");
    if (declared > out.graph.edges.size()) {
        in.note("left out ", counted(declared - out.graph.edges.size(), "value"), " stored as zero");
    }
}

/// Column by column. Of a symmetric matrix it is only the lower triangle, which is the upper one by rows.
void read_array(graph_builder& out, content_lines& lines, std::size_t rows, std::size_t columns,
                const std::string& symmetry) {
    number_table numbers;
    for (std::string_view entry; !(entry = lines.next_word()).empty();) {
        numbers.add(entry, lines.number);
    }
    const bool triangular = !is_one_of(symmetry, {"general", ""}) && rows == columns && rows != 0;
    numbers.has_diagonal = symmetry != "skew-symmetric";
    numbers.form = triangular ? matrix_shape::upper : matrix_shape::full;
    numbers.rows = triangular && numbers.has_diagonal == false ? rows - 1 : rows;
    numbers.columns = columns;
    numbers.by_columns = true;
    numbers.check_count(out.in);
    add_matrix(out, std::move(numbers));
}

} // namespace

bool is_matrix_market(clues& file) {
    const std::string_view text = trimmed(file.in.text);
    return starts_with(text, "%") && starts_with(folded(text.substr(0, 20)), "matrixmarket");
}

void read_matrix_market(graph_builder& out) {
    const source& in = out.in;
    std::string_view text = in.text;
    const std::size_t line = count_line_ends(take_while(text, is_space)) + 1;
    take_comment_sign(text);
    field_list banner = split_line(lower(take_line(text)), ' ');
    banner.resize(5);
    const std::string& field = banner[3];
    const bool is_array = banner[2] == "array";
    const std::size_t values = field == "pattern" ? 0 : field == "complex" ? 2 : 1;
    in.fail_if(banner[0] != "matrixmarket" || banner[1] != "matrix", line,
               "expected the banner '%%MatrixMarket matrix coordinate ...'");
    in.fail_if(!is_one_of(field, {"pattern", "integer", "unsigned-integer", "real", "double", "complex"}) ||
                   (is_array ? values != 1 : banner[2] != "coordinate"),
               line, "Matrix Market ", cited(banner[2] + " " + field), " storage is not read");
    in.fail_if(out.how.weighted && values != 1, line, "weights are missing: the entries of a ", field,
               " matrix are not real numbers");
    in.fail_if(out.how.weighted && banner[4] == "skew-symmetric" && !out.how.given.absolute, line,
               "the matrix is not symmetric but skew-symmetric; --absolute takes the magnitudes");
    out.check_directed(!is_one_of(banner[4], {"general", ""}), line, "its matrix is " + banner[4]);
    content_lines lines(in.text);
    if (const auto size = is_array ? std::nullopt : commented_size(in)) {
        lines.rest = *size;
    } else if (!lines.next()) {
        in.fail(lines.number, "the file is truncated before the size line");
    }
    const std::size_t rows = declared_vertices(in, lines.number, lines.word());
    const std::string_view columns = lines.word();
    const auto declared = to_count(lines.word());
    if (is_array) {
        return read_array(out, lines, rows, declared_vertices(in, lines.number, columns), banner[4]);
    }
    if (!declared || to_count(columns) != rows) {
        std::uint64_t entries = 0;
        bool fits_a_square = to_count(columns) == declared && declared > rows;
        for (content_lines below = lines; below.next(); ++entries) {
            below.word();
            fits_a_square = fits_a_square && to_count(below.word()) <= rows;
        }
        in.fail_if(declared != entries, lines.number,
                   "expected the size line 'ROWS COLUMNS ENTRIES' of a square matrix; if the file has none, "
                   "give --format edges");
        in.fail_if(!fits_a_square || entries == 0, lines.number,
                   "the matrix is not square, so it is not the adjacency matrix of a graph");
        out.in.warn(lines.number, "the size is not square, but no entry is beyond a square, so it was read "
                                  "as 'VERTICES EDGES EDGES'");
    }
    add_vertex_run(out.graph, {"", 1, rows});
    read_coordinates(out, lines, values, *declared);
}

} // namespace cliques::reading
