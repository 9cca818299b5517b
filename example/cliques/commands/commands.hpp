#ifndef CLIQUES_COMMANDS_COMMANDS_HPP
#define CLIQUES_COMMANDS_COMMANDS_HPP

#include "invocation.hpp"

namespace cliques {

// One result for the whole graph.
void count_command(invocation& call);
void euler_command(invocation& call);
void wu_command(invocation& call);
void f_matrix_command(invocation& call);
void betti_command(invocation& call);

// A result for each vertex or edge.
void indices_command(invocation& call);
void curvature_command(invocation& call);
void local_command(invocation& call);
void draw_command(invocation& call);

// The vertices of cliques. A list is written as it is found, and not through the report.
void largest_command(invocation& call);
void list_command(invocation& call);
void cores_command(invocation& call);

// Sweeps of the edges or the vertices.
void curve_command(invocation& call);
void persistence_command(invocation& call);

// What --function asks for.
vertex_function chosen_function(const invocation& call);

inline std::string field_name(std::int64_t prime) {
    return "Z/" + std::to_string(prime);
}

} // namespace cliques

#endif
