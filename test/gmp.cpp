#include "support/calls.hpp"

#include <boost/multiprecision/gmp.hpp>

#include <gmpxx.h>

BOOST_AUTO_TEST_SUITE(gmp)

using namespace support;
using namespace boost_ext;
namespace mp = boost::multiprecision;

BOOST_AUTO_TEST_CASE(gmp_types) {
    const graph g = complete(200);
    const std::string middle = binomial(200)[100].str();
    BOOST_CHECK_EQUAL(clique_f_function<mp::mpz_int>(g)[100].str(), middle);
    BOOST_CHECK_EQUAL(clique_f_function<mpz_class>(g)[100].get_str(), middle);
    BOOST_CHECK_EQUAL(f_matrix<mpz_class>(complete(3))(1, 1), 9);
    BOOST_CHECK_EQUAL(f_intersection_function<mp::mpz_int>(petersen(), petersen())(-1, -1), 25);
    BOOST_CHECK_EQUAL(curvatures<mp::mpq_rational>(petersen())[0], mp::mpq_rational(-1, 2));
    BOOST_CHECK_EQUAL(curvatures<mpq_class>(icosahedron())[0], mpq_class(1, 6));
    BOOST_CHECK_EQUAL(clique_valuation<mpq_class>(petersen(), std::vector{mpq_class(1, 4)}), mpq_class(5, 2));
    BOOST_CHECK_EQUAL(euler_characteristic<mpz_class>(petersen()), -5);
    const mpq_class half(1, 2);
    BOOST_CHECK_EQUAL(f_intersection_function(complete(3), complete(3))(-half, -half), mpq_class(1, 64));
}

BOOST_AUTO_TEST_SUITE_END()
