#include "support/calls.hpp"

#include <boost/multiprecision/cpp_bin_float.hpp>
#include <boost/rational.hpp>

BOOST_AUTO_TEST_SUITE(numbers)

using namespace support;
using namespace boost_ext;

namespace mp = boost::multiprecision;

template <class Integer>
void check_last_complete_graph_that_fits(unsigned n) {
    const poly expected = binomial(n);
    const polynomial<Integer> f = clique_f_function<Integer>(complete(n));
    BOOST_CHECK(std::equal(f.data().begin(), f.data().end(), expected.data().begin(), expected.data().end(),
                           [](const Integer& a, const integer& b) { return integer(a) == b; }));
    BOOST_CHECK_EXCEPTION(clique_f_function<Integer>(complete(n + 1)), std::overflow_error,
                          says("does not fit"));
}

BOOST_AUTO_TEST_CASE(fixed_widths_throw_instead_of_wrapping) {
    check_last_complete_graph_that_fits<std::int8_t>(9);
    check_last_complete_graph_that_fits<std::int32_t>(33);
    check_last_complete_graph_that_fits<std::int64_t>(66);
    check_last_complete_graph_that_fits<std::uint64_t>(67);
    check_last_complete_graph_that_fits<mp::uint128_t>(131);
}

BOOST_AUTO_TEST_CASE(a_result_that_fits_survives_larger_intermediates) {
    BOOST_CHECK_EQUAL(clique_f_function<std::uint64_t>(complete(101), capped(17))[17], 7995995501984016450U);
    BOOST_CHECK_EQUAL(euler_characteristic<int>(complete(300)), 1);
    BOOST_CHECK_EQUAL(wu_characteristic<int>(cross_polytope(101)), 2);
}

BOOST_AUTO_TEST_CASE(negative_results) {
    // K(a, b) has chi = 1 - (a - 1)(b - 1).
    BOOST_CHECK_EQUAL(euler_characteristic<std::int8_t>(join(graph(4), graph(44))), -128);
    BOOST_CHECK_THROW(euler_characteristic<std::int8_t>(join(graph(3), graph(66))), std::overflow_error);
    BOOST_CHECK_THROW(euler_characteristic<unsigned>(petersen()), std::overflow_error);
}

BOOST_AUTO_TEST_CASE(a_characteristic_beyond_any_machine_word) {
    const graph g = from_rule(450, [](std::size_t u, std::size_t v) { return u / 3 != v / 3; });
    BOOST_CHECK_EQUAL(euler_characteristic(g), 1 - (integer(1) << 150));
}

BOOST_AUTO_TEST_CASE(an_overflow_leaves_the_output_untouched) {
    std::vector<polynomial<std::int32_t>> out(41, {7});
    BOOST_CHECK_THROW(vertex_clique_counts(plus_isolated(complete(40)), out.data()), std::overflow_error);
    BOOST_CHECK(out == std::vector<polynomial<std::int32_t>>(41, {7}));
}

// The terms of these curvatures reach 10^56, and cancel to 1 / 200.
BOOST_AUTO_TEST_CASE(floating_point_is_rounded_once) {
    const graph g = complete(200);
    BOOST_CHECK_EQUAL(curvatures<double>(g)[0], 1.0 / 200);
    BOOST_CHECK_EQUAL(curvatures<float>(g)[0], 1.0F / 200);
    BOOST_CHECK_EQUAL(curvatures<long double>(g)[0], 1.0L / 200);
    BOOST_CHECK(curvatures<mp::cpp_bin_float_50>(g)[0] == mp::cpp_bin_float_50(1) / 200);
    BOOST_CHECK_EQUAL(curvatures<boost::rational<int>>(g)[0], boost::rational<int>(1, 200));
}

BOOST_AUTO_TEST_CASE(rounding_at_ties_and_at_the_ends_of_the_range) {
    using boost_ext::detail::to_fraction;
    const integer one = 1;
    BOOST_CHECK_EQUAL(to_fraction<double>((one << 53) + 1, 1), 0x1p53);
    BOOST_CHECK_EQUAL(to_fraction<double>((one << 53) + 3, 1), 0x1p53 + 4);
    BOOST_CHECK_EQUAL(to_fraction<double>(-((one << 153) + (one << 100) + 1), one << 100), -0x1p53 - 2);
    BOOST_CHECK_EQUAL(to_fraction<double>(3, one << 1076), 0x1p-1074);
    BOOST_CHECK_EQUAL(to_fraction<double>(1, one << 1076), 0.0);
    BOOST_CHECK_EQUAL(to_fraction<double>(one << 1023, 1), 0x1p1023);
    BOOST_CHECK_THROW(to_fraction<double>((one << 1024) - 1, 1), std::overflow_error);
}

BOOST_AUTO_TEST_CASE(exact_integers_agree_with_cpp_int) {
    using boost_ext::detail::exact_integer;
    std::mt19937_64 random(1);
    const auto draw = [&] {
        const integer near_a_power = (integer(1) << random() % 132) + random() % 3 - 1;
        return random() % 2 == 0 ? near_a_power : integer(-near_a_power);
    };
    for (int round = 0; round < 500; ++round) {
        exact_integer sum;
        integer expected = 0;
        for (int step = 0; step < 8; ++step) {
            const integer a = draw();
            const integer b = step % 2 == 0 ? draw() : integer(INT64_MAX);
            sum.add_product(exact_integer(a), exact_integer(b));
            sum += exact_integer(sum);
            expected = 2 * (expected + a * b);
            BOOST_REQUIRE_EQUAL(sum.value(), expected);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
