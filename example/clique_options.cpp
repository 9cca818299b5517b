#include <boost_ext/graph/clique_f_function.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>

int main() {
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    const std::vector<std::pair<int, int>> edges{{0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}, {3, 4}};
    const graph g(edges.begin(), edges.end(), 5); // two triangles and a tail

    boost_ext::clique_options options;
    options.threads = 0; // one for each core
    options.max_clique_size = 2;
    options.progress = [](std::uint64_t done, std::uint64_t total) {
        if (done == total) {
            std::cout << "done\n";
        }
    };
    const auto f = boost_ext::clique_f_function(g, options);
    std::cout << f << '\n';
}
