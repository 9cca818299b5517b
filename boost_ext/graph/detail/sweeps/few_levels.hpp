#ifndef BOOST_EXT_GRAPH_DETAIL_SWEEPS_FEW_LEVELS_HPP
#define BOOST_EXT_GRAPH_DETAIL_SWEEPS_FEW_LEVELS_HPP

// Reads the higher bars of a dense graph with few levels from the Betti numbers of those levels. A class can outlast a
// level only if the next has homology in the same dimension. Otherwise all the classes of a level begin with it, and
// end with the next.
//
// A sweep has to learn that by following boundaries, and in a high dimension those have exponentially many simplices. The
// search for Betti numbers often leaves no two cells in adjacent dimensions, and then follows none.

#include <boost_ext/graph/detail/homology/homology.hpp>
#include <boost_ext/graph/detail/order/degeneracy_order.hpp>

namespace boost_ext::detail {

struct level_groups {
    std::size_t arrival; // of one edge of the level
    reduced_groups groups;

    bool has(std::size_t dimension) const {
        return dimension + 1 < groups.size() && groups[dimension + 1].rank != 0;
    }
};

// Returns the homology of each level, or nothing if that is unlikely to pay.
template <int = 0>
std::vector<level_groups> groups_of_few_levels(scheduler& workers, const adjacency& later,
                                               const large_vector<sweep_key>& keys,
                                               const homology_options& options) {
    // With more levels, a sparser graph or lower dimensions, the same dimension is nearly always alive in two levels in a row.
    constexpr std::size_t most_levels = 8;
    constexpr std::size_t least_width = 6;
    const homology_limits limits = limits_of(options);
    const bool is_dense = 4 * std::uint64_t{keys.size()} > std::uint64_t{later.size()} * later.size() &&
                          later.size() >= 4 * least_width;
    if (!workers.routes().allows(route::few_levels, is_dense && limits.largest >= least_width)) {
        return {};
    }
    std::map<sweep_key, std::size_t> places; // of one edge for each key
    for (std::size_t place = 0; place < keys.size(); ++place) {
        places[keys[place]] = place;
        if (places.size() > most_levels) {
            return {};
        }
    }
    std::vector<level_groups> levels;
    const worker_group all(workers);
    for (const auto& [key, place] : places) {
        adjacency so_far = later;
        filter(so_far, [&, last = key, e = std::size_t{0}](vertex /*v*/, vertex /*w*/) mutable {
            return keys[e++] <= last;
        });
        const ordered_graph graph =
            order_by_degeneracy(both_directions(so_far, workers.progress()), workers.progress());
        level_groups& level = levels.emplace_back(level_groups{later.size() + place, {}});
        workers.progress().next_stage(1 / static_cast<double>(places.size() + 2 - levels.size()), [&] {
            level.groups = reduced_homology(all, {modulus_of(options, 2)})(graph.later, limits);
        });
    }
    return levels;
}

// Returns the highest dimension in which two levels in a row have homology, or zero.
inline std::size_t highest_lasting_dimension(const std::vector<level_groups>& levels) {
    std::size_t highest = 0;
    for (std::size_t i = 1; i < levels.size(); ++i) {
        for (std::size_t dimension = highest; dimension < levels[i].groups.size(); ++dimension) {
            highest = levels[i - 1].has(dimension) && levels[i].has(dimension) ? dimension : highest;
        }
    }
    return highest;
}

// Appends the bars above a dimension, which must be no less than highest_lasting_dimension.
inline void add_bars_above(std::size_t searched, const std::vector<level_groups>& levels,
                           const homology_limits& limits, std::vector<timed_bar>& bars) {
    const auto first = static_cast<std::ptrdiff_t>(bars.size());
    for (std::size_t i = 0; i < levels.size(); ++i) {
        for (std::size_t width = searched + 2; width < levels[i].groups.size(); ++width) {
            const cpp_int& rank = levels[i].groups[width].rank;
            limits.check_count(cpp_int(rank + bars.size()), "the bars");
            bars.insert(
                bars.end(), rank.convert_to<std::size_t>(),
                {width - 1, levels[i].arrival, i + 1 < levels.size() ? levels[i + 1].arrival : no_arrival});
        }
    }
    std::stable_sort(bars.begin() + first, bars.end(),
                     [](const timed_bar& a, const timed_bar& b) { return a.dimension < b.dimension; });
}

} // namespace boost_ext::detail

#endif
