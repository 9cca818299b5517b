#include <boost_ext/graph/clique_f_function.hpp>
#include <boost_ext/graph/graph_join.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

int main() {
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    const std::vector<std::pair<int, int>> edges{{0, 1}, {1, 2}, {2, 3}, {3, 0}};
    const graph g(edges.begin(), edges.end(), 4); // a circle
    const graph poles(2);

    graph octahedron;
    boost::vector_property_map<boost_ext::join_origin<graph, graph>> origin;
    boost_ext::graph_join(g, poles, octahedron, origin);
    std::cout << boost_ext::clique_f_function(octahedron) << '\n';
    std::cout << "vertex 5 was pole " << std::get<1>(origin[5]) << '\n';
}
