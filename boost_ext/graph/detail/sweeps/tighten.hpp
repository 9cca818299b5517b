#ifndef BOOST_EXT_GRAPH_DETAIL_SWEEPS_TIGHTEN_HPP
#define BOOST_EXT_GRAPH_DETAIL_SWEEPS_TIGHTEN_HPP

// Shortens the cycle of a bar without changing its homology class.

#include <boost_ext/graph/detail/base/monitor.hpp>
#include <boost_ext/graph/detail/base/waist_types.hpp>

#include <map>

namespace boost_ext::detail {

// Returns a map from vertices of a cycle to the neighbours that may replace them. A vertex v may be replaced by w if
// w is adjacent to every other vertex that shares a simplex of the cycle with v, since the homology class then stays
// the same. No two of the replaced vertices share a simplex, so all replacements can be made at once.
template <class Joined>
std::map<vertex, vertex> contractions(const simplex_chain& cycle, std::size_t width, monitor& progress,
                                      Joined joined) {
    std::map<vertex, vertex_list> stars;
    for (std::size_t i = 0; i < cycle.vertices.size(); ++i) {
        progress.tick(width);
        const vertex* const simplex = &cycle.vertices[i - i % width];
        vertex_list& star = stars[cycle.vertices[i]];
        star = star | vertex_span(simplex, simplex + width);
    }
    std::map<vertex, vertex> moves;
    for (const auto& entry : stars) {
        const std::vector<vertex>& star = entry.second.members;
        const auto apex = std::find_if(star.begin(), star.end(), [&](vertex w) {
            return w != entry.first &&
                   std::all_of(star.begin(), star.end(), [&](vertex u) { return u == w || joined(u, w); });
        });
        if (apex != star.end() &&
            std::none_of(star.begin(), star.end(), [&](vertex u) { return moves.count(u) != 0; })) {
            moves[entry.first] = *apex;
        }
    }
    return moves;
}

// Shrinks a cycle within its homology class, by replacing vertices until `contractions` finds no more. joined(u, v)
// returns whether u and v are adjacent.
template <class Joined>
void tighten(simplex_chain& cycle, std::size_t width, std::int64_t prime, monitor& progress, Joined joined) {
    for (std::map<vertex, vertex> moves; !(moves = contractions(cycle, width, progress, joined)).empty();) {
        std::map<std::vector<vertex>, std::int64_t> terms;
        for (std::size_t i = 0; i < cycle.coefficients.size(); ++i) {
            std::vector<vertex> simplex;
            const std::int64_t coefficient = oriented(cycle, i, width, prime, simplex, [&](vertex v) {
                const auto found = moves.find(v);
                return found != moves.end() ? found->second : v;
            });
            if (std::adjacent_find(simplex.begin(), simplex.end()) == simplex.end()) {
                std::int64_t& sum = terms[simplex];
                sum += sum >= prime - coefficient ? coefficient - prime : coefficient;
            }
        }
        cycle = {};
        for (const auto& [simplex, coefficient] : terms) {
            if (coefficient != 0) {
                cycle.vertices.insert(cycle.vertices.end(), simplex.begin(), simplex.end());
                cycle.coefficients.push_back(coefficient);
            }
        }
    }
}

} // namespace boost_ext::detail

#endif
