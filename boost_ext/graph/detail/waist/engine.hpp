#ifndef BOOST_EXT_GRAPH_DETAIL_WAIST_ENGINE_HPP
#define BOOST_EXT_GRAPH_DETAIL_WAIST_ENGINE_HPP

// The way to the engine, and the one place where the two modes differ. The functions are the same in both, so the
// files of a program need not agree.

#include <boost_ext/graph/detail/waist/functions.hpp>

#if defined(BOOST_EXT_GRAPH_SEPARATE_COMPILATION)
extern template struct boost_ext::detail::basic_engine<boost_ext::detail::layout>;
extern template std::string boost_ext::detail::decimal<0>(const cpp_int&);
#else
#include <boost_ext/graph/detail/waist/counting.hpp>
#include <boost_ext/graph/detail/waist/directed.hpp>
#include <boost_ext/graph/detail/waist/homology.hpp>
#include <boost_ext/graph/detail/waist/points.hpp>
#include <boost_ext/graph/detail/waist/sweeps.hpp>
#endif

#endif
