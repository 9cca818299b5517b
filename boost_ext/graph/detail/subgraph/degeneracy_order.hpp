#ifndef BOOST_EXT_GRAPH_DETAIL_SUBGRAPH_DEGENERACY_ORDER_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUBGRAPH_DEGENERACY_ORDER_HPP

// Orders the vertices by repeatedly removing one of least degree (Matula and Beck's smallest-last order). No
// vertex then has more later neighbours than the degeneracy of the graph.

#include <boost_ext/graph/detail/base/adjacency.hpp>
#include <boost_ext/graph/detail/run/monitor.hpp>

#include <utility>

namespace boost_ext::detail {

// From here on a vertex is its place in the order.
struct ordered_graph {
    adjacency later;        // the later neighbours, ascending
    std::vector<vertex> id; // the number that a vertex had before
};

// Lists each edge under both of its ends, once. `edges` lists it under one end, always the same one, any
// number of times. Ascending lists of later neighbours give ascending lists.
inline adjacency both_directions(const adjacency& edges, monitor& progress) {
    const std::size_t n = edges.size();
    adjacency_builder builder(n);
    std::vector<vertex> seen_from;
    const auto each_new = [&](auto visit) {
        seen_from.assign(n, ~vertex{0});
        for (vertex v = 0; v < n; ++v) {
            progress.tick(edges[v].size());
            for (const vertex w : edges[v]) {
                visit(v, w, std::exchange(seen_from[w], v) != v);
            }
        }
    };
    each_new([&](vertex v, vertex w, bool is_new) {
        builder.count(v, is_new ? 1 : 0);
        builder.count(w, is_new ? 1 : 0);
    });
    builder.allocate();
    each_new([&](vertex v, vertex w, bool is_new) {
        if (is_new) {
            builder.append(v, w);
            builder.append(w, v);
        }
    });
    return builder.finish();
}

// The vertices that remain, sorted by their degree among those.
class degree_queue {
public:
    explicit degree_queue(const adjacency& neighbours)
        : order(neighbours.size()), states_(neighbours.size()) {
        for (std::size_t v = 0; v < states_.size(); ++v) {
            states_[v].degree = static_cast<vertex>(neighbours[v].size());
            max_degree = (std::max)(max_degree, neighbours[v].size());
        }
        start_.resize(max_degree + 3);
        for (const state& s : states_) {
            ++start_[s.degree + 2];
        }
        std::partial_sum(start_.begin(), start_.end(), start_.begin());
        for (vertex v = 0; v < states_.size(); ++v) {
            states_[v].place = start_[states_[v].degree + 1]++;
            order[states_[v].place] = v;
        }
    }

    const vertex& place(vertex v) const { return states_[v].place; }

    // v has lost a neighbour, and the places before `first` are those of removed vertices.
    void lower(vertex v, vertex first) {
        state& own = states_[v];
        const vertex front = (std::max)(start_[own.degree], first);
        const vertex displaced = order[front];
        start_[own.degree--] = front + 1;
        order[own.place] = displaced;
        states_[displaced].place = own.place;
        order[front] = v;
        own.place = front;
    }

    std::vector<vertex> order;
    std::size_t max_degree = 0;

private:
    struct state {
        vertex place;
        vertex degree;
    };

    std::vector<state> states_;
    std::vector<vertex> start_; // where each degree begins
};

// The lists are the earlier neighbours, in no order. `later` learns how many later ones each vertex has.
inline adjacency peel(const adjacency& neighbours, std::vector<vertex>& id, adjacency_builder& later,
                      monitor& progress) {
    const std::size_t n = neighbours.size();
    const bool large = neighbours.beyond_cache();
    degree_queue queue(neighbours);
    adjacency earlier;
    earlier.offsets.resize(n + 1);
    earlier.targets.resize(neighbours.targets.size() / 2 + 1);
    std::vector<vertex> remaining(queue.max_degree + 1);
    std::size_t used = 0;
    for (vertex rank = 0; rank < n; ++rank) {
        // The front of the queue changes little, so each step of the way to a neighbour can be fetched ahead.
        if (large && n - rank > 12) {
            neighbours.prefetch_place(queue.order[rank + 12]);
            neighbours.prefetch_list(queue.order[rank + 6]);
            for (const vertex w : neighbours[queue.order[rank + 2]]) {
                prefetch(&queue.place(w));
            }
        }
        const vertex_span around = neighbours[queue.order[rank]];
        progress.tick(around.size());
        // Sorting the neighbours into the two kinds first avoids a branch that cannot be predicted.
        std::size_t count = 0;
        for (const vertex w : around) {
            const std::size_t is_earlier = queue.place(w) < rank;
            earlier.targets[used] = queue.place(w);
            used += is_earlier;
            remaining[count] = w;
            count += 1 - is_earlier;
        }
        earlier.offsets[rank + 1] = used;
        later.count(rank, count);
        for (std::size_t i = 0; i < count; ++i) {
            queue.lower(remaining[i], rank + 1);
        }
    }
    earlier.targets.pop_back();
    id = std::move(queue.order);
    return earlier;
}

// `edges` is as for both_directions.
inline ordered_graph order_by_degeneracy(adjacency edges, monitor& progress) {
    edges = both_directions(edges, progress);
    ordered_graph result;
    adjacency_builder later(edges.size());
    edges = peel(edges, result.id, later, progress);
    later.allocate();
    for (std::size_t v = 0; v < edges.size(); ++v) {
        progress.tick(edges[v].size());
        for (const vertex w : edges[v]) {
            later.append(w, v);
        }
    }
    result.later = later.finish();
    return result;
}

} // namespace boost_ext::detail

#endif
