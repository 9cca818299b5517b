#ifndef BOOST_EXT_GRAPH_DETAIL_BASE_CONFIG_HPP
#define BOOST_EXT_GRAPH_DETAIL_BASE_CONFIG_HPP

// Hints to the compiler, and questions for it.

#include <boost/config.hpp>

#include <type_traits>

// For code that runs a few times a call. It is compiled once and for size, which shortens callers' builds.
#if defined(__GNUC__)
#define BOOST_EXT_GRAPH_DETAIL_COLD __attribute__((cold, noinline))
#else
#define BOOST_EXT_GRAPH_DETAIL_COLD BOOST_NOINLINE
#endif

#if defined(BOOST_EXT_GRAPH_DYN_LINK)
#define BOOST_EXT_GRAPH_DETAIL_EXPORT BOOST_SYMBOL_VISIBLE
#else
#define BOOST_EXT_GRAPH_DETAIL_EXPORT
#endif

#if defined(__GNUC__) && !defined(__clang__)
#define BOOST_EXT_GRAPH_DETAIL_UNROLL(count) _Pragma(BOOST_STRINGIZE(GCC unroll count))
#else
#define BOOST_EXT_GRAPH_DETAIL_UNROLL(count) // others unroll short loops unasked
#endif

namespace boost_ext::detail {

// Whether Probe<T> names a type.
template <template <class> class Probe, class T, class = void>
inline constexpr bool detected = false;
template <template <class> class Probe, class T>
inline constexpr bool detected<Probe, T, std::void_t<Probe<T>>> = true;

} // namespace boost_ext::detail

#endif
