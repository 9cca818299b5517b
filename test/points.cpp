#include "support/barcode_oracle.hpp"
#include "support/calls.hpp"

#include <boost/graph/connected_components.hpp>

#include <list>

BOOST_AUTO_TEST_SUITE(points)

using namespace support;
using namespace boost_ext;

using point = std::vector<double>;

double by_definition(point a, point b, metric kind) {
    for (point* const p : {&a, &b}) {
        const double mean = kind == metric::correlation
                                ? std::accumulate(p->begin(), p->end(), 0.0) / static_cast<double>(p->size())
                                : 0;
        std::for_each(p->begin(), p->end(), [&](double& x) { x -= mean; });
    }
    const auto dot = [](const point& x, const point& y) {
        return std::inner_product(x.begin(), x.end(), y.begin(), 0.0);
    };
    if (kind == metric::cosine || kind == metric::correlation) {
        return 1 - dot(a, b) / std::sqrt(dot(a, a) * dot(b, b));
    }
    std::transform(a.begin(), a.end(), b.begin(), a.begin(),
                   [](double x, double y) { return std::abs(x - y); });
    return kind == metric::manhattan   ? std::accumulate(a.begin(), a.end(), 0.0)
           : kind == metric::chebyshev ? *std::max_element(a.begin(), a.end())
                                       : std::sqrt(dot(a, a));
}

// Whole numbers, so that sums are exact. There are ties and copies, far clusters, outliers and holes.
std::vector<point> cloud(dice& roll, std::size_t size, std::size_t dimension) {
    const std::size_t side = roll.one_in(3) ? 12 : 4000;
    const std::size_t clusters = roll.one_in(2) ? 1 : roll.between(2, 5);
    const bool hollow = roll.one_in(3) && dimension > 1;
    std::vector<point> all;
    while (all.size() < size) {
        point p(dimension);
        std::generate(p.begin(), p.end(),
                      [&] { return static_cast<double>(roll.below(side)) - static_cast<double>(side) / 2; });
        if (!hollow || std::hypot(p[0], p[1]) > static_cast<double>(side) / 6) {
            const std::size_t cluster = roll.one_in(150) ? roll.below(40) : roll.below(clusters);
            p[cluster % dimension] += static_cast<double>(2 * side * cluster);
            all.push_back(p);
        }
    }
    return all;
}

template <class Code>
bars_with<double> listed(const Code& code) {
    bars_with<double> bars;
    for (const auto& bar : code.bars) {
        if (bar.death != 0.0) {
            bars.emplace(bar.dimension, bar.birth.value_or(0), bar.death);
        }
    }
    return bars;
}

BOOST_AUTO_TEST_CASE(the_graph_has_just_the_close_pairs, *boost::unit_test::label("structured")) {
    for_each_seed(25, [](std::uint64_t seed) {
        dice roll(seed);
        const auto kind = static_cast<metric>(seed % 5);
        const bool angles = seed % 5 > 2;
        std::vector<point> all = cloud(roll, roll.between(2, 120), roll.between(angles ? 3 : 1, 9));
        for (point& p : all) {
            p[0] += angles ? 0.5 : 0;
        } // no two coordinates of a point are then all equal, or zero
        const double radius = by_definition(all[0], all[roll.below(all.size())], kind) + (angles ? 1e-7 : 0);
        const point_graph g = proximity_graph(all, radius, kind);
        std::size_t count = 0;
        for (std::size_t v = 0; v < all.size(); ++v) {
            for (std::size_t u = 0; u < v; ++u) {
                const double distance = by_definition(all[u], all[v], kind);
                const auto [e, found] = edge(u, v, g);
                count += found ? 1U : 0U;
                BOOST_REQUIRE(found == (distance <= radius));
                BOOST_CHECK(!found ||
                            std::abs(get(boost::edge_weight, g, e) - distance) <= (angles ? 1e-12 : 0));
            }
        }
        BOOST_CHECK(num_vertices(g) == all.size() && num_edges(g) == count);
    });
}

BOOST_AUTO_TEST_CASE(barcodes_and_cycles_follow_the_definition, *boost::unit_test::label("structured")) {
    const route_set reached{route::lunes, route::merged_copies};
    for_each_seed(24, reached, [](std::uint64_t seed) {
        dice roll(seed);
        const auto kind = static_cast<metric>(seed % 3);
        const std::vector<point> all = cloud(roll, roll.between(1, 10), roll.between(1, 3));
        const random_settings settings(roll);
        point_options options = settings.options();
        options.prime = roll.one_in(2) ? 2 : 5;
        options.max_dimension = seed % 2 == 0 ? std::optional<std::size_t>(1) : std::nullopt;
        options.radius = roll.one_in(2) ? 1e9 : by_definition(all[0], all.back(), kind);
        const graph g = from_rule(all.size(), [&](std::size_t u, std::size_t v) {
            return by_definition(all[u], all[v], kind) <= options.radius;
        });
        const auto time = latest_pair(
            [&](std::size_t u, std::size_t v) { return by_definition(all[u], all[v], kind); }, 0.0);
        const std::size_t dimension = roll.below(2);
        const auto code = point_persistence_cycles(all, dimension, kind, options);
        BOOST_CHECK(listed(code) == bars_by_reduction(g, time, options) &&
                    listed(code).size() == code.bars.size());
        check_cycles(g, time, code, dimension, options);
        for (const auto& bar : code.bars) {
            BOOST_CHECK(bar.birth == (bar.creator ? time({bar.creator->first, bar.creator->second}) : 0));
            BOOST_CHECK(!bar.death ||
                        (bar.destroyer && bar.death == time({bar.destroyer->first, bar.destroyer->second})));
        }
    });
}

double distance_of(const point& a, const point& b, metric kind, double radius = 1e300) {
    double found = -1;
    for_each_close_pair(std::vector{a, b}, radius, kind,
                        [&](std::size_t /*u*/, std::size_t /*v*/, double distance) { found = distance; });
    return found;
}

// Scaling by a power of two is exact, so a far point or an extreme unit must leave every bar just as it was.
BOOST_AUTO_TEST_CASE(distances_keep_their_digits_at_any_magnitude) {
    for (const metric kind : {metric::euclidean, metric::manhattan, metric::chebyshev}) {
        for (const double outlier : {1e160, 1e162, 1e290}) {
            for (const double step : {0.3, 3e-170, 3e-300, 5e-324}) {
                const auto code =
                    point_persistence(std::vector<point>{{0, 0}, {step, 0}, {outlier, 0}}, kind);
                BOOST_CHECK(listed(code) ==
                            (bars_with<double>{{0, 0, step}, {0, 0, outlier}, {0, 0, std::nullopt}}));
            }
        }
        dice roll(1);
        const std::vector<point> all = cloud(roll, 300, 2);
        point_options options;
        options.max_dimension = 1;
        for (const int exponent : {-1000, -520, 0, 510, 900}) {
            std::vector<point> scaled{{1e290, 0}};
            for (const point& p : all) {
                scaled.push_back({std::ldexp(p[0], exponent), std::ldexp(p[1], exponent)});
            }
            bars_with<double> found;
            for (const auto& [dimension, birth, death] : listed(point_persistence(scaled, kind, options))) {
                if (death.value_or(0) < 1e289) {
                    found.emplace(dimension, std::ldexp(*birth, -exponent),
                                  death ? std::optional(std::ldexp(*death, -exponent)) : std::nullopt);
                }
            }
            BOOST_CHECK(found == listed(point_persistence(all, kind, options)));
        }
    }
}

BOOST_AUTO_TEST_CASE(parallel_orthogonal_and_opposite_points_are_exactly_that) {
    BOOST_CHECK_EQUAL(distance_of({1, 1, 1, 0, 0, 0}, {0, 0, 0, 1, 1, 1}, metric::cosine, 1), 1);
    BOOST_CHECK_EQUAL(distance_of({1, 1, 0}, {0, 1, 1}, metric::cosine, 0.5), 0.5);
    BOOST_CHECK_EQUAL(distance_of({1, 0, 0}, {0, 1, 0}, metric::correlation, 1.5), 1.5);
    BOOST_CHECK_CLOSE(distance_of({1, 0}, {1, 1e-9}, metric::cosine), 5e-19, 1e-6);
    for_each_seed(200, [](std::uint64_t seed) {
        dice roll(seed);
        const metric kind = seed % 2 == 0 ? metric::cosine : metric::correlation;
        const double factor = static_cast<double>(roll.between(1, 999)) / 70;
        const double shift = kind == metric::correlation ? static_cast<double>(roll.below(100)) / 70 : 0;
        point a, parallel, opposite, orthogonal;
        for (std::size_t blocks = roll.between(1, 20); blocks != 0; --blocks) {
            const double x = static_cast<double>(roll.between(1, 99)) / 10;
            const double y = static_cast<double>(roll.between(1, 99)) / 30;
            for (const auto& [own, turned] : {std::pair(x, y), {y, -x}, {-x, -y}, {-y, x}}) {
                a.push_back(own);
                parallel.push_back(shift + factor * own);
                opposite.push_back(shift - factor * own);
                orthogonal.push_back(shift + factor * turned);
            }
        }
        BOOST_CHECK_EQUAL(distance_of(a, parallel, kind, 0), 0);
        BOOST_CHECK_EQUAL(distance_of(a, orthogonal, kind, 1), 1);
        BOOST_CHECK_EQUAL(distance_of(a, opposite, kind, 2), 2);
        BOOST_CHECK_EQUAL(point_persistence(std::vector{a, parallel}, kind).bars.size(), 1U);
    });
}

BOOST_AUTO_TEST_CASE(few_pairs_have_the_barcode_of_all, *boost::unit_test::label("structured")) {
    const route_set reached{route::few_pairs};
    for_each_seed(30, reached, [](std::uint64_t seed) {
        dice roll(seed);
        const auto kind = static_cast<metric>(seed % 3);
        const std::vector<point> all =
            cloud(roll, roll.between(60, 320), roll.one_in(5) ? 6 : roll.between(1, 3));
        const random_settings settings(roll);
        point_options options = settings.options();
        options.max_dimension = roll.one_in(4) ? 0 : 1;
        options.radius = roll.one_in(3) ? by_definition(all[0], all[1], kind) : HUGE_VAL;
        const auto distance = [&](const point& a, const point& b) { return by_definition(a, b, kind); };
        const point_graph g = proximity_graph(all, options.radius.value_or(0), kind);
        const auto expected = listed(edge_persistence(g, get(boost::edge_weight, g), options));
        BOOST_CHECK(listed(seed % 5 == 0 ? point_persistence(all, distance, options)
                                         : point_persistence(all, kind, options)) == expected);
    });
}

// A cloud whose density varies, or that lies on a curve or a surface. On a coarse grid, it has many ties.
std::vector<point> uneven_cloud(dice& roll, std::size_t size, std::size_t dimension) {
    const auto uniform = [&] { return static_cast<double>(roll.below(1 << 20)) / (1 << 20); };
    const auto bell = [&] { return uniform() + uniform() + uniform() - 1.5; };
    const std::size_t shape = roll.below(6);
    const double grid = roll.one_in(2) ? 0x1p-40 : 0x1p-4;
    std::vector<point> all(size, point(dimension));
    for (point& p : all) {
        std::generate(p.begin(), p.end(), bell);
        const double angle = 6.283 * uniform();
        const auto cluster = static_cast<double>(roll.below(5));
        const double length = std::sqrt(std::inner_product(p.begin(), p.end(), p.begin(), 0.0));
        const double tail = uniform() + 0.01;
        for (std::size_t k = 0; k < dimension; ++k) {
            const double round = k < 2 ? std::cos(angle + 1.571 * static_cast<double>(k)) : 0;
            const double centre = std::cos(cluster * 1.3 * static_cast<double>(k + 1));
            const std::array x{p[k],     p[k] / tail, round + p[k] / 5, 2 * p[k] / length, centre + p[k] / 4,
                               2 * round};
            p[k] = std::round(x.at(shape) / grid) * grid;
        }
    }
    return all;
}

BOOST_AUTO_TEST_CASE(lunes_have_the_barcode_of_all_pairs, *boost::unit_test::label("structured")) {
    const route_set reached{route::lunes, route::lune_walks, route::merged_copies};
    for_each_seed(40, reached, [](std::uint64_t seed) {
        dice roll(seed);
        const std::vector<point> all =
            uneven_cloud(roll, roll.between(40, seed % 8 == 0 ? 600 : 250), 2 + seed % 2);
        const random_settings settings(roll);
        point_options options = settings.options();
        options.max_dimension = 1;
        options.prime = std::array<std::int64_t, 3>{2, 3, 4294967311}.at(seed % 3);
        options.radius = roll.one_in(4) ? by_definition(all[0], all[1], metric::euclidean) : HUGE_VAL;
        const point_graph g = proximity_graph(all, options.radius.value_or(0));
        BOOST_CHECK(listed(point_persistence(all, options)) ==
                    listed(edge_persistence(g, get(boost::edge_weight, g), options)));
    });
}

BOOST_AUTO_TEST_CASE(the_cycles_of_lunes_follow_the_definition, *boost::unit_test::label("structured")) {
    for_each_seed(30, {route::lunes}, [](std::uint64_t seed) {
        dice roll(seed);
        const std::vector<point> all = uneven_cloud(roll, roll.between(6, 11), 2 + seed % 2);
        const random_settings settings(roll);
        point_options options = settings.options();
        options.max_dimension = 1;
        options.prime = 3;
        options.radius = roll.one_in(2) ? by_definition(all[0], all[1], metric::euclidean) : 1e9;
        const auto distance = [&](std::size_t u, std::size_t v) {
            return by_definition(all[u], all[v], metric::euclidean);
        };
        const graph g = from_rule(
            all.size(), [&](std::size_t u, std::size_t v) { return distance(u, v) <= options.radius; });
        check_cycles(g, latest_pair(distance, 0.0), point_persistence_cycles(all, 1, options), 1, options);
    });
}

// To the far points, all points of a tiny cluster are at the same distance, so its inner points must wake again.
BOOST_AUTO_TEST_CASE(a_cluster_may_be_too_small_for_the_digits_of_a_distance) {
    for_each_seed(6, [](std::uint64_t seed) {
        dice roll(seed);
        std::vector<point> all = uneven_cloud(roll, 150, 2);
        std::for_each(all.begin(), all.end(), [&](point& p) { p = {p[0] * 1e-17, p[1] * 1e-17}; });
        all.insert(all.end(), {{1, 0.5}, {2, 0}, {1, -0.75}, {-1, 1}, {-2, 0}, {-1, -1}});
        point_options options;
        options.max_dimension = 1;
        const point_graph g = proximity_graph(all, HUGE_VAL);
        BOOST_CHECK(listed(point_persistence(all, options)) ==
                    listed(edge_persistence(g, get(boost::edge_weight, g), options)));
    });
}

BOOST_AUTO_TEST_CASE(copies_and_lines_need_no_pairs) {
    point_options options;
    options.max_output_size = 100;
    for (const metric kind : {metric::euclidean, metric::chebyshev, metric::cosine}) {
        std::vector<point> copies(3000, {1, 0, 0, 0});
        copies[7] = copies[9] = {0, 1, 0, 0};
        const auto code = point_persistence(copies, kind, options);
        BOOST_CHECK(listed(code) == (bars_with<double>{{0, 0, by_definition(copies[0], copies[7], kind)},
                                                       {0, 0, std::nullopt}}));
        BOOST_CHECK(code.bars.back().destroyer == point_pair(0, 7));
    }
    std::vector<point> line(3000);
    std::generate(line.begin(), line.end(), [x = 0.0]() mutable { return point{x += 2}; });
    BOOST_CHECK_EQUAL(listed(point_persistence(line, metric::manhattan, options)).count({0, 0, 2}), 2999U);
}

BOOST_AUTO_TEST_CASE(a_lattice_and_a_far_point_need_few_pairs) {
    std::vector<std::array<int, 2>> all{{-1000, 0}};
    for (int i = 0; i < 900; ++i) {
        all.push_back({i / 30, i % 30});
    }
    point_options options;
    options.max_dimension = 1;
    options.max_output_size = 30000;
    const auto bars = listed(point_persistence(all, options));
    BOOST_CHECK(bars.count({0, 0, 1}) == 899 && bars.count({0, 0, 1000}) == 1);
    BOOST_CHECK(bars.count({1, 1, std::sqrt(2.0)}) == 841 && bars.size() == 901 + 841);
    options.max_dimension = 2;
    BOOST_CHECK_EXCEPTION(point_persistence(all, options), std::length_error, says("pairs of points"));
}

BOOST_AUTO_TEST_CASE(the_cycle_of_a_ring_is_short) {
    std::vector<point> ring(120);
    for (std::size_t i = 0; i < ring.size(); ++i) { // twelve tight clusters
        const double angle = static_cast<double>(i % 12) * 0.5236 + static_cast<double>(i) * 1e-4;
        ring[i] = {std::cos(angle), std::sin(angle)};
    }
    point_options options;
    options.max_dimension = 1;
    const auto code = point_persistence_cycles(ring, 1, options);
    BOOST_CHECK(code.bars.back().dimension == 1 && code.cycles.back().size() <= 24);
}

BOOST_AUTO_TEST_CASE(any_objects_and_any_scale) {
    const std::string words[] = {"cat", "cot", "dot", "dog", "cog", "owl"};
    const auto differences = [](const std::string& a, const std::string& b) {
        return std::inner_product(a.begin(), a.end(), b.begin(), 0, std::plus<>(), std::not_equal_to<>());
    };
    const point_graph g = proximity_graph(words, 1, differences);
    std::vector<int> component(6);
    BOOST_CHECK(boost::connected_components(g, component.data()) == 2 &&
                betti_numbers<int>(g) == (std::vector{2, 1}));
    for (const double unit : {0x1p-800, 0x1p800}) {
        const std::vector<std::list<double>> corners{{0, 0}, {3 * unit, 4 * unit}};
        BOOST_CHECK(listed(point_persistence(corners)).count({0, 0, 5 * unit}) == 1);
    }
    BOOST_CHECK(point_persistence(std::vector<point>()).bars.empty());
}

BOOST_AUTO_TEST_CASE(bad_points_are_named) {
    const auto refused = [](const std::vector<point>& all, metric kind, const char* cause,
                            double radius = 1) {
        BOOST_CHECK_EXCEPTION(proximity_graph(all, radius, kind), std::invalid_argument, says(cause));
    };
    refused({{0, 1}, {2}}, metric::euclidean, "index 1 has 1 coordinates, but the first has 2");
    refused({{0}, {0}, {NAN}}, metric::euclidean, "index 2 has a coordinate that is NaN");
    refused({{1, 1}, {0, 0}}, metric::cosine, "index 1 is the origin");
    refused({{0.1, 0.1, 0.1}}, metric::correlation, "index 0 has all its coordinates equal");
    refused({{0}}, metric::euclidean, "radius", -1);
    BOOST_CHECK_EXCEPTION(point_persistence(std::vector{1, 2}, std::minus<>()), std::invalid_argument,
                          says("indices 0 and 1 is negative"));
    clique_options small;
    small.max_output_size = 9;
    BOOST_CHECK_THROW(proximity_graph(std::vector<point>(4, {0}), 0, small), std::length_error);
}

BOOST_AUTO_TEST_SUITE_END()
