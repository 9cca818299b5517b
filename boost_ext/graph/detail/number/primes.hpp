#ifndef BOOST_EXT_GRAPH_DETAIL_NUMBER_PRIMES_HPP
#define BOOST_EXT_GRAPH_DETAIL_NUMBER_PRIMES_HPP

// Tests whether a number is a prime.

#include <boost/multiprecision/integer.hpp>

#include <cstdint>

namespace boost_ext::detail {

// Returns whether n is a prime, by the test of Miller and Rabin. With these bases the test is exact below 2^64.
// Boost's miller_rabin_test draws its bases at random, so it is not used.
inline bool is_prime(std::int64_t n) {
    using boost::multiprecision::powm;
    if (n < 2) {
        return false;
    }
    const auto number = static_cast<std::uint64_t>(n);
    const std::size_t twos = boost::multiprecision::lsb(number - 1);
    for (const std::uint64_t base : {2U, 3U, 5U, 7U, 11U, 13U, 17U, 19U, 23U, 29U, 31U, 37U}) {
        if (number % base == 0) {
            return number == base;
        }
        std::uint64_t power = powm(base, (number - 1) >> twos, number);
        const bool one_at_once = power == 1;
        for (std::size_t squarings = 1; squarings < twos && power != number - 1; ++squarings) {
            power = powm(power, 2U, number);
        }
        if (!one_at_once && power != number - 1) {
            return false;
        }
    }
    return true;
}

} // namespace boost_ext::detail

#endif
