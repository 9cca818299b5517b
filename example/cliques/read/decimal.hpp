// Numbers in text: exact decimals of any length, doubles, and decimal commas.
#ifndef CLIQUES_READ_DECIMAL_HPP
#define CLIQUES_READ_DECIMAL_HPP

#include "source.hpp"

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

/// The nearest double, or an infinity. Returns nothing for NaN, for text, and beyond the range of a double.
std::optional<double> to_double(std::string_view text);

/// As to_double(), but also with a decimal comma, and with true and false for 1 and 0.
std::optional<double> to_entry(std::string_view text);

inline bool is_missing_value(std::string_view field) {
    return is_one_of(field,
                     {"NA", "NaN", "nan", "N/A", "n/a", "#N/A", "<NA>", "NULL", "null", "None", "\\N", "-"});
}

/// Where a number is due, a blank is missing too, and so is any spelling of NaN.
inline bool is_missing_number(std::string_view field) {
    return field.empty() ||
           (!is_digit(field.back()) && (is_missing_value(field) || is_one_of(folded(field), {"na", "nan"})));
}

/// Whether a cell is a number in any spelling, also beyond the range of a double.
inline bool is_numeral(std::string_view field) {
    return to_entry(field) || is_number(field);
}

/// Whether a cell has a letter, and is neither a number nor the mark of a missing one.
inline bool is_word(std::string_view field) {
    return !is_numeral(field) && !is_missing_number(field) &&
           std::any_of(field.begin(), field.end(), [](char c) { return is_letter(c) || !is_ascii(c); });
}

/// The shortest text that reads back as the same double.
std::string shortest_text(double x);

std::string with_decimal_point(std::string_view text);

/// Tells a decimal comma from one between thousands, as in "1,234", by all the numbers of a file.
class comma_watch {
public:
    void see(std::string_view number, std::size_t line);
    /// Fails if each comma could separate thousands.
    void conclude(source& in) const;

private:
    std::optional<std::size_t> decimal_line_;
    std::optional<std::size_t> grouped_line_;
};

} // namespace cliques::reading

#endif
