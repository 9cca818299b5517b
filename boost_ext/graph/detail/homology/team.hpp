#ifndef BOOST_EXT_GRAPH_DETAIL_HOMOLOGY_TEAM_HPP
#define BOOST_EXT_GRAPH_DETAIL_HOMOLOGY_TEAM_HPP

// Who computes a homology: all the workers of a call, or one of them within its own task.

#include <boost_ext/graph/detail/run/scheduler.hpp>

namespace boost_ext::detail {

struct whole_team {
    scheduler& run;

    std::size_t threads() const { return run.threads(); }
    workspace& space(std::size_t worker) const { return run.space(worker); }
    void execute(const job& work) const { run.execute(work); }

    // For the work between jobs.
    void tick(std::size_t weight) const { run.progress().tick(weight); }

    template <class Body>
    void stage(std::size_t done, std::size_t part, std::size_t whole, Body body) const {
        run.progress().stage(done, part, whole, body);
    }
};

struct lone_worker {
    workspace& own;

    static std::size_t threads() { return 1; }
    workspace& space(std::size_t /*worker*/) const { return own; }
    static void execute(const job& work) { work.perform(0, {0, work.items, {}, 1}); }
    void tick(std::size_t /*weight*/) const { own.visit(); }

    template <class Body>
    static void stage(std::size_t /*done*/, std::size_t /*part*/, std::size_t /*whole*/, Body body) {
        body();
    }
};

} // namespace boost_ext::detail

#endif
