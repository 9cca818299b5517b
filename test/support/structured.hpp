#ifndef BOOST_EXT_GRAPH_TEST_SUPPORT_STRUCTURED_HPP
#define BOOST_EXT_GRAPH_TEST_SUPPORT_STRUCTURED_HPP

// Seeded graphs with the structure that the engine's shortcuts look for, and that random graphs lack: nested
// joins and unions, twins, cones, domination and thin complements. Also the settings to run them under.

#include "graphs.hpp"
#include "routes.hpp"

#include <boost_ext/graph/clique_options.hpp>

#include <boost/test/unit_test.hpp>

#include <cstdlib>

namespace support {

// The same numbers on every platform.
class dice {
public:
    explicit dice(std::uint64_t seed) : random_(seed) {}

    std::size_t below(std::size_t bound) { return static_cast<std::size_t>(random_() % bound); }
    std::size_t between(std::size_t least, std::size_t most) { return least + below(most - least + 1); }
    bool one_in(std::size_t count) { return below(count) == 0; }
    std::uint64_t seed() { return random_(); }

private:
    std::mt19937_64 random_;
};

class structure_generator {
public:
    using matrix = std::vector<std::vector<bool>>; // the lower triangle

    explicit structure_generator(dice& roll) : roll_(roll) {}

    matrix any(std::size_t n) {
        if (n <= 2) {
            return random(n, 50);
        }
        // A large graph stays sparse enough to count: unions of smaller ones, under a few hubs.
        const bool large = n > 200;
        switch (roll_.below(large ? 3 : 12)) {
        case 0:
            return beside(n, roll_.between(1, n - 1), false);
        case 1:
            return beside(n, roll_.between(1, std::min<std::size_t>(n - 1, 4)), true);
        case 2:
            return with_hub(n);
        case 3:
        case 4:
            return beside(n, roll_.between(1, n - 1), true);
        case 5:
        case 6:
            return with_twins(n);
        case 7:
        case 8:
            return thin(n, !roll_.one_in(4));
        case 9:
            return threshold(n);
        case 10:
            return overlapping_cliques(n);
        default:
            return random(n, roll_.between(10, n <= 24 ? 90 : n <= 70 ? 60 : 30));
        }
    }

    static bool has(const matrix& m, std::size_t u, std::size_t v) { return u < v ? m[v][u] : m[u][v]; }

private:
    template <class Rule>
    static matrix by_rule(std::size_t n, Rule adjacent) {
        matrix m(n);
        for (std::size_t v = 0; v < n; ++v) {
            for (std::size_t u = 0; u < v; ++u) {
                m[v].push_back(adjacent(u, v));
            }
        }
        return m;
    }

    matrix random(std::size_t n, std::size_t percent) {
        return by_rule(n, [&](std::size_t, std::size_t) { return roll_.below(100) < percent; });
    }

    // A join or a union, of a graph on `first` vertices and one on the rest.
    matrix beside(std::size_t n, std::size_t first, bool joined) {
        const matrix a = any(first);
        const matrix b = any(n - first);
        return by_rule(n, [&](std::size_t u, std::size_t v) -> bool {
            return v < first ? a[v][u] : u < first ? joined : b[v - first][u - first];
        });
    }

    // A cone, or nearly one.
    matrix with_hub(std::size_t n) {
        const matrix rest = any(n - 1);
        const std::size_t missed = roll_.below(3);
        return by_rule(n, [&](std::size_t u, std::size_t v) -> bool {
            return v + 1 < n ? rest[v][u] : roll_.below(n) >= missed;
        });
    }

    // Each vertex of a smaller graph becomes a clique of true twins, or a set of false ones.
    matrix with_twins(std::size_t n) {
        const std::size_t classes = roll_.between((n + 5) / 6, (2 * n + 2) / 3);
        const matrix base = roll_.one_in(2) ? thin(classes, true) : any(classes);
        const std::size_t false_twins = roll_.one_in(2) ? 0 : roll_.below(classes + 1);
        const bool even = roll_.one_in(2);
        std::vector<std::size_t> of(n);
        for (std::size_t v = 0; v < n; ++v) {
            of[v] = v < classes || even ? v % classes : roll_.below(classes);
        }
        return by_rule(n, [&](std::size_t u, std::size_t v) {
            return of[u] == of[v] ? of[u] >= false_twins : has(base, of[u], of[v]);
        });
    }

    // A cycle, a tree, a band or a narrow grid, or its complement.
    matrix thin(std::size_t n, bool complement) {
        const std::size_t kind = roll_.below(4);
        const std::size_t width = roll_.between(2, 3);
        std::size_t parent = 0;
        return by_rule(n, [&](std::size_t u, std::size_t v) {
            parent = u == 0 ? roll_.below(v) : parent;
            const std::size_t gap = v - u;
            const bool linked = kind == 0   ? gap == 1 || gap == n - 1
                                : kind == 1 ? u == parent
                                : kind == 2 ? gap <= width && !roll_.one_in(3)
                                            : gap == width || (gap == 1 && v % width != 0);
            return linked != complement;
        });
    }

    // Each vertex is adjacent to all before it, or to none.
    matrix threshold(std::size_t n) {
        bool dominating = false;
        return by_rule(n, [&](std::size_t u, std::size_t /*v*/) {
            dominating = u == 0 ? roll_.one_in(2) : dominating;
            return dominating;
        });
    }

    matrix overlapping_cliques(std::size_t n) {
        std::vector<std::uint64_t> memberships(n);
        const std::size_t cliques = roll_.between(3, 12);
        for (std::size_t i = 0; i < 2 * n; ++i) {
            const std::size_t v = roll_.below(n);
            memberships[v] |= std::uint64_t{1} << roll_.below(cliques);
        }
        return by_rule(n,
                       [&](std::size_t u, std::size_t v) { return (memberships[u] & memberships[v]) != 0; });
    }

    dice& roll_;
};

// The same graph with a few pairs flipped.
inline graph perturbed(graph g, dice& roll) {
    for (std::size_t flips = roll.between(1, 3); flips != 0 && num_vertices(g) >= 2; --flips) {
        const std::size_t v = roll.between(1, num_vertices(g) - 1);
        const std::size_t u = roll.below(v);
        if (edge(u, v, g).second) {
            remove_edge(u, v, g);
        } else {
            add_edge(u, v, g);
        }
    }
    return g;
}

// Half of them are perturbed, and all have their labels shuffled.
inline graph structured_graph(std::size_t vertices, std::uint64_t seed) {
    dice roll(seed);
    const structure_generator::matrix m = structure_generator(roll).any(vertices);
    const std::vector<int> label = shuffled(vertices, roll.seed());
    graph g = from_rule(vertices, [&](std::size_t u, std::size_t v) {
        return structure_generator::has(m, static_cast<std::size_t>(label[u]),
                                        static_cast<std::size_t>(label[v]));
    });
    return roll.one_in(2) ? g : perturbed(g, roll);
}

// Calls check(seed) for `count` seeds. Each value of BOOST_EXT_GRAPH_ROUND gives other ones: test/long_run
// goes through the rounds, for the tests that are labelled "structured".
template <class Check>
void for_each_seed(std::uint64_t count, Check check) {
#if defined(UNDER_SANITIZER)
    count = (count + 4) / 5; // the oracles are not optimised there
#endif
    const char* round = std::getenv("BOOST_EXT_GRAPH_ROUND");
    const std::uint64_t first = round != nullptr ? std::stoull(round) * count : 0;
    for (std::uint64_t seed = first; seed < first + count; ++seed) {
        BOOST_TEST_CONTEXT("seed " << seed) {
            check(seed);
        }
    }
}

inline boost_ext::clique_options choosing(const boost_ext::detail::engine_choices& choices,
                                          boost_ext::clique_options options = {}) {
    options.choices = &choices;
    return options;
}

// A random instruction set, number of threads and size of the smallest share, and random routes that are forced.
// None may change a result. The options refer to this object.
class random_settings {
public:
    explicit random_settings(dice& roll)
        : threads_(roll.one_in(2) ? 1 : static_cast<unsigned>(roll.between(2, 5))) {
        choices_.highest_isa = static_cast<boost_ext::detail::isa>(roll.below(4));
        choices_.least_share = roll.one_in(3) ? choices_.least_share : 1;
        choices_.record = &record;
        choices_.forced_intervals = std::size_t{1} << roll.below(10);
        for (unsigned each = 0; each < static_cast<unsigned>(route::count); ++each) {
            if (roll.one_in(3) && cheap_to_force.contains(static_cast<route>(each))) {
                choices_.forced.insert(static_cast<route>(each));
            }
        }
    }

    boost_ext::clique_options options(std::optional<std::size_t> cap = {}) const {
        return choosing(choices_, {threads_, cap});
    }

    inline static boost_ext::detail::engine_record record; // of all calls with such settings

private:
    // The other routes are taken unasked, or would make large graphs too slow.
    inline static const route_set cheap_to_force{
        route::rough_order,       route::scan,           route::intervals,  route::core_intervals,
        route::dense_elimination, route::tie_order,      route::patches,    route::undirected_count,
        route::directed_twins,    route::directed_joins, route::lune_walks, route::few_levels};

    unsigned threads_;
    boost_ext::detail::engine_choices choices_;
};

// Runs for_each_seed, and checks that the calls with random_settings have taken each of the `expected` routes. Other
// seeds, or fewer, may miss a rare one by chance, so those are not held to it.
template <class Check>
void for_each_seed(std::uint64_t count, route_set expected, Check check) {
    random_settings::record = {};
    std::uint64_t seeds_of_first_round = 0;
    for_each_seed(count, [&](std::uint64_t seed) {
        seeds_of_first_round += seed < count ? 1 : 0;
        check(seed);
    });
    for_each_route([&](route each, std::string_view name) {
        if (expected.contains(each) && seeds_of_first_round == count) {
            BOOST_CHECK_MESSAGE(random_settings::record.taken.contains(each),
                                "the route " << name << " was not taken");
        }
    });
}

} // namespace support

#endif
