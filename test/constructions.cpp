#include "support/calls.hpp"

BOOST_AUTO_TEST_SUITE(constructions)

using namespace support;
using namespace boost_ext;

// Checks that `built` has a vertex for each of `expected`, and an edge for each containment.
void check_containments(const graph& built, const std::vector<simplex>& simplices,
                        const std::vector<simplex>& expected) {
    BOOST_REQUIRE_EQUAL(num_vertices(built), expected.size());
    BOOST_REQUIRE(std::set(simplices.begin(), simplices.end()) == std::set(expected.begin(), expected.end()));
    edge_pairs containments = edges_of(from_rule(simplices.size(), [&](std::size_t u, std::size_t v) {
        return std::includes(simplices[v].begin(), simplices[v].end(), simplices[u].begin(),
                             simplices[u].end());
    }));
    edge_pairs found = edges_of(built);
    std::sort(found.begin(), found.end());
    std::sort(containments.begin(), containments.end());
    BOOST_CHECK(found == containments);
}

BOOST_AUTO_TEST_CASE(the_refinement_follows_the_definition) {
    for (const graph& g : assorted(8)) {
        std::vector<simplex> simplices;
        const graph built = refined(g, &simplices);
        check_containments(built, simplices, all_cliques(g));
        BOOST_CHECK_EQUAL(euler_characteristic(built), euler_characteristic(g));
    }
    BOOST_CHECK_EQUAL(clique_f_function(refined(complete(5), nullptr, capped(2))), (poly{1, 15, 20}));
}

BOOST_AUTO_TEST_CASE(the_indices_of_the_dimension_on_a_refinement) {
    const std::vector<poly> boundary{{1}, {1, 2}, {1, 6, 6}, {1, 14, 36, 24}};
    for (const graph& g : {wheel(5), complete(4)}) {
        std::vector<simplex> simplices;
        const graph built = refined(g, &simplices);
        std::vector<int> dimension(simplices.size());
        std::transform(simplices.begin(), simplices.end(), dimension.begin(),
                       [](const simplex& x) { return static_cast<int>(x.size()) - 1; });
        const std::vector<poly> found = indices(built, dimension);
        for (std::size_t v = 0; v < found.size(); ++v) {
            BOOST_CHECK_EQUAL(found[v], boundary[simplices[v].size() - 1]);
            BOOST_CHECK_EQUAL(found[v](-1), sign(simplices[v]));
        }
    }
}

BOOST_AUTO_TEST_CASE(what_is_too_large_is_refused_up_front) {
    graph out;
    boost::vector_property_map<simplex> simplices;
    boost::vector_property_map<join_origin<graph, graph>> origin;
    const auto names_the_limit = says("max_output_size");
    BOOST_CHECK_EXCEPTION(barycentric_refinement(complete(30), out, simplices), std::length_error,
                          names_the_limit);
    BOOST_CHECK_EXCEPTION(barycentric_refinement(random_graph(400, 90, 1), out, simplices), std::length_error,
                          names_the_limit);
    BOOST_CHECK_EXCEPTION(graph_join(graph(10000), graph(10000), out, origin), std::length_error,
                          names_the_limit);
    const std::vector<int> function = shuffled(40, 1);
    const auto middle =
        static_cast<std::size_t>(std::find(function.begin(), function.end(), 20) - function.begin());
    BOOST_CHECK_EXCEPTION(centre_manifold(complete(40), function.data(), middle, out, simplices),
                          std::length_error, names_the_limit);

    clique_options options;
    options.max_output_size = 18; // the refined triangle has 7 vertices and 12 edges
    BOOST_CHECK_THROW(barycentric_refinement(complete(3), out, simplices, options), std::length_error);
    BOOST_CHECK_EQUAL(num_vertices(out), 0U);
    options.max_output_size = 19;
    BOOST_CHECK_EQUAL(num_edges(refined(complete(3), nullptr, options)), 12U);
}

BOOST_AUTO_TEST_CASE(the_centre_manifold_and_the_symmetric_index) {
    for (const graph& g : assorted(8)) {
        const std::vector<int> function = shuffled(num_vertices(g), 2);
        const auto symmetric =
            collect<rational>(g, [&](rational* out) { symmetric_indices(g, function.data(), out); });
        for (std::size_t v = 0; v < num_vertices(g); ++v) {
            std::vector<simplex> crossing;
            int sphere_chi = 0;
            each_clique(g, [&](const simplex& x) {
                if (std::all_of(x.begin(), x.end(), [&](std::size_t u) { return edge(u, v, g).second; })) {
                    sphere_chi += sign(x);
                    const auto below = std::count_if(
                        x.begin(), x.end(), [&](std::size_t u) { return function[u] < function[v]; });
                    if (below != 0 && static_cast<std::size_t>(below) != x.size()) {
                        crossing.push_back(x);
                    }
                }
            });
            graph built;
            boost::vector_property_map<simplex> simplices;
            centre_manifold(g, function.data(), v, built, simplices);
            check_containments(built, {simplices.storage_begin(), simplices.storage_end()}, crossing);
            BOOST_CHECK_EQUAL(symmetric[v], 1 - rational(sphere_chi + euler_characteristic(built), 2));
        }
    }
}

BOOST_AUTO_TEST_CASE(an_empty_centre_manifold_in_a_huge_sphere) {
    const graph g = complete(80);
    graph built;
    centre_manifold(g, get(boost::vertex_index, g), 0, built, boost::vector_property_map<simplex>());
    BOOST_CHECK_EQUAL(num_vertices(built), 0U);
}

BOOST_AUTO_TEST_CASE(the_join_and_its_indices) {
    const graph g = random_graph(6, 50, 1);
    const graph h = from_edges(5, {{0, 1}, {1, 0}, {1, 2}, {2, 0}, {3, 3}, {2, 3}});
    graph joined;
    boost::vector_property_map<join_origin<graph, graph>> origin;
    graph_join(g, h, joined, origin);
    BOOST_CHECK_EQUAL(num_edges(joined), num_edges(g) + 4 + 30);
    BOOST_CHECK_EQUAL(f_by_listing(joined), f_by_listing(g) * f_by_listing(h));

    // With h above g, the indices of g stay, and those of h gain the factor f_G.
    const std::vector<int> low = shuffled(6, 2);
    const std::vector<int> high = shuffled(5, 3);
    std::vector<int> both = low;
    std::transform(high.begin(), high.end(), std::back_inserter(both), [](int value) { return value + 6; });
    const std::vector<poly> found = indices(joined, both);
    for (std::size_t v = 0; v < 11; ++v) {
        BOOST_CHECK_EQUAL(found[v], v < 6 ? indices(g, low)[std::get<0>(origin[v])]
                                          : f_by_listing(g) * indices(h, high)[std::get<1>(origin[v])]);
    }
}

BOOST_AUTO_TEST_SUITE_END()
