#ifndef BOOST_EXT_GRAPH_DETAIL_COUNTING_CLIQUE_SEARCH_HPP
#define BOOST_EXT_GRAPH_DETAIL_COUNTING_CLIQUE_SEARCH_HPP

// The clique search sums over the cliques of a set P by the recursion f(P) = f(P - v) + t f(P & N(v)), where N(v)
// holds the neighbours of v. This is Knill's Theorem 1 (arXiv:1906.06611), one vertex at a time. The search factors
// joins at every step. It is written once for every quantity that is summed, and for the three forms of a graph:
// sorted lists, a bit matrix, and a bit matrix of up to 64 vertices, where each row and each set is one machine word.
//
// An algebra says what is summed. The search passes down the algebra's `frame`, which holds the sum, the factor
// gathered so far, and the `cap`: how many more vertices a clique may take. A label is the number that a vertex has
// in the snapshot, and a vertex is held if every clique of the branch contains it. The search uses these members:
//   add_one(frame)                           adds the empty clique
//   add_vertices(frame, count, labels)       adds `count` cliques of one vertex; labels() lists those vertices
//   hold(frame, labels, next)                calls next(frame') for the cliques with at least one of these twins
//   with_cones(frame, labels, next)          calls next(frame') for the cliques with any subset of these cones
//   join(frame, count, part)                 adds the product of what part(i, frame') sums, for i < count
//   add_by_kernel(space, frame, graph, set)  adds a set of one word, or returns false to have it searched
//   kernel_always_finishes                   is true if add_by_kernel never returns false
//   cones_vanish                             is true if t = -1, where a set with a cone adds nothing and a dominated
//                                            vertex can be deleted
// To spread a sum over the workers, parallel_sum.hpp uses these:
//   sum_type, value_type                     are the types of a sum in progress and of a finished one
//   fork(), flush()                          return a copy for one worker, and write out what that copy has cached
//   detach(frame, sum)                       returns a frame like this one that adds to a worker's own sum
//   finish(sum, cap), add(frame, value)      turn a sum into a value, and add that value to the original frame
// Where the complement is thin, a scan may replace the search. It uses these:
//   scans_for                                says which kind of result the algebra needs
//   credit_each(frame, labels, series)       takes the result of each vertex, if that is the kind

#include <boost_ext/graph/detail/subgraph/branching.hpp>
#include <boost_ext/graph/detail/subgraph/induce.hpp>
#include <boost_ext/graph/detail/subgraph/join_factors.hpp>
#include <boost_ext/graph/detail/workers/tasks.hpp>

namespace boost_ext::detail {

// Returns a guess k such that the link of one vertex holds 1/k of the work left in a set of `size` vertices. The
// shares of an item divide the branches by this guess, so a bad one unbalances them but does not change the sum.
constexpr std::size_t link_fraction(std::size_t size) {
    // A link is taken to cost this many times the mean for a vertex, because the first links are cut from the largest
    // sets.
    constexpr std::size_t times_the_mean = 8;
    return size / times_the_mean;
}

template <class Algebra>
class clique_search {
public:
    using frame = typename Algebra::frame;

    clique_search(workspace& space, Algebra& algebra) : space_(space), algebra_(algebra) {}

    // Adds f of a set of the snapshot to `at`, or one share of that sum. A set that is too large for a bit matrix
    // branches on its vertices in the order of the snapshot.
    void operator()(const frame& at, const list_graph& graph, vertex_span set, share part = {}) {
        if (trivial(at, set.size(), part, [&] { return vertex_list(set).members; }) ||
            move_to_smaller(at, graph, set, part)) {
            return;
        }
        if (factor(at, graph, vertex_list(set), {}, part)) {
            return;
        }
        for (std::size_t i = part.index; i < set.size(); i += part.count) {
            hold(at, {set.begin() + i, set.begin() + i + 1}, graph, set & graph.later(set[i]), {});
        }
        add_one(at, part);
    }

    // Adds f of a set of a bit matrix to `at`, or one share of that sum. The loop stands for the term f(P - v).
    template <class Graph, class Words>
    void operator()(const frame& at, const Graph& graph, bit_set<Words> set, share part = {}) {
        for (share_dealer dealer(part); dealer.rest();) {
            const share mine = *dealer.rest();
            if (trivial(at, set.size(), mine, [&] { return labels_of(graph, set); })) {
                return;
            }
            if constexpr (std::is_same_v<Graph, word_graph>) {
                if (algebra_.add_by_kernel(space_, at, graph, set)) {
                    return;
                }
            } else if (move_to_smaller(at, graph, set, mine)) {
                return;
            }

            const auto degrees = graph.find_degrees(space_, set);
            if constexpr (Algebra::cones_vanish) {
                if (!degrees.cone_set().empty()) {
                    return;
                }
                auto kept = space_.routes.allows(route::domination)
                                ? graph.without_dominated(set, likely_dominators(set, degrees))
                                : set;
                if (space_.routes.note(route::domination, !(kept == set))) {
                    set = std::move(kept);
                    continue;
                }
            }
            if (factor(at, graph, set, degrees.cone_set(), mine)) {
                return;
            }
            for_each_branch<Algebra::cones_vanish>(
                space_.routes, graph, set, degrees, [&](const bit_set<Words>& twins) {
                    set.drop(twins.words.data());
                    if (const std::optional<share> dealt = dealer.deal(link_fraction(degrees.size))) {
                        hold(at, labels_of(graph, twins), graph, graph.link(set, twins.front()), *dealt);
                    }
                });
        }
    }

private:
    // Only the first share adds the empty clique, so that it counts once.
    void add_one(const frame& at, share part) {
        if (part.index == 0) {
            algebra_.add_one(at);
        }
    }

    // Adds f of a set and returns true if its edges do not matter, because the set or the cap allows one vertex at
    // most.
    template <class Labels>
    bool trivial(const frame& at, std::size_t size, share part, Labels labels) {
        space_.visit();
        if (size > 1 && at.cap > 1) {
            return false;
        }
        add_one(at, part);
        if (size != 0 && at.cap != 0 && part.index == 0) {
            algebra_.add_vertices(at, size, labels);
        }
        return true;
    }

    // Copies the set into a smaller form of graph and searches it there. Returns false if no smaller form suits it.
    template <class Graph, class Set>
    bool move_to_smaller(const frame& at, const Graph& graph, const Set& set, share part) {
        const std::size_t size = set.size();
        // A kernel cannot take a share, so shares are dealt on a wide matrix however small the set.
        return try_smaller(space_.routes, graph, part.whole() ? size : (std::max)(size, word_bits + 1),
                           [&](auto& smaller) {
                               induce(space_, graph, set, smaller);
                               if constexpr (std::is_same_v<decltype(smaller), word_graph&> &&
                                             Algebra::kernel_always_finishes) {
                                   algebra_.add_by_kernel(space_, at, smaller, smaller.first(size));
                               } else {
                                   (*this)(at, smaller, smaller.first(size), part);
                               }
                           });
    }

    template <class Graph, class Set>
    void hold(const frame& at, vertex_span labels, const Graph& graph, const Set& link, share part) {
        algebra_.hold(at, labels, [&](const frame& held) { descend(held, graph, link, part); });
    }

    // Adds f of the set as a product over its factors and returns true, or returns false if it is not a join. A
    // product is linear in each factor, so the shares divide the largest factor, and each computes the others in
    // full.
    template <class Graph, class Set>
    bool factor(const frame& at, const Graph& graph, const Set& set, const Set& cones, share part) {
        if (!space_.routes.allows(route::joins)) {
            return false;
        }
        const auto factors = factor_join(graph, set, cones);
        if (!space_.routes.note(route::joins, static_cast<bool>(factors))) {
            return false;
        }
        const std::size_t count = factors.parts.size();
        algebra_.with_cones(at, labels_of(graph, factors.cones), [&](const frame& coned) {
            algebra_.join(coned, count, [&](std::size_t i, const frame& inner) {
                descend(inner, graph, factors.parts[i], i + 1 == count ? part : share{});
            });
        });
        return true;
    }

    template <class Graph, class Set>
    void descend(const frame& at, const Graph& graph, const Set& set, share part) {
        space_.descend([&] { (*this)(at, graph, set, part); });
    }

    workspace& space_;
    Algebra& algebra_;
};

// Returns the value of an algebra on a set, or one share of that value. It runs on the worker that owns `space`.
template <class Algebra, class Graph, class Set>
typename Algebra::value_type set_value(workspace& space, const Graph& graph, const Set& set, std::size_t cap,
                                       share part = {}) {
    Algebra algebra;
    return algebra.evaluate(
        cap, [&](const typename Algebra::frame& at) { clique_search(space, algebra)(at, graph, set, part); });
}

} // namespace boost_ext::detail

#endif
