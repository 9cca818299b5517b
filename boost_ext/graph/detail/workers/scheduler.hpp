#ifndef BOOST_EXT_GRAPH_DETAIL_WORKERS_SCHEDULER_HPP
#define BOOST_EXT_GRAPH_DETAIL_WORKERS_SCHEDULER_HPP

// Runs the jobs of a call: on the calling thread, on several workers, or on the workers of several MPI ranks.

#include <boost_ext/graph/detail/workers/other_ranks.hpp>
#include <boost_ext/graph/detail/workers/workspace.hpp>

#include <atomic>
#include <limits>
#include <memory>
#include <thread>

namespace boost_ext::detail {

// Owns the workers of one call and their workspaces. An algorithm describes its work as a job (see tasks.hpp) and
// passes it to execute(), which cuts it into tasks and returns when all are done. Each worker takes the next task from
// one common list whenever it is free.
class scheduler {
public:
    // Returns the scheduler of a call, and creates it on first use. It lasts as long as the call, so that threads are
    // started only once.
    static scheduler& of(call& this_call) {
        if (!this_call.scheduler_) {
            this_call.scheduler_ = {new scheduler(this_call), [](scheduler* own) { delete own; }};
        }
        return *this_call.scheduler_;
    }

    scheduler(const scheduler&) = delete;
    scheduler& operator=(const scheduler&) = delete;

    ~scheduler() {
        if (engine_record* const record = choices_.record) {
            record->threads_started += pool_.size();
            record->instructions = space(0).instructions;
            for (const auto& own : spaces_) {
                record->threads_started += own ? own->spare_stacks() : 0;
            }
        }
    }

    const engine_choices& choices() const { return choices_; }
    monitor& progress() { return progress_; }
    std::size_t cap() const { return cap_; }
    std::size_t threads() const { return spaces_.size(); } // Workers are numbered below this.

    // Returns the workspace of a worker, and creates it on first use. Between jobs, the calling thread may use the
    // workspace of worker 0.
    workspace& space(std::size_t worker) {
        if (!spaces_[worker]) {
            spaces_[worker] = std::make_unique<workspace>(stop_, choices_);
            spaces_[worker]->watcher =
                threads() == 1 && progress_.active() && choices_.others == nullptr ? &progress_ : nullptr;
        }
        return *spaces_[worker];
    }

    // Returns the route log that the calling thread uses between jobs.
    route_log& routes() { return space(0).routes; }

    // Returns the workspace of worker 0, and has it report progress. The call must not give that worker to a thread later.
    workspace& space_of_calling_thread() {
        space(0).watcher = progress_.active() ? &progress_ : nullptr;
        return space(0);
    }

    // Performs every item of a job. If a worker or the progress callback throws, this passes the exception on once all
    // workers have stopped.
    BOOST_EXT_GRAPH_DETAIL_COLD void execute(const job& work) {
        if (others != nullptr) {
            others->execute(
                work, {pool_, threads(), stop_, progress_, [&](std::size_t all) { return plan(work, all); }});
        } else if ((threads() == 1 && !progress_.active()) || is_light(work)) {
            progress_.report(0);
            work.perform_all();
        } else {
            on_threads(work, plan(work, threads()));
        }
    }

    // Replaces `sum` by its total over all ranks, if there are others. The ranks exchange only a series_list, so a
    // number or a series is wrapped in one.
    template <class Value>
    void combine(Value& sum) {
        if (others == nullptr) {
            return;
        }
        if constexpr (std::is_same_v<Value, series_list>) {
            others->combine(sum);
        } else {
            std::vector<Value> wrapped(1, sum);
            combine(wrapped);
            sum = std::move(wrapped[0]);
        }
    }

    // Points to the other ranks of an MPI call while a shared_input gives them all the same input, and is otherwise
    // null.
    other_ranks* others = nullptr;

private:
    static constexpr unsigned max_threads = 4096;

    // If a job has more items than this, the workers estimate their costs. On the calling thread alone that would keep
    // the workers idle for long, but for fewer items it does not repay waking them twice.
    static constexpr std::size_t most_items_to_estimate_alone = 1 << 16;

    // The workers estimate this many items in a task: enough to hide the cost of taking a task, and few enough to give
    // even the smallest such job more than eight tasks.
    static constexpr std::size_t estimates_per_task = most_items_to_estimate_alone / 8;

    // A job stays on the calling thread if it costs less than this fraction of engine_choices::least_share. Waking the
    // workers would take about as long as such a job, while a costlier one gains from them.
    static constexpr double light_job_fraction = 0.25;

    explicit scheduler(call& this_call)
        : choices_(choices_of(this_call.options)), progress_(this_call.progress()), cap_(this_call.cap()),
          spaces_(this_call.options.threads != 0 ? (std::min)(this_call.options.threads, max_threads)
                                                 : (std::max)(1U, std::thread::hardware_concurrency())) {}

    // Returns the tasks of a job for the given number of workers.
    std::vector<task> plan(const job& work, std::size_t workers) {
        std::vector<float> costs(
            workers > 1 && others == nullptr && work.items > most_items_to_estimate_alone ? work.items : 0);
        if (!costs.empty()) {
            std::vector<task> bundles;
            for (std::size_t first = 0; first < work.items; first += estimates_per_task) {
                bundles.push_back({first, (std::min)(first + estimates_per_task, work.items), {}, 0});
            }
            on_threads(indivisible_job(work.items, 0,
                                       [&](std::size_t /*worker*/, std::size_t item) {
                                           costs[item] =
                                               static_cast<float>((std::min)(work.cost(item), greatest_cost));
                                       }),
                       bundles);
        }
        const auto cost = [&](std::size_t item) {
            progress_.tick();
            return costs.empty() ? work.cost(item) : costs[item];
        };
        return plan_tasks(work.items, cost, workers,
                          work.divisible ? choices_.least_share : (std::numeric_limits<double>::max)());
    }

    // Returns whether the job is too cheap to repay waking the workers.
    bool is_light(const job& work) const {
        double left = choices_.least_share * light_job_fraction;
        for (std::size_t item = 0; item < work.items && left > 0; ++item) {
            left -= (std::max)(work.cost(item), 1.0);
        }
        return left > 0;
    }

    // Performs the tasks in order on this rank's workers, while the calling thread only reports their progress. With a
    // single worker, or if no thread can be started, the calling thread performs them itself.
    void on_threads(const job& work, const std::vector<task>& tasks) {
        if (threads() == 1 || (!tasks.empty() && pool_.start((std::min)(threads(), tasks.size())) == 0)) {
            space_of_calling_thread(); // Worker 0 now reports the progress from within its tasks.
            double fraction = 0;
            for (const task& next : tasks) {
                progress_.report(fraction, next.cost);
                work.perform(0, next);
                fraction += next.cost;
            }
            return;
        }
        std::atomic<std::size_t> next{0};
        std::atomic<std::uint64_t> begun{0};
        std::atomic<std::uint64_t> done{0};
        // These hold fractions of the job in fixed point, as C++17 has no atomic addition of doubles.
        constexpr double scale = 1e15;
        thread_pool::assignment running(pool_, (std::min)(threads(), tasks.size()), [&](std::size_t worker) {
            for (std::size_t i = next++; i < tasks.size() && !stop_; i = next++) {
                const auto cost = static_cast<std::uint64_t>(tasks[i].cost * scale);
                begun += cost;
                work.perform(worker, tasks[i]);
                done += cost;
            }
        });
        do {
            const std::uint64_t finished = done;
            progress_.report(static_cast<double>(finished) / scale,
                             static_cast<double>(begun - finished) / scale);
        } while (!running.wait(monitor::period));
        running.rethrow_failure();
    }

    engine_choices choices_;
    monitor& progress_;
    std::size_t cap_;
    std::atomic<bool> stop_{false};
    std::vector<std::unique_ptr<workspace>> spaces_;
    thread_pool pool_{stop_};
};

} // namespace boost_ext::detail

#endif
