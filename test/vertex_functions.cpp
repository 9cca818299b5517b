#include "support/calls.hpp"

BOOST_AUTO_TEST_SUITE(vertex_functions)

using namespace support;
using namespace boost_ext;

BOOST_AUTO_TEST_CASE(indices_follow_the_definition) {
    std::vector<graph> graphs = assorted(16);
    for (const graph& g : assorted_wide()) {
        graphs.push_back(g);
    }
    for (const graph& g : graphs) {
        std::vector<int> function = shuffled(num_vertices(g), num_edges(g));
        if (function.size() > 64) {
            std::sort(function.begin(), function.end()); // hubs on top
        }
        const std::vector<poly> expected = indices_by_listing(g, function);
        const std::vector<integer> integers = indices<integer>(g, function);
        const std::vector<poly> cut = indices(g, function, capped(3));
        BOOST_CHECK(indices(g, function) == expected);
        for (std::size_t v = 0; v < expected.size(); ++v) {
            BOOST_REQUIRE_EQUAL(integers[v], expected[v](-1));
            BOOST_REQUIRE_EQUAL(cut[v], truncated(expected[v], 2));
        }
    }
}

BOOST_AUTO_TEST_CASE(complete_graphs_and_cycles) {
    const std::vector<int> function = shuffled(7, 1);
    const std::vector<poly> found = indices(complete(7), function);
    for (std::size_t v = 0; v < 7; ++v) {
        BOOST_CHECK_EQUAL(found[v], binomial(static_cast<unsigned>(function[v])));
    }
    // Locally injective is enough: two minima, two maxima and a regular point.
    BOOST_CHECK(indices(cycle(5), {0, 2, 0, 1, 2}) == (std::vector<poly>{{1}, {1, 2}, {1}, {1, 1}, {1, 2}}));
}

BOOST_AUTO_TEST_CASE(a_morse_function_on_the_torus) {
    std::vector<int> height;
    for (const int x : {0, 10, 30, 20}) {
        for (const int y : {0, 1, 3, 2}) {
            height.push_back(x + y);
        }
    }
    const std::vector<int> found = indices<int>(torus(), height);
    BOOST_CHECK_EQUAL(std::count(found.begin(), found.end(), 1), 2);
    BOOST_CHECK_EQUAL(std::count(found.begin(), found.end(), -1), 2);
    BOOST_CHECK_EQUAL(std::count(found.begin(), found.end(), 0), 12);
    BOOST_CHECK_EQUAL(sum(indices(torus(), height)), (poly{16, 48, 32}));
}

BOOST_AUTO_TEST_CASE(ties_and_nan_are_reported_before_any_output) {
    const graph g = cycle(5);
    std::vector<int> out(5, 7);
    const auto carries = [](std::size_t u, std::size_t v) {
        return [=](const not_locally_injective<std::size_t>& error) {
            return error.vertices() == std::pair(u, v) && error.indices() == std::pair(u, v);
        };
    };
    const std::vector<double> tied{1, 2, 3, 3, 4};
    const std::vector<double> undefined{1, 2, std::nan(""), 3, 4};
    BOOST_CHECK_EXCEPTION(poincare_hopf_indices(g, tied.data(), out.data()),
                          not_locally_injective<std::size_t>, carries(2, 3));
    BOOST_CHECK_EXCEPTION(poincare_hopf_indices(g, break_ties_by_index(undefined.data()), out.data()),
                          not_locally_injective<std::size_t>, carries(2, 2));
    BOOST_CHECK_EXCEPTION(euler_characteristic_curve(graph(3), undefined.data()), vertex_function_error,
                          says("NaN"));
    BOOST_CHECK(out == std::vector<int>(5, 7));

    poincare_hopf_indices(g, break_ties_by_index(tied.data()), out.data());
    BOOST_CHECK(out == (std::vector{1, 0, 0, 0, -1}));
}

BOOST_AUTO_TEST_CASE(any_ordered_value_type) {
    const std::vector<std::string> names{"b", "c", "a"};
    const std::array<bool, 4> parity{false, true, false, true};
    std::vector<poly> out(4);
    poincare_hopf_indices(complete(3), names.data(), out.data());
    BOOST_CHECK_EQUAL(out[1], binomial(2));
    poincare_hopf_indices(cycle(4), parity.data(), out.data());
    BOOST_CHECK_EQUAL(out[3], (poly{1, 2}));
}

BOOST_AUTO_TEST_CASE(the_curve_gives_each_sublevel_set) {
    for (const graph& g : assorted(14)) {
        std::vector<int> function = shuffled(num_vertices(g), 3);
        std::map<int, integer> expected;
        for (int& value : function) {
            value /= 3;
            expected[value] = 0;
        }
        each_clique(g, [&](const simplex& x) {
            for (auto level = expected.find(function[top(x, function)]); level != expected.end(); ++level) {
                level->second += sign(x);
            }
        });
        BOOST_CHECK(euler_characteristic_curve(g, function.data()) ==
                    (std::vector<std::pair<int, integer>>(expected.begin(), expected.end())));
    }
}

void check_mean_is_curvature(const graph& g, const std::vector<std::vector<int>>& family) {
    using rational_poly = polynomial<rational>;
    std::vector<const int*> functions;
    functions.reserve(family.size());
    for (const std::vector<int>& function : family) {
        functions.push_back(function.data());
    }
    BOOST_CHECK(collect<rational>(g, [&](rational* out) { index_expectation(g, functions, out); }) ==
                curvatures_by_listing(g));
    const auto means =
        collect<rational_poly>(g, [&](rational_poly* out) { index_expectation(g, functions, out); });
    const auto expected = curvatures<rational_poly>(g);
    for (std::size_t v = 0; v < means.size(); ++v) {
        BOOST_CHECK_EQUAL(means[v] << 1, expected[v]);
    }
}

BOOST_AUTO_TEST_CASE(the_mean_over_all_orders_or_all_colourings_is_the_curvature) {
    const graph g = from_edges(6, {{0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}, {3, 4}, {4, 5}, {5, 0}});
    std::vector<std::vector<int>> orders;
    std::vector<int> order{0, 1, 2, 3, 4, 5};
    do {
        orders.push_back(order);
    } while (std::next_permutation(order.begin(), order.end()));
    check_mean_is_curvature(g, orders);

    const edge_pairs edges = edges_of(g);
    for (const int colours : {3, 4}) {
        std::vector<std::vector<int>> colourings;
        for (int code = 0; code < 4096; ++code) {
            std::vector<int> colour;
            for (int rest = code; colour.size() < 6; rest /= 4) {
                colour.push_back(rest % 4);
            }
            if (*std::max_element(colour.begin(), colour.end()) < colours &&
                std::none_of(edges.begin(), edges.end(),
                             [&](auto e) { return colour[e.first] == colour[e.second]; })) {
                colourings.push_back(colour);
            }
        }
        check_mean_is_curvature(g, colourings);
    }
    std::vector<double> out(6);
    BOOST_CHECK_THROW(index_expectation(g, std::vector<const int*>(), out.data()), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(drawn_functions_are_seeded_and_their_mean_nears_the_curvature) {
    const graph g = random_graph(12, 45, 1);
    const std::vector<double> exact = curvatures<double>(g);
    const auto check = [&](auto draw) {
        const auto mean = [&](std::size_t count, std::uint64_t seed) {
            return collect<double>(g, [&](double* out) { index_expectation(g, draw(count, seed), out); });
        };
        const std::vector<double> estimate = mean(2000, 1);
        for (std::size_t v = 0; v < exact.size(); ++v) {
            BOOST_CHECK_SMALL(estimate[v] - exact[v], 0.08); // about four standard errors
        }
        BOOST_CHECK(mean(9, 1) == mean(9, 1));
        BOOST_CHECK(mean(9, 1) != mean(9, 2));
    };
    check([&](std::size_t count, std::uint64_t seed) { return random_vertex_functions(g, count, seed); });
    check([&](std::size_t count, std::uint64_t seed) { return random_colourings(g, count, seed); });
}

BOOST_AUTO_TEST_CASE(a_seed_gives_the_same_colouring_in_every_release) {
    graph g(12);
    for (std::size_t v = 0; v < 12; ++v) {
        for (std::size_t u = 0; u < v; ++u) {
            if ((u * u + 3 * v) % 5 < 2) {
                add_edge(u, v, g);
            }
        }
    }
    const std::vector<std::size_t> released{1, 1, 0, 0, 1, 0, 1, 2, 0, 1, 2, 0};
    const auto colourings = random_colourings(g, 1, 7);
    for (std::size_t v = 0; v < 12; ++v) {
        BOOST_CHECK_EQUAL(get(colourings[0], v), released[v]);
    }
}

BOOST_AUTO_TEST_CASE(valuations_and_their_indices) {
    const std::vector<rational> weights{rational(1, 2), -3, 0, rational(5, 3)};
    for (const graph& g : assorted(10)) {
        const std::vector<int> function = shuffled(num_vertices(g), 5);
        std::vector<rational> expected(num_vertices(g));
        each_clique(g, [&](const simplex& x) {
            expected[top(x, function)] += x.size() <= 4 ? weights[x.size() - 1] : 0;
        });
        BOOST_CHECK(collect<rational>(g, [&](rational* out) {
                        valuation_indices(g, weights, function.data(), out);
                    }) == expected);
        BOOST_CHECK_EQUAL(clique_valuation<rational>(g, weights), sum(expected));
    }
    BOOST_CHECK_EQUAL(clique_valuation(torus(), {0, 2, -3}), 0);
    BOOST_CHECK_EQUAL(clique_valuation(torus(), std::vector<int>()), 0);
    BOOST_CHECK_EQUAL(clique_valuation<double>(petersen(), std::vector{0.25, -1.0}), -12.5);
    BOOST_CHECK_EXCEPTION(clique_valuation<int>(petersen(), std::vector{0.25}), std::invalid_argument,
                          says("fraction"));
    BOOST_CHECK_EXCEPTION(clique_valuation<double>(petersen(), std::vector{std::nan("")}),
                          std::invalid_argument, says("NaN"));
}

BOOST_AUTO_TEST_CASE(spheres_are_dehn_sommerville) {
    for (const graph& g :
         {graph(0), graph(2), cycle(5), icosahedron(), cross_polytope(4), join(cycle(5), icosahedron())}) {
        BOOST_CHECK(is_dehn_sommerville(g));
    }
    for (const graph& g : {graph(1), graph(3), complete(3), wheel(5), petersen(), torus()}) {
        BOOST_CHECK(!is_dehn_sommerville(g));
    }
}

BOOST_AUTO_TEST_SUITE_END()
