// Turns a caller's function on the vertices or edges into the integer keys of a sweep, and the arrivals of the result back
// into the caller's values and descriptors.

#ifndef BOOST_EXT_GRAPH_DETAIL_INPUT_ARRIVALS_HPP
#define BOOST_EXT_GRAPH_DETAIL_INPUT_ARRIVALS_HPP

#include <boost_ext/graph/descending.hpp>
#include <boost_ext/graph/detail/base/waist_types.hpp>
#include <boost_ext/graph/detail/input/snapshot.hpp>
#include <boost_ext/graph/detail/input/vertex_order.hpp>
#include <boost_ext/graph/with_births.hpp>

namespace boost_ext::detail {

// Unwraps `descending` and `with_births` around a caller's map. Only the functions that sweep use these traits, so the
// others reject both wrappers as not being property maps.
template <class Function>
struct sweep_traits {
    using map = typename function_traits<Function>::map;
    using births = void;
    // If `map` is not a property map, int stands in, so that the concept check of the function can report the error.
    using value = map_value_t<std::conditional_t<is_property_map<map>, map, const int*>>;
    static constexpr bool descends = false;
    static const map& map_of(const Function& given) { return function_traits<Function>::map_of(given); }
};

template <class Function>
struct sweep_traits<descending_function<Function>> : sweep_traits<Function> {
    static constexpr bool descends = !sweep_traits<Function>::descends;
    static const auto& map_of(const descending_function<Function>& given) {
        return sweep_traits<Function>::map_of(given.function);
    }
    static const auto& births_of(const descending_function<Function>& given) {
        return sweep_traits<Function>::births_of(given.function);
    }
};

template <class Function, class Births>
struct sweep_traits<weights_and_births<Function, Births>> : sweep_traits<Function> {
    using births = Births;
    using value =
        std::common_type_t<typename sweep_traits<Function>::value, typename sweep_traits<Births>::value>;
    static const auto& map_of(const weights_and_births<Function, Births>& given) {
        return sweep_traits<Function>::map_of(given.weight);
    }
    static const Births& births_of(const weights_and_births<Function, Births>& given) { return given.birth; }
};

template <class Function>
using sweep_value_t = typename sweep_traits<Function>::value;

// Returns whether the value a comes strictly before b in the sweep.
template <class SweepMap, class First, class Second>
bool arrives_before(const First& a, const Second& b) {
    return sweep_traits<SweepMap>::descends ? b < a : a < b;
}

template <class Function>
inline constexpr bool has_births = !std::is_void_v<typename sweep_traits<Function>::births>;

template <class Function, class Graph>
constexpr bool check_vertex_sweep() {
    static_assert(!has_births<Function>, "with_births is for a sweep of edges");
    return check_function<typename sweep_traits<Function>::map, Graph>();
}

template <class Function, class Graph>
constexpr bool check_edge_sweep() {
    using map = typename sweep_traits<Function>::map;
    if constexpr (!check_edge_descriptors<Graph>() || !check_readable<map, Graph, edge_descriptor_t>()) {
        return false;
    } else if constexpr (has_births<Function>) {
        return check_function<map>() && check_function<typename sweep_traits<Function>::births, Graph>();
    } else {
        return check_function<map>();
    }
}

template <class Value>
inline constexpr bool is_own_key = std::is_arithmetic_v<Value> && sizeof(Value) <= sizeof(sweep_key);

// Reads a caller's function and provides the `keys` of its sweep. For each arrival it keeps the caller's value, and the
// cause: the descriptor of the vertex or edge that has that value.
template <class Function, class Cause>
class arrivals {
public:
    using value_type = sweep_value_t<Function>;

    // Prepares a sweep of vertices.
    template <class Graph, class IndexMap>
    arrivals(const snapshot<Graph, IndexMap>& input, const Function& function, monitor& progress)
        : size_(input.size()) {
        read_vertices(input, sweep_traits<Function>::map_of(function));
        for (vertex v = 0; v < size_; ++v) {
            causes_.push_back(input.descriptor(v));
        }
        make_keys(progress);
    }

    // Prepares a sweep of edges. Among parallel edges the earliest counts, and the weights of loops are not read. An
    // edge whose weight precedes the birth of one of its ends is delayed until then.
    template <class Graph, class IndexMap>
    arrivals(const Graph& g, const snapshot<Graph, IndexMap>& input, const Function& function,
             monitor& progress)
        : size_(input.size()), of_edges_(true) {
        const adjacency& later = input.graph.later;
        if (later.targets.size() + size_ >= no_vertex) {
            BOOST_THROW_EXCEPTION(std::length_error("a sweep takes at most 4294967294 vertices plus edges"));
        }
        if constexpr (has_births<Function>) {
            read_vertices(input, sweep_traits<Function>::births_of(function));
        }
        const std::vector<vertex> place = detail::inverse(input.graph.id);
        values_.reserve(born_ + later.targets.size());
        causes_.reserve(later.targets.size());
        entries_.assign(later.targets.size(), no_vertex);
        bgl::for_each_edge_descriptor(g, [&](const auto& edge, const auto& from, const auto& to) {
            progress.tick(monitor::steps_per_lookup);
            const auto [u, v] = std::minmax(place[input.numbers.id(from)], place[input.numbers.id(to)]);
            if (u == v) {
                return;
            }
            slot next{static_cast<value_type>(bgl::read(sweep_traits<Function>::map_of(function), edge))};
            if (detail::is_nan(next.value)) {
                BOOST_THROW_EXCEPTION(std::invalid_argument(
                    "the function is NaN on the edge between the vertices with indices " +
                    std::to_string(input.numbers.index_of(from)) + " and " +
                    std::to_string(input.numbers.index_of(to))));
            }
            for (const vertex end : {u, v}) {
                if (born_ != 0 && before(next, values_[end])) {
                    next = values_[end];
                }
            }
            vertex& entry = entries_[later.place_of(u, v)];
            if (entry == no_vertex) {
                entry = static_cast<vertex>(causes_.size());
                values_.push_back(std::move(next));
                causes_.push_back(edge);
            } else if (before(next, values_[born_ + entry])) {
                values_[born_ + entry] = std::move(next);
                causes_[entry] = edge;
            }
        });
        make_keys(progress);
    }

    const value_type& value(std::size_t arrival) const {
        return values_[arrival < size_ ? arrival : born_ + entries_[arrival - size_]].value;
    }

    // Returns the descriptor of an arrival, or nothing for a vertex in a sweep of edges.
    std::optional<Cause> cause(std::size_t arrival) const {
        return arrival >= size_ ? causes_[entries_[arrival - size_]]
               : of_edges_      ? std::optional<Cause>()
                                : causes_[arrival];
    }

    sweep_keys keys;

private:
    struct slot { // The wrapper keeps std::vector from packing bools.
        value_type value;
    };

    static bool before(const slot& a, const slot& b) {
        return detail::arrives_before<Function>(a.value, b.value);
    }

    template <class Snapshot, class Map>
    void read_vertices(const Snapshot& input, const Map& map) {
        const vertex_order read(input.numbers, input.graph.id, map);
        for (vertex v = 0; v < size_; ++v) {
            values_.push_back({static_cast<value_type>(read.value(v))});
        }
        born_ = size_;
    }

    // Fills in `keys`. A built-in number of up to 64 bits gives its key directly. Any other value is sorted, and its
    // key is the number of distinct values before it.
    void make_keys(monitor& progress) {
        std::vector<vertex> levels;
        if constexpr (!is_own_key<value_type>) {
            std::vector<vertex> order = vertex_list::up_to(values_.size()).members;
            std::sort(order.begin(), order.end(), [&](vertex a, vertex b) {
                progress.tick(0);
                return before(values_[a], values_[b]);
            });
            levels.resize(order.size());
            for (std::size_t i = 1; i < order.size(); ++i) {
                levels[order[i]] =
                    levels[order[i - 1]] + (before(values_[order[i - 1]], values_[order[i]]) ? 1 : 0);
            }
        }
        keys.edges.reserve(entries_.size());
        for (std::size_t i = 0; i < values_.size(); ++i) {
            progress.tick(0);
            const std::size_t entry = i < born_ ? i : born_ + entries_[i - born_];
            auto& list = i < born_ ? keys.vertices : keys.edges;
            if constexpr (is_own_key<value_type>) {
                const sweep_key key = detail::key_of_number(values_[entry].value);
                list.push_back(sweep_traits<Function>::descends ? ~key : key);
            } else {
                list.push_back(levels[entry]);
            }
        }
    }

    std::size_t size_;
    bool of_edges_ = false;
    std::size_t born_ = 0;      // the number of vertices that have values: all or none
    std::vector<slot> values_;  // the values of those vertices, and then of the edges in the order of reading
    std::vector<Cause> causes_; // the edges in the order of reading, or the vertices in a sweep of vertices
    large_vector<vertex> entries_; // for each place in the snapshot, the index of its edge in causes_
};

template <class Function, class Graph>
using vertex_arrivals = arrivals<Function, descriptor_t<Graph>>;
template <class Function, class Graph>
using edge_arrivals = arrivals<Function, edge_descriptor_t<Graph>>;

} // namespace boost_ext::detail

#endif
