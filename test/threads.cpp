#include "support/calls.hpp"

#include <boost/property_map/function_property_map.hpp>

#include <thread>

BOOST_AUTO_TEST_SUITE(threads)

using namespace support;
using namespace boost_ext;

BOOST_AUTO_TEST_CASE(any_number_of_threads_gives_the_same_results) {
    for (const graph& g : {graph(0), complete(5), random_graph(90, 45, 1), hubs_over_cycle(3, 600, 2),
                           join(random_graph(40, 30, 3), cycle(30))}) {
        const std::vector<int> function = shuffled(num_vertices(g), 4);
        const poly f = f_by_listing(g);
        const auto counts = vertex_counts_by_listing(g);
        const auto index_polynomials = indices_by_listing(g, function);
        const auto edges = edge_counts(g);
        const auto pairs = f_matrix(g);
        const auto wu = wu_curvatures_of(g);
        for (const unsigned threads : {0U, 2U, 3U, 8U, 100U}) {
            const clique_options options = threaded(threads);
            BOOST_CHECK_EQUAL(clique_f_function(g, options), f);
            BOOST_CHECK_EQUAL(euler_characteristic(g, options), 1 - f(-1));
            BOOST_CHECK(vertex_counts(g, options) == counts);
            BOOST_CHECK(indices(g, function, options) == index_polynomials);
            BOOST_CHECK_EQUAL(wu_characteristic(g, options), at_minus_one(terms_of(pairs, 1)));
            if (threads == 3) {
                BOOST_CHECK(edge_counts(g, options) == edges);
                BOOST_CHECK(f_matrix(g, options) == pairs);
                BOOST_CHECK(wu_curvatures_of(g, options) == wu);
            }
        }
    }
}

// Cuts every item into shares, however light it is.
class splitting_scheduler : public boost_ext::detail::scheduler {
public:
    splitting_scheduler(const clique_options& options, std::uint32_t shares)
        : scheduler(options), shares_(shares) {}

    void execute(const boost_ext::detail::job& work) override {
        for (std::uint32_t index = 0; index < shares_; ++index) {
            work.perform(0, {0, work.items, {index, shares_}, 1});
        }
    }

private:
    std::uint32_t shares_;
};

BOOST_AUTO_TEST_CASE(the_shares_of_a_search_add_up) {
    namespace engine = boost_ext::detail;
    const clique_options options;
    for (const graph& g : {random_graph(30, 60, 1), banded(24, 3, 2), hubs_over_cycle(3, 600, 3),
                           plus_isolated(join(cycle(70), random_graph(9, 40, 4)))}) {
        splitting_scheduler whole(options, 1);
        const engine::graph_sides sides =
            engine::one_side(engine::later_neighbours(g, engine::default_index{}, whole.progress()));
        const engine::adjacency& later = sides[0].later;
        const auto exact = [](const engine::table& rows) { return engine::to_matrix<integer>(rows, 0); };
        for (const std::uint32_t shares : {2U, 13U}) {
            splitting_scheduler run(options, shares);
            BOOST_CHECK_EQUAL(engine::to_value<poly>(engine::graph_value<engine::f_algebra>(run, later)),
                              clique_f_function(g));
            BOOST_CHECK_EQUAL(1 - engine::graph_value<engine::euler_algebra>(run, later).value(),
                              euler_characteristic(g));
            BOOST_CHECK_EQUAL(engine::star_value(run, engine::wu_algebra{}, sides).value(),
                              wu_characteristic(g));
            BOOST_CHECK(engine::to_matrix<integer>(engine::star_value(run, engine::matrix_algebra{}, sides),
                                                   1) == f_matrix(g));
            BOOST_CHECK(exact(engine::vertex_counts(run, later)) ==
                        exact(engine::vertex_counts(whole, later)));
            BOOST_CHECK(exact(engine::edge_counts(run, later)) == exact(engine::edge_counts(whole, later)));
            BOOST_CHECK(exact(engine::wu_vertex_counts(run, sides)) ==
                        exact(engine::wu_vertex_counts(whole, sides)));
        }
    }
}

BOOST_AUTO_TEST_CASE(progress_rises_to_the_total_on_the_calling_thread) {
    for (const unsigned threads : {1U, 3U}) {
        std::vector<std::pair<std::uint64_t, std::uint64_t>> reports;
        bool elsewhere = false;
        clique_options options = threaded(threads);
        options.progress = [&, caller = std::this_thread::get_id()](std::uint64_t done, std::uint64_t total) {
            elsewhere = elsewhere || std::this_thread::get_id() != caller;
            reports.emplace_back(done, total);
        };
        const graph g = random_graph(150, 50, 1);
        BOOST_CHECK_EQUAL(clique_f_function(g, options), clique_f_function(g));
        BOOST_CHECK(!elsewhere);
        BOOST_REQUIRE_GE(reports.size(), 2U);
        BOOST_CHECK(std::is_sorted(reports.begin(), reports.end()));
        BOOST_CHECK_EQUAL(reports.back().first, reports.back().second);
    }
}

struct cancelled {};

// No task on this graph would end in a lifetime, so the callback must run, and cancel, inside one.
BOOST_AUTO_TEST_CASE(throwing_from_the_callback_cancels) {
    const graph g = random_graph(400, 90, 1);
    const std::vector<int> function = shuffled(400, 2);
    for (const unsigned threads : {1U, 2U}) {
        clique_options options = threaded(threads);
        options.progress = [calls = 0](std::uint64_t /*done*/, std::uint64_t /*total*/) mutable {
            if (++calls % 3 == 0) {
                throw cancelled{};
            }
        };
        std::vector<poly> out(400, poly{7});
        BOOST_CHECK_THROW(clique_f_function(g, options), cancelled);
        BOOST_CHECK_THROW(euler_characteristic(g, options), cancelled);
        BOOST_CHECK_THROW(wu_characteristic(g, options), cancelled);
        BOOST_CHECK_THROW(f_matrix(g, options), cancelled);
        BOOST_CHECK_THROW(poincare_hopf_indices(g, function.data(), out.data(), options), cancelled);
        BOOST_CHECK_THROW(vertex_clique_counts(g, out.data(), options), cancelled);
        BOOST_CHECK(out == std::vector<poly>(400, poly{7}));
    }
}

BOOST_AUTO_TEST_CASE(a_failure_on_a_worker_reaches_the_caller) {
    const clique_options options = threaded(3);
    boost_ext::detail::scheduler run(options);
    const auto fail_once = [](std::size_t /*worker*/, std::size_t item, boost_ext::detail::share /*part*/) {
        if (item == 500) {
            throw std::bad_alloc();
        }
    };
    BOOST_CHECK_THROW(run.execute({1000, [](std::size_t /*item*/) { return 1.0; }, fail_once}),
                      std::bad_alloc);
}

BOOST_AUTO_TEST_CASE(maps_and_visitors_are_used_on_the_calling_thread_only) {
    const graph g = random_graph(80, 30, 1);
    const std::vector<int> function = shuffled(80, 2);
    std::set<std::thread::id> writers;
    poly ignored;
    const auto out = boost::make_function_property_map<std::size_t, poly&>([&](std::size_t /*v*/) -> poly& {
        writers.insert(std::this_thread::get_id());
        return ignored;
    });
    vertex_clique_counts(g, out, threaded(3));
    poincare_hopf_indices(g, function.data(), out, threaded(3));
    integer total = 0;
    const auto visitor = [&](std::size_t /*v*/, std::size_t /*u*/, const integer& index) {
        writers.insert(std::this_thread::get_id());
        total += index;
    };
    wu_pair_indices(g, g, function.data(), function.data(), visitor, threaded(3));
    BOOST_CHECK_EQUAL(total, wu_characteristic(g));
    BOOST_CHECK(writers == std::set{std::this_thread::get_id()});
}

BOOST_AUTO_TEST_SUITE_END()
