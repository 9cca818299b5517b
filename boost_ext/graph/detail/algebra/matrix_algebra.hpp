#ifndef BOOST_EXT_GRAPH_DETAIL_ALGEBRA_MATRIX_ALGEBRA_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALGEBRA_MATRIX_ALGEBRA_HPP

// The star recursion with both variables kept.

#include <boost_ext/graph/detail/algebra/f_algebra.hpp>
#include <boost_ext/graph/detail/search/star_search.hpp>

namespace boost_ext::detail {

// Table p of the sum is still to be multiplied by (1 + t + s)^p. Each held vertex is a factor -ts.
struct matrix_algebra : value_algebra<matrix_algebra, std::vector<table>, table> {
    using side_algebra = f_algebra;
    static constexpr std::size_t least_shared_to_split = 8;
    static constexpr bool vanishes(std::size_t /*side*/) { return false; }

    static bool counts_pairs() { return true; }
    static std::int64_t x() { return -1; } // the sign alone

    static void add(const frame& at, const table& value) {
        for (std::size_t i = 0; i < value.size() && i <= at.budget; ++i) {
            add_row(at, i, sign(at), value[i]);
        }
    }

    // Adds a(t) b(s).
    template <class Polynomial>
    static void add_outer(const frame& at, const Polynomial& a, const Polynomial& b) {
        for (std::size_t i = 0; i < a.size() && i <= at.budget; ++i) {
            add_row(at, i, multiply(coefficient(a[i]), sign(at)), b);
        }
    }

    template <class Next>
    void shared_cones(const frame& at, vertex_span labels, Next next) const {
        cones(at, labels, next);
    }

    template <class Graph, class Set>
    static void leaf(workspace& space, const frame& at, const star_graphs<Graph>& graphs,
                     const std::array<Set, 2>& links) {
        const auto f = [&](std::size_t s) {
            if constexpr (std::is_same_v<Graph, word_graph>) {
                return count_cliques(space, graphs[s], links[s], at.budget);
            } else {
                return set_value<f_algebra>(space, graphs[s], links[s], at.budget);
            }
        };
        const auto first = f(0);
        if (graphs.sides == 1) {
            add_outer(at, first, first);
        } else {
            add_outer(at, first, f(1));
        }
    }

    static constexpr std::array<bool, 2> scan_variables{true, true};
    static void add_scan(const frame& at, const packed_scan& scanned) { add(at, scanned.value()); }

    static table finish(const std::vector<table>& sum, std::size_t cap) {
        table value;
        std::size_t owed = 0;
        for (auto term = sum.rbegin(); term != sum.rend(); ++term, ++owed) {
            BOOST_ASSERT(term->size() <= cap + 1);
            if (!term->empty()) {
                multiply_by_power(value, std::exchange(owed, 0), cap);
                detail::add(value, *term);
            }
        }
        multiply_by_power(value, owed == 0 ? 0 : owed - 1, cap);
        return value;
    }

private:
    static std::int64_t sign(const frame& at) { return at.held % 2 == 0 ? 1 : -1; }

    template <class Polynomial>
    static void add_row(const frame& at, std::size_t i, const exact_integer& factor, const Polynomial& row) {
        grow(*at.sum, at.pivots + 1);
        table& sum = (*at.sum)[at.pivots];
        grow(sum, at.held + i + 1);
        add_multiple(sum[at.held + i], factor, row, at.held, at.held + at.budget);
    }

    // (1 + t + s)^n is the sum of C(n, i) t^i (1 + s)^(n - i).
    static table trinomial(std::size_t n, std::size_t cap) {
        table binomials(n + 1, series(1, 1));
        for (std::size_t k = 1; k <= n; ++k) {
            binomials[k] = binomials[k - 1];
            multiply_by_one_plus_t(binomials[k], cap);
        }
        table power(binomials[n].size());
        for (std::size_t i = 0; i < power.size(); ++i) {
            add_multiple(power[i], binomials[n][i], binomials[n - i], 0);
        }
        return power;
    }

    // value *= (1 + t + s)^n: at once if the value has few terms, and else by additions alone.
    static void multiply_by_power(table& value, std::size_t n, std::size_t cap) {
        if (value.empty()) {
            return;
        }
        if (8 * value.size() * value.size() < n) {
            value = multiply(trinomial(n, cap), value, cap);
            return;
        }
        for (; n != 0; --n) {
            grow(value, (std::min)(value.size(), cap) + 1);
            for (std::size_t i = value.size(); i-- > 0;) {
                multiply_by_one_plus_t(value[i], cap);
                if (i != 0) {
                    detail::add(value[i], value[i - 1]);
                }
            }
        }
    }
};

} // namespace boost_ext::detail

#endif
