// The commands with one count for the whole graph.

#include "commands.hpp"

#include <boost_ext/graph/clique_f_function.hpp>
#include <boost_ext/graph/directed_simplices.hpp>
#include <boost_ext/graph/euler_characteristic.hpp>
#include <boost_ext/graph/f_matrix.hpp>
#include <boost_ext/graph/independence_polynomial.hpp>
#include <boost_ext/graph/wu_characteristic.hpp>

#include <boost/property_map/function_property_map.hpp>

namespace cliques {

namespace {

using boost_ext::clique_options;
using integer = boost::multiprecision::cpp_int;

auto names_of(const graph_file& file) {
    return boost::make_function_property_map<std::uint32_t, std::string>(
        [&file](std::uint32_t v) { return file.input.name(v); });
}

void report_counts(invocation& call, const boost_ext::polynomial<integer>& f) {
    const std::vector<std::string> coefficients = decimal_texts(f);
    grid table{{"dimension", "size", "f-vector"}, {}};
    for (std::size_t size = 1; size < f.size(); ++size) {
        table.rows.push_back({{std::to_string(size - 1)}, {std::to_string(size)}, {coefficients[size]}});
    }
    call.result.add_text(aligned(table));
    table.columns.back() = "count";
    call.add_csv(table);
    call.result.add_json("f_vector", json_array({coefficients.begin() + 1, coefficients.end()}));
    call.result.add("", "f-function", polynomial_cell(coefficients));
    if (!call.args.max_size) {
        call.result.add("euler_characteristic", "Euler characteristic", {integer(1 - f(-1)).str()});
    }
}

void report_matrix(invocation& call, const boost_ext::matrix<integer>& m) {
    grid table{{"dimension"}, {}};
    for (std::size_t j = 0; j < m.size2(); ++j) {
        table.columns.push_back(std::to_string(j));
    }
    std::vector<std::vector<std::string>> entries;
    integer wu = 0;
    for (std::size_t i = 0; i < m.size1(); ++i) {
        std::vector<std::string>& texts = entries.emplace_back();
        table.rows.push_back({{std::to_string(i)}});
        for (std::size_t j = 0; j < m.size2(); ++j) {
            texts.push_back(m(i, j).str());
            table.rows.back().push_back({texts.back()});
            wu += (i + j) % 2 == 0 ? m(i, j) : integer(-m(i, j));
        }
    }
    call.result.add_text(aligned(table));
    call.result.add_json("f_matrix", json_lines(entries, json_array));
    if (!call.args.max_size) {
        call.result.add("wu_characteristic",
                        call.files.size() == 2 ? "Wu intersection number" : "Wu characteristic", {wu.str()});
    }
}

} // namespace

void count_command(invocation& call) {
    boost_ext::polynomial<integer> f;
    call.compute([&](const clique_options& options) {
        const csr_graph& g = call.files[0].graph;
        f = call.args.reading.directed ? boost_ext::directed_f_function(g, options)
            : call.args.complement     ? boost_ext::independence_polynomial(g, options)
                                       : boost_ext::clique_f_function(g, options);
    });
    report_counts(call, f);
}

void euler_command(invocation& call) {
    integer chi;
    call.compute([&](const clique_options& options) {
        const csr_graph& g = call.files[0].graph;
        chi = call.args.reading.directed ? boost_ext::directed_euler_characteristic(g, options)
              : call.args.complement     ? boost_ext::independence_euler_characteristic(g, options)
                                         : boost_ext::euler_characteristic(g, options);
    });
    call.result.add("euler_characteristic", "Euler characteristic", {chi.str()});
}

void wu_command(invocation& call) {
    const graph_file& g = call.files.front();
    const graph_file& h = call.files.back();
    const unsigned order = call.args.order;
    integer value;
    call.compute([&](const clique_options& options) {
        value = &g == &h
                    ? boost_ext::higher_characteristic(g.graph, order, options)
                    : boost_ext::wu_intersection_number(g.graph, h.graph, names_of(g), names_of(h), options);
    });
    call.result.add("order", order == 2 ? "" : "order", number_cell(order));
    call.result.add("wu_characteristic", &g == &h ? "Wu characteristic" : "Wu intersection number",
                    {value.str()});
}

void f_matrix_command(invocation& call) {
    const graph_file& g = call.files.front();
    const graph_file& h = call.files.back();
    boost_ext::matrix<integer> m;
    call.compute([&](const clique_options& options) {
        m = &g == &h ? boost_ext::f_matrix(g.graph, options)
                     : boost_ext::f_matrix(g.graph, h.graph, names_of(g), names_of(h), options);
    });
    report_matrix(call, m);
}

} // namespace cliques
