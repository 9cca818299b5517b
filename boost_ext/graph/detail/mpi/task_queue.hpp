#ifndef BOOST_EXT_GRAPH_DETAIL_MPI_TASK_QUEUE_HPP
#define BOOST_EXT_GRAPH_DETAIL_MPI_TASK_QUEUE_HPP

// The tasks that a rank has been given and its threads have not yet begun.

#include <boost_ext/graph/detail/run/tasks.hpp>

#include <condition_variable>
#include <deque>
#include <mutex>
#include <utility>

namespace boost_ext::detail {

class task_queue {
public:
    void push(const task& next) {
        const std::lock_guard<std::mutex> lock(mutex_);
        waiting_.push_back(next);
        changed_.notify_one();
    }

    // No more will come.
    void close() {
        const std::lock_guard<std::mutex> lock(mutex_);
        closed_ = true;
        changed_.notify_all();
    }

    // Reports the weight of the task just finished, and waits for another.
    std::optional<task> next(double finished) {
        std::unique_lock<std::mutex> lock(mutex_);
        done_ += finished;
        changed_.wait(lock, [this] { return closed_ || !waiting_.empty(); });
        if (waiting_.empty()) {
            return std::nullopt;
        }
        const task first = waiting_.front();
        waiting_.pop_front();
        return first;
    }

    // Whether fewer than `count` are waiting, and more may come.
    bool wants(std::size_t count) {
        const std::lock_guard<std::mutex> lock(mutex_);
        return !closed_ && waiting_.size() < count;
    }

    // The weight finished since the last call.
    double take_done() {
        const std::lock_guard<std::mutex> lock(mutex_);
        return std::exchange(done_, 0);
    }

private:
    std::mutex mutex_;
    std::condition_variable changed_;
    std::deque<task> waiting_;
    double done_ = 0;
    bool closed_ = false;
};

} // namespace boost_ext::detail

#endif
