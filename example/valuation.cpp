#include <boost_ext/graph/valuation.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

int main() {
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    const std::vector<std::pair<int, int>> edges{{0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}, {3, 4}};
    const graph g(edges.begin(), edges.end(), 5); // two triangles and a tail
    const std::vector<int> weights{0, 2, -3};     // 2 edges - 3 triangles

    std::vector<int> indices(5);
    boost_ext::valuation_indices(g, weights, get(boost::vertex_index, g), indices.data());
    for (const int index : indices) {
        std::cout << index << ' ';
    }
    std::cout << "sum to " << boost_ext::clique_valuation(g, weights) << '\n';
}
