#ifndef BOOST_EXT_GRAPH_DETAIL_HOMOLOGY_REQUEST_HPP
#define BOOST_EXT_GRAPH_DETAIL_HOMOLOGY_REQUEST_HPP

// Checks the options of a call for homology, and turns them into a modulus and into limits on dimension and memory.

#include <boost_ext/graph/detail/number/primes.hpp>
#include <boost_ext/graph/detail/number/series.hpp>
#include <boost_ext/graph/homology_options.hpp>

#include <boost/throw_exception.hpp>

#include <stdexcept>
#include <string>

namespace boost_ext::detail {

struct homology_limits {
    std::size_t largest = no_cap; // homology is wanted for the simplices of up to this many vertices
    std::uint64_t max_output_size = 0;

    template <class Count>
    void check_count(const Count& count, const char* what) const {
        if (count > max_output_size) {
            refuse(std::string(what) + " number more than max_output_size");
        }
    }

    // Throws if one working structure is too large. Each of the few that there are may take 32 bytes for each unit of
    // max_output_size, and may always take 32 MB.
    void check_bytes(std::uint64_t bytes, const char* what) const {
        if (bytes / 32 > (std::max)(max_output_size, std::uint64_t{1} << 20)) {
            refuse(std::string(what) + " would take more than 32 bytes times max_output_size");
        }
    }

private:
    [[noreturn]] BOOST_EXT_GRAPH_DETAIL_COLD void refuse(const std::string& why) const {
        BOOST_THROW_EXCEPTION(std::length_error(why + " (" + std::to_string(max_output_size) + ")"));
    }
};

// Returns the prime of the options, or `otherwise` if they have none. Throws if the given number is not a prime.
inline std::int64_t modulus_of(const homology_options& options, std::int64_t otherwise) {
    if (options.prime && !is_prime(*options.prime)) {
        BOOST_THROW_EXCEPTION(
            std::invalid_argument("the modulus " + std::to_string(*options.prime) + " is not a prime"));
    }
    return options.prime.value_or(otherwise);
}

// Returns the limits for homology up to a dimension D, or in all dimensions if none is given. Dimension D depends on
// the cliques of up to D + 2 vertices, so this throws if the cap is lower than that.
inline homology_limits limits_for(std::optional<std::size_t> dimension, const clique_options& options) {
    const std::size_t largest = (std::min)(dimension.value_or(no_cap), no_cap) + 1;
    if (options.max_clique_size && (!dimension || *options.max_clique_size <= largest)) {
        BOOST_THROW_EXCEPTION(std::invalid_argument(
            "homology up to dimension D depends on cliques of D + 2 vertices, so max_clique_size needs a "
            "max_dimension that is at least 2 lower"));
    }
    return {largest, options.max_output_size};
}

inline homology_limits limits_of(const homology_options& options) {
    return limits_for(options.max_dimension, options);
}

} // namespace boost_ext::detail

#endif
