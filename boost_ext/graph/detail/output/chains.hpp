// Translates the engine's cycles and barcodes into the caller's descriptors and values.

#ifndef BOOST_EXT_GRAPH_DETAIL_OUTPUT_CHAINS_HPP
#define BOOST_EXT_GRAPH_DETAIL_OUTPUT_CHAINS_HPP

#include <boost_ext/graph/barcode.hpp>
#include <boost_ext/graph/detail/base/waist_types.hpp>
#include <boost_ext/graph/homology_options.hpp>

#include <algorithm>

namespace boost_ext::detail {

inline void check_cycle_dimension(std::optional<std::size_t> dimension, const homology_options& options) {
    if (options.max_dimension && dimension > options.max_dimension) {
        BOOST_THROW_EXCEPTION(std::invalid_argument("the dimension of the cycles is above max_dimension"));
    }
}

// Returns a cycle with the caller's descriptors. Vertex v has the number id[v], and the descriptor names[id[v]]. The
// terms are sorted by those numbers, as the order in which the engine finds them depends on the number of threads.
template <class Names>
auto to_chain(const simplex_chain& cycle, std::size_t dimension, const homology_options& options,
              const std::vector<vertex>& id, const Names& names) {
    std::vector<std::pair<std::vector<vertex>, std::int64_t>> numbered(cycle.coefficients.size());
    for (std::size_t i = 0; i < numbered.size(); ++i) {
        numbered[i].second = detail::oriented(cycle, i, dimension + 1, options.prime.value_or(2),
                                              numbered[i].first, [&](vertex v) { return id[v]; });
    }
    std::sort(numbered.begin(), numbered.end());
    simplicial_chain<std::decay_t<decltype(names[0])>> terms;
    for (const auto& [simplex, coefficient] : numbered) {
        terms.push_back({{}, coefficient});
        for (const vertex own : simplex) {
            terms.back().simplex.push_back(names[own]);
        }
    }
    return terms;
}

// The items of a barcode of points, and their names, for to_barcode. The `sign` undoes that of a descending sweep.
struct point_arrivals {
    const std::vector<close_pair>& pairs;
    double sign = 1;

    double value(std::size_t arrival) const { return sign * pairs[arrival].distance; }
    std::optional<point_pair> cause(std::size_t arrival) const {
        return pairs[arrival].low != no_vertex
                   ? std::optional(point_pair(pairs[arrival].low, pairs[arrival].high))
                   : std::nullopt;
    }
    std::size_t operator[](std::size_t id) const { return id; }
};

// Returns the barcode in the caller's terms. items.value(i) is the value at which item i arrives, and items.cause(i) is
// the vertex or edge that it stands for. If `cycles` names a dimension, each bar gets a cycle, which is empty for the
// bars of other dimensions.
template <class Code, class Items, class Names>
Code to_barcode(const timed_bars& found, const Items& items, std::optional<std::size_t> cycles,
                const homology_options& options, const std::vector<vertex>& id, const Names& names) {
    Code code;
    auto cycle = found.cycles.begin();
    for (const timed_bar& timed : found.bars) {
        auto& bar = code.bars.emplace_back();
        bar.dimension = timed.dimension;
        if (timed.birth != no_arrival) {
            bar.birth.emplace(items.value(timed.birth));
            bar.creator = items.cause(timed.birth);
        }
        if (timed.death != no_arrival) {
            bar.death.emplace(items.value(timed.death));
            bar.destroyer = items.cause(timed.death);
        }
        if (cycles) {
            code.cycles.push_back(detail::to_chain(cycles == timed.dimension ? *cycle++ : simplex_chain(),
                                                   timed.dimension, options, id, names));
        }
    }
    return code;
}

} // namespace boost_ext::detail

#endif
