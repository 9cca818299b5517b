#ifndef BOOST_EXT_GRAPH_DETAIL_BASE_RESULTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_BASE_RESULTS_HPP

// What homology hands up through the waist.

#include <boost_ext/graph/detail/base/adjacency.hpp>

#include <boost/multiprecision/cpp_int.hpp>

namespace boost_ext::detail {

struct exact_group {
    boost::multiprecision::cpp_int rank;
    std::vector<boost::multiprecision::cpp_int> torsion; // the invariant factors
};

struct simplex_chain {
    std::vector<vertex> vertices;           // of each simplex in turn, ascending
    std::vector<std::int64_t> coefficients; // in (-p, p)
};

// Its ends are places in the order of a sweep, or no_vertex for before the first and for never.
struct timed_bar {
    std::size_t dimension;
    vertex birth;
    vertex death;
};

} // namespace boost_ext::detail

#endif
