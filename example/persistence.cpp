#include <boost_ext/graph/edge_curves.hpp>
#include <boost_ext/graph/persistence.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

int main() {
    using graph =
        boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, double>;
    const std::vector<std::pair<int, int>> edges{
        {0, 1}, {1, 2}, {2, 3}, {3, 0}, {0, 2}}; // a square and a diagonal
    const std::vector<double> correlations{0.9, 0.8, 0.8, 0.7, 0.4};
    const graph g(edges.begin(), edges.end(), correlations.begin(), 4);
    const auto strongest_first = boost_ext::descending(get(boost::edge_bundle, g));

    for (const auto& [level, chi] : boost_ext::edge_euler_characteristic_curve(g, strongest_first)) {
        std::cout << "down to " << level << ": chi = " << chi << '\n';
    }
    const auto code = boost_ext::edge_persistence(g, strongest_first);
    const auto& hole = code.bars.back();
    std::cout << "a hole of dimension " << hole.dimension << " from " << *hole.birth << ", closed by "
              << *hole.creator << ", to " << *hole.death << ", filled by " << *hole.destroyer << '\n';
    for (const auto& [level, betti] : boost_ext::betti_curves(code)) {
        std::cout << "down to " << level << ": b_0 = " << betti[0] << '\n';
    }
}
