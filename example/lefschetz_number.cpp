#include <boost_ext/graph/lefschetz_number.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

int main() {
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    const std::vector<std::pair<int, int>> edges{{0, 1}, {1, 2}, {2, 3}, {3, 0}};
    const graph g(edges.begin(), edges.end(), 4); // a circle

    const std::size_t rotation[] = {1, 2, 3, 0};
    const std::size_t reflection[] = {1, 0, 3, 2}; // fixes two edges, and no vertex
    std::cout << boost_ext::lefschetz_number(g, rotation) << '\n';
    std::cout << boost_ext::lefschetz_number(g, reflection) << '\n';
}
