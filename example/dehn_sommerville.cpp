#include <boost_ext/graph/dehn_sommerville.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

int main() {
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    const std::vector<std::pair<int, int>> edges{{0, 1}, {1, 2}, {2, 3}, {3, 0}};
    const graph g(edges.begin(), edges.end(), 4); // a circle
    std::cout << std::boolalpha << boost_ext::is_dehn_sommerville(g) << '\n';
}
