#include <boost_ext/graph/connection_graph.hpp>
#include <boost_ext/graph/connection_signature.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

int main() {
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    const std::vector<std::pair<int, int>> edges{{0, 1}, {1, 2}, {2, 0}};
    const graph g(edges.begin(), edges.end(), 3); // a triangle

    graph connected;
    boost::vector_property_map<std::vector<std::size_t>> simplex;
    boost_ext::connection_graph(g, connected, simplex);
    std::cout << num_vertices(connected) << " simplices, " << num_edges(connected) << " pairs that meet\n";

    const auto [positive, negative] = boost_ext::connection_signature(g);
    std::cout << "eigenvalues: " << positive << " positive, " << negative << " negative\n";
    std::cout << "determinant " << boost_ext::connection_determinant(g) << '\n';
}
