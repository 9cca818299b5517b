#ifndef BOOST_EXT_GRAPH_DETAIL_BASE_WAIST_TYPES_HPP
#define BOOST_EXT_GRAPH_DETAIL_BASE_WAIST_TYPES_HPP

// What crosses the waist, besides lists and numbers.

#include <boost_ext/graph/detail/base/adjacency.hpp>
#include <boost_ext/graph/detail/base/vertex_list.hpp>

#include <boost/multiprecision/cpp_int.hpp>

#include <utility>
#include <vector>

namespace boost_ext::detail {

// One graph or two, on the same vertices and in the same order.
struct graph_side {
    adjacency later;
    vertex_list present; // the vertices that this graph has
};

// One side stands for a graph paired with itself.
using graph_sides = std::vector<graph_side>;

inline graph_sides one_side(adjacency later) {
    graph_sides sides(1);
    sides[0].present = vertex_list::up_to(later.size());
    sides[0].later = std::move(later);
    return sides;
}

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
