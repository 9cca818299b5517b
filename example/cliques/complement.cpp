#include "complement.hpp"

namespace cliques {

void complement(input_graph& graph) {
    constexpr std::uint64_t limit = 50'000'000;
    const std::uint64_t n = graph.vertex_count;
    const std::uint64_t count = n * (n - 1) / 2 - graph.edges.size();
    if (n + count > limit) {
        throw std::runtime_error("the complement would have " + std::to_string(n) + " vertices and " +
                                 std::to_string(count) + " edges; --complement stops at " +
                                 std::to_string(limit) + " in all, which is about 10000 vertices");
    }
    edge_vector absent;
    absent.reserve(count);
    auto present = graph.edges.begin();
    for (std::uint32_t u = 0; u < n; ++u) {
        for (std::uint32_t v = u + 1; v < n; ++v) {
            if (present != graph.edges.end() && *present == std::pair(u, v)) {
                ++present;
            } else {
                absent.emplace_back(u, v);
            }
        }
    }
    graph.edges = std::move(absent);
    graph.weights.clear();
    graph.description += "; its complement is taken";
}

} // namespace cliques
