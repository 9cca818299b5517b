#ifndef BOOST_EXT_GRAPH_POLYNOMIAL_HPP
#define BOOST_EXT_GRAPH_POLYNOMIAL_HPP

#include <boost/math/tools/polynomial.hpp>
#include <boost/multiprecision/cpp_int.hpp>

namespace boost_ext {

/// p[k] is the coefficient of t^k, for k < p.size(); p(x) evaluates.
using boost::math::tools::polynomial;

} // namespace boost_ext

#endif
