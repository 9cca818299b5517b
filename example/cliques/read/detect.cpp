// Tells formats apart by their content, and refuses by name those that are not read.
#include "decimal.hpp"
#include "dot_lexer.hpp"
#include "formats.hpp"
#include "table.hpp"
#include "text.hpp"

namespace cliques::reading {
namespace {

[[noreturn]] void refuse(const source& in, const std::string& what) {
    in.fail(0, "this looks like " + what +
                   ", which is not read; convert it to an edge list (if it is one, give --format edges)");
}

/// Removes blank lines and comments, and then takes a line.
std::string_view take_content_line(std::string_view& text) {
    while (!text.empty()) {
        if (const std::string_view line = trimmed(take_line(text)); !line.empty() && !is_comment(line)) {
            return line;
        }
    }
    return {};
}

bool is_dimacs(std::string_view text) {
    bool seen_edge = false;
    while (!text.empty()) {
        std::string_view line = take_content_line(text);
        const std::string_view kind = take_word(line);
        const std::string second = lower(take_word(line));
        const bool counted = all_digits(take_word(line));
        if (kind == "p") {
            return counted && is_one_of(second, {"edge", "edges", "col", "clq", "cnf", "wcnf", "sp", "max",
                                                 "min", "asn", "tw"});
        }
        if (kind == "e" && all_digits(second) && counted) {
            if (std::exchange(seen_edge, true)) {
                return true;
            }
        } else if (kind != "c" && !starts_with(kind, "c-")) {
            return false;
        }
    }
    return false;
}

bool is_dot(std::string_view text) {
    const auto take_keyword = [&] {
        skip_dot_comments(text);
        return lower(take_while(text, is_letter));
    };
    std::string keyword = take_keyword();
    if (keyword == "strict") {
        keyword = take_keyword();
    }
    skip_dot_comments(text);
    if (starts_with(text, "\"")) {
        text.remove_prefix(1);
        while (ends_with(text.substr(0, text.find('"')), "\\")) {
            skip_past(text, "\"");
        }
        skip_past(text, "\"");
    } else {
        take_while(text, [](char c) { return !is_space(c) && c != '{' && c != '/'; });
    }
    skip_dot_comments(text);
    return is_one_of(keyword, {"graph", "digraph"}) && starts_with(text, "{");
}

bool is_gml(std::string_view text) {
    for (std::size_t i = 0; i < max_preamble_rows; ++i) {
        std::string_view line = take_content_line(text);
        if (take_while(line, is_letter) == "graph" &&
            starts_with(line.empty() ? take_content_line(text) : trimmed(line), "[")) {
            return true;
        }
    }
    return false;
}

/// graph6 and its relatives put a graph on each line, in the characters from '?' to '~'.
bool is_graph6(std::string_view text) {
    if (starts_with(text, ">>")) {
        return is_one_of(text.substr(0, text.find("<<")), {">>graph6", ">>sparse6", ">>digraph6"});
    }
    const auto is_coded = [](char c) { return c >= '?' && c <= '~'; };
    bool plausible = false;
    for (std::string_view line; !(line = take_content_line(text)).empty();) {
        const bool relative = line[0] == ':' || line[0] == '&';
        if (!std::all_of(line.begin() + (relative ? 1 : 0), line.end(), is_coded)) {
            return false;
        }
        const std::size_t n = relative ? 0 : static_cast<std::size_t>(line[0] - '?');
        plausible = plausible || relative || n == 63 || line.size() == 1 + ((n * n - n) / 2 + 5) / 6;
    }
    return plausible;
}

/// A METIS file has the header "N M [FMT [NCON]]" and then the neighbours of vertex i on line i. The test is
/// strict enough to spare edge lists: the counts must match, and each neighbour must be listed back.
bool is_metis(std::string_view text) {
    std::string_view header = take_content_line(text);
    const auto n = to_count(take_word(header));
    const auto m = to_count(take_word(header));
    const std::uint64_t flags = to_count(take_word(header)).value_or(0);
    const std::uint64_t constraints = to_count(take_word(header)).value_or(1);
    if (!n || !m || *m == 0 || flags > 111 || flags % 10 > 1 || flags / 10 % 10 > 1) {
        return false;
    }
    const std::uint64_t vertex_fields = flags / 100 + flags / 10 % 10 * constraints;
    std::vector<std::pair<std::uint64_t, std::uint64_t>> up, down;
    for (std::uint64_t v = 1; v <= *n && !text.empty();) {
        std::string_view line = trimmed(take_line(text));
        if (is_comment(line)) {
            continue;
        }
        for (std::uint64_t i = 0; i < vertex_fields && !line.empty(); ++i) {
            take_word(line);
        }
        while (!line.empty()) {
            const std::uint64_t w = to_count(take_word(line)).value_or(0);
            if (w == 0 || w > *n || w == v || (flags % 10 == 1 && take_word(line).empty())) {
                return false;
            }
            (v < w ? up : down).emplace_back(std::min(v, w), std::max(v, w));
        }
        ++v;
    }
    if (up.size() != *m || !take_content_line(text).empty()) {
        return false;
    }
    std::sort(up.begin(), up.end());
    std::sort(down.begin(), down.end());
    return up == down;
}

/// Whether the cells from row `top` and column `left` on are a matrix rather than weighted edges.
bool is_matrix_block(const std::vector<sampled_row>& rows, std::size_t top, std::size_t left) {
    const std::size_t height = rows.size() - top;
    const std::size_t width = rows[top].fields.size() - left;
    bool binary = true;
    bool zero_diagonal = true;
    bool fractional_ids = false;
    for (std::size_t r = 0; r < height; ++r) {
        const auto& fields = rows[top + r].fields;
        if (fields.size() != left + width) {
            return false;
        }
        for (std::size_t c = 0; c < width; ++c) {
            const auto value = to_decimal(fields[left + c]);
            if (!value) {
                return false;
            }
            binary = binary && (value->sign == 0 || value->json() == "1");
            zero_diagonal = zero_diagonal && (r != c || value->sign == 0);
            fractional_ids = fractional_ids || (left + c < 2 && !value->is_integer());
        }
    }
    constexpr std::size_t widest_edge_row = 32;
    const bool square = height == width && (width > 4 || binary || zero_diagonal || fractional_ids);
    return width > 2 && (square || width > widest_edge_row || (binary && height > 2 && left == 0));
}

/// Whether the labels along row `top` are those down the first column.
bool has_mirrored_labels(const std::vector<sampled_row>& rows, std::size_t top) {
    const auto& labels = rows[top].fields;
    const std::size_t height = rows.size() - top - 1;
    if (height < 2 || (labels.size() != height && labels.size() != height + 1) ||
        (all_digits(labels[0]) && height < 4) || (height == 2 && !labels[0].empty())) {
        return false;
    }
    return std::equal(
        labels.end() - static_cast<std::ptrdiff_t>(height), labels.end(),
        rows.end() - static_cast<std::ptrdiff_t>(height),
        [](const std::string& label, const sampled_row& row) { return label == row.fields[0]; });
}

} // namespace

void refuse_binary_formats(const source& in) {
    using namespace std::string_view_literals;
    const std::string_view bytes = in.text;
    const auto has = [&](std::size_t offset, std::string_view magic) {
        return bytes.size() >= offset && starts_with(bytes.substr(offset), magic);
    };
    const std::pair<bool, const char*> packed[] = {
        {has(0, "BZh") && (has(4, "1AY&SY") || has(4, "\x17rE8P")), "bzip2 data"},
        {has(0, "\xFD"
                "7zXZ"),
         "xz data"},
        {has(0, "\x28\xB5\x2F\xFD"), "zstd data"},
        {has(0, "\x04\x22\x4D\x18"), "lz4 data"},
        {has(0, "\x1F\x9D"), "compress (.Z) data"},
        {has(0, "\x1F\x8B"), "gzip data inside gzip"},
        {has(0, "7z\xBC\xAF"), "a 7z archive"},
        {has(0, "Rar!\x1A"), "a RAR archive"},
        {has(257, "ustar\0"sv) || has(257, "ustar  \0"sv), "a tar archive"},
        {has(0, "PK\x03\x04"), "a zip archive or an Excel workbook"},
        {has(0, "\xD0\xCF\x11\xE0"), "an Excel workbook"}};
    for (const auto& [found, what] : packed) {
        if (found) {
            in.fail(0, "this is " + std::string(what) +
                           "; unpack or export it first (only plain text and gzip are read)");
        }
    }
    // Binary DIMACS starts with the length of its text preamble.
    std::string_view rest = bytes;
    if (const auto length = to_count(take_line(rest));
        length && is_dimacs(rest.substr(0, static_cast<std::size_t>(*length)))) {
        in.fail(0, "this is binary DIMACS, which is not read; use the text form of the graph");
    }
}

void refuse_adjacency_matrix(const source& in, const std::vector<sampled_row>& rows) {
    for (std::size_t top = 0; top < std::min(rows.size(), max_preamble_rows); ++top) {
        const auto& fields = rows[top].fields;
        const auto has = [&](std::string_view word) {
            return std::any_of(fields.begin(), fields.end(), [&](const auto& f) { return lower(f) == word; });
        };
        if (((has("source") && has("target")) || (has("from") && has("to"))) &&
            !has_mirrored_labels(rows, top)) {
            return;
        }
        // Column numbers, from 0 or 1, as pandas writes them.
        const bool numbered =
            top == 0 && rows.size() > 3 && fields.size() + 1 == rows.size() &&
            is_one_of(fields.back(), {std::to_string(fields.size() - 1), std::to_string(fields.size())});
        const bool labelled = !is_number(fields[0]) || (top > 0 && rows[top - 1].fields[0].empty());
        if (has_mirrored_labels(rows, top) || is_matrix_block(rows, top, 0) ||
            (labelled && is_matrix_block(rows, top, 1)) || (numbered && is_matrix_block(rows, 1, 0))) {
            refuse(in, "an adjacency matrix");
        }
        // Only titles, sizes and labels may stand above a matrix.
        if (fields.size() > 1 && is_number(fields.back()) && !fields[0].empty() && top + 1 < rows.size() &&
            rows[top + 1].fields.size() <= fields.size()) {
            return;
        }
    }
}

format detect_format(const source& in) {
    const std::string_view text = trimmed(in.text);
    std::string_view rest = text;
    const std::string first = lower(take_content_line(rest).substr(0, 100));
    if (starts_with(text, "%") && starts_with(folded(text.substr(0, 20)), "matrixmarket")) {
        return format::matrix_market;
    }
    if (starts_with(text, "<")) {
        if (text.find("<graphml") != npos || text.find(":graphml") != npos) {
            return format::graphml;
        }
        if (starts_with(text, "<?") || starts_with(text, "<!") || text.find("</") != npos) {
            refuse(in, text.find("<gexf") != npos ? "GEXF" : "HTML, or XML other than GraphML");
        }
    }
    if (is_dimacs(text)) {
        return format::dimacs;
    }
    if (is_dot(text)) {
        return format::dot;
    }
    // The last three have no mark in their content.
    const std::string name =
        lower(ends_with(in.name, ".gz") ? in.name.substr(0, in.name.size() - 3) : in.name);
    const std::pair<bool, const char*> unread[] = {
        {is_gml(text), "GML"},
        {starts_with(first, "*vertices") || starts_with(first, "*network"), "Pajek"},
        {is_graph6(text), "graph6, sparse6 or digraph6"},
        {is_metis(in.text), "METIS"},
        {is_one_of(first, {"{", "["}) || starts_with(first, "{\"") || starts_with(first, "{ ") ||
             starts_with(first, "[[") || starts_with(first, "[{") || starts_with(first, "[(") ||
             starts_with(first, "[ "),
         "JSON or an array literal"},
        {first == "dl" || starts_with(first, "dl n=") || starts_with(first, "dl n ="), "UCINET DL"},
        {first == "leda.graph", "a LEDA graph"},
        {starts_with(first, "nodedef>"), "GDF"},
        {ends_with(name, ".tgf"), "TGF"},
        {ends_with(name, ".lgl"), "LGL"},
        {ends_with(name, ".adjlist"), "an adjacency list"}};
    for (const auto& [found, what] : unread) {
        if (found) {
            refuse(in, what);
        }
    }
    return format::table;
}

} // namespace cliques::reading
