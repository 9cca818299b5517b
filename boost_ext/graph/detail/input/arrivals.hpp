#ifndef BOOST_EXT_GRAPH_DETAIL_INPUT_ARRIVALS_HPP
#define BOOST_EXT_GRAPH_DETAIL_INPUT_ARRIVALS_HPP

// A caller's vertices or edges in the order of a function, ascending or descending.

#include <boost_ext/graph/descending.hpp>
#include <boost_ext/graph/detail/input/snapshot.hpp>
#include <boost_ext/graph/detail/input/vertex_order.hpp>

#include <boost/throw_exception.hpp>

namespace boost_ext::detail {

// Only the functions that sweep look for `descending`. For the others it is no property map.
template <class Function>
struct sweep_traits {
    using function = Function;
    static constexpr bool descends = false;
    static const auto& map_of(const Function& given) { return function_traits<Function>::map_of(given); }
};

template <class Function>
struct sweep_traits<descending_function<Function>> {
    using function = Function;
    static constexpr bool descends = true;
    static const auto& map_of(const descending_function<Function>& given) {
        return function_traits<Function>::map_of(given.function);
    }
};

// For what is no property map, any type: the body of a function then says what is wrong.
template <class Function,
          class Map = typename function_traits<typename sweep_traits<Function>::function>::map>
using sweep_value_t = map_value_t<std::conditional_t<is_property_map<Map>, Map, const int*>>;

template <class Function, class Graph>
constexpr bool check_vertex_sweep() {
    return check_function<typename sweep_traits<Function>::function, Graph>();
}

template <class Function, class Graph>
constexpr bool check_edge_sweep() {
    using function = typename sweep_traits<Function>::function;
    if constexpr (check_edge_descriptors<Graph>() &&
                  check_readable<typename function_traits<function>::map, Graph, edge_descriptor_t>()) {
        return check_function<function>();
    } else {
        return false;
    }
}

template <class Function, class Cause>
class arrivals {
public:
    using value_type = sweep_value_t<Function>;

    struct arrival {
        value_type value;
        Cause cause;
        vertex item; // a vertex of the snapshot, or a place in its lists
    };

    static bool before(const value_type& a, const value_type& b) {
        return sweep_traits<Function>::descends ? b < a : a < b;
    }

    // Ties keep their order.
    arrivals(std::vector<arrival> all, monitor& progress) : all_(std::move(all)) {
        std::stable_sort(all_.begin(), all_.end(), [&](const arrival& a, const arrival& b) {
            progress.tick(0);
            return before(a.value, b.value);
        });
    }

    std::size_t size() const { return all_.size(); }
    const arrival& operator[](std::size_t time) const { return all_[time]; }

    // Whether it is the last with its value.
    bool ends_level(std::size_t time) const {
        return time + 1 == size() || before(all_[time].value, all_[time + 1].value);
    }

    std::vector<vertex> order() const {
        std::vector<vertex> items(size());
        std::transform(all_.begin(), all_.end(), items.begin(), [](const arrival& a) { return a.item; });
        return items;
    }

private:
    std::vector<arrival> all_;
};

// Ties are in the order of the indices.
template <class Graph, class IndexMap, class Function>
arrivals<Function, descriptor_t<Graph>> vertex_arrivals(const snapshot<Graph, IndexMap>& input,
                                                        const Function& function, monitor& progress) {
    const vertex_order values(input.numbers, input.graph.id, sweep_traits<Function>::map_of(function));
    std::vector<typename arrivals<Function, descriptor_t<Graph>>::arrival> all;
    all.reserve(input.size());
    for (const vertex v : detail::inverse(input.graph.id)) {
        all.push_back({values.value(v), input.descriptor(v), v});
    }
    return {std::move(all), progress};
}

// Of parallel edges the earliest counts. Loops are not read.
template <class Graph, class IndexMap, class Function>
arrivals<Function, edge_descriptor_t<Graph>> edge_arrivals(const Graph& g,
                                                           const snapshot<Graph, IndexMap>& input,
                                                           const Function& function, monitor& progress) {
    using result = arrivals<Function, edge_descriptor_t<Graph>>;
    const adjacency& later = input.graph.later;
    if (later.targets.size() >= no_vertex) {
        BOOST_THROW_EXCEPTION(std::length_error("a sweep takes at most 4294967294 edges"));
    }
    const std::vector<vertex> place = detail::inverse(input.graph.id);
    std::vector<typename result::arrival> all;
    all.reserve(later.targets.size());
    std::vector<vertex> entry_of(later.targets.size(), no_vertex);
    bgl::for_each_edge_descriptor(g, [&](const auto& edge, const auto& from, const auto& to) {
        progress.tick(4);
        const auto [u, v] = std::minmax(place[input.numbers.id(from)], place[input.numbers.id(to)]);
        if (u == v) {
            return;
        }
        const auto item = static_cast<vertex>(later.place_of(u, v));
        typename result::arrival next{bgl::read(sweep_traits<Function>::map_of(function), edge), edge, item};
        if (detail::is_nan(next.value)) {
            BOOST_THROW_EXCEPTION(
                std::invalid_argument("the function is NaN on the edge between the vertices with indices " +
                                      std::to_string(input.numbers.index_of(from)) + " and " +
                                      std::to_string(input.numbers.index_of(to))));
        }
        if (entry_of[item] == no_vertex) {
            entry_of[item] = static_cast<vertex>(all.size());
            all.push_back(std::move(next));
        } else if (result::before(next.value, all[entry_of[item]].value)) {
            all[entry_of[item]] = std::move(next);
        }
    });
    return {std::move(all), progress};
}

} // namespace boost_ext::detail

#endif
