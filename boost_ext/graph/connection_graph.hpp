#ifndef BOOST_EXT_GRAPH_CONNECTION_GRAPH_HPP
#define BOOST_EXT_GRAPH_CONNECTION_GRAPH_HPP

// The connection graph has a vertex for each clique, and an edge wherever two cliques meet. Its adjacency
// matrix plus the identity is the connection matrix.

#include <boost_ext/graph/clique_options.hpp>
#include <boost_ext/graph/detail/algebra/matrix_algebra.hpp>
#include <boost_ext/graph/detail/input/snapshot.hpp>
#include <boost_ext/graph/detail/output/containment_graph.hpp>
#include <boost_ext/graph/detail/sum/star_sum.hpp>

namespace boost_ext {

namespace detail {

// The f-matrix counts each edge twice and each vertex once, as a simplex that meets itself.
inline void check_connection_size(scheduler& run, const adjacency& later, const clique_options& options) {
    // Every containment is an edge here too, and once those are few, the f-matrix is quick.
    exact_integer twice(check_refinement_size(run, later, options, "the connection graph at least"));
    for (const series& row : star_value(run, matrix_algebra{}, one_side(later))) {
        for (const exact_integer& pairs : row) {
            twice += pairs;
        }
    }
    check_output_size(twice.value() / 2, options, "the connection graph has");
}

// Calls visit(i, j) for the i < j whose simplices meet. Their vertices are below `vertices`.
template <class Visit>
void for_each_meeting(const simplex_list& simplices, std::size_t vertices, Visit visit) {
    std::vector<std::vector<vertex>> through(vertices);
    std::vector<vertex> last_met(simplices.size(), no_vertex);
    for (vertex j = 0; j < simplices.size(); ++j) {
        for (const vertex v : simplices[j]) {
            for (const vertex i : through[v]) {
                if (std::exchange(last_met[i], j) != j) {
                    visit(i, j);
                }
            }
            through[v].push_back(j);
        }
    }
}

} // namespace detail

/// Adds the connection graph of `g` to `out`, with the vertices and the `simplex` map of barycentric_refinement.
/// With a size cap, connects the cliques up to that size.
template <class Graph, class OutputGraph, class SimplexMap, class IndexMap>
void connection_graph(const Graph& g, OutputGraph& out, SimplexMap simplex, IndexMap index,
                      const clique_options& options = {}) {
    using namespace detail;
    if constexpr (check_graph<Graph, IndexMap>() && check_mutable<OutputGraph>() &&
                  check_writable<SimplexMap, OutputGraph>()) {
        scheduler run(options);
        const snapshot input(g, index, run.progress());
        detail::check_connection_size(run, input.graph.later, options);
        const simplex_list simplices(run, input.graph);
        run.progress().finish();
        const auto added = simplices.add_vertices(input.numbers, out, simplex);
        detail::for_each_meeting(simplices, input.size(),
                                 [&](vertex i, vertex j) { bgl::new_edge(added[i], added[j], out); });
    }
}

template <class Graph, class OutputGraph, class SimplexMap>
void connection_graph(const Graph& g, OutputGraph& out, SimplexMap simplex,
                      const clique_options& options = {}) {
    boost_ext::connection_graph(g, out, simplex, detail::default_index{}, options);
}

} // namespace boost_ext

#endif
