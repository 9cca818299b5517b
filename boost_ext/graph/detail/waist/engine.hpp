#ifndef BOOST_EXT_GRAPH_DETAIL_WAIST_ENGINE_HPP
#define BOOST_EXT_GRAPH_DETAIL_WAIST_ENGINE_HPP

// This file is the engine's table of contents. Plain arrays go in and exact numbers come out, and no function mentions a
// type of the caller's.
//
// `later` is a snapshot: it lists for each vertex its later neighbours in degeneracy order. `lower` lists instead the
// neighbours that are below it under a function. Every result honours the cap of the call. The public function makes the
// last report of progress, once it has converted the result.

#include <boost_ext/graph/detail/base/call.hpp>
#include <boost_ext/graph/detail/base/waist_types.hpp>
#include <boost_ext/graph/detail/number/series.hpp>
#include <boost_ext/graph/homology_options.hpp>

#include <boost/version.hpp>

namespace boost_ext::detail {

template <class Value>
using pair_visitor = std::function<void(vertex, vertex, const Value&)>;

// This is a template so that a file that uses the headers alone compiles only the functions that it calls.
template <std::uint64_t Layout>
struct BOOST_EXT_GRAPH_DETAIL_EXPORT basic_engine {
    // These make a snapshot, and a proper colouring. `neighbours` lists each edge under both ends and `edges` under one,
    // perhaps several times. The rough order is found on all workers, and does not say which vertex is which.
    static ordered_graph degeneracy_order(call&, adjacency neighbours);
    static adjacency rough_order(call&, adjacency edges);
    static std::vector<std::size_t> colouring(call&, adjacency edges);

    // These sum over the cliques that an automorphism fixes, and over the tuples of cliques that meet.
    static cpp_int lefschetz_number(call&, const adjacency& later, const std::vector<vertex>& image);
    static cpp_int wu_characteristic(call&, const graph_sides&, unsigned order);
    static bivariate f_matrix(call&, const graph_sides&);

    // These return a series for each vertex, or for each entry of `later`. Its coefficient k counts the cliques of k vertices
    // through it. For Wu, a clique counts as minus the sum of (-1)^|y| over the cliques y that it meets.
    static series_list vertex_counts(call&, const adjacency& later);
    static series_list edge_counts(call&, const adjacency& later);
    static series_list wu_vertex_counts(call&, const graph_sides&);

    // The first two give cliques by the numbers that their vertices had before the snapshot. They require sizes from 1 up, with
    // the least not above the most. The core numbers count the cliques whose size is the cap of the call.
    static std::vector<vertex> largest_clique(call&, const ordered_graph&);
    static void visit_cliques(call&, const ordered_graph&, size_range, bool maximal, const clique_visitor&);
    static std::vector<cpp_int> core_numbers(call&, const adjacency& later);

    // Returns the cliques of `set` that meet each of the `halves`, which are either none or two that partition the set. The cliques
    // have the numbers from before the snapshot, and are sorted by comes_before. If they are too many, the error says that `what`
    // would have too many of `unit`.
    static adjacency simplices(call&, const ordered_graph&, vertex_span set,
                               const std::vector<vertex_span>& halves, const char* what,
                               const char* unit = "vertices and edges");

    // These count directed simplices. `heads` lists the arcs out of each vertex, perhaps several times. The series of a vertex
    // counts the simplices that contain it or, if `starts`, that start with it. short_cycle returns a cycle of two or three arcs
    // if there is one. If not, the `tails` of the arcs into each vertex can serve as `lower`.
    static ordered_digraph degeneracy_order_of_arcs(call&, const adjacency& heads);
    static series directed_f_function(call&, const ordered_digraph&);
    static cpp_int directed_euler_characteristic(call&, const ordered_digraph&);
    static series_list directed_vertex_counts(call&, const ordered_digraph&, bool starts);
    static std::vector<vertex> short_cycle(call&, const ordered_digraph&);
    static adjacency tails(call&, const ordered_digraph&);

    // These find homology, and throw if the options are invalid.
    static std::vector<exact_group> homology(call&, const adjacency& later, const homology_options&,
                                             bool over_integers);
    static series_list morse_numbers(call&, const adjacency& later, const adjacency& lower,
                                     const homology_options&);
    static std::vector<simplex_chain> cycles(call&, const adjacency& later, std::size_t dimension,
                                             const homology_options&);

    // These return the order in which a sweep takes the vertices, and the barcodes of sweeps. If `cycles` names a dimension, its
    // bars come with cycles.
    static std::vector<vertex> vertex_order(call&, const ordered_graph&, const sweep_keys&);

    static timed_bars vertex_bars(call&, const ordered_graph&, const sweep_keys&, const homology_options&,
                                  std::optional<std::size_t> cycles);
    static timed_bars edge_bars(call&, const adjacency& later, const sweep_keys&, const homology_options&,
                                std::optional<std::size_t> cycles);

    // These visit the pairs of points within a radius, on the calling thread, and return the barcode up to that radius.
    static void close_pairs(call&, point_set, double radius, const pair_visitor<double>&);
    static point_bars bars_of_points(call&, point_set, double radius, const homology_options&,
                                     std::optional<std::size_t> cycles);
};

// These sums come in two kinds: `in_full` as polynomials, or `at_minus_one` as numbers.
template <std::uint64_t Layout, class Kind>
struct BOOST_EXT_GRAPH_DETAIL_EXPORT basic_sums {
    using value = typename Kind::value;

    // These return the f-function of the graph, and that of its complement.
    static value cliques(call&, const adjacency& later);
    static value independent_sets(call&, const adjacency& later);
    // Returns the f-function of the lower sphere of each vertex.
    static std::vector<value> indices(call&, const adjacency& later, const adjacency& lower);
    // Returns the f-function of the link of each simplex.
    static std::vector<value> links(call&, const adjacency& later, const adjacency& simplices);
    // Visits each pair of vertices whose lower balls meet, with its index divided by ts.
    static void pair_indices(call&, const graph_sides&, const std::array<adjacency, 2>& lower,
                             const pair_visitor<typename Kind::pair_value>&);
    // Returns the f-function of the graph at each level of a sweep of its edges.
    static sweep_levels<value> edge_curve(call&, const adjacency& later, const sweep_keys&);
};

// This number is part of each function's name. A file that is built with another Boost or standard library, or in its
// debug mode, would lay out the arguments differently. It gets another number, and so fails to link with a compiled engine.
inline constexpr std::uint64_t type_layout =
    ((std::uint64_t{BOOST_VERSION} * 1000 + sizeof(homology_options)) * 1000 + sizeof(ordered_graph) +
     sizeof(std::string)) *
        1000 +
    sizeof(exact_integer);

using engine = basic_engine<type_layout>;
template <class Kind>
using sums = basic_sums<type_layout, Kind>;

// This is the one place where the two modes differ. The other files of this folder define the functions, one subject
// each, and are empty unless the macro below is defined. With a compiled engine only src.hpp defines it. The functions
// are the same in both modes, so the files of a program need not agree.
#if defined(BOOST_EXT_GRAPH_SEPARATE_COMPILATION)
extern template struct basic_engine<type_layout>;
extern template struct basic_sums<type_layout, in_full>;
extern template struct basic_sums<type_layout, at_minus_one>;
extern template std::string decimal<0>(const cpp_int&);
#else
#define BOOST_EXT_GRAPH_DETAIL_DEFINE_ENGINE
#endif

} // namespace boost_ext::detail

#endif
