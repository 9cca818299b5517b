// With NOT_A_GRAPH defined this must not compile, and the one error must name the concept.

#include <boost_ext/graph/clique_f_function.hpp>

#if defined(NOT_A_GRAPH)
const auto counts = boost_ext::clique_f_function(42);
#endif
