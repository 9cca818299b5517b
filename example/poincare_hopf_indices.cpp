#include <boost_ext/graph/poincare_hopf_indices.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

int main() {
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    const std::vector<std::pair<int, int>> edges{{0, 1}, {1, 2}, {2, 3}, {3, 0}};
    const graph g(edges.begin(), edges.end(), 4); // a circle
    const std::vector<double> height{0.0, 1.0, 2.5, 1.0};

    std::vector<boost_ext::polynomial<int>> polynomials(4);
    std::vector<int> indices(4);
    boost_ext::poincare_hopf_indices(g, height.data(), polynomials.data());
    boost_ext::poincare_hopf_indices(g, height.data(), indices.data());
    for (std::size_t v = 0; v < 4; ++v) {
        std::cout << v << ": " << polynomials[v] << " and " << indices[v] << '\n';
    }
}
