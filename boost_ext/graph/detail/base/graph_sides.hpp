#ifndef BOOST_EXT_GRAPH_DETAIL_BASE_GRAPH_SIDES_HPP
#define BOOST_EXT_GRAPH_DETAIL_BASE_GRAPH_SIDES_HPP

// One graph or two, on the same vertices and in the same order.

#include <boost_ext/graph/detail/base/vertex_list.hpp>

#include <utility>
#include <vector>

namespace boost_ext::detail {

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

} // namespace boost_ext::detail

#endif
