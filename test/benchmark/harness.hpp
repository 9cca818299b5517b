#ifndef BOOST_EXT_GRAPH_TEST_BENCHMARK_HARNESS_HPP
#define BOOST_EXT_GRAPH_TEST_BENCHMARK_HARNESS_HPP

// What the measuring programs share: their graphs, their clock and their one line of JSON.

#include "read/read.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <iostream>
#include <numeric>
#include <random>

namespace harness {

using edge_list = cliques::edge_vector;

struct graph_data {
    std::uint32_t vertices = 0;
    edge_list edges; // They are sorted, and have no repeats. Unless they are arcs, first < second.
    std::vector<double> weights{};
};

inline double uniform(std::mt19937_64& random) {
    return std::ldexp(static_cast<double>(random() >> 11), -53);
}

template <class Adjacent>
graph_data by_rule(std::uint32_t n, Adjacent adjacent) {
    graph_data g{n, {}};
    for (std::uint32_t u = 0; u < n; ++u) {
        for (std::uint32_t v = u + 1; v < n; ++v) {
            if (adjacent(u, v)) {
                g.edges.emplace_back(u, v);
            }
        }
    }
    return g;
}

inline graph_data random_graph(std::uint32_t n, double p, std::uint64_t seed) {
    std::mt19937_64 random(seed);
    return by_rule(n, [&](std::uint32_t /*u*/, std::uint32_t /*v*/) { return uniform(random) < p; });
}

// The pairs of n things, adjacent when disjoint.
inline graph_data matching_complex(std::uint32_t n) {
    const edge_list pairs = random_graph(n, 1, 0).edges;
    const auto bits = [&](std::uint32_t v) { return 1U << pairs[v].first | 1U << pairs[v].second; };
    return by_rule(static_cast<std::uint32_t>(pairs.size()),
                   [&](std::uint32_t u, std::uint32_t v) { return (bits(u) & bits(v)) == 0; });
}

// A random graph in which every degree is 3. It pairs three ends for each vertex, until that gives no loop or repeat.
inline graph_data cubic_graph(std::uint32_t n) {
    std::mt19937_64 random(n);
    std::vector<std::uint32_t> ends(std::size_t{3} * n);
    for (;;) {
        for (std::uint32_t i = 0; i < ends.size(); ++i) {
            ends[i] = i / 3;
            std::swap(ends[i], ends[random() % (i + 1)]);
        }
        graph_data g{n, {}};
        for (std::size_t i = 0; i + 1 < ends.size(); i += 2) {
            g.edges.emplace_back(std::minmax(ends[i], ends[i + 1]));
        }
        std::sort(g.edges.begin(), g.edges.end());
        if (std::adjacent_find(g.edges.begin(), g.edges.end()) == g.edges.end() &&
            std::none_of(g.edges.begin(), g.edges.end(), [](auto e) { return e.first == e.second; })) {
            return g;
        }
    }
}

// In a tree, each vertex hangs from a random one of the 50 before it.
inline graph_data thin_graph(const std::string& kind, std::uint32_t k) {
    std::mt19937_64 random(k);
    graph_data g{kind == "grid" ? k * k : k, {}};
    for (std::uint32_t v = 1; v < g.vertices; ++v) {
        if (kind != "grid" || v % k != 0) {
            g.edges.emplace_back(v - 1 - (kind == "tree" ? random() % std::min(v, 50U) : 0), v);
        }
        if (kind == "grid" ? v >= k : kind == "cycle" && v + 1 == k) {
            g.edges.emplace_back(kind == "grid" ? v - k : 0, v);
        }
    }
    std::sort(g.edges.begin(), g.edges.end());
    return g;
}

// Correlations r become distances 1 - |r|.
inline graph_data weighted_graph(const std::string& path, bool correlations) {
    cliques::read_options options;
    options.weights = true;
    cliques::input_graph input = cliques::read_graph(path, options);
    for (double& weight : input.weights) {
        weight = correlations ? 1 - std::abs(weight) : weight;
    }
    return {static_cast<std::uint32_t>(input.vertex_count),
            std::move(input.edges),
            {input.weights.begin(), input.weights.end()}};
}

// Mean degree 10 with a power law of exponent 2.5, a tenth of the edges in planted cliques of 5 to 40
// vertices, and the vertices in random order.
inline graph_data skewed_graph(std::size_t edges) {
    std::mt19937_64 random(1);
    graph_data g{static_cast<std::uint32_t>(edges / 5), {}};
    std::vector<std::uint32_t> name(g.vertices);
    std::iota(name.begin(), name.end(), 0);
    std::shuffle(name.begin(), name.end(), random);
    const auto draw = [&](double power) {
        return name[static_cast<std::size_t>(std::pow(uniform(random), power) * g.vertices)];
    };
    const auto add = [&](std::uint32_t u, std::uint32_t v) {
        if (u != v) {
            g.edges.emplace_back(std::minmax(u, v));
        }
    };
    while (g.edges.size() < edges / 10) {
        std::vector<std::uint32_t> clique(5 + random() % 36);
        for (auto v = clique.begin(); v != clique.end(); ++v) {
            *v = draw(1);
            std::for_each(clique.begin(), v, [&](std::uint32_t u) { add(u, *v); });
        }
    }
    while (g.edges.size() < edges) {
        const std::uint32_t u = draw(3);
        add(u, draw(3));
    }
    std::sort(g.edges.begin(), g.edges.end());
    g.edges.erase(std::unique(g.edges.begin(), g.edges.end()), g.edges.end());
    return g;
}

// Each vertex of a directed graph becomes `copies` twins, with arcs both ways among them.
inline graph_data blown_up(const graph_data& g, std::uint32_t copies) {
    graph_data large{g.vertices * copies, {}};
    for (std::uint32_t u = 0; u < large.vertices; ++u) {
        for (std::uint32_t v = 0; v < large.vertices; ++v) {
            const edge_list::value_type arc{u / copies, v / copies};
            if (arc.first == arc.second ? u != v : std::binary_search(g.edges.begin(), g.edges.end(), arc)) {
                large.edges.emplace_back(u, v);
            }
        }
    }
    return large;
}

// Directed graphs are arcs:FILE, twins:COPIES:GRAPH, or returning:P:GRAPH, in which each edge leads to its higher end, and
// with probability P also back. Any other is a file, or distances:FILE, correlations:FILE, levels:K:GRAPH with weights from 1 to K, random:N:P, skewed:EDGES, matchings:N or
// star:LEAVES; or cubic:N, grid:WIDTH, cycle:N, path:N or tree:N, also as a complement with co- in front; or co-matching:N. The hub of a star is
// its last vertex but one, and the last is isolated, so that the graph is no join.
inline graph_data load(const std::string& source) {
    const std::string kind = source.substr(0, source.find(':'));
    const auto size = [&] { return static_cast<std::uint32_t>(std::stoul(source.substr(kind.size() + 1))); };
    if (kind == "random") {
        return random_graph(size(), std::stod(source.substr(source.rfind(':') + 1)), size());
    }
    if (kind == "distances" || kind == "correlations") {
        return weighted_graph(source.substr(kind.size() + 1), kind == "correlations");
    }
    const auto inner = [&] { return load(source.substr(source.find(':', kind.size() + 1) + 1)); };
    if (kind == "twins") {
        return blown_up(inner(), size());
    }
    if (kind == "returning") {
        graph_data g = inner();
        std::mt19937_64 random(1);
        const double probability = std::stod(source.substr(kind.size() + 1));
        for (const auto& [u, v] : edge_list(g.edges)) {
            if (uniform(random) < probability) {
                g.edges.emplace_back(v, u);
            }
        }
        std::sort(g.edges.begin(), g.edges.end());
        return g;
    }
    if (kind == "levels") {
        graph_data g = inner();
        std::mt19937_64 random(1);
        g.weights.resize(g.edges.size());
        std::generate(g.weights.begin(), g.weights.end(), [&, k = size()] { return 1 + random() % k; });
        return g;
    }
    if (kind == "matchings") {
        return matching_complex(size());
    }
    if (kind == "cubic") {
        return cubic_graph(size());
    }
    if (kind == "grid" || kind == "cycle" || kind == "path" || kind == "tree") {
        return thin_graph(kind, size());
    }
    if (kind == "co-matching") {
        return by_rule(size(), [](std::uint32_t u, std::uint32_t v) { return u / 2 != v / 2; });
    }
    if (kind.rfind("co-", 0) == 0) {
        const graph_data g = load(source.substr(3));
        return by_rule(g.vertices, [&](std::uint32_t u, std::uint32_t v) {
            return !std::binary_search(g.edges.begin(), g.edges.end(), edge_list::value_type(u, v));
        });
    }
    if (kind == "skewed") {
        return skewed_graph(size());
    }
    if (kind == "star") {
        graph_data g{size() + 2, {}};
        for (std::uint32_t leaf = 0; leaf + 2 < g.vertices; ++leaf) {
            g.edges.emplace_back(leaf, g.vertices - 2);
        }
        return g;
    }
    cliques::read_options options;
    options.directed = kind == "arcs";
    cliques::input_graph input =
        cliques::read_graph(source.substr(options.directed ? kind.size() + 1 : 0), options);
    return {static_cast<std::uint32_t>(input.vertex_count), std::move(input.edges)};
}

template <class Work>
double seconds(Work work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

// A task may end in a number, such as the highest dimension in bars:2.
inline std::optional<std::size_t> number_of(const std::string& task) {
    const std::size_t colon = task.find(':');
    return colon == std::string::npos ? std::nullopt
                                      : std::optional<std::size_t>(std::stoul(task.substr(colon + 1)));
}

template <class Number>
void count_at(std::vector<Number>& counts, std::size_t place) {
    counts.resize(std::max(counts.size(), place + 1));
    counts[place] += 1;
}

template <class Numbers>
void print(double read, double compute, const Numbers& answer, const std::string& more = "") {
    std::cout << "{\"read\": " << read << ", \"seconds\": " << compute << more << ", \"answer\": [";
    for (std::size_t k = 0; k < answer.size(); ++k) {
        std::cout << (k == 0 ? "\"" : ", \"") << answer[k] << '"';
    }
    std::cout << "]}\n";
}

} // namespace harness

#endif
