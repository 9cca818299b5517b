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

// Lists each edge under both of its ends. Ascending lists of later neighbours give ascending lists.
inline adjacency both_directions(const adjacency& one_way, monitor& progress) {
    return make_adjacency(one_way.size(), [&](auto visit) {
        for (std::size_t v = 0; v < one_way.size(); ++v) {
            progress.tick(one_way[v].size());
            for (const vertex w : one_way[v]) {
                visit(v, w);
                visit(w, v);
            }
        }
    });
}

// `edges` lists each edge under one end, always the same one, any number of times.
inline ordered_graph order_by_degeneracy(adjacency edges, monitor& progress) {
    const std::size_t n = edges.size();
    std::vector<vertex> place(n, ~vertex{0});
    filter(edges, [&](vertex v, vertex w) { return std::exchange(place[w], v) != v; });
    const adjacency neighbours = both_directions(edges, progress);
    edges = {};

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
    result.later.targets.resize(neighbours.targets.size() / 2);
    std::vector<vertex> sides(2 * max_degree + 2);
    vertex* const earlier = sides.data();
    vertex* const remaining = earlier + max_degree + 1;
    std::size_t used = 0;
    for (vertex rank = 0; rank < n; ++rank) {
        const vertex_span around = neighbours[id[rank]];
        progress.tick(around.size());
        // Sorting the neighbours into the two kinds first avoids a branch that cannot be predicted.
        std::size_t earlier_count = 0;
        std::size_t remaining_count = 0;
        for (const vertex w : around) {
            const std::size_t is_earlier = place[w] < rank;
            earlier[earlier_count] = place[w];
            remaining[remaining_count] = w;
            earlier_count += is_earlier;
            remaining_count += 1 - is_earlier;
        }
        for (std::size_t i = 0; i < earlier_count; ++i) {
            result.later.targets[offsets[earlier[i] + 1]++] = rank;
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
    return result;
}

} // namespace boost_ext::detail

#endif
