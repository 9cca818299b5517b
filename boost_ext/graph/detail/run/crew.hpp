#ifndef BOOST_EXT_GRAPH_DETAIL_RUN_CREW_HPP
#define BOOST_EXT_GRAPH_DETAIL_RUN_CREW_HPP

#include <boost_ext/graph/detail/run/workspace.hpp>

#include <chrono>
#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>

namespace boost_ext::detail {

// Threads that stop together: at the first exception, or when the crew is destroyed.
class crew {
public:
    crew(std::atomic<bool>& stop, std::function<void(std::size_t)> work)
        : stop_(stop), work_(std::move(work)) {}
    crew(const crew&) = delete;
    crew& operator=(const crew&) = delete;

    ~crew() {
        if (!wait(std::chrono::microseconds(0))) {
            stop_ = true;
        }
        for (std::thread& thread : threads_) {
            thread.join();
        }
    }

    void start(std::size_t count) {
        threads_.reserve(count);
        for (std::size_t worker = 0; worker < count; ++worker) {
            threads_.emplace_back([this, worker] { run(worker); });
        }
    }

    // Whether all have finished.
    bool wait(std::chrono::microseconds at_most) {
        std::unique_lock<std::mutex> lock(mutex_);
        return changed_.wait_for(lock, at_most, [this] { return finished_ == threads_.size(); });
    }

    void rethrow_failure() {
        const std::lock_guard<std::mutex> lock(mutex_);
        if (failure_) {
            std::rethrow_exception(failure_);
        }
    }

private:
    void run(std::size_t worker) {
        std::exception_ptr failure;
        try {
            work_(worker);
        } catch (const stopped&) {
            // The thread that set the flag reports why.
        } catch (...) {
            failure = std::current_exception();
            stop_ = true;
        }
        const std::lock_guard<std::mutex> lock(mutex_);
        failure_ = failure_ ? failure_ : failure;
        ++finished_;
        changed_.notify_one();
    }

    std::atomic<bool>& stop_;
    std::function<void(std::size_t)> work_;
    std::vector<std::thread> threads_;
    std::mutex mutex_;
    std::condition_variable changed_;
    std::size_t finished_ = 0;
    std::exception_ptr failure_;
};

} // namespace boost_ext::detail

#endif
