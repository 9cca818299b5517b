#include "commands.hpp"
#include "plot.hpp"
#include "save.hpp"
#include "sweep.hpp"

#include <boost_ext/graph/edge_curves.hpp>
#include <boost_ext/graph/euler_characteristic_curve.hpp>
#include <boost_ext/graph/persistence.hpp>

#include <filesystem>

namespace cliques {

namespace {

// The cause of a birth or a death is the number of an edge or of a vertex.
using numbered_barcode = boost_ext::barcode<double, std::size_t>;

auto edge_times(const invocation& call, const sweep& order) {
    return boost::make_iterator_property_map(order.times.data(), get(boost::edge_index, call.files[0].graph));
}

numbered_barcode barcode_of(invocation& call, const sweep& order) {
    const csr_graph& g = call.files[0].graph;
    const double start = order.of_edges ? order.start() : 0;
    numbered_barcode code{{}, false};
    const auto take = [&](const auto& found, auto index) {
        const auto number = [&](const auto& cause) {
            return cause ? std::optional<std::size_t>(get(index, *cause)) : std::nullopt;
        };
        for (const auto& bar : found.bars) {
            code.bars.push_back({bar.dimension, bar.birth.value_or(start), bar.death, number(bar.creator),
                                 number(bar.destroyer)});
        }
    };
    call.compute_homology([&](const boost_ext::homology_options& options) {
        if (order.of_edges) {
            take(boost_ext::edge_persistence(g, edge_times(call, order), options), get(boost::edge_index, g));
        } else {
            take(boost_ext::vertex_persistence(g, order.times.data(), options), get(boost::vertex_index, g));
        }
    });
    call.add_coefficients(field_name(call.args.modulo.value_or(2)));
    return code;
}

plot_labels labels_of(const arguments& args, const sweep& order, const std::string& subject) {
    const auto base_name = [](const std::string& path) {
        return path == "-" ? "standard input" : std::filesystem::path(path).filename().string();
    };
    std::string title = subject;
    if (args.betti || args.command == "persistence") {
        title += " over " + field_name(args.modulo.value_or(2));
    }
    if (args.max_dimension) {
        title += ", up to dimension " + std::to_string(*args.max_dimension);
    }
    const std::string weight = args.reading.weight.empty() ? "weight" : "weight " + args.reading.weight;
    const std::string swept = order.of_edges          ? (args.reading.absolute ? "absolute " : "") + weight
                              : args.function.empty() ? "degree"
                                                      : base_name(args.function);
    return {title, (args.complement ? "the complement of " : "") + base_name(args.files[0]), swept,
            order.descending};
}

// A curve has a row for each value. The last cell of a row has one number, or else one for each line.
std::vector<plot_line> lines_of(const grid& table, const arguments& args) {
    std::vector<plot_line> lines;
    const std::size_t skipped = args.polynomial ? 1 : 0; // the constant term
    const auto numbers = [](const std::vector<cell>& row) {
        return row[1].items.value_or(std::vector{row[1].text});
    };
    for (const std::vector<cell>& row : table.rows) {
        for (const std::size_t count = numbers(row).size(); lines.size() + skipped < count;) {
            lines.push_back({row[1].items ? "dimension " + std::to_string(lines.size()) : "\xcf\x87", {}});
        }
    }
    for (const std::vector<cell>& row : table.rows) {
        const std::vector<std::string> heights = numbers(row);
        const long double x = coordinate(row[0].text);
        for (std::size_t k = 0; k < lines.size(); ++k) {
            const long double y = k + skipped < heights.size() ? coordinate(heights[k + skipped]) : 0;
            if (!args.polynomial || y > 0) {
                lines[k].points.emplace_back(x, args.polynomial ? std::log10(y) : y);
            }
        }
    }
    return lines;
}

grid euler_curve(invocation& call, const sweep& order) {
    const csr_graph& g = call.files[0].graph;
    std::vector<std::pair<double, boost::multiprecision::cpp_int>> curve;
    call.compute([&](const boost_ext::clique_options& options) {
        curve = order.of_edges
                    ? boost_ext::edge_euler_characteristic_curve(g, edge_times(call, order), options)
                    : boost_ext::euler_characteristic_curve(g, order.times.data(), options);
    });
    grid table{{"value", "euler_characteristic"}, {}};
    for (const auto& [time, chi] : curve) {
        table.rows.push_back({number_cell(order.value(time)), {chi.str()}});
    }
    return table;
}

grid f_function_curve(invocation& call, const sweep& order) {
    std::vector<std::pair<double, boost_ext::polynomial<boost::multiprecision::cpp_int>>> curve;
    call.compute([&](const boost_ext::clique_options& options) {
        curve = boost_ext::edge_f_function_curve(call.files[0].graph, edge_times(call, order), options);
    });
    grid table{{"value", "polynomial"}, {}};
    for (const auto& [time, f] : curve) {
        table.rows.push_back({number_cell(order.value(time)), polynomial_cell(decimal_texts(f))});
    }
    return table;
}

grid betti_curve(invocation& call, const sweep& order) {
    grid table{{"value", "betti_numbers"}, {}};
    for (const auto& [time, betti] : boost_ext::betti_curves(barcode_of(call, order))) {
        std::vector<std::string> texts;
        for (const std::size_t number : betti) {
            texts.push_back(std::to_string(number));
        }
        table.rows.push_back({number_cell(order.value(time)), {"", cell::kind::exact, std::move(texts)}});
    }
    return table;
}

// Outside JSON, each dimension has a column.
grid by_dimension(const grid& table) {
    grid wide{{"value"}, {}};
    for (const std::vector<cell>& row : table.rows) {
        wide.rows.push_back({row[0]});
        for (const std::string& number : row[1].items.value_or(std::vector<std::string>())) {
            wide.rows.back().push_back({number});
            if (wide.columns.size() < wide.rows.back().size()) {
                wide.columns.push_back('b' + std::to_string(wide.columns.size() - 1));
            }
        }
    }
    return wide;
}

// An edge is one cell, except in CSV, which has a column for each end.
void add_cause(std::vector<cell>& row, const invocation& call, std::optional<std::size_t> cause) {
    const input_graph& input = call.files[0].input;
    const bool edges = call.args.sweeps_edges();
    if (!cause) {
        row.insert(row.end(), edges && call.args.csv ? 2 : 1, {"-", cell::kind::none});
    } else if (!edges) {
        row.push_back(name_cell(input.name(*cause)));
    } else {
        const std::vector ends{input.name(input.edges[*cause].first), input.name(input.edges[*cause].second)};
        if (call.args.csv) {
            row.insert(row.end(), {name_cell(ends[0]), name_cell(ends[1])});
        } else {
            row.push_back({ends[0] + " -- " + ends[1], cell::kind::name, ends});
        }
    }
}

} // namespace

void curve_command(invocation& call) {
    const arguments& args = call.args;
    const sweep order(call);
    const grid table = (args.betti        ? betti_curve
                        : args.polynomial ? f_function_curve
                                          : euler_curve)(call, order);
    if (args.betti && !args.json) {
        call.add_rows("curve", by_dimension(table));
    } else {
        call.add_rows("curve", table);
    }
    if (args.plot && call.leader) {
        const std::string subject = args.betti        ? "Betti numbers"
                                    : args.polynomial ? "Cliques"
                                                      : "Euler characteristic";
        save(*args.plot, step_plot(labels_of(args, order, subject),
                                   args.polynomial ? "log10 of the count" : subject, lines_of(table, args)));
    }
}

void persistence_command(invocation& call) {
    const arguments& args = call.args;
    const sweep order(call);
    grid table{{"dimension", "birth", "death", "creator", "destroyer"}, {}};
    if (order.of_edges && args.csv) {
        table.columns.resize(3);
        table.columns.insert(table.columns.end(),
                             {"creator_source", "creator_target", "destroyer_source", "destroyer_target"});
    }
    std::map<std::size_t, std::vector<plot_bar>> drawn;
    for (const auto& bar : barcode_of(call, order).bars) {
        std::vector<cell>& row = table.rows.emplace_back();
        row = {number_cell(std::to_string(bar.dimension)), number_cell(order.value(bar.birth.value_or(0))),
               bar.death ? number_cell(order.value(*bar.death)) : cell{"never", cell::kind::none}};
        add_cause(row, call, bar.creator);
        add_cause(row, call, bar.destroyer);
        if (args.plot) {
            drawn[bar.dimension].push_back(
                {coordinate(row[1].text), bar.death ? std::optional(coordinate(row[2].text)) : std::nullopt});
        }
    }
    call.result.add_json("descending", order.descending ? "true" : "false");
    call.add_rows("bars", table);
    if (args.plot) {
        save(*args.plot, barcode_plot(labels_of(args, order, "Barcode"), drawn));
    }
}

} // namespace cliques
