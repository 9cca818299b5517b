#ifndef BOOST_EXT_GRAPH_EXAMPLE_CLIQUES_CHAIN_TEXT_HPP
#define BOOST_EXT_GRAPH_EXAMPLE_CLIQUES_CHAIN_TEXT_HPP

// A cycle as a sum of simplices, or in JSON as a list of terms.

#include "escape.hpp"
#include "read/read.hpp"
#include "report.hpp"

#include <boost_ext/graph/simplicial_chain.hpp>

namespace cliques {

template <class Vertex>
std::string chain_text(const input_graph& input, const boost_ext::simplicial_chain<Vertex>& chain,
                       bool json) {
    const std::string terms = joined(chain, json ? ", " : " + ", [&](std::size_t j) {
        const std::vector<Vertex>& vertices = chain[j].simplex;
        const std::string factor = std::to_string(chain[j].coefficient);
        const std::string simplex =
            '[' +
            joined(vertices, ", ",
                   [&](std::size_t k) {
                       return json ? json_string(input.name(vertices[k])) : input.name(vertices[k]);
                   }) +
            ']';
        return json ? "{\"simplex\": " + simplex + ", \"coefficient\": \"" + factor + "\"}"
                    : (factor == "1" ? "" : factor) + simplex;
    });
    return json ? '[' + terms + ']' : terms;
}

} // namespace cliques

#endif
