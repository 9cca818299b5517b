#include "commands.hpp"
#include "output/save.hpp"
#include "sweep.hpp"

#include <boost_ext/graph/threshold_curves.hpp>

namespace cliques {

namespace {

// The result from each time on.
using curve_steps = std::map<double, cell>;

cell step_cell(const boost::multiprecision::cpp_int& chi) {
    return {chi.str()};
}

cell step_cell(const boost_ext::polynomial<boost::multiprecision::cpp_int>& f) {
    return polynomial_cell(decimal_texts(f));
}

cell step_cell(const std::vector<std::size_t>& betti) {
    std::vector<std::string> texts(betti.size());
    std::transform(betti.begin(), betti.end(), texts.begin(), [](auto b) { return std::to_string(b); });
    return list_cell("", std::move(texts));
}

// Returns the time of each of --thresholds or --densities. One that keeps no edge may be minus infinity.
std::vector<double> grid_times(const invocation& call, const sweep& order) {
    std::vector<double> times;
    for (const double threshold : call.args.thresholds) {
        times.push_back(order.time_at(threshold));
    }
    if (!call.args.densities.empty()) {
        for (const auto& last : last_kept_weights(call.files[0].graph, order.edge_times(call),
                                                  boost_ext::at_densities(call.args.densities))) {
            times.push_back(last.value_or(-HUGE_VAL));
        }
    }
    return times;
}

// Counts along the edges are found only at the `times`, if there are any. Other curves are found whole.
curve_steps steps_of(invocation& call, const sweep& order, const std::vector<double>& times) {
    curve_steps steps;
    const auto take = [&](const auto& curve) {
        for (const auto& [time, value] : curve) {
            steps.emplace(time, step_cell(value));
        }
    };
    if (call.args.betti) {
        take(boost_ext::betti_curves(barcode_of(call, order)));
        return steps;
    }
    const csr_graph& g = call.files[0].graph;
    const auto take_at_times = [&](const auto& values) {
        for (std::size_t i = 0; i < times.size(); ++i) {
            steps.emplace(times[i], step_cell(values[i]));
        }
    };
    call.compute([&](const boost_ext::clique_options& options) {
        const auto count = [&](auto use, const auto&... sweep) {
            call.args.polynomial ? use(edge_f_function_curve(g, sweep..., options))
                                 : use(edge_euler_characteristic_curve(g, sweep..., options));
        };
        if (!order.of_edges) {
            take(boost_ext::euler_characteristic_curve(g, order.times.data(), options));
        } else if (times.empty()) {
            with_edge_times(call, order, [&](auto weights) { count(take, weights); });
        } else {
            count(take_at_times, order.edge_times(call), boost_ext::at_thresholds(times));
        }
    });
    return steps;
}

// Returns a row for each step, or else for each point of the grid.
grid curve_table(invocation& call, const sweep& order) {
    const arguments& args = call.args;
    const std::vector<double> times = grid_times(call, order);
    const curve_steps steps = steps_of(call, order, times);
    grid table{{"value", args.betti        ? "betti_numbers"
                         : args.polynomial ? "polynomial"
                                           : "euler_characteristic"},
               {}};
    for (auto step = steps.begin(); times.empty() && step != steps.end() && !order.is_past_cut(step->first);
         ++step) {
        table.rows.push_back({number_cell(order.value(step->first)), step->second});
    }
    // Before the first step, a sweep of edges has all the vertices, and a sweep of vertices has none.
    const std::size_t vertices = order.of_edges ? call.files[0].input.vertex_count : 0;
    const cell start = args.betti ? step_cell(std::vector(vertices == 0 ? 0 : 1, vertices)) : cell{"0"};
    for (std::size_t i = 0; i < times.size(); ++i) {
        const auto next = steps.upper_bound(times[i]);
        const double point = (args.densities.empty() ? args.thresholds : args.densities)[i];
        table.rows.push_back(
            {number_cell(shortest_text(point)), next == steps.begin() ? start : std::prev(next)->second});
    }
    table.columns[0] = args.densities.empty() ? "value" : "density";
    return table;
}

// A curve has a row for each value. The last cell of a row has one number, or else one for each line.
std::vector<plot_line> lines_of(const grid& table, const arguments& args) {
    std::vector<plot_line> lines;
    const std::size_t skipped = args.polynomial ? 1 : 0; // the constant term
    const auto numbers = [](const std::vector<cell>& row) {
        return row[1].items ? *row[1].items : std::vector{row[1].text};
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

// Outside JSON, each dimension has a column.
grid by_dimension(const grid& table) {
    grid wide{{table.columns[0]}, {}};
    for (const std::vector<cell>& row : table.rows) {
        wide.rows.push_back({row[0]});
        for (const std::string& number : *row[1].items) {
            wide.rows.back().push_back({number});
            if (wide.columns.size() < wide.rows.back().size()) {
                wide.columns.push_back('b' + std::to_string(wide.columns.size() - 1));
            }
        }
    }
    return wide;
}

} // namespace

void curve_command(invocation& call) {
    const arguments& args = call.args;
    const sweep order(call);
    const grid table = curve_table(call, order);
    add_cut(call, order);
    call.add_rows("curve", args.betti && !args.json ? by_dimension(table) : table);
    if (args.plot && call.leader) {
        const std::string subject = args.betti        ? "Betti numbers"
                                    : args.polynomial ? "Cliques"
                                                      : "Euler characteristic";
        plot_labels labels = labels_of(call, order, subject);
        if (!args.densities.empty()) {
            labels.swept = "density";
            labels.descending = false;
        }
        save(*args.plot,
             step_plot(labels, args.polynomial ? "log10 of the count" : subject, lines_of(table, args)));
    }
}

} // namespace cliques
