#ifndef BOOST_EXT_GRAPH_DETAIL_COUNTING_SCAN_LAYOUT_HPP
#define BOOST_EXT_GRAPH_DETAIL_COUNTING_SCAN_LAYOUT_HPP

// Measures the polynomials of a scan, and lays out its tables in one block of memory.

#include <boost_ext/graph/detail/counting/scan.hpp>
#include <boost_ext/graph/detail/number/residues.hpp>

namespace boost_ext::detail {

// What an algebra needs of a scan. The candidates of the first side count in t. Those of the second count in s for
// `in_t_and_s`, and otherwise as -1, in which case a cap must cut off nothing.
enum class scan_result { at_minus_one, in_t, in_t_and_s, for_vertices };

// How the values of a step lie in its table. Each has a row for each power of s, and a block of zeros precedes them all.
struct table_shape {
    std::size_t terms = 1;
    std::size_t rows = 1;
    std::uint64_t offset = 0; // of the table, in the block of all

    std::size_t length() const { return prime_field::padded(terms); }
    template <class Count>
    auto size(Count states) const {
        return prime_field::lanes + states * rows * length();
    }
    template <class Residue>
    Residue* row(Residue* table, std::size_t state, std::size_t power = 0) const {
        return table + prime_field::lanes + (state * rows + power) * length();
    }
};

class scan_layout {
public:
    BOOST_EXT_GRAPH_DETAIL_COLD scan_layout(const scan& steps, std::size_t first_side, scan_result wanted,
                                            std::size_t cap, monitor& progress)
        : has_s(wanted == scan_result::in_t_and_s), for_vertices(wanted == scan_result::for_vertices),
          shapes(steps.size()), first_side_(first_side) {
        measure(steps, cap, progress);
        place_tables(steps);
        result_rows = shapes.back().rows + (for_vertices ? first_side : 0);
    }

    bool is_of_second_side(const scan_step& step) const { return step.candidate >= first_side_; }

    // Returns the memory for the tables of one prime and the results of all. A byte of a residue holds 7 bits.
    double bytes() const {
        const double results = static_cast<double>(result_rows) *
                               static_cast<double>(shapes.back().length()) * static_cast<double>(bits) / 7;
        return sizeof(residue) * static_cast<double>(size) * (for_vertices ? 2 : 1) + results;
    }

    bool has_s;
    bool for_vertices;
    std::vector<table_shape> shapes;
    std::vector<vertex>
        order; // the steps other than step 0, in the order in which their tables are to be filled
    std::uint64_t size = 0; // of the block, in residues
    std::size_t bits = 0;   // a bound on those of a coefficient
    std::size_t result_rows;

private:
    // Finds the degrees of each step, and the bits. Both follow from state 0, which has the most choices.
    void measure(const scan& steps, std::size_t cap, monitor& progress) {
        struct bounds {
            double choices; // as a fraction of those of state 0
            std::array<vertex, 2> most_taken;
        };
        using table = large_vector<bounds>;
        double all_bits = 0;
        last_table(steps, table{{1, {}}}, [&](std::size_t i, const table& first, const table& second) {
            const scan_step& step = steps[i];
            progress.tick(step.next.size());
            const std::array<vertex, 2> own{is_of_second_side(step) ? 0U : step.copies,
                                            is_of_second_side(step) ? 1U : 0U};
            table found;
            found.reserve(step.next.size());
            for (const auto& [a, b] : step.next) {
                bounds& both = found.emplace_back(first[a]);
                if (b != no_vertex) {
                    both.choices = step.is_choice() ? both.choices + second[b].choices
                                                    : both.choices * second[b].choices;
                    for (std::size_t side = 0; side < 2; ++side) {
                        const vertex other = second[b].most_taken[side];
                        both.most_taken[side] = step.is_choice()
                                                    ? (std::max)(both.most_taken[side], other + own[side])
                                                    : both.most_taken[side] + other;
                    }
                }
            }
            const bounds top = found[0];
            all_bits += std::log2(top.choices) + (step.copies - 1);
            std::for_each(found.begin(), found.end(), [&](bounds& each) { each.choices /= top.choices; });
            shapes[i] = {std::min<std::size_t>(top.most_taken[0], cap) + 1,
                         has_s ? std::min<std::size_t>(top.most_taken[1], cap) + 1 : 1};
            return found;
        });
        const double under_cap =
            static_cast<double>(cap) * (has_s ? 2 : 1) * std::log2(steps.back().size + 1.0);
        bits = static_cast<std::size_t>((std::min)(all_bits, under_cap)) + 2;
    }

    // Fresh memory costs more than the additions that fill it, so the tables use one block again and again. It has a stack
    // at each end, and a table goes on the other stack than those below it, which are then taken off. The results for
    // vertices need all tables at once.
    void place_tables(const scan& steps) {
        std::vector<unsigned char> ends(steps.size());
        for (std::vector<vertex> waiting{static_cast<vertex>(steps.size() - 1)}; !waiting.empty();) {
            const vertex i = order.emplace_back(waiting.back());
            waiting.pop_back();
            for (const vertex below : steps_below(steps[i])) {
                ends[below] = ends[i] == 0 ? 1 : 0;
                waiting.push_back(below);
            }
        }
        std::reverse(order.begin(), order.end());
        const auto size_of = [&](vertex i) { return shapes[i].size(std::uint64_t{steps[i].next.size()}); };
        std::array<std::uint64_t, 2> heights{shapes[0].size(std::size_t{1}), 0};
        for (const vertex i : order) {
            shapes[i].offset = std::exchange(heights[ends[i]], heights[ends[i]] + size_of(i));
            size = (std::max)(size, heights[0] + heights[1]);
            for (const vertex below : steps_below(steps[i])) {
                heights[ends[below]] -= for_vertices ? 0 : size_of(below);
            }
        }
        for (const vertex i : order) {
            shapes[i].offset = ends[i] == 0 ? shapes[i].offset : size - shapes[i].offset - size_of(i);
        }
    }

    // Returns the distinct steps below one, other than step 0.
    static vertex_span steps_below(const scan_step& step) {
        return {step.below.data(), step.below.data() + (step.below[0] == 0 ? 0 : step.is_choice() ? 1 : 2)};
    }

    std::size_t first_side_;
};

} // namespace boost_ext::detail

#endif
