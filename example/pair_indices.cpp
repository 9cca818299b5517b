#include <boost_ext/graph/pair_indices.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>
#include <map>

int main() {
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    const std::vector<std::pair<int, int>> edges{{0, 1}};
    const graph g(edges.begin(), edges.end(), 2); // an edge
    const auto height = get(boost::vertex_index, g);

    std::map<std::pair<std::size_t, std::size_t>, int> indices;
    boost_ext::wu_pair_indices<int>(g, g, height, height, [&](std::size_t v, std::size_t u, int index) {
        indices[{v, u}] = index;
    });
    for (const auto& [pair, index] : indices) {
        std::cout << "i(" << pair.first << ", " << pair.second << ") = " << index << '\n';
    }
}
