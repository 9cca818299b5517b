#ifndef BOOST_EXT_GRAPH_DETAIL_COUNTING_PARALLEL_SUM_HPP
#define BOOST_EXT_GRAPH_DETAIL_COUNTING_PARALLEL_SUM_HPP

// This file runs searches as the items of a job, and adds up what the workers and the ranks find.

#include <boost_ext/graph/detail/counting/scan_values.hpp>
#include <boost_ext/graph/detail/subgraph/list_graph.hpp>
#include <boost_ext/graph/detail/workers/scheduler.hpp>

#include <cmath>

namespace boost_ext::detail {

template <class Algebra>
struct item_search {
    using type =
        std::function<void(workspace&, Algebra&, const typename Algebra::frame&, std::size_t item, share)>;
};

// Adds to `at` the sum of what `search` finds for each item. Each worker has its own algebra and its own sum.
template <class Algebra>
BOOST_EXT_GRAPH_DETAIL_COLD void parallel_sum(scheduler& workers, Algebra& algebra,
                                              const typename Algebra::frame& at, std::size_t items,
                                              const std::function<double(std::size_t)>& cost,
                                              const typename item_search<Algebra>::type& search) {
    // The states of two workers must not lie on one cache line, or on a pair of lines that are fetched together.
    constexpr std::size_t two_cache_lines = 128;
    struct alignas(two_cache_lines) worker_state {
        Algebra algebra;
        typename Algebra::sum_type sum{};
    };
    std::vector<std::unique_ptr<worker_state>> states(workers.threads());
    workers.execute({items, cost, [&](std::size_t worker, std::size_t item, share part) {
                         std::unique_ptr<worker_state>& state = states[worker];
                         if (!state) {
                             state = std::make_unique<worker_state>(worker_state{algebra.fork()});
                         }
                         search(workers.space(worker), state->algebra, Algebra::detach(at, state->sum), item,
                                part);
                     }});
    typename Algebra::sum_type sum{};
    for (std::unique_ptr<worker_state>& state : states) {
        if (state) {
            state->algebra.flush();
            add(sum, state->sum);
        }
    }
    typename Algebra::value_type total = Algebra::finish(sum, at.cap);
    workers.combine(total);
    algebra.add(at, total);
}

// Adds to `at` the product over the factors of a join, and reports each factor as a stage of the progress. It sums a
// factor by as_tasks(frame, factor), or a tiny one by at_once(frame, factor) on the calling thread.
template <class Algebra, class AtOnce, class AsTasks>
void sum_join(scheduler& workers, Algebra& algebra, const typename Algebra::frame& at,
              const std::vector<vertex_list>& parts, AtOnce at_once, AsTasks as_tasks) {
    // A factor of up to this many vertices is searched faster than a job is started. With a much higher bound, the
    // calling thread would do long searches alone.
    constexpr std::size_t tiny_part = 16;
    std::size_t all = 0;
    for (const vertex_list& part : parts) {
        all += part.size();
    }
    std::size_t done = 0;
    algebra.join(at, parts.size(), [&](std::size_t i, const typename Algebra::frame& inner) {
        workers.progress().stage((std::min)(done, all - parts[i].size()), parts[i].size(), all, [&] {
            if (parts[i].size() <= tiny_part) {
                workers.progress().report(0);
                at_once(inner, parts[i]);
            } else {
                as_tasks(inner, parts[i]);
            }
        });
        done += parts[i].size();
    });
}

} // namespace boost_ext::detail

#endif
