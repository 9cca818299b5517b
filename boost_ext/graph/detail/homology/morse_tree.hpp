#ifndef BOOST_EXT_GRAPH_DETAIL_HOMOLOGY_MORSE_TREE_HPP
#define BOOST_EXT_GRAPH_DETAIL_HOMOLOGY_MORSE_TREE_HPP

// The record of an Euler search, which is an acyclic matching of the simplices.
//
// A node holds a clique H and stands for the simplices H + z, with z among its candidates. Each child takes
// those that have its vertex and that of no child before it. What the children leave is the node's own: a cone,
// whose simplices are matched by adding the apex, or else the critical cell H alone.
//
// A simplex is no earlier than its faces, if a node's own simplices come first and its children in reverse.

#include <boost_ext/graph/detail/base/adjacency.hpp>

#include <algorithm>
#include <cstdint>

namespace boost_ext::detail {

// Trees are stored in preorder. A node with too many children to scan has them in ascending order, after a
// directory: a pseudo-child that holds no_vertex, and whose own children have the children's offsets as `apex`.
struct tree_node {
    vertex held;
    vertex apex;        // no_vertex for a critical cell
    std::uint32_t size; // of the subtree

    const tree_node* end() const { return this + size; }
    bool has_directory() const { return size != 1 && this[1].held == no_vertex; }
    const tree_node* first_child() const { return has_directory() ? this[1].end() : this + 1; }
};

// Places the own simplices of a node in time: by its tree, and within that by reverse postorder.
using morse_time = std::uint64_t;

inline morse_time time_in_tree(std::size_t root, const tree_node* top, const tree_node* node,
                               std::size_t depth) {
    return morse_time{root} << 32 |
           ~static_cast<std::uint32_t>(static_cast<std::size_t>(node->end() - top) - depth);
}

inline std::size_t root_at(morse_time time) {
    return static_cast<std::size_t>(time >> 32);
}

// The first child from `next` on whose vertex is marked, or null. `simplex` is ascending and has all that are.
inline const tree_node* marked_child(const tree_node* node, const tree_node* next, vertex_span simplex,
                                     const unsigned char* marked) {
    if (node->has_directory()) {
        const tree_node* const last = node[1].end();
        for (const vertex v : simplex) {
            const tree_node* const entry = std::partition_point(
                node + 2, last, [v](const tree_node& listed) { return listed.held < v; });
            if (marked[v] != 0 && entry != last && entry->held == v) {
                return node + entry->apex;
            }
        }
        return nullptr;
    }
    for (const tree_node* const last = node->end(); next != last; next = next->end()) {
        if (marked[next->held] != 0) {
            return next;
        }
    }
    return nullptr;
}

} // namespace boost_ext::detail

#endif
