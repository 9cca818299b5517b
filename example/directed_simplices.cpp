#include <boost_ext/graph/directed_simplices.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

int main() {
    const std::vector<std::pair<int, int>> arcs{{0, 1}, {1, 0}, {0, 2}, {1, 2}, {2, 3}, {3, 0}};
    const boost::adjacency_list<> g(arcs.begin(), arcs.end(),
                                    4); // 012 and 102 are simplices, and 023 is a cycle

    std::cout << "f = " << boost_ext::directed_f_function(g) << '\n';
    std::cout << "chi = " << boost_ext::directed_euler_characteristic(g) << '\n';

    std::vector<boost_ext::polynomial<int>> counts(4);
    boost_ext::directed_source_counts(g, counts.data());
    std::cout << "vertex 0 starts " << counts[0] << '\n';
}
