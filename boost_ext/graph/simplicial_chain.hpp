// The type of a cycle.

#ifndef BOOST_EXT_GRAPH_SIMPLICIAL_CHAIN_HPP
#define BOOST_EXT_GRAPH_SIMPLICIAL_CHAIN_HPP

#include <cstdint>
#include <vector>

namespace boost_ext {

template <class Vertex>
struct chain_term {
    std::vector<Vertex> simplex; ///< In the order of the indices, which orients it.
    std::int64_t coefficient;    ///< From 1 to p - 1.
};

/// A sum of distinct simplices of one dimension.
template <class Vertex>
using simplicial_chain = std::vector<chain_term<Vertex>>;

} // namespace boost_ext

#endif
