#ifndef BOOST_EXT_GRAPH_TEST_BENCHMARK_TASKS_HPP
#define BOOST_EXT_GRAPH_TEST_BENCHMARK_TASKS_HPP

// This file times each task of the library that the benchmark can name, and gives an answer that can be checked.

#include "harness.hpp"

#include <boost_ext/graph.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>

namespace measure {

using namespace boost_ext;
using boost::multiprecision::cpp_int;
using boost::multiprecision::cpp_rational;
using csr = boost::compressed_sparse_row_graph<>;
using answer = std::vector<cpp_rational>;

inline csr to_csr(const harness::graph_data& data) {
    return {boost::edges_are_sorted, data.edges.begin(), data.edges.end(), data.vertices};
}

inline csr up_to(const harness::graph_data& data, double threshold) {
    harness::graph_data kept{data.vertices, {}};
    for (std::size_t e = 0; e < data.edges.size(); ++e) {
        if (data.weights[e] <= threshold) {
            kept.edges.push_back(data.edges[e]);
        }
    }
    return to_csr(kept);
}

// Times algorithm(out), and then has the sum of its outputs turned into the answer.
template <class Value, class Algorithm, class Report>
double per_vertex(const csr& g, Algorithm algorithm, Report report) {
    std::vector<Value> out(num_vertices(g));
    const double time = harness::seconds([&] { algorithm(out.data()); });
    Value sum{};
    for (const Value& value : out) {
        sum += value;
    }
    report(sum);
    return time;
}

// A second route, without the star search: the pairs of cliques whose last common vertex is v are the cliques of
// two copies of its sphere, joined but for the two copies of each later vertex. Vertices go by degree.
inline cpp_int wu_by_doubled_spheres(const csr& g, const clique_options& options) {
    std::vector<std::vector<std::size_t>> around(num_vertices(g));
    for (const auto& e : boost::make_iterator_range(edges(g))) {
        around[source(e, g)].push_back(target(e, g));
        around[target(e, g)].push_back(source(e, g));
    }
    cpp_int sum;
    for (std::size_t v = 0; v < around.size(); ++v) {
        const std::vector<std::size_t>& sphere = around[v]; // ascending
        const auto k = static_cast<std::uint32_t>(sphere.size());
        const auto adjacent = [&](std::uint32_t i, std::uint32_t j) {
            const std::vector<std::size_t>& own = around[sphere[i % k]];
            if (i / k == j / k) {
                return std::binary_search(own.begin(), own.end(), sphere[j % k]);
            }
            return i + k != j || std::pair(own.size(), sphere[i]) < std::pair(sphere.size(), v);
        };
        sum += 1 - euler_characteristic(to_csr(harness::by_rule(2 * k, adjacent)), options);
    }
    return sum;
}

// The task points:D is a barcode to dimension D of random points in the plane. It may go on with ":manhattan" for that metric,
// ":copies" for points on a coarse grid, or ":ring" for points round a hole.
inline double run_points(const std::string& task, std::size_t count, point_options options, answer& result) {
    const auto has = [&](const char* word) { return task.find(word) != std::string::npos; };
    std::mt19937_64 random(1);
    std::vector<std::array<double, 2>> points(count);
    for (auto& [x, y] : points) {
        const std::array drawn{harness::uniform(random), harness::uniform(random)};
        x = has("ring")     ? (4 + drawn[0]) * std::cos(7 * drawn[1])
            : has("copies") ? std::floor(5 * drawn[0])
                            : drawn[0];
        y = has("ring")     ? (4 + drawn[0]) * std::sin(7 * drawn[1])
            : has("copies") ? std::floor(5 * drawn[1])
                            : drawn[1];
    }
    options.max_dimension = harness::number_of(task);
    const metric kind = has("manhattan") ? metric::manhattan : metric::euclidean;
    return harness::seconds([&] { result = {point_persistence(points, kind, options).bars.size()}; });
}

// The answer is an f-vector, or one characteristic.
inline double run(const std::string& task, const csr& g, const clique_options& options, answer& result) {
    const auto number = [&](const auto& value) { result = {cpp_rational(value)}; };
    const auto timed = [&](auto call) { return harness::seconds([&] { number(call()); }); };
    const auto curvatures = [&](auto* out) { gauss_bonnet_curvatures(g, out, options); };
    const auto order = get(boost::vertex_index, g);
    if (task == "count") {
        polynomial<cpp_int> f;
        const double time = harness::seconds([&] { f = clique_f_function(g, options); });
        result.assign(f.data().begin() + 1, f.data().end());
        return time;
    }
    if (task == "independent") { // The answer is the Euler characteristic.
        polynomial<cpp_int> f;
        const double time = harness::seconds([&] { f = independence_polynomial(g, options); });
        number(cpp_int(1 - f(-1)));
        return time;
    }
    if (task == "independent_euler") {
        return timed([&] { return independence_euler_characteristic(g, options); });
    }
    if (task == "directed") {
        return timed([&] { return directed_f_function(g, options)(1); });
    }
    if (task.rfind("points:", 0) == 0) {
        return run_points(task, num_vertices(g), options, result);
    }
    if (task == "euler") {
        return timed([&] { return euler_characteristic(g, options); });
    }
    if (task == "wu") {
        return timed([&] { return wu_characteristic(g, options); });
    }
    if (task == "matrix") {
        return timed([&] {
            const matrix<cpp_int> m = f_matrix(g, options);
            return bivariate_polynomial<cpp_int>(m)(-1, -1);
        });
    }
    if (task == "pairs") {
        return timed([&] {
            cpp_int sum;
            wu_pair_indices(
                g, g, order, order, [&](std::size_t, std::size_t, const cpp_int& index) { sum += index; },
                options);
            return sum;
        });
    }
    if (task == "indices") {
        return per_vertex<cpp_int>(
            g, [&](auto* out) { poincare_hopf_indices(g, order, out, options); }, number);
    }
    if (task == "curvature") {
        return per_vertex<cpp_rational>(g, curvatures, number);
    }
    if (task == "wu_curvature") {
        return per_vertex<cpp_rational>(
            g, [&](auto* out) { wu_curvatures(g, out, options); }, number);
    }
    if (task == "curvature_polynomials") {
        return per_vertex<polynomial<cpp_rational>>(
            g, curvatures, [&](const auto& sum) { result.assign(sum.data().begin() + 1, sum.data().end()); });
    }
    if (task == "local") {
        return per_vertex<polynomial<cpp_int>>(
            g, [&](auto* out) { vertex_clique_counts(g, out, options); },
            [&](const auto& sum) {
                result.clear();
                for (std::size_t k = 1; k < sum.size(); ++k) {
                    result.emplace_back(sum[k], k);
                }
            });
    }
    if (task == "edges") {
        std::vector<polynomial<cpp_int>> out(num_edges(g));
        const double time = harness::seconds([&] {
            edge_clique_counts(g, boost::make_iterator_property_map(out.begin(), get(boost::edge_index, g)),
                               options);
        });
        const polynomial<cpp_int> sum = std::accumulate(out.begin(), out.end(), polynomial<cpp_int>());
        result = {num_vertices(g)};
        for (std::size_t k = 2; k < sum.size(); ++k) {
            result.emplace_back(sum[k], k * (k - 1) / 2);
        }
        return time;
    }
    if (task == "wu_by_spheres") {
        return timed([&] { return wu_by_doubled_spheres(g, options); });
    }
    throw std::invalid_argument("no such task: " + task);
}

// Returns nothing for any other task. The answer of a listing is its numbers of cliques and of their vertices. "links" gives
// the mean time for an edge, on lists without an index, and the triangles. "capped:K" is the yardstick of "cores:K".
inline std::optional<double> run_naming(const std::string& task, const harness::graph_data& data,
                                        const csr& g, clique_options options, answer& result) {
    const std::string kind = task.substr(0, task.find(':'));
    const std::size_t size = harness::number_of(task).value_or(1);
    if (kind == "largest") {
        return harness::seconds([&] { result = {maximum_clique(g, options).size()}; });
    }
    if (kind == "snapshot") {
        return harness::seconds([&] {
            detail::call this_call(options);
            result = {detail::snapshot(g, detail::default_index(), this_call).size()};
        });
    }
    if (kind == "maximal" || kind == "list") {
        std::array<std::uint64_t, 2> seen{};
        const auto count = [&](const std::vector<std::size_t>& clique) {
            seen = {seen[0] + 1, seen[1] + clique.size()};
        };
        const double time = harness::seconds([&] {
            if (kind == "list") {
                for_each_clique(g, size, size, count, options);
            } else {
                for_each_maximal_clique(g, size, SIZE_MAX, count, options);
            }
        });
        result.assign(seen.begin(), seen.end());
        return time;
    }
    if (kind == "cores") {
        return per_vertex<cpp_int>(
            g, [&](auto* out) { clique_core_numbers(g, size, out, options); },
            [&](const cpp_int& sum) { result = {sum}; });
    }
    if (kind == "capped") {
        options.max_clique_size = size;
        return run("local", g, options, result);
    }
    if (kind == "links") {
        const boost::adjacency_list<boost::vecS, boost::listS, boost::undirectedS> lists(
            data.edges.begin(), data.edges.end(), data.vertices);
        cpp_int corners;
        const double time = harness::seconds([&] {
            for (const auto& e : boost::make_iterator_range(edges(lists))) {
                const polynomial<cpp_int> f =
                    link_f_function(lists, {source(e, lists), target(e, lists)}, options);
                corners += f.size() > 1 ? f[1] : 0;
            }
        });
        result = {cpp_rational(corners, 3)};
        return time / static_cast<double>(num_edges(lists));
    }
    return std::nullopt;
}

template <class Code>
void count_deaths(const Code& code, answer& result) {
    std::vector<std::size_t> counts;
    for (const auto& bar : code.bars) {
        if (bar.death) {
            harness::count_at(counts, bar.dimension);
        }
    }
    result.assign(counts.begin(), counts.end());
}

// The answer is Betti numbers, the bars that end in each dimension, or the Euler characteristic at each
// percent of density. The task "thresholds" finds those one by one, and gives the time of the slowest.
// "each_level" times the Betti numbers at every weight.
inline double run_homology(const std::string& task, const harness::graph_data& data, const csr& g,
                           const clique_options& common, answer& result) {
    homology_options options = common;
    const auto weight = boost::make_iterator_property_map(data.weights.begin(), get(boost::edge_index, g));
    if (task == "betti" || task == "betti_modulo_2") {
        options.prime = task == "betti" ? std::nullopt : std::optional(2);
        std::vector<cpp_int> ranks;
        const double time = harness::seconds([&] { ranks = betti_numbers(g, options); });
        result.assign(ranks.begin(), ranks.end());
        return time;
    }
    if (task == "groups") {
        return harness::seconds([&] {
            for (const homology_group<>& group : homology_groups(g, options)) {
                result.emplace_back(group.rank);
            }
        });
    }
    if (task.rfind("matrix_bars", 0) == 0) {
        std::vector matrix(data.vertices, std::vector(data.vertices, HUGE_VAL));
        for (std::size_t e = 0; e < data.edges.size(); ++e) {
            matrix[data.edges[e].first][data.edges[e].second] = data.weights[e];
        }
        options.max_dimension = harness::number_of(task);
        return harness::seconds([&] { count_deaths(matrix_persistence(matrix, options), result); });
    }
    if (task.rfind("bars", 0) == 0) {
        options.max_dimension = harness::number_of(task);
        barcode<double, csr::edge_descriptor> code;
        const double time = harness::seconds([&] { code = edge_persistence(g, weight, options); });
        count_deaths(code, result);
        return time;
    }
    std::vector<double> sorted = data.weights;
    std::sort(sorted.begin(), sorted.end());
    std::vector<std::pair<double, cpp_int>> curve;
    double time = task == "curve"
                      ? harness::seconds([&] { curve = edge_euler_characteristic_curve(g, weight, common); })
                      : 0;
    if (task == "each_level") {
        options.prime = 2;
        for (auto level = sorted.begin(); level != sorted.end();
             level = std::upper_bound(level, sorted.end(), *level)) {
            const csr kept = up_to(data, *level);
            time += harness::seconds([&] { betti_numbers(kept, options); });
        }
        return time;
    }
    for (std::size_t percent = 1; percent < 100; ++percent) {
        const double threshold = sorted[sorted.size() * percent / 100];
        if (task == "curve") {
            result.emplace_back(std::partition_point(curve.begin(), curve.end(), [&](const auto& point) {
                                    return point.first < threshold;
                                })->second);
            continue;
        }
        const csr level = up_to(data, threshold);
        time = std::max(time,
                        harness::seconds([&] { result.emplace_back(euler_characteristic(level, common)); }));
    }
    return time;
}

} // namespace measure

#endif
