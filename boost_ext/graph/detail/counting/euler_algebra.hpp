#ifndef BOOST_EXT_GRAPH_DETAIL_COUNTING_EULER_ALGEBRA_HPP
#define BOOST_EXT_GRAPH_DETAIL_COUNTING_EULER_ALGEBRA_HPP

// This algebra sums (-1)^|x| over the cliques x. The sum is f(-1), which is 1 less the Euler characteristic.

#include <boost_ext/graph/detail/counting/subset_table.hpp>
#include <boost_ext/graph/detail/counting/value_algebra.hpp>
#include <boost_ext/graph/detail/subgraph/bit_graph.hpp>
#include <boost_ext/graph/detail/subgraph/complement.hpp>

namespace boost_ext::detail {

// This kernel returns f(-1) of a set of up to 64 vertices. The recursion is that of the f-function, with two
// shortcuts. A set with a cone has the value zero. A vertex v is dominated if a neighbour is adjacent to all its
// other neighbours; the link of v then has a cone, so v can be deleted.
struct euler_kernel {
    using result = word;

    // Only vertices that miss at most this many others are tried as dominators. A higher bound spends more time at
    // every node on vertices that seldom dominate, and a lower one branches on vertices that could be deleted.
    static constexpr std::size_t dominator_misses = 2;

    // The result is in two's complement. It fits: |f(-1)| is at most the total Betti number, below 2^26.
    template <class Isa>
    BOOST_FORCEINLINE static word apply(kernel_space* space, const word* rows, word set) {
        word sum = 0;
        std::size_t table_below = word_bits + 1;
        for (;;) {
            ++space->routes.nodes;
            if (set == 0) {
                return sum + 1;
            }
            word_degrees degrees;
            Isa::find_degrees(rows, set, degrees);
            if (degrees.cones != 0) {
                return sum;
            }
            if (degrees.arcs <= 4) { // Two edges make no triangle.
                return sum + 1 - degrees.size + degrees.arcs / 2;
            }

            const std::size_t bound =
                degrees.size > dominator_misses + 1 ? degrees.size - 1 - dominator_misses : 1;
            const word kept =
                without_dominated(rows, word_set{{set}}, {{Isa::at_least(degrees, bound)}}).words[0];
            if (kept != set && space->routes.take(route::domination)) {
                set = kept;
                continue;
            }

            const table_plan::choice choice = space->plan->choose(degrees.size, degrees.arcs);
            if (choice.table_bits != 0 && degrees.size < table_below &&
                space->routes.take(route::subset_table)) {
                word value = 0;
                if (subset_table<Isa, -1>(*space, rows, set, degrees, choice).add(set, word_bits, &value)) {
                    return sum + value;
                }
                table_below = table_plan::retry_below(degrees.size);
            }

            const word part = complement_component(rows, set, degrees.lowest);
            if (part != set && space->routes.take(route::joins)) {
                const word factor = Isa::template invoke<euler_kernel>(space, rows, set ^ part);
                return factor == 0 ? sum
                                   : sum + factor * Isa::template invoke<euler_kernel>(space, rows, part);
            }

            const vertex v = branch_vertex(space->routes, rows, word_set{{set}}, degrees);
            set ^= bit(v);
            sum -= Isa::template invoke<euler_kernel>(space, rows, set & rows[v]);
        }
    }
};

// Returns f(-1) of a set of one word.
inline std::int64_t f_at_minus_one(workspace& space, const word_graph& graph, word_set set) {
    return static_cast<std::int64_t>(dispatch<euler_kernel>(
        space.instructions, &space.scratch<kernel_space>(), graph.rows.data(), set.words[0]));
}

// The inherited hold() is right for any number r of twins, because their factor (1 + t)^r - 1 is -1 at t = -1.
struct euler_algebra : value_algebra<euler_algebra, exact_integer, exact_integer> {
    static constexpr bool cones_vanish = true;

    static void add(const frame& at, const exact_integer& value) {
        at.sum->add_product(value, at.held % 2 == 0 ? 1 : -1);
    }

    static void add_one(const frame& at) { add(at, 1); }

    template <class Labels>
    static void add_vertices(const frame& at, std::size_t count, Labels /*labels*/) {
        add(at, -static_cast<std::int64_t>(count));
    }

    template <class Next>
    static void with_cones(const frame& at, vertex_span labels, Next next) {
        if (labels.empty()) {
            next(at);
        }
    }

    static bool add_by_kernel(workspace& space, const frame& at, const word_graph& graph, word_set set) {
        add(at, f_at_minus_one(space, graph, set));
        return true;
    }

    static constexpr scan_result scans_for = scan_result::at_minus_one;

    static exact_integer finish(const exact_integer& sum, std::size_t /*cap*/) { return sum; }
};

} // namespace boost_ext::detail

#endif
