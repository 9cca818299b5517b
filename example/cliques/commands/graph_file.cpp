#include "graph_file.hpp"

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

namespace {

// Returns how many pairs the options keep. They become edges unless the command takes the points themselves.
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
            throw std::runtime_error(
                message(path, ": more than ", limit,
                        " pairs of points would be edges; keep fewer with --threshold X"));
        }
        if (!args.takes_points()) {
            input.edges.emplace_back(u, v);
            input.weights.push_back(distance);
        }
    };
    boost_ext::for_each_close_pair(points.rows, by_radius ? options.threshold.value() : HUGE_VAL,
                                   metric_of(points), keep);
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

// Keeps the vertices, and joins the `count` pairs that were not adjacent.
void complement(input_graph& graph, std::uint64_t count) {
    constexpr std::uint64_t limit = 50'000'000;
    const std::size_t n = graph.vertex_count;
    if (n + count > limit) {
        throw std::runtime_error(message("the complement would have ", n, " vertices and ", count,
                                         " edges; --complement stops at ", limit,
                                         " in all, which is about 10000 vertices"));
    }
    const edge_vector edges = std::exchange(graph.edges, {});
    graph.edges.reserve(static_cast<std::size_t>(count));
    auto next = edges.begin();
    for (std::uint32_t u = 0; u < n; ++u) {
        for (std::uint32_t v = u + 1; v < n; ++v) {
            if (next != edges.end() && *next == edge_ends(u, v)) {
                ++next;
            } else {
                graph.edges.emplace_back(u, v);
            }
        }
    }
    graph.weights.clear();
}

} // namespace

void graph_file::build() {
    graph = csr_graph(boost::edges_are_sorted, input.edges.begin(), input.edges.end(),
                      static_cast<std::uint32_t>(input.vertex_count), input.edges.size());
}

void graph_file::prepare(const arguments& args, const std::string& path) {
    edge_count = input.points ? join_points(args, path, input) : input.edges.size() + input.dense_edges;
    const bool only_counts = args.chosen->is(command::only_counts);
    if (args.complement) {
        edge_count = std::uint64_t{input.vertex_count} * (input.vertex_count - 1) / 2 - input.edges.size();
        input.description += "; its complement is taken";
        if (!only_counts) {
            complement(input, edge_count);
        }
    }
    build();
    if (only_counts) {
        edge_vector().swap(input.edges); // This makes room for the library's snapshot.
    }
}

} // namespace cliques
