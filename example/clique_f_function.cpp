#include <boost_ext/graph/clique_f_function.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

int main() {
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    const std::vector<std::pair<int, int>> edges{{0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}, {3, 4}};
    const graph g(edges.begin(), edges.end(), 5); // two triangles and a tail

    const auto f = boost_ext::clique_f_function(g);
    std::cout << "f = " << f << ", with " << f(1) - 1 << " cliques in all\n";
    std::cout << boost_ext::clique_f_vector<int>(g)[2] << " triangles\n";
}
