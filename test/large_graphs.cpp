#include "support/calls.hpp"

BOOST_AUTO_TEST_SUITE(large_graphs)

using namespace support;
using namespace boost_ext;

BOOST_AUTO_TEST_CASE(k2000_and_a_long_path) {
    graph path(1000000);
    for (std::size_t v = 1; v < 1000000; ++v) {
        add_edge(v - 1, v, path);
    }
    const graph clique = plus_isolated(complete(2000));
    const poly expected = binomial(2000) + poly{0, 1};
    for (const unsigned threads : {1U, 2U}) {
        BOOST_CHECK_EQUAL(clique_f_function(path, threaded(threads)), (poly{1, 1000000, 999999}));
        BOOST_CHECK(clique_f_function(clique, threaded(threads)) == expected);
    }
    BOOST_CHECK_EQUAL(euler_characteristic(clique), 2);
    BOOST_CHECK_EQUAL(wu_characteristic(path), -1);
    BOOST_CHECK_EQUAL(wu_characteristic(complete(1030)), -1);
}

// Cones and isolated vertices in turn: searched as one set, each cone is a level of recursion.
BOOST_AUTO_TEST_CASE(a_search_hundreds_of_levels_deep) {

    constexpr std::size_t n = 700;
    poly expected{1};
    for (std::size_t v = 0; v < n; ++v) {
        expected += v % 2 == 0 ? poly{0, 1} : expected << 1;
    }
    const graph g = from_rule(n, [](std::size_t /*u*/, std::size_t v) { return v % 2 == 1; });
    std::vector<int> function(n + 1);
    std::iota(function.begin(), function.end(), 0);
    BOOST_CHECK(indices(cone(g), function).back() == expected);
}

// A bit matrix for this hub would take 5 GB. The isolated vertex keeps the star from being factored.
BOOST_AUTO_TEST_CASE(a_star_with_the_hub_highest) {
    constexpr std::size_t leaves = 200000;
    constexpr long long n = leaves;
    const graph g = plus_isolated(star(leaves));
    std::vector<int> function(leaves + 2);
    std::iota(function.begin(), function.end(), 0);

    BOOST_CHECK_EQUAL(indices(g, function)[leaves], (poly{1, n}));
    BOOST_CHECK_EQUAL(indices<long long>(g, function)[leaves], 1 - n);
    BOOST_CHECK_EQUAL(vertex_counts(g)[leaves], (poly{0, 1, n}));
    BOOST_CHECK_EQUAL(curvatures<double>(g)[leaves], 1 - n / 2);
    BOOST_CHECK_EQUAL(euler_characteristic_curve(g, function.data())[leaves - 1].second, n);
    BOOST_CHECK_EQUAL(f_matrix(g)(1, 1), n * n);
    BOOST_CHECK_EQUAL(wu_characteristic(g), n * n - 3 * n + 2);
    BOOST_CHECK_EQUAL(wu_curvatures_of(g)[leaves], rational((1 - n) * (2 - n) / 2 - n / 2));

    std::size_t pairs = 0;
    long long total = 0;
    wu_pair_indices<long long>(g, g, function.data(), function.data(),
                               [&](std::size_t, std::size_t, long long index) {
                                   ++pairs;
                                   total += index;
                               });
    BOOST_CHECK_EQUAL(pairs, 3 * leaves + 2);
    BOOST_CHECK_EQUAL(total, n * n - 3 * n + 2);
}

BOOST_AUTO_TEST_CASE(joins_are_factored_for_local_and_pair_counts) {
    const graph sphere = cross_polytope(101);
    for (const graph& g : {sphere, plus_isolated(sphere)}) {
        BOOST_CHECK_EQUAL(vertex_counts(g)[7], binomial(100, 2) << 1);
        BOOST_CHECK_EQUAL(wu_characteristic(g), num_vertices(g) - 200);
    }
    BOOST_CHECK_EQUAL(wu_curvatures_of(sphere)[7], rational(1, 101));

    // Of all pairs of cliques in K_n, the disjoint ones do not meet.
    const matrix<integer> m = f_matrix(complete(200));
    BOOST_REQUIRE_EQUAL(m.size1(), 200U);
    BOOST_CHECK_EQUAL(m(69, 99), binomial(200)[70] * (binomial(200)[100] - binomial(130)[100]));
}

BOOST_AUTO_TEST_SUITE_END()
