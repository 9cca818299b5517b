// A number as the bytes of a binary file.
#ifndef CLIQUES_READ_BINARY_NUMBER_HPP
#define CLIQUES_READ_BINARY_NUMBER_HPP

#include "decimal.hpp"

#include <boost/endian/conversion.hpp>

#include <cmath>
#include <cstring>

namespace cliques::reading {

/// From the bits of the sign and the exponent, and the fraction after the leading bit.
inline double from_float_parts(std::uint64_t top, unsigned exponent_bits, double fraction) {
    const int greatest = (1 << exponent_bits) - 1;
    const int exponent = static_cast<int>(top) & greatest;
    const double size = exponent == greatest ? (fraction == 0 ? HUGE_VAL : NAN)
                                             : std::ldexp(fraction + (exponent == 0 ? 0 : 1),
                                                          std::max(exponent, 1) - greatest / 2);
    return (top >> exponent_bits & 1U) != 0 ? -size : size;
}

/// The number that NumPy prints, so that a threshold of 0.3 includes the 0.3 of single precision.
inline double as_printed(float single) {
    char text[32];
    const char* const end = std::to_chars(text, text + sizeof text, single).ptr;
    return to_double({text, static_cast<std::size_t>(end - text)}).value_or(single);
}

/// The kind is 'i', 'u', 'b' or 'f', as NumPy names them.
struct binary_number {
    char kind;
    std::size_t size;
    bool big_endian;
    bool extended = false; ///< The 80 bits of x86 with padding, and not quadruple precision.

    /// Some bytes of a number, counted from the least significant.
    std::uint64_t bits(const char* item, std::size_t first, std::size_t count) const {
        std::uint64_t value = 0;
        for (std::size_t i = first + count; i-- > first;) {
            value = value << 8U | static_cast<unsigned char>(item[big_endian ? size - 1 - i : i]);
        }
        return value;
    }

    /// Both have the name f16, but only x86 stores the leading bit, which is set if there is an exponent.
    bool are_extended(std::string_view data) const {
        bool any = false;
        for (std::size_t at = 0; at < data.size(); at += size) {
            const bool leading = bits(&data[at], 7, 1) >= 0x80;
            any = any || leading;
            if (leading != ((bits(&data[at], 8, 2) & 0x7FFFU) != 0)) {
                return size == 12;
            }
        }
        return any || size == 12;
    }

    double operator()(const char* item) const {
        const std::uint64_t low =
            size == 8 && !big_endian
                ? boost::endian::load_little_u64(reinterpret_cast<const unsigned char*>(item))
                : bits(item, 0, std::min<std::size_t>(size, 8));
        if (kind != 'f') {
            const std::uint64_t sign = kind == 'i' ? std::uint64_t{1} << (8 * size - 1) : 0;
            return (low & sign) == 0 ? static_cast<double>(low)
                                     : -static_cast<double>((~low & (sign - 1)) + 1);
        }
        if (size == 4) {
            const auto word = static_cast<std::uint32_t>(low);
            float single = 0;
            std::memcpy(&single, &word, sizeof single);
            return as_printed(single);
        }
        if (size == 8) {
            double value = 0;
            std::memcpy(&value, &low, sizeof value);
            return value;
        }
        return size == 2 ? from_float_parts(low >> 10U, 5, static_cast<double>(low & 0x3FFU) * 0x1p-10)
               : extended
                   ? from_float_parts(bits(item, 8, 2), 15, static_cast<double>(low << 1U) * 0x1p-64)
                   : from_float_parts(bits(item, 14, 2), 15, static_cast<double>(bits(item, 6, 8)) * 0x1p-64);
    }
};

} // namespace cliques::reading

#endif
