#ifndef BOOST_EXT_GRAPH_DETAIL_POINTS_POINTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_POINTS_POINTS_HPP

// Computes the Vietoris-Rips barcode of a set of points, or of a full matrix. That is the barcode of a sweep whose edges are
// the pairs of points, in the order of their distances. Keeping all pairs would take quadratic memory.
//
// Up to dimension 1, Euclidean points in a plane or in space need no sweep, and go to lunes.hpp. For all others the
// pairs within a radius are swept. In general this is the radius at which one point is adjacent to all others, because the
// barcode does not change beyond it. Up to dimension 1 a much smaller radius often suffices, and there is a test that
// proves when it does. So growing radii are tried until one passes the test. The steps are:
//
//   1. point_space.hpp measures distances, and sorts the points into a k-d tree.
//   2. close_pairs.hpp uses the tree to list the pairs within a radius, as a graph with a key for each edge.
//   3. bridges.hpp finds the few longer pairs that could still begin a loop or join two components.
//   4. sweeps/bars.hpp computes the barcode of that graph.
//   5. This file chooses the method and the radii, and translates the bars back to pairs of points.
//
// In this folder, a loop is a homology class of dimension 1.

#include <boost_ext/graph/detail/points/bridges.hpp>
#include <boost_ext/graph/detail/points/lunes.hpp>
#include <boost_ext/graph/detail/sweeps/bars.hpp>

namespace boost_ext::detail {

// The radii are chosen from the distances of this many points to all others. A smaller sample would misjudge an
// uneven cloud, and each further point takes a pass over the whole cloud.
inline constexpr std::size_t sampled_points = 24;

// Returns the sampled distances in ascending order. Within the distance at index k, a point has about k /
// sampled_points neighbours on average.
inline std::vector<sweep_key> sampled_distances(const point_space& space, monitor& progress) {
    std::vector<sweep_key> keys;
    for (std::uint64_t i = 0; i < sampled_points; ++i) {
        progress.tick(space.size());
        const auto u = static_cast<vertex>((2 * i + 1) * space.size() / (2 * sampled_points));
        for (vertex v = 0; v < space.size(); ++v) {
            keys.push_back(u != v ? key_of_number(space.distance(u, v)) : 0);
        }
    }
    sort_by_key(keys, [](sweep_key key) { return key; });
    return keys;
}

// The pairs that were swept, and their barcode without cycles.
struct swept_pairs {
    pair_graph graph;
    timed_bars found;
};

// Tries growing radii below `limit` until one gives the whole barcode in dimension 0, and in dimension 1 too if
// `with_loops`. Returns nothing if that would take most of the pairs anyway. A radius is known by its place among the
// sampled distances, which is proportional to the number of pairs within it.
template <int = 0>
std::optional<swept_pairs> sweep_few_pairs(call& this_call, const point_space& space, double limit,
                                           bool with_loops, const homology_options& options) {
    constexpr double first_neighbours = 24;   // The first radius gives each point about this many neighbours.
    constexpr double most_of_the_pairs = 0.6; // Beyond this fraction, a try that may fail saves too little.
    constexpr double growth = 1.6; // Each try takes at least this many times the pairs of the one before.
    constexpr double margin_for_a_loop = 1.3; // A loop needs more pairs to die than it needed to be born.
    // A loop that is alive at this many times the radius of its birth is a real hole, and is unlikely to close soon.
    constexpr double age_of_a_hole = 8;
    constexpr double growth_for_a_hole = 2.5;
    // Sweeping a pair costs about as much as comparing 128 coordinates. A caller's distance is taken to cost 16, and an
    // entry of a matrix 1.
    constexpr double coordinates_per_pair = 128;
    const double coordinates_per_distance =
        space.is_callers() ? 16 : (std::max)(1.0, static_cast<double>(space.dimension()));

    const std::vector<sweep_key> sample = sampled_distances(space, this_call.progress());
    const auto place_after = [&](double radius) {
        return static_cast<double>(std::upper_bound(sample.begin(), sample.end(), key_of_number(radius)) -
                                   sample.begin());
    };
    std::optional<std::vector<close_pair>> bridges;
    // Runs a part of a try as the next stage of the progress. The try may be the last, or all pairs may be needed, so its
    // share of what is left is the geometric mean of the two.
    const auto as_a_stage = [&](double place, double part, auto body) {
        this_call.progress().next_stage(part * std::sqrt(place / static_cast<double>(sample.size())), body);
    };
    for (double place = first_neighbours * sampled_points; place < most_of_the_pairs * place_after(limit);) {
        const double radius = double_of_key(sample[static_cast<std::size_t>(place)]);
        pair_graph graph;
        as_a_stage(place, 0.2, [&] { graph = pairs_within(this_call, space, radius); });
        // The next try should take at least as long to sweep its pairs as this one took to find them.
        const double affordable_pairs =
            static_cast<double>(graph.measured) * coordinates_per_distance / coordinates_per_pair;
        place = (std::max)(growth * place_after(radius),
                           affordable_pairs * 2 * sampled_points / static_cast<double>(space.size()));

        if (!bridges) {
            // In dimension 0 an edge that closes a loop does no harm, as long as there are few of them.
            constexpr std::size_t loops_per_point = 4;
            const std::size_t most_loops = with_loops ? 0 : loops_per_point * space.size();
            if (!bridge_finder(space, graph, radius, this_call.progress())
                     .find(limit, most_loops, bridges.emplace())) {
                place = (std::max)(
                    place, with_loops ? margin_for_a_loop * place_after(bridges->back().distance) : 0);
                bridges.reset();
                continue;
            }
        }
        bridges->erase(std::remove_if(bridges->begin(), bridges->end(),
                                      [&](const close_pair& pair) { return pair.distance <= radius; }),
                       bridges->end());
        add_pairs(graph, *bridges);

        timed_bars found;
        as_a_stage(place_after(radius), 0.8, [&] {
            found = bars_of_edges(scheduler::of(this_call), graph.later, graph.keys, options, std::nullopt);
        });
        const auto oldest = std::find_if(found.bars.begin(), found.bars.end(), [](const timed_bar& bar) {
            return bar.dimension == 1 && bar.death == no_arrival;
        });
        if (oldest == found.bars.end()) {
            return swept_pairs{std::move(graph), std::move(found)};
        }
        if (age_of_a_hole * double_of_key(graph.keys.edges[oldest->birth - space.size()]) < radius) {
            place *= growth_for_a_hole;
        }
    }
    return std::nullopt;
}

// Replaces the arrivals of the bars, which are places in the graph, by the pairs of points that they stand for.
inline point_bars with_pairs_named(timed_bars found, const pair_graph& graph, const point_space& space) {
    point_bars result{std::move(found), {{no_vertex, no_vertex, 0}}, space.id};
    for (timed_bar& bar : result.bars) {
        for (std::size_t* const arrival : {&bar.birth, &bar.death}) {
            if (*arrival < space.size()) {
                *arrival = 0;
            } else if (*arrival != no_arrival) {
                const std::size_t place = std::exchange(*arrival, result.pairs.size()) - space.size();
                const auto [low, high] =
                    std::minmax(space.id[graph.later.owner_of(place)], space.id[graph.later.targets[place]]);
                result.pairs.push_back({low, high, double_of_key(graph.keys.edges[place])});
            }
        }
    }
    return result;
}

// Returns the barcode up to `radius`, with cycles for the bars of the dimension `cycles` if that is given.
template <int = 0>
point_bars barcode_of_points(call& this_call, point_set points, double radius,
                             const homology_options& options, std::optional<std::size_t> cycles) {
    const std::size_t largest = limits_of(options).largest;
    modulus_of(options, 2); // This rejects a modulus that is not a prime before any work is done.
    scheduler& workers = scheduler::of(this_call);
    monitor& progress = workers.progress();
    // On a line the three norms are the same, and there is no homology above dimension 0.
    const bool is_norm = points.kind != metric::cosine && points.kind != metric::correlation;
    const bool has_lunes = workers.routes().allows(route::lunes) && !points.coordinates.empty() &&
                           (points.dimension == 1 ? is_norm
                                                  : points.kind == metric::euclidean && largest <= 2 &&
                                                        points.dimension <= low_cloud::most_dimensions);
    const bool merges = !points.coordinates.empty() && workers.routes().take(route::merged_copies);
    const point_space space(std::move(points), progress, !merges,
                            has_lunes ? low_cloud::leaf_size : point_space::usual_leaf_size);
    if (has_lunes) {
        std::optional<low_cloud> cloud;
        progress.stage(0, 1, 10, [&] { cloud.emplace(workers, space); });
        if (workers.routes().note(route::lunes, cloud->has_safe_squares())) {
            point_bars found;
            progress.stage(1, 9, 10, [&] {
                found = lune_barcode(workers, space, *cloud, radius, options, cycles).find();
            });
            return found;
        }
    }
    radius = enclosing_radius(space, radius, progress);

    std::optional<swept_pairs> few;
    if (largest <= 2 && workers.routes().allows(route::few_pairs)) {
        progress.stage(0, 1, cycles ? 3 : 1,
                       [&] { few = sweep_few_pairs(this_call, space, radius, largest == 2, options); });
    }
    if (workers.routes().note(route::few_pairs, few.has_value()) && !cycles) {
        return with_pairs_named(std::move(few->found), few->graph, space);
    }
    pair_graph graph;
    timed_bars found;
    progress.next_stage(
        0.1, [&] { graph = few ? std::move(few->graph) : pairs_within(this_call, space, radius); });
    progress.next_stage(1, [&] { found = bars_of_edges(workers, graph.later, graph.keys, options, cycles); });
    return with_pairs_named(std::move(found), graph, space);
}

} // namespace boost_ext::detail

#endif
