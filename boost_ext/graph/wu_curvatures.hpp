#ifndef BOOST_EXT_GRAPH_WU_CURVATURES_HPP
#define BOOST_EXT_GRAPH_WU_CURVATURES_HPP

// K(v) is the sum of w(x) w(y) / |x| over the pairs of cliques that meet and have v in x. These sum to omega.

#include <boost_ext/graph/clique_options.hpp>
#include <boost_ext/graph/detail/algebra/wu_curvature_algebra.hpp>
#include <boost_ext/graph/detail/input/snapshot.hpp>
#include <boost_ext/graph/detail/number/fraction.hpp>
#include <boost_ext/graph/detail/output/vertex_output.hpp>
#include <boost_ext/graph/detail/sum/local_sum.hpp>
#include <boost_ext/graph/detail/sum/star_sum.hpp>

namespace boost_ext {

namespace detail {

// Coefficient k of row v is minus the sum of (-1)^|y| over the pairs with v in x and |x| = k.
inline table wu_vertex_counts(scheduler& run, const graph_sides& sides) {
    star_input input(sides, run.progress());
    input.graphs.sides = 2;
    return credited_rows(run, sides[0].later.size(), [&](vertex_rows rows) {
        wu_curvature_algebra algebra({std::move(rows), no_cap});
        series ignored;
        const series one(1, 1);
        const series minus_one(1, -1);
        sum_stars(run, algebra, {&ignored, no_cap, &one}, {&ignored, no_cap, &minus_one}, input);
        algebra.flush();
    });
}

} // namespace detail

/// Writes the Wu curvature of each vertex, as a rational or floating-point number. Rejects a size cap.
template <class Graph, class OutputMap, class IndexMap>
void wu_curvatures(const Graph& g, OutputMap out, IndexMap index, const clique_options& options = {}) {
    using namespace detail;
    if constexpr (check_graph<Graph, IndexMap>() && check_writable<OutputMap, Graph>()) {
        reject_cap(options, "the Wu curvature");
        scheduler run(options);
        snapshot input(g, index, run.progress());
        const table counts = detail::wu_vertex_counts(run, detail::one_side(std::move(input.graph.later)));
        alternating_harmonic_sum curvature;
        detail::write_vertices(run.progress(), input, out, [&](std::size_t v) {
            return curvature.of<map_value_t<OutputMap>>(counts[v]);
        });
    }
}

template <class Graph, class OutputMap>
void wu_curvatures(const Graph& g, OutputMap out, const clique_options& options = {}) {
    boost_ext::wu_curvatures(g, out, detail::default_index{}, options);
}

} // namespace boost_ext

#endif
