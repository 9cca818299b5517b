#ifndef BOOST_EXT_GRAPH_TEST_SUPPORT_ROUTES_HPP
#define BOOST_EXT_GRAPH_TEST_SUPPORT_ROUTES_HPP

// The names of the engine's routes, for the messages of the tests and the arguments of the benchmark.

#include <boost_ext/graph/detail/base/engine_choices.hpp>

#include <array>
#include <string_view>
#include <utility>

namespace support {

using boost_ext::detail::route;
using boost_ext::detail::route_set;

// They are in the order of the enumeration.
inline constexpr std::array route_names{"rough_order",
                                        "narrower_matrix",
                                        "joins",
                                        "twins",
                                        "subset_table",
                                        "domination",
                                        "toward_a_cone",
                                        "sparse_branching",
                                        "cut_vertex",
                                        "scan",
                                        "word_credits",
                                        "edge_credits",
                                        "intervals",
                                        "core_intervals",
                                        "star_domination",
                                        "sparse_domination",
                                        "link_sums",
                                        "wu_table",
                                        "doubled_graph",
                                        "reversed_core",
                                        "homology_joins",
                                        "first_cone",
                                        "packed_flow",
                                        "dense_elimination",
                                        "tie_order",
                                        "cone_level",
                                        "few_levels",
                                        "patches",
                                        "merged_copies",
                                        "lunes",
                                        "lune_walks",
                                        "few_pairs",
                                        "undirected_count",
                                        "directed_memory",
                                        "mutual_vertices",
                                        "directed_twins",
                                        "directed_joins",
                                        "tuple_walk"};
static_assert(route_names.size() == static_cast<std::size_t>(route::count));

// Calls visit(route, name) for each route.
template <class Visit>
void for_each_route(Visit visit) {
    for (std::size_t i = 0; i < route_names.size(); ++i) {
        visit(static_cast<route>(i), std::string_view(route_names[i]));
    }
}

} // namespace support

#endif
