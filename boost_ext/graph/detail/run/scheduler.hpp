#ifndef BOOST_EXT_GRAPH_DETAIL_RUN_SCHEDULER_HPP
#define BOOST_EXT_GRAPH_DETAIL_RUN_SCHEDULER_HPP

// Hands tasks to threads. The MPI scheduler derives from this one and hands the same tasks to ranks.

#include <boost_ext/graph/detail/number/series.hpp>
#include <boost_ext/graph/detail/run/monitor.hpp>
#include <boost_ext/graph/detail/run/tasks.hpp>
#include <boost_ext/graph/detail/run/workspace.hpp>

#include <boost/throw_exception.hpp>

#include <atomic>
#include <memory>
#include <stdexcept>
#include <string>
#include <thread>

namespace boost_ext::detail {

// A sum over independent items.
struct job {
    std::size_t items;
    std::function<double(std::size_t item)> weight;
    std::function<void(std::size_t worker, std::size_t item, share)> run;

    BOOST_NOINLINE void perform(std::size_t worker, const task& t) const {
        for (auto item = static_cast<std::size_t>(t.first); item < t.last; ++item) {
            run(worker, item, t.part);
        }
    }
};

class scheduler {
public:
    explicit scheduler(const clique_options& options)
        : choices_(options.choices != nullptr ? *options.choices : engine_choices()), progress_(options),
          cap_((std::min)(options.max_clique_size.value_or(no_cap), no_cap)),
          threads_(options.threads != 0 ? (std::min)(options.threads, max_threads)
                                        : (std::max)(1U, std::thread::hardware_concurrency())),
          spaces_(threads_) {}
    scheduler(const scheduler&) = delete;
    scheduler& operator=(const scheduler&) = delete;

    virtual ~scheduler() {
        if (engine_counts* const counts = choices_.counts) {
            counts->threads_started += crew_.size();
            for (const auto& own : spaces_) {
                counts->nodes += own ? own->kernel.nodes : 0;
                counts->threads_started += own ? own->spare_stacks() : 0;
            }
        }
    }

    const engine_choices& choices() const { return choices_; }
    monitor& progress() { return progress_; }
    std::size_t cap() const { return cap_; }
    std::size_t threads() const { return threads_; } // workers are numbered below this

    // Between jobs, the calling thread may use that of worker 0.
    workspace& space(std::size_t worker) {
        if (!spaces_[worker]) {
            spaces_[worker] = std::make_unique<workspace>(stop_, choices_);
            spaces_[worker]->watcher = threads_ == 1 && progress_.active() && alone() ? &progress_ : nullptr;
        }
        return *spaces_[worker];
    }

    BOOST_EXT_GRAPH_DETAIL_COLD virtual void execute(const job& work) {
        if ((threads_ == 1 && !progress_.active()) || is_light(work)) {
            progress_.report(0);
            work.perform(0, {0, work.items, {}, 1});
            return;
        }
        const std::vector<task> tasks = plan(work, threads_);
        if (threads_ == 1) {
            double done = 0;
            for (const task& next : tasks) {
                progress_.report(done);
                work.perform(0, next);
                done += next.weight;
            }
            return;
        }
        // The calling thread only watches.
        std::atomic<std::size_t> next{0};
        std::atomic<std::uint64_t> done{0};
        constexpr double scale = 1e15;
        crew::shift workers(crew_, (std::min)(threads_, tasks.size()), [&](std::size_t worker) {
            for (std::size_t i = next++; i < tasks.size() && !stop_; i = next++) {
                work.perform(worker, tasks[i]);
                done += static_cast<std::uint64_t>(tasks[i].weight * scale);
            }
        });
        do {
            progress_.report(static_cast<double>(done) / scale);
        } while (!workers.wait(monitor::period));
        workers.rethrow_failure();
    }

    // Adds in what other processes summed of the last job.
    virtual void combine(table& /*sum*/) {}

protected:
    virtual bool alone() const { return true; }
    std::atomic<bool>& stop_flag() { return stop_; }
    crew& workers() { return crew_; }

    std::vector<task> plan(const job& work, std::size_t workers) {
        const auto weight = [&](std::size_t item) {
            progress_.tick();
            return work.weight(item);
        };
        return plan_tasks(work.items, weight, workers, choices_.least_share);
    }

private:
    static constexpr unsigned max_threads = 4096;

    // Whether waking the workers would take about as long as the job.
    bool is_light(const job& work) const {
        double left = choices_.least_share / 4;
        for (std::size_t item = 0; item < work.items && left > 0; ++item) {
            left -= (std::max)(work.weight(item), 1.0);
        }
        return left > 0;
    }

    engine_choices choices_;
    monitor progress_;
    std::size_t cap_;
    std::size_t threads_;
    std::atomic<bool> stop_{false};
    std::vector<std::unique_ptr<workspace>> spaces_;
    crew crew_{stop_};
};

inline void reject_cap(const clique_options& options, const char* what) {
    if (options.max_clique_size) {
        BOOST_THROW_EXCEPTION(std::invalid_argument(
            std::string(what) + " depends on cliques of every size, so max_clique_size must not be set"));
    }
}

} // namespace boost_ext::detail

#endif
