#ifndef BOOST_EXT_GRAPH_DETAIL_WAIST_SHARED_WORK_HPP
#define BOOST_EXT_GRAPH_DETAIL_WAIST_SHARED_WORK_HPP

// Lets the other ranks of a collective call take part in one function of the engine.

#include <boost_ext/graph/detail/base/waist_types.hpp>
#include <boost_ext/graph/detail/run/scheduler.hpp>

#include <boost/throw_exception.hpp>

#include <memory>

namespace boost_ext::detail {

class shared_work {
public:
    explicit shared_work(call& whole) : run(scheduler::of(whole)) {
        run.others = run.choices().others;
        require_same(run.cap(), "max_clique_size");
    }
    shared_work(const shared_work&) = delete;
    shared_work& operator=(const shared_work&) = delete;
    ~shared_work() { run.others = nullptr; }

    void require_same(std::uint64_t value, const char* what) {
        if (run.others != nullptr) {
            run.others->require_same(value, what);
        }
    }

    // The leader's input. Another rank's own must be empty or the same, as it goes on to use the result.
    template <class Input>
    const Input& operator()(const Input& own) {
        if (run.others == nullptr) {
            return own;
        }
        const auto copy = std::make_shared<Input>(own);
        copies_.push_back(copy);
        receive(*copy, is_empty(own));
        return *copy;
    }

    scheduler& run;

private:
    static bool is_empty(const adjacency& lists) { return lists.size() == 0; }
    template <class T>
    static bool is_empty(const large_vector<T>& values) {
        return values.empty();
    }
    static bool is_empty(const graph_sides& sides) { return is_empty(sides[0].later); }

    template <class T, class Allocator>
    void receive(std::vector<T, Allocator>& values, bool fresh) {
        const std::vector<T, Allocator> before =
            fresh || run.others->leads() ? std::vector<T, Allocator>() : values;
        std::size_t size = values.size();
        run.others->copy_from_leader(&size, sizeof size);
        values.resize(size);
        if constexpr (std::is_integral_v<T>) {
            run.others->copy_from_leader(values.data(), size * sizeof(T));
            if (!fresh && !run.others->leads() && values != before) {
                BOOST_THROW_EXCEPTION(std::invalid_argument(
                    "the graph of a rank must be empty, or that of rank 0 with the same maps"));
            }
        } else {
            for (graph_side& side : values) {
                receive(side.later, fresh);
                receive(side.present.members, fresh);
            }
        }
    }

    void receive(adjacency& lists, bool fresh) {
        receive(lists.offsets, fresh);
        receive(lists.targets, fresh);
    }

    std::vector<std::shared_ptr<void>> copies_;
};

} // namespace boost_ext::detail

#endif
