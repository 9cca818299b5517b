#include <boost_ext/graph/barycentric_refinement.hpp>
#include <boost_ext/graph/clique_f_function.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

int main() {
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    const std::vector<std::pair<int, int>> edges{{0, 1}, {1, 2}, {2, 0}};
    const graph g(edges.begin(), edges.end(), 3); // a triangle

    graph refined;
    boost::vector_property_map<std::vector<std::size_t>> simplex;
    boost_ext::barycentric_refinement(g, refined, simplex);
    std::cout << boost_ext::clique_f_function(refined) << '\n';
    std::cout << "vertex 6 has dimension " << simplex[6].size() - 1 << '\n';
}
