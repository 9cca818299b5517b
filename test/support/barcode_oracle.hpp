#ifndef BOOST_EXT_GRAPH_TEST_SUPPORT_BARCODE_ORACLE_HPP
#define BOOST_EXT_GRAPH_TEST_SUPPORT_BARCODE_ORACLE_HPP

// Barcodes and their cycles by the definitions, where time(x) is the value at which the simplex x arrives.

#include "homology_oracle.hpp"

#include <boost_ext/graph/homology_options.hpp>

#include <boost/test/unit_test.hpp>

namespace support {

// Dimension, birth and death.
template <class Value>
using bars_with = std::multiset<std::tuple<std::size_t, std::optional<Value>, std::optional<Value>>>;

template <class Value>
inline constexpr Value from_the_start = std::numeric_limits<Value>::lowest();

// Returns the time of a sweep in which the pair u < v arrives at weight(u, v), and the vertices at `start`.
template <class Weight, class Value>
auto latest_pair(Weight weight, Value start) {
    return [=](const simplex& x) {
        Value last = start;
        for (std::size_t j = 1; j < x.size(); ++j) {
            for (std::size_t i = 0; i < j; ++i) {
                last = std::max<Value>(last, weight(x[i], x[j]));
            }
        }
        return last;
    };
}

template <class Time, class Value = std::invoke_result_t<Time, simplex>>
bars_with<Value> bars_by_reduction(const graph& g, Time time, const boost_ext::homology_options& options) {
    const listed_complex complex = in_order(g, time);
    bars_with<Value> bars;
    for (const auto& [creator, destroyer] : pairs_by_reduction(complex, options.prime.value_or(2))) {
        const simplex& x = complex.simplices[creator];
        const auto birth = time(x) == from_the_start<Value> ? std::nullopt : std::optional(time(x));
        const auto death = destroyer ? std::optional(time(complex.simplices[*destroyer])) : std::nullopt;
        if ((!birth || birth != death) && x.size() - 1 <= options.max_dimension.value_or(x.size())) {
            bars.emplace(x.size() - 1, birth, death);
        }
    }
    return bars;
}

// Each has no boundary, is there at its birth, and until its death adds to the rank of the boundaries, and of the
// cycles that die with it. From then on it is a boundary.
template <class Time, class Code>
void check_cycles(const graph& g, Time time, const Code& code, std::size_t dimension,
                  const boost_ext::homology_options& options) {
    const integer prime = options.prime.value_or(2);
    const listed_complex complex = in_order(g, time);
    BOOST_REQUIRE(code.cycles.size() == code.bars.size());
    using value = decltype(time(simplex()));
    constexpr value never = std::numeric_limits<value>::max();
    std::map<value, std::vector<column>> by_death;
    for (std::size_t i = 0; i < code.bars.size(); ++i) {
        BOOST_CHECK(code.cycles[i].empty() == (code.bars[i].dimension != dimension));
        column cycle;
        column boundary;
        for (const auto& term : code.cycles[i]) {
            BOOST_REQUIRE(complex.place.count(term.simplex) == 1 && term.simplex.size() == dimension + 1);
            BOOST_CHECK(term.coefficient > 0 && term.coefficient < prime);
            BOOST_CHECK(time(term.simplex) <= code.bars[i].birth.value_or(from_the_start<value>));
            BOOST_CHECK(cycle.emplace(complex.place.at(term.simplex), term.coefficient).second);
            add_multiple(boundary, term.coefficient, complex.boundary(term.simplex), prime);
        }
        BOOST_CHECK(boundary.empty());
        if (!cycle.empty()) {
            by_death[code.bars[i].death.value_or(never)].push_back(cycle);
        }
    }
    column_reduction boundaries(prime);
    auto next = complex.simplices.begin();
    const auto add_while = [&](auto is_due) {
        for (; next != complex.simplices.end() && is_due(time(*next)); ++next) {
            boundaries.add(next->size() == dimension + 2 ? complex.boundary(*next) : column());
        }
    };
    for (const auto& entry : by_death) {
        add_while([&](value at) { return at < entry.first; });
        column_reduction before = boundaries;
        add_while([&](value at) { return at <= entry.first; });
        for (const column& cycle : entry.second) {
            BOOST_CHECK(before.add(cycle));
            BOOST_CHECK(entry.first == never || !boundaries.add(cycle));
        }
    }
}

} // namespace support

#endif
