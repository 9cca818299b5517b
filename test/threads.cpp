#include "support/calls.hpp"

#include <boost_ext/graph/detail/workers/scheduler.hpp>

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

// Small inputs take these routes only if forced. They are here because this file also runs under TSan.
BOOST_AUTO_TEST_CASE(the_routes_for_large_inputs_share_their_work) {
    const graph g = random_graph(70, 50, 1);
    const poly f = f_by_listing(g);
    check_route(route::rough_order, [&](clique_options options) {
        BOOST_CHECK_EQUAL(clique_f_function(g, options), f);
        options.max_clique_size = 3;
        BOOST_CHECK_EQUAL(clique_f_function(g, options), truncated(f, 3));
    });
    check_route(route::core_intervals, [&](const clique_options& options) {
        const graph cliques = clique_union(30, 4, 6, 1);
        BOOST_CHECK(terms_of(f_matrix(cliques, options), 1) ==
                    intersections_by_listing(all_cliques(cliques), all_cliques(cliques)));
    });
    for (const std::int64_t prime : {2, 3}) {
        check_route(route::dense_elimination, [&](homology_options dense) {
            homology_options sparse;
            dense.prime = sparse.prime = prime;
            const graph denser = random_graph(70, 55, 1);
            BOOST_CHECK(betti_numbers(denser, dense) == betti_numbers(denser, sparse));
        });
    }

    // With arcs both ways, each order of a clique is a directed simplex. One more arc, to a new vertex, keeps the
    // graph from being counted as an undirected one.
    boost::adjacency_list<> both_ways(num_vertices(g) + 1);
    add_edge(0, num_vertices(g), both_ways);
    for (const auto& [u, v] : edges_of(g)) {
        add_edge(u, v, both_ways);
        add_edge(v, u, both_ways);
    }
    poly ordered = f;
    integer orders = 1;
    for (std::size_t k = 1; k < ordered.size(); ++k) {
        orders *= k;
        ordered[k] *= orders;
    }
    check_route(route::tuple_walk, [&](const clique_options& options) {
        BOOST_CHECK_EQUAL(directed_f_function(both_ways, options), ordered + (poly{0, 1, 1}));
    });

    dice roll(1);
    std::vector<std::array<double, 2>> points(600);
    for (auto& [x, y] : points) {
        x = static_cast<double>(roll.below(10000));
        y = static_cast<double>(roll.below(10000));
    }
    const auto deaths = [&](metric kind, point_options options) {
        options.max_dimension = 1;
        std::vector<std::optional<double>> all;
        for (const auto& bar : point_persistence(points, kind, options).bars) {
            all.push_back(bar.death);
        }
        return all;
    };
    for (const auto& [each, kind] :
         {std::pair(route::few_pairs, metric::manhattan), std::pair(route::lunes, metric::euclidean),
          std::pair(route::lune_walks, metric::euclidean)}) {
        check_route(each, [&, kind = kind](const clique_options& options) {
            BOOST_CHECK(deaths(kind, options) == deaths(kind, {}));
        });
    }
    const graph thin = complement(cycle(150)); // Its coefficients need several primes.
    check_route(route::scan, [&](const clique_options& options) {
        BOOST_CHECK_EQUAL(clique_f_function(thin, options), clique_f_function(thin));
    });
}

BOOST_AUTO_TEST_CASE(the_terms_of_a_cycle_are_sorted_on_any_number_of_threads) {
    const graph g = random_graph(60, 35, 1);
    const std::vector<int> function = shuffled(60, 2);
    const auto cycles_on = [&](unsigned threads) {
        homology_options options = threaded(threads);
        options.prime = 5;
        auto cycles = representative_cycles(g, 2, options);
        const auto of_bars = vertex_persistence_cycles(g, function.data(), 2, options).cycles;
        cycles.insert(cycles.end(), of_bars.begin(), of_bars.end());
        std::vector<std::vector<std::pair<simplex, std::int64_t>>> all;
        for (const auto& cycle : cycles) {
            auto& own = all.emplace_back();
            for (const auto& term : cycle) {
                own.emplace_back(term.simplex, term.coefficient);
            }
            BOOST_CHECK(std::is_sorted(own.begin(), own.end()));
        }
        return all;
    };
    const auto expected = cycles_on(1);
    BOOST_CHECK_GT(expected.size(), 100U);
    BOOST_CHECK(cycles_on(2) == expected && cycles_on(7) == expected);
}

BOOST_AUTO_TEST_CASE(a_call_starts_its_workers_once) {
    const auto mean_over = [](const graph& g, std::size_t functions) {
        std::vector<double> mean(num_vertices(g));
        return threads_started_by(threaded(8), [&](const clique_options& options) {
            index_expectation(g, random_vertex_functions(g, functions, 1), mean.data(), options);
        });
    };
    BOOST_CHECK_EQUAL(mean_over(random_graph(30, 50, 1), 2000), 0U);
    BOOST_CHECK_EQUAL(mean_over(random_graph(120, 50, 1), 20), 8U);
}

#if defined(__GLIBC__) && !defined(UNDER_SANITIZER) && UINTPTR_MAX > UINT32_MAX
// While one exists, no thread can start, as no address space has room for its stack.
class no_new_threads {
public:
    no_new_threads() {
        pthread_attr_t huge;
        pthread_getattr_default_np(&usual_);
        pthread_attr_init(&huge);
        pthread_attr_setstacksize(&huge, std::size_t{1} << 60);
        pthread_setattr_default_np(&huge);
    }
    ~no_new_threads() { pthread_setattr_default_np(&usual_); }

private:
    pthread_attr_t usual_;
};

BOOST_AUTO_TEST_CASE(a_call_goes_on_with_the_threads_that_it_can_start) {
    const graph g = random_graph(120, 50, 1);
    const poly f = f_by_listing(g);
    const std::vector<integer> betti = betti_numbers(random_graph(70, 50, 1));
    std::atomic<bool> stop{false};
    detail::thread_pool pool(stop);
    pool.start(1);

    const no_new_threads refusing;
    const auto count = [&](const clique_options& options) {
        BOOST_CHECK_EQUAL(clique_f_function(g, options), f);
        BOOST_CHECK(betti_numbers(random_graph(70, 50, 1), options) == betti);
    };
    BOOST_CHECK_EQUAL(threads_started_by(threaded(8), count), 0U);

    std::vector<std::size_t> workers;
    detail::thread_pool::assignment(pool, 5, [&](std::size_t worker) {
        workers.push_back(worker);
    }).wait(std::chrono::hours(1));
    BOOST_CHECK(workers == std::vector<std::size_t>{0});

    // No task on this graph would end, so the calling thread must report from inside one.
    clique_options options = threaded(2);
    options.progress = [calls = 0](std::uint64_t /*done*/, std::uint64_t /*total*/) mutable {
        if (++calls == 3) {
            throw std::domain_error("cancelled");
        }
    };
    BOOST_CHECK_THROW(clique_f_function(random_graph(400, 90, 1), options), std::domain_error);
}
#endif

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
            if (++calls % 2 == 0) {
                throw cancelled{};
            }
        };
        std::vector<poly> out(400, poly{7});
        std::vector<rational> numbers(400, 7);
        const int* const f = function.data();
        const std::vector<int> weights(400, 1);
        const auto ignore = [](std::size_t /*v*/, std::size_t /*u*/, const auto& /*index*/) {};
        BOOST_CHECK_THROW(clique_f_function(g, options), cancelled);
        BOOST_CHECK_THROW(independence_polynomial(complement(g), options), cancelled);
        BOOST_CHECK_THROW(clique_f_vector(g, options), cancelled);
        BOOST_CHECK_THROW(euler_characteristic(g, options), cancelled);
        BOOST_CHECK_THROW(is_dehn_sommerville(g, options), cancelled);
        BOOST_CHECK_THROW(clique_valuation(g, weights, options), cancelled);
        BOOST_CHECK_THROW(euler_characteristic_curve(g, f, options), cancelled);
        BOOST_CHECK_THROW(wu_characteristic(g, options), cancelled);
        BOOST_CHECK_THROW(higher_characteristic(g, 3, options), cancelled);
        BOOST_CHECK_THROW(wu_intersection_number(g, plus_isolated(g), options), cancelled);
        BOOST_CHECK_THROW(f_matrix(g, options), cancelled);
        BOOST_CHECK_THROW(f_intersection_function(g, plus_isolated(g), options), cancelled);
        BOOST_CHECK_THROW(wu_pair_indices(g, g, f, f, ignore, options), cancelled);
        BOOST_CHECK_THROW(pair_index_polynomials(g, g, f, f, ignore, options), cancelled);
        BOOST_CHECK_THROW(edge_counts(g, options), cancelled);
        BOOST_CHECK_THROW(poincare_hopf_indices(g, f, out.data(), options), cancelled);
        BOOST_CHECK_THROW(vertex_clique_counts(g, out.data(), options), cancelled);
        BOOST_CHECK_THROW(gauss_bonnet_curvatures(g, numbers.data(), options), cancelled);
        BOOST_CHECK_THROW(wu_curvatures(g, numbers.data(), options), cancelled);
        BOOST_CHECK_THROW(symmetric_indices(g, f, numbers.data(), options), cancelled);
        BOOST_CHECK_THROW(valuation_indices(g, weights, f, numbers.data(), options), cancelled);
        BOOST_CHECK_THROW(index_expectation(g, std::vector{f}, numbers.data(), options), cancelled);
        const auto weight = boost::make_function_property_map<graph::edge_descriptor>(
            [&](const graph::edge_descriptor& e) { return f[source(e, g)] * f[target(e, g)]; });
        BOOST_CHECK_THROW(betti_numbers(g, options), cancelled);
        BOOST_CHECK_THROW(homology_groups(g, options), cancelled);
        BOOST_CHECK_THROW(representative_cycles(g, 20, options), cancelled);
        BOOST_CHECK_THROW(morse_numbers(g, f, out.data(), options), cancelled);
        BOOST_CHECK_THROW(vertex_persistence(g, f, options), cancelled);
        BOOST_CHECK_THROW(edge_persistence(g, weight, options), cancelled);
        BOOST_CHECK_THROW(edge_euler_characteristic_curve(g, weight, options), cancelled);
        BOOST_CHECK_THROW(edge_f_function_curve(g, weight, options), cancelled);
        BOOST_CHECK(out == std::vector<poly>(400, poly{7}));
        BOOST_CHECK(numbers == std::vector<rational>(400, 7));
    }
}

BOOST_AUTO_TEST_CASE(cancelling_at_the_last_report_builds_nothing) {
    const graph g = wheel(6);
    clique_options options;
    options.progress = [](std::uint64_t done, std::uint64_t total) {
        if (done == total) {
            throw cancelled{};
        }
    };
    graph out;
    const boost::vector_property_map<simplex> simplices;
    const boost::vector_property_map<join_origin<graph, graph>> origin;
    const std::vector<int> function{1, -1, 2, -2, 3, -3, 0};
    BOOST_CHECK_THROW(barycentric_refinement(g, out, simplices, options), cancelled);
    BOOST_CHECK_THROW(centre_manifold(g, function.data(), 6, out, simplices, options), cancelled);
    BOOST_CHECK_THROW(graph_join(g, g, out, origin, options), cancelled);
    BOOST_CHECK_EQUAL(num_vertices(out), 0U);
}

BOOST_AUTO_TEST_CASE(a_failure_on_a_worker_reaches_the_caller) {
    const clique_options options = threaded(3);
    boost_ext::detail::call whole(options);
    boost_ext::detail::scheduler& run = boost_ext::detail::scheduler::of(whole);
    const auto fail_once = [](std::size_t /*worker*/, std::size_t item, boost_ext::detail::share /*part*/) {
        if (item == 500) {
            throw std::bad_alloc();
        }
    };
    BOOST_CHECK_THROW(run.execute({1000, [](std::size_t /*item*/) { return 1e4; }, fail_once}),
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
