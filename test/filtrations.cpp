#include "support/barcode_oracle.hpp"
#include "support/calls.hpp"

#include <boost/property_map/function_property_map.hpp>

BOOST_AUTO_TEST_SUITE(filtrations)

using namespace support;
using namespace boost_ext;

using bar_list = bars_with<int>;
using weights = std::map<std::pair<std::size_t, std::size_t>, int>;

// With few levels there are many ties.
weights random_weights(const graph& g, dice& roll) {
    const std::size_t levels = roll.one_in(2) ? roll.between(1, 6) : 1000;
    weights drawn;
    for (const auto& ends : edges_of(g)) {
        drawn[ends] = static_cast<int>(roll.below(levels));
    }
    return drawn;
}

auto map_of(const graph& g, const weights& weight, int sign = 1) {
    return boost::make_function_property_map<graph::edge_descriptor>(
        std::function([&g, &weight, sign](const graph::edge_descriptor& e) {
            return sign * weight.at(std::minmax({source(e, g), target(e, g)}));
        }));
}

graph up_to(const graph& g, const weights& weight, int threshold) {
    graph kept(num_vertices(g));
    for (const auto& [ends, value] : weight) {
        if (value <= threshold) {
            add_edge(ends.first, ends.second, kept);
        }
    }
    return kept;
}

// Also checks that each cause has the value that it is given for.
template <class Cause, class ValueOf>
bar_list listed(const barcode<int, Cause>& code, ValueOf value_of) {
    const auto rising = [&](std::optional<int> value) { return value && code.descending ? -*value : value; };
    bar_list bars;
    for (const auto& bar : code.bars) {
        BOOST_CHECK(bar.creator ? rising(bar.birth) == value_of(*bar.creator) : bar.dimension == 0);
        BOOST_CHECK(rising(bar.death) ==
                    (bar.destroyer ? std::optional(value_of(*bar.destroyer)) : std::nullopt));
        bars.emplace(bar.dimension, rising(bar.birth), rising(bar.death));
    }
    return bars;
}

homology_options any_options(dice& roll, const random_settings& settings) {
    homology_options options = settings.options();
    options.prime = roll.one_in(2) ? std::nullopt : std::optional(roll.one_in(4) ? 4294967311 : 3);
    options.max_dimension = roll.one_in(2) ? std::nullopt : std::optional(roll.below(4));
    return options;
}

// Many isolated vertices take a graph from one bit matrix to lists.
graph sample(dice& roll) {
    const std::size_t n = roll.between(1, 80);
    const graph g = roll.one_in(5)   ? moore_space({roll.between(2, 3)})
                    : roll.one_in(5) ? complete(2 + n % 9)
                                     : listable(n, 1200, roll.seed());
    return roll.one_in(3) ? disjoint_union(g, graph(300)) : g;
}

BOOST_AUTO_TEST_CASE(barcodes_of_edges_follow_the_definition, *boost::unit_test::label("structured")) {
    const route_set reached{route::few_levels, route::dense_elimination, route::tie_order,
                            route::cone_level, route::patches,           route::first_cone};
    for_each_seed(70, reached, [](std::uint64_t seed) {
        dice roll(seed);
        const graph g = sample(roll);
        const weights weight = random_weights(g, roll);
        const random_settings settings(roll);
        const homology_options options = any_options(roll, settings);
        std::vector<int> births(num_vertices(g), from_the_start<int>);
        const auto time = [&](const simplex& x) {
            int last = from_the_start<int>;
            for (std::size_t j = 0; j < x.size(); ++j) {
                last = std::max(last, births[x[j]]);
                for (std::size_t i = 0; i < j; ++i) {
                    last = std::max(last, weight.at({x[i], x[j]}));
                }
            }
            return last;
        };
        const auto value_of = [&](const graph::edge_descriptor& e) {
            const auto [u, v] = std::minmax({source(e, g), target(e, g)});
            return time({u, v});
        };
        const std::size_t dimension = roll.below(options.max_dimension.value_or(2) + 1);
        const bar_list expected = bars_by_reduction(g, time, options);
        const auto code = edge_persistence_cycles(g, map_of(g, weight), dimension, options);
        BOOST_CHECK(listed(code, value_of) == expected);
        check_cycles(g, time, code, dimension, options);
        BOOST_CHECK(listed(edge_persistence(g, descending(map_of(g, weight, -1)), options), value_of) ==
                    expected);

        std::vector<int> negated(births.size());
        for (std::size_t v = 0; v < births.size(); ++v) {
            negated[v] = -(births[v] = static_cast<int>(roll.below(roll.one_in(2) ? 4 : 700)));
        }
        const auto late =
            edge_persistence_cycles(g, with_births(map_of(g, weight), births.data()), dimension, options);
        BOOST_CHECK(listed(late, value_of) == bars_by_reduction(g, time, options));
        check_cycles(g, time, late, dimension, options);
        const auto falling = descending(with_births(map_of(g, weight, -1), negated.data()));
        BOOST_CHECK(listed(edge_persistence(g, falling, options), value_of) == listed(late, value_of));

        std::map<int, poly> arriving;
        for (const simplex& x : all_cliques(g)) {
            count(arriving[time(x)], x.size());
        }
        const auto f = edge_f_function_curve(g, falling, settings.options());
        const auto chi = edge_euler_characteristic_curve(g, falling, settings.options());
        BOOST_REQUIRE(f.size() == arriving.size() && chi.size() == f.size());
        poly so_far{1};
        std::size_t point = 0;
        for (const auto& [level, more] : arriving) {
            BOOST_CHECK(f[point] == std::pair(-level, so_far += more));
            BOOST_CHECK(chi[point++] == std::pair(-level, integer(1 - so_far(-1))));
        }
    });
}

BOOST_AUTO_TEST_CASE(barcodes_of_vertices_follow_the_definition, *boost::unit_test::label("structured")) {
    const route_set reached{route::packed_flow, route::tie_order};
    for_each_seed(70, reached, [](std::uint64_t seed) {
        dice roll(seed);
        const graph g = sample(roll);
        std::vector<int> function = shuffled(num_vertices(g), roll.seed());
        std::vector<int> negated;
        const int levels = roll.one_in(2) ? static_cast<int>(roll.between(1, 4)) : 1000;
        for (int& value : function) {
            negated.push_back(-(value %= levels)); // NOLINT(performance-inefficient-vector-operation)
        }
        const random_settings settings(roll);
        const homology_options options = any_options(roll, settings);
        const auto time = [&](const simplex& x) { return function[top(x, function)]; };
        const bar_list expected = bars_by_reduction(g, time, options);
        const auto value_of = [&](std::size_t v) { return function[v]; };
        const std::size_t dimension = roll.below(options.max_dimension.value_or(2) + 1);
        const auto code = vertex_persistence_cycles(g, function.data(), dimension, options);
        BOOST_CHECK(listed(code, value_of) == expected);
        check_cycles(g, time, code, dimension, options);
        BOOST_CHECK(listed(vertex_persistence(g, descending(negated.data()), options), value_of) == expected);

        auto falling = euler_characteristic_curve(g, descending(negated.data()));
        for (auto& point : falling) {
            point.first = -point.first;
        }
        BOOST_CHECK(falling == euler_characteristic_curve(g, function.data()));
    });
}

void check_every_threshold(const graph& g, const weights& weight, dice& roll,
                           std::optional<std::size_t> cap) {
    std::set<int> levels;
    for (const auto& entry : weight) {
        levels.insert(entry.second);
    }
    const random_settings settings(roll);
    homology_options options = settings.options();
    options.prime = 3;
    options.max_dimension = 2;
    const auto chi = edge_euler_characteristic_curve(g, map_of(g, weight), settings.options());
    const auto f = edge_f_function_curve(g, descending(map_of(g, weight, -1)), settings.options(cap));
    const auto betti = betti_curves(edge_persistence(g, descending(map_of(g, weight, -1)), options));
    BOOST_REQUIRE(chi.size() == levels.size() && f.size() == levels.size());
    std::size_t point = 0;
    std::size_t changes = 0;
    for (const int level : levels) {
        const graph kept = up_to(g, weight, level);
        BOOST_CHECK(chi[point] == std::pair(level, euler_characteristic(kept)));
        BOOST_CHECK(f[point++] == std::pair(-level, clique_f_function(kept, {1, cap})));
        changes += changes < betti.size() && betti[changes].first == -level ? 1U : 0U;
        BOOST_CHECK(betti.at(changes - 1).second == betti_numbers<std::size_t>(kept, options));
    }
}

BOOST_AUTO_TEST_CASE(curves_agree_with_every_threshold, *boost::unit_test::label("structured")) {
    const route_set reached{route::tie_order, route::cone_level, route::patches, route::first_cone};
    for_each_seed(30, reached, [](std::uint64_t seed) {
        dice roll(seed);
        const std::size_t n = roll.between(1, 90);
        const graph core = structured_graph(n, roll.seed());
        const graph g = roll.one_in(3) ? disjoint_union(core, graph(1000)) : core;
        weights weight = random_weights(g, roll);
        for (auto& [ends, value] : weight) { // mostly by vertex, which keeps the structure
            value = n > 40 && value != 0 ? static_cast<int>(ends.second / 8) : value % 12;
        }
        check_every_threshold(g, weight, roll, roll.one_in(2) ? std::nullopt : std::optional(roll.below(6)));
    });
}

// The edge between the hubs is last, and its link too large for a bit matrix.
BOOST_AUTO_TEST_CASE(an_edge_between_hubs) {
    dice roll(1);
    const graph g = hubs_over_cycle(2, 800, 1);
    weights weight = random_weights(g, roll);
    for (auto& [ends, value] : weight) {
        value = ends.first == 800 ? 5 : value % 5;
    }
    check_every_threshold(g, weight, roll, {});
}

// In the order of the indices, their cells would cancel along paths of millions of simplices.
BOOST_AUTO_TEST_CASE(a_tied_level_needs_no_more_cells_than_its_betti_numbers) {
    const auto apart = [](std::size_t u, std::size_t v) { return (u + 1) % 60 != v && (v + 1) % 60 != u; };
    const graph g = from_rule(60, apart);
    const graph all = complete(60);
    weights weight;
    for (const auto& [u, v] : edges_of(all)) {
        weight[{u, v}] = apart(u, v) ? 1 : 2;
    }
    homology_options options;
    options.max_output_size = 1000;
    const auto above_0 = [](const auto& code) {
        bar_list bars;
        for (const auto& bar : code.bars) {
            if (bar.dimension != 0) {
                bars.emplace(bar.dimension, bar.birth, bar.death);
            }
        }
        return bars;
    };
    const std::vector<int> ones(60, 1);
    BOOST_CHECK(above_0(edge_persistence(g, map_of(g, weight), options)) ==
                (bar_list{{19, 1, {}}, {19, 1, {}}}));
    BOOST_CHECK(above_0(vertex_persistence(g, ones.data(), options)) == (bar_list{{19, 1, {}}, {19, 1, {}}}));
    BOOST_CHECK(above_0(edge_persistence(all, map_of(all, weight), options)) ==
                (bar_list{{19, 1, 2}, {19, 1, 2}}));
}

template <class Value>
void check_order_of(const std::vector<Value>& rising) {
    const graph g =
        from_rule(rising.size() + 1, [](std::size_t u, std::size_t v) { return u + 1 == v || v + 1 == u; });
    const auto weight =
        boost::make_function_property_map<graph::edge_descriptor>([&](const graph::edge_descriptor& e) {
            return rising[rising.size() - 1 - std::min(source(e, g), target(e, g))];
        });
    std::vector<Value> found;
    for (const auto& [value, chi] : edge_euler_characteristic_curve<int>(g, weight)) {
        found.push_back(value);
    }
    std::vector<Value> distinct = rising;
    distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
    BOOST_CHECK(found == distinct);
}

BOOST_AUTO_TEST_CASE(weights_of_any_type_keep_their_order) {
    check_order_of<double>(
        {-HUGE_VAL, -1e300, -1, -5e-324, -0.0, 0.0, 5e-324, 1, std::nextafter(1.0, 2.0), HUGE_VAL});
    check_order_of<std::int64_t>({INT64_MIN, -1, 0, INT64_MAX - 1, INT64_MAX});
    check_order_of<std::uint64_t>({0, 1, UINT64_MAX / 2 + 1, UINT64_MAX});
    check_order_of<std::string>({"", "a", "a", "ab", "b"});
}

using weighted_graph =
    boost::adjacency_list<boost::listS, boost::listS, boost::directedS, boost::no_property, double>;

BOOST_AUTO_TEST_CASE(the_earliest_of_parallel_edges_counts_and_nan_is_refused) {
    weighted_graph g;
    const std::array corner{add_vertex(g), add_vertex(g), add_vertex(g), add_vertex(g)};
    for (std::size_t i = 0; i < 4; ++i) {
        add_edge(corner[i], corner[(i + 1) % 4], 1.0 + static_cast<double>(i), g);
    }
    const auto closing = add_edge(corner[0], corner[3], 3.5, g).first;
    add_edge(corner[1], corner[1], 0.0, g);
    const auto weight = get(boost::edge_bundle, g);
    using curve = std::vector<std::pair<double, int>>;
    BOOST_CHECK(edge_euler_characteristic_curve<int>(g, weight) == (curve{{1, 3}, {2, 2}, {3, 1}, {3.5, 0}}));
    BOOST_CHECK(edge_euler_characteristic_curve<int>(g, descending(weight)) ==
                (curve{{4, 3}, {3, 2}, {2, 1}, {1, 0}}));
    const auto hole = edge_persistence(g, weight).bars.back();
    BOOST_CHECK(hole.dimension == 1 && hole.birth == 3.5 && hole.creator == closing && !hole.death);

    BOOST_CHECK_THROW(edge_euler_characteristic_curve<int>(g, weight, capped(3)), std::invalid_argument);
    g[closing] = std::numeric_limits<double>::quiet_NaN();
    BOOST_CHECK_EXCEPTION(edge_persistence(g, weight), std::invalid_argument,
                          says("NaN on the edge between the vertices with indices 0 and 3"));
}

BOOST_AUTO_TEST_CASE(a_graph_without_edges) {
    const weights none;
    for (const graph& g : {graph(0), graph(3)}) {
        BOOST_CHECK(edge_f_function_curve(g, map_of(g, none)).empty());
        const auto code = edge_persistence(g, map_of(g, none));
        BOOST_CHECK_EQUAL(code.bars.size(), num_vertices(g));
        BOOST_CHECK(betti_curves(code).empty());
    }
}

// The spheres of this graph have too many simplices to follow.
BOOST_AUTO_TEST_CASE(few_levels_of_a_dense_graph_need_no_boundaries) {
    const graph g = complement(cycle(63));
    const auto gap = [](std::size_t u, std::size_t v) { return std::max(u, v) - std::min(u, v); };
    const auto weight = boost::make_function_property_map<graph::edge_descriptor>(
        [&](const graph::edge_descriptor& e) { return gap(source(e, g), target(e, g)) == 31 ? 2 : 1; });
    const graph first =
        from_rule(63, [&](std::size_t u, std::size_t v) { return edge(u, v, g).second && gap(u, v) != 31; });
    homology_options options;
    options.prime = 2;
    const auto curves = betti_curves(edge_persistence(g, weight));
    BOOST_CHECK(curves.size() == 2 && curves.front().second == betti_numbers<std::size_t>(first, options));
    // The complement of a cycle of 3k vertices is two spheres of dimension k - 1.
    BOOST_CHECK(curves.back().second.size() == 21 && curves.back().second[20] == 2);
}

BOOST_AUTO_TEST_SUITE_END()
