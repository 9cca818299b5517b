#include <boost_ext/graph.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

struct place {
    double height = 0;
    int index = 0;
};

int main() {
    const std::vector<std::pair<int, int>> edges{{0, 1}, {1, 2}, {2, 3}, {3, 0}, {2, 4}, {3, 4}};
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, place> g(edges.begin(), edges.end(),
                                                                                 5);
    for (std::size_t v = 0; v < 5; ++v) { // a square with a roof
        g[v].height = 1.5 * static_cast<double>(v);
    }

    std::cout << "cliques by size " << boost_ext::clique_f_function(g) << '\n'; // a polynomial of cpp_int
    std::cout << "Wu " << boost_ext::wu_characteristic(g) << '\n';
    boost_ext::poincare_hopf_indices(g, get(&place::height, g), get(&place::index, g));
    std::cout << "lowest " << g[0].index << ", closing the square " << g[3].index << '\n';
}
