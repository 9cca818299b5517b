#ifndef BOOST_EXT_GRAPH_DETAIL_ORDER_TREE_DECOMPOSITION_HPP
#define BOOST_EXT_GRAPH_DETAIL_ORDER_TREE_DECOMPOSITION_HPP

// Finds a tree decomposition of a graph, in the form of an elimination tree. That is a forest on the vertices in which each
// edge joins a vertex to one of its ancestors. The bag of a vertex has those of its ancestors that have a neighbour in its
// subtree. Any order of the vertices gives such a tree: remove each vertex in turn, join its remaining neighbours to each
// other, and make the first of them to be removed its parent.

#include <boost_ext/graph/detail/base/monitor.hpp>
#include <boost_ext/graph/detail/base/vertex_list.hpp>
#include <boost_ext/graph/detail/bits/word.hpp>

#include <optional>
#include <queue>
#include <random>

namespace boost_ext::detail {

// A bag may have this many vertices, so that with its own vertex it takes less than a word.
inline constexpr std::size_t largest_bag = word_bits - 2;

struct elimination_tree {
    std::vector<vertex> order; // each vertex before its parent
    adjacency bags; // for each place in `order`, the places of its bag, ascending; the first is its parent

    // Returns the work of a dynamic programme that has a polynomial for each subset of each bag, in units of a short one.
    double cost() const {
        // A polynomial costs one more unit for this many vertices of its subtree, and a product for this many pairs.
        constexpr double vertices_per_unit = 128;
        constexpr double pairs_per_unit = 512;
        std::vector<double> sizes(order.size()); // of the children so far
        double sum = 0;
        for (std::size_t i = 0; i < order.size(); ++i) {
            const double size = sizes[i] + 1;
            sum += static_cast<double>(bit(bags[i].size())) * (1 + size / vertices_per_unit);
            if (!bags[i].empty()) {
                double& siblings = sizes[bags[i][0]];
                sum += siblings == 0 ? 0
                                     : static_cast<double>(bit(bags[bags[i][0]].size() + 1)) *
                                           (1 + size * siblings / pairs_per_unit);
                siblings += size;
            }
        }
        return sum;
    }
};

// Returns the tree of an order, or nothing if a bag is too large or the order is incomplete.
inline std::optional<elimination_tree> tree_of_order(const adjacency& neighbours, std::vector<vertex> order,
                                                     monitor& progress) {
    if (order.size() != neighbours.size()) {
        return std::nullopt;
    }
    const std::vector<vertex> place = inverse(order);
    std::vector<std::vector<vertex>> inherited(order.size());
    adjacency bags;
    for (std::size_t i = 0; i < order.size(); ++i) {
        std::vector<vertex> bag = std::move(inherited[i]);
        for (const vertex w : neighbours[order[i]]) {
            if (place[w] > i) {
                bag.push_back(place[w]);
            }
        }
        progress.tick(bag.size());
        std::sort(bag.begin(), bag.end());
        bag.erase(std::unique(bag.begin(), bag.end()), bag.end());
        if (bag.size() > largest_bag) {
            return std::nullopt;
        }
        bags.append(bag);
        if (!bag.empty()) {
            inherited[bag[0]].insert(inherited[bag[0]].end(), bag.begin() + 1, bag.end());
        }
    }
    return elimination_tree{std::move(order), std::move(bags)};
}

// Returns the vertices in breadth-first order from one end of each component. This order suits grids and bands.
inline std::vector<vertex> breadth_first_order(const adjacency& conflicts) {
    std::vector<vertex> order;
    std::vector<unsigned char> visits(conflicts.size());
    for (vertex start = 0; start < conflicts.size(); ++start) {
        const std::size_t first = order.size();
        // Each walk ends far from where it began, and the next begins there.
        for (unsigned char walk = 1; walk <= 3 && visits[start] < walk; ++walk) {
            const vertex from = walk == 1 ? start : order.back();
            order.resize(first);
            order.push_back(from);
            visits[from] = walk;
            for (std::size_t i = first; i < order.size(); ++i) {
                for (const vertex w : conflicts[order[i]]) {
                    if (std::exchange(visits[w], walk) != walk) {
                        order.push_back(w);
                    }
                }
            }
        }
    }
    return order;
}

// Finds an order that always removes a vertex of least fill, which is the number of edges that its removal adds. Each vertex
// has a lot, which breaks ties. The trees of different lots can differ a hundredfold in their cost.

class least_fill {
public:
    least_fill(const adjacency& neighbours, const std::vector<vertex>& lots, monitor& progress)
        : progress_(progress), vertices_(neighbours.size()) {
        for (vertex v = 0; v < neighbours.size(); ++v) {
            vertices_[v].lot = lots[v];
            for (const vertex w : neighbours[v]) {
                if (w < v) {
                    join(w, v);
                    changed_.clear();
                }
            }
        }
        changed_ = vertex_list::up_to(neighbours.size()).members;
    }

    // The order is cut short if a bag would be too large.
    std::vector<vertex> order() && {
        std::vector<vertex> found;
        std::priority_queue<std::pair<word, vertex>, std::vector<std::pair<word, vertex>>, std::greater<>>
            queue;
        for (;;) {
            for (const vertex v : changed_) {
                if (state& own = vertices_[v]; !own.is_removed && own.degree <= largest_bag &&
                                               std::exchange(own.queued, own.key()) != own.key()) {
                    queue.emplace(own.key(), v);
                }
            }
            changed_.clear();
            if (queue.empty()) {
                return found;
            }
            const auto [key, v] = queue.top();
            queue.pop();
            if (state& own = vertices_[v]; !own.is_removed && own.queued == key) {
                own.queued = unqueued;
                if (own.degree <= largest_bag) {
                    found.push_back(v);
                    remove(v);
                }
            }
        }
    }

private:
    static constexpr word unqueued = ~word{0};

    struct state {
        std::vector<vertex>
            around; // It ascends, and keeps the removed vertices, so that a hub is not moved again and again.
        std::size_t degree = 0;
        word fill = 0;
        word queued = unqueued; // the key of its latest entry in the queue
        vertex lot = 0;
        bool is_removed = false;

        word key() const { return fill << 32 | lot; }
    };

    // Adds an edge that is missing.
    void join(vertex u, vertex v) {
        std::size_t common = 0;
        for_each_common(vertices_[u].around, vertices_[v].around, [&](vertex w) {
            ++common;
            --vertices_[w].fill;
            changed_.push_back(w);
        });
        progress_.tick(common + monitor::steps_per_vertex);
        for (const auto& [end, other] : {std::pair(u, v), std::pair(v, u)}) {
            state& own = vertices_[end];
            own.fill += own.degree++ - common;
            own.around.insert(std::lower_bound(own.around.begin(), own.around.end(), other), other);
        }
    }

    void remove(vertex v) {
        std::vector<vertex>& bag = vertices_[v].around;
        bag.erase(std::remove_if(bag.begin(), bag.end(), [&](vertex w) { return vertices_[w].is_removed; }),
                  bag.end());
        for (std::size_t i = 0; i < bag.size() && vertices_[v].fill != 0; ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                if (!vertex_span(vertices_[bag[i]].around).contains(bag[j])) {
                    join(bag[i], bag[j]);
                }
            }
        }
        for (const vertex w : bag) {
            vertices_[w].fill -= vertices_[w].degree-- - bag.size();
            changed_.push_back(w);
        }
        vertices_[v].is_removed = true;
    }

    monitor& progress_;
    std::vector<state> vertices_;
    std::vector<vertex> changed_; // the vertices whose fill or degree may have changed since they were queued
};

// Keeps the best of the trees that it has tried for a graph.
class tree_search {
public:
    tree_search(const adjacency& neighbours, monitor& progress)
        : neighbours_(neighbours), progress_(progress), lots_(neighbours.size()) {
        if (neighbours.targets.size() / 2 / largest_bag > neighbours.size()) {
            return; // Each edge is in the bag of one of its ends, so there is no tree. Finding the fill would take cubic time.
        }
        best = tree_of_order(neighbours, breadth_first_order(neighbours), progress);
        cost = best ? best->cost() : cost;
        try_again();
    }

    // Tries one more order of least fill. The first few draw all their lots, and the others a few in the best so far.
    void try_again() {
        constexpr std::size_t one_lot_in = 8;

        std::vector<vertex> lots = lots_;
        for (vertex& lot : lots) {
            lot = tries < fresh_tries || random_() % one_lot_in == 0 ? static_cast<vertex>(random_()) : lot;
        }
        ++tries;
        std::optional<elimination_tree> tree =
            tree_of_order(neighbours_, least_fill(neighbours_, lots, progress_).order(), progress_);
        if (const double own = tree ? tree->cost() : 0; tree && own <= cost) {
            cost = own;
            best = std::move(tree);
            lots_ = std::move(lots);
            has_won_ = true;
        }
    }

    // Returns false if no fresh try has beaten the breadth-first order, as on a grid.
    bool may_improve() const { return has_won_ || tries < fresh_tries; }

    std::optional<elimination_tree> best;
    double cost = (std::numeric_limits<double>::max)();
    std::size_t tries = 0;

private:
    static constexpr std::size_t fresh_tries = 20;

    const adjacency& neighbours_;
    monitor& progress_;
    std::minstd_rand
        random_; // The standard fixes its numbers, so all ranks of an MPI call find the same tree.
    std::vector<vertex> lots_;
    bool has_won_ = false;
};

} // namespace boost_ext::detail

#endif
