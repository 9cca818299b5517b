#ifndef BOOST_EXT_GRAPH_DETAIL_WAIST_HOMOLOGY_HPP
#define BOOST_EXT_GRAPH_DETAIL_WAIST_HOMOLOGY_HPP

// The functions of the engine that find homology.

#include <boost_ext/graph/detail/base/orientation.hpp>
#include <boost_ext/graph/detail/homology/cycles.hpp>
#include <boost_ext/graph/detail/homology/pairing.hpp>
#include <boost_ext/graph/detail/homology/request.hpp>
#include <boost_ext/graph/detail/waist/functions.hpp>

namespace boost_ext::detail {

// The first `given` roots are there from the start.
template <class Filtration>
std::vector<timed_bar> bars_of(call& whole, Filtration& roots, std::size_t given,
                               const homology_options& options) {
    const homology_limits limits = limits_of(options);
    const paired_complex paired(homology_team(scheduler::of(whole)), roots, limits, {modulus_of(options, 2)});
    const auto time_of = [&](std::size_t width, std::size_t cell) {
        const std::size_t root = cell == unpaired ? 0 : root_at(paired.complex->cells(width).times[cell]);
        return cell == unpaired || root < given ? no_vertex : static_cast<vertex>(root - given);
    };
    std::vector<timed_bar> bars;
    for (std::size_t width = 1; width <= (std::min)(paired.complex->widest(), limits.largest); ++width) {
        const std::vector<std::uint32_t>& partner = paired.fates[width].partner;
        for (std::size_t cell = 0; cell < partner.size(); ++cell) {
            if (partner[cell] != paired_down) {
                bars.push_back({width - 1, time_of(width, cell), time_of(width + 1, partner[cell])});
            }
        }
    }
    return bars;
}

template <std::uint64_t L>
std::vector<exact_group> basic_engine<L>::homology(call& whole, const adjacency& later,
                                                   const homology_options& options, bool over_integers) {
    const coefficients over{modulus_of(options, 0), over_integers};
    const homology_limits limits = limits_of(options);
    const homology_team team(scheduler::of(whole));
    reduced_groups reduced = reduced_homology(team, over)(later, limits);
    if (later.size() != 0) {
        grow(reduced, 2);
        reduced[1].rank += 1;
    }
    std::vector<exact_group> groups;
    for (std::size_t k = 1; k < reduced.size(); ++k) {
        groups.push_back({reduced[k].rank, reduced[k].invariant_factors(limits)});
    }
    return groups;
}

template <std::uint64_t L>
table basic_engine<L>::morse_numbers(call& whole, const adjacency& later, const adjacency& lower,
                                     const homology_options& options) {
    homology_limits limits = limits_of(options);
    --limits.largest; // the vertex itself is one
    return lower_sphere_ranks(homology_team(scheduler::of(whole)), later, lower, limits,
                              {modulus_of(options, 0)});
}

template <std::uint64_t L>
std::vector<simplex_chain> basic_engine<L>::cycles(call& whole, const adjacency& later, std::size_t dimension,
                                                   const homology_options& options) {
    return cycle_basis(homology_team(scheduler::of(whole)), later, limits_for(dimension, options),
                       modulus_of(options, 2));
}

template <std::uint64_t L>
std::vector<timed_bar> basic_engine<L>::vertex_bars(call& whole, const adjacency& later,
                                                    const std::vector<vertex>& order,
                                                    const homology_options& options) {
    const adjacency lower = earlier_neighbours(later, order, whole.progress());
    vertex_filtration roots(later, lower, order);
    return bars_of(whole, roots, 0, options);
}

template <std::uint64_t L>
std::vector<timed_bar> basic_engine<L>::edge_bars(call& whole, const adjacency& later,
                                                  const std::vector<vertex>& order,
                                                  const homology_options& options) {
    timed_graph graph(later, order, scheduler::of(whole).threads(), whole.progress());
    edge_filtration roots(graph);
    return bars_of(whole, roots, later.size(), options);
}

} // namespace boost_ext::detail

#endif
