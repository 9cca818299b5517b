// With second.cpp: two translation units that both include the umbrella must link.

#include <boost_ext/graph.hpp>

#include <boost/graph/adjacency_list.hpp>

int euler_of_two_points();

int main() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g(3);
    add_edge(0, 1, g);
    const bool right =
        boost_ext::clique_f_vector<int>(g, {2}) == std::vector{3, 1} && euler_of_two_points() == 2;
    return right ? 0 : 1;
}
