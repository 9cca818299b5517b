#ifndef BOOST_EXT_GRAPH_DETAIL_BASE_WAIST_TYPES_HPP
#define BOOST_EXT_GRAPH_DETAIL_BASE_WAIST_TYPES_HPP

// Defines the arguments and results of the engine's entry points, other than adjacency arrays and numbers.

#include <boost_ext/graph/detail/base/adjacency.hpp>
#include <boost_ext/graph/detail/base/vertex_list.hpp>
#include <boost_ext/graph/metric.hpp>

#include <boost/multiprecision/cpp_int.hpp>

#include <cstring>
#include <functional>
#include <utility>
#include <vector>

namespace boost_ext::detail {

// One of the two graphs in a sum over pairs of cliques. Both number the union of their vertices in the same order.
struct graph_side {
    adjacency later;
    vertex_list present; // the vertices that this graph has
};

// Holds one side or two. A single side stands for a graph that is paired with itself.
using graph_sides = std::vector<graph_side>;

inline graph_sides one_side(adjacency later) {
    graph_sides sides(1);
    sides[0].present = vertex_list::up_to(later.size());
    sides[0].later = std::move(later);
    return sides;
}

// These flags say in which directions an edge has arcs, as seen from its earlier end.
enum : unsigned char { arc_to_later = 1, arc_from_later = 2 };

// The snapshot of a directed graph. `arcs` holds the flags of the edge at each place of `later`.
struct ordered_digraph : ordered_graph {
    large_vector<unsigned char> arcs;
};

// The sizes from `least` to `most`, both included.
struct size_range {
    std::size_t least;
    std::size_t most;
};

// Takes the vertices of a clique, ascending, and returns whether to go on.
using clique_visitor = std::function<bool(vertex_span)>;

// A finitely generated abelian group, such as a homology group.
struct exact_group {
    boost::multiprecision::cpp_int rank;
    std::vector<boost::multiprecision::cpp_int> torsion; // the invariant factors
};

// A linear combination of simplices of one dimension, with coefficients modulo a prime p.
struct simplex_chain {
    std::vector<vertex> vertices;           // the vertices of each simplex in turn, ascending
    std::vector<std::int64_t> coefficients; // one for each simplex, in (-p, p)
};

// Maps the `width` vertices of term i through `image`, and puts them in ascending order into the empty `sorted`.
// Returns the coefficient of the term in that orientation, from 1 to p - 1.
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

// A sweep adds vertices or edges in ascending order of their keys. Both are numbered as arrivals: with n vertices, arrival v
// is vertex v, and arrival n + e is the edge at place e of `later`.
using sweep_key = std::uint64_t;
inline constexpr std::size_t no_arrival = ~std::size_t{0};

// Returns a key that sorts as the number does, with the same key for both zeros. It reads the bits of a floating-point
// number, so flags such as -ffast-math cannot change it.
template <class Number>
sweep_key key_of_number(Number value) {
    constexpr sweep_key sign = sweep_key{1} << 63;
    if constexpr (std::is_floating_point_v<Number>) {
        const auto wide = static_cast<double>(value);
        sweep_key bits = 0;
        std::memcpy(&bits, &wide, sizeof bits);
        return bits < sign ? sign + bits : sign - (bits - sign);
    } else {
        return static_cast<sweep_key>(value) ^ (std::is_signed_v<Number> ? sign : 0);
    }
}

inline double double_of_key(sweep_key key) {
    constexpr sweep_key sign = sweep_key{1} << 63;
    const sweep_key bits = key >= sign ? key - sign : sign + (sign - key);
    double value = 0;
    std::memcpy(&value, &bits, sizeof value);
    return value;
}

struct sweep_keys {
    large_vector<sweep_key> vertices; // This is empty if all vertices are there from the start.
    large_vector<sweep_key> edges;    // This is empty in a sweep of vertices. No edge precedes its ends.
};

// Holds for each distinct key an arrival with that key, and a value of the graph once all those have arrived.
template <class Value>
using sweep_levels = std::vector<std::pair<std::size_t, Value>>;

// A bar of a barcode, given by the arrivals that begin and end it.
struct timed_bar {
    std::size_t dimension;
    std::size_t birth; // no_arrival if the class is there before the first arrival
    std::size_t death; // no_arrival if the class never dies
};

struct timed_bars {
    std::vector<timed_bar> bars;
    std::vector<simplex_chain> cycles; // one for each bar of the dimension whose cycles were asked for
};

// A symmetric matrix, by its entries above the diagonal. None is NaN.
struct weight_rows {
    std::vector<const void*> rows; // Row u begins with the entry in column u + 1.
    bool is_single = false;        // whether the entries are floats, and not doubles
    double sign = 1;               // This is -1 in a descending sweep.

    double operator()(vertex low, vertex high) const {
        return sign * (is_single ? static_cast<const float*>(rows[low])[high - low - 1]
                                 : static_cast<const double*>(rows[low])[high - low - 1]);
    }
};

// The caller's points, given by `coordinates` and `kind`, by `distance`, or by `matrix`. The entries of a matrix count as
// distances, though they may be negative.
struct point_set {
    std::size_t size = 0;
    std::size_t dimension = 0;
    std::vector<double> coordinates; // finite, point by point
    metric kind = metric::euclidean;
    // This calls the caller's function, so only the calling thread may use it.
    std::function<double(vertex low, vertex high)> distance;
    weight_rows matrix;
};

struct close_pair {
    vertex low;
    vertex high;
    double distance;
};

// The barcode of a set of points. The birth and death of a bar are indices into `pairs`, where an entry with no_vertex
// at both ends stands for the arrival of a point. Vertex v of a cycle is the point id[v].
struct point_bars : timed_bars {
    std::vector<close_pair> pairs;
    std::vector<vertex> id;
};

} // namespace boost_ext::detail

#endif
