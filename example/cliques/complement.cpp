#include "complement.hpp"

#include <boost_ext/graph/detail/base/vertex_list.hpp>

namespace cliques {

void complement(input_graph& graph, std::uint64_t count) {
    namespace lists = boost_ext::detail;
    constexpr std::uint64_t limit = 50'000'000;
    const std::size_t n = graph.vertex_count;
    if (n + count > limit) {
        throw std::runtime_error("the complement would have " + std::to_string(n) + " vertices and " +
                                 std::to_string(count) + " edges; --complement stops at " +
                                 std::to_string(limit) + " in all, which is about 10000 vertices");
    }
    const lists::adjacency later = lists::make_adjacency(n, [&](auto visit) {
        for (const auto& [u, v] : graph.edges) {
            visit(u, v);
        }
    });
    graph.edges.clear();
    graph.edges.reserve(static_cast<std::size_t>(count));
    lists::for_each_non_edge([&](std::uint32_t v) { return later[v]; }, lists::vertex_list::up_to(n),
                             [&](std::uint32_t u, std::uint32_t v) {
                                 graph.edges.emplace_back(u, v);
                                 return true;
                             });
    graph.weights.clear();
}

} // namespace cliques
