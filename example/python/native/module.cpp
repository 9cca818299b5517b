// The private module boost_ext_graph._native. Its functions are the library's, on vertices that are numbered from zero
// and in sweeps that ascend. The Python files check the arguments, and put the caller's nodes into the results.

#include "arc_list.hpp"
#include "casters.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/property_map/vector_property_map.hpp>

#include <nanobind/ndarray.h>
#include <nanobind/stl/function.h>
#include <nanobind/stl/string.h>

namespace native {
namespace {

namespace nb = nanobind;
using namespace boost_ext;

using graph = const arc_list&;
using options = const point_options&; // which has the options of every function
using counts = polynomial<cpp_int>;
using size = std::optional<std::size_t>;
using simplex = std::vector<vertex>;
using positions = nb::ndarray<const std::int64_t, nb::ndim<1>, nb::device::cpu>;
using reals = const nb::ndarray<const double, nb::ndim<1>, nb::c_contig, nb::device::cpu>&;
using rows = const nb::ndarray<const double, nb::ndim<2>, nb::c_contig, nb::device::cpu>&;
using numbers = const simplex&; // a vertex or a key for each vertex
using pairs = const std::vector<std::pair<simplex, simplex>>&;
using grid = const std::pair<std::vector<double>, bool>&; // the points, and whether they are densities
using fractions = const std::vector<std::string>&;
using functions = const std::vector<std::decay_t<reals>>&;
using listener = const std::function<bool(const simplex&)>&; // which takes the GIL for each call
template <class Cause, class Vertex = vertex>
using bars = barcode_with_cycles<double, Cause, Vertex>;

void make_graph(arc_list* self, vertex count, const positions& tails, const positions& heads, bool merge) {
    arc_list g{count, {}};
    g.arcs.reserve(tails.size());
    for (arc e = 0; e < tails.size(); ++e) {
        const std::int64_t u = tails(e);
        const std::int64_t v = e < heads.size() ? heads(e) : -1;
        if (u < 0 || v < 0 || u >= count || v >= count) {
            throw std::invalid_argument("an edge has an end that is no vertex of the graph");
        }
        add_edge(static_cast<vertex>(u), static_cast<vertex>(v), g);
    }
    if (merge) {
        drop_mirrors(g);
    }
    new (self) arc_list(std::move(g));
}

// The library copies options without the GIL, so they only borrow `report`, and nanobind keeps it alive.
void make_options(point_options* self, nb::handle report, unsigned threads, size max_clique_size,
                  size max_output_size) {
    new (self) point_options();
    self->threads = threads;
    self->max_clique_size = max_clique_size;
    self->max_output_size = max_output_size.value_or(self->max_output_size);
    self->progress = [report](std::uint64_t done, std::uint64_t total) {
        const nb::gil_scoped_acquire gil;
        if (PyErr_CheckSignals() != 0) {
            throw nb::python_error();
        }
        report(done, total);
    };
}

// Each overload of `argument` restates what Python gives in the form that the library takes.
template <class T>
const T& argument(const T& given) {
    return given;
}
const double* argument(reals values) {
    return values.data();
}
const vertex* argument(numbers values) {
    return values.data();
}
std::vector<cpp_rational> argument(fractions texts) {
    return {texts.begin(), texts.end()};
}
std::vector<const double*> argument(functions given) {
    std::vector<const double*> maps(given.size());
    std::transform(given.begin(), given.end(), maps.begin(), [](reals f) { return f.data(); });
    return maps;
}
std::vector<boost::iterator_range<const double*>> argument(rows table) {
    std::vector<boost::iterator_range<const double*>> points;
    for (std::size_t i = 0; i < table.shape(0); ++i) {
        points.emplace_back(table.data() + i * table.shape(1), table.data() + (i + 1) * table.shape(1));
    }
    return points;
}

// Defines a function of the Parameters and the options. It works without the GIL.
template <class... Parameters, class Function>
void define(nb::module_& m, const char* name, Function function) {
    const auto call = [function](Parameters... given, options o) { return function(o, argument(given)...); };
    m.def(name, call, nb::call_guard<nb::gil_scoped_release>());
}

// Returns the triples with which run(visitor) calls its visitor.
template <class Value, class Run>
auto visited(Run run) {
    std::vector<std::tuple<std::size_t, std::size_t, Value>> triples;
    run([&](std::size_t i, std::size_t j, const Value& value) { triples.emplace_back(i, j, value); });
    return triples;
}

// Returns a row for each of some random functions on the vertices.
template <class Functions>
auto drawn(graph g, const Functions& random, options o) {
    std::vector<std::vector<double>> table;
    for (std::size_t i = 0; i < random.size(); ++i) {
        auto& row = table.emplace_back();
        for (vertex v = 0; v < g.size; ++v) {
            row.push_back(static_cast<double>(get(random[i], v)));
        }
        o.progress(i + 1, random.size());
    }
    return table;
}

// A function that returns its result needs only its name and the types of its parameters.
#define RETURNS(name, ...)                                                                                   \
    define<__VA_ARGS__>(m, #name, [](options o, const auto&... given) { return name(given..., o); })
// Likewise one that writes a Value for each vertex. INDICES adds the form that writes polynomials.
#define WRITES_AS(label, name, Value, ...)                                                                   \
    define<__VA_ARGS__>(m, label, [](options o, graph g, const auto&... given) {                             \
        std::vector<Value> values(g.size);                                                                   \
        name(g, given..., values.data(), o);                                                                 \
        return values;                                                                                       \
    })
#define WRITES(name, ...) WRITES_AS(#name, name, __VA_ARGS__)
#define INDICES(name, Value, ...)                                                                            \
    WRITES(name, Value, __VA_ARGS__);                                                                        \
    WRITES_AS(#name "_as_polynomials", name, polynomial<Value>, __VA_ARGS__)
#define VISITS_PAIRS(name, Value)                                                                            \
    define<graph, graph, numbers, numbers, reals, reals>(                                                    \
        m, #name, [](options o, graph g, graph h, auto a, auto b, auto... f) {                               \
            return visited<Value>([&](auto visitor) { name(g, h, f..., visitor, a, b, o); });                \
        })
#define DRAWS(name)                                                                                          \
    define<graph, std::size_t, std::uint64_t>(                                                               \
        m, #name, [](options o, graph g, auto... given) { return drawn(g, name(g, given...), o); })
#define OF_LINK(name)                                                                                        \
    define<graph, const std::vector<std::size_t>&>(m, #name, [](options o, graph g, const auto& centre) {    \
        using both_ways = boost::compressed_sparse_row_graph<boost::bidirectionalS>;                         \
        return name(both_ways(boost::edges_are_unsorted_multi_pass, g.arcs.begin(), g.arcs.end(), g.size),   \
                    centre, o);                                                                              \
    })
#define ON_GRID(name)                                                                                        \
    define<graph, reals, grid>(m, #name, [](options o, graph g, auto weight, grid at) {                      \
        return at.second ? name(g, weight, at_densities(at.first), o)                                        \
                         : name(g, weight, at_thresholds(at.first), o);                                      \
    })

void define_all(nb::module_& m) {
    nb::class_<arc_list>(m, "Arcs").def("__init__", make_graph, nb::call_guard<nb::gil_scoped_release>());
    nb::class_<point_options>(m, "Options")
        .def("__init__", make_options, nb::arg(), nb::arg(), nb::arg().none(), nb::arg().none(),
             nb::keep_alive<1, 2>())
        .def_rw("prime", &point_options::prime)
        .def_rw("max_dimension", &point_options::max_dimension)
        .def_rw("radius", &point_options::radius);
    nb::enum_<metric>(m, "Metric")
        .value("euclidean", metric::euclidean)
        .value("manhattan", metric::manhattan)
        .value("chebyshev", metric::chebyshev)
        .value("cosine", metric::cosine)
        .value("correlation", metric::correlation);

    RETURNS(clique_f_function, graph);
    RETURNS(clique_f_vector, graph);
    RETURNS(euler_characteristic, graph);
    RETURNS(independence_polynomial, graph);
    RETURNS(independence_euler_characteristic, graph);
    RETURNS(is_dehn_sommerville, graph);
    RETURNS(directed_f_function, graph);
    RETURNS(directed_euler_characteristic, graph);
    RETURNS(wu_characteristic, graph);
    RETURNS(f_matrix, graph);
    RETURNS(connection_signature, graph);
    RETURNS(connection_determinant, graph);
    RETURNS(betti_numbers, graph);
    RETURNS(b_function, graph);
    RETURNS(homology_groups, graph);
    RETURNS(clique_number, graph);
    RETURNS(maximum_clique, graph);
    RETURNS(for_each_clique, graph, std::size_t, std::size_t, listener);
    RETURNS(for_each_maximal_clique, graph, std::size_t, std::size_t, listener);
    RETURNS(wu_intersection_number, graph, graph, numbers, numbers);
    RETURNS(f_matrix, graph, graph, numbers, numbers);
    RETURNS(f_intersection_function, graph, graph, numbers, numbers);
    RETURNS(higher_characteristic, graph, unsigned);
    RETURNS(lefschetz_number, graph, numbers);
    RETURNS(representative_cycles, graph, std::size_t);
    RETURNS(green_functions, graph, pairs);
    RETURNS(green_polynomials, graph, pairs);
    OF_LINK(link_f_function);
    OF_LINK(link_euler_characteristic);
    define<graph, fractions>(m, "clique_valuation", [](options o, const auto&... given) {
        return clique_valuation<cpp_rational>(given..., o);
    });
    define<graph>(m, "green_matrix", [](options o, graph g) {
        std::vector<simplex> cliques;
        auto entries = visited<cpp_int>([&](auto visitor) { cliques = green_matrix(g, visitor, o); });
        return std::pair(std::move(cliques), std::move(entries));
    });

    WRITES(vertex_clique_counts, counts, graph);
    WRITES(directed_vertex_counts, counts, graph);
    WRITES(directed_source_counts, counts, graph);
    WRITES(clique_core_numbers, cpp_int, graph, std::size_t);
    WRITES(wu_curvatures, cpp_rational, graph);
    WRITES(valuation_indices, cpp_rational, graph, fractions, reals);
    WRITES(morse_numbers, counts, graph, reals);
    INDICES(poincare_hopf_indices, cpp_int, graph, reals);
    INDICES(directed_poincare_hopf_indices, cpp_int, graph);
    INDICES(symmetric_indices, cpp_rational, graph, reals);
    INDICES(index_expectation, cpp_rational, graph, functions);
    INDICES(gauss_bonnet_curvatures, cpp_rational, graph);
    VISITS_PAIRS(wu_pair_indices, cpp_int);
    VISITS_PAIRS(pair_index_polynomials, bivariate_polynomial<cpp_int>);
    DRAWS(random_vertex_functions);
    DRAWS(random_colourings);
    define<graph>(m, "edge_clique_counts", [](options o, graph g) {
        std::vector<counts> values(g.arcs.size());
        edge_clique_counts(g, values.data(), o);
        return values;
    });

    define<graph, graph>(m, "graph_join", [](options o, graph g, graph h) {
        arc_list out;
        graph_join(g, h, out, boost::vector_property_map<join_origin<arc_list, arc_list>>(), o);
        return std::move(out.arcs);
    });
    define<graph>(m, "barycentric_refinement", [](options o, graph g) {
        arc_list out;
        boost::vector_property_map<simplex> clique;
        barycentric_refinement(g, out, clique, o);
        return std::pair(std::vector(clique.storage_begin(), clique.storage_end()), std::move(out.arcs));
    });
    define<rows, double, metric>(m, "proximity_graph", [](options o, const auto&... given) {
        return visited<double>([&](auto visitor) { for_each_close_pair(given..., visitor, o); });
    });

    ON_GRID(edge_euler_characteristic_curve);
    ON_GRID(edge_f_function_curve);
    ON_GRID(edge_betti_curves);
    ON_GRID(last_kept_weights);
    RETURNS(edge_euler_characteristic_curve, graph, reals);
    RETURNS(edge_f_function_curve, graph, reals);
    RETURNS(euler_characteristic_curve, graph, reals);
    define<graph, reals, grid>(m, "euler_characteristic_curve", [](options o, graph g, auto f, grid at) {
        return euler_characteristic_curve(g, f, at_thresholds(at.first), o);
    });
    define<graph, reals>(m, "edge_betti_curves", [](options o, graph g, auto weight) {
        return betti_curves(edge_persistence(g, weight, o));
    });
    // Where no cycles are asked for, the list of them is empty.
    define<graph, reals, reals, size>(m, "edge_persistence", [](options o, graph g, auto w, auto b, size k) {
        const auto sweep = with_births(w, b);
        return k ? edge_persistence_cycles(g, sweep, *k, o) : bars<arc>{edge_persistence(g, sweep, o)};
    });
    define<graph, reals, size>(m, "vertex_persistence", [](options o, graph g, auto f, size k) {
        return k ? vertex_persistence_cycles(g, f, *k, o) : bars<vertex>{vertex_persistence(g, f, o)};
    });
    define<rows, bool, size>(m, "matrix_persistence", [](options o, const auto& x, bool descending, size k) {
        using code = bars<point_pair, std::size_t>;
        matrix_options own = o;
        own.threshold = o.radius;
        own.descending = descending;
        return k ? matrix_persistence_cycles(x, *k, own) : code{matrix_persistence(x, own)};
    });
    define<rows, metric, size>(m, "point_persistence", [](options o, const auto& x, metric d, size k) {
        using code = bars<point_pair, std::size_t>;
        return k ? point_persistence_cycles(x, *k, d, o) : code{point_persistence(x, d, o)};
    });
}

} // namespace
} // namespace native

NB_MODULE(_native, m) { // NOLINT(performance-unnecessary-value-param): the macro declares the parameter
    native::define_all(m);
}
