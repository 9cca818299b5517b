#ifndef BOOST_EXT_GRAPH_DETAIL_PAIRS_MATRIX_ALGEBRA_HPP
#define BOOST_EXT_GRAPH_DETAIL_PAIRS_MATRIX_ALGEBRA_HPP

// This algebra for the star search keeps both t and s as variables, which gives the f-matrix.

#include <boost_ext/graph/detail/counting/clique_search.hpp>
#include <boost_ext/graph/detail/counting/f_algebra.hpp>
#include <boost_ext/graph/detail/pairs/star_sets.hpp>
#include <boost_ext/graph/detail/pairs/trinomial_sum.hpp>

namespace boost_ext::detail {

// Each held vertex is a factor -ts, and each cone in P is a factor 1 + t + s.
struct matrix_algebra : value_algebra<matrix_algebra, trinomial_sum, bivariate> {
    using side_algebra = f_algebra;

    // A product of bivariates is slow, so it repays factoring only where P is large. With a much higher bound, the
    // search would branch through every combination of cliques from the factors.
    static constexpr std::size_t least_shared_to_split = 8;
    static constexpr bool vanishes(std::size_t /*side*/) { return false; }

    static bool counts_pairs() { return true; }
    static std::int64_t x() { return -1; } // This is the sign of the factor x = -ts.

    static void add(const frame& at, const bivariate& value) {
        for (std::size_t i = 0; i < value.size() && i <= at.cap; ++i) {
            add_row(at, i, sign(at), value[i]);
        }
    }

    // Adds the product a(t) b(s).
    template <class Polynomial>
    static void add_outer(const frame& at, const Polynomial& a, const Polynomial& b) {
        for (std::size_t i = 0; i < a.size() && i <= at.cap; ++i) {
            add_row(at, i, multiply(coefficient(a[i]), sign(at)), b);
        }
    }

    template <class Graph, class Set>
    static void leaf(workspace& space, const frame& at, const star_graphs<Graph>& graphs,
                     const std::array<Set, 2>& links) {
        const auto f = [&](std::size_t s) {
            if constexpr (std::is_same_v<Graph, word_graph>) {
                return count_cliques(space, graphs[s], links[s], at.cap);
            } else {
                return set_value<f_algebra>(space, graphs[s], links[s], at.cap);
            }
        };
        const auto first = f(0);
        if (graphs.sides == 1) {
            add_outer(at, first, first);
        } else {
            add_outer(at, first, f(1));
        }
    }

    static constexpr scan_result scans_for = scan_result::in_t_and_s;

    static bivariate finish(const trinomial_sum& sum, std::size_t cap) { return sum.value(cap); }

private:
    static std::int64_t sign(const frame& at) { return at.held % 2 == 0 ? 1 : -1; }

    template <class Polynomial>
    static void add_row(const frame& at, std::size_t i, const exact_integer& factor, const Polynomial& row) {
        bivariate& sum = (*at.sum)[at.cones];
        grow(sum, at.held + i + 1);
        add_multiple(sum[at.held + i], factor, row, at.held, at.held + at.cap);
    }
};

} // namespace boost_ext::detail

#endif
