#include "commands.hpp"

#include "output/picture.hpp"

#include <boost_ext/graph.hpp>

#include <boost/graph/adjacency_list.hpp>

namespace cliques {

namespace {

using boost::multiprecision::cpp_int;
using boost::multiprecision::cpp_rational;
using boost_ext::clique_options;
using boost_ext::polynomial;

template <class Value, class Format>
vertex_function ranked(const std::vector<Value>& values, Format format) {
    std::vector<Value> distinct = values;
    std::sort(distinct.begin(), distinct.end());
    distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
    vertex_function function;
    for (const Value& value : values) {
        function.level.push_back(static_cast<std::size_t>(
            std::lower_bound(distinct.begin(), distinct.end(), value) - distinct.begin()));
    }
    std::transform(distinct.begin(), distinct.end(), std::back_inserter(function.value), format);
    return function;
}

vertex_function ranked(const std::vector<std::size_t>& values) {
    return ranked(values, [](std::size_t value) { return std::to_string(value); });
}

bool uses_degree(const arguments& args) {
    return args.function.empty() || args.function == "degree";
}

// An exact value for each vertex. Of a polynomial, `numbers` has the index or curvature that it stands for.
struct vertex_values {
    std::vector<cell> cells;
    std::vector<cpp_rational> numbers;

    template <class Number>
    void add(const Number& value) {
        cells.push_back({value.str()});
        numbers.emplace_back(value);
    }

    template <class Number>
    void add(const polynomial<Number>& p) {
        cells.push_back(polynomial_cell(decimal_texts(p)));
        const Number at_minus_one = p.size() == 0 ? Number(0) : p(-1);
        numbers.emplace_back(std::is_same_v<Number, cpp_int> ? at_minus_one : Number(-at_minus_one));
    }

    cell total() const { return {std::accumulate(numbers.begin(), numbers.end(), cpp_rational()).str()}; }
};

template <class Value, class Algorithm>
vertex_values computed(invocation& call, const graph_file& file, Algorithm algorithm) {
    std::vector<Value> exact(file.input.vertex_count);
    call.compute([&](const clique_options& options) { algorithm(exact.data(), options); });
    vertex_values values;
    for (const Value& value : exact) {
        values.add(value);
    }
    return values;
}

vertex_values indices_of(invocation& call, const graph_file& file, const vertex_function& function) {
    const auto tie = std::find_if(file.input.edges.begin(), file.input.edges.end(), [&](auto e) {
        return function.level[e.first] == function.level[e.second];
    });
    if (tie != file.input.edges.end() && !call.args.break_ties) {
        if (!uses_degree(call.args)) {
            throw std::runtime_error(call.args.function + ": the neighbours '" + file.input.name(tie->first) +
                                     "' and '" + file.input.name(tie->second) + "' both have the value " +
                                     function.value[function.level[tie->first]] +
                                     "; --break-ties ranks the earlier vertex lower");
        }
        call.note(
            "the function is the degree, and of two neighbours of equal degree the earlier ranks lower");
    }
    const auto algorithm = [&](auto* out, const clique_options& options) {
        boost_ext::poincare_hopf_indices(file.graph, boost_ext::break_ties_by_index(function.level.data()),
                                         out, options);
    };
    return call.args.polynomial ? computed<polynomial<cpp_int>>(call, file, algorithm)
                                : computed<cpp_int>(call, file, algorithm);
}

vertex_values indices_of_arcs(invocation& call, const graph_file& file) try {
    const auto algorithm = [&](auto* out, const clique_options& options) {
        boost_ext::directed_poincare_hopf_indices(file.graph, out, options);
    };
    return call.args.polynomial ? computed<polynomial<cpp_int>>(call, file, algorithm)
                                : computed<cpp_int>(call, file, algorithm);
} catch (const boost_ext::directed_cycle_error& error) {
    std::string cycle;
    for (const std::size_t v : error.indices()) {
        cycle += "'" + file.input.name(v) + "' -> ";
    }
    throw std::runtime_error(
        "indices need a graph without arcs both ways or a cyclic triangle, but this has " + cycle + "'" +
        file.input.name(error.indices()[0]) + "'");
}

vertex_values curvatures_of(invocation& call, const graph_file& file, bool wu) {
    if (wu) {
        return computed<cpp_rational>(call, file, [&](auto* out, const clique_options& options) {
            boost_ext::wu_curvatures(file.graph, out, options);
        });
    }
    const auto algorithm = [&](auto* out, const clique_options& options) {
        boost_ext::gauss_bonnet_curvatures(file.graph, out, options);
    };
    return call.args.polynomial ? computed<polynomial<cpp_rational>>(call, file, algorithm)
                                : computed<cpp_rational>(call, file, algorithm);
}

void add_total(invocation& call, const vertex_values& values, bool wu) {
    if (!call.args.max_size) {
        call.result.add(wu ? "wu_characteristic" : "euler_characteristic",
                        wu ? "Wu characteristic" : "Euler characteristic", values.total());
    }
}

// The refinement, with the dimension as its function.
std::pair<graph_file, vertex_function> refinement_of(invocation& call) {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, std::vector<std::uint32_t>> built;
    call.compute([&](const clique_options& options) {
        boost_ext::barycentric_refinement(call.files[0].graph, built, get(boost::vertex_bundle, built),
                                          options);
    });
    graph_file file;
    std::vector<std::size_t> dimension;
    for (std::uint32_t v = 0; v < num_vertices(built); ++v) {
        dimension.push_back(built[v].size() - 1);
        for (const std::size_t w : boost::make_iterator_range(adjacent_vertices(v, built))) {
            file.input.edges.emplace_back(v, static_cast<std::uint32_t>(w));
        }
    }
    file.input.vertex_count = dimension.size();
    file.build();
    return {std::move(file), ranked(dimension)};
}

} // namespace

vertex_function chosen_function(const invocation& call) {
    const graph_file& file = call.files[0];
    if (uses_degree(call.args) || !call.leader) {
        std::vector<std::size_t> degree(file.input.vertex_count);
        for (const auto& [u, v] : file.input.edges) {
            ++degree[u];
            ++degree[v];
        }
        return ranked(degree);
    }
    if (call.args.function == "random") {
        const auto drawn =
            boost_ext::random_vertex_functions(file.graph, 1, call.args.seed.value_or(0)).front();
        std::vector<double> values(file.input.vertex_count);
        for (std::uint32_t v = 0; v < values.size(); ++v) {
            values[v] = get(drawn, v);
        }
        return ranked(values, shortest_text);
    }
    vertex_function function = read_vertex_function(call.args.function, file.input);
    for (const std::string& doubt : function.warnings) {
        call.warn(doubt);
    }
    return function;
}

void indices_command(invocation& call) {
    const graph_file& file = call.files[0];
    const bool directed = call.args.reading.directed;
    const vertex_function function = directed ? vertex_function() : chosen_function(call);
    vertex_values indices = directed ? indices_of_arcs(call, file) : indices_of(call, file, function);
    grid table{{"vertex", call.args.polynomial ? "polynomial" : "index"}, {}};
    table.columns.insert(table.columns.begin() + 1, directed ? 0 : 1, "value");
    for (std::size_t v = 0; v < indices.cells.size(); ++v) {
        std::vector<cell>& row = table.rows.emplace_back(1, name_cell(file.input.name(v)));
        if (!directed) {
            row.push_back(number_cell(function.value[function.level[v]]));
        }
        row.push_back(std::move(indices.cells[v]));
    }
    call.add_rows("indices", std::move(table));
    add_total(call, indices, false);
}

void curvature_command(invocation& call) {
    const graph_file& file = call.files[0];
    vertex_values curvatures = curvatures_of(call, file, call.args.wu);
    grid table{{"vertex", "curvature", "decimal"}, {}};
    if (call.args.polynomial) {
        table.columns = {"vertex", "polynomial"};
    }
    for (std::size_t v = 0; v < curvatures.cells.size(); ++v) {
        table.rows.push_back({name_cell(file.input.name(v)), std::move(curvatures.cells[v])});
        if (!call.args.polynomial) {
            const auto rounded = curvatures.numbers[v].convert_to<double>();
            table.rows.back().push_back(
                number_cell(std::isfinite(rounded) ? shortest_text(rounded) : "null"));
        }
    }
    call.add_rows("curvatures", std::move(table));
    add_total(call, curvatures, call.args.wu);
}

void local_command(invocation& call) {
    const graph_file& file = call.files[0];
    const bool edges = call.args.edges;
    std::vector<polynomial<cpp_int>> counts(edges ? file.input.edges.size() : file.input.vertex_count);
    call.compute([&](const clique_options& options) {
        if (edges) {
            boost_ext::edge_clique_counts(
                file.graph,
                boost::make_iterator_property_map(counts.begin(), get(boost::edge_index, file.graph)),
                options);
        } else if (call.args.sources) {
            boost_ext::directed_source_counts(file.graph, counts.data(), options);
        } else if (call.args.reading.directed) {
            boost_ext::directed_vertex_counts(file.graph, counts.data(), options);
        } else {
            boost_ext::vertex_clique_counts(file.graph, counts.data(), options);
        }
    });

    grid table{edges ? std::vector<std::string>{"source", "target"} : std::vector<std::string>{"vertex"}, {}};
    const std::size_t names = table.columns.size(); // also the least size of a clique through a row
    if (call.args.json) {
        table.columns.emplace_back("counts");
    }
    for (std::size_t i = 0; i < counts.size(); ++i) {
        std::vector<cell>& row = table.rows.emplace_back();
        row.push_back(name_cell(file.input.name(edges ? file.input.edges[i].first : i)));
        if (edges) {
            row.push_back(name_cell(file.input.name(file.input.edges[i].second)));
        }
        if (call.args.json) {
            row.push_back(list_cell("", decimal_texts(counts[i])));
            continue;
        }
        for (std::size_t size = names; size < counts[i].size(); ++size) {
            row.push_back({counts[i][size].str()});
            if (table.columns.size() < row.size()) {
                table.columns.push_back(std::to_string(size));
            }
        }
    }
    call.add_rows("local", std::move(table));
}

void draw_command(invocation& call) {
    const arguments& args = call.args;
    const auto [refined, dimension] =
        args.refine ? refinement_of(call) : std::pair<graph_file, vertex_function>();
    const graph_file& file = args.refine ? refined : call.files[0];
    const vertex_values values = args.show == "index"
                                     ? indices_of(call, file, args.refine ? dimension : chosen_function(call))
                                     : curvatures_of(call, file, args.show == "wu");
    std::vector<vertex_mark> marks;
    for (std::size_t v = 0; v < values.cells.size(); ++v) {
        marks.push_back({values.cells[v].text,
                         args.refine ? "dim " + dimension.value[dimension.level[v]] : file.input.name(v),
                         std::clamp(values.numbers[v].convert_to<double>(), -1e300, 1e300)});
    }
    call.result.verbatim = dot_picture(file.input, marks);
    call.result.add("dot", "", name_cell(*call.result.verbatim));
}

} // namespace cliques
