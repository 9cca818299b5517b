#include "support/calls.hpp"
#include "support/structured.hpp"

BOOST_AUTO_TEST_SUITE(lefschetz)

using namespace support;
using namespace boost_ext;

using permutation = std::vector<std::size_t>;

// Up to `limit` of them.
std::vector<permutation> automorphisms(const graph& g, std::size_t limit = 1000) {
    const auto adjacent = adjacency_of(g);
    std::vector<permutation> found;
    permutation image;
    const auto extend = [&](const auto& self) -> void {
        const std::size_t v = image.size();
        if (v == adjacent.size()) {
            found.push_back(image);
        }
        for (std::size_t w = adjacent.size(); v < adjacent.size() && found.size() < limit && w-- > 0;) {
            bool fits = out_degree(v, g) == out_degree(w, g);
            for (std::size_t u = 0; u < v && fits; ++u) {
                fits = image[u] != w && adjacent[u][v] == adjacent[image[u]][w];
            }
            if (fits) {
                image.push_back(w);
                self(self);
                image.pop_back();
            }
        }
    };
    extend(extend);
    return found;
}

// The image of a simplex, and whether it keeps (1) or reverses (-1) the orientation.
std::pair<simplex, int> moved(simplex x, const permutation& image) {
    int orientation = 1;
    for (std::size_t j = 0; j < x.size(); ++j) {
        x[j] = image[x[j]];
        for (std::size_t i = j; i > 0 && x[i - 1] > x[i]; --i) {
            std::swap(x[i - 1], x[i]);
            orientation = -orientation;
        }
    }
    return {x, orientation};
}

int signed_fixed_simplices(const std::vector<simplex>& all, const permutation& image) {
    int total = 0;
    for (const simplex& x : all) {
        const auto [y, orientation] = moved(x, image);
        total += x == y ? sign(x) * orientation : 0;
    }
    return total;
}

BOOST_AUTO_TEST_CASE(every_automorphism_of_small_graphs, *boost::unit_test::label("structured")) {
    for_each_seed(40, [](std::uint64_t seed) {
        dice roll(seed);
        const graph g = structured_graph(roll.below(7), roll.seed());
        const std::vector<simplex> all = all_cliques(g);
        for (const permutation& image : automorphisms(g)) {
            BOOST_CHECK_EQUAL(lefschetz_number(g, image.data()), signed_fixed_simplices(all, image));
        }
    });
}

// Each vertex of a structured graph becomes an orbit: a clique, or else a set without edges.
BOOST_AUTO_TEST_CASE(many_orbits, *boost::unit_test::label("structured")) {
    for_each_seed(20, [](std::uint64_t seed) {
        dice roll(seed);
        const graph base = structured_graph(roll.between(1, 90), roll.seed());
        const auto adjacent = adjacency_of(base);
        std::vector<std::size_t> orbit;
        permutation image;
        for (std::size_t a = 0; a < adjacent.size(); ++a) {
            const std::size_t first = orbit.size();
            orbit.resize(first + roll.between(1, 3), a);
            for (std::size_t v = first; v < orbit.size(); ++v) {
                image.push_back(v + 1 < orbit.size() ? v + 1 : first);
            }
        }
        const auto is_clique = [&](std::size_t a) {
            return a % 7 != 0 || std::count(orbit.begin(), orbit.end(), a) == 1;
        };
        const graph g = from_rule(orbit.size(), [&](std::size_t u, std::size_t v) {
            return orbit[u] == orbit[v] ? is_clique(orbit[u]) : adjacent[orbit[u]][orbit[v]];
        });
        // The fixed simplices are the cliques of the base that avoid the other orbits, which are left isolated.
        int others = 0;
        for (std::size_t a = 0; a < adjacent.size(); ++a) {
            others += is_clique(a) ? 0 : 1;
        }
        const graph fixed = from_rule(adjacent.size(), [&](std::size_t a, std::size_t b) {
            return adjacent[a][b] && is_clique(a) && is_clique(b);
        });
        const integer expected = euler_characteristic(fixed) - others;
        const random_settings settings(roll);
        BOOST_CHECK_EQUAL(lefschetz_number(g, image.data(), settings.options()), expected);
    });
}

// An automorphism of the octahedron is a signed permutation of the axes. It acts on H_2 by its determinant.
BOOST_AUTO_TEST_CASE(the_trace_on_the_homology_of_the_octahedron) {
    const graph g = cross_polytope(3);
    const std::vector<permutation> group = automorphisms(g);
    BOOST_REQUIRE_EQUAL(group.size(), 48U);
    for (const permutation& image : group) {
        const int reflections = (image[0] + image[2] + image[4]) % 2 == 0 ? 1 : -1;
        const int determinant = reflections * moved({0, 2, 4}, image).second;
        BOOST_CHECK_EQUAL(lefschetz_number(g, image.data()), 1 + determinant);
    }
}

// An automorphism of the torus is affine. Its linear part A acts on H_1, and det A on H_2.
BOOST_AUTO_TEST_CASE(the_trace_on_the_homology_of_the_torus) {
    const graph g = torus();
    const std::vector<permutation> group = automorphisms(g);
    BOOST_REQUIRE_EQUAL(group.size(), 192U);
    std::set<int> values;
    for (const permutation& image : group) {
        // Coordinate `place` of the image of the step from 0 to `to`: -1, 0 or 1.
        const auto step = [&](std::size_t to, std::size_t place) {
            return static_cast<int>((image[to] / place % 4 + 5 - image[0] / place % 4) % 4) - 1;
        };
        const int trace = step(4, 4) + step(1, 1);
        const int determinant = step(4, 4) * step(1, 1) - step(4, 1) * step(1, 4);
        BOOST_CHECK_EQUAL(lefschetz_number(g, image.data()), 1 - trace + determinant);
        values.insert(1 - trace + determinant);
    }
    BOOST_CHECK(values == (std::set{0, 1, 3, 4}));
}

BOOST_AUTO_TEST_CASE(descriptors_that_are_pointers) {
    const edge_pairs edges = edges_of(cycle(5));
    const boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS> g(edges.begin(), edges.end(),
                                                                                  5);
    const std::vector<void*> all(vertices(g).first, vertices(g).second);
    std::map<void*, void*> reflection;
    for (std::size_t v = 0; v < 5; ++v) {
        reflection[all[v]] = all[(5 - v) % 5];
    }
    const auto map = boost::make_assoc_property_map(reflection);
    BOOST_CHECK_EQUAL(lefschetz_number<int>(g, map), 2);
    reflection.erase(all[3]);
    BOOST_CHECK_EXCEPTION(lefschetz_number<int>(g, map), std::invalid_argument, says("index 3 is no vertex"));
}

BOOST_AUTO_TEST_CASE(what_is_no_automorphism_is_an_error) {
    const graph g = from_edges(3, {{0, 1}});
    const auto fails = [&](const permutation& image, std::size_t u, std::size_t v, const std::string& cause) {
        const auto names = [&](std::size_t a, std::size_t b) {
            return says(std::to_string(a) + " and " + std::to_string(b) + cause);
        };
        BOOST_CHECK_EXCEPTION(lefschetz_number(g, image.data()), std::invalid_argument,
                              [&](const std::exception& e) { return names(u, v)(e) || names(v, u)(e); });
    };
    fails({0, 1, 1}, 1, 2, " have the same image");
    fails({0, 2, 1}, 0, 1, " are adjacent, but their images are not");
    const permutation outside{1, 0, 3};
    BOOST_CHECK_EXCEPTION(lefschetz_number(g, outside.data()), std::invalid_argument,
                          says("index 2 is no vertex"));
    BOOST_CHECK_EXCEPTION(lefschetz_number(g, outside.data(), capped(2)), std::invalid_argument,
                          says("every size"));
}

BOOST_AUTO_TEST_CASE(cancelling) {
    struct cancelled {};
    const graph endless = random_graph(400, 90, 1);
    permutation identity(400);
    std::iota(identity.begin(), identity.end(), std::size_t{0});
    clique_options options;
    options.progress = [calls = 0](std::uint64_t /*done*/, std::uint64_t /*total*/) mutable {
        if (++calls == 3) {
            throw cancelled{};
        }
    };
    BOOST_CHECK_THROW(lefschetz_number(endless, std::as_const(identity).data(), options), cancelled);
}

BOOST_AUTO_TEST_SUITE_END()
