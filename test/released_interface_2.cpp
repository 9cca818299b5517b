// What was released after the calls of released_interface.cpp: homology, sweeps and the energy theorem. Programs
// are written against it, so THIS FILE STAYS UNCHANGED. If it fails, mend the library.

#include <boost_ext/graph/barcode.hpp>
#include <boost_ext/graph/betti_numbers.hpp>
#include <boost_ext/graph/connection_graph.hpp>
#include <boost_ext/graph/connection_signature.hpp>
#include <boost_ext/graph/descending.hpp>
#include <boost_ext/graph/edge_curves.hpp>
#include <boost_ext/graph/euler_characteristic_curve.hpp>
#include <boost_ext/graph/f_matrix.hpp>
#include <boost_ext/graph/green_function.hpp>
#include <boost_ext/graph/green_matrix.hpp>
#include <boost_ext/graph/homology_options.hpp>
#include <boost_ext/graph/independence_polynomial.hpp>
#include <boost_ext/graph/lefschetz_number.hpp>
#include <boost_ext/graph/morse_numbers.hpp>
#include <boost_ext/graph/persistence.hpp>
#include <boost_ext/graph/representative_cycles.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/test/unit_test.hpp>

#include <sstream>

BOOST_AUTO_TEST_SUITE(released_interface_2)

namespace ext = boost_ext;

using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, int>;
using integer = boost::multiprecision::cpp_int;
using poly = ext::polynomial<integer>;
using simplex = std::vector<std::size_t>;

// The 4-cycle, whose edges weigh 1, 2, 3 and 4.
struct square {
    const std::vector<std::pair<int, int>> edges{{0, 1}, {1, 2}, {2, 3}, {0, 3}};
    const std::vector<int> values{1, 2, 3, 4};
    const graph g{edges.begin(), edges.end(), values.begin(), 4};
    const int* height = values.data();
    const boost::property_map<graph, boost::edge_bundle_t>::const_type weight = get(boost::edge_bundle, g);
    const boost::property_map<graph, boost::vertex_index_t>::const_type index = get(boost::vertex_index, g);
    const ext::clique_options options{};
    const ext::homology_options more{};
};

template <class Expected, class Found>
void expect(const Found& found, const Expected& expected) {
    static_assert(std::is_same_v<Found, Expected>);
    BOOST_CHECK(found == expected);
}

// Compiles a call with each ending, and runs the first. `own` are the options that the function declares.
#define RELEASED_WITH(own, function, ...)                                                                    \
    ([&] {                                                                                                   \
        using result = decltype(function(__VA_ARGS__));                                                      \
        static_assert(std::is_same_v<result, decltype(function(__VA_ARGS__, options))>);                     \
        static_assert(std::is_same_v<result, decltype(function(__VA_ARGS__, own))>);                         \
        static_assert(std::is_same_v<result, decltype(function(__VA_ARGS__, {}))>);                          \
        static_assert(std::is_same_v<result, decltype(function(__VA_ARGS__, index))>);                       \
        static_assert(std::is_same_v<result, decltype(function(__VA_ARGS__, index, options))>);              \
        static_assert(std::is_same_v<result, decltype(function(__VA_ARGS__, index, own))>);                  \
        static_assert(std::is_same_v<result, decltype(function(__VA_ARGS__, index, {}))>);                   \
        return function(__VA_ARGS__);                                                                        \
    }())
#define RELEASED_PLAIN(...) RELEASED_WITH(options, __VA_ARGS__)
#define RELEASED_HOMOLOGY(...) RELEASED_WITH(more, __VA_ARGS__)

BOOST_FIXTURE_TEST_CASE(homology_of_a_graph, square) {
    expect(RELEASED_HOMOLOGY(ext::betti_numbers, g), std::vector<integer>{1, 1});
    expect(RELEASED_HOMOLOGY(ext::betti_numbers<int>, g), std::vector{1, 1});
    expect(RELEASED_HOMOLOGY(ext::b_function, g), poly{1, 1, 1});
    expect(RELEASED_HOMOLOGY(ext::b_function<int>, g), ext::polynomial<int>{1, 1, 1});
    expect(RELEASED_HOMOLOGY(ext::homology_groups, g), std::vector<ext::homology_group<>>{{1, {}}, {1, {}}});
    const ext::homology_group<int> group = RELEASED_HOMOLOGY(ext::homology_groups<int>, g)[1];
    expect(group.rank, 1);
    expect(group.torsion, std::vector<int>());
    expect(group != ext::homology_group<int>{1, {2}}, true);

    const std::vector<ext::simplicial_chain<std::size_t>> cycles =
        RELEASED_HOMOLOGY(ext::representative_cycles, g, 1);
    const std::vector<ext::chain_term<std::size_t>>& terms = cycles.at(0);
    expect(terms.size(), std::size_t{4});
    expect(terms[0].coefficient, std::int64_t{1});
    expect(ext::chain_term<std::size_t>{{0, 1}, 1}.simplex, simplex{0, 1});

    std::vector<poly> numbers(4);
    RELEASED_HOMOLOGY(ext::morse_numbers, g, height, numbers.data());
    expect(numbers, std::vector<poly>{poly{1}, poly(), poly(), poly{0, 1}});
}

BOOST_FIXTURE_TEST_CASE(options_of_homology, square) {
    expect(more.prime, std::optional<std::int64_t>());
    expect(more.max_dimension, std::optional<std::size_t>());
    ext::homology_options own = ext::clique_options{2};
    expect(own.threads, 2U);
    own.max_dimension = 0;
    own.prime = 3;
    expect(ext::betti_numbers<int>(g, own), std::vector{1});
    own.prime = 4;
    BOOST_CHECK_THROW(ext::betti_numbers(g, own), std::invalid_argument);
}

BOOST_FIXTURE_TEST_CASE(sweeps, square) {
    using points = std::vector<std::pair<int, int>>;
    const ext::descending_function<const int*> down = ext::descending(height);
    expect(down.function, height);
    expect(RELEASED_PLAIN(ext::euler_characteristic_curve<int>, g, down),
           points{{4, 1}, {3, 1}, {2, 1}, {1, 0}});
    expect(RELEASED_PLAIN(ext::edge_euler_characteristic_curve<int>, g, weight),
           points{{1, 3}, {2, 2}, {3, 1}, {4, 0}});
    expect(RELEASED_PLAIN(ext::edge_euler_characteristic_curve, g, ext::descending(weight))[0],
           std::pair<int, integer>(4, 3));
    expect(RELEASED_PLAIN(ext::edge_f_function_curve, g, weight)[0], std::pair(1, poly{1, 4, 1}));
    expect(RELEASED_PLAIN(ext::edge_f_function_curve<int>, g, weight)[3].second[2], 4);

    const ext::barcode<int, graph::edge_descriptor> code =
        RELEASED_HOMOLOGY(ext::edge_persistence, g, weight);
    expect(code.descending, false);
    expect(code.bars.size(), std::size_t{5});
    expect(code.bars[0].birth, std::optional<int>());
    const ext::persistence_bar<int, graph::edge_descriptor> hole = code.bars[4];
    expect(hole.dimension, std::size_t{1});
    expect(hole.birth, std::optional(4));
    expect(hole.death, std::optional<int>());
    expect(hole.creator, std::optional(edge(0, 3, g).first));
    expect(hole.destroyer, std::optional<graph::edge_descriptor>());
    expect(ext::betti_curves(code).back(), std::pair(4, simplex{1, 1}));

    const ext::barcode<int, std::size_t> falling = RELEASED_HOMOLOGY(ext::vertex_persistence, g, down);
    expect(falling.descending, true);
    expect(falling.bars.back().creator, std::optional<std::size_t>(0));
    const ext::barcode<int, char> written{{{1, 2, 3, 'a', 'b'}}, false};
    expect(ext::betti_curves(written).front(), std::pair(2, simplex{0, 1}));
}

BOOST_FIXTURE_TEST_CASE(the_energy_theorem, square) {
    graph out;
    const boost::vector_property_map<simplex> simplices;
    RELEASED_PLAIN(ext::connection_graph, g, out, simplices);
    expect(simplices[4], simplex{0, 1});
    const ext::eigenvalue_signs<integer> signs = RELEASED_PLAIN(ext::connection_signature, g);
    expect(signs.positive, integer(4));
    expect(RELEASED_PLAIN(ext::connection_signature<int>, g).negative, 4);
    expect(RELEASED_PLAIN(ext::connection_determinant, g), integer(1));
    expect(RELEASED_PLAIN(ext::connection_determinant<int>, g), 1);

    const simplex x{0};
    const std::vector<std::pair<simplex, simplex>> pairs{{x, x}};
    expect(RELEASED_PLAIN(ext::green_function, g, x, x), integer(-1));
    expect(ext::green_function<int>(g, {0}, {0, 1}), 1);
    expect(RELEASED_PLAIN(ext::green_polynomial, g, x, x), poly{0, -1, -2});
    expect(ext::green_polynomial<int>(g, {0}, {0}), ext::polynomial<int>{0, -1, -2});
    expect(RELEASED_PLAIN(ext::green_functions, g, pairs), std::vector<integer>{-1});
    expect(ext::green_functions<int>(g, {{{0}, {0, 1}}}), std::vector{1});
    expect(RELEASED_PLAIN(ext::green_polynomials, g, pairs), std::vector{poly{0, -1, -2}});
    int entries = 0;
    const auto count = [&](std::size_t /*row*/, std::size_t /*column*/, const integer& /*entry*/) {
        ++entries;
    };
    expect(RELEASED_PLAIN(ext::green_matrix, g, count).at(7), simplex{2, 3});
    expect(entries, 32);
}

BOOST_FIXTURE_TEST_CASE(other_totals, square) {
    const simplex mirror{0, 3, 2, 1};
    expect(RELEASED_PLAIN(ext::lefschetz_number, g, mirror.data()), integer(2));
    expect(RELEASED_PLAIN(ext::lefschetz_number<int>, g, index), 0);
    expect(RELEASED_PLAIN(ext::independence_polynomial, g), poly{1, 4, 2});
    expect(RELEASED_PLAIN(ext::independence_polynomial<int>, g), ext::polynomial<int>{1, 4, 2});
    std::ostringstream text;
    text << ext::f_matrix(g);
    expect(text.str(), std::string("{ { 4, 8 }, { 8, 12 } }"));
}

#undef RELEASED_WITH
#undef RELEASED_PLAIN
#undef RELEASED_HOMOLOGY

BOOST_AUTO_TEST_SUITE_END()
