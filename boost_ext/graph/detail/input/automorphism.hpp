#ifndef BOOST_EXT_GRAPH_DETAIL_INPUT_AUTOMORPHISM_HPP
#define BOOST_EXT_GRAPH_DETAIL_INPUT_AUTOMORPHISM_HPP

// Reads a caller's map from vertices to vertices, once for each vertex, and checks that it is an automorphism.

#include <boost_ext/graph/detail/input/vertex_finder.hpp>

#include <boost/throw_exception.hpp>

#include <stdexcept>

namespace boost_ext::detail {

template <class Map, class Graph>
constexpr bool check_vertex_map() {
    if constexpr (check_readable<Map, Graph>() && bgl::is_graph<Graph>()) {
        return check_names_vertex<map_value_t<Map>, Graph>();
    } else {
        return false;
    }
}

// The image of each vertex of the snapshot. On a finite graph, a permutation that keeps the edges keeps the
// non-edges too.
template <class Graph, class IndexMap, class Map>
std::vector<vertex> read_automorphism(const snapshot<Graph, IndexMap>& input, const Map& map,
                                      monitor& progress) {
    const vertex_finder vertices(input);
    const auto reject = [](const std::string& why) {
        BOOST_THROW_EXCEPTION(std::invalid_argument("the map is no automorphism: " + why));
    };
    const auto both = [&](vertex u, vertex v) {
        return "the vertices with indices " + vertices.name(u) + " and " + vertices.name(v);
    };
    std::vector<vertex> image(input.size());
    std::vector<vertex> source(input.size(), no_vertex);
    for (vertex v = 0; v < input.size(); ++v) {
        progress.tick(16);
        image[v] = vertices.template find<map_value_t<Map>>(bgl::read(map, input.descriptor(v)));
        if (image[v] == no_vertex) {
            reject("the image of the vertex with index " + vertices.name(v) + " is no vertex of the graph");
        }
        if (const vertex other = std::exchange(source[image[v]], v); other != no_vertex) {
            reject(both(other, v) + " have the same image");
        }
    }
    for (vertex v = 0; v < input.size(); ++v) {
        progress.tick(input.graph.later[v].size());
        for (const vertex w : input.graph.later[v]) {
            if (!vertices.adjacent(image[v], image[w])) {
                reject(both(v, w) + " are adjacent, but their images are not");
            }
        }
    }
    return image;
}

} // namespace boost_ext::detail

#endif
