#ifndef BOOST_EXT_GRAPH_DETAIL_SEARCH_INTERVAL_PAIRS_HPP
#define BOOST_EXT_GRAPH_DETAIL_SEARCH_INTERVAL_PAIRS_HPP

// F(P, L) from the intervals of L. Take one interval for each clique of a pair. If both hold a vertex of P, no
// pair counts. Otherwise a vertex of P that one holds is no longer free in the other, one that is free in both
// is a factor 1 + t + s, and any other free vertex is a factor 1 + t or 1 + s.

#include <boost_ext/graph/detail/kernel/overlap_kernel.hpp>
#include <boost_ext/graph/detail/number/trinomial_sum.hpp>
#include <boost_ext/graph/detail/run/tasks.hpp>
#include <boost_ext/graph/detail/search/intervals.hpp>

namespace boost_ext::detail {

// The search has come here with the factor (-ts)^held (1 + t + s)^pivots.
struct pair_frame {
    trinomial_sum* sum;
    std::size_t budget;
    std::size_t held;
    std::size_t pivots;
};

class interval_pairs {
public:
    // One side is paired with itself.
    explicit interval_pairs(std::vector<intervals> sides) : sides_(std::move(sides)) {}

    // The pairs of rows.
    word size() const { return rows_with(sides_.front(), no_vertex) * rows_with(sides_.back(), no_vertex); }

    // The same for the rows that have the shared vertex at `place`.
    word size_at(vertex place) const {
        return rows_with(sides_.front(), place) * rows_with(sides_.back(), place);
    }

    // Adds F(P, L), on request without the term of the empty z.
    BOOST_NOINLINE void add_to(workspace& space, const pair_frame& to, bool with_empty, share part) const {
        const intervals& one = sides_.front();
        const intervals& other = sides_.back();
        const bool symmetric = sides_.size() == 1;
        overlap_counts found;
        std::size_t dealt = 0;
        for (std::size_t i = 0; i < one.blocks.size(); ++i) {
            const intervals::block& a = one.blocks[i];
            const std::vector<word> holders = holders_in(a.rows, one.words);
            for (std::size_t j = symmetric ? i : 0; j < other.blocks.size(); ++j) {
                if (dealt++ % part.count != part.index) {
                    continue;
                }
                const intervals::block& b = other.blocks[j];
                const auto add = [&](const overlap& common, std::int64_t count) {
                    const std::size_t in_a = a.free - common.free - common.held_by_own;
                    const std::size_t in_b = b.free - common.free - common.held_by_other;
                    const std::size_t pivots = to.pivots + common.free;
                    count *= to.held % 2 == 0 ? 1 : -1;
                    to.sum->add_term({pivots, to.held + a.held, to.held + b.held, in_a, in_b}, count);
                    if (symmetric && i != j) {
                        to.sum->add_term({pivots, to.held + b.held, to.held + a.held, in_b, in_a}, count);
                    }
                };
                found.expect({b.held, a.held, (std::min)(a.free, b.free)});
                for (std::size_t first = 0; first < b.rows.size(); first += one.row_words()) {
                    space.visit();
                    dispatch<overlap_kernel>(space.level, &b.rows[first], &a.rows, &holders, one.words,
                                             &found);
                }
                found.take([&](const overlap& common, word count) { add(common, coefficient(count)); });
                if (!with_empty) {
                    add({}, -coefficient(a.copies * b.copies));
                }
            }
            to.sum->make_room(to.held + to.budget);
        }
    }

private:
    static word rows_with(const intervals& side, vertex place) {
        word count = 0;
        for (const intervals::block& block : side.blocks) {
            for (std::size_t first = 1; first < block.rows.size(); first += side.row_words()) {
                const word* const row = &block.rows[first];
                count += place == no_vertex
                             ? 1
                             : (row[place / word_bits] | row[side.words + place / word_bits]) >>
                                       place % word_bits &
                                   1;
            }
        }
        return count;
    }

    std::vector<intervals> sides_;
};

} // namespace boost_ext::detail

#endif
