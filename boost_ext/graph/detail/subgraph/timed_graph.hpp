#ifndef BOOST_EXT_GRAPH_DETAIL_SUBGRAPH_TIMED_GRAPH_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUBGRAPH_TIMED_GRAPH_HPP

// A graph whose edges arrive one by one, and the link of each edge among those before it.

#include <boost_ext/graph/detail/subgraph/degeneracy_order.hpp>
#include <boost_ext/graph/detail/subgraph/induce.hpp>

#include <memory>

namespace boost_ext::detail {

class timed_graph {
public:
    struct edge {
        vertex low;
        vertex high;
    };

    // `order` has each place in later.targets, the earliest edge first.
    timed_graph(const adjacency& later, const std::vector<vertex>& order, std::size_t workers,
                monitor& progress)
        : later_(later), times_(inverse(order)), edges_(order.size()), link_bounds_(order.size()),
          until_cone_(order.size()), matrices_(workers) {
        for (vertex v = 0; v < size(); ++v) {
            for (std::size_t e = later.offsets[v]; e < later.offsets[v + 1]; ++e) {
                edges_[times_[e]] = {v, later.targets[e]};
            }
        }
        std::vector<vertex> degree(size());
        for (std::size_t time = 0; time < edges_.size(); ++time) {
            const auto [least, most] = std::minmax({degree[edges_[time].low]++, degree[edges_[time].high]++});
            link_bounds_[time] = least;
            until_cone_ = most + 2 == size() ? (std::min)(until_cone_, time + 1) : until_cone_;
        }
        // One matrix for the whole graph, if a row has fewer words than the mean vertex has neighbours and
        // is not far longer than that of any link would be.
        dense_ =
            size() * words_for(size()) <= 2 * edges_.size() && size() <= 4 * list_graph(later).matrix_limit();
        if (!dense_) {
            neighbours_ = both_directions(later, progress);
        }
    }

    std::size_t size() const { return later_.size(); }
    const std::vector<edge>& edges() const { return edges_; }

    // The number of edges after which some vertex is adjacent to all others, or of all edges.
    std::size_t until_cone() const { return until_cone_; }

    // Requires an edge, with low < high.
    vertex time_of(vertex low, vertex high) const { return times_[later_.place_of(low, high)]; }

    // In the units of search_weight.
    double weight(std::size_t time) const {
        const double most = link_bounds_[time];
        return 100 + 20 * most + most * most / 2;
    }

    // Calls use(graph, set, names) with the link of an edge. Vertex v of it is names[v], or v if that is null.
    template <class Use>
    void with_link(std::size_t worker, workspace& space, std::size_t time, Use use) {
        const vertex u = edges_[time].low;
        const vertex v = edges_[time].high;
        if (dense_) {
            const wide_graph& graph = matrix_at(worker, time);
            wide_set link{{graph.row(u), graph.row(u) + graph.words}};
            link.keep(graph.row(v));
            use(graph, link, static_cast<const vertex*>(nullptr));
            return;
        }
        std::vector<vertex> members;
        const auto before = [&](vertex a, vertex b) {
            return time_of((std::min)(a, b), (std::max)(a, b)) < time;
        };
        for_each_common(neighbours_[u], neighbours_[v], [&](vertex w) {
            if (before(u, w) && before(v, w)) {
                members.push_back(w);
            }
        });
        const adjacency link =
            induce_lists(space, later_, members, [&](std::size_t e) { return times_[e] < time; });
        use(list_graph(link), vertex_list::up_to(members.size()), static_cast<const vertex*>(members.data()));
    }

private:
    struct alignas(128) timed_matrix {
        wide_graph graph;
        std::size_t time = 0;
    };

    // A worker's tasks are runs of consecutive edges, so its matrix seldom has far to go.
    const wide_graph& matrix_at(std::size_t worker, std::size_t time) {
        timed_matrix& own = matrices_[worker];
        wide_graph& graph = own.graph;
        if (graph.words == 0) {
            graph.words = words_for(size());
            graph.rows.resize(graph.words * graph.words * word_bits);
            graph.labels = vertex_list::up_to(size()).members;
        }
        while (own.time != time) {
            const auto [u, v] = edges_[own.time < time ? own.time++ : --own.time];
            graph.rows[u * graph.words + v / word_bits] ^= bit(v % word_bits);
            graph.rows[v * graph.words + u / word_bits] ^= bit(u % word_bits);
        }
        return graph;
    }

    const adjacency& later_;
    std::vector<vertex> times_; // for each place in later.targets
    std::vector<edge> edges_;
    std::vector<vertex> link_bounds_;
    std::size_t until_cone_;
    bool dense_ = false;
    adjacency neighbours_;
    std::vector<timed_matrix> matrices_;
};

} // namespace boost_ext::detail

#endif
