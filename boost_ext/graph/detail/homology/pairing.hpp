#ifndef BOOST_EXT_GRAPH_DETAIL_HOMOLOGY_PAIRING_HPP
#define BOOST_EXT_GRAPH_DETAIL_HOMOLOGY_PAIRING_HPP

// The persistence algorithm on a Morse complex: pairs each cell whose boundary is new with the latest cell of
// that boundary. Going up the dimensions lets three kinds of work be left out:
//   - The first boundaries only join components.
//   - A cell that was paired downwards needs no row.
//   - Whatever is before the earliest cell that is still unpaired reduces to zero, so the flow stops there.

#include <boost_ext/graph/detail/homology/components.hpp>
#include <boost_ext/graph/detail/homology/elimination.hpp>
#include <boost_ext/graph/detail/homology/flow_team.hpp>
#include <boost_ext/graph/detail/homology/smith_form.hpp>

namespace boost_ext::detail {

// What became of the cells with one number of vertices.
struct cell_fates {
    std::vector<std::uint32_t> partner; // unpaired, paired_down, or a cell with one more vertex

    // Over the integers, pairing ends at the first pivot that is no unit. The boundaries in these cells then have
    // this much more rank, and leave cyclic groups of these orders.
    std::size_t further_rank = 0;
    std::vector<cpp_int> torsion;
};

// The rationals are computed as the integers, less the torsion.
struct coefficients {
    std::int64_t modulus = 0;
    bool with_torsion = false;
};

template <class Ring, class Filtration>
class pairing {
public:
    using chain = typename Ring::chain;

    pairing(const homology_team& team, const morse_complex<Filtration>& complex, const Ring& ring,
            bool with_torsion)
        : team_(team), complex_(complex), ring_(ring), with_torsion_(with_torsion),
          flows_(team, complex, ring), fates_(complex.widest() + 2) {
        for (std::size_t width = 1; width < fates_.size(); ++width) {
            check_vertex_count(complex.cells(width).size());
            fates_[width].partner.assign(complex.cells(width).size(), unpaired);
        }
    }

    // The fates by the number of vertices, up to one more than any cell has.
    std::vector<cell_fates> run() && {
        pair_components();
        for (std::size_t width = 3; width <= complex_.widest(); ++width) {
            team_.stage(width - 3, 1, complex_.widest() - 2, [&] { pair_boundaries(width); });
        }
        return std::move(fates_);
    }

private:
    // A vertex that is no cell flows along an edge to its apex.
    void pair_components() {
        const Filtration& roots = complex_.roots();
        const cell_list& points = complex_.cells(1);
        const cell_list& edges = complex_.cells(2);
        std::vector<vertex> cell_of(roots.vertices()); // the point that a vertex flows to
        for (std::size_t root = 0, next = 0; root < roots.vertices(); ++root) {
            const vertex apex = complex_.tree(root)->apex;
            cell_of[roots.held(root).members[0]] =
                apex == no_vertex ? static_cast<vertex>(next++) : cell_of[apex];
        }
        components joined(points.size());
        for (std::uint32_t edge = 0; edge < edges.size(); ++edge) {
            team_.tick(1);
            const vertex younger = joined.unite(cell_of[edges[edge][0]], cell_of[edges[edge][1]]);
            if (younger != no_vertex) {
                fates_[1].partner[younger] = edge;
                fates_[2].partner[edge] = paired_down;
            }
        }
    }

    void pair_boundaries(std::size_t width) {
        const cell_list& cells = complex_.cells(width);
        const cell_list& faces = complex_.cells(width - 1);
        std::vector<std::uint32_t>& partner = fates_[width - 1].partner;
        elimination<Ring> matrix(ring_, faces.size(), complex_.limits());
        const auto open_rows =
            faces.size() - static_cast<std::size_t>(std::count(partner.begin(), partner.end(), paired_down));
        std::size_t floor = 0;
        // Returns whether a column can still change anything.
        const auto raise_floor = [&] {
            while (floor < faces.size() && partner[floor] != unpaired) {
                ++floor;
            }
            return (with_torsion_ ? matrix.units() : matrix.rank()) < open_rows;
        };
        for (vertex next = 0; next < cells.size() && raise_floor();) {
            std::vector<vertex> wave;
            for (; next < cells.size() && wave.size() < flows_.wave_size(); ++next) {
                if (cells.times[next] > faces.times[floor]) {
                    wave.push_back(next);
                }
            }
            std::vector<chain> columns;
            team_.stage(next - wave.size(), wave.size(), cells.size(),
                        [&] { columns = flows_.boundaries(width, wave, faces.times[floor], partner); });
            for (std::size_t i = 0; i < wave.size() && raise_floor(); ++i) {
                const std::optional<std::uint32_t> row = matrix.add(team_, std::move(columns[i]), floor);
                if (row && matrix.regular()) {
                    partner[*row] = wave[i];
                    fates_[width].partner[wave[i]] = paired_down;
                } else if (row) {
                    ++fates_[width - 1].further_rank;
                }
            }
        }
        if (with_torsion_) {
            fates_[width - 1].torsion = torsion_orders(team_, ring_, matrix.take_remainder(team_, floor),
                                                       faces.size(), complex_.limits());
        }
    }

    const homology_team& team_;
    const morse_complex<Filtration>& complex_;
    const Ring& ring_;
    bool with_torsion_;
    flow_team<Ring, Filtration> flows_;
    std::vector<cell_fates> fates_;
};

// The search and the pairing, as two stages.
template <class Filtration>
struct paired_complex {
    paired_complex(const homology_team& team, Filtration& roots, const homology_limits& limits,
                   coefficients over) {
        team.stage(0, 1, 3, [&] { complex.emplace(team, roots, limits); });
        team.stage(1, 2, 3, [&] {
            fates = over_ring(over.modulus, [&](const auto& ring) {
                return pairing(team, *complex, ring, over.with_torsion).run();
            });
        });
    }

    std::optional<morse_complex<Filtration>> complex;
    std::vector<cell_fates> fates;
};

} // namespace boost_ext::detail

#endif
