#ifndef BOOST_EXT_GRAPH_REPRESENTATIVE_CYCLES_HPP
#define BOOST_EXT_GRAPH_REPRESENTATIVE_CYCLES_HPP

// Where the holes are: cycles whose classes are a basis of one homology group.

#include <boost_ext/graph/detail/input/snapshot.hpp>
#include <boost_ext/graph/homology_options.hpp>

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

namespace detail {

template <class Graph, class IndexMap>
simplicial_chain<descriptor_t<Graph>> to_chain(const snapshot<Graph, IndexMap>& input,
                                               const simplex_chain& cycle, std::size_t width,
                                               std::int64_t prime) {
    simplicial_chain<descriptor_t<Graph>> terms;
    for (std::size_t i = 0; i < cycle.coefficients.size(); ++i) {
        std::vector<vertex> ids;
        std::int64_t coefficient = cycle.coefficients[i];
        for (std::size_t k = 0; k < width; ++k) {
            const vertex id = input.graph.id[cycle.vertices[i * width + k]];
            const auto place = std::lower_bound(ids.begin(), ids.end(), id);
            coefficient *= (ids.end() - place) % 2 == 0 ? 1 : -1; // each vertex passed is a transposition
            ids.insert(place, id);
        }
        terms.push_back({{}, coefficient < 0 ? coefficient + prime : coefficient});
        for (const vertex id : ids) {
            terms.back().simplex.push_back(input.numbers[id]);
        }
    }
    return terms;
}

} // namespace detail

/// As many cycles as the Betti number of that dimension, modulo the prime of the options, or else modulo 2.
template <class Graph, class IndexMap, class = detail::if_maps<IndexMap>>
std::vector<simplicial_chain<detail::descriptor_t<Graph>>>
representative_cycles(const Graph& g, std::size_t dimension, IndexMap index,
                      const homology_options& options = {}) {
    using namespace detail;
    std::vector<simplicial_chain<descriptor_t<Graph>>> basis;
    if constexpr (check_graph<Graph, IndexMap>()) {
        if (dimension > options.max_dimension.value_or(dimension)) {
            BOOST_THROW_EXCEPTION(
                std::invalid_argument("the dimension of the cycles is above max_dimension"));
        }
        call run(options);
        const snapshot input(g, index, run);
        for (const simplex_chain& cycle : engine::cycles(run, input.graph.later, dimension, options)) {
            run.progress().tick(cycle.vertices.size());
            basis.push_back(detail::to_chain(input, cycle, dimension + 1, options.prime.value_or(2)));
        }
        run.progress().finish();
    }
    return basis;
}

template <class Graph>
std::vector<simplicial_chain<detail::descriptor_t<Graph>>>
representative_cycles(const Graph& g, std::size_t dimension, const homology_options& options = {}) {
    return boost_ext::representative_cycles(g, dimension, detail::default_index{}, options);
}

} // namespace boost_ext

#endif
