#ifndef BOOST_EXT_GRAPH_DETAIL_RUN_WORKSPACE_HPP
#define BOOST_EXT_GRAPH_DETAIL_RUN_WORKSPACE_HPP

// What one thread needs to search.

#include <boost_ext/graph/detail/base/adjacency.hpp>
#include <boost_ext/graph/detail/kernel/dispatch.hpp>
#include <boost_ext/graph/detail/kernel/kernel_space.hpp>

#include <boost/throw_exception.hpp>

#include <atomic>
#include <exception>
#include <functional>
#include <thread>

namespace boost_ext::detail {

// Unwinds a worker after another thread has failed. Never reaches the caller.
struct stopped : std::exception {};

class workspace {
public:
    explicit workspace(const std::atomic<bool>& stop) : stop_(stop) {}

    // Counts a node of the search, and is where a worker notices that it should stop.
    void visit() {
        ++kernel.nodes;
        if (stop_.load(std::memory_order_relaxed)) {
            BOOST_THROW_EXCEPTION(stopped{});
        }
    }

    // Runs one level of a recursion that can be as deep as the largest clique. Every so many levels it moves
    // to the fresh stack of a new thread, so no clique is too large for the stack that a platform gives a
    // thread.
    template <class Body>
    void descend(const Body& body) {
        constexpr std::size_t levels_per_stack = 96;
        if (++depth_ % levels_per_stack == 0) {
            on_new_stack(std::cref(body));
        } else {
            body();
        }
        --depth_;
    }

    kernel_space kernel;
    const isa level = selected_isa();
    std::vector<vertex> slots; // a hash table for building matrices, all zero between uses

private:
    static void on_new_stack(const std::function<void()>& body) {
        std::exception_ptr failure;
        std::thread([&] {
            try {
                body();
            } catch (...) {
                failure = std::current_exception();
            }
        }).join();
        if (failure) {
            std::rethrow_exception(failure);
        }
    }

    const std::atomic<bool>& stop_;
    std::size_t depth_ = 0;
};

} // namespace boost_ext::detail

#endif
