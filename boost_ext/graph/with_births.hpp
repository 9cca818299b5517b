// Vertices that arrive in a sweep of edges.

#ifndef BOOST_EXT_GRAPH_WITH_BIRTHS_HPP
#define BOOST_EXT_GRAPH_WITH_BIRTHS_HPP

#include <utility>

namespace boost_ext {

template <class WeightMap, class BirthMap>
struct weights_and_births {
    WeightMap weight;
    BirthMap birth;
};

/// Pass this in place of `weight` to have each vertex arrive at its `birth`, and each edge no earlier than its ends.
template <class WeightMap, class BirthMap>
weights_and_births<WeightMap, BirthMap> with_births(WeightMap weight, BirthMap birth) {
    return {std::move(weight), std::move(birth)};
}

} // namespace boost_ext

#endif
