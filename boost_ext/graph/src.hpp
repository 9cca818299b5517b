#ifndef BOOST_EXT_GRAPH_SRC_HPP
#define BOOST_EXT_GRAPH_SRC_HPP

// The engine, for exactly one source file of a program whose files define BOOST_EXT_GRAPH_SEPARATE_COMPILATION.

#if !defined(BOOST_EXT_GRAPH_SEPARATE_COMPILATION)
#error "src.hpp is for a compiled engine: define BOOST_EXT_GRAPH_SEPARATE_COMPILATION, or leave it out"
#endif

#define BOOST_EXT_GRAPH_DETAIL_DEFINE_ENGINE
#include <boost_ext/graph/detail/waist/barcodes.hpp>
#include <boost_ext/graph/detail/waist/cliques.hpp>
#include <boost_ext/graph/detail/waist/close_pairs.hpp>
#include <boost_ext/graph/detail/waist/counting.hpp>
#include <boost_ext/graph/detail/waist/curves.hpp>
#include <boost_ext/graph/detail/waist/directed.hpp>
#include <boost_ext/graph/detail/waist/homology.hpp>
#include <boost_ext/graph/detail/waist/orders.hpp>
#include <boost_ext/graph/detail/waist/pairs.hpp>
#include <boost_ext/graph/detail/waist/points.hpp>

template struct boost_ext::detail::basic_engine<boost_ext::detail::type_layout>;
template struct boost_ext::detail::basic_sums<boost_ext::detail::type_layout, boost_ext::detail::in_full>;
template struct boost_ext::detail::basic_sums<boost_ext::detail::type_layout,
                                              boost_ext::detail::at_minus_one>;
template std::string boost_ext::detail::decimal<0>(const cpp_int&);

#endif
