#ifndef BOOST_EXT_GRAPH_DETAIL_BASE_ENGINE_CHOICES_HPP
#define BOOST_EXT_GRAPH_DETAIL_BASE_ENGINE_CHOICES_HPP

// A route is one way to a result that the engine could also get in another way. The engine takes a route where it
// expects that to pay, and no choice of route changes a result. The tests and the benchmark force and forbid routes
// through `engine_choices`, which goes down with the options, and read from an `engine_record` which ones ran.

#include <boost_ext/graph/clique_options.hpp>
#include <boost_ext/graph/detail/base/config.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>

namespace boost_ext::detail {

// doc/performance.md says what each route gains.
enum class route {
    // The snapshot, and the forms of a subgraph.
    rough_order,     // Orders a large graph in rounds, on all workers, and not by exact peeling.
    narrower_matrix, // Copies a set to a bit matrix of fewer words.

    // Counting.
    joins,            // Multiplies the values of the factors of a join.
    twins,            // Gives twins one branch.
    subset_table,     // Counts a small set from a table of the subsets of some of its vertices.
    domination,       // At t = -1, deletes dominated vertices.
    toward_a_cone,    // At t = -1, branches so that a vertex of highest degree becomes a cone.
    sparse_branching, // Branches on many vertices of a sparse set without finding the degrees again.
    cut_vertex,       // Branches on a small cut of a thin complement.
    scan,             // Replaces the search by a dynamic programme where the complement is thin.
    word_credits,     // Credits a set of one word in machine words, and not in exact integers.
    edge_credits,     // Credits all edges in one search, and does not search the link of each.

    // Pairs of cliques.
    intervals,         // Sums a subproblem of the f-matrix over pairs of intervals.
    core_intervals,    // Does so for the densest vertices of the graph at once.
    star_domination,   // At -1, deletes dominated vertices in the star search.
    sparse_domination, // Finds those by the edges of a sparse set, and not by its non-edges.
    link_sums,         // Finds f(-1) of all links of a sparse set in one search.
    wu_table,          // Lets one subset table serve all links of a small set.
    doubled_graph,     // Counts the pairs of cliques of a dense set as the cliques of one larger graph.
    reversed_core,     // Takes a core of large cliques from its highest degrees down.

    // Homology, sweeps and points.
    homology_joins,    // Combines the homology of the factors of a join by Kuenneth's formula.
    first_cone,        // Looks for a cone before it finds any degrees.
    packed_flow,       // Modulo 2, follows the boundaries of 64 cells in one word.
    dense_elimination, // Stores a matrix that has filled in as dense vectors.
    tie_order,         // Orders a large level of ties as the search would take it.
    cone_level,        // Skips the levels of a sweep from the first that has a cone.
    few_levels,        // Reads the higher bars of a dense graph with few levels from their Betti numbers.
    patches,           // Cuts a sparse graph into small bit matrices to find the links of its edges.
    merged_copies,     // Keeps one of the points that have the same coordinates.
    lunes, // Finds dimensions 0 and 1 of points in a plane or in space from the lunes of their pairs.
    lune_walks, // Walks the tree for the lunes of a point that has many neighbours, and only in its open directions.
    few_pairs, // Sweeps only those pairs of points that dimensions 0 and 1 need.

    // Directed simplices.
    undirected_count, // Counts cliques where there is no directed cycle, or all arcs go both ways.
    directed_memory,  // Remembers the value of each set.
    mutual_vertices,  // Takes out the vertices that have arcs to and from all others.
    directed_twins,   // Gives twins one branch.
    directed_joins,   // Factors a set whose parts have all arcs from one to the other.
    tuple_walk,       // Lists the simplices of a sparse set directly.

    count // This is the number of routes.
};

class route_set {
public:
    route_set(std::initializer_list<route> routes = {}) {
        for (const route each : routes) {
            insert(each);
        }
    }

    bool contains(route r) const { return (bits_ >> static_cast<unsigned>(r) & 1) != 0; }
    void insert(route r) { bits_ |= std::uint64_t{1} << static_cast<unsigned>(r); }
    void insert(route_set others) { bits_ |= others.bits_; }

private:
    std::uint64_t bits_ = 0;
};

// Each instruction set includes those before it.
enum class isa { portable, popcnt, avx2, avx512 };

// What calls have done. Each call adds to it when it ends.
struct engine_record {
    route_set taken;
    std::uint64_t nodes = 0; // the subproblems of all searches
    std::size_t threads_started = 0;
    isa instructions = isa::portable; // what the last call's kernels were compiled for
};

class other_ranks;

struct engine_choices {
    isa highest_isa = isa::avx512;

    route_set forced{}; // These are taken wherever they are correct, even on inputs too small to repay them.
    route_set forbidden{}; // These are never taken.

    // Where the routes of intervals are forced, they accept a set that has at most this many.
    std::size_t forced_intervals = 64;

    // No share is planned to cost less than this many nanoseconds, as each must replay the top of its search.
    double least_share = 2e5;

    engine_record* record = nullptr;
    other_ranks* others = nullptr; // the other ranks of a collective call
};

inline engine_choices choices_of(const clique_options& options) {
    return options.choices != nullptr ? *options.choices : engine_choices();
}

// One thread's view of the routes: which it may take, and which it has taken. The calling thread destroys it,
// which adds it to the record.
class route_log {
public:
    explicit route_log(const engine_choices& choices)
        : forced_(choices.forced), forbidden_(choices.forbidden), record_(choices.record) {}
    route_log(const route_log&) = delete;
    route_log& operator=(const route_log&) = delete;

    ~route_log() {
        if (record_ != nullptr) {
            record_->taken.insert(taken_);
            record_->nodes += nodes;
        }
    }

    bool is_forced(route r) const { return forced_.contains(r); }

    // Whether to try a route, given whether the engine expects it to pay.
    bool allows(route r, bool pays = true) const { return (pays || is_forced(r)) && !forbidden_.contains(r); }

    // Records that a route ran, if it `succeeded`, and returns that.
    bool note(route r, bool succeeded = true) {
        if (succeeded) {
            taken_.insert(r);
        }
        return succeeded;
    }

    // For a route that cannot fail: returns whether to take it, and records that.
    bool take(route r, bool pays = true) { return note(r, allows(r, pays)); }

    std::uint64_t nodes = 0;

private:
    route_set forced_;
    route_set forbidden_;
    route_set taken_;
    engine_record* record_;
};

} // namespace boost_ext::detail

#endif
