#ifndef CLIQUES_COMMANDS_PROGRAM_HPP
#define CLIQUES_COMMANDS_PROGRAM_HPP

// What cliques and cliques-mpi share: from the command line to the exit status.

#include "invocation.hpp"

namespace cliques {

struct program {
    std::string name;
    bool leader = true;
    // Tells the other ranks whether the leader has a graph to work on.
    std::function<bool(bool)> all_ready = [](bool ready) { return ready; };
    // Runs a command on all ranks, with the options that share its work. Empty for a single process.
    std::function<void(const with_options&)> together{};
};

// Returns 0, or 1 after an error, or 2 after a mistake on the command line.
int run(const program& self, const std::vector<std::string>& words);

} // namespace cliques

#endif
