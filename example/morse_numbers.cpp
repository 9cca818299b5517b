#include <boost_ext/graph/morse_numbers.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

int main() {
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    const std::vector<std::pair<int, int>> edges{{0, 1}, {1, 2}, {2, 3}, {3, 0},
                                                 {4, 0}, {4, 1}, {4, 2}, {4, 3}};
    const graph g(edges.begin(), edges.end(), 5); // a wheel with hub 4

    std::vector<boost_ext::polynomial<int>> numbers(5);
    boost_ext::morse_numbers(g, get(boost::vertex_index, g), numbers.data());
    for (std::size_t v = 0; v < 5; ++v) {
        std::cout << v << ": " << numbers[v] << '\n';
    }
}
