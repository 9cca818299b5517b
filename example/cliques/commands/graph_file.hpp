#ifndef CLIQUES_COMMANDS_GRAPH_FILE_HPP
#define CLIQUES_COMMANDS_GRAPH_FILE_HPP

// From what a file holds to the graph that a command works on.

#include "arguments.hpp"

#include <boost_ext/graph/metric.hpp>

#include <boost/graph/compressed_sparse_row_graph.hpp>

namespace cliques {

// It has one arc for each edge.
using csr_graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                                     boost::no_property, std::uint32_t, std::size_t>;

struct graph_file {
    // Joins points, takes the complement and builds the graph, as far as the command needs those.
    void prepare(const arguments& args, const std::string& path);
    void build();

    input_graph input;
    csr_graph graph;
    std::uint64_t edge_count = 0; // This also counts edges that are not built.
};

boost_ext::metric metric_of(const point_cloud& points);

} // namespace cliques

#endif
