#ifndef BOOST_EXT_GRAPH_DETAIL_INPUT_CONCEPTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_INPUT_CONCEPTS_HPP

// The concept checks. Bodies sit under `if constexpr` of these, so a failure is the only error shown.

#include <boost_ext/graph/detail/input/graph_access.hpp>

namespace boost_ext::detail {

template <class Graph>
constexpr bool check_graph() {
    static_assert(
        bgl::is_graph<Graph>(),
        "the graph must model VertexListGraph, and IncidenceGraph, AdjacencyGraph or EdgeListGraph");
    return bgl::is_graph<Graph>();
}

template <class Map, class Tag>
constexpr bool map_models() {
    if constexpr (is_property_map<Map>) {
        return std::is_convertible_v<typename boost::property_traits<Map>::category, Tag>;
    } else {
        return false;
    }
}

template <class Map>
constexpr bool check_readable() {
    constexpr bool valid = map_models<Map, boost::readable_property_map_tag>();
    static_assert(valid, "an input map must model ReadablePropertyMap");
    return valid;
}

template <class Map>
constexpr bool check_writable() {
    constexpr bool valid = map_models<Map, boost::writable_property_map_tag>();
    static_assert(valid, "an output map must model WritablePropertyMap");
    return valid;
}

template <class Graph, class IndexMap>
constexpr bool check_graph() {
    if constexpr (std::is_same_v<IndexMap, default_index>) {
        return check_graph<Graph>();
    } else {
        return check_graph<Graph>() && check_readable<IndexMap>();
    }
}

template <class Graph>
constexpr bool check_mutable() {
    constexpr bool valid = detected<bgl::add_vertex_t, Graph>;
    static_assert(valid, "the output graph must model MutableGraph: add_vertex and add_edge");
    return valid;
}

} // namespace boost_ext::detail

#endif
