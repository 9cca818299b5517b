// Types that are valid but unexpected. Macros and compiler flags are tested in consumer/, and errors in
// compile_fail/.

#include "support/calls.hpp"
#include "support/minimal_graph.hpp"

#include <boost/iterator/iterator_facade.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/rational.hpp>

#include <iomanip>
#include <string_view>

// A namespace with functions named as the library's own. A call that so much as considers one does not compile.
namespace crowded {

template <class... Arguments>
struct considered {
    static_assert(sizeof...(Arguments) == 0, "argument-dependent lookup left the library");
    using type = void;
};

#define CROWDED_DECLARE(name)                                                                                \
    template <class... Arguments>                                                                            \
    typename considered<Arguments...>::type name(const Arguments&...);
CROWDED_DECLARE(add_join_side)
CROWDED_DECLARE(break_ties_by_index)
CROWDED_DECLARE(clique_counts_from)
CROWDED_DECLARE(for_each_arc)
CROWDED_DECLARE(for_each_edge)
CROWDED_DECLARE(for_each_vertex)
CROWDED_DECLARE(index_bound)
CROWDED_DECLARE(index_for_keys)
CROWDED_DECLARE(is_nan)
CROWDED_DECLARE(later_neighbours)
CROWDED_DECLARE(lower_neighbours)
CROWDED_DECLARE(read)
CROWDED_DECLARE(resolve_index)
CROWDED_DECLARE(viewed)
CROWDED_DECLARE(viewed_graph)
CROWDED_DECLARE(visit_pairs)
CROWDED_DECLARE(whole_graph)
CROWDED_DECLARE(write)
CROWDED_DECLARE(write_vertices)
#undef CROWDED_DECLARE

struct bundle {
    int height = 0;
    int index = 0;
};

// Its vertex_index starts out as zero everywhere.
using graph = boost::adjacency_list<boost::vecS, boost::listS, boost::undirectedS,
                                    boost::property<boost::vertex_index_t, int, bundle>>;

// No view and no adaptor, whatever its members are called.
struct namesake : minimal::adjacency {
    using minimal::adjacency::adjacency;
    using graph_type = boost::adjacency_list<boost::listS, boost::listS>;
    using vertex_list_selector = void;
    using label_type = int;
    int graph() const { return 0; }
    support::graph m_g;
};

inline auto get(boost::vertex_index_t /*tag*/, const namesake& g) {
    return boost::make_function_property_map<minimal::node>(
        [last = g.nodes.size() - 1](minimal::node v) { return last - v.secret; });
}

} // namespace crowded

BOOST_AUTO_TEST_SUITE(callers_types)

using namespace support;
using namespace boost_ext;

// Vertex v has the height `first` + v.
crowded::graph crowded_copy(const graph& g, int first = 0) {
    const edge_pairs edges = edges_of(g);
    crowded::graph copy(edges.begin(), edges.end(), num_vertices(g));
    for (void* v : boost::make_iterator_range(vertices(copy))) {
        copy[v].height = first++;
    }
    return copy;
}

void fill_index(crowded::graph& g, const std::vector<int>& values) {
    auto value = values.begin();
    for (void* v : boost::make_iterator_range(vertices(g))) {
        put(boost::vertex_index, g, v, *value++);
    }
}

BOOST_AUTO_TEST_CASE(functions_beside_a_bundle_are_not_called) {
    crowded::graph g = crowded_copy(petersen());
    fill_index(g, shuffled(10, 1));
    const auto height = get(&crowded::bundle::height, g);
    BOOST_CHECK_EQUAL(clique_f_function(g), f_by_listing(petersen()));
    BOOST_CHECK_EQUAL(wu_characteristic(g), 25);
    BOOST_CHECK_EQUAL(euler_characteristic_curve(g, height).back().second, -5);

    poincare_hopf_indices(g, height, get(&crowded::bundle::index, g));
    BOOST_CHECK_EQUAL(g[*std::prev(vertices(g).second)].index, -2);

    graph joined;
    graph_join(g, g, joined, boost::vector_property_map<join_origin<crowded::graph, crowded::graph>>());
    BOOST_CHECK_EQUAL(num_edges(joined), 130U);
}

BOOST_AUTO_TEST_CASE(a_member_is_not_known_by_its_name) {
    const graph g = from_edges(4, {{0, 1}, {1, 2}, {0, 2}});
    BOOST_CHECK_EQUAL(clique_f_function(crowded::namesake(g)), f_by_listing(g));
    // Its own index, which is reversed, says which vertices the two graphs share.
    const graph reversed = from_edges(4, {{3, 2}, {2, 1}, {3, 1}});
    BOOST_CHECK(f_matrix(crowded::namesake(g), reversed) == f_matrix(reversed));
}

BOOST_AUTO_TEST_CASE(key_maps_need_no_vertex_index) {
    crowded::graph g = crowded_copy(complete(4));
    const crowded::graph h = crowded_copy(cycle(5), 2);
    const auto g_key = get(&crowded::bundle::height, std::as_const(g));
    const auto h_key = get(&crowded::bundle::height, h);
    const graph shifted = from_edges(7, {{2, 3}, {3, 4}, {4, 5}, {5, 6}, {6, 2}});
    std::vector<simplex> h_cliques = all_cliques(shifted);
    h_cliques.erase(h_cliques.begin(), h_cliques.begin() + 2); // the vertices 0 and 1
    const terms expected = intersections_by_listing(all_cliques(complete(4)), h_cliques);
    BOOST_CHECK(terms_of(f_matrix(g, h, g_key, h_key), 1) == expected);
    BOOST_CHECK_EXCEPTION(f_matrix(g, h), std::invalid_argument, says("belongs to two vertices"));

    // An index that is filled in still breaks ties: the lowest vertex is alone in its lower ball.
    fill_index(g, {3, 2, 0, 1});
    const auto level = boost_ext::break_ties_by_index(get(&crowded::bundle::index, std::as_const(g)));
    integer lowest = 0;
    const auto visit = [&](void* v, void* u, const integer& index) {
        lowest += g[v].height == 2 && u == v ? index : 0;
    };
    wu_pair_indices(g, g, level, level, visit, g_key, g_key);
    BOOST_CHECK_EQUAL(lowest, 1);
}

BOOST_AUTO_TEST_CASE(keys_of_different_types) {
    const graph g = complete(4);
    const auto name = [](std::size_t v) { return std::string(40, 'a') + std::to_string(v); };
    const std::vector<std::string> names{name(0), name(1), name(2), name(3)};
    const std::vector<std::string_view> views(names.begin(), names.end());
    const auto by_value = boost::make_function_property_map<std::size_t>(name);
    BOOST_CHECK_EQUAL(wu_intersection_number(g, g, by_value, views.data()), -1);

    // Each pair would be equal in the common type of the two.
    const graph point(1);
    const int minus_one = -1;
    const unsigned largest = UINT_MAX;
    const int odd = (1 << 24) + 1;
    const float even = 0x1p24F;
    BOOST_CHECK_EQUAL(wu_intersection_number(point, point, &minus_one, &largest), 0);
    BOOST_CHECK_EQUAL(wu_intersection_number(point, point, &odd, &even), 0);
    const int same = 1 << 24;
    BOOST_CHECK_EQUAL(wu_intersection_number(point, point, &same, &even), 1);
    const float nan = std::numeric_limits<float>::quiet_NaN();
    BOOST_CHECK_EXCEPTION(wu_intersection_number(point, point, &same, &nan), std::invalid_argument,
                          says("NaN"));
}

BOOST_AUTO_TEST_CASE(options_of_a_derived_type_are_no_index_map) {
    struct own_options : homology_options {};
    own_options options;
    const graph g = petersen();
    BOOST_CHECK_EQUAL(euler_characteristic(g, homology_options()), -5);
    BOOST_CHECK_EQUAL(wu_characteristic(g, options), 25);
    BOOST_CHECK_EQUAL(b_function(g, options), (poly{1, 1, 6}));
    BOOST_CHECK(f_matrix(g, options) == f_matrix(g, g, options));
    const auto ignore = [](std::size_t /*i*/, std::size_t /*j*/, const integer& /*entry*/) {};
    BOOST_CHECK_EQUAL(green_matrix(g, ignore, homology_options()).size(), 25U);
    std::vector<poly> counts(10);
    options.max_clique_size = 1;
    vertex_clique_counts(g, counts.data(), options);
    BOOST_CHECK_EQUAL(counts[0], (poly{0, 1}));
    BOOST_CHECK_EQUAL(clique_f_function(g, std::cref(options)), (poly{1, 10}));
}

BOOST_AUTO_TEST_CASE(evaluation_at_expressions_and_other_fractions) {
    const auto f = f_intersection_function(complete(3), complete(3));
    const rational h(1, 2);
    BOOST_CHECK_EQUAL(f(-h, -h), rational(1, 64));
    BOOST_CHECK_EQUAL(f(-1, h - 1), f(rational(-1), rational(-1, 2)));
    BOOST_CHECK_EQUAL(f(boost::rational<int>(-1, 2), boost::rational<int>(-1, 2)),
                      boost::rational<int>(1, 64));
    const integer one = 1;
    BOOST_CHECK_EQUAL(f(-one, -one), 1);
    BOOST_CHECK_EQUAL(clique_valuation<rational>(cycle(5), std::vector{-h}), rational(-5, 2));

    matrix<int> t(2, 1);
    t(1, 0) = 1;
    const bivariate_polynomial<int> identity(t);
    BOOST_CHECK_EQUAL(identity(std::int64_t{7}, 0), 7);
    BOOST_CHECK_THROW(identity(std::int64_t{1} << 32, 0), std::overflow_error);
}

#if defined(BOOST_HAS_INT128)
BOOST_AUTO_TEST_CASE(weights_of_128_bits) {
    const std::vector<boost::int128_type> weights{-(boost::int128_type{1} << 100), 1};
    BOOST_CHECK_EQUAL(clique_valuation(cycle(5), weights), 5 - 5 * (integer(1) << 100));
    BOOST_CHECK(clique_valuation<boost::int128_type>(cycle(5), weights) == 5 + 5 * weights[0]);
}
#endif

// Advancing any copy advances them all, as on a stream.
struct single_pass : boost::iterator_facade<single_pass, const int*, std::input_iterator_tag, const int*> {
    int* left = nullptr;
    const int* function = nullptr;

    const int* dereference() const { return function; }
    void increment() const { --*left; }
    bool equal(const single_pass& /*end*/) const { return *left == 0; }
    single_pass begin() const { return *this; }
    single_pass end() const { return *this; }
};

BOOST_AUTO_TEST_CASE(a_range_that_can_be_read_only_once_is_refused) {
    int left = 3;
    const int height = 0;
    rational mean;
    BOOST_CHECK_EXCEPTION(index_expectation(graph(1), single_pass{{}, &left, &height}, &mean),
                          std::invalid_argument, says("forward range"));
}

BOOST_AUTO_TEST_CASE(matrices_and_polynomials_in_two_variables_print) {
    std::ostringstream out;
    out << f_matrix(complete(2)) << f_matrix(graph(0)) << f_intersection_function(graph(2), graph(2));
    out << std::setw(3) << matrix<std::int8_t>(1, 2);
    BOOST_CHECK_EQUAL(out.str(), "{ { 2, 2 }, { 2, 1 } }{ }{ { 0, 0 }, { 0, 2 } }{ {   0,   0 } }");
}

BOOST_AUTO_TEST_SUITE_END()
