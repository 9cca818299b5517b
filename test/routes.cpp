// Every route of the engine is reached, can be forbidden, and changes no result.

#include "support/calls.hpp"

#include <boost/property_map/function_property_map.hpp>

#include <sstream>

BOOST_AUTO_TEST_SUITE(routes)

using namespace support;
using namespace boost_ext;

// Writes the result of one call.
using call_type = std::function<void(std::ostream&, const clique_options&)>;

std::vector<call_type> calls_on(const graph& g) {
    const auto on_edges = [g](const auto& use) {
        use(g, boost::make_function_property_map<graph::edge_descriptor>(
                   [&](const graph::edge_descriptor& e) { return (source(e, g) + target(e, g)) % 3; }));
    };
    // Some edges become arcs both ways, and the others lead to their higher ends.
    const auto arcs = [g](std::size_t period) {
        boost::adjacency_list<> directed(num_vertices(g));
        for (const auto& [u, v] : edges_of(g)) {
            add_edge(u, v, directed);
            if ((u / 3 + v / 3) % period != 1) {
                add_edge(v, u, directed);
            }
        }
        return directed;
    };
    return {
        [=](std::ostream& out, const clique_options& options) { out << clique_f_function(g, options); },
        [=](std::ostream& out, const clique_options& options) { out << euler_characteristic(g, options); },
        [=](std::ostream& out, const clique_options& options) { out << sum(vertex_counts(g, options)); },
        [=](std::ostream& out, const clique_options& options) {
            out << edge_table(g, options).begin()->second;
        },
        [=](std::ostream& out, const clique_options& options) { out << wu_characteristic(g, options); },
        [=](std::ostream& out, const clique_options& options) { out << f_matrix(g, options); },
        [=](std::ostream& out, homology_options options) {
            options.prime = 2;
            out << b_function(g, options);
        },
        [=](std::ostream& out, const clique_options& options) {
            on_edges([&](const graph& own, auto weight) {
                out << edge_euler_characteristic_curve(own, weight, options).front().second << ' '
                    << edge_persistence(own, weight, options).bars.size();
            });
        },
        [=](std::ostream& out, clique_options options) {
            options.max_clique_size = 5;
            out << directed_f_function(arcs(2), options) << directed_f_function(arcs(9), options)
                << directed_f_function(arcs(1), options);
        }};
}

BOOST_AUTO_TEST_CASE(each_is_taken_and_changes_no_result) {
    std::vector<call_type> calls;
    for (const graph& g : {plus_isolated(join(cycle(7), cycle(6))), cone(random_graph(16, 50, 1)),
                           random_graph(70, 45, 1), plus_isolated(banded(16, 3, 1)),
                           clique_union(40, 6, 9, 1), hubs_over_cycle(3, 150, 1), random_graph(26, 85, 2)}) {
        const std::vector<call_type> own = calls_on(g);
        calls.insert(calls.end(), own.begin(), own.end());
    }
    calls.emplace_back([g = plus_isolated(cone(random_graph(300, 12, 1)))](std::ostream& out,
                                                                           const clique_options& options) {
        out << link_f_function(g, {300}, options) << green_polynomial(g, {300}, {300}, options);
    });
    calls.emplace_back([](std::ostream& out, const clique_options& options) {
        const graph g = disjoint_union(join(complete(42), random_graph(12, 60, 1)), graph(8));
        out << wu_characteristic(g, options);
    });
    calls.emplace_back([](std::ostream& out, const clique_options& options) {
        out << green_polynomial(cone(complement(cycle(44))), {44}, {44}, options);
    });
    calls.emplace_back([](std::ostream& out, point_options options) {
        std::vector<std::array<int, 2>> points;
        for (const int x : shuffled(600, 1)) {
            points.push_back({x, x * x % 601});
        }
        options.max_dimension = 1;
        out << point_persistence(points, options).bars.size() << ' '
            << point_persistence(points, metric::manhattan, options).bars.size();
    });

    route_set reached;
    const auto try_routes_of = [&](const call_type& call, route_set forced) {
        const auto result_without = [&](route_set forbidden, route_set& taken) {
            detail::engine_choices choices;
            choices.forced = forced;
            choices.forbidden = forbidden;
            std::ostringstream out;
            taken = record_of(choices, {}, [&](const clique_options& options) { call(out, options); }).taken;
            return out.str();
        };
        route_set taken;
        const std::string expected = result_without({}, taken);
        for_each_route([&](route each, std::string_view name) {
            if (route_set still; taken.contains(each) && !reached.contains(each)) {
                reached.insert(each);
                BOOST_CHECK_MESSAGE(result_without({each}, still) == expected, name << " changes a result");
                BOOST_CHECK_MESSAGE(!still.contains(each), name << " is taken though it is forbidden");
            }
        });
    };
    for (const call_type& call : calls) {
        try_routes_of(call, {});
        try_routes_of(call, {route::rough_order, route::scan, route::core_intervals, route::dense_elimination,
                             route::tie_order, route::patches, route::directed_twins, route::undirected_count,
                             route::lune_walks, route::few_levels});
    }
    for_each_route([&](route each, std::string_view name) {
        BOOST_CHECK_MESSAGE(reached.contains(each), name << " is never taken");
    });
}

BOOST_AUTO_TEST_SUITE_END()
