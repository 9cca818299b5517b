#include "points.hpp"

#include <boost_ext/graph/proximity_graph.hpp>

namespace cliques {

boost_ext::metric metric_of(const point_cloud& points) {
    using boost_ext::metric;
    const std::map<std::string, metric> by_name{{"euclidean", metric::euclidean},
                                                {"manhattan", metric::manhattan},
                                                {"chebyshev", metric::chebyshev},
                                                {"cosine", metric::cosine},
                                                {"correlation", metric::correlation}};
    return by_name.at(points.metric);
}

std::uint64_t join_points(const arguments& args, const std::string& path, input_graph& input) {
    const point_cloud& points = input.points.value();
    const read_options& options = args.reading;
    const std::uint64_t all = std::uint64_t{input.vertex_count} * (input.vertex_count - 1) / 2;
    const bool by_radius = options.threshold >= 0.0 && !options.descending;
    const std::uint64_t limit = args.max_output_size.value_or(boost_ext::clique_options().max_output_size);
    input.description += "; " + points.metric + " distance";
    if (args.takes_points() && !by_radius) {
        return all;
    }
    std::uint64_t count = 0;
    const auto keep = [&](std::size_t u, std::size_t v, double distance) {
        if (++count > limit && !args.takes_points()) {
            throw std::runtime_error(path + ": more than " + std::to_string(limit) +
                                     " pairs of points would be edges; keep fewer with --threshold X");
        }
        if (!args.takes_points()) {
            input.edges.emplace_back(u, v);
            input.weights.push_back(distance);
        }
    };
    try {
        boost_ext::for_each_close_pair(points.rows, by_radius ? options.threshold.value() : HUGE_VAL,
                                       metric_of(points), keep);
    } catch (const std::invalid_argument& error) {
        throw std::runtime_error(path + ": " + error.what() + " (indices count from 0)");
    }
    if (count < all) {
        input.cut = options.threshold;
    }
    if (count == 0 && all != 0) {
        input.warnings.push_back(path + ": --threshold keeps no edge: no two points are as close");
    }
    if (args.takes_points()) {
        return count;
    }
    settle_pairs(path, options, input);
    return input.edges.size();
}

} // namespace cliques
