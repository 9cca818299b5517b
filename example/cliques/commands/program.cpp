#include "program.hpp"

#include "output/escape.hpp"

#include <csignal>
#include <iostream>

namespace cliques {

namespace {

// A result is written only when it is complete.
void print(const program& self, const std::string& text) {
    if (self.leader && !text.empty() && !(std::cout << text << std::flush)) {
        throw std::runtime_error("could not write to standard output");
    }
}

int run_command(const program& self, const std::vector<std::string>& words) {
    const bool on_ranks = self.together != nullptr;
    invocation call(self.name, parse_arguments(self.name, on_ranks, words), self.leader);
    if (!call.args.help.empty()) {
        print(self, call.args.help);
        return 0;
    }
    for (bool first = true;; first = false) {
        bool ready = false;
        try {
            if (!first) {
                print(self, call.output());
            }
            ready = call.read_next();
        } catch (...) {
            self.all_ready(false);
            throw;
        }
        if (!self.all_ready(ready)) {
            return first ? 1 : 0;
        }
        const auto work = [&](const boost_ext::clique_options& shared) {
            call.options = shared;
            call.args.chosen->run(call);
        };
        self.together ? self.together(work) : work({});
    }
}

} // namespace

int run(const program& self, const std::vector<std::string>& words) {
#if defined(SIGXFSZ)
    std::signal(SIGXFSZ, SIG_IGN); // A file that grows too large is then an error, and its draft is removed.
#endif
    const auto fail = [&](int status, const std::string& why) {
        if (self.leader) {
            std::cerr << self.name << ": " << why << (!why.empty() && why.back() == '\n' ? "" : "\n");
        }
        return status;
    };
    try {
        return run_command(self, words);
    } catch (const usage_error& error) {
        return fail(2, error.what());
    } catch (const std::bad_alloc&) {
        return fail(1, "out of memory");
    } catch (const std::exception& error) {
        return fail(1, for_terminal(error.what()));
    }
}

} // namespace cliques
