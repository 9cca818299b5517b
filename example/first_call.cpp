#include <boost_ext/graph.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

int main() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g;
    for (std::size_t v = 0; v < 100; ++v) {
        for (std::size_t u = 0; u < v; ++u) {
            add_edge(u, v, g);
        }
    }
    const auto f = boost_ext::clique_f_function(g); // a polynomial of cpp_int
    std::cout << f[3] << " triangles, " << f[50] << " cliques of 50 vertices\n";
    std::cout << "Euler " << boost_ext::euler_characteristic(g) << ", Wu " << boost_ext::wu_characteristic(g)
              << '\n';
}
