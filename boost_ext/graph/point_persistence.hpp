// The Vietoris-Rips barcode of points, from no more of their pairs than it needs.

#ifndef BOOST_EXT_GRAPH_POINT_PERSISTENCE_HPP
#define BOOST_EXT_GRAPH_POINT_PERSISTENCE_HPP

#include <boost_ext/graph/detail/input/points.hpp>
#include <boost_ext/graph/detail/output/chains.hpp>
#include <boost_ext/graph/detail/waist/points.hpp>
#include <boost_ext/graph/metric.hpp>

namespace boost_ext {

struct point_options : homology_options {
    point_options() = default;
    point_options(const clique_options& common) : homology_options(common) {}
    point_options(const homology_options& common) : homology_options(common) {}

    /// Ends the sweep after this distance. A bar without a death then only outlasts it.
    std::optional<double> radius{};
};

namespace detail {

template <class Points, class Distance, class Code = barcode_with_cycles<double, point_pair, std::size_t>>
Code point_barcode(const Points& points, Distance& distance, const point_options& options,
                   std::optional<std::size_t> cycles) {
    Code code;
    if constexpr (check_points<Points, Distance>()) {
        check_cycle_dimension(cycles, options);
        call this_call(options);
        const double radius = checked_radius(options.radius.value_or((std::numeric_limits<double>::max)()));
        const point_bars found = engine::bars_of_points(this_call, detail::point_set_of(points, distance),
                                                        radius, options, cycles);
        const point_arrivals pairs{found.pairs};
        code = detail::to_barcode<Code>(found, pairs, cycles, options, found.id, pairs);
        this_call.progress().finish();
    }
    return code;
}

} // namespace detail

/// As edge_persistence of the proximity_graph, with the points born at 0. Set a max_dimension: up to 1, few pairs are
/// stored.
template <class Points, class Distance, class = detail::if_distance<Distance>>
barcode<double, point_pair> point_persistence(const Points& points, Distance distance,
                                              const point_options& options = {}) {
    return detail::point_barcode(points, distance, options, std::nullopt);
}

template <class Points>
barcode<double, point_pair> point_persistence(const Points& points, const point_options& options = {}) {
    return boost_ext::point_persistence(points, metric::euclidean, options);
}

/// The same, with a cycle for each bar of one dimension.
template <class Points, class Distance, class = detail::if_distance<Distance>>
barcode_with_cycles<double, point_pair, std::size_t>
point_persistence_cycles(const Points& points, std::size_t dimension, Distance distance,
                         const point_options& options = {}) {
    return detail::point_barcode(points, distance, options, dimension);
}

template <class Points>
barcode_with_cycles<double, point_pair, std::size_t>
point_persistence_cycles(const Points& points, std::size_t dimension, const point_options& options = {}) {
    return boost_ext::point_persistence_cycles(points, dimension, metric::euclidean, options);
}

} // namespace boost_ext

#endif
