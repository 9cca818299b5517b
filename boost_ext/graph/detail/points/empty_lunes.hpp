#ifndef BOOST_EXT_GRAPH_DETAIL_POINTS_EMPTY_LUNES_HPP
#define BOOST_EXT_GRAPH_DETAIL_POINTS_EMPTY_LUNES_HPP

// Finds the pairs of points whose lune is empty. They are the edges of the relative neighbourhood graph.

#include <boost_ext/graph/detail/points/low_cloud.hpp>

namespace boost_ext::detail {

// Returns true only if w is in the lune of u and each point of the box. `least` is the least square from u to the box.
inline bool shields(const position& w, const position& u, const cloud_box& box, double least) {
    const position step = step_between(u, w);
    const double square = square_of(step);
    // For a point p, the square from u less the square from w is 2 (p - u) . step - square, which is least in a corner.
    double gain = -square;
    for (std::size_t k = 0; k < step.size(); ++k) {
        gain += 2 * (std::min)(step[k] * (box.low[k] - u[k]), step[k] * (box.high[k] - u[k]));
    }
    // Rounding changes the two squares by less than this fraction.
    constexpr double rounding = 1e-14;
    return square < least && gain > 0 && gain > rounding * box.most_square_from(u);
}

// Returns the pairs with an empty lune and a square of at most `limit`, in their order. Each point looks for its pairs
// with the later points. A point that it has found in one lune is likely to be in others, and to shield whole boxes.
inline std::vector<ordered_pair> empty_lunes(scheduler& workers, const low_cloud& cloud, double limit) {
    std::vector<std::vector<ordered_pair>> found(workers.threads());
    for_each_point(workers, cloud.size(), [&](std::size_t worker, vertex u) {
        std::vector<vertex> known(cloud.nearest(u).begin(), cloud.nearest(u).end());
        const auto is_ruled_out = [&](const cloud_box& box, double least) {
            return box.end <= u + 1 || least > limit ||
                   (least != 0 && std::any_of(known.begin(), known.end(), [&](vertex w) {
                        return shields(cloud.at(w), cloud.at(u), box, least);
                    }));
        };
        cloud.walk(cloud.at(u), is_ruled_out, [&](vertex v) {
            const ordered_pair pair = cloud.pair_of(u, v);
            if (v <= u || pair.square > limit || std::any_of(known.begin(), known.end(), [&](vertex w) {
                    return cloud.is_in_lune(w, pair);
                })) {
                return true;
            }
            const vertex inside = cloud.lune_point(pair);
            if (inside == no_vertex) {
                found[worker].push_back(pair);
            }
            known.push_back(inside == no_vertex ? v : inside);
            return true;
        });
    });
    return merged(std::move(found));
}

} // namespace boost_ext::detail

#endif
