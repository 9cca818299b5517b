#ifndef BOOST_EXT_GRAPH_HPP
#define BOOST_EXT_GRAPH_HPP

// Every algorithm. Needs neither GMP nor MPI.

#include <boost_ext/graph/barcode.hpp>
#include <boost_ext/graph/barycentric_refinement.hpp>
#include <boost_ext/graph/betti_numbers.hpp>
#include <boost_ext/graph/centre_manifold.hpp>
#include <boost_ext/graph/clique_core_numbers.hpp>
#include <boost_ext/graph/clique_f_function.hpp>
#include <boost_ext/graph/clique_options.hpp>
#include <boost_ext/graph/connection_graph.hpp>
#include <boost_ext/graph/connection_signature.hpp>
#include <boost_ext/graph/dehn_sommerville.hpp>
#include <boost_ext/graph/descending.hpp>
#include <boost_ext/graph/directed_simplices.hpp>
#include <boost_ext/graph/edge_curves.hpp>
#include <boost_ext/graph/euler_characteristic.hpp>
#include <boost_ext/graph/euler_characteristic_curve.hpp>
#include <boost_ext/graph/f_matrix.hpp>
#include <boost_ext/graph/for_each_clique.hpp>
#include <boost_ext/graph/gauss_bonnet_curvatures.hpp>
#include <boost_ext/graph/graph_join.hpp>
#include <boost_ext/graph/green_function.hpp>
#include <boost_ext/graph/green_matrix.hpp>
#include <boost_ext/graph/homology_options.hpp>
#include <boost_ext/graph/independence_polynomial.hpp>
#include <boost_ext/graph/index_expectation.hpp>
#include <boost_ext/graph/lefschetz_number.hpp>
#include <boost_ext/graph/link_f_function.hpp>
#include <boost_ext/graph/local_clique_counts.hpp>
#include <boost_ext/graph/matrix.hpp>
#include <boost_ext/graph/matrix_persistence.hpp>
#include <boost_ext/graph/maximum_clique.hpp>
#include <boost_ext/graph/metric.hpp>
#include <boost_ext/graph/morse_numbers.hpp>
#include <boost_ext/graph/pair_indices.hpp>
#include <boost_ext/graph/persistence.hpp>
#include <boost_ext/graph/poincare_hopf_indices.hpp>
#include <boost_ext/graph/point_persistence.hpp>
#include <boost_ext/graph/polynomial.hpp>
#include <boost_ext/graph/proximity_graph.hpp>
#include <boost_ext/graph/random_vertex_functions.hpp>
#include <boost_ext/graph/representative_cycles.hpp>
#include <boost_ext/graph/simplicial_chain.hpp>
#include <boost_ext/graph/sweep_grid.hpp>
#include <boost_ext/graph/symmetric_indices.hpp>
#include <boost_ext/graph/threshold_curves.hpp>
#include <boost_ext/graph/valuation.hpp>
#include <boost_ext/graph/vertex_function.hpp>
#include <boost_ext/graph/with_births.hpp>
#include <boost_ext/graph/wu_characteristic.hpp>
#include <boost_ext/graph/wu_curvatures.hpp>

#endif
