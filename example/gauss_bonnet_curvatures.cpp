#include <boost_ext/graph/gauss_bonnet_curvatures.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

int main() {
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    const std::vector<std::pair<int, int>> edges{{0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}, {3, 4}};
    const graph g(edges.begin(), edges.end(), 5); // two triangles and a tail
    using boost::multiprecision::cpp_rational;

    std::vector<boost_ext::polynomial<cpp_rational>> polynomials(5);
    std::vector<cpp_rational> curvatures(5);
    boost_ext::gauss_bonnet_curvatures(g, polynomials.data());
    boost_ext::gauss_bonnet_curvatures(g, curvatures.data());
    for (std::size_t v = 0; v < 5; ++v) {
        std::cout << v << ": " << polynomials[v] << " and " << curvatures[v] << '\n';
    }
}
