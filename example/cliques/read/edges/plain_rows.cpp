// The fast way through the usual large file: rows of one width, whose vertices are plain numbers. It accepts
// only what the general way would read alike, and gives up on anything else.
#include "../blocks.hpp"
#include "edge_table.hpp"

#include <boost/config.hpp>
#include <boost/endian/conversion.hpp>

#include <bitset>
#include <fstream>

namespace cliques::reading {
namespace {

/// Returns the place of the lowest bit of a word that is not zero.
unsigned lowest_bit(std::uint64_t word) {
#if defined(__GNUC__)
    return static_cast<unsigned>(__builtin_ctzll(word));
#else
    return static_cast<unsigned>(std::bitset<64>(~word & (word - 1)).count());
#endif
}

/// The text ends in a zero byte, which stops every loop here.
class plain_scanner {
public:
    plain_scanner(std::string_view text, std::size_t stop, char delimiter)
        : p_(text.data()), stop_(p_ + stop), end_(p_ + text.size()), delimiter_(delimiter) {}

    /// Skips blank lines.
    bool has_row() {
        while (*p_ == '\n' || *p_ == ' ') {
            ++p_;
        }
        return p_ < stop_;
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
            const unsigned count = others == 0 ? 8 : lowest_bit(others) / 8;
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
    const char* stop_; ///< No row starts here or later.
    const char* end_;
    char delimiter_;
};

struct plain_block {
    std::vector<edge_ends> edges;
    std::uint32_t least = UINT32_MAX;
    std::uint32_t greatest = 0;
};

/// Reads the rows of `text` that start before `end`.
bool read_block(const table& layout, std::string_view text, std::size_t end, plain_block& block) {
    const auto [a, b] = layout.ends_at;
    const std::size_t width = layout.row_width();
    std::vector<edge_ends> edges;
    edges.reserve(end / (2 * width) + 1); // Pages that stay unused cost nothing.

    std::uint32_t least = UINT32_MAX;
    std::uint32_t greatest = 0;
    for (plain_scanner scanner(text, end, layout.style.delimiter); scanner.has_row();) {
        std::uint32_t u = 0;
        std::uint32_t v = 0;
        if (width == 2 && (!scanner.take_number(a == 0 ? u : v) || !scanner.take_delimiter() ||
                           !scanner.take_number(a == 0 ? v : u) || !scanner.take_row_end())) {
            return false;
        }
        for (std::size_t c = 0; c < width && width != 2; ++c) {
            std::uint32_t number = 0;
            const bool field = c == a || c == b ? scanner.take_number(number) : scanner.skip_field();
            if (!field || !(c + 1 < width ? scanner.take_delimiter() : scanner.take_row_end())) {
                return false;
            }
            u = c == a ? number : u;
            v = c == b ? number : v;
        }
        least = std::min({least, u, v});
        greatest = std::max({greatest, u, v});
        edges.push_back({u, v});
    }
    block = {std::move(edges), least, greatest};
    return true;
}

/// The lines that start in a stretch of the file, which is not at its start. They are no longer than those of a plain file.
std::optional<std::string> lines_on_disk(const std::string& path, std::uint64_t first, std::size_t size) {
    constexpr std::size_t longest_line = 200;
    std::string text(size + longest_line, '\0');
    std::ifstream file(path, std::ios::binary);
    file.seekg(static_cast<std::streamoff>(first - 1))
        .read(text.data(), static_cast<std::streamsize>(text.size()));
    text.resize(static_cast<std::size_t>(file.gcount()));
    const std::size_t last = text.find('\n', size);
    if (text.size() <= size || (last == npos && !file.eof())) {
        return std::nullopt;
    }
    text.resize(last == npos ? text.size() : last + 1);
    return text.erase(0, std::min(text.find('\n'), text.size() - 1) + 1);
}

/// The number from 0 of each id that occurs, in order.
class id_ranks {
public:
    id_ranks(const read_options& options, const std::vector<plain_block>& blocks, std::uint32_t greatest)
        : present_(greatest / 64 + 1), before_(present_.size()) {
        in_parallel(options, blocks.size(), [&, words = present_.data()](std::size_t i) {
            for (const auto& [u, v] : blocks[i].edges) {
                for (const std::uint32_t id : {u, v}) {
                    if ((words[id / 64].load(std::memory_order_relaxed) >> id % 64 & 1U) == 0) {
                        words[id / 64] |= std::uint64_t{1} << id % 64;
                    }
                }
            }
        });
        for (std::size_t i = 0; i < present_.size(); ++i) {
            before_[i] = static_cast<std::uint32_t>(ids.size());
            for (std::uint64_t word = present_[i]; word != 0 && ids.size() <= max_vertices;
                 word &= word - 1) {
                ids.push_back(static_cast<std::uint32_t>(64 * i + lowest_bit(word)));
            }
        }
    }

    /// Counts bits without the call that a build for any x86 makes.
    std::uint32_t operator()(std::uint32_t id) const {
        std::uint64_t x =
            present_[id / 64].load(std::memory_order_relaxed) & ((std::uint64_t{1} << id % 64) - 1);
        x -= x >> 1U & 0x5555555555555555U;
        x = (x & 0x3333333333333333U) + (x >> 2U & 0x3333333333333333U);
        return before_[id / 64] + static_cast<std::uint32_t>(
                                      ((x + (x >> 4U)) & 0x0F0F0F0F0F0F0F0FU) * 0x0101010101010101U >> 56U);
    }

    std::vector<std::uint32_t> ids;

private:
    std::vector<std::atomic<std::uint64_t>> present_;
    std::vector<std::uint32_t> before_;
};

template <class NewIndex>
void join_blocks(const read_options& options, std::vector<plain_block>& blocks, edge_vector& edges,
                 const NewIndex& new_index) {
    std::vector<std::size_t> starts{0};
    std::for_each(blocks.begin(), blocks.end(),
                  [&](const plain_block& block) { starts.push_back(starts.back() + block.edges.size()); });
    edges.resize(starts.back());
    in_parallel(options, blocks.size(), [&](std::size_t i) {
        const std::vector<edge_ends> own = std::move(blocks[i].edges);
        std::transform(own.begin(), own.end(), edges.data() + starts[i],
                       [&](edge_ends e) { return edge_ends(new_index(e.first), new_index(e.second)); });
    });
}

} // namespace

std::optional<input_graph> read_plain_rows(const table& layout) {
    const declarations& declared = layout.declared;
    const source& in = layout.in;
    const auto [a, b] = layout.ends_at;
    const char delimiter = layout.style.delimiter;
    const std::size_t width = layout.row_width();
    if (width <= std::max(a, b) || a == b || declared.bipartite ||
        (in.unread_size != 0 && (width != 2 || declared.dynamic)) || !contains(" \t,;|", {&delimiter, 1}) ||
        (layout.header_line != 0 && layout.headings.size() < width)) {
        return std::nullopt;
    }
    std::string_view text = in.text;
    for (std::size_t line = 1; line < layout.rows[layout.top].line; ++line) {
        take_line(text);
    }
    const read_options& options = layout.how.given;
    const std::size_t size = 4 * options.block_size;
    const std::size_t in_memory = (text.size() + size - 1) / size;
    std::vector<plain_block> blocks(in_memory + static_cast<std::size_t>((in.unread_size + size - 1) / size));
    std::atomic<bool> plain{true};
    in_parallel(options, blocks.size(), [&](std::size_t i) {
        if (i < in_memory && plain) {
            const auto line_from = [&](std::size_t byte) {
                return byte == 0 ? 0 : std::min(text.find('\n', byte - 1), text.size() - 1) + 1;
            };
            const std::size_t first = line_from(i * size);
            if (!read_block(layout, text.substr(first), line_from((i + 1) * size) - first, blocks[i])) {
                plain = false;
            }
        } else if (plain) {
            const std::uint64_t skipped = std::uint64_t{i - in_memory} * size;
            const auto lines = lines_on_disk(
                in.name, in.unread_from + skipped,
                static_cast<std::size_t>(std::min<std::uint64_t>(size, in.unread_size - skipped)));
            if (!lines || !read_block(layout, *lines, lines->size(), blocks[i])) {
                plain = false;
            }
        }
    });
    std::uint32_t least = UINT32_MAX;
    std::uint32_t greatest = 0;
    for (const plain_block& block : blocks) {
        least = std::min(least, block.least);
        greatest = std::max(greatest, block.greatest);
    }
    // The last bound keeps the bits for the ids within a small multiple of the size of the file.
    if (!plain || (declared.numbered() ? least == 0 || greatest > declared.vertices
                                       : greatest / 16 > text.size() + in.unread_size)) {
        return std::nullopt;
    }
    input_graph graph;
    std::size_t count = declared.vertices;
    if (!declared.numbered()) {
        id_ranks ranks(options, blocks, greatest);
        count = ranks.ids.size();
        if (count > (declared.line != 0 ? declared.vertices : max_vertices)) {
            return std::nullopt;
        }
        if (count <= greatest - least) {
            join_blocks(options, blocks, graph.edges, ranks);
            graph.vertex_count = count;
            graph.names.numbers = std::move(ranks.ids);
            return graph;
        }
    }
    const std::uint32_t first = declared.numbered() ? 1 : least;
    join_blocks(options, blocks, graph.edges, [first](std::uint32_t id) { return id - first; });
    add_vertex_run(graph, {"", first, count});
    return graph;
}

} // namespace cliques::reading
