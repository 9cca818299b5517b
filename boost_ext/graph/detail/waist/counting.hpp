#include <boost_ext/graph/detail/waist/engine.hpp>

#if defined(BOOST_EXT_GRAPH_DETAIL_DEFINE_ENGINE) && !defined(BOOST_EXT_GRAPH_DETAIL_WAIST_COUNTING_HPP)
#define BOOST_EXT_GRAPH_DETAIL_WAIST_COUNTING_HPP

// The entry points that count cliques. The method is in counting/counting.hpp.

#include <boost_ext/graph/detail/counting/independent_sets.hpp>
#include <boost_ext/graph/detail/counting/local_counts.hpp>
#include <boost_ext/graph/detail/counting/orbit_graph.hpp>
#include <boost_ext/graph/detail/workers/shared_input.hpp>

namespace boost_ext::detail {

template <std::uint64_t L, class Kind>
typename Kind::value basic_sums<L, Kind>::cliques(call& this_call, const adjacency& later) {
    shared_input all(this_call);
    return graph_value<algebra_for<Kind>>(all.workers, all(later));
}

template <std::uint64_t L, class Kind>
typename Kind::value basic_sums<L, Kind>::independent_sets(call& this_call, const adjacency& later) {
    shared_input all(this_call);
    return independent_sum<Kind>(this_call, all(later));
}

template <std::uint64_t L, class Kind>
std::vector<typename Kind::value> basic_sums<L, Kind>::indices(call& this_call, const adjacency& later,
                                                               const adjacency& lower) {
    shared_input all(this_call);
    const adjacency& lists = all(later);
    return vertex_indices<algebra_for<Kind>>(all.workers, lists, all(lower));
}

template <std::uint64_t L, class Kind>
std::vector<typename Kind::value> basic_sums<L, Kind>::links(call& this_call, const adjacency& later,
                                                             const adjacency& simplices) {
    return link_values<algebra_for<Kind>>(scheduler::of(this_call), later, simplices);
}

template <std::uint64_t L>
cpp_int basic_engine<L>::lefschetz_number(call& this_call, const adjacency& later,
                                          const std::vector<vertex>& image) {
    return 1 - basic_sums<L, at_minus_one>::cliques(this_call,
                                                    orbit_graph(later, image, this_call.progress()).later)
                   .value();
}

template <std::uint64_t L>
series_list basic_engine<L>::vertex_counts(call& this_call, const adjacency& later) {
    shared_input all(this_call);
    return counts_of_vertices(all.workers, all(later));
}

template <std::uint64_t L>
series_list basic_engine<L>::edge_counts(call& this_call, const adjacency& later) {
    shared_input all(this_call);
    return counts_of_edges(all.workers, all(later));
}

} // namespace boost_ext::detail

#endif
