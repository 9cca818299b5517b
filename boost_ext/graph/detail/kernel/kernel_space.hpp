#ifndef BOOST_EXT_GRAPH_DETAIL_KERNEL_KERNEL_SPACE_HPP
#define BOOST_EXT_GRAPH_DETAIL_KERNEL_KERNEL_SPACE_HPP

// One thread's scratch space and counters. The kernels keep their arrays here, so that they need little stack.

#include <boost_ext/graph/detail/kernel/sweep_plan.hpp>
#include <boost_ext/graph/detail/kernel/word_polynomial.hpp>

#include <array>
#include <cstdint>

namespace boost_ext::detail {

// A sweep that finishes has met no clique of more than this many vertices outside its table.
inline constexpr std::size_t sweep_depth = 15;
static_assert(bit(sweep_depth) > sweep_plan::max_patience + 256);

// What a sweep counts.
struct swept_polynomial {
    static constexpr std::size_t capacity = sweep_depth + 9;

    std::array<word, capacity> coefficients;
    std::size_t length;

    const word* data() const { return coefficients.data(); }
    std::size_t size() const { return length; }
    word operator[](std::size_t k) const { return coefficients[k]; }

    template <class Sweep>
    BOOST_FORCEINLINE bool assign(const Sweep& prepared, word subset, std::size_t cap) {
        clear_words<capacity>(coefficients.data());
        const bool finished = prepared.add(subset, cap, coefficients.data());
        std::size_t count = 0;
        for (const word coefficient : coefficients) {
            count += coefficient != 0 ? 1U : 0U;
        }
        length = count;
        return finished;
    }
};

struct swept_links {
    swept_polynomial whole;
    std::array<swept_polynomial, word_bits> link;
};

// The links of the cliques of a set, as wu_kernel walks them.
struct tagged_links {
    static constexpr std::size_t most = 1024;
    std::array<word, most + word_bits> links;
    std::array<word, most + word_bits> candidates;
    std::array<bool, most + word_bits> odd;
    std::array<std::uint16_t, sweep_plan::max_patience> tags;
    std::array<std::uint32_t, 2 * most> sums;
};

// The two factors of a join.
struct join_space {
    std::array<word, word_bits> first; // enough for 32 vertices
    alignas(word_polynomial) std::array<unsigned char, sizeof(word_polynomial)> second; // not yet cleared
};

struct kernel_space {
    alignas(64) std::array<word, bit(sweep_plan::max_table_bits)> table;
    std::array<word, word_bits> high_rows;
    const sweep_plan* plan = &sweep_plan::get();
    std::uint64_t nodes = 0;
    std::size_t open_joins = 0;
    std::array<std::array<word, sweep_plan::max_patience + 512>, 2> queues;
    std::array<join_space, word_bits> joins;
    swept_links links;
    tagged_links tagged;
};

} // namespace boost_ext::detail

#endif
