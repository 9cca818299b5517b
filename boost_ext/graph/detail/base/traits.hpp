#ifndef BOOST_EXT_GRAPH_DETAIL_BASE_TRAITS_HPP
#define BOOST_EXT_GRAPH_DETAIL_BASE_TRAITS_HPP

// Small tools for types.

#include <type_traits>

namespace boost_ext::detail {

// Whether Probe<T> names a type.
template <template <class> class Probe, class T, class = void>
inline constexpr bool detected = false;
template <template <class> class Probe, class T>
inline constexpr bool detected<Probe, T, std::void_t<Probe<T>>> = true;

} // namespace boost_ext::detail

#endif
