#ifndef CLIQUES_OUTPUT_CHAIN_TEXT_HPP
#define CLIQUES_OUTPUT_CHAIN_TEXT_HPP

// A cycle as a sum of simplices, or in JSON as a list of terms.

#include "escape.hpp"
#include "read/read.hpp"
#include "report.hpp"

#include <boost_ext/graph/simplicial_chain.hpp>

namespace cliques {

template <class Vertex>
std::string chain_text(const input_graph& input, const boost_ext::simplicial_chain<Vertex>& chain,
                       bool json) {
    const auto name = [&](Vertex v) { return json ? json_string(input.name(v)) : input.name(v); };
    const std::string terms = joined(chain, json ? ", " : " + ", [&](const auto& term) {
        const std::string factor = std::to_string(term.coefficient);
        const std::string simplex = '[' + joined(term.simplex, ", ", name) + ']';
        return json ? json_object({{"simplex", simplex}, {"coefficient", json_string(factor)}})
                    : (factor == "1" ? "" : factor) + simplex;
    });
    return json ? '[' + terms + ']' : terms;
}

} // namespace cliques

#endif
