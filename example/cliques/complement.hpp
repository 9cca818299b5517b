#ifndef BOOST_EXT_GRAPH_EXAMPLE_CLIQUES_COMPLEMENT_HPP
#define BOOST_EXT_GRAPH_EXAMPLE_CLIQUES_COMPLEMENT_HPP

// The option --complement.

#include "read/read.hpp"

namespace cliques {

// Keeps the vertices, and joins those that were not adjacent. Throws if that is too large to hold.
void complement(input_graph& graph, std::uint64_t count);

} // namespace cliques

#endif
