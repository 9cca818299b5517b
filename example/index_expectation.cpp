#include <boost_ext/graph/index_expectation.hpp>
#include <boost_ext/graph/random_vertex_functions.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

int main() {
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    const std::vector<std::pair<int, int>> edges{{0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}, {3, 4}};
    const graph g(edges.begin(), edges.end(), 5); // two triangles and a tail

    std::vector<double> mean(5);
    boost_ext::index_expectation(g, boost_ext::random_vertex_functions(g, 1000, 42), mean.data());
    std::cout << "uniform values: " << mean[0] << '\n'; // the curvature is 1/3
    boost_ext::index_expectation(g, boost_ext::random_colourings(g, 1000, 42), mean.data());
    std::cout << "colourings: " << mean[0] << '\n';
}
