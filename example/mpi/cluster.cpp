#include <boost_ext/graph/mpi.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/mpi/environment.hpp>

#include <iostream>

int main() {
    const boost::mpi::environment environment(boost::mpi::threading::funneled);
    const boost::mpi::communicator world;

    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g; // stays empty but on rank 0
    for (std::size_t v = 0; v < 200 && world.rank() == 0; ++v) {
        for (std::size_t u = 0; u < v; ++u) {
            if ((u * u + v * v + u * v) % 7 < 3) {
                add_edge(u, v, g);
            }
        }
    }
    const auto f = boost_ext::clique_f_function(world, g);
    if (world.rank() == 0) {
        std::cout << f(1) - 1 << " cliques\n";
    }
}
