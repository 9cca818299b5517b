#ifndef BOOST_EXT_GRAPH_DETAIL_SEARCH_BRANCHING_HPP
#define BOOST_EXT_GRAPH_DETAIL_SEARCH_BRANCHING_HPP

// Which vertices the search on a bit matrix branches on.

#include <boost_ext/graph/detail/subgraph/bit_graph.hpp>

namespace boost_ext::detail {

// A vertex that misses many others is unlikely to dominate one.
template <class Set, class Degrees>
Set likely_dominators(const Set& set, const Degrees& degrees) {
    constexpr std::size_t most_missed = 8;
    Set likely = set;
    set.for_each([&](vertex v) {
        if (degrees.of[v] + most_missed + 1 < degrees.size) {
            likely.erase(v);
        }
    });
    return likely;
}

// The members of a set by ascending degree, and then by number.
template <class Set, class Degrees>
std::vector<vertex> by_degree(const Set& set, const Degrees& degrees) {
    std::vector<word> keys;
    set.for_each([&](vertex v) { keys.push_back(word{degrees.of[v]} << 32 | v); });
    std::sort(keys.begin(), keys.end());
    std::vector<vertex> order(keys.size());
    std::transform(keys.begin(), keys.end(), order.begin(),
                   [](word key) { return static_cast<vertex>(key); });
    return order;
}

template <class Branch>
void for_each_branch(const word_graph& graph, word_set set, const word_degrees& degrees, Branch branch) {
    branch(branch_vertex(graph.rows.data(), set, degrees));
}

// Calls branch(v) for the vertices to delete before the set is worth another look.
template <class Branch>
void for_each_branch(const wide_graph& graph, const wide_set& set, const wide_graph::degrees& degrees,
                     Branch branch) {
    // A join has a vertex adjacent to half of the others, so none can appear until the set is this small.
    const std::size_t smallest = std::max(2 * degrees.highest_degree, word_bits);
    if (degrees.size > smallest + 1) {
        const std::vector<vertex> order = by_degree(set, degrees);
        std::for_each(order.begin(), order.end() - static_cast<std::ptrdiff_t>(smallest), branch);
    } else {
        branch(branch_vertex(graph.rows.data(), set, degrees));
    }
}

} // namespace boost_ext::detail

#endif
