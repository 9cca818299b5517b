#ifndef CLIQUES_COMMANDS_SWEEP_HPP
#define CLIQUES_COMMANDS_SWEEP_HPP

// The order in which a command adds the edges or the vertices.

#include "invocation.hpp"
#include "output/plot.hpp"

#include <boost_ext/graph/point_persistence.hpp>
#include <boost_ext/graph/with_births.hpp>

namespace cliques {

// The library sees only times, which always ascend, so it is compiled for one type and one direction. A time is
// a weight or the rank of a vertex, negated if the sweep descends.
class sweep {
public:
    explicit sweep(const invocation& call);

    // The user's value at that time, as a JSON number.
    std::string value(double time) const;

    // Returns the last time at which the sweep has not passed the user's threshold.
    double time_at(double threshold) const;

    // In a sweep of edges, the time at which the vertices are born: 0, or else the last whole number before the first edge.
    double start() const;

    const bool of_edges;
    const bool descending;
    std::vector<double> times;  // of each edge, or each vertex; of a dense graph, only the first
    std::vector<double> births; // of each vertex in a sweep of edges, or none
    std::optional<double> cut;  // the last time, if a threshold leaves something out

    bool is_past_cut(double time) const { return cut && time > *cut; }

    auto edge_times(const invocation& call) const {
        return boost::make_iterator_property_map(times.data(), get(boost::edge_index, call.files[0].graph));
    }

private:
    std::vector<std::string> values_; // of each rank
};

// Returns use(the times of the edges).
template <class Use>
auto with_edge_times(const invocation& call, const sweep& order, Use use) {
    const auto times = order.edge_times(call);
    return order.births.empty() ? use(times) : use(boost_ext::with_births(times, order.births.data()));
}

// The cause of a birth or a death is the ends of an edge, or a vertex twice.
using numbered_barcode = boost_ext::barcode_with_cycles<double, boost_ext::point_pair, std::size_t>;

numbered_barcode barcode_of(invocation& call, const sweep& order);

// States where the sweep was cut.
void add_cut(invocation& call, const sweep& order);

plot_labels labels_of(const invocation& call, const sweep& order, const std::string& subject);

} // namespace cliques

#endif
