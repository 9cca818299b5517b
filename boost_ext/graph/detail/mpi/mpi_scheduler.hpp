#ifndef BOOST_EXT_GRAPH_DETAIL_MPI_MPI_SCHEDULER_HPP
#define BOOST_EXT_GRAPH_DETAIL_MPI_MPI_SCHEDULER_HPP

// Hands the tasks of each job to all ranks, and gives each rank the whole sum.

#include <boost_ext/graph/detail/mpi/task_exchange.hpp>
#include <boost_ext/graph/detail/subgraph/graph_sides.hpp>

#include <boost/serialization/vector.hpp>

namespace boost_ext::detail {

class mpi_scheduler : public scheduler {
public:
    mpi_scheduler(collective& group, const clique_options& options) : scheduler(options), group_(group) {
        group.require_same(cap(), "max_clique_size");
        group.agree();
        workers_ = boost::mpi::all_reduce(group.ranks(), threads(), std::plus<std::size_t>());
    }

    void execute(const job& work) override {
        task_exchange(group_, progress(), stop_flag(), threads(),
                      group_.is_root() ? plan(work, workers_) : std::vector<task>())
            .run(workers(), work);
    }

    void combine(table& sum) override {
        const digits own = to_digits(sum);
        std::vector<digits> all;
        group_.agree();
        boost::mpi::gather(group_.ranks(), own, all, collective::root);
        sum.clear();
        for (const digits& part : all) {
            add(sum, from_digits(part));
        }
        sum = from_digits(group_.broadcast(to_digits(sum)));
    }

private:
    bool alone() const override { return false; }

    using digits = std::vector<std::vector<std::string>>;

    static digits to_digits(const table& values) {
        digits text(values.size());
        for (std::size_t i = 0; i < values.size(); ++i) {
            for (const exact_integer& value : values[i]) {
                text[i].push_back(value.value().str());
            }
        }
        return text;
    }

    static table from_digits(const digits& text) {
        table values(text.size());
        for (std::size_t i = 0; i < text.size(); ++i) {
            for (const std::string& value : text[i]) {
                values[i].emplace_back(cpp_int(value));
            }
        }
        return values;
    }

    collective& group_;
    std::size_t workers_ = 1;
};

// The root calls take_snapshot(progress). Then every rank calls compute(group, scheduler, sides) on a copy.
template <class TakeSnapshot, class Compute>
auto collectively(const boost::mpi::communicator& ranks, const clique_options& options,
                  TakeSnapshot take_snapshot, Compute compute) {
    collective group(ranks);
    return group.run([&] {
        mpi_scheduler run(group, options);
        graph_sides sides = group.is_root() ? take_snapshot(run.progress()) : graph_sides();
        sides.resize(group.broadcast(sides.size()));
        for (graph_side& side : sides) {
            group.broadcast_in_pieces(side.later.offsets);
            group.broadcast_in_pieces(side.later.targets);
            group.broadcast_in_pieces(side.present.members);
        }
        auto result = compute(group, run, sides);
        run.progress().finish();
        return result;
    });
}

} // namespace boost_ext::detail

#endif
