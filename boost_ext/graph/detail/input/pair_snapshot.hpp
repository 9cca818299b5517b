#ifndef BOOST_EXT_GRAPH_DETAIL_INPUT_PAIR_SNAPSHOT_HPP
#define BOOST_EXT_GRAPH_DETAIL_INPUT_PAIR_SNAPSHOT_HPP

// Two graphs on the union of their vertices, in the degeneracy order of the union.

#include <boost_ext/graph/detail/input/snapshot.hpp>
#include <boost_ext/graph/detail/subgraph/graph_sides.hpp>

#include <boost/throw_exception.hpp>

#include <array>

namespace boost_ext::detail {

template <class KeyMap>
struct key_of {
    // C strings are names, not addresses.
    using type = std::conditional_t<std::is_convertible_v<map_value_t<KeyMap>, const char*>, std::string,
                                    map_value_t<KeyMap>>;
};
template <>
struct key_of<default_index> {
    using type = std::size_t;
};

template <class Graph>
struct keyed_graph {
    explicit keyed_graph(const Graph& g) : graph(g), numbers(g, default_index{}) {}

    template <class Key, class KeyMap>
    void match(key_numbers<Key>& keys, [[maybe_unused]] const KeyMap& key, monitor& progress) {
        std::vector<bool> taken;
        for (std::size_t id = 0; id < numbers.size(); ++id) {
            if constexpr (std::is_same_v<KeyMap, default_index>) {
                joint.push_back(keys.insert(numbers.index_of(numbers[id])));
            } else {
                joint.push_back(keys.insert(static_cast<Key>(bgl::read(key, numbers[id]))));
            }
            progress.tick(4);
            taken.resize(keys.size());
            if (taken[joint.back()]) {
                BOOST_THROW_EXCEPTION(std::invalid_argument(
                    "the vertex with index " + std::to_string(numbers.index_of(numbers[id])) +
                    " has the key of another vertex of the same graph"));
            }
            taken[joint.back()] = true;
        }
    }

    template <class Visit>
    void each_edge(monitor& progress, Visit visit) const {
        detail::for_each_edge(
            graph, [&](const descriptor_t<Graph>& v) { return joint[numbers.id(v)]; }, progress, visit);
    }

    // Moves to the places of the joint order.
    graph_side place(const std::vector<vertex>& places, monitor& progress) {
        const std::size_t n = places.size();
        id.assign(n, no_vertex);
        for (vertex own = 0; own < joint.size(); ++own) {
            joint[own] = places[joint[own]];
            id[joint[own]] = own;
        }
        const adjacency earlier = detail::make_adjacency(
            n, [&](auto visit) { each_edge(progress, [&](vertex low, vertex high) { visit(high, low); }); });
        graph_side side{detail::transposed(earlier), {}};
        std::pair<vertex, vertex> previous{no_vertex, no_vertex};
        detail::filter(side.later, [&](vertex v, vertex w) {
            return std::exchange(previous, {v, w}) != std::pair(v, w);
        });
        for (vertex v = 0; v < n; ++v) {
            if (id[v] != no_vertex) {
                side.present.members.push_back(v);
            }
        }
        return side;
    }

    const descriptor_t<Graph>& descriptor(std::size_t v) const { return numbers[id[v]]; }

    const Graph& graph;
    numbering<Graph, default_index> numbers;
    std::vector<vertex> joint; // for each of its own numbers
    std::vector<vertex> id;    // the inverse, with no_vertex for the other graph's vertices
};

template <class First, class Second>
struct pair_snapshot {
    template <class FirstKey, class SecondKey>
    pair_snapshot(const First& g, const Second& h, FirstKey g_key, SecondKey h_key, monitor& progress)
        : first(g), second(h) {
        key_numbers<std::common_type_t<typename key_of<FirstKey>::type, typename key_of<SecondKey>::type>>
            keys;
        first.match(keys, g_key, progress);
        second.match(keys, h_key, progress);
        const auto each_edge = [&](auto visit) {
            first.each_edge(progress, visit);
            second.each_edge(progress, visit);
        };
        const std::vector<vertex> places = detail::inverse(
            detail::order_by_degeneracy(detail::make_adjacency(keys.size(), each_edge), progress).id);
        sides.push_back(first.place(places, progress));
        sides.push_back(second.place(places, progress));
        if (sides[0].present == sides[1].present && sides[0].later.offsets == sides[1].later.offsets &&
            sides[0].later.targets == sides[1].later.targets) {
            sides.pop_back();
        }
    }

    keyed_graph<First> first;
    keyed_graph<Second> second;
    graph_sides sides;
};

} // namespace boost_ext::detail

#endif
