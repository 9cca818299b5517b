#include <boost_ext/graph/green_function.hpp>
#include <boost_ext/graph/green_matrix.hpp>
#include <boost_ext/graph/matrix.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

int main() {
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    const std::vector<std::pair<int, int>> edges{{0, 1}, {1, 2}};
    const graph g(edges.begin(), edges.end(), 3); // a path, with five simplices

    std::cout << boost_ext::green_function(g, {1}, {1}) << '\n';
    std::cout << boost_ext::green_polynomial(g, {1}, {1}) << '\n';
    for (const int value : boost_ext::green_functions<int>(g, {{{0}, {0, 1}}, {{0}, {2}}})) {
        std::cout << value << '\n';
    }

    boost_ext::matrix<int> green(5, 5);
    int energy = 0;
    boost_ext::green_matrix<int>(g, [&](std::size_t i, std::size_t j, int value) {
        green(i, j) = value;
        energy += value;
    });
    std::cout << green << "\nenergy " << energy << '\n';
}
