#include "program.hpp"

#include "escape.hpp"

#include <iostream>

namespace cliques {

namespace {

// Output is written only when it is complete.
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
    try {
        call.read_files();
    } catch (...) {
        self.all_ready(false);
        throw;
    }
    if (!self.all_ready(true)) {
        return 1;
    }
    for (const command& offered : self.commands) {
        if (offered.name == call.args.command) {
            offered.run(call);
        }
    }
    print(self, call.output());
    return 0;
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
