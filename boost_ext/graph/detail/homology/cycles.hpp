#ifndef BOOST_EXT_GRAPH_DETAIL_HOMOLOGY_CYCLES_HPP
#define BOOST_EXT_GRAPH_DETAIL_HOMOLOGY_CYCLES_HPP

// Finds cycles that form a basis of one homology group over a prime field. Each unpaired cell is first completed to a
// cycle of the Morse complex, by adding cells that were paired downwards. The flow then completes that to a cycle of
// simplices.

#include <boost_ext/graph/detail/base/waist_types.hpp>
#include <boost_ext/graph/detail/homology/forest_paths.hpp>
#include <boost_ext/graph/detail/homology/homology.hpp>

namespace boost_ext::detail {

// Returns the cycles of morse_cycles in dimension 1, from the boundaries of its cells. The first `paired` of those form a
// forest. An elimination would find the same paths, but could walk each of them again and again.
template <class Ring>
std::vector<typename Ring::chain>
loops_of(const worker_group& workers, const Ring& ring, const homology_limits& limits, std::size_t faces,
         const std::vector<vertex>& cells, const std::vector<typename Ring::chain>& columns,
         std::size_t paired) {
    std::vector<std::pair<vertex, vertex>> edges;
    for (std::size_t j = 0; j < paired; ++j) {
        const std::size_t head = ring.reduce(typename Ring::sum(columns[j][0].coefficient) - 1) == 0 ? 0 : 1;
        edges.emplace_back(columns[j][1 - head].index, columns[j][head].index);
    }
    const forest_paths forest(faces, std::move(edges));
    std::vector<typename Ring::chain> cycles;
    std::uint64_t size = 0;
    for (std::size_t j = paired; j < cells.size(); ++j) {
        typename Ring::chain& cycle = cycles.emplace_back(forest.cancelling(ring, columns[j]));
        cycle.push_back({static_cast<std::uint32_t>(j), 1});
        for (auto& entry : cycle) {
            entry.index = cells[entry.index];
        }
        workers.tick(monitor::steps_per_vertex * cycle.size());
        limits.check_count(size += 2 * cycle.size(), "the vertices of the cycles");
    }
    return cycles;
}

// Returns a cycle of the Morse complex for each of the `wanted` cells, which must be unpaired. The matrix gets an
// identity matrix in extra rows before those of the faces. When the boundary in a column has been reduced to zero,
// these rows say which cells were combined.
template <class Ring, class Filtration>
std::vector<typename Ring::chain> morse_cycles(const worker_group& workers,
                                               const paired_complex<Filtration>& paired, const Ring& ring,
                                               std::size_t width, vertex_span wanted) {
    std::vector<vertex> cells = cells_with(paired.fates[width].partner, paired_down);
    cells.insert(cells.end(), wanted.begin(), wanted.end());
    const auto count = static_cast<std::uint32_t>(cells.size());
    const std::vector<std::uint32_t>& faces = paired.fates[width - 1].partner;
    check_vertex_count(cells.size() + faces.size());
    auto columns = width == 1
                       ? std::vector<typename Ring::chain>(count)
                       : parallel_flows(workers, *paired.complex, ring).boundaries(width, cells, 0, faces);
    if (width == 2) {
        return loops_of(workers, ring, paired.complex->limits(), faces.size(), cells, columns,
                        cells.size() - wanted.size());
    }
    elimination<Ring> matrix(ring, count + faces.size(), paired.complex->limits());
    std::vector<typename Ring::chain> cycles;
    for (std::uint32_t j = 0; j < count; ++j) {
        for (auto& entry : columns[j]) {
            entry.index += count;
        }
        columns[j].push_back({j, 1});
        if (matrix.add(workers, std::move(columns[j])) == j) {
            for (auto& entry : cycles.emplace_back(matrix.pivot(j))) {
                entry.index = cells[entry.index];
            }
        }
    }
    return cycles;
}

// Returns a cycle of simplices for each cycle of cells. It consists of the cells and of the simplices that their flow
// adds.
template <class Ring, class Filtration>
std::vector<simplex_chain>
simplex_cycles(const worker_group& workers, const paired_complex<Filtration>& paired, const Ring& ring,
               std::size_t width, const std::vector<typename Ring::chain>& of_cells) {
    using chain = typename Ring::chain;
    const homology_limits& limits = paired.complex->limits();
    std::vector<simplex_chain> cycles(of_cells.size());
    std::atomic<std::uint64_t> size{0};
    parallel_flows(workers, *paired.complex, ring)
        .in_batches(cycles.size(), width, 0, [&](auto& own, std::size_t first, std::size_t count) {
            const auto append = [&](vertex_span simplex, const chain& terms) {
                limits.check_count(size += terms.size() * width, "the vertices of the cycles");
                for (const auto& entry : terms) {
                    simplex_chain& cycle = cycles[first + entry.index];
                    cycle.vertices.insert(cycle.vertices.end(), simplex.begin(), simplex.end());
                    cycle.coefficients.push_back(static_cast<std::int64_t>(entry.coefficient));
                }
            };
            for (std::uint32_t j = 0; j < count; ++j) {
                for (const auto& entry : of_cells[first + j]) {
                    const vertex_span cell = paired.complex->cells(width)[entry.index];
                    append(cell, {{j, entry.coefficient}});
                    if (width > 1) {
                        own.add(cell, {{j, entry.coefficient}});
                    }
                }
            }
            own.drain([](morse_time /*time*/,
                         const chain& /*terms*/) { BOOST_ASSERT_MSG(false, "a cycle has no boundary"); },
                      append);
        });
    return cycles;
}

// Returns a basis of the homology group whose simplices have limits.largest vertices. The search for cycles cannot
// factor joins, so the rank is computed first by the method that can. That often shows that there is no cycle, or
// that the cycles would exceed max_output_size.
template <class Workers>
std::vector<simplex_chain> cycle_basis(const Workers& workers, const adjacency& later,
                                       const homology_limits& limits, std::int64_t prime) {
    const std::size_t width = limits.largest;
    std::vector<simplex_chain> cycles;
    if (width > 1) {
        reduced_groups groups;
        workers.stage(0, 1, 3, [&] { groups = reduced_homology(workers, {prime})(later, limits); });
        if (width >= groups.size()) {
            return cycles;
        }
        // No cycle of a clique complex has fewer simplices than the cross-polytope, which has 2^width.
        limits.check_count(cpp_int((groups[width].rank << width) * width), "the vertices of the cycles");
    }
    workers.stage(1, 2, 3, [&] {
        vertex_filtration roots(later);
        const paired_complex paired(workers, roots, limits, {prime});
        if (width < paired.fates.size()) {
            cycles = over_ring(prime, [&](const auto& ring) {
                return simplex_cycles(workers, paired, ring, width,
                                      morse_cycles(workers, paired, ring, width,
                                                   cells_with(paired.fates[width].partner, unpaired)));
            });
        }
    });
    return cycles;
}

} // namespace boost_ext::detail

#endif
