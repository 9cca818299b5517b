// With min and max defined as <windows.h> defines them. The standard library here does not expect that, so it
// comes first, and so does Boost.Graph, which is not under test.

#include <bits/stdc++.h>
#include <boost/graph/adjacency_list.hpp>

#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))
#include <boost_ext/graph.hpp>
#undef min
#undef max

int euler_of_two_points() {
    return boost_ext::euler_characteristic<int>(boost::adjacency_list<>(2));
}
