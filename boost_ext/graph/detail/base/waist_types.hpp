#ifndef BOOST_EXT_GRAPH_DETAIL_BASE_WAIST_TYPES_HPP
#define BOOST_EXT_GRAPH_DETAIL_BASE_WAIST_TYPES_HPP

// What crosses the waist, besides lists and numbers.

#include <boost_ext/graph/detail/base/adjacency.hpp>
#include <boost_ext/graph/detail/base/vertex_list.hpp>
#include <boost_ext/graph/metric.hpp>

#include <boost/multiprecision/cpp_int.hpp>

#include <functional>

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

// The snapshot of a directed graph. Each place of `later` has the arcs between its ends.
enum : unsigned char { arc_to_later = 1, arc_from_later = 2 };

struct ordered_digraph : ordered_graph {
    large_vector<unsigned char> arcs;
};

struct exact_group {
    boost::multiprecision::cpp_int rank;
    std::vector<boost::multiprecision::cpp_int> torsion; // the invariant factors
};

struct simplex_chain {
    std::vector<vertex> vertices;           // of each simplex in turn, ascending
    std::vector<std::int64_t> coefficients; // in (-p, p)
};

// Puts the images of the vertices of term i in `sorted`, and returns the coefficient for that order, from 1 to p - 1.
template <class Image>
std::int64_t oriented(const simplex_chain& chain, std::size_t i, std::size_t width, std::int64_t prime,
                      std::vector<vertex>& sorted, Image image) {
    std::int64_t coefficient = chain.coefficients[i];
    for (std::size_t k = 0; k < width; ++k) {
        const vertex v = image(chain.vertices[i * width + k]);
        const auto place = std::lower_bound(sorted.begin(), sorted.end(), v);
        coefficient *= (sorted.end() - place) % 2 == 0 ? 1 : -1; // each vertex passed is a transposition
        sorted.insert(place, v);
    }
    return coefficient < 0 ? coefficient + prime : coefficient;
}

// A sweep takes its items by ascending key. Item v is vertex v, and item n + e the edge at place e of `later`.
using sweep_key = std::uint64_t;
inline constexpr std::size_t no_item = ~std::size_t{0};

struct sweep_keys {
    large_vector<sweep_key> vertices; // none if all are there from the start
    large_vector<sweep_key> edges;    // none in a sweep of vertices; no edge is before its ends
};

// For each distinct key, an item that has it, and a value of the graph up to there.
template <class Value>
using sweep_levels = std::vector<std::pair<std::size_t, Value>>;

struct timed_bar {
    std::size_t dimension;
    std::size_t birth; // an item, or no_item for before the first
    std::size_t death; // or for never
};

struct timed_bars {
    std::vector<timed_bar> bars;
    std::vector<simplex_chain> cycles; // for those of one dimension, if asked for
};

struct point_set {
    std::size_t size = 0;
    std::size_t dimension = 0;
    std::vector<double> coordinates; // finite, point by point
    metric kind = metric::euclidean;
    std::function<double(vertex low, vertex high)>
        distance; // in place of both, and for the calling thread only
};

struct close_pair {
    vertex low;
    vertex high;
    double distance;
};

// The items of its bars are places in `pairs`, where that of a point has no_vertex twice. Vertex v of its cycles is
// point id[v].
struct point_bars : timed_bars {
    std::vector<close_pair> pairs;
    std::vector<vertex> id;
};

} // namespace boost_ext::detail

#endif
