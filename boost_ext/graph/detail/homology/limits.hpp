#ifndef BOOST_EXT_GRAPH_DETAIL_HOMOLOGY_LIMITS_HPP
#define BOOST_EXT_GRAPH_DETAIL_HOMOLOGY_LIMITS_HPP

// What a computation of homology may ask for, and how much it may hold.

#include <boost_ext/graph/detail/number/series.hpp>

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

    // Each of the few working structures may take 32 bytes for each unit of max_output_size, or 32 MB.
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

} // namespace boost_ext::detail

#endif
