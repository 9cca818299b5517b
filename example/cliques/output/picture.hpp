#ifndef CLIQUES_OUTPUT_PICTURE_HPP
#define CLIQUES_OUTPUT_PICTURE_HPP

// A graph in DOT, with a value at each vertex.

#include "read/read.hpp"

namespace cliques {

struct vertex_mark {
    std::string value;   // the label
    std::string caption; // below it
    double shade;        // red if positive, blue if negative, and the deeper the larger
};

std::string dot_picture(const input_graph& graph, const std::vector<vertex_mark>& marks);

} // namespace cliques

#endif
