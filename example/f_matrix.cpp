#include <boost_ext/graph/f_matrix.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

int main() {
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    const std::vector<std::pair<int, int>> edges{{0, 1}, {1, 2}, {2, 0}};
    const graph g(edges.begin(), edges.end(), 3); // a triangle

    std::cout << boost_ext::f_matrix(g) << '\n';
    std::cout << "f(-1, -1) = " << boost_ext::f_intersection_function(g, g)(-1, -1) << '\n';
}
