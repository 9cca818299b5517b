#ifndef BOOST_EXT_GRAPH_EXAMPLE_CLIQUES_VERTEX_COMMANDS_HPP
#define BOOST_EXT_GRAPH_EXAMPLE_CLIQUES_VERTEX_COMMANDS_HPP

// The commands with a result for each vertex or edge.

#include "invocation.hpp"

namespace cliques {

// What --function asks for.
vertex_function chosen_function(const invocation& call);

void indices_command(invocation& call);
void curvature_command(invocation& call);
void local_command(invocation& call);
void draw_command(invocation& call);

} // namespace cliques

#endif
