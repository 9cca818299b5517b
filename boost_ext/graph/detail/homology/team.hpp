#ifndef BOOST_EXT_GRAPH_DETAIL_HOMOLOGY_TEAM_HPP
#define BOOST_EXT_GRAPH_DETAIL_HOMOLOGY_TEAM_HPP

// Who computes a homology: all the workers of a call, or one of them within its own task.

#include <boost_ext/graph/detail/run/scheduler.hpp>

namespace boost_ext::detail {

class homology_team {
public:
    explicit homology_team(scheduler& run) : run_(&run) {}
    explicit homology_team(workspace& own) : own_(&own) {}

    std::size_t threads() const { return run_ != nullptr ? run_->threads() : 1; }
    workspace& space(std::size_t worker) const { return run_ != nullptr ? run_->space(worker) : *own_; }
    void execute(const job& work) const {
        run_ != nullptr ? run_->execute(work) : work.perform(0, {0, work.items, {}, 1});
    }

    // For the work between jobs.
    void tick(std::size_t weight) const { run_ != nullptr ? run_->progress().tick(weight) : own_->visit(); }

    void stage(std::size_t done, std::size_t part, std::size_t whole,
               const std::function<void()>& body) const {
        run_ != nullptr ? run_->progress().stage(done, part, whole, body) : body();
    }

private:
    scheduler* run_ = nullptr;
    workspace* own_ = nullptr;
};

} // namespace boost_ext::detail

#endif
