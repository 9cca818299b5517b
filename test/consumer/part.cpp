// With the macros of Qt, and those of <windows.h> that do most harm. The standard library here does not expect the
// latter, so it comes first, and so does Boost.Graph, which is not under test.

#include <bits/stdc++.h>
#include <boost/graph/adjacency_list.hpp>

#define slots
#define signals public
#define emit
#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))
#include <boost_ext/graph.hpp>
#undef slots
#undef signals
#undef emit
#undef min
#undef max

#if !defined(PART)
#define PART first_part
#endif

// The square of a long cycle, which has arrays large enough for huge pages.
BOOST_SYMBOL_EXPORT bool PART(double height, double weight) {
    constexpr int n = 40000;
    boost::adjacency_list<> g(n);
    std::vector<double> function(n, height);
    for (std::size_t v = 0; v < n; ++v) {
        add_edge(v, (v + 1) % n, g);
        add_edge(v, (v + 2) % n, g);
        function[v] += static_cast<double>(v);
    }
    std::vector<int> indices(n);
    boost_ext::poincare_hopf_indices(g, function.data(), indices.data(), {2});
    return indices[0] == 1 && indices[n - 2] == -1 &&
           boost_ext::clique_valuation<int>(g, std::vector{0.0, weight, weight}, {2}) == 3 * n;
}
