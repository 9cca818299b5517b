#ifndef BOOST_EXT_GRAPH_METRIC_HPP
#define BOOST_EXT_GRAPH_METRIC_HPP

// The distances between points that the library knows, and can index.

namespace boost_ext {

enum class metric {
    euclidean,
    manhattan,  ///< The sum of the differences.
    chebyshev,  ///< The largest difference.
    cosine,     ///< One less the cosine of the angle at the origin.
    correlation ///< One less Pearson's correlation of the coordinates.
};

} // namespace boost_ext

#endif
