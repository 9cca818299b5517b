#include "numbers.hpp"

namespace cliques::reading {

void precision::see(std::string_view number) {
    int significant = 0;
    int after_point = 0;
    bool point = false;
    std::size_t i = 0;
    for (; i < number.size() && number[i] != 'e' && number[i] != 'E'; ++i) {
        const bool digit = is_digit(number[i]);
        significant += digit && (significant != 0 || number[i] != '0') ? 1 : 0;
        after_point += digit && point ? 1 : 0;
        point = point || number[i] == '.' || number[i] == ',';
    }
    if (significant != 0 && i < number.size()) {
        after_point -=
            static_cast<int>(std::clamp(to_double(number.substr(i + 1)).value_or(0), -999.0, 999.0));
    }
    digits = std::max(digits, significant);
    decimals = std::max(decimals, after_point);
}

double precision::unit(double x) const {
    if (decimals == 0 || digits < 2) {
        return 0;
    }
    const double power = std::max<double>(-decimals, std::floor(std::log10(std::abs(x))) + 1 - digits);
    return 1.001 * std::pow(10.0, power);
}

bool precision::agree(double a, double b) const {
    // Single precision rounds by a few parts in ten million, however many digits are printed.
    const double size = std::min(std::abs(a), std::abs(b));
    const double gap = std::abs(a - b);
    return a == b || (std::isfinite(gap) && (gap <= 1e-6 * size + 1e-12 * largest || gap <= unit(size)));
}

bool is_entry(std::string_view text) {
    return to_entry(text) || is_missing_number(text);
}

void number_table::add_text(std::string_view text) {
    if (texts_.empty() || texts_.back().second != text) {
        texts_.emplace_back(values.size(), text);
    }
    values.push_back(NAN);
}

void number_table::add(std::string_view text, std::size_t line) {
    for (; line_ < line; ++line_) {
        line_ends_.push_back(true);
    }
    line_ends_.push_back(false);
    auto value = to_double(text);
    if (!value && !text.empty() && (value = to_entry(text))) {
        commas.see(text, line);
    }
    if (!value) {
        return add_text(text);
    }
    printed.see(text);
    add(*value);
}

std::size_t triangle_side(std::size_t count) {
    std::size_t side = 0;
    while (side * (side + 1) / 2 < count) {
        ++side;
    }
    return side;
}

void number_table::fold(const source& in, matrix_shape triangle) {
    form = triangle;
    rows = triangle_side(values.size());
    in.fail_if(rows * (rows + 1) / 2 != values.size(), line_, counted(values.size(), "number"),
               " make no triangle, as ", rows * (rows + 1) / 2, " would; the file may be truncated");
}

void number_table::check_count(const source& in) const {
    const std::size_t places = form == matrix_shape::full ? rows * columns : rows * (rows + 1) / 2;
    in.fail_if(values.size() != places, line_,
               values.size() < places ? "the file is truncated: it has " : "the file has ",
               counted(values.size(), "value"), " for ", counted(places, "place"));
}

std::string_view number_table::text_of(std::size_t index) const {
    const auto after =
        std::partition_point(texts_.begin(), texts_.end(), [&](const auto& t) { return t.first <= index; });
    return std::prev(after)->second;
}

std::size_t number_table::line_of(std::size_t index) const {
    std::size_t line = 0;
    for (std::size_t i = 0; i < line_ends_.size() && i - line <= index; ++i) {
        line += line_ends_[i] ? 1U : 0U;
    }
    return line;
}

} // namespace cliques::reading
