#ifndef BOOST_EXT_GRAPH_DETAIL_RUN_PARTNERS_HPP
#define BOOST_EXT_GRAPH_DETAIL_RUN_PARTNERS_HPP

// Other processes that share the tasks of a call. All make the same calls of these functions, in the same order.

#include <boost_ext/graph/detail/number/series.hpp>
#include <boost_ext/graph/detail/run/crew.hpp>
#include <boost_ext/graph/detail/run/tasks.hpp>

namespace boost_ext::detail {

// What one process brings to a job.
struct local_workers {
    crew& threads;
    std::size_t count;
    std::atomic<bool>& stop;
    monitor& progress;
    std::function<std::vector<task>(std::size_t workers)> plan;
};

class partners {
public:
    // The leader has the inputs.
    virtual bool leads() const = 0;
    virtual void require_same(std::uint64_t value, const char* what) = 0;
    virtual void copy_from_leader(void* data, std::size_t bytes) = 0;
    // Does this process's part of a job.
    virtual void execute(const job& work, const local_workers& own) = 0;
    // Adds in what the others summed.
    virtual void combine(table& sum) = 0;

protected:
    ~partners() = default;
};

} // namespace boost_ext::detail

#endif
