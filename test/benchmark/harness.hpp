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

using edge_list = std::vector<std::pair<std::uint32_t, std::uint32_t>>;

struct graph_data {
    std::uint32_t vertices = 0;
    edge_list edges; // first < second, sorted, no repeats
};

inline double uniform(std::mt19937_64& random) {
    return std::ldexp(static_cast<double>(random() >> 11), -53);
}

inline graph_data random_graph(std::uint32_t n, double p, std::uint64_t seed) {
    std::mt19937_64 random(seed);
    graph_data g{n, {}};
    for (std::uint32_t u = 0; u < n; ++u) {
        for (std::uint32_t v = u + 1; v < n; ++v) {
            if (uniform(random) < p) {
                g.edges.emplace_back(u, v);
            }
        }
    }
    return g;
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

// A file, or random:N:P, skewed:EDGES or star:LEAVES. The hub of a star is its last vertex but one, and the
// last is isolated, so that the graph is no join.
inline graph_data load(const std::string& source) {
    const std::string kind = source.substr(0, source.find(':'));
    const auto size = [&] { return static_cast<std::uint32_t>(std::stoul(source.substr(kind.size() + 1))); };
    if (kind == "random") {
        return random_graph(size(), std::stod(source.substr(source.rfind(':') + 1)), size());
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
    cliques::input_graph input = cliques::read_graph(source, {});
    return {static_cast<std::uint32_t>(input.vertex_count), std::move(input.edges)};
}

template <class Work>
double seconds(Work work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

// The median of as many runs as fit in half a second, and of at least `least` unless they pass five seconds.
// `run()` returns its own time.
template <class Run>
double median_seconds(Run run, std::size_t least = 3) {
    std::vector<double> times;
    for (double total = 0; times.size() < 1001 && (total < 0.5 || (times.size() < least && total < 5));
         total += times.back()) {
        times.push_back(run());
    }
    std::sort(times.begin(), times.end());
    return times[times.size() / 2];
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
