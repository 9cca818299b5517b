// Decimal numbers of any length, compared without rounding.
#ifndef CLIQUES_READ_DECIMAL_HPP
#define CLIQUES_READ_DECIMAL_HPP

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace cliques::reading {

/// The value is sign * 0.digits * 10^exponent. Equal values have equal members.
struct decimal {
    int sign = 0;
    std::int64_t exponent = 0;
    std::string digits;

    bool is_integer() const { return exponent >= static_cast<std::int64_t>(digits.size()); }
    std::string json() const;
};

bool operator<(const decimal& a, const decimal& b);

/// Accepts forms such as -12, +.5, 3. and 1e-7, with a written exponent of at most a billion.
std::optional<decimal> to_decimal(std::string_view text);

inline bool is_number(std::string_view text) {
    return to_decimal(text).has_value();
}

} // namespace cliques::reading

#endif
