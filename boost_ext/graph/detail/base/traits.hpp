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

// T, but dependent on a template's parameter: what is instantiated with it then waits until that template is,
// and costs nothing in a program that only includes it.
template <class T, class Parameter>
using dependent_t = std::conditional_t<std::is_void_v<Parameter>, void, T>;

} // namespace boost_ext::detail

#endif
