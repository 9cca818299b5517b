// Finds the edges of the relative neighbourhood graph that are longer than a radius. That graph is sparse: it has the
// pairs of points for which no third point, called a witness, is nearer to both than they are to each other. Only its
// edges can begin a loop or join two components (Koyama, Memoli, Robins and Turner, arXiv:2307.16333, 2023).
//
// An edge that joins two components is a bridge. Up to dimension 1, the barcode is therefore complete at a radius if
// no loop is alive there and all longer edges of that graph are bridges.

#ifndef BOOST_EXT_GRAPH_DETAIL_POINTS_BRIDGES_HPP
#define BOOST_EXT_GRAPH_DETAIL_POINTS_BRIDGES_HPP

#include <boost_ext/graph/detail/base/components.hpp>
#include <boost_ext/graph/detail/base/sort_by_key.hpp>
#include <boost_ext/graph/detail/points/close_pairs.hpp>

namespace boost_ext::detail {

class bridge_finder {
public:
    // `graph` has the pairs within the radius.
    bridge_finder(const point_space& space, const pair_graph& graph, double radius, monitor& progress)
        : space_(space), radius_(radius), progress_(progress), joined_(space.size()), nearest_(space.size()) {
        for (vertex u = 0; u < space.size(); ++u) {
            progress.tick(graph.later[u].size());
            for (std::size_t e = graph.later.offsets[u]; e < graph.later.offsets[u + 1]; ++e) {
                joined_.unite(u, graph.later.targets[e]);
                nearest_[u].offer(graph.later.targets[e], graph.keys.edges[e]);
                nearest_[graph.later.targets[e]].offer(u, graph.keys.edges[e]);
            }
        }
    }

    // Appends to `edges` the pairs without a witness whose distance is above the radius and at most `limit`. Returns
    // false as soon as more than `loops` of them are not bridges, and the last of `edges` is then such a pair. These
    // pairs are likeliest at the points with the fewest near neighbours, so those points go first.
    bool find(double limit, std::size_t loops, std::vector<close_pair>& edges) {
        std::vector<vertex> order = vertex_list::up_to(space_.size()).members;
        sort_by_key(order, [&](vertex v) { return nearest_[v].size; });
        std::vector<bool> done(order.size());
        return std::all_of(order.begin(), order.end(), [&](vertex u) {
            done[u] = !space_.is_matrix();
            const auto is_ruled_out = [&](std::size_t box) {
                return nearest_[u].any([&](vertex w) { return space_.shields(w, u, box); }) ||
                       space_.distance_to_box(u, box) > limit;
            };
            // A matrix is read along its rows, so there the lower end looks at each pair.
            return space_.walk_leaves(
                space_.is_matrix() ? u + 1 : 0, is_ruled_out, [&](vertex first, vertex end) {
                    progress_.tick(end - first);
                    const std::size_t count = unwitnessed(u, first, end, limit, done);
                    return std::all_of(candidates_.data(), candidates_.data() + count,
                                       [&](const candidate& other) {
                                           const close_pair pair{(std::min)(u, other.point),
                                                                 (std::max)(u, other.point), other.distance};
                                           if (has_witness(u, other.point, pair)) {
                                               return true;
                                           }
                                           edges.push_back(pair);
                                           return joined_.unite(u, other.point) != no_vertex || loops-- != 0;
                                       });
                });
        });
    }

private:
    // The points within the radius that are nearest to one point, except those at distance 0. They are tried first as
    // witnesses.
    struct near_points {
        // With fewer, more pairs would need a walk of the tree to find a witness. More would take memory for every
        // point, and time for every box that they fail to rule out.
        static constexpr std::size_t most = 16;
        std::array<sweep_key, most> keys;
        std::array<vertex, most> points;
        std::size_t size = 0;

        void offer(vertex v, sweep_key key) {
            if (key == key_of_number(0.0) || (size == most && key >= keys.back())) {
                return;
            }
            std::size_t place = size == most ? most - 1 : size++;
            for (; place != 0 && key < keys[place - 1]; --place) {
                keys[place] = keys[place - 1];
                points[place] = points[place - 1];
            }
            keys[place] = key;
            points[place] = v;
        }

        template <class Test>
        bool any(Test test) const {
            return std::any_of(points.data(), points.data() + size, test);
        }
    };

    struct candidate {
        vertex point;
        double distance;
    };

    // Lists in candidates_ the points of a range that are not done, whose distance from u is above the radius and at most
    // `limit`, and for which none of the nearest points of u is plainly a witness. Returns their number. Each witness takes a
    // pass of its own, as a branch for each pair would often be mispredicted.
    std::size_t unwitnessed(vertex u, vertex first, vertex end, double limit, const std::vector<bool>& done) {
        grow(candidates_, std::size_t{end} - first);
        std::size_t count = 0;
        for (vertex v = first; v < end; ++v) {
            if (!done[v]) {
                const double distance = space_.distance(u, v);
                candidates_[count] = {v, distance};
                count += distance > radius_ && distance <= limit ? 1U : 0U;
            }
        }
        const auto sift = [&](vertex w) {
            std::size_t kept = 0;
            for (std::size_t i = 0; i < count; ++i) {
                const candidate other = candidates_[i];
                candidates_[kept] = other;
                kept += space_.distance(w, other.point) < other.distance ? 0U : 1U;
            }
            count = kept;
            return count == 0;
        };
        // The entries of a witness before u lie along one row of a matrix, so those witnesses go first.
        const auto is_first = [&](vertex w) { return w < u || !space_.is_matrix(); };
        if (!nearest_[u].any([&](vertex w) { return is_first(w) && sift(w); })) {
            nearest_[u].any([&](vertex w) { return !is_first(w) && sift(w); });
        }
        return count;
    }

    // Returns whether some point has pairs with both u and v that arrive before their own. Pairs at equal distances
    // are ordered by their ends, which is allowed because the order within a level does not change the barcode.
    bool has_witness(vertex u, vertex v, const close_pair& pair) const {
        const auto is_earlier = [&](vertex a, vertex b) {
            const double distance = space_.distance(a, b);
            return distance != pair.distance ? distance < pair.distance
                                             : std::minmax(a, b) < std::minmax(u, v);
        };
        const auto is_far = [&](std::size_t box) {
            return space_.distance_to_box(u, box) > pair.distance ||
                   space_.distance_to_box(v, box) > pair.distance;
        };
        return nearest_[u].any([&](vertex w) { return is_earlier(w, v); }) ||
               nearest_[v].any([&](vertex w) { return is_earlier(w, u); }) ||
               !space_.walk(is_far, [&](vertex w) {
                   progress_.tick(0);
                   return w == u || w == v || !is_earlier(w, u) || !is_earlier(w, v);
               });
    }

    const point_space& space_;
    double radius_;
    monitor& progress_;
    components joined_;
    std::vector<near_points> nearest_;
    std::vector<candidate> candidates_;
};

} // namespace boost_ext::detail

#endif
