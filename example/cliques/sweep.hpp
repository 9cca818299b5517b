#ifndef BOOST_EXT_GRAPH_EXAMPLE_CLIQUES_SWEEP_HPP
#define BOOST_EXT_GRAPH_EXAMPLE_CLIQUES_SWEEP_HPP

// The order in which a command adds the edges or the vertices.

#include "invocation.hpp"

namespace cliques {

// The library sees only times, which always ascend, so it is compiled for one type and one direction. A time is
// a weight or the rank of a vertex, negated if the sweep descends.
class sweep {
public:
    explicit sweep(const invocation& call);

    // The user's value at that time, as a JSON number.
    std::string value(double time) const;

    // In a sweep of edges, the time at which the vertices are born: 0, or else the last whole number before the first edge.
    double start() const;

    const bool of_edges;
    const bool descending;
    std::vector<double> times;  // of each edge, or each vertex; of a dense graph, only the first
    std::vector<double> births; // of each vertex in a sweep of edges, or none
    std::optional<double> cut;  // the last time, if a threshold leaves something out

    bool is_past_cut(double time) const { return cut && time > *cut; }

private:
    std::vector<std::string> values_; // of each rank
};

} // namespace cliques

#endif
