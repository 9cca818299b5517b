#ifndef BOOST_EXT_GRAPH_DETAIL_PAIRS_WU_ALGEBRA_HPP
#define BOOST_EXT_GRAPH_DETAIL_PAIRS_WU_ALGEBRA_HPP

// This algebra for the star search sets t = s = -1, which gives the Wu characteristic. It also gives the
// characteristic of any order k, which sums over the k-tuples of cliques that have a vertex in common. The term of a
// clique z is then x^|z| times the k-th power of f(-1) of its link, where x = (-1)^(k + 1).

#include <boost_ext/graph/detail/counting/clique_search.hpp>
#include <boost_ext/graph/detail/counting/euler_algebra.hpp>
#include <boost_ext/graph/detail/pairs/star_sets.hpp>

namespace boost_ext::detail {

// Returns f(-1) of a set, in any form of graph.
template <class Graph, class Set>
exact_integer link_at_minus_one(workspace& space, const Graph& graph, const Set& set) {
    if constexpr (std::is_same_v<Graph, word_graph>) {
        return f_at_minus_one(space, graph, set);
    } else {
        return set_value<euler_algebra>(space, graph, set, no_cap);
    }
}

struct wu_algebra : value_algebra<wu_algebra, exact_integer, exact_integer> {
    using side_algebra = euler_algebra;

    // A product of two integers costs almost nothing, so factoring pays as soon as P can be split at all.
    static constexpr std::size_t least_shared_to_split = 2;
    static constexpr bool vanishes(std::size_t /*side*/) { return true; }

    unsigned order = 2; // It must be 2 if there are two sides.

    bool counts_pairs() const { return order == 2; }
    std::int64_t x() const { return order % 2 == 0 ? -1 : 1; }

    // A cone in P is a factor x, like a held vertex: a z that lacks the cone has it in its link, and so adds zero.
    void add(const frame& at, const exact_integer& value) const {
        at.sum->add_product(value, (at.held + at.cones) % 2 == 0 ? 1 : x());
    }

    void add_outer(const frame& at, const exact_integer& a, const exact_integer& b) const {
        add(at, multiply(a, b));
    }

    template <class Graph, class Set>
    void leaf(workspace& space, const frame& at, const star_graphs<Graph>& graphs,
              const std::array<Set, 2>& links) const {
        const exact_integer first = link_at_minus_one(space, graphs[0], links[0]);
        if (first.is_zero()) {
            return;
        }
        if (graphs.sides == 2) {
            add_outer(at, first, link_at_minus_one(space, graphs[1], links[1]));
        } else {
            add(at, power(first));
        }
    }

    static constexpr scan_result scans_for = scan_result::at_minus_one;

    static exact_integer finish(const exact_integer& sum, std::size_t /*cap*/) { return sum; }

    exact_integer power(const exact_integer& base) const {
        return order == 2 ? multiply(base, base) : exact_integer(cpp_int(pow(base.value(), order)));
    }
};

} // namespace boost_ext::detail

#endif
