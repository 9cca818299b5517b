// The fast way through the usual large file: rows of one width, whose vertices are plain numbers. It accepts
// only what the general way would read alike, and gives up on anything else.
#include "table.hpp"

#include <boost/config.hpp>
#include <boost/endian/conversion.hpp>

#include <bitset>

namespace cliques::reading {
namespace {

/// The text ends in a zero byte, which stops every loop here.
class plain_scanner {
public:
    plain_scanner(std::string_view text, char delimiter)
        : p_(text.data()), end_(p_ + text.size()), delimiter_(delimiter) {}

    /// Skips blank lines.
    bool has_row() {
        while (*p_ == '\n' || *p_ == ' ') {
            ++p_;
        }
        return p_ != end_;
    }

    /// Up to ten digits without a leading zero. Eight at a time avoid a branch on the length.
    BOOST_FORCEINLINE bool take_number(std::uint32_t& number) {
        const char* const start = p_;
        std::uint64_t value = 0;
        if (end_ - p_ >= 8) {
            const std::uint64_t digits =
                boost::endian::load_little_u64(reinterpret_cast<const unsigned char*>(p_)) ^
                0x3030303030303030U;
            const std::uint64_t others = ((digits + 0x7676767676767676U) | digits) & 0x8080808080808080U;
            const unsigned count = others == 0 ? 8 : static_cast<unsigned>(__builtin_ctzll(others)) / 8;
            if (count == 0) {
                return false;
            }
            value = digits << (64 - 8 * count);
            value = (value * 10 + (value >> 8U)) & 0x00FF00FF00FF00FFU;
            value = (value * 100 + (value >> 16U)) & 0x0000FFFF0000FFFFU;
            value = (value * 10000 + (value >> 32U)) & 0xFFFFFFFFU;
            p_ += count;
            if (count < 8) {
                number = static_cast<std::uint32_t>(value);
                return *start != '0' || count == 1;
            }
        }
        for (; is_digit(*p_) && p_ - start < 10; ++p_) {
            value = value * 10 + static_cast<unsigned>(*p_ - '0');
        }
        number = static_cast<std::uint32_t>(value);
        return p_ != start && value == number && (*start != '0' || p_ - start == 1);
    }

    bool skip_field() {
        const char* const start = p_;
        while (*p_ != delimiter_ &&
               (is_digit(*p_) || is_letter(*p_) || *p_ == '.' || *p_ == '-' || *p_ == '+')) {
            ++p_;
        }
        return p_ != start;
    }

    bool take_delimiter() {
        if (*p_ != delimiter_ && (*p_ != '\t' || delimiter_ != ' ')) {
            return false;
        }
        for (++p_; *p_ == ' ';) {
            ++p_;
        }
        return true;
    }

    bool take_row_end() {
        if (*p_ == '\n') {
            ++p_;
            return true;
        }
        while (is_blank(*p_)) {
            ++p_;
        }
        return *p_ == '\n' || p_ == end_;
    }

private:
    const char* p_;
    const char* end_;
    char delimiter_;
};

/// Numbers the ids that occur from 0, in order.
bool rank_ids(input_graph& graph, std::uint32_t greatest) {
    std::vector<std::uint64_t> present(greatest / 64 + 1);
    for (const auto& [u, v] : graph.edges) {
        present[u / 64] |= std::uint64_t{1} << u % 64;
        present[v / 64] |= std::uint64_t{1} << v % 64;
    }
    const auto ones = [](std::uint64_t word) {
        return static_cast<std::uint32_t>(std::bitset<64>(word).count());
    };
    std::vector<std::uint32_t> before(present.size());
    std::size_t count = 0;
    for (std::size_t i = 0; i < present.size(); ++i) {
        before[i] = static_cast<std::uint32_t>(count);
        count += ones(present[i]);
    }
    if (count > max_vertices) {
        return false;
    }
    const auto rank = [&](std::uint32_t id) {
        return before[id / 64] + ones(present[id / 64] & ((std::uint64_t{1} << id % 64) - 1));
    };
    if (const auto least = static_cast<std::uint32_t>(greatest + 1 - count); rank(least) == 0) { // No gaps.
        renumber(graph.edges, [least](std::uint32_t id) { return id - least; });
        add_vertex_run(graph, {"", least, count});
        return true;
    }
    renumber(graph.edges, rank);
    graph.names.offsets.reserve(count + 1);
    for (std::size_t i = 0; i < present.size(); ++i) {
        for (std::uint64_t word = present[i]; word != 0; word &= word - 1) {
            add_named_vertex(graph, std::to_string(64 * i + static_cast<unsigned>(__builtin_ctzll(word))));
        }
    }
    return true;
}

} // namespace

std::optional<input_graph> read_plain_rows(const table& layout) {
    const declarations& declared = layout.declared;
    const auto [a, b] = layout.columns;
    const char delimiter = layout.sample.style.delimiter;
    const std::size_t width = layout.row_width();
    if (width <= std::max(a, b) || a == b || declared.bipartite || !contains(" \t,;|", {&delimiter, 1}) ||
        (layout.header_line != 0 && layout.headings.size() < width)) {
        return std::nullopt;
    }
    std::string_view text = layout.in.text;
    for (std::size_t line = 1; line < layout.first_row().line; ++line) {
        take_line(text);
    }
    input_graph graph;
    // An upper bound. Pages that stay unused cost nothing.
    graph.edges.reserve(text.size() / (2 * width) + 1);
    std::uint32_t least = UINT32_MAX;
    std::uint32_t greatest = 0;
    for (plain_scanner scanner(text, delimiter); scanner.has_row();) {
        std::uint32_t u = 0;
        std::uint32_t v = 0;
        if (width == 2) {
            if (!scanner.take_number(a == 0 ? u : v) || !scanner.take_delimiter() ||
                !scanner.take_number(a == 0 ? v : u) || !scanner.take_row_end()) {
                return std::nullopt;
            }
        }
        for (std::size_t c = 0; c < width && width != 2; ++c) {
            std::uint32_t number = 0;
            const bool field = c == a || c == b ? scanner.take_number(number) : scanner.skip_field();
            if (!field || !(c + 1 < width ? scanner.take_delimiter() : scanner.take_row_end())) {
                return std::nullopt;
            }
            u = c == a ? number : u;
            v = c == b ? number : v;
        }
        least = std::min({least, u, v});
        greatest = std::max({greatest, u, v});
        graph.edges.emplace_back(u, v);
    }
    if (declared.numbered()) {
        if (least == 0 || greatest > declared.vertices) {
            return std::nullopt;
        }
        renumber(graph.edges, [](std::uint32_t id) { return id - 1; });
        add_vertex_run(graph, {"", 1, declared.vertices});
        return graph;
    }
    // The bound keeps the bits for the ids within a small multiple of the size of the file.
    if (greatest / 16 > text.size() || !rank_ids(graph, greatest) ||
        (declared.line != 0 && graph.vertex_count > declared.vertices)) {
        return std::nullopt;
    }
    return graph;
}

} // namespace cliques::reading
