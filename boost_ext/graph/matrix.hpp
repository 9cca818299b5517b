#ifndef BOOST_EXT_GRAPH_MATRIX_HPP
#define BOOST_EXT_GRAPH_MATRIX_HPP

// The results in two variables. Subscripts of a matrix count dimensions, and exponents count vertices.

#include <boost_ext/graph/detail/number/fraction.hpp>

#include <cstddef>
#include <ostream>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_ext {

/// A dense matrix that only holds values. (uBLAS would do, but warns under C++17 and fails under C++20 in the
/// oldest Boost that is supported.)
template <class T>
class matrix {
public:
    using value_type = T;

    matrix() = default;
    matrix(std::size_t rows, std::size_t columns)
        : rows_(rows), columns_(columns), entries_(rows * columns, T(0)) {}

    std::size_t size1() const { return rows_; }
    std::size_t size2() const { return columns_; }

    T& operator()(std::size_t i, std::size_t j) { return entries_[i * columns_ + j]; }
    const T& operator()(std::size_t i, std::size_t j) const { return entries_[i * columns_ + j]; }

    friend bool operator==(const matrix& a, const matrix& b) {
        return a.rows_ == b.rows_ && a.columns_ == b.columns_ && a.entries_ == b.entries_;
    }
    friend bool operator!=(const matrix& a, const matrix& b) { return !(a == b); }

private:
    std::size_t rows_ = 0;
    std::size_t columns_ = 0;
    std::vector<T> entries_;
};

/// A polynomial in t and s.
template <class T>
class bivariate_polynomial {
public:
    using value_type = T;

    bivariate_polynomial() = default;

    /// Entry (i, j) is the coefficient of t^i s^j.
    explicit bivariate_polynomial(matrix<T> coefficients) : coefficients_(std::move(coefficients)) {}

    const matrix<T>& coefficients() const { return coefficients_; }

    /// Zero beyond the degree.
    T coefficient(std::size_t i, std::size_t j) const {
        return i < coefficients_.size1() && j < coefficients_.size2() ? coefficients_(i, j) : T(0);
    }

    /// The value in the arithmetic of T, or in that of the first of t and s that is a rational or
    /// floating-point number.
    template <class First, class Second>
    auto operator()(const First& t, const Second& s) const {
        using first = detail::evaluated_t<First>;
        using second = detail::evaluated_t<Second>;
        using number = std::conditional_t<detail::is_fraction<first>, first,
                                          std::conditional_t<detail::is_fraction<second>, second, T>>;
        return evaluate<number>(detail::convert_number<number>(t), detail::convert_number<number>(s));
    }

    friend bool operator==(const bivariate_polynomial& a, const bivariate_polynomial& b) {
        return a.coefficients_ == b.coefficients_;
    }
    friend bool operator!=(const bivariate_polynomial& a, const bivariate_polynomial& b) { return !(a == b); }

private:
    template <class Number>
    Number evaluate(const Number& t, const Number& s) const {
        Number value(0);
        for (std::size_t i = coefficients_.size1(); i-- > 0;) {
            Number row(0);
            for (std::size_t j = coefficients_.size2(); j-- > 0;) {
                row = row * s + detail::convert_number<Number>(coefficients_(i, j));
            }
            value = value * t + row;
        }
        return value;
    }

    matrix<T> coefficients_;
};

namespace detail {

template <class T>
const matrix<T>& entries_of(const matrix<T>& m) {
    return m;
}
template <class T>
const matrix<T>& entries_of(const bivariate_polynomial<T>& f) {
    return f.coefficients();
}

} // namespace detail

/// Prints a matrix, or the coefficients of a bivariate_polynomial, row by row as polynomial<T> prints its own:
/// { { 1, 2 }, { 3, 4 } }. A width applies to each entry. A caller's own operator for either type is more
/// specialized than this one, and is preferred.
template <class Char, class Traits, class Table,
          class = decltype(detail::entries_of(std::declval<const Table&>()))>
std::basic_ostream<Char, Traits>& operator<<(std::basic_ostream<Char, Traits>& out, const Table& table) {
    const auto& m = detail::entries_of(table);
    const std::streamsize width = out.width(0);
    out << '{';
    for (std::size_t i = 0; i < m.size1(); ++i) {
        out << (i == 0 ? " {" : ", {");
        for (std::size_t j = 0; j < m.size2(); ++j) {
            out << (j == 0 ? " " : ", ");
            out.width(width);
            if constexpr (std::is_integral_v<typename Table::value_type>) {
                out << +m(i, j); // std::int8_t is a number here, not a character
            } else {
                out << m(i, j);
            }
        }
        out << " }";
    }
    return out << " }";
}

} // namespace boost_ext

#endif
