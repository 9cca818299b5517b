#ifndef CLIQUES_OUTPUT_PROGRESS_BAR_HPP
#define CLIQUES_OUTPUT_PROGRESS_BAR_HPP

// A progress bar on standard error, shown only on a terminal and only once the work has proved long.

#include <chrono>
#include <cstdint>

namespace cliques {

class progress_bar {
public:
    progress_bar() = default;
    progress_bar(const progress_bar&) = delete;
    progress_bar& operator=(const progress_bar&) = delete;
    ~progress_bar();

    static bool possible();
    void update(std::uint64_t done, std::uint64_t total);

private:
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    bool shown_ = false;
};

} // namespace cliques

#endif
