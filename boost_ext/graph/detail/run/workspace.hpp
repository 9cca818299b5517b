#ifndef BOOST_EXT_GRAPH_DETAIL_RUN_WORKSPACE_HPP
#define BOOST_EXT_GRAPH_DETAIL_RUN_WORKSPACE_HPP

// What one thread needs to search.

#include <boost_ext/graph/detail/base/adjacency.hpp>
#include <boost_ext/graph/detail/kernel/dispatch.hpp>
#include <boost_ext/graph/detail/kernel/kernel_space.hpp>
#include <boost_ext/graph/detail/run/crew.hpp>
#include <boost_ext/graph/detail/run/stack_room.hpp>

#include <boost/throw_exception.hpp>

#include <memory>

namespace boost_ext::detail {

class workspace {
public:
    explicit workspace(std::atomic<bool>& stop) : stop_(stop) {}

    // Counts a node of the search, and is where a worker notices that it should stop.
    void visit() {
        ++kernel.nodes;
        if (stop_.load(std::memory_order_relaxed)) {
            unwind();
        }
    }

    // Runs one level of a recursion that can be as deep as the largest clique. If the stack may be running
    // out, it goes on on a spare one, so no clique is too large for the stack that a platform gives a thread.
    template <class Body>
    void descend(const Body& body) {
        if (++depth_ % levels_per_look == 0 && stack_room() < room_for_those_levels) {
            on_spare_stack(std::cref(body));
        } else {
            body();
        }
        --depth_;
    }

    kernel_space kernel;
    const isa level = selected_isa();
    large_vector<vertex> slots; // a hash table for building matrices, all zero between uses

private:
    static constexpr std::size_t levels_per_look = 96;
    static constexpr std::size_t room_for_those_levels = 1 << 20; // and for a kernel, even in a debug build

    [[noreturn]] BOOST_EXT_GRAPH_DETAIL_COLD static void unwind() { BOOST_THROW_EXCEPTION(stopped{}); }

    // A spare stack is a thread that runs while this one waits. It is kept for the next time.
    BOOST_EXT_GRAPH_DETAIL_COLD void on_spare_stack(const std::function<void()>& body) {
        if (spares_in_use_ == spares_.size()) {
            spares_.push_back(std::make_unique<crew>(stop_));
        }
        crew::shift spare(*spares_[spares_in_use_++], 1, [&](std::size_t /*worker*/) { body(); });
        while (!spare.wait(std::chrono::hours(1))) {
        }
        --spares_in_use_;
        spare.rethrow_failure();
        visit();
    }

    std::atomic<bool>& stop_;
    std::size_t depth_ = 0;
    std::vector<std::unique_ptr<crew>> spares_;
    std::size_t spares_in_use_ = 0;
};

} // namespace boost_ext::detail

#endif
