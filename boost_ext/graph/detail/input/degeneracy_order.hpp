#ifndef BOOST_EXT_GRAPH_DETAIL_INPUT_DEGENERACY_ORDER_HPP
#define BOOST_EXT_GRAPH_DETAIL_INPUT_DEGENERACY_ORDER_HPP

// Orders the vertices by repeatedly removing one of least degree (Matula and Beck's smallest-last order). No
// vertex then has more later neighbours than the degeneracy of the graph.

#include <boost_ext/graph/detail/input/adjacency.hpp>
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

// `edges` is as for both_directions.
inline ordered_graph order_by_degeneracy(adjacency edges, monitor& progress) {
    const std::size_t n = edges.size();
    const adjacency neighbours = both_directions(edges, progress);
    edges = {};
    std::vector<vertex> place(n);

    // result.id is kept sorted by remaining degree; start[d] is where degree d begins in it.
    ordered_graph result;
    std::vector<vertex>& id = result.id;
    std::vector<vertex> degree(n);
    std::size_t max_degree = 0;
    for (std::size_t v = 0; v < n; ++v) {
        degree[v] = static_cast<vertex>(neighbours[v].size());
        max_degree = std::max<std::size_t>(max_degree, degree[v]);
    }
    std::vector<vertex> start(max_degree + 3);
    for (const vertex d : degree) {
        ++start[d + 2];
    }
    for (std::size_t d = 2; d < start.size(); ++d) {
        start[d] += start[d - 1];
    }
    id.resize(n);
    for (std::size_t v = 0; v < n; ++v) {
        place[v] = start[degree[v] + 1]++;
        id[place[v]] = static_cast<vertex>(v);
    }

    // Until the end, offsets[r + 1] is where the next later neighbour of r goes.
    std::vector<std::size_t>& offsets = result.later.offsets;
    offsets.assign(n + 1, 0);
    offsets[0] = neighbours.targets.size() / 2;
    std::vector<vertex>& targets = result.later.targets;
    targets.resize(offsets[0] + 1);
    std::vector<vertex> remaining(max_degree + 1);
    std::size_t used = 0;
    for (vertex rank = 0; rank < n; ++rank) {
        const vertex_span around = neighbours[id[rank]];
        progress.tick(around.size());
        // Without a branch, which could not be predicted: a remaining neighbour writes to a spare slot.
        std::size_t remaining_count = 0;
        for (const vertex w : around) {
            const std::size_t is_earlier = place[w] < rank;
            std::size_t& next = offsets[(place[w] + std::size_t{1}) * is_earlier];
            targets[next] = rank;
            next += is_earlier;
            remaining[remaining_count] = w;
            remaining_count += 1 - is_earlier;
        }
        offsets[rank + 1] = used;
        used += remaining_count;
        for (std::size_t i = 0; i < remaining_count; ++i) {
            const vertex w = remaining[i];
            const vertex d = degree[w]--;
            const vertex front = std::max<vertex>(start[d], rank + 1);
            const vertex displaced = id[front];
            start[d] = front + 1;
            id[place[w]] = displaced;
            place[displaced] = place[w];
            id[front] = w;
            place[w] = front;
        }
    }
    offsets[0] = 0;
    targets.pop_back();
    return result;
}

} // namespace boost_ext::detail

#endif
