// What was released after the calls of released_interface_3.cpp: cliques that name their vertices, links, and curves on
// grids. Programs are written against it, so THIS FILE STAYS UNCHANGED. If it fails, mend the library.

#include <boost_ext/graph/clique_core_numbers.hpp>
#include <boost_ext/graph/for_each_clique.hpp>
#include <boost_ext/graph/link_f_function.hpp>
#include <boost_ext/graph/maximum_clique.hpp>
#include <boost_ext/graph/sweep_grid.hpp>
#include <boost_ext/graph/threshold_curves.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/test/unit_test.hpp>

#include <deque>
#include <set>

BOOST_AUTO_TEST_SUITE(released_interface_4)

namespace ext = boost_ext;

using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, int>;
using integer = boost::multiprecision::cpp_int;
using poly = ext::polynomial<integer>;
using simplex = std::vector<std::size_t>;

// A triangle with a tail, whose edges weigh 1, 2, 3 and 4.
struct paw {
    const std::vector<std::pair<int, int>> edges{{0, 1}, {1, 2}, {0, 2}, {2, 3}};
    const std::vector<int> values{1, 2, 3, 4};
    const graph g{edges.begin(), edges.end(), values.begin(), 4};
    const boost::property_map<graph, boost::edge_bundle_t>::const_type weight = get(boost::edge_bundle, g);
    const boost::typed_identity_property_map<std::size_t> index{};
    const ext::clique_options options{};
    const ext::homology_options more{};
};

template <class Expected, class Found>
void expect(const Found& found, const Expected& expected) {
    static_assert(std::is_same_v<Found, Expected>);
    BOOST_CHECK(found == expected);
}

BOOST_FIXTURE_TEST_CASE(largest_cliques_and_cores, paw) {
    expect(ext::maximum_clique(g), simplex{0, 1, 2});
    expect(ext::maximum_clique(g, options), ext::maximum_clique(g, index, options));
    expect(ext::clique_number(g), std::size_t{3});
    expect(ext::clique_number(g, options), ext::clique_number(g, index, options));
    std::vector<int> cores(4);
    ext::clique_core_numbers(g, 3, cores.data());
    expect(cores, std::vector{1, 1, 1, 0});
    ext::clique_core_numbers(g, 2, cores.data(), options);
    expect(cores, std::vector{2, 2, 2, 1});
    ext::clique_core_numbers(g, 4, cores.data(), index, options);
    expect(cores, std::vector{0, 0, 0, 0});
}

struct collector {
    std::multiset<simplex>* seen;
    void clique(const std::deque<std::size_t>& vertices, const graph& /*g*/) const {
        seen->emplace(vertices.begin(), vertices.end());
    }
};

BOOST_FIXTURE_TEST_CASE(listings, paw) {
    std::multiset<simplex> seen;
    const auto keep = [&](const simplex& clique) { seen.insert(clique); };
    ext::for_each_clique(g, 3, 4, keep);
    ext::for_each_clique(g, 3, 3, keep, options);
    ext::for_each_clique(g, 3, 3, collector{&seen}, index, options);
    ext::for_each_maximal_clique(g, keep);
    ext::for_each_maximal_clique(g, keep, options);
    ext::for_each_maximal_clique(g, collector{&seen}, index, options);
    ext::for_each_maximal_clique(g, 2, 2, keep);
    ext::for_each_maximal_clique(g, 2, 2, keep, options);
    ext::for_each_maximal_clique(g, 2, 2, keep, index, options);
    BOOST_CHECK(seen.count({0, 1, 2}) == 6 && seen.count({2, 3}) == 6 && seen.size() == 12);
    int visits = 0;
    ext::for_each_clique(g, 1, 3, [&](const simplex& /*clique*/) { return ++visits < 2; });
    expect(visits, 2);
}

BOOST_FIXTURE_TEST_CASE(links, paw) {
    expect(ext::link_f_function(g, {2}), poly{1, 3, 1});
    expect(ext::link_f_function<int>(g, simplex{0, 1}, options), ext::polynomial<int>{1, 1});
    expect(ext::link_f_function(g, {2, 3}, index, options), poly{1});
    expect(ext::link_euler_characteristic(g, {2}), integer(2));
    expect(ext::link_euler_characteristic<int>(g, simplex{0, 1}, options), 1);
    expect(ext::link_euler_characteristic(g, {2, 3}, index, options), integer(0));
}

BOOST_FIXTURE_TEST_CASE(curves_on_grids, paw) {
    const ext::sweep_grid<int> grid = ext::at_thresholds<int>({3, 1});
    const auto densities = ext::at_densities({0, 0.5});
    expect(ext::edge_euler_characteristic_curve(g, weight, grid), std::vector<integer>{2, 3});
    expect(ext::edge_euler_characteristic_curve<int>(g, weight, densities, options), std::vector{4, 2});
    expect(ext::edge_euler_characteristic_curve<int>(g, weight, ext::at_thresholds({2.5}), index, options),
           std::vector{2});
    expect(ext::edge_f_function_curve(g, weight, grid), std::vector<poly>{{1, 4, 3, 1}, {1, 4, 1}});
    expect(ext::edge_f_function_curve<int>(g, weight, grid, options),
           ext::edge_f_function_curve<int>(g, weight, grid, index, options));
    expect(ext::edge_betti_curves(g, weight, grid), std::vector<simplex>{{2}, {3}});
    expect(ext::edge_betti_curves(g, weight, densities, more),
           ext::edge_betti_curves(g, weight, densities, index, more));
    expect(ext::euler_characteristic_curve(g, values.data(), grid), std::vector<integer>{1, 1});
    expect(ext::euler_characteristic_curve<int>(g, values.data(), grid, options),
           ext::euler_characteristic_curve<int>(g, values.data(), grid, index, options));
    expect(ext::last_kept_weights(g, weight, densities), std::vector<std::optional<int>>{std::nullopt, 3});
    expect(ext::last_kept_weights(g, weight, grid, options),
           ext::last_kept_weights(g, weight, grid, index, options));
}

BOOST_AUTO_TEST_SUITE_END()
