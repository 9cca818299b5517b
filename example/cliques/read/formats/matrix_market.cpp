// Matrix Market: a square matrix, as its entries with their coordinates or as an array.
#include "../formats.hpp"
#include "square_matrix.hpp"

namespace cliques::reading {
namespace {

struct market_banner {
    bool is_array = false;
    std::size_t values = 1; ///< For each entry.
    std::string symmetry;
};

market_banner read_banner(const graph_builder& out) {
    const source& in = out.in;
    std::string_view text = in.text;
    const std::size_t line = count_line_ends(take_while(text, is_space)) + 1;
    std::string_view rest = take_line(text);
    take_while(rest, [](char c) { return c == '%' || is_blank(c); });
    if (lower(take_word(rest)) != "matrixmarket" || lower(take_word(rest)) != "matrix") {
        in.fail(line, "expected the banner '%%MatrixMarket matrix coordinate ...'");
    }
    const std::string storage = lower(take_word(rest));
    const std::string field = lower(take_word(rest));
    market_banner banner{storage == "array",
                         field == "pattern"   ? 0U
                         : field == "complex" ? 2U
                                              : 1U,
                         lower(take_word(rest))};
    if (!is_one_of(field, {"pattern", "integer", "unsigned-integer", "real", "double", "complex"})) {
        in.fail(line, "unknown Matrix Market field " + cited(field));
    }
    if (storage != "coordinate" && (!banner.is_array || banner.values != 1)) {
        in.fail(line, "Matrix Market " + cited(storage + " " + field) + " storage is not read");
    }
    if (out.how.weighted && banner.values != 1) {
        in.fail(line, "weights are missing: the entries of a " + field + " matrix are not real numbers");
    }
    if (out.how.weighted && banner.symmetry == "skew-symmetric" && !out.how.given.absolute) {
        in.fail(line, "the matrix is not symmetric but skew-symmetric; --absolute takes the magnitudes");
    }
    return banner;
}

/// Network Repository writes the size line as a comment. It is taken if the entries below agree with it.
std::optional<std::string_view> commented_size(std::string_view text) {
    std::string_view size;
    for (std::string_view rest = text; !rest.empty();) {
        const std::string_view line = trimmed(take_line(rest));
        if (!line.empty() && line[0] != '%') {
            break;
        }
        size = line.empty() ? size : line.substr(1);
    }
    std::string_view words = size;
    const auto rows = to_count(take_word(words));
    const auto columns = to_count(take_word(words));
    const auto declared = to_count(take_word(words));
    if (!rows || !columns || !declared) {
        return std::nullopt;
    }
    std::uint64_t entries = 0;
    for (content_lines lines(text); lines.next();) {
        ++entries;
    }
    std::string_view first = first_content_line(text);
    const std::string_view height = take_word(first);
    const bool has_size_line = take_word(first) == height && to_count(take_word(first)) == entries - 1;
    return has_size_line ? std::nullopt : std::optional(size);
}

bool is_zero_entry(const source& in, content_lines& lines, std::size_t values) {
    bool zero = values > 0;
    for (std::size_t i = 0; i < values; ++i) {
        const std::string_view word = lines.word();
        const auto value = to_decimal(word);
        if (!value && !is_one_of(folded(word), {"inf", "infinity", "nan"})) {
            in.fail(lines.number, "expected the value of the entry, found " + cited(word));
        }
        zero = zero && value && value->sign == 0;
    }
    return zero;
}

void read_coordinates(graph_builder& out, content_lines& lines, std::size_t values, std::uint64_t declared) {
    source& in = out.in;
    std::uint64_t entries = 0;
    for (; lines.next(); ++entries) {
        if (entries == declared) {
            in.fail(lines.number, "more entries than the " + std::to_string(declared) + " declared");
        }
        const std::uint32_t u = numbered_vertex(in, lines.number, lines.word(), out.graph.vertex_count);
        const std::uint32_t v = numbered_vertex(in, lines.number, lines.word(), out.graph.vertex_count);
        if (out.how.weighted || !is_zero_entry(in, lines, values)) {
            out.add_edge(u, v, lines.word(), lines.number);
        }
    }
    if (entries < declared) {
        in.fail(lines.number, "the file is truncated after " + std::to_string(entries) + " of " +
                                  std::to_string(declared) + " entries");
    }
    if (entries > out.graph.edges.size()) {
        in.facts.push_back("left out " + counted(entries - out.graph.edges.size(), "value") +
                           " stored as zero");
    }
}

/// Column by column, and of a symmetric matrix only the lower triangle.
void read_array(graph_builder& out, content_lines& lines, const std::string& symmetry) {
    const std::size_t size = out.graph.vertex_count;
    const bool triangular = !is_one_of(symmetry, {"general", ""});
    square_matrix entries(out, size, triangular);
    for (std::size_t column = 0; column < size; ++column) {
        for (std::size_t row = !triangular                    ? 0
                               : symmetry == "skew-symmetric" ? column + 1
                                                              : column;
             row < size; ++row) {
            if (lines.rest.empty() && !lines.next()) {
                out.in.fail(lines.number, "the file is truncated in column " + std::to_string(column + 1));
            }
            entries.add(row, column, lines.word(), lines.number);
        }
    }
    if (!lines.rest.empty() || lines.next()) {
        out.in.fail(lines.number, "more entries than the matrix has places");
    }
    entries.finish();
}

} // namespace

bool is_matrix_market(clues& file) {
    const std::string_view text = trimmed(file.in.text);
    return starts_with(text, "%") && starts_with(folded(text.substr(0, 20)), "matrixmarket");
}

void read_matrix_market(graph_builder& out) {
    const source& in = out.in;
    const market_banner banner = read_banner(out);
    content_lines lines(in.text);
    if (const auto size = banner.is_array ? std::nullopt : commented_size(in.text)) {
        lines.rest = *size;
    } else if (!lines.next()) {
        in.fail(lines.number, "the file is truncated before the size line");
    }
    add_vertex_run(out.graph, {"", 1, declared_vertices(in, lines.number, lines.word())});
    const auto columns = to_count(lines.word());
    const auto declared = to_count(lines.word());
    if (!columns || (!declared && !banner.is_array)) {
        in.fail(lines.number, "expected the size line 'ROWS COLUMNS ENTRIES'");
    }
    if (*columns != out.graph.vertex_count) {
        in.fail(lines.number, "the matrix is not square, so it is not the adjacency matrix of a graph");
    }
    if (banner.is_array) {
        read_array(out, lines, banner.symmetry);
    } else {
        read_coordinates(out, lines, banner.values, *declared);
    }
}

} // namespace cliques::reading
