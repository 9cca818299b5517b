// Nearly complete graphs that are no joins, which are scanned instead of searched.

#include "support/calls.hpp"

BOOST_AUTO_TEST_SUITE(thin_complements)

using namespace support;
using namespace boost_ext;

graph grid(std::size_t width, std::size_t height) {
    return from_rule(width * height, [width](std::size_t u, std::size_t v) {
        return v - u == width || (v - u == 1 && v % width != 0);
    });
}

BOOST_AUTO_TEST_CASE(grids_cycles_and_trees) {
    const poly square = f_by_scanning(complement(grid(8, 14)));
    BOOST_CHECK_EQUAL(independence_polynomial(grid(8, 14)), square);
    BOOST_CHECK_EQUAL(independence_polynomial(grid(8, 14), capped(9)), truncated(square, 9));
    BOOST_CHECK_EQUAL(euler_characteristic(complement(grid(8, 14))), 1 - square(-1));

    poly before{2};
    poly lucas{1};
    for (int n = 1; n < 1500; ++n) {
        before = std::exchange(lucas, lucas + (before << 1));
    }
    BOOST_CHECK(independence_polynomial(cycle(1500)) == lucas);
    BOOST_CHECK(independence_polynomial(cycle(1500), capped(400)) == truncated(lucas, 400));
    BOOST_CHECK_EQUAL(independence_euler_characteristic(cycle(1500)), 1 - lucas(-1));

    // Each vertex is the child of the one at half its number.
    poly with{0, 1};
    poly without{1};
    for (int depth = 0; depth < 8; ++depth) {
        const poly any = with + without;
        with = (without * without) << 1;
        without = any * any;
    }
    const graph tree = from_rule(511, [](std::size_t u, std::size_t v) { return (v - 1) / 2 == u; });
    BOOST_CHECK(independence_polynomial(tree) == with + without);
    BOOST_CHECK(independence_polynomial(disjoint_union(tree, grid(8, 14)), capped(100)) ==
                truncated((with + without) * square, 100));
}

BOOST_AUTO_TEST_CASE(independent_sets_follow_the_definition, *boost::unit_test::label("structured")) {
    const route_set reached{route::scan};
    for_each_seed(80, reached, [](std::uint64_t seed) {
        dice roll(seed);
        graph g = structured_graph(roll.between(1, 10), roll.seed());
        for (std::size_t more = roll.below(8); more != 0; --more) { // trees, beside it or on it
            const std::size_t v = add_vertex(g);
            if (!roll.one_in(3)) {
                add_edge(v - 1 - roll.below(std::min<std::size_t>(v, 3)), v, g);
            }
        }
        const poly f = f_by_scanning(complement(g));
        const random_settings settings(roll);
        const std::size_t cap = roll.below(6);
        BOOST_CHECK_EQUAL(independence_polynomial(g, settings.options()), f);
        BOOST_CHECK_EQUAL(independence_polynomial(g, settings.options(cap)), truncated(f, cap));
        BOOST_CHECK_EQUAL(independence_euler_characteristic(g, settings.options()), 1 - f(-1));
    });
}

BOOST_AUTO_TEST_CASE(components_and_cores_are_scanned_too) {
    const graph wide = complement(grid(6, 40));
    const graph narrow = complement(grid(2, 90));
    const poly both = clique_f_function(wide) + clique_f_function(narrow) - 1;
    graph g = disjoint_union(disjoint_union(narrow, graph(1)), wide);
    BOOST_CHECK_EQUAL(clique_f_function(g), both + (poly{0, 1}));
    add_edge(180, 200, g);
    BOOST_CHECK_EQUAL(clique_f_function(g, {2, 9}), truncated(both + (poly{0, 1, 1}), 9));
    BOOST_CHECK_EQUAL(euler_characteristic(g), 1 - both(-1));
    BOOST_CHECK_EQUAL(vertex_counts(g)[200], vertex_counts(wide)[19] + (poly{0, 0, 1}));
}

// These have no narrow front, so their scans branch. The search is the independent answer.
BOOST_AUTO_TEST_CASE(branching_scans_agree_with_the_search, *boost::unit_test::label("structured")) {
    for_each_seed(12, [](std::uint64_t seed) {
        dice roll(seed);
        const std::size_t n = 2 * roll.between(10, 28);
        graph sparse = seed % 2 == 0 ? cycle(n) : graph(n);
        const std::vector<int> order = shuffled(n, seed);
        for (std::size_t i = 0; i < n; i += 2) { // a cubic graph, or a tree with hubs and a few more edges
            add_edge(static_cast<std::size_t>(order[i]), static_cast<std::size_t>(order[i + 1]), sparse);
            if (seed % 2 != 0) {
                add_edge(i + 1, roll.below(std::min<std::size_t>(i + 1, 5)), sparse);
                add_edge(add_vertex(sparse), roll.below(3), sparse);
            }
        }
        const graph g = complement(sparse);
        const auto results = [&](clique_options options) {
            const integer chi = independence_euler_characteristic(sparse, options);
            options.max_clique_size = seed % 3 == 0 ? std::optional<std::size_t>(8) : std::nullopt;
            return std::tuple(chi, independence_polynomial(sparse, options), vertex_counts(g, options));
        };
        detail::engine_choices searching;
        searching.forbidden = {route::scan};
        const auto expected = results(choosing(searching, {}));
        check_route(route::scan,
                    [&](const clique_options& options) { BOOST_CHECK(results(options) == expected); });
    });
}

BOOST_AUTO_TEST_CASE(leaves_share_a_step) {
    const graph star = from_rule(301, [](std::size_t u, std::size_t /*v*/) { return u == 0; });
    const poly f = binomial(300) + poly{0, 1};
    BOOST_CHECK(independence_polynomial(disjoint_union(star, graph(9))) == f * binomial(9));
    BOOST_CHECK(independence_polynomial(star, capped(16)) == truncated(f, 16));
}

BOOST_AUTO_TEST_CASE(the_complement_must_fit) {
    clique_options options;
    options.max_output_size = 9;
    const graph dense = complement(cycle(70));
    BOOST_CHECK_EXCEPTION(independence_polynomial(dense, options), std::length_error,
                          says("140 vertices and edges"));
    options.max_output_size = 140; // The trees stay out of the complement.
    BOOST_CHECK_EQUAL(independence_polynomial(disjoint_union(dense, graph(70)), options),
                      (poly{1, 70, 70}) * binomial(70));
    BOOST_CHECK_EQUAL(independence_polynomial(graph(70), options), binomial(70));
    BOOST_CHECK_EQUAL(independence_polynomial(graph(0)), poly{1});
    BOOST_CHECK_EQUAL(independence_polynomial(complement(cycle(200))), (poly{1, 200, 200}));
}

// A clique of the complement of a path has no two vertices in a row.
BOOST_AUTO_TEST_CASE(pairs_on_the_complement_of_a_path) {
    constexpr std::size_t n = 60;
    const graph g = complement(grid(n, 1));
    // By whether the last vertex is in the first clique and in the second, and whether the two have met.
    std::array<terms, 8> ending{terms{{{0, 0}, 1}}};
    for (std::size_t v = 0; v < n; ++v) {
        std::array<terms, 8> next;
        for (std::size_t state = 0; state < 8; ++state) {
            for (std::size_t takes = 0; takes < 4; ++takes) {
                for (const auto& [sizes, count] : (state & takes) == 0 ? ending[state] : terms()) {
                    next[takes | (takes == 3 ? 4 : state & 4)]
                        [{sizes.first + takes % 2, sizes.second + takes / 2}] += count;
                }
            }
        }
        ending = next;
    }
    terms met;
    for (std::size_t state = 4; state < 8; ++state) {
        for (const auto& [sizes, count] : ending[state]) {
            met[sizes] += count;
        }
    }
    BOOST_CHECK(terms_of(f_matrix(g), 1) == met);
    BOOST_CHECK(terms_of(f_matrix(g, capped(7)), 1) == truncated(met, 7));
    BOOST_CHECK_EQUAL(wu_characteristic(g), at_minus_one(met));
    const std::vector<rational> curvatures = wu_curvatures_of(g);
    BOOST_CHECK_EQUAL(sum(curvatures), rational(at_minus_one(met)));
    BOOST_CHECK(std::equal(curvatures.begin(), curvatures.end(), curvatures.rbegin()));
}

BOOST_AUTO_TEST_SUITE_END()
