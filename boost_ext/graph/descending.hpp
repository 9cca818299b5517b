#ifndef BOOST_EXT_GRAPH_DESCENDING_HPP
#define BOOST_EXT_GRAPH_DESCENDING_HPP

// The direction of a sweep.

#include <utility>

namespace boost_ext {

template <class FunctionMap>
struct descending_function {
    FunctionMap function;
};

/// Pass this in place of `function` to sweep from the highest value down, as for strengths and correlations.
template <class FunctionMap>
descending_function<FunctionMap> descending(FunctionMap function) {
    return {std::move(function)};
}

} // namespace boost_ext

#endif
