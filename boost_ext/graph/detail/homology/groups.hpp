#ifndef BOOST_EXT_GRAPH_DETAIL_HOMOLOGY_GROUPS_HPP
#define BOOST_EXT_GRAPH_DETAIL_HOMOLOGY_GROUPS_HPP

// Finitely generated abelian groups, and Kuenneth's formula for a join.

#include <boost_ext/graph/detail/homology/request.hpp>

#include <map>
#include <vector>

namespace boost_ext::detail {

struct abelian_group {
    cpp_int rank;
    std::map<cpp_int, cpp_int> cyclic; // how many summands have each finite order

    bool is_zero() const { return rank == 0 && cyclic.empty(); }

    void add_cyclic(const cpp_int& order, const cpp_int& count) {
        if (order != 1 && count != 0) {
            cyclic[order] += count;
        }
    }

    void add(const abelian_group& other, const cpp_int& copies = 1) {
        rank += other.rank * copies;
        for (const auto& [order, count] : other.cyclic) {
            add_cyclic(order, count * copies);
        }
    }

    // The orders of the torsion, ascending and each dividing the next.
    std::vector<cpp_int> invariant_factors(const homology_limits& limits) const {
        std::vector<cpp_int> factors; // descending
        for (const auto& [order, count] : cyclic) {
            limits.check_count(count + factors.size(), "the cyclic summands");
            // For each prime, this merges `count` equal exponents into a descending list.
            const auto shift = count.convert_to<std::size_t>();
            factors.resize(factors.size() + shift, 1);
            for (std::size_t i = factors.size(); i-- > 0;) {
                factors[i] = lcm(factors[i], i < shift ? order : cpp_int(gcd(factors[i - shift], order)));
            }
            factors.erase(std::find(factors.begin(), factors.end(), 1), factors.end());
        }
        return {factors.rbegin(), factors.rend()};
    }
};

// Entry k is the reduced group of dimension k - 1, whose simplices have k vertices. Only the graph without
// vertices has one at entry 0.
using reduced_groups = std::vector<abelian_group>;

// Up to entry `largest`. Tensor products add the numbers of vertices, and torsion products go one higher.
inline reduced_groups join_groups(const reduced_groups& a, const reduced_groups& b, std::size_t largest) {
    reduced_groups joined(a.size() + b.size());
    for (std::size_t i = 0; i < a.size(); ++i) {
        for (std::size_t j = 0; j < b.size() && !a[i].is_zero(); ++j) {
            joined[i + j].add(b[j], a[i].rank);
            for (const auto& [order, count] : a[i].cyclic) {
                joined[i + j].add_cyclic(order, count * b[j].rank);
                for (const auto& [other_order, other_count] : b[j].cyclic) {
                    joined[i + j].add_cyclic(gcd(order, other_order), count * other_count);
                    joined[i + j + 1].add_cyclic(gcd(order, other_order), count * other_count);
                }
            }
        }
    }
    while (!joined.empty() && (joined.size() > largest + 1 || joined.back().is_zero())) {
        joined.pop_back();
    }
    return joined;
}

} // namespace boost_ext::detail

#endif
