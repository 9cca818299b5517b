#ifndef BOOST_EXT_GRAPH_EXAMPLE_CLIQUES_HOMOLOGY_COMMANDS_HPP
#define BOOST_EXT_GRAPH_EXAMPLE_CLIQUES_HOMOLOGY_COMMANDS_HPP

// The commands for homology, and for sweeps of the edges or the vertices.

#include "invocation.hpp"

namespace cliques {

inline std::string field_name(std::int64_t prime) {
    return "Z/" + std::to_string(prime);
}

void betti_command(invocation& call);
void curve_command(invocation& call);
void persistence_command(invocation& call);

} // namespace cliques

#endif
