#include <boost_ext/graph/wu_characteristic.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

int main() {
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    const std::vector<std::pair<int, int>> edges{{0, 1}, {0, 2}, {0, 3}, {0, 4}};
    const graph g(edges.begin(), edges.end(), 5);       // a star
    const graph h(edges.begin(), edges.begin() + 1, 2); // one of its edges

    std::cout << "omega(g) = " << boost_ext::wu_characteristic(g) << '\n';
    std::cout << "omega(g, h) = " << boost_ext::wu_intersection_number(g, h) << '\n';
    std::cout << "order 3: " << boost_ext::higher_characteristic(g, 3) << '\n';
}
