#include "decimal.hpp"

#include <fast_float/fast_float.h>

#include <cmath>
#include <functional>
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
    if (take_prefix(text, ".")) {
        number.digits += take_while(text, is_digit);
    }
    if (number.digits.empty()) {
        return std::nullopt;
    }
    if (!text.empty()) {
        const bool marked = take_prefix(text, "e") || take_prefix(text, "E");
        const int sign = take_sign(text);
        const auto power = to_count(text);
        if (!marked || !power || *power > 1'000'000'000) {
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

std::optional<double> to_double(std::string_view text) {
    if (take_prefix(text, "\u2212")) { // The minus sign of word processors.
        return to_double("-" + std::string(text));
    }
    take_prefix(text, "+");
    double value = 0;
    const auto [end, error] = fast_float::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size() || std::isnan(value)) {
        return std::nullopt;
    }
    // Before its version 4, fast_float reports neither overflow nor underflow.
    if (value == 0 || std::isinf(value)) {
        const std::string_view significand = take_while(text, std::not_fn(is_letter));
        if (std::any_of(significand.begin(), significand.end(), [](char c) { return c > '0'; })) {
            return std::nullopt;
        }
    }
    return value == 0 ? 0 : value; // No negative zero.
}

std::optional<double> to_entry(std::string_view text) {
    if (is_one_of(text, {"0", "FALSE", "False", "false"})) {
        return 0;
    }
    return is_one_of(text, {"1", "TRUE", "True", "true"}) ? 1
           : contains(text, ",")                          ? to_double(with_decimal_point(text))
                                                          : to_double(text);
}

std::string shortest_text(double x) {
    char text[32];
    return {text, std::to_chars(text, text + sizeof text, x).ptr};
}

std::string with_decimal_point(std::string_view text) {
    std::string result(text);
    std::replace(result.begin(), result.end(), ',', '.');
    return result;
}

void comma_watch::see(std::string_view number, std::size_t line) {
    if (contains(number, ",")) {
        take_sign(number);
        const std::string_view lead = take_while(number, is_digit);
        const bool grouped = !lead.empty() && lead.size() <= 3 && lead[0] != '0' && number.size() == 4;
        std::optional<std::size_t>& first = grouped ? grouped_line_ : decimal_line_;
        first = first.value_or(line);
    }
}

void comma_watch::conclude(source& in) const {
    if (decimal_line_) {
        in.note("decimal commas");
    }
    in.fail_if(!decimal_line_ && grouped_line_, grouped_line_.value_or(0),
               "the comma may mark decimals or thousands; write the number with a point or without it");
}

bool operator<(const decimal& a, const decimal& b) {
    if (a.sign != b.sign) {
        return a.sign < b.sign;
    }
    const auto size = [](const decimal& x) { return std::tie(x.exponent, x.digits); };
    return a.sign < 0 ? size(b) < size(a) : size(a) < size(b);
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
