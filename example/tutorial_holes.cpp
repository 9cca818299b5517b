#include <boost_ext/graph.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

int main() {
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    const std::vector<std::pair<int, int>> edges{{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 0}, {0, 2}};
    const graph g(edges.begin(), edges.end(), 6); // the same crater
    const std::vector<double> height{3.0, 5.0, 2.0, 4.0, 1.0, 2.5};

    const auto betti = boost_ext::betti_numbers(g);
    std::cout << betti[0] << " piece and " << betti[1] << " hole, round";
    const auto cycles = boost_ext::representative_cycles(g, 1);
    for (const auto& term : cycles[0]) {
        std::cout << ' ' << term.simplex[0] << '-' << term.simplex[1];
    }
    for (const auto& bar : boost_ext::vertex_persistence(g, height.data()).bars) {
        std::cout << (bar.dimension == 0 ? "\na pool from " : "\na ring from ") << *bar.birth;
        if (bar.death) {
            std::cout << " to " << *bar.death;
        }
    }
    std::cout << '\n';
}
