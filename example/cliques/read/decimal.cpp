#include "decimal.hpp"

#include "text.hpp"

#include <tuple>

namespace cliques::reading {
namespace {

int take_sign(std::string_view& text) {
    const bool negative = starts_with(text, "-");
    text.remove_prefix(negative || starts_with(text, "+") ? 1 : 0);
    return negative ? -1 : 1;
}

} // namespace

std::optional<decimal> to_decimal(std::string_view text) {
    decimal number;
    number.sign = take_sign(text);
    number.digits = take_while(text, is_digit);
    number.exponent = static_cast<std::int64_t>(number.digits.size());
    if (starts_with(text, ".")) {
        text.remove_prefix(1);
        number.digits += take_while(text, is_digit);
    }
    if (number.digits.empty()) {
        return std::nullopt;
    }
    if (!text.empty()) {
        const char letter = text[0];
        text.remove_prefix(1);
        const int sign = take_sign(text);
        const auto power = to_count(text);
        if ((letter != 'e' && letter != 'E') || !power || *power > 1'000'000'000) {
            return std::nullopt;
        }
        number.exponent += sign * static_cast<std::int64_t>(*power);
    }
    const std::size_t zeros = number.digits.find_first_not_of('0');
    if (zeros == npos) {
        return decimal{};
    }
    number.digits.erase(number.digits.find_last_not_of('0') + 1).erase(0, zeros);
    number.exponent -= static_cast<std::int64_t>(zeros);
    return number;
}

bool operator<(const decimal& a, const decimal& b) {
    if (a.sign != b.sign) {
        return a.sign < b.sign;
    }
    const auto size_a = std::tie(a.exponent, a.digits);
    const auto size_b = std::tie(b.exponent, b.digits);
    return a.sign < 0 ? size_b < size_a : size_a < size_b;
}

std::string decimal::json() const {
    if (sign == 0) {
        return "0";
    }
    constexpr std::int64_t max_padding = 20;
    std::string text = digits;
    if (exponent < -max_padding || exponent > static_cast<std::int64_t>(digits.size()) + max_padding) {
        text.insert(1, digits.size() > 1 ? "." : "");
        text += "e" + std::to_string(exponent - 1);
    } else if (exponent <= 0) {
        text.insert(0, "0." + std::string(static_cast<std::size_t>(-exponent), '0'));
    } else if (is_integer()) {
        text.resize(static_cast<std::size_t>(exponent), '0');
    } else {
        text.insert(static_cast<std::size_t>(exponent), ".");
    }
    return sign < 0 ? "-" + text : text;
}

} // namespace cliques::reading
