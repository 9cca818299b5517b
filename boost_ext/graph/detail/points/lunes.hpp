#ifndef BOOST_EXT_GRAPH_DETAIL_POINTS_LUNES_HPP
#define BOOST_EXT_GRAPH_DETAIL_POINTS_LUNES_HPP

// Computes the barcode of a low_cloud up to dimension 1 from the lunes of its pairs, and stores no other pair. The method
// is that of Koyama, Memoli, Robins and Turner (arXiv:2307.16333, 2023):
//
//   - A pair with an empty lune is an edge. It joins two components, or it begins a loop.
//   - Any other pair is as good as a path of edges. To find the path, split the pair at a point of its lune, and go on
//     with the two shorter pairs.
//   - A loop can die only at a pair whose lune is in several pieces. Each piece but the first gives a relation.
//
// A relation is a cycle of edges. It is determined by its edges that begin loops, which are the rows of a matrix. The
// relations are reduced in the order of their pairs, and each that gains a pivot ends the loop of that row. They are
// found in bands of growing length, until no loop is left.

#include <boost_ext/graph/detail/base/components.hpp>
#include <boost_ext/graph/detail/homology/elimination.hpp>
#include <boost_ext/graph/detail/homology/forest_paths.hpp>
#include <boost_ext/graph/detail/points/empty_lunes.hpp>
#include <boost_ext/graph/detail/points/split_lunes.hpp>
#include <boost_ext/graph/detail/sweeps/tighten.hpp>

namespace boost_ext::detail {

// The pairs with empty lunes. Those that join components form a spanning forest.
class lune_graph {
public:
    lune_graph(std::size_t size, const std::vector<ordered_pair>& edges)
        : joins(size, {0, no_vertex, no_vertex}), elders(size, no_vertex) {
        components joined(size);
        for (const ordered_pair& edge : edges) {
            if (const vertex younger = joined.unite(edge.low, edge.high); younger != no_vertex) {
                joins[younger] = edge;
                elders[younger] = joined.find(younger);
            } else {
                loops.push_back(edge);
            }
        }
        higher_ = make_adjacency(size, [&](auto visit) {
            for (const ordered_pair& edge : edges) {
                visit(edge.low, edge.high);
            }
        });
        rows_.assign(edges.size(), no_vertex);
        for (vertex row = 0; row < loops.size(); ++row) {
            rows_[place_of(loops[row])] = row;
        }
    }

    // Returns nothing if the pair is no edge. Otherwise returns its index in `loops`, or no_vertex if it is in the forest.
    std::optional<vertex> row_of(const ordered_pair& pair) const {
        const std::size_t place = place_of(pair);
        return place != higher_.offsets[pair.low + 1] ? std::optional(rows_[place]) : std::nullopt;
    }

    forest_paths forest() const {
        std::vector<std::pair<vertex, vertex>> edges;
        for (const ordered_pair& edge : joins) {
            if (edge.low != no_vertex) {
                edges.emplace_back(edge.low, edge.high);
            }
        }
        return {joins.size(), std::move(edges)};
    }

    std::vector<ordered_pair>
        joins;                  // for each point, the edge that ends the component whose least point it is
    std::vector<vertex> elders; // the least point of the other component of that edge, or no_vertex
    std::vector<ordered_pair> loops; // the other edges, in their order

private:
    std::size_t place_of(const ordered_pair& pair) const {
        const vertex_span own = higher_[pair.low];
        return static_cast<std::size_t>(std::find(own.begin(), own.end(), pair.high) -
                                        higher_.targets.data());
    }

    adjacency higher_;
    std::vector<vertex> rows_;
};

// Returns a relation as a column, without the rows of the edges before `earliest`. The longest pair is split first, so
// that each is split once, after all its terms have cancelled.
template <class Ring>
typename Ring::chain column_of(const Ring& ring, const low_cloud& cloud, const lune_graph& graph,
                               const lune_relation& relation, const ordered_pair& earliest) {
    using value = typename Ring::value;
    using term = std::pair<ordered_pair, value>;
    const auto is_shorter = [](const term& a, const term& b) { return a.first < b.first; };
    std::vector<term> heap;
    const auto add_path = [&](const ordered_pair& pair, vertex through, const value& times) {
        for (const auto& [from, to] : {std::pair(pair.low, through), std::pair(through, pair.high)}) {
            if (const ordered_pair step = cloud.pair_of(from, to); !(step < earliest)) {
                heap.emplace_back(step, from < to ? times : ring.product(times, -1));
                std::push_heap(heap.begin(), heap.end(), is_shorter);
            }
        }
    };
    add_path(relation.pair, relation.first, 1);
    add_path(relation.pair, relation.second, -1);
    typename Ring::chain column;
    while (!heap.empty()) {
        const ordered_pair pair = heap.front().first;
        typename Ring::sum sum = 0;
        for (; !heap.empty() && !(heap.front().first < pair); heap.pop_back()) {
            sum += heap.front().second;
            std::pop_heap(heap.begin(), heap.end(), is_shorter);
        }
        const value times = ring.reduce(sum);
        if (times == 0) {
            continue;
        }
        if (const std::optional<vertex> row = graph.row_of(pair); !row) {
            add_path(pair, cloud.lune_point(pair), times);
        } else if (*row != no_vertex) {
            column.push_back({*row, times});
        }
    }
    return column;
}

// Returns the cycle whose edges outside the forest are those of a column.
template <class Ring>
simplex_chain cycle_of(const Ring& ring, const lune_graph& graph, const forest_paths& forest,
                       const typename Ring::chain& column) {
    simplex_chain cycle;
    const auto append = [&](vertex low, vertex high, const typename Ring::value& times) {
        cycle.vertices.insert(cycle.vertices.end(), {low, high});
        cycle.coefficients.push_back(static_cast<std::int64_t>(times));
    };
    typename Ring::chain boundary;
    for (const auto& [row, times] : column) {
        const ordered_pair& edge = graph.loops[row];
        append(edge.low, edge.high, times);
        boundary.insert(boundary.end(), {{edge.high, times}, {edge.low, ring.product(times, -1)}});
    }
    for (const auto& [e, times] : forest.cancelling(ring, boundary)) {
        append(forest.edge(e).first, forest.edge(e).second, times);
    }
    return cycle;
}

// Computes the barcode up to a radius, with cycles for the bars of the dimension `cycles` if that is given.
class lune_barcode {
public:
    lune_barcode(scheduler& workers, const point_space& space, const low_cloud& cloud, double radius,
                 const homology_options& options, std::optional<std::size_t> cycles)
        : workers_(workers), space_(space), cloud_(cloud), radius_(radius), limits_(limits_of(options)),
          prime_(modulus_of(options, 2)), cycles_(cycles) {}

    point_bars find() && {
        const bool with_loops = limits_.largest > 1;
        std::vector<ordered_pair> edges;
        workers_.progress().stage(0, 1, with_loops ? 5 : 1, [&] {
            edges = empty_lunes(workers_, cloud_, cloud_.square_within(radius_));
        });
        while (!edges.empty() && length_of(edges.back()) > radius_) {
            edges.pop_back();
        }
        const lune_graph graph(cloud_.size(), std::exchange(edges, {}));
        for (vertex v = 0; v < cloud_.size(); ++v) {
            const vertex elder = graph.elders[v];
            found_.bars.push_back({0, 0, arrival_of(graph.joins[v])});
            if (cycles_ == 0U) {
                found_.cycles.push_back(elder == no_vertex ? simplex_chain{{v}, {1}}
                                                           : simplex_chain{{elder, v}, {-1, 1}});
            }
        }
        if (with_loops && !graph.loops.empty()) {
            workers_.progress().stage(
                1, 4, 5, [&] { over_ring(prime_, [&](const auto& ring) { add_loops(ring, graph); }); });
        }
        return std::move(found_);
    }

private:
    double length_of(const ordered_pair& pair) const { return space_.distance(pair.low, pair.high); }

    std::size_t arrival_of(const ordered_pair& pair) {
        if (pair.low == no_vertex) {
            return no_arrival;
        }
        const auto [low, high] = std::minmax(space_.id[pair.low], space_.id[pair.high]);
        found_.pairs.push_back({low, high, length_of(pair)});
        return found_.pairs.size() - 1;
    }

    template <class Ring>
    void add_loops(const Ring& ring, const lune_graph& graph) {
        elimination<Ring> matrix(ring, graph.loops.size(), limits_);
        const std::vector<ordered_pair> deaths = find_deaths(ring, graph, matrix);
        const std::optional<forest_paths> paths =
            cycles_ == 1U ? std::optional(graph.forest()) : std::nullopt;
        std::uint64_t cycle_vertices = 0;
        for (vertex row = 0; row < deaths.size(); ++row) {
            const ordered_pair& birth = graph.loops[row];
            const bool lasts = deaths[row].low == no_vertex;
            if (!lasts && length_of(deaths[row]) <= length_of(birth)) {
                continue;
            }
            found_.bars.push_back({1, arrival_of(birth), arrival_of(deaths[row])});
            if (paths) {
                simplex_chain& cycle = found_.cycles.emplace_back(cycle_of(
                    ring, graph, *paths, lasts ? typename Ring::chain{{row, 1}} : matrix.pivot(row)));
                tighten(cycle, 2, prime_, workers_.progress(),
                        [&](vertex u, vertex v) { return cloud_.square(u, v) <= birth.square; });
                limits_.check_count(cycle_vertices += cycle.vertices.size(), "the vertices of the cycles");
            }
        }
    }

    // Returns for each loop the pair that ends it, or a pair of no_vertex. Leaves the reduced relations in `matrix`.
    template <class Ring>
    std::vector<ordered_pair> find_deaths(const Ring& ring, const lune_graph& graph,
                                          elimination<Ring>& matrix) {
        // From one band to the next, the neighbours of a point double. Wider bands would go further past the last death,
        // and let points sleep later. Narrower ones would list the same neighbours more often.
        const double growth =
            std::exp2(2.0 / static_cast<double>(std::max<std::size_t>(space_.dimension(), 2)));
        const std::vector<ordered_pair>& loops = graph.loops;
        std::vector<ordered_pair> deaths(loops.size(), {0, no_vertex, no_vertex});
        split_lunes lunes(workers_, cloud_, space_.dimension());
        std::size_t oldest = 0; // the first loop that has not died
        for (double least = 0; oldest < loops.size() && least <= cloud_.square_within(radius_);) {
            least = (std::max)(least, loops[oldest].square * point_space::slack);
            const double most = least * growth;
            // The edges before the oldest loop cannot change a pivot, but a cycle needs them.
            const std::size_t cutoff = cycles_ == 1U ? 0 : oldest;
            std::vector<lune_relation> relations;
            as_a_band(loops.size(), matrix.rank(), [&] {
                relations = lunes.in_band(least, (std::min)(most, cloud_.square_within(radius_)));
            });
            std::vector<typename Ring::chain> columns(relations.size());
            workers_.progress().stage(0, 0, 1, [&] {
                for_each_point(workers_, relations.size(), [&](std::size_t /*worker*/, vertex i) {
                    columns[i] = column_of(ring, cloud_, graph, relations[i], loops[cutoff]);
                });
            });
            for (std::size_t i = 0; i < relations.size() && length_of(relations[i].pair) <= radius_; ++i) {
                if (const auto row = matrix.add(worker_group(workers_), std::move(columns[i]), cutoff)) {
                    deaths[*row] = relations[i].pair;
                }
            }
            while (oldest < loops.size() && deaths[oldest].low != no_vertex) {
                ++oldest;
            }
            least = most;
        }
        return deaths;
    }

    // Runs the search of a band as a stage of the progress. The last few loops take as long as the many before them, so
    // what is done is measured by the logarithm of the loops that are left. A band is taken to do a tenth of the rest.
    template <class Search>
    void as_a_band(std::size_t loops, std::size_t dead, Search search) {
        constexpr std::size_t whole = 1000;
        const auto rest = static_cast<std::size_t>(whole * std::log1p(loops - dead) / std::log1p(loops));
        workers_.progress().stage(whole - rest, rest / 10, whole, search);
    }

    scheduler& workers_;
    const point_space& space_;
    const low_cloud& cloud_;
    double radius_;
    homology_limits limits_;
    std::int64_t prime_;
    std::optional<std::size_t> cycles_;
    point_bars found_{{}, {{no_vertex, no_vertex, 0}}, space_.id};
};

} // namespace boost_ext::detail

#endif
