#include "progress_bar.hpp"

#include <unistd.h>

#include <csignal>
#include <iostream>
#include <string>
#include <string_view>

namespace cliques {

namespace {

void erase_bar() {
    constexpr std::string_view erase = "\r\033[K";
    [[maybe_unused]] const auto written = write(STDERR_FILENO, erase.data(), erase.size());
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
    return isatty(STDERR_FILENO) != 0;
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
    std::cerr << "\r[" + std::string(filled, '#') + std::string(width - filled, '.') + "] " +
                     std::to_string(done * 100 / total) + "%  " +
                     std::to_string(std::chrono::duration_cast<std::chrono::seconds>(elapsed).count()) + " s"
              << std::flush;
}

} // namespace cliques
