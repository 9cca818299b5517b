#include <boost_ext/graph/betti_numbers.hpp>
#include <boost_ext/graph/point_persistence.hpp>
#include <boost_ext/graph/proximity_graph.hpp>

#include <iostream>

int main() {
    const std::vector<std::array<double, 2>> points{
        {0, 0}, {3, 0}, {3, 4}, {0, 4}, {9, 4}}; // a rectangle, and one apart

    const boost_ext::point_graph g = boost_ext::proximity_graph(points, 4.5);
    std::cout << num_edges(g) << " edges, " << boost_ext::betti_numbers(g)[1] << " loop\n";

    boost_ext::point_options options;
    options.max_dimension = 1;
    const auto code = boost_ext::point_persistence_cycles(points, 1, options);
    std::cout << "from " << *code.bars.back().birth << " to " << *code.bars.back().death << ':';
    for (const auto& term : code.cycles.back()) {
        std::cout << ' ' << term.simplex[0] << '-' << term.simplex[1];
    }
    std::cout << '\n';
}
