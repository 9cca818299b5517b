#include "progress_bar.hpp"

#include <cmath>
#include <csignal>
#include <iostream>
#include <string>
#include <string_view>

#if __has_include(<unistd.h>)
#include <unistd.h>
#endif

namespace cliques {

namespace {

void erase_bar() {
#if defined(STDERR_FILENO)
    constexpr std::string_view erase = "\r\033[K";
    [[maybe_unused]] const auto written = write(STDERR_FILENO, erase.data(), erase.size());
#endif
}

std::string duration_text(double seconds) {
    const auto in_units = [&](double unit) { return std::to_string(std::llround(seconds / unit)); };
    return seconds < 120    ? in_units(1) + " s"
           : seconds < 7200 ? in_units(60) + " min"
                            : in_units(3600) + " h";
}

// Nothing has been written to standard output yet, so the process can simply end.
extern "C" void erase_bar_and_end(int signal) {
    erase_bar();
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

} // namespace

progress_bar::~progress_bar() {
    if (shown_) {
        erase_bar();
    }
}

bool progress_bar::possible() {

#if defined(STDERR_FILENO)
    return isatty(STDERR_FILENO) != 0;
#else
    return false;
#endif
}

void progress_bar::update(std::uint64_t done, std::uint64_t total) {
    const auto elapsed = std::chrono::steady_clock::now() - start_;
    if (elapsed < std::chrono::milliseconds(500)) {
        return;
    }
    if (!shown_ && std::signal(SIGINT, erase_bar_and_end) == SIG_IGN) {
        std::signal(SIGINT, SIG_IGN);
    }
    shown_ = true;
    constexpr std::size_t width = 40;
    const auto filled = static_cast<std::size_t>(done * width / total);
    const double seconds = std::chrono::duration<double>(elapsed).count();
    std::string line = "\r[" + std::string(filled, '#') + std::string(width - filled, '.') + "] " +
                       std::to_string(done * 100 / total) + "%  " + duration_text(seconds);
    if (done != 0) {
        line += ", about " +
                duration_text(seconds * static_cast<double>(total - done) / static_cast<double>(done)) +
                " left";
    }
    std::cerr << line + "\033[K" << std::flush;
}

} // namespace cliques
