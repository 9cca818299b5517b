#ifndef BOOST_EXT_GRAPH_DETAIL_COUNTING_SCAN_HPP
#define BOOST_EXT_GRAPH_DETAIL_COUNTING_SCAN_HPP

// A scan is a dynamic programme for graphs whose complement is thin. It counts the ways to take candidates of which no two
// conflict (see conflicts.hpp), along a tree decomposition of the conflicts. This file finds its steps and their states,
// and scan_values.hpp adds up their values.
//
// Each step stands for some candidates, and a state of the step says which of them are ruled out by the candidates that
// were taken above it. The value of a state is f of those that are left. A step is of one of two kinds:
//   - A choice leaves or takes one candidate v, by f(P) = f(P - v) + t f(P less v and its conflicts).
//   - A product multiplies the values of two steps that have no conflict with each other.
// A path is a chain of choices, and a forest has at most two states in each step.
//
// Each vertex of a bag has a bit. A candidate below is left if none of its conflicts in the bag is taken, and a state
// is stored as the union of those conflicts over the candidates that are left.

#include <boost_ext/graph/detail/bits/hash_table.hpp>
#include <boost_ext/graph/detail/counting/conflicts.hpp>
#include <boost_ext/graph/detail/order/tree_decomposition.hpp>
#include <boost_ext/graph/detail/workers/scheduler.hpp>

namespace boost_ext::detail {

struct scan_step {
    std::array<vertex, 2>
        below;   // the steps that its two terms or factors come from; those of a choice are the same
    vertex size; // the number of its candidates
    vertex candidate = no_vertex; // that of a choice
    vertex copies = 1;  // how many twins of that candidate the choice stands for, if it has nothing below
    word own = 0;       // the bit of that candidate
    word conflicts = 0; // the bits of its conflicts in the bag
    std::vector<word> masks{}; // the same for all the candidates of the step, without repeats

    // For each state, this has the states of the two steps below. The second is no_vertex if a choice cannot take its
    // candidate. In state 0 nothing is ruled out.
    large_vector<std::array<vertex, 2>> next{};

    bool is_choice() const { return candidate != no_vertex; }
};

// Each step comes after those below it. Step 0 has no candidates, and the value 1. The last step has all of them.
using scan = std::vector<scan_step>;

// The states of a larger scan would take more than a gigabyte, before any values.
inline constexpr std::size_t most_states = std::size_t{1} << 27;

// Appends a step, which gets the masks of the steps below it. Returns its index.
inline vertex add_step(scan& steps, scan_step step) {
    step.masks.push_back(step.conflicts);
    for (const vertex below : step.below) {
        for (const word mask : steps[below].masks) {
            step.masks.push_back(mask & ~step.own);
        }
    }
    std::sort(step.masks.begin(), step.masks.end(), std::greater<>());
    step.masks.erase(std::unique(step.masks.begin(), step.masks.end()), step.masks.end());
    steps.push_back(std::move(step));
    return static_cast<vertex>(steps.size() - 1);
}

// Returns a step for the product of some steps. The two smallest are multiplied first.
inline vertex add_products(scan& steps, std::vector<vertex> factors) {
    const auto is_larger = [&](vertex a, vertex b) {
        return std::pair(steps[a].size, a) > std::pair(steps[b].size, b);
    };
    std::priority_queue smallest(is_larger, std::move(factors));
    while (smallest.size() > 1) {
        std::array<vertex, 2> two{};
        for (vertex& factor : two) {
            factor = smallest.top();
            smallest.pop();
        }
        smallest.push(add_step(steps, {two, steps[two[0]].size + steps[two[1]].size}));
    }
    return smallest.empty() ? 0 : smallest.top();
}

// Returns the steps of a tree, without their states. If `with_copies` is set, the leaves that hang from one vertex and have
// no other conflict share a step.
inline scan steps_of(const adjacency& conflicts, const elimination_tree& tree, bool with_copies,
                     monitor& progress) {
    const std::size_t n = tree.order.size();
    std::vector<word> bits(n); // by candidate; each takes the first bit that its bag has not
    for (std::size_t i = n; i-- > 0;) {
        word used = 0;
        for (const vertex place : tree.bags[i]) {
            used |= bits[tree.order[place]];
        }
        bits[tree.order[i]] = ~used & (used + 1);
    }
    scan steps{{{0, 0}, 0}};
    std::vector<std::vector<vertex>> branches(n + 1); // The roots hang from n.
    std::vector<vertex> leaves(n + 1);                // the shared step of the leaves of each vertex, or zero
    for (std::size_t i = 0; i < n; ++i) {
        progress.tick(monitor::steps_per_vertex);
        const vertex v = tree.order[i];
        const std::size_t parent = tree.bags[i].empty() ? n : tree.bags[i][0];
        if (with_copies && branches[i].empty() && tree.bags[i].size() <= 1) {
            if (leaves[parent] != 0) {
                steps[leaves[parent]].size = ++steps[leaves[parent]].copies;
                bits[v] = 0;
                continue;
            }
            leaves[parent] = static_cast<vertex>(steps.size());
        }
        const vertex below = add_products(steps, std::move(branches[i]));
        scan_step choice{{below, below}, steps[below].size + 1, v, 1, std::exchange(bits[v], 0)};
        for (const vertex w : conflicts[v]) {
            choice.conflicts |= bits[w];
        }
        branches[parent].push_back(add_step(steps, std::move(choice)));
    }
    add_products(steps, std::move(branches[n]));
    return steps;
}

// Returns the table of the last step. That of step i is make(i, the tables of its two steps below), and `unit` is that of
// step 0. Each table is freed once it has been used.
template <class Table, class Make>
Table last_table(const scan& steps, Table unit, Make make) {
    std::vector<Table> tables(steps.size());
    tables[0] = std::move(unit);
    for (std::size_t i = 1; i < steps.size(); ++i) {
        tables[i] = make(i, tables[steps[i].below[0]], tables[steps[i].below[1]]);
        for (const vertex below : steps[i].below) {
            if (below != 0) {
                tables[below] = Table();
            }
        }
    }
    return std::move(tables.back());
}

// Replaces each of some sets of bits by the state of a step in which only those bits may be untaken.
struct state_kernel {
    using result = void;
    static constexpr std::size_t lanes = 8;

    template <class Isa>
    static void apply(const std::vector<word>* masks, word* sets, std::size_t count) {
        for (std::size_t first = 0; first < count; first += lanes) {
            std::array<word, lanes> states{};
            for (const word mask : *masks) {
                for (std::size_t i = 0; i < lanes; ++i) {
                    states[i] |= (mask & ~sets[first + i]) == 0 ? mask : 0;
                }
            }
            std::copy(states.begin(), states.end(), sets + first);
        }
    }
};

// Turns `sets` into the distinct states that they give a step, in the order in which they first occur. Returns the number
// of the state of each set.
inline large_vector<vertex> number_states(workspace& space, const scan_step& step, large_vector<word>& sets) {
    const std::size_t count = sets.size();
    constexpr std::size_t ahead =
        16; // The table is far larger than the cache, so its entries are fetched this early.
    sets.resize(count + ahead);
    dispatch<state_kernel>(space.instructions, &step.masks, sets.data(), count);
    const std::size_t bits = highest_bit(3 * count);
    const auto home_of = [&](word state) {
        return static_cast<std::size_t>(state * hash_multiplier >> (word_bits - bits));
    };
    large_vector<vertex> table(std::size_t{1} << bits, no_vertex);
    large_vector<vertex> numbers(count);
    vertex distinct = 0;
    for (std::size_t i = 0; i < count; ++i) {
#if defined(__GNUC__)
        __builtin_prefetch(&table[home_of(sets[i + ahead])]);
#endif
        std::size_t slot = home_of(sets[i]);
        while (table[slot] != no_vertex && sets[table[slot]] != sets[i]) {
            slot = (slot + 1) & (table.size() - 1);
        }
        if (table[slot] == no_vertex) {
            sets[table[slot] = distinct++] = sets[i];
        }
        numbers[i] = table[slot];
    }
    sets.resize(distinct);
    return numbers;
}

// Fills in `next` for each step, from the top down. Returns false as soon as there are more than `most` states.
inline bool link_states(scheduler& workers, scan& steps, std::size_t most) {
    std::vector<large_vector<word>> states(steps.size());
    states.back() = {0};
    std::size_t count = 0;
    for (std::size_t i = steps.size() - 1; i != 0; --i) {
        scan_step& step = steps[i];
        const large_vector<word> own = std::move(states[i]);
        if ((count += own.size()) > most) {
            return false;
        }
        workers.progress().tick(monitor::steps_per_vertex * own.size());
        const auto can_take = [&](word state) { return (step.conflicts & ~state) == 0; };
        large_vector<word>& sets = states[step.below[0]];
        sets.resize(own.size());
        std::transform(own.begin(), own.end(), sets.begin(), [&](word state) { return state | step.own; });
        if (step.is_choice()) {
            std::copy_if(own.begin(), own.end(), std::back_inserter(sets), can_take);
        }
        const large_vector<vertex> first = number_states(workers.space(0), steps[step.below[0]], sets);
        const large_vector<vertex> second =
            step.is_choice()
                ? large_vector<vertex>()
                : number_states(workers.space(0), steps[step.below[1]], states[step.below[1]] = own);
        step.next.resize(own.size());
        for (std::size_t state = 0, taken = own.size(); state < own.size(); ++state) {
            step.next[state] = {first[state], !step.is_choice()      ? second[state]
                                              : can_take(own[state]) ? first[taken++]
                                                                     : no_vertex};
        }
    }
    return true;
}

// Returns the steps of the best tree that it finds, with their states. Returns no steps if those are more than `most`.
// A polynomial is `costly` to search for, so its scan may have many times as many, if the tree promises to keep to that.
BOOST_EXT_GRAPH_DETAIL_COLD inline scan plan_scan(scheduler& workers, const adjacency& conflicts,
                                                  std::size_t most, bool costly, bool with_copies) {
    tree_search trees(conflicts, workers.progress());
    if (!trees.best || conflicts.size() == 0) {
        return {};
    }
    const auto linked = [&](std::size_t limit) {
        scan steps = steps_of(conflicts, *trees.best, with_copies, workers.progress());
        return link_states(workers, steps, limit) ? std::move(steps) : scan();
    };
    // On the complement of a cubic graph, the search for a polynomial takes about as long as this many times `most` states.
    constexpr std::size_t costly_factor = 256;
    const std::size_t generous = !costly                              ? most
                                 : most < most_states / costly_factor ? most * costly_factor
                                                                      : most_states;
    // A bag in which many vertices conflict has far fewer states than subsets, so a small scan is simply tried.
    constexpr std::size_t few_states_per_vertex = 256;
    const std::size_t few = few_states_per_vertex * conflicts.size();
    if (scan steps = linked((std::min)(few, generous)); !steps.empty() || few >= generous) {
        return steps;
    }
    // Further trees are tried for about a fifth of the time that the best would take, unless it is far beyond the limit.
    constexpr double cost_of_a_try = 200; // for each vertex
    constexpr std::size_t most_tries = 3000;
    constexpr double subsets_per_state = 4096;
    const auto is_promising = [&] { return trees.cost <= subsets_per_state * static_cast<double>(generous); };
    while (is_promising() && trees.may_improve() && trees.tries < most_tries &&
           cost_of_a_try * static_cast<double>(trees.tries * conflicts.size()) <
               (std::min)(trees.cost, 4 * static_cast<double>(generous))) {
        trees.try_again();
    }
    return linked(is_promising() ? generous : most);
}

} // namespace boost_ext::detail

#endif
