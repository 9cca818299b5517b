#include "homology_commands.hpp"
#include "total_commands.hpp"
#include "vertex_commands.hpp"

int main(int argc, char** argv) {
    cliques::program self{"cliques", cliques::total_commands()};
    self.commands.insert(self.commands.end(), {{"betti", cliques::betti_command, cliques::each_graph},
                                               {"indices", cliques::indices_command},
                                               {"curvature", cliques::curvature_command},
                                               {"local", cliques::local_command},
                                               {"curve", cliques::curve_command},
                                               {"persistence", cliques::persistence_command},
                                               {"draw", cliques::draw_command}});
    return cliques::run(self, {argv + 1, argv + argc});
}
