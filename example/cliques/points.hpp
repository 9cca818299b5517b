#ifndef BOOST_EXT_GRAPH_EXAMPLE_CLIQUES_POINTS_HPP
#define BOOST_EXT_GRAPH_EXAMPLE_CLIQUES_POINTS_HPP

// From the points of a file to their edges.

#include "arguments.hpp"

#include <boost_ext/graph/metric.hpp>

namespace cliques {

boost_ext::metric metric_of(const point_cloud& points);

// Returns how many pairs the options keep. They become edges unless the command takes the points themselves.
std::uint64_t join_points(const arguments& args, const std::string& path, input_graph& input);

} // namespace cliques

#endif
