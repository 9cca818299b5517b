#include "commands/program.hpp"

#include <boost_ext/graph/mpi.hpp>

#include <boost/mpi/environment.hpp>

int main(int argc, char** argv) {
    const boost::mpi::environment environment(argc, argv, boost::mpi::threading::funneled);
    const boost::mpi::communicator world;
    const auto all_ready = [&world](bool ready) {
        boost::mpi::broadcast(world, ready, 0);
        return ready;
    };
    const auto together = [&world](const cliques::with_options& work) {
        boost_ext::collectively(world, {}, work);
    };
    return cliques::run({"cliques-mpi", world.rank() == 0, all_ready, together}, {argv + 1, argv + argc});
}
