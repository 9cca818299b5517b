#include <boost_ext/graph.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/graphviz.hpp>

#include <iostream>

int main() {
    struct site {
        double height;
        int index;
    };
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, site> g;

    // Six sites round a crater, and a short cut.
    for (const double height : {3.0, 5.0, 2.0, 4.0, 1.0, 2.5}) {
        add_vertex({height, 0}, g);
    }
    for (std::size_t v = 0; v < 6; ++v) {
        add_edge(v, (v + 1) % 6, g);
    }
    add_edge(0, 2, g);

    std::cout << "// f = " << boost_ext::clique_f_function(g) << '\n';
    std::cout << "// chi = " << boost_ext::euler_characteristic(g) << '\n';

    boost_ext::poincare_hopf_indices(g, get(&site::height, g), get(&site::index, g));

    boost::write_graphviz(std::cout, g, [&](std::ostream& out, std::size_t v) {
        const char* colour = g[v].index > 0 ? "salmon" : g[v].index < 0 ? "skyblue" : "white";
        out << "[label=\"" << g[v].index << "\\nat " << g[v].height
            << "\", style=filled, fillcolor=" << colour << ']';
    });
}
