#ifndef BOOST_EXT_GRAPH_DETAIL_BASE_MONITOR_HPP
#define BOOST_EXT_GRAPH_DETAIL_BASE_MONITOR_HPP

// Reports the progress of a call to the caller's callback.

#include <boost_ext/graph/clique_options.hpp>
#include <boost_ext/graph/detail/base/config.hpp>

#include <algorithm>
#include <chrono>

namespace boost_ext::detail {

// Turns the engine's progress into calls of clique_options::progress. The value that it reports never decreases, and
// reaches the total only in finish(). The callback may throw to cancel the call, so any function that reports may
// throw. Only the calling thread uses the monitor.
class monitor {
public:
    // The least time between two reports. A shorter one would spend more time in the callback, and a longer one would
    // delay a cancellation.
    static constexpr std::chrono::milliseconds period{50};

    // These are rough prices for tick(), in steps. They decide only how often the clock is read.
    static constexpr std::size_t steps_per_vertex = 16; // to read or convert what belongs to one vertex
    static constexpr std::size_t steps_per_lookup = 4;  // to find one edge or key

    explicit monitor(const clique_options& options) : callback_(options.progress) {}

    bool active() const { return static_cast<bool>(callback_); }

    // Gives the callback a chance to run during a loop of the calling thread, without advancing the fraction done. It
    // is cheap enough to call for each vertex. `steps` is the work since the last tick, where reading one edge is a
    // step.
    void tick(std::size_t steps = 1) {
        steps_ += steps + 1;
        if (steps_ >= steps_per_clock_read) {
            steps_ = 0;
            report(0);
        }
    }

    // Records that `fraction` of the current stage is done, and that a further `running` is under way. Calls the callback if a
    // period has passed since it last did.
    BOOST_NOINLINE void report(double fraction, double running = 0) {
        if (!active()) {
            return;
        }
        const auto now = std::chrono::steady_clock::now();
        start_ = (std::min)(start_, now);
        if (const double overall = begin_ + width_ * fraction;
            overall > finished_ || (running != 0 && overall == finished_ && running_ == 0)) {
            finished_ = overall;
            running_ = width_ * running;
            finished_at_ = now;
        }
        if (now >= next_) {
            next_ = now + period;
            done_ = (std::max)(done_,
                               (std::min)(total - 1, static_cast<std::uint64_t>(
                                                         (finished_ + running_ * part_done(now)) * total)));
            callback_(done_, total);
        }
    }

    // Runs `body` as a nested stage, which covers the current stage from done / whole to (done + part) / whole.
    template <class Body>
    void stage(std::size_t done, std::size_t part, std::size_t whole, Body body) {
        const double begin = begin_;
        const double width = width_;
        const double unit = width / static_cast<double>(std::max<std::size_t>(whole, 1));
        begin_ += unit * static_cast<double>(done);
        width_ = unit * static_cast<double>(part);
        body();
        begin_ = begin;
        width_ = width;
    }

    // Runs `body` as a stage that covers `share` of what the reports so far have left of the current one. This suits work
    // of which the whole is not known in advance.
    template <class Body>
    void next_stage(double share, Body body) {
        const double done = width_ > 0 ? std::clamp((finished_ - begin_) / width_, 0.0, 1.0) : 0;
        stage(static_cast<std::size_t>(done * total), static_cast<std::size_t>((1 - done) * share * total),
              total, [&] {
                  body();
                  report(1);
              });
    }

    void finish() {
        if (active()) {
            callback_(total, total);
        }
    }

private:
    static constexpr std::uint64_t total = 1000000;
    // tick() reads the clock after this many steps. With fewer the clock would slow the loops down, and with many more
    // the reports would come late.
    static constexpr std::size_t steps_per_clock_read = 2048;

    // Returns a guess at the part that is done of what is under way, since a task can take minutes. The part is half
    // when the task has taken as long as the pace so far predicts, or a second at the very start, and never reaches the whole.
    double part_done(std::chrono::steady_clock::time_point now) const {
        using seconds = std::chrono::duration<double>;
        const double spent = seconds(now - finished_at_).count();
        const double expected =
            finished_ > 0 ? seconds(finished_at_ - start_).count() * running_ / finished_ : 1;
        return spent > 0 ? spent / (spent + expected) : 0;
    }

    const decltype(clique_options::progress)& callback_;
    std::chrono::steady_clock::time_point start_ =
        (std::chrono::steady_clock::time_point::max)(); // of the first report
    std::chrono::steady_clock::time_point finished_at_{};
    // These fractions of the call are known to be done, and under way.
    double finished_ = 0;
    double running_ = 0;
    std::chrono::steady_clock::time_point next_{};
    std::size_t steps_ = 0;
    std::uint64_t done_ = 0;
    // The current stage covers the fractions of the call from begin_ to begin_ + width_.
    double begin_ = 0;
    double width_ = 1;
};

} // namespace boost_ext::detail

#endif
