#ifndef BOOST_EXT_GRAPH_EXAMPLE_CLIQUES_PROGRAM_HPP
#define BOOST_EXT_GRAPH_EXAMPLE_CLIQUES_PROGRAM_HPP

// What cliques and cliques-mpi share: from the command line to the exit status.

#include "invocation.hpp"

namespace cliques {

// Marks a command whose labelled values are its whole result, so that it can give a line for each graph of a
// file that has many.
inline constexpr bool each_graph = true;

struct command {
    std::string name;
    std::function<void(invocation&)> run;
    bool streams = false;
};

struct program {
    std::string name;
    std::vector<command> commands;
    bool leader = true;

    // Tells the other ranks whether the leader has a graph to work on.
    std::function<bool(bool)> all_ready = [](bool ready) { return ready; };
};

// Returns 0, or 1 after an error, or 2 after a mistake on the command line.
int run(const program& self, const std::vector<std::string>& words);

} // namespace cliques

#endif
