#include "square.hpp"

namespace cliques::reading {

square_matrix::square_matrix(source& in, const settings& how, const number_table& table)
    : numbers(table), size(table.rows), half_(table.form) {
    for (std::size_t v = 0; v < size; ++v) {
        diagonal.push_back(numbers.values[numbers.index(v, v)]);
    }
    if (is_full()) {
        if (!how.given.directed) {
            find_empty_half(in);
        }
        if (how.diagonal == false) {
            in.warn(0, "the matrix is square, so --diagonal has no effect");
        }
    } else if (finds_diagonal(in, how)) {
        in.note("with its diagonal");
    } else {
        shift_ = 1;
        ++size;
        diagonal.clear();
    }
    if (std::all_of(diagonal.begin(), diagonal.end(), [](double x) { return std::isnan(x); })) {
        diagonal.clear();
    }
}

bool square_matrix::diagonal_is(double value) const {
    const precision& printed = numbers.printed;
    // A distance of 0 that comes from a square root keeps only half of its digits.
    const double noise = printed.decimals == 0 ? 0 : 1e-7 * printed.largest;
    return !diagonal.empty() && std::all_of(diagonal.begin(), diagonal.end(), [&](double x) {
        return x == value || std::isnan(x) || std::abs(x - value) <= noise ||
               (printed.digits > 2 && printed.agree(x, value));
    });
}

void square_matrix::find_empty_half(source& in) {
    int content[2] = {0, 0}; // Above and below: 0 for nothing, 1 for zeros, and 2 for more.
    for (std::size_t r = 0; r < size && content[0] + content[1] < 4; ++r) {
        for (std::size_t c = 0; c < size; ++c) {
            const double x = (*this)(r, c);
            const bool gap = r == c || (std::isnan(x) && is_missing_number(numbers.text_of(index(r, c))));
            int& known = content[r > c ? 1 : 0];
            known = std::max(known, gap ? 0 : x == 0 ? 1 : 2);
        }
    }
    if (content[0] != content[1]) {
        half_ = content[0] > content[1] ? matrix_shape::upper : matrix_shape::lower;
        in.note("only its ", content[0] > content[1] ? "upper" : "lower", " half is filled");
    }
}

/// Here `diagonal` is still the long side of the triangle, whatever that is.
bool square_matrix::finds_diagonal(source& in, const settings& how) const {
    const bool zeros = size > 1 && diagonal_is(0);
    if (how.diagonal) {
        if (*how.diagonal != numbers.has_diagonal.value_or(zeros || *how.diagonal)) {
            in.warn(0, "--diagonal was followed, but the file seems to ", *how.diagonal ? "lack" : "have",
                    " a diagonal");
        }
        return *how.diagonal;
    }
    if (numbers.has_diagonal || zeros || size < 2) {
        return numbers.has_diagonal.value_or(zeros);
    }
    bool fractional = false;
    bool dominant = true; // As variances are among covariances.
    for_each([&](std::size_t r, std::size_t c, double x) {
        fractional = fractional || x - std::floor(x) > 0;
        dominant = dominant && !(x * x > diagonal[r] * diagonal[c] * (1 + 1e-6));
    });
    if (size > 2 && fractional && dominant && diagonal_is(1)) {
        return true;
    }
    if (diagonal_is(diagonal[0]) || (size > 3 && dominant) || numbers.padded) {
        in.warn(0, "read as a triangle without a diagonal, of ", size + 1, " vertices; if its rows ",
                half_ == matrix_shape::lower ? "end" : "start", " with the diagonal, give --diagonal yes");
    }
    return false;
}

} // namespace cliques::reading
