#ifndef BOOST_EXT_GRAPH_DETAIL_INPUT_SIMPLEX_PAIRS_HPP
#define BOOST_EXT_GRAPH_DETAIL_INPUT_SIMPLEX_PAIRS_HPP

// Reads pairs of simplices that a caller gives as ranges of vertices, and checks that they are simplices.

#include <boost_ext/graph/detail/input/vertex_finder.hpp>

#include <boost/throw_exception.hpp>

#include <stdexcept>

namespace boost_ext::detail {

template <class Graph, class IndexMap>
class simplex_pairs {
public:
    // If `numbered`, an error says which pair it is about.
    simplex_pairs(const snapshot<Graph, IndexMap>& input, monitor& progress, bool numbered)
        : vertices_(input), progress_(progress), numbered_(numbered) {}

    template <class FirstRange, class SecondRange>
    void append(const FirstRange& first, const SecondRange& second) {
        const vertex_list x = read(first, "x");
        const vertex_list y = read(second, "y");
        const vertex_list z = x | y;
        unions.append(missing_edge(z).first == no_vertex ? z : vertex_list());
        signs.push_back((x.size() + y.size()) % 2 == 0 ? 1 : -1);
    }

    adjacency unions;       // empty where the union is no simplex
    std::vector<int> signs; // w(x) w(y)

private:
    template <class Range>
    vertex_list read(const Range& range, const char* which) const {
        const auto reject = [&](const std::string& why) {
            const std::string pair = numbered_ ? " of pair " + std::to_string(signs.size()) : "";
            BOOST_THROW_EXCEPTION(std::invalid_argument("the simplex " + (which + pair) + why));
        };
        std::vector<vertex> members;
        for (const auto& element : range) {
            if constexpr (check_names_vertex<decltype(element), Graph>()) {
                members.push_back(vertices_.find(element));
                if (members.back() == no_vertex) {
                    reject(" has no vertex of the graph at position " + std::to_string(members.size() - 1));
                }
            }
        }
        if (members.empty()) {
            reject(" is empty");
        }
        std::sort(members.begin(), members.end());
        if (const auto twice = std::adjacent_find(members.begin(), members.end()); twice != members.end()) {
            reject(" repeats the vertex with index " + vertices_.name(*twice));
        }
        if (const auto [u, v] = missing_edge(members); u != no_vertex) {
            reject(" is no clique: the vertices with indices " + vertices_.name(u) + " and " +
                   vertices_.name(v) + " are not adjacent");
        }
        return vertex_list(members);
    }

    std::pair<vertex, vertex> missing_edge(vertex_span set) const {
        for (std::size_t j = 0; j < set.size(); ++j) {
            progress_.tick(j);
            for (std::size_t i = 0; i < j; ++i) {
                if (!vertices_.adjacent(set[i], set[j])) {
                    return {set[i], set[j]};
                }
            }
        }
        return {no_vertex, no_vertex};
    }

    vertex_finder<Graph, IndexMap> vertices_;
    monitor& progress_;
    bool numbered_;
};

} // namespace boost_ext::detail

#endif
