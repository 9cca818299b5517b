#include <boost_ext/graph/betti_numbers.hpp>
#include <boost_ext/graph/representative_cycles.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

int main() {
    // A Klein bottle: a triangulated square of 4 by 4, with one pair of sides glued in reverse.
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g(16);
    const auto at = [](std::size_t x, std::size_t y) { return x < 4 ? 4 * x + y % 4 : (8 - y) % 4; };
    for (std::size_t v = 0; v < 16; ++v) {
        add_edge(v, at(v / 4 + 1, v % 4), g);
        add_edge(v, at(v / 4, v % 4 + 1), g);
        add_edge(v, at(v / 4 + 1, v % 4 + 1), g);
    }
    boost_ext::homology_options modulo_2;
    modulo_2.prime = 2;
    std::cout << "over Q: " << boost_ext::b_function(g) << '\n';
    std::cout << "modulo 2: " << boost_ext::b_function(g, modulo_2) << '\n';

    const auto first = boost_ext::homology_groups(g)[1];
    std::cout << "H_1 = Z^" << first.rank << " + Z/" << first.torsion[0] << '\n';

    for (const auto& cycle : boost_ext::representative_cycles(g, 1, modulo_2)) {
        std::cout << "a loop:";
        for (const auto& term : cycle) {
            std::cout << ' ' << term.simplex[0] << '-' << term.simplex[1];
        }
        std::cout << '\n';
    }
}
