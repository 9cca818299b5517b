#ifndef CLIQUES_COMMANDS_ARGUMENTS_HPP
#define CLIQUES_COMMANDS_ARGUMENTS_HPP

// The command line.

#include "read/decimal.hpp"

namespace cliques {

using reading::message;
using reading::shortest_text;

class invocation;

struct command {
    enum trait : unsigned {
        streams = 1,      // Its result fits on a line, so it takes a file of many graphs.
        shares = 2,       // It is a sum over tasks, which the ranks of cliques-mpi can share.
        two_files = 4,    // It takes a second graph.
        sweeps = 8,       // It adds the edges or the vertices in order.
        barcode = 16,     // It always computes a barcode.
        only_counts = 32, // It needs no list of edges, and has a call of its own for the complement.
        prints = 64       // It writes its result as it goes, and has no report.
    };

    std::string name;
    void (*run)(invocation&);
    unsigned traits;
    std::string flags; // These are its own, with spaces between them.
    std::string summary;
    std::string details;

    bool is(trait wanted) const { return (traits & wanted) != 0; }
    bool takes(const std::string& flag) const {
        return reading::contains(' ' + flags + ' ', ' ' + flag + ' ');
    }
};

const std::vector<command>& all_commands();

struct usage_error : std::runtime_error {
    using std::runtime_error::runtime_error;
};

struct arguments {
    const command* chosen = nullptr;
    std::vector<std::string> files;
    read_options reading;
    std::optional<std::size_t> max_size;
    std::size_t min_size = 1;
    std::size_t size = 0; // of the cliques that define cores
    bool maximal = false;
    bool complement = false;
    bool json = false;
    bool csv = false;
    bool polynomial = false;
    bool edges = false;
    bool sources = false;
    bool wu = false;
    bool refine = false;
    bool break_ties = false;
    std::string function; // empty if not given
    std::optional<std::uint64_t> seed;
    std::string show = "index";
    std::uint16_t order = 2;
    std::optional<std::int64_t> modulo;
    std::optional<std::size_t> max_dimension;
    std::optional<std::uint64_t> max_output_size;
    bool torsion = false;
    std::optional<std::size_t> cycles; // their dimension
    bool betti = false;
    bool downward = false;
    std::optional<std::string> plot;
    std::optional<std::string> diagram;
    std::optional<std::string> draw;
    std::string births; // empty if not given
    std::vector<double> thresholds;
    std::vector<double> densities;

    bool has_grid() const { return !thresholds.empty() || !densities.empty(); }
    bool needs_barcode() const { return chosen->is(command::barcode) || betti; }

    // Of a command that sweeps. Beside a function, weights only cut the graph.
    bool sweeps_edges() const { return function.empty() && reading.weighted(); }

    // Whether, of a file of points, it needs only the barcode of the distances, and so no edges.
    bool takes_points() const {
        return needs_barcode() && function.empty() && births.empty() && !reading.descending &&
               !reading.density && reading.threshold.value_or(0) >= 0;
    }

    std::string unless_points; // a mistake that only a file of points would mend, as that implies --weights
    std::string help;          // if not empty, this is to be printed instead
};

// A program that runs `on_ranks` offers only the commands that they can share.
arguments parse_arguments(const std::string& program, bool on_ranks, const std::vector<std::string>& words);

} // namespace cliques

#endif
