#ifndef BOOST_EXT_GRAPH_DETAIL_SWEEPS_BARS_HPP
#define BOOST_EXT_GRAPH_DETAIL_SWEEPS_BARS_HPP

// Computes the barcode of a sweep of vertices or of edges, and on request a cycle for each bar of one dimension. The
// search for homology matches simplices only within one root, so its critical cells, in their order, have the barcode
// of the whole sweep. Each pair of cells that homology/pairing.hpp finds is a bar, and so is each unpaired cell.

#include <boost_ext/graph/detail/base/monitor.hpp>
#include <boost_ext/graph/detail/base/orientation.hpp>
#include <boost_ext/graph/detail/base/waist_types.hpp>
#include <boost_ext/graph/detail/homology/cycles.hpp>
#include <boost_ext/graph/detail/sweeps/arrival_order.hpp>
#include <boost_ext/graph/detail/sweeps/few_levels.hpp>
#include <boost_ext/graph/detail/sweeps/tighten.hpp>
#include <boost_ext/graph/detail/sweeps/timed_graph.hpp>

namespace boost_ext::detail {

// The filtration of a sweep of edges (see homology/filtrations.hpp). Its roots are all the vertices, in the given
// order, and then the edges. Moving the vertices ahead of the edges changes no pair of cells. The edges from the time
// `bare` on are given empty links.
class edge_filtration {
public:
    edge_filtration(timed_graph& graph, std::vector<vertex> order, std::size_t bare)
        : graph_(graph), order_(std::move(order)), times_(inverse(order_)), bare_(bare) {
        check_vertex_count(size());
    }

    std::size_t vertices() const { return graph_.size(); }
    std::size_t size() const { return vertices() + graph_.edges().size(); }
    // Returns the root that is searched in this turn. The workers take the roots in an order that suits timed_graph.
    std::size_t in_turn(std::size_t turn) const {
        return turn < vertices() ? turn : vertices() + graph_.in_turn(turn - vertices());
    }
    double cost(std::size_t root) const {
        // A vertex has an empty link and needs no search. A higher cost would give runs of vertices tasks of their
        // own.
        constexpr double cost_of_a_vertex = 10;
        return root < vertices() ? cost_of_a_vertex : graph_.cost(root - vertices());
    }

    std::size_t held_size(std::size_t root) const { return root < vertices() ? 1 : 2; }
    root_vertices held(std::size_t root) const {
        if (root < vertices()) {
            return {{order_[root]}, 1};
        }
        const auto [u, v] = graph_.edges()[root - vertices()];
        return {{u, v}, 2};
    }

    std::size_t root_of(vertex_span simplex, std::size_t dropped) const {
        if (simplex.size() == 2) {
            return times_[simplex[1 - dropped]];
        }
        vertex last = 0;
        for (std::size_t j = 1; j < simplex.size(); ++j) {
            for (std::size_t i = 0; i < j && j != dropped; ++i) {
                last = (std::max)(last, i == dropped ? 0 : graph_.time_of(simplex[i], simplex[j]));
            }
        }
        return vertices() + last;
    }

    template <class Use>
    void with_link(std::size_t worker, workspace& space, std::size_t turn, Use use) {
        if (turn < vertices() || graph_.in_turn(turn - vertices()) >= bare_) {
            use(word_graph(), word_set(), static_cast<const vertex*>(nullptr));
        } else {
            graph_.with_link(worker, space, turn - vertices(), use);
        }
    }

private:
    timed_graph& graph_;
    std::vector<vertex> order_;
    std::vector<vertex> times_;
    std::size_t bare_;
};

// Returns a cycle for each of the cells in `births`, each of which begins a bar. If another cell ends the bar, the
// reduced boundary of that cell is used. It is a cycle whose latest cell began the bar, so it lasts exactly as long
// as the bar does. The boundaries are computed again here, because the pairing leaves out rows that a cycle needs.
template <class Ring, class Filtration>
std::vector<simplex_chain> cycles_of_bars(const worker_group& workers,
                                          const paired_complex<Filtration>& paired, const Ring& ring,
                                          std::size_t width, vertex_span births) {
    const std::vector<std::uint32_t>& partner = paired.fates[width].partner;
    const std::vector<vertex> killers = cells_with(paired.fates[width + 1].partner, paired_down);
    elimination<Ring> matrix(ring, partner.size(), paired.complex->limits());
    std::vector<typename Ring::chain> columns;
    workers.stage(0, 1, 3, [&] {
        columns = parallel_flows(workers, *paired.complex, ring)
                      .boundaries(width + 1, killers, 0, std::vector(partner.size(), unpaired));
    });
    for (auto& column : columns) {
        matrix.add(workers, std::move(column));
    }
    std::vector<vertex> lasting;
    std::copy_if(births.begin(), births.end(), std::back_inserter(lasting),
                 [&](vertex cell) { return partner[cell] == unpaired; });
    std::vector<typename Ring::chain> endless;
    if (!lasting.empty()) {
        workers.stage(1, 1, 3, [&] { endless = morse_cycles(workers, paired, ring, width, lasting); });
    }
    std::vector<typename Ring::chain> of_cells;
    std::size_t next = 0;
    for (const vertex cell : births) {
        of_cells.push_back(partner[cell] == unpaired ? endless[next++] : matrix.pivot(cell));
    }
    std::vector<simplex_chain> cycles;
    workers.stage(2, 1, 3, [&] { cycles = simplex_cycles(workers, paired, ring, width, of_cells); });
    return cycles;
}

// Returns the bars of a filtration, without those of length zero. A class above dimension 0 that no cell kills dies
// at the arrival `end`, which is no_arrival if it never dies.
template <class Filtration>
timed_bars bars_of(scheduler& all, const adjacency& later, const sweep_keys& keys, Filtration& roots,
                   std::size_t end, const homology_options& options,
                   std::optional<std::size_t> cycle_dimension) {
    const homology_limits limits = limits_of(options);
    const std::int64_t prime =
        modulus_of(options, 2); // A barcode is modulo 2 unless the options name a prime.
    const worker_group workers(all);

    // The cycles are taken to need as long as the bars.
    const std::size_t stages = cycle_dimension ? 2 : 1;
    std::optional<paired_complex<Filtration>> complex;
    workers.stage(0, 1, stages, [&] { complex.emplace(workers, roots, limits, coefficients{prime}); });
    const paired_complex<Filtration>& paired = *complex;
    // Returns the vertex or edge with which a cell arrives, numbered as in timed_bar.
    const auto item_of = [&](std::size_t width, std::size_t cell) {
        const root_vertices held = roots.held(root_at(paired.complex->cells(width).times[cell]));
        return held.size == 2          ? later.size() + later.place_of(held.members[0], held.members[1])
               : keys.vertices.empty() ? no_arrival
                                       : held.members[0];
    };
    const auto key_of = [&](std::size_t arrival) {
        return arrival < later.size() ? keys.vertices[arrival] : keys.edges[arrival - later.size()];
    };
    timed_bars found;
    for (std::size_t width = 1; width <= (std::min)(paired.complex->widest(), limits.largest); ++width) {
        const std::size_t first = found.bars.size();
        std::vector<vertex> births;
        for (vertex cell = 0; cell < paired.fates[width].partner.size(); ++cell) {
            const std::uint32_t partner = paired.fates[width].partner[cell];
            if (partner == paired_down) {
                continue;
            }
            const timed_bar bar{width - 1, item_of(width, cell),
                                partner != unpaired ? item_of(width + 1, partner)
                                : width > 1         ? end
                                                    : no_arrival};
            if (bar.birth == no_arrival || bar.death == no_arrival || key_of(bar.birth) < key_of(bar.death)) {
                found.bars.push_back(bar);
                births.push_back(cell);
            }
        }
        if (cycle_dimension != width - 1 || births.empty()) {
            continue;
        }
        workers.stage(2, 1, 4, [&] {
            found.cycles = over_ring(prime, [&](const auto& ring) {
                return cycles_of_bars(workers, paired, ring, width, births);
            });
        });
        for (std::size_t i = 0; i < births.size() && width > 1; ++i) {
            all.progress().report(0.75 + 0.25 * static_cast<double>(i) / static_cast<double>(births.size()));
            tighten(found.cycles[i], width, prime, all.progress(), [&](vertex u, vertex v) {
                const auto [low, high] = std::minmax(u, v);
                return later[low].contains(high) &&
                       (keys.edges.empty() ||
                        keys.edges[later.place_of(low, high)] <= key_of(found.bars[first + i].birth));
            });
        }
    }
    return found;
}

// Returns the barcode of a sweep of vertices, with cycles for the bars of the dimension `cycles` if that is given.
template <class Filtration = vertex_filtration>
timed_bars bars_of_vertices(scheduler& workers, const ordered_graph& graph, const sweep_keys& keys,
                            const homology_options& options, std::optional<std::size_t> cycles) {
    const std::vector<vertex> order =
        vertex_order_of(workers.space(0), workers.progress(), graph, keys.vertices);
    const adjacency lower = earlier_neighbours(graph.later, order, workers.progress());
    Filtration roots(graph.later, lower, order);
    return bars_of(workers, graph.later, keys, roots, no_arrival, options, cycles);
}

// Returns the barcode that the search of the links of the edges gives.
//
// A level is all the edges of one weight. At the level that gives the graph a cone, every class dies except one
// component. That level therefore needs no search. Only its edges at the cone arrive, with empty links, to join the
// components.
template <class Filtration = edge_filtration>
timed_bars searched_bars(scheduler& workers, const adjacency& later, const sweep_keys& keys,
                         const homology_options& options, std::optional<std::size_t> cycles) {
    const std::optional<cone_level> cone = first_cone_level(workers.routes(), later, keys.edges);
    std::vector<vertex> order = edge_order_of(workers.space(0), workers.progress(), later, keys.edges, cone);
    const std::size_t searched = order.size();
    for (vertex v = 0; cone && v < later.size(); ++v) {
        const auto [low, high] = std::minmax(v, cone->apex);
        if (low != high && keys.edges[later.place_of(low, high)] == cone->key) {
            order.push_back(static_cast<vertex>(later.place_of(low, high)));
        }
    }
    const std::size_t end = cone ? later.size() + order.back() : no_arrival;
    timed_graph graph(workers, later, std::exchange(order, {}));
    Filtration roots(graph,
                     keys.vertices.empty() ? vertex_list::up_to(later.size()).members
                                           : by_key(keys.vertices, workers.progress()),
                     searched);
    return bars_of(workers, later, keys, roots, end, options, cycles);
}

// Returns the barcode of a sweep of edges, with cycles for the bars of the dimension `cycles` if that is given.
template <int = 0>
timed_bars bars_of_edges(scheduler& workers, const adjacency& later, const sweep_keys& keys,
                         homology_options options, std::optional<std::size_t> cycles) {
    const std::vector<level_groups> levels = groups_of_few_levels(workers, later, keys.edges, options);
    const std::size_t searched = (std::max)(highest_lasting_dimension(levels), cycles.value_or(0));
    if (workers.routes().note(route::few_levels, !levels.empty())) {
        options.max_dimension = searched;
    }
    timed_bars found;
    workers.progress().next_stage(1, [&] { found = searched_bars(workers, later, keys, options, cycles); });
    add_bars_above(searched, levels, limits_of(options), found.bars);
    return found;
}

} // namespace boost_ext::detail

#endif
