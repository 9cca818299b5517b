#include <boost_ext/graph/local_clique_counts.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>
#include <map>

int main() {
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    const std::vector<std::pair<int, int>> edges{{0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}, {3, 4}};
    const graph g(edges.begin(), edges.end(), 5); // two triangles and a tail

    std::vector<boost_ext::polynomial<int>> through_vertex(5);
    boost_ext::vertex_clique_counts(g, through_vertex.data());
    std::cout << "vertex 3: " << through_vertex[3] << '\n';

    std::map<graph::edge_descriptor, boost_ext::polynomial<int>> through_edge;
    boost_ext::edge_clique_counts(g, boost::make_assoc_property_map(through_edge));
    std::cout << "edge 1-2: " << through_edge[edge(1, 2, g).first] << '\n';
}
