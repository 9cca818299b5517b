#include <boost_ext/graph/centre_manifold.hpp>
#include <boost_ext/graph/symmetric_indices.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

int main() {
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    const std::vector<std::pair<int, int>> edges{{0, 1}, {1, 2}, {2, 3}, {3, 0},
                                                 {4, 0}, {4, 1}, {4, 2}, {4, 3}};
    const graph g(edges.begin(), edges.end(), 5); // a wheel with hub 4
    const std::vector<int> saddle{1, -1, 1, -1, 0};

    graph manifold;
    boost::vector_property_map<std::vector<std::size_t>> simplex;
    boost_ext::centre_manifold(g, saddle.data(), 4, manifold, simplex);
    std::cout << num_vertices(manifold) << " points, the first on the edge " << simplex[0][0] << '-'
              << simplex[0][1] << '\n';

    std::vector<double> symmetric(5);
    boost_ext::symmetric_indices(g, saddle.data(), symmetric.data());
    std::cout << "symmetric index " << symmetric[4] << '\n';
}
