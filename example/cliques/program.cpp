#include "program.hpp"

#include "escape.hpp"

#include <algorithm>
#include <iostream>

namespace cliques {

namespace {

// A result is written only when it is complete.
void print(const program& self, const std::string& text) {
    if (self.leader && !(std::cout << text << std::flush)) {
        throw std::runtime_error("could not write to standard output");
    }
}

int run_command(const program& self, const std::vector<std::string>& words) {
    std::vector<std::string> names;
    names.reserve(self.commands.size());
    for (const command& offered : self.commands) {
        names.push_back(offered.name);
    }
    invocation call(self.name, parse_arguments(self.name, names, words), self.leader);
    if (!call.args.help.empty()) {
        print(self, call.args.help);
        return 0;
    }
    const command& chosen =
        *std::find_if(self.commands.begin(), self.commands.end(),
                      [&](const command& offered) { return offered.name == call.args.command; });
    for (bool first = true;; first = false) {
        bool ready = false;
        try {
            if (!first) {
                print(self, call.output());
            }
            ready = call.read_next(chosen.streams);
        } catch (...) {
            self.all_ready(false);
            throw;
        }
        if (!self.all_ready(ready)) {
            return first ? 1 : 0;
        }
        chosen.run(call);
    }
}

} // namespace

int run(const program& self, const std::vector<std::string>& words) {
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
