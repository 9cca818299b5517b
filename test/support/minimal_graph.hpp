#ifndef BOOST_EXT_GRAPH_SUPPORT_MINIMAL_GRAPH_HPP
#define BOOST_EXT_GRAPH_SUPPORT_MINIMAL_GRAPH_HPP

// Graphs that model VertexListGraph and one more concept, and nothing else: no index map, and descriptors
// that can only be compared for equality.

#include "graphs.hpp"

namespace minimal {

struct node {
    std::size_t secret;
    friend bool operator==(node a, node b) { return a.secret == b.secret; }
    friend bool operator!=(node a, node b) { return a.secret != b.secret; }
};

using arc = std::pair<node, node>;

template <class Tag>
struct graph {
    struct traversal_category : boost::vertex_list_graph_tag, Tag {};
    using vertex_descriptor = node;
    using edge_descriptor = arc;
    using directed_category = boost::directed_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;

    explicit graph(const support::graph& g) : out(num_vertices(g)), heads(num_vertices(g)) {
        for (std::size_t v = 0; v < num_vertices(g); ++v) {
            nodes.push_back({v});
        }
        for (const auto& [u, v] : support::edges_of(g)) {
            arcs.push_back({{u}, {v}});
            out[u].push_back(arcs.back());
            heads[u].push_back({v});
        }
    }

    std::vector<node> nodes;
    std::vector<arc> arcs;
    std::vector<std::vector<arc>> out;
    std::vector<std::vector<node>> heads;
};

using incidence = graph<boost::incidence_graph_tag>;
using adjacency = graph<boost::adjacency_graph_tag>;
using edge_list = graph<boost::edge_list_graph_tag>;

template <class Tag>
auto vertices(const graph<Tag>& g) {
    return std::pair(g.nodes.begin(), g.nodes.end());
}
template <class Tag>
std::size_t num_vertices(const graph<Tag>& g) {
    return g.nodes.size();
}

inline auto out_edges(node v, const incidence& g) {
    return std::pair(g.out[v.secret].begin(), g.out[v.secret].end());
}
inline node target(const arc& e, const incidence& /*g*/) {
    return e.second;
}

inline auto adjacent_vertices(node v, const adjacency& g) {
    return std::pair(g.heads[v.secret].begin(), g.heads[v.secret].end());
}

inline auto edges(const edge_list& g) {
    return std::pair(g.arcs.begin(), g.arcs.end());
}
inline node source(const arc& e, const edge_list& /*g*/) {
    return e.first;
}
inline node target(const arc& e, const edge_list& /*g*/) {
    return e.second;
}

} // namespace minimal

#endif
