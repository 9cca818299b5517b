#include <boost_ext/graph/independence_polynomial.hpp>

#include <boost/graph/grid_graph.hpp>

#include <iostream>

int main() {
    const boost::grid_graph<2> board(boost::array<std::size_t, 2>{12, 12});
    const auto sets = boost_ext::independence_polynomial(board);
    std::cout << sets(1) << " independent sets, " << sets[72] << " of them with 72 squares\n";
}
