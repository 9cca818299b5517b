// Usage: benchmark_peers igraph|gudhi|paper GRAPH
// Times another way to the f-vector. Building its graph counts as reading.

#include "harness.hpp"

#include <gudhi/Simplex_tree.h>
#include <igraph.h>

namespace peers {

using counts = std::vector<std::uint64_t>;

double with_igraph(const harness::graph_data& data, counts& f) {
    igraph_t g;
    igraph_vector_int_t ends;
    igraph_vector_int_init(&ends, 0);
    for (const auto& [u, v] : data.edges) {
        igraph_vector_int_push_back(&ends, u);
        igraph_vector_int_push_back(&ends, v);
    }
    igraph_create(&g, &ends, data.vertices, false);
    igraph_vector_t histogram;
    igraph_vector_init(&histogram, 0);
    const double time = harness::seconds([&] { igraph_clique_size_hist(&g, &histogram, 0, 0); });
    f.assign(histogram.stor_begin, histogram.end);
    igraph_vector_destroy(&histogram);
    igraph_vector_int_destroy(&ends);
    igraph_destroy(&g);
    return time;
}

struct lean_tree : Gudhi::Simplex_tree_options_fast_persistence {
    static const bool store_key = false;
    static const bool store_filtration = false;
};

double with_gudhi(const harness::graph_data& data, counts& f) {
    Gudhi::Simplex_tree<lean_tree> tree;
    for (std::uint32_t v = 0; v < data.vertices; ++v) {
        tree.insert_simplex({static_cast<int>(v)});
    }
    for (const auto& [u, v] : data.edges) {
        tree.insert_simplex({static_cast<int>(u), static_cast<int>(v)});
    }
    const double time = harness::seconds([&] { tree.expansion(static_cast<int>(data.vertices)); });
    f.assign(static_cast<std::size_t>(tree.dimension()) + 1, 0);
    for (const auto& simplex : tree.complex_simplex_range()) {
        ++f.at(static_cast<std::size_t>(tree.dimension(simplex)));
    }
    return time;
}

// Theorem 1 as the paper applies it: a new random function for each subgraph.
double with_paper(const harness::graph_data& data, counts& f) {
    std::vector<std::vector<bool>> adjacent(data.vertices, std::vector<bool>(data.vertices));
    for (const auto& [u, v] : data.edges) {
        adjacent[u][v] = adjacent[v][u] = true;
    }
    std::mt19937_64 random(1);
    const auto recurse = [&](const auto& self, std::vector<std::uint32_t>& set, std::size_t depth) -> void {
        f.resize(std::max(f.size(), depth + 1));
        f[depth] += set.size();
        std::shuffle(set.begin(), set.end(), random);
        std::vector<std::uint32_t> lower;
        for (auto v = set.begin(); v != set.end(); ++v) {
            lower.clear();
            std::copy_if(set.begin(), v, std::back_inserter(lower),
                         [&](std::uint32_t u) { return adjacent[*v][u]; });
            if (!lower.empty()) {
                self(self, lower, depth + 1);
            }
        }
    };
    std::vector<std::uint32_t> all(data.vertices);
    std::iota(all.begin(), all.end(), 0);
    f.clear();
    return harness::seconds([&] { recurse(recurse, all, 0); });
}

} // namespace peers

int main(int argc, char** argv) {
    const std::vector<std::string> words(argv + 1, argv + argc);
    const auto count = words.at(0) == "igraph" ? peers::with_igraph
                       : words[0] == "gudhi"   ? peers::with_gudhi
                                               : peers::with_paper;
    harness::graph_data data;
    const double read = harness::seconds([&] { data = harness::load(words.at(1)); });
    peers::counts f;
    const double compute = harness::median_seconds([&] { return count(data, f); }, 1);
    harness::print(read, compute, f);
    return 0;
}
