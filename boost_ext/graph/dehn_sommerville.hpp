#ifndef BOOST_EXT_GRAPH_DEHN_SOMMERVILLE_HPP
#define BOOST_EXT_GRAPH_DEHN_SOMMERVILLE_HPP

// A graph is Dehn-Sommerville if f(t - 1/2) is even or odd, that is, if f(-1 - t) = f(t) or -f(t).

#include <boost_ext/graph/clique_f_function.hpp>

namespace boost_ext {

/// Whether the f-function of the graph has the symmetry of that of a sphere. Rejects a size cap.
template <class Graph, class IndexMap, class = detail::if_maps<IndexMap>>
bool is_dehn_sommerville(const Graph& g, IndexMap index, const clique_options& options = {}) {
    using boost::multiprecision::cpp_int;
    detail::reject_cap(options, "the Dehn-Sommerville property");
    const polynomial<cpp_int> f = boost_ext::clique_f_function(g, index, options);
    const polynomial<cpp_int> reflection{-1, -1};
    polynomial<cpp_int> reflected;
    for (std::size_t k = f.size(); k-- > 0;) {
        reflected = reflected * reflection + polynomial<cpp_int>{f[k]};
    }
    return reflected == (f.degree() % 2 == 0 ? f : -f);
}

template <class Graph>
bool is_dehn_sommerville(const Graph& g, const clique_options& options = {}) {
    return boost_ext::is_dehn_sommerville(g, detail::default_index{}, options);
}

} // namespace boost_ext

#endif
