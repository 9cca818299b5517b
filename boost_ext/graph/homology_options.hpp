#ifndef BOOST_EXT_GRAPH_HOMOLOGY_OPTIONS_HPP
#define BOOST_EXT_GRAPH_HOMOLOGY_OPTIONS_HPP

// The last, optional argument of the functions of homology.

#include <boost_ext/graph/clique_options.hpp>

namespace boost_ext {

struct homology_options : clique_options {
    homology_options() = default;
    homology_options(const clique_options& common) : clique_options(common) {}

    /// The coefficients are the integers modulo this. A number that is no prime is a std::invalid_argument.
    std::optional<std::int64_t> prime{};

    /// Only the dimensions up to this are computed, each exactly. That takes the cliques of up to two more
    /// vertices than this, so a max_clique_size is rejected unless this is set and at least 2 lower.
    std::optional<std::size_t> max_dimension{};
};

} // namespace boost_ext

#endif
