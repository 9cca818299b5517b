#include <boost_ext/graph/wu_curvatures.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

int main() {
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    const std::vector<std::pair<int, int>> edges{{0, 1}, {0, 2}, {0, 3}, {0, 4}};
    const graph g(edges.begin(), edges.end(), 5); // a star

    std::vector<boost::multiprecision::cpp_rational> curvatures(5);
    boost_ext::wu_curvatures(g, curvatures.data());
    std::cout << "hub " << curvatures[0] << ", each leaf " << curvatures[1] << '\n';
}
