#ifndef BOOST_EXT_GRAPH_DETAIL_INPUT_VERTEX_KEYS_HPP
#define BOOST_EXT_GRAPH_DETAIL_INPUT_VERTEX_KEYS_HPP

// Numbers the keys of two graphs together, although the two key maps may differ in type.

#include <boost_ext/graph/detail/input/numbering.hpp>

#include <boost/multiprecision/cpp_int.hpp>

#include <deque>
#include <limits>
#include <string>
#include <tuple>

namespace boost_ext::detail {

template <class KeyMap>
struct key_of {
    // C strings are names, not addresses.
    using type = std::conditional_t<std::is_convertible_v<map_value_t<KeyMap>, const char*>, std::string,
                                    map_value_t<KeyMap>>;
};
template <>
struct key_of<default_index> {
    using type = std::size_t;
};

// Whether converting can change a value, as from int to unsigned or to float.
template <class From, class To>
constexpr bool narrows() {
    if constexpr (std::is_arithmetic_v<From> && std::is_arithmetic_v<To>) {
        using from = std::numeric_limits<From>;
        using to = std::numeric_limits<To>;
        return from::digits > to::digits || (from::is_signed && !to::is_signed);
    } else {
        return false;
    }
}

template <class First, class Second>
class vertex_keys {
public:
    // The number of a key of the first graph (side 0) or the second (side 1).
    template <std::size_t Side>
    vertex insert(const std::tuple_element_t<Side, std::pair<First, Second>>& key) {
        using own = std::decay_t<decltype(key)>;
        if constexpr (std::is_same_v<own, joint> || std::is_scalar_v<own>) {
            return numbers_.insert(static_cast<joint>(key));
        } else {
            // The joint key may be a view of this one, as string_view is of string.
            return numbers_.insert(static_cast<joint>(std::get<Side>(viewed_).emplace_back(key)));
        }
    }

    std::size_t size() const { return numbers_.size(); }

private:
    using common = std::common_type_t<First, Second>;
    using exact = std::conditional_t<std::is_integral_v<common>, boost::multiprecision::cpp_int,
                                     boost::multiprecision::cpp_rational>;
    using joint = std::conditional_t<narrows<First, common>() || narrows<Second, common>(), exact, common>;

    std::pair<std::deque<First>, std::deque<Second>> viewed_;
    key_numbers<joint> numbers_;
};

} // namespace boost_ext::detail

#endif
