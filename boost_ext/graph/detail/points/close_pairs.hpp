// Builds the graph of the pairs of points within a radius, with their distances as the keys of a sweep.

#ifndef BOOST_EXT_GRAPH_DETAIL_POINTS_CLOSE_PAIRS_HPP
#define BOOST_EXT_GRAPH_DETAIL_POINTS_CLOSE_PAIRS_HPP

#include <boost_ext/graph/detail/points/point_space.hpp>
#include <boost_ext/graph/detail/workers/scheduler.hpp>

namespace boost_ext::detail {

struct pair_graph {
    adjacency later;
    sweep_keys keys;
    std::uint64_t measured = 0; // the number of distances that were measured to find the pairs
};

// Returns the graph of the pairs within the radius. The workers list the pairs of blocks of consecutive points, and
// the lists are then put end to end.
inline pair_graph pairs_within(call& this_call, const point_space& space, double radius) {
    struct block {
        std::vector<vertex> ends;
        std::vector<vertex> targets;
        std::vector<sweep_key> keys;
    };
    // Smaller blocks would take more allocations, and larger ones would leave a small cloud with too few items.
    constexpr std::size_t block_size = 64;
    std::vector<block> blocks((space.size() + block_size - 1) / block_size);
    std::atomic<std::uint64_t> count{0};
    std::atomic<std::uint64_t> measured{0};
    scheduler& workers = scheduler::of(this_call);
    // The true cost depends on the radius and is not known yet. This guess is high enough that the workers are always
    // woken. A much lower one would keep a small cloud of many dimensions on one thread.
    constexpr double cost_of_a_block = 1e5;
    const job work =
        indivisible_job(blocks.size(), cost_of_a_block, [&](std::size_t worker, std::size_t item) {
            block& own = blocks[item];
            for (auto u = static_cast<vertex>(item * block_size);
                 u < (std::min)(space.size(), (item + 1) * block_size); ++u) {
                const std::size_t before = own.keys.size();
                if (space.is_callers()) {
                    this_call.progress().tick(space.size());
                } else {
                    workers.space(worker).visit();
                }
                measured += space.for_each_close(u, radius, [&](vertex v, double distance) {
                    own.targets.push_back(v);
                    own.keys.push_back(key_of_number(distance));
                });
                own.ends.push_back(static_cast<vertex>(own.keys.size()));
                this_call.check_output_size(count += own.keys.size() - before, "the barcode needs at least",
                                            "pairs of points");
            }
        });
    if (space.is_callers()) { // A caller's distance function may run on the calling thread only.
        work.perform_all();
    } else {
        workers.execute(work);
    }
    // A sweep numbers its points and pairs together, in the type `vertex`.
    check_vertex_count(static_cast<std::size_t>(std::min<std::uint64_t>(count + space.size(), no_vertex)));
    pair_graph graph;
    graph.measured = measured;
    graph.keys.vertices.assign(space.is_matrix() ? 0 : space.size(), key_of_number(0.0));
    graph.later.targets.reserve(static_cast<std::size_t>(count));
    graph.keys.edges.reserve(static_cast<std::size_t>(count));
    for (block& own : blocks) {
        for (const vertex end : own.ends) {
            graph.later.offsets.push_back(graph.keys.edges.size() + end);
        }
        graph.later.targets.insert(graph.later.targets.end(), own.targets.begin(), own.targets.end());
        graph.keys.edges.insert(graph.keys.edges.end(), own.keys.begin(), own.keys.end());
        own = {};
    }
    return graph;
}

// Inserts pairs that the graph does not have yet. The lists are merged in place, from the back.
inline void add_pairs(pair_graph& graph, std::vector<close_pair> pairs) {
    std::sort(pairs.begin(), pairs.end(), [](const close_pair& a, const close_pair& b) {
        return std::pair(a.low, a.high) < std::pair(b.low, b.high);
    });
    adjacency& later = graph.later;
    std::size_t read = later.targets.size();
    std::size_t write = read + pairs.size();
    later.targets.resize(write);
    graph.keys.edges.resize(write);
    for (auto v = static_cast<vertex>(later.size()); !pairs.empty();) {
        later.offsets[v--] = write;
        while (read != later.offsets[v] || (!pairs.empty() && pairs.back().low == v)) {
            const bool added = !pairs.empty() && pairs.back().low == v &&
                               (read == later.offsets[v] || later.targets[read - 1] < pairs.back().high);
            later.targets[--write] = added ? pairs.back().high : later.targets[read - 1];
            graph.keys.edges[write] =
                added ? key_of_number(pairs.back().distance) : graph.keys.edges[read - 1];
            if (added) {
                pairs.pop_back();
            } else {
                --read;
            }
        }
    }
}

// Returns the least radius at which one point is adjacent to all others, or `bound` if that is less. The barcode does
// not change beyond this radius.
inline double enclosing_radius(const point_space& space, double bound, monitor& progress) {
    const auto n = static_cast<vertex>(space.size());
    // Each u that lowers the bound takes a whole pass. In their own order, half of the points of a line would do that, so
    // they are taken from coarse to fine. v is not reset, because the point that was too far from the last u is likely too
    // far from this one.
    vertex v = 0;
    for (std::uint64_t step = bit(highest_bit(n | 1)); step != 0; step /= 2) {
        for (std::uint64_t next = step - 1; next < n; next += 2 * step) {
            const auto u = static_cast<vertex>(next);
            double farthest = std::numeric_limits<double>::lowest();
            for (vertex seen = 0; seen < n && (farthest = u != v ? (std::max)(farthest, space.distance(u, v))
                                                                 : farthest) < bound;
                 ++seen) {
                progress.tick(0);
                v = v + 1 == n ? 0 : v + 1;
            }
            bound = (std::min)(bound, farthest);
        }
    }
    return bound;
}

} // namespace boost_ext::detail

#endif
