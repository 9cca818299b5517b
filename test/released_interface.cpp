// The interface of release 0.1.0: every call shape, type and member. Programs are written against it, so THIS
// FILE STAYS UNCHANGED. If it fails, mend the library. It uses nothing from support/, which may change.
// The collective calls are in mpi/released_interface.cpp.

#include <boost_ext/graph.hpp>
#include <boost_ext/graph/barycentric_refinement.hpp>
#include <boost_ext/graph/centre_manifold.hpp>
#include <boost_ext/graph/clique_f_function.hpp>
#include <boost_ext/graph/clique_options.hpp>
#include <boost_ext/graph/dehn_sommerville.hpp>
#include <boost_ext/graph/euler_characteristic.hpp>
#include <boost_ext/graph/euler_characteristic_curve.hpp>
#include <boost_ext/graph/f_matrix.hpp>
#include <boost_ext/graph/gauss_bonnet_curvatures.hpp>
#include <boost_ext/graph/graph_join.hpp>
#include <boost_ext/graph/index_expectation.hpp>
#include <boost_ext/graph/local_clique_counts.hpp>
#include <boost_ext/graph/matrix.hpp>
#include <boost_ext/graph/pair_indices.hpp>
#include <boost_ext/graph/poincare_hopf_indices.hpp>
#include <boost_ext/graph/polynomial.hpp>
#include <boost_ext/graph/random_vertex_functions.hpp>
#include <boost_ext/graph/symmetric_indices.hpp>
#include <boost_ext/graph/valuation.hpp>
#include <boost_ext/graph/vertex_function.hpp>
#include <boost_ext/graph/wu_characteristic.hpp>
#include <boost_ext/graph/wu_curvatures.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/test/unit_test.hpp>

#include <map>

BOOST_AUTO_TEST_SUITE(released_interface)

namespace ext = boost_ext;

using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using integer = boost::multiprecision::cpp_int;
using rational = boost::multiprecision::cpp_rational;
using poly = ext::polynomial<integer>;
using simplex_map = boost::vector_property_map<std::vector<std::size_t>>;

// The triangle 0, 1, 2, with 3 attached to 2.
graph make_paw() {
    const std::vector<std::pair<int, int>> edges{{0, 1}, {0, 2}, {1, 2}, {2, 3}};
    return {edges.begin(), edges.end(), 4};
}

struct paw {
    const graph g = make_paw();
    const std::vector<int> heights{0, 1, 3, 2};
    const int* height = heights.data();
    const boost::property_map<graph, boost::vertex_index_t>::const_type index = get(boost::vertex_index, g);
    const ext::clique_options options{};
};

template <class Expected, class Found>
void expect(const Found& found, const Expected& expected) {
    static_assert(std::is_same_v<Found, Expected>);
    BOOST_CHECK(found == expected);
}

// Compiles a call with each ending: none, options, empty braces, and each of these after the index or key
// maps. All have one type. Only the first is run, as running the rest would compile each algorithm again.
#define RELEASED_ENDINGS(maps, function, ...)                                                                \
    ([&] {                                                                                                   \
        using result = decltype(function(__VA_ARGS__));                                                      \
        static_assert(std::is_same_v<result, decltype(function(__VA_ARGS__, options))>);                     \
        static_assert(std::is_same_v<result, decltype(function(__VA_ARGS__, {}))>);                          \
        static_assert(std::is_same_v<result, decltype(function(__VA_ARGS__, maps()))>);                      \
        static_assert(std::is_same_v<result, decltype(function(__VA_ARGS__, maps(), options))>);             \
        static_assert(std::is_same_v<result, decltype(function(__VA_ARGS__, maps(), {}))>);                  \
        return function(__VA_ARGS__);                                                                        \
    }())
#define RELEASED_ONE_MAP() index
#define RELEASED_TWO_MAPS() index, index
#define RELEASED(...) RELEASED_ENDINGS(RELEASED_ONE_MAP, __VA_ARGS__)
#define RELEASED_PAIR(...) RELEASED_ENDINGS(RELEASED_TWO_MAPS, __VA_ARGS__)

BOOST_FIXTURE_TEST_CASE(totals, paw) {
    expect(RELEASED(ext::clique_f_function, g), poly{1, 4, 4, 1});
    expect(RELEASED(ext::clique_f_vector, g), std::vector<integer>{4, 4, 1});
    expect(RELEASED(ext::euler_characteristic, g), integer(1));
    expect(RELEASED(ext::is_dehn_sommerville, g), false);
    expect(RELEASED(ext::wu_characteristic, g), integer(1));
    expect(RELEASED(ext::higher_characteristic, g, 3), integer(1));
    expect(RELEASED_PAIR(ext::wu_intersection_number, g, g), integer(1));
    expect(RELEASED(ext::clique_valuation, g, std::vector{1, 2}), integer(12));
    expect(RELEASED(ext::clique_valuation, g, {0, 0, 5}), integer(5));
    expect(RELEASED(ext::euler_characteristic_curve, g, height),
           std::vector<std::pair<int, integer>>{{0, 1}, {1, 1}, {2, 2}, {3, 1}});
    expect(ext::clique_f_function(g, index, {2, 2}), poly{1, 4, 4});
}

BOOST_FIXTURE_TEST_CASE(the_number_type_comes_first, paw) {
    expect(RELEASED(ext::clique_f_function<int>, g), ext::polynomial<int>{1, 4, 4, 1});
    expect(RELEASED(ext::clique_f_vector<int>, g), std::vector{4, 4, 1});
    expect(RELEASED(ext::euler_characteristic<int>, g), 1);
    expect(RELEASED(ext::wu_characteristic<int>, g), 1);
    expect(RELEASED(ext::higher_characteristic<int>, g, 1), 1);
    expect(RELEASED_PAIR(ext::wu_intersection_number<int>, g, g), 1);
    expect(RELEASED(ext::clique_valuation<double>, g, std::vector{0.125}), 0.5);
    expect(RELEASED(ext::euler_characteristic_curve<int>, g, height).back(), std::pair(3, 1));
    expect(RELEASED(ext::f_matrix<int>, g)(1, 1), 14);
    expect(RELEASED_PAIR(ext::f_matrix<int>, g, g)(1, 1), 14);
    expect(RELEASED_PAIR(ext::f_intersection_function<int>, g, g)(-1, -1), 1);
}

BOOST_FIXTURE_TEST_CASE(values_at_vertices_and_edges, paw) {
    std::vector<int> integers(4);
    std::vector<poly> polynomials(4);
    std::vector<rational> fractions(4);
    std::vector<double> decimals(4);
    std::vector<ext::polynomial<rational>> fractional(4);

    RELEASED(ext::vertex_clique_counts, g, polynomials.data());
    expect(polynomials[2], poly{0, 1, 3, 1});
    RELEASED(ext::poincare_hopf_indices, g, height, polynomials.data());
    expect(polynomials[2], poly{1, 3, 1});
    RELEASED(ext::poincare_hopf_indices, g, height, integers.data());
    expect(integers, std::vector{1, 0, -1, 1});
    RELEASED(ext::valuation_indices, g, std::vector{0, 1}, height, integers.data());
    expect(integers, std::vector{0, 1, 3, 0});
    RELEASED(ext::gauss_bonnet_curvatures, g, fractions.data());
    expect(fractions[2], rational(-1, 6));
    RELEASED(ext::gauss_bonnet_curvatures, g, decimals.data());
    expect(decimals[3], 0.5);
    RELEASED(ext::gauss_bonnet_curvatures, g, fractional.data());
    expect(fractional[3][2], rational(1, 2));
    RELEASED(ext::wu_curvatures, g, fractions.data());
    expect(fractions[0], rational(1, 2));
    RELEASED(ext::symmetric_indices, g, height, fractions.data());
    expect(fractions[3], rational(1, 2));
    RELEASED(ext::index_expectation, g, std::vector{height}, fractions.data());
    expect(fractions[2], rational(-1));

    std::map<graph::edge_descriptor, poly> through;
    RELEASED(ext::edge_clique_counts, g, boost::make_assoc_property_map(through));
    expect(through[edge(0, 1, g).first], poly{0, 0, 1, 1});
}

BOOST_FIXTURE_TEST_CASE(pairs_of_vertices, paw) {
    integer sum = 0;
    const auto add = [&](std::size_t /*v*/, std::size_t /*u*/, const integer& value) { sum += value; };
    RELEASED_PAIR(ext::wu_pair_indices, g, g, height, height, add);
    expect(sum, integer(1));
    const auto add_edges = [&](std::size_t /*v*/, std::size_t /*u*/,
                               const ext::bivariate_polynomial<integer>& f) { sum += f.coefficient(2, 2); };
    RELEASED_PAIR(ext::pair_index_polynomials, g, g, height, height, add_edges);
    expect(sum, integer(15));
    static_assert(std::is_void_v<decltype(ext::wu_pair_indices<int>(g, g, height, height, add))>);
    static_assert(std::is_void_v<decltype(ext::pair_index_polynomials<int>(g, g, height, height, add))>);
}

BOOST_FIXTURE_TEST_CASE(new_graphs, paw) {
    graph out;
    const simplex_map simplices;
    RELEASED(ext::barycentric_refinement, g, out, simplices);
    expect(simplices[8], std::vector<std::size_t>{0, 1, 2});
    out.clear();
    RELEASED(ext::centre_manifold, g, height, 1, out, simplices);
    expect(simplices[0], std::vector<std::size_t>{0, 2});
    out.clear();
    const boost::vector_property_map<ext::join_origin<graph, graph>> origin;
    RELEASED_PAIR(ext::graph_join, g, g, out, origin);
    expect(origin[5], std::variant<std::size_t, std::size_t>(std::in_place_index<1>, 1));
}

BOOST_FIXTURE_TEST_CASE(functions_on_the_vertices, paw) {
    const auto functions = ext::random_vertex_functions(g, 2, 3);
    expect(functions.size(), std::size_t{2});
    expect(get(functions[0], 0), 0.558765989623179); // a seed gives the same values in every release
    expect(get(ext::random_vertex_functions(g, 1, 3, index)[0], 0), get(functions[0], 0));
    expect(get(ext::random_colourings(g, 1, 3, index)[0], 0), get(ext::random_colourings(g, 1, 3)[0], 0));
    static_assert(std::is_same_v<decltype(get(ext::random_colourings(g, 1, 3)[0], 0)), std::size_t>);

    const int level[] = {0, 1, 2, 2};
    int indices[4] = {};
    const ext::ties_by_index<const int*> broken = ext::break_ties_by_index(&level[0]);
    expect(broken.function, &level[0]);
    ext::poincare_hopf_indices(g, broken, indices);
    expect(indices[3], 0);
    static_assert(std::is_base_of_v<std::invalid_argument, ext::vertex_function_error>);
    using error = ext::not_locally_injective<std::size_t>;
    const std::pair<std::size_t, std::size_t> tied{2, 3};
    const auto names_the_edge = [&](const error& e) {
        return e.vertices() == tied && static_cast<const ext::vertex_function_error&>(e).indices() == tied;
    };
    BOOST_CHECK_EXCEPTION(ext::poincare_hopf_indices(g, level, indices), error, names_the_edge);
    BOOST_CHECK(names_the_edge(error(tied, 2, 3)) && ext::vertex_function_error(2, 3).indices() == tied);
}

BOOST_FIXTURE_TEST_CASE(matrices_and_polynomials, paw) {
    static_assert(std::is_same_v<poly, boost::math::tools::polynomial<integer>>);
    static_assert(std::is_same_v<ext::matrix<int>::value_type, int>);
    static_assert(std::is_same_v<ext::bivariate_polynomial<int>::value_type, int>);

    ext::matrix<int> m(2, 3);
    m(1, 2) = 4;
    expect(std::pair(m.size1(), m.size2()), std::pair<std::size_t, std::size_t>(2, 3));
    expect(std::as_const(m)(0, 0), 0);
    BOOST_CHECK(m != ext::matrix<int>());

    const ext::bivariate_polynomial<int> f(m);
    expect(f.coefficients(), m);
    expect(f.coefficient(1, 2) + f.coefficient(9, 9), 4);
    expect(f(2, 3), 72);
    expect(f(2, 0.5), 2.0);
    expect(f(rational(1, 8), 1), rational(1, 2));
    BOOST_CHECK(f == ext::bivariate_polynomial<int>(m) && f != ext::bivariate_polynomial<int>());

    expect<ext::matrix<integer>>(RELEASED(ext::f_matrix, g), RELEASED_PAIR(ext::f_matrix, g, g));
    expect(RELEASED_PAIR(ext::f_intersection_function, g, g).coefficient(2, 2), integer(14));
}

BOOST_FIXTURE_TEST_CASE(options_and_errors, paw) {
    expect(options.threads, 1U);
    expect(options.max_clique_size, std::optional<std::size_t>());
    expect(options.max_output_size, std::uint64_t{50000000});
    using callback = std::function<void(std::uint64_t, std::uint64_t)>;
    static_assert(std::is_same_v<decltype(options.progress), callback>);
    BOOST_CHECK(!options.progress);

    struct cancelled {};
    const callback cancel = [](std::uint64_t /*done*/, std::uint64_t /*total*/) { throw cancelled(); };
    graph out;
    BOOST_CHECK_THROW(ext::clique_f_function(g, {0, std::nullopt, cancel}), cancelled);
    BOOST_CHECK_THROW(ext::euler_characteristic(g, {1, 2}), std::invalid_argument);
    BOOST_CHECK_THROW(ext::barycentric_refinement(g, out, simplex_map(), {1, std::nullopt, nullptr, 8}),
                      std::length_error);
    BOOST_CHECK_THROW(ext::clique_valuation<int>(g, {1LL << 40}), std::overflow_error);
}

#undef RELEASED_ENDINGS
#undef RELEASED_ONE_MAP
#undef RELEASED_TWO_MAPS
#undef RELEASED
#undef RELEASED_PAIR

BOOST_AUTO_TEST_SUITE_END()
