#ifndef BOOST_EXT_GRAPH_DETAIL_INPUT_VERTEX_FINDER_HPP
#define BOOST_EXT_GRAPH_DETAIL_INPUT_VERTEX_FINDER_HPP

// Finds in a snapshot the vertices that a caller names. They may be no vertices at all, and an index map would
// follow a stray pointer or integer, so those are looked up in a sorted list instead.

#include <boost_ext/graph/detail/input/snapshot.hpp>

#include <functional>
#include <string>

namespace boost_ext::detail {

template <class Value, class Graph>
constexpr bool check_names_vertex() {
    constexpr bool valid =
        std::is_convertible_v<Value, descriptor_t<Graph>> && !std::is_floating_point_v<std::decay_t<Value>>;
    static_assert(valid, "the values must be vertex descriptors of the graph");
    return valid;
}

template <class Graph, class IndexMap>
class vertex_finder {
public:
    explicit vertex_finder(const snapshot<Graph, IndexMap>& input)
        : input_(input), place_(detail::inverse(input.graph.id)) {
        if constexpr (std::is_scalar_v<descriptor>) {
            const auto before = [&](vertex u, vertex v) {
                return less(input.descriptor(u), input.descriptor(v));
            };
            if (!std::is_sorted(place_.begin(), place_.end(), before)) {
                std::sort(place_.begin(), place_.end(), before);
            }
        }
    }

    // The vertex of the snapshot, or no_vertex.
    template <class Value>
    vertex find(const Value& value) const {
        const auto wanted = static_cast<descriptor>(value);
        if constexpr (std::is_integral_v<Value> && std::is_integral_v<descriptor>) {
            if (static_cast<Value>(wanted) != value) {
                return no_vertex;
            }
        }
        vertex found = no_vertex;
        if constexpr (std::is_scalar_v<descriptor>) {
            const auto first = std::partition_point(
                place_.begin(), place_.end(), [&](vertex v) { return less(input_.descriptor(v), wanted); });
            found = first == place_.end() ? no_vertex : *first;
        } else {
            found = place_[input_.numbers.id(wanted)];
        }
        return found != no_vertex && input_.descriptor(found) == wanted ? found : no_vertex;
    }

    // The caller's index of a vertex of the snapshot, for a message.
    std::string name(vertex v) const { return std::to_string(input_.numbers.index_of(input_.descriptor(v))); }

    bool adjacent(vertex u, vertex v) const {
        return input_.graph.later[(std::min)(u, v)].contains((std::max)(u, v));
    }

private:
    using descriptor = descriptor_t<Graph>;

    static constexpr std::less<descriptor> less{};

    const snapshot<Graph, IndexMap>& input_;
    std::vector<vertex>
        place_; // the vertices of the snapshot: by descriptor if it is scalar, and else by index
};

} // namespace boost_ext::detail

#endif
