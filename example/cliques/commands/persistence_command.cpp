#include "commands.hpp"
#include "output/chain_text.hpp"
#include "output/save.hpp"
#include "sweep.hpp"

#include <boost_ext/graph/matrix_persistence.hpp>
#include <boost_ext/graph/persistence.hpp>
#include <boost_ext/graph/point_persistence.hpp>

namespace cliques {

namespace {

// Returns the barcode of a graph whose weights are a triangle, in the times of the sweep.
numbered_barcode dense_barcode(const input_graph& input, bool descending, std::optional<std::size_t> cycles,
                               const boost_ext::homology_options& common) {
    std::vector<boost::iterator_range<const double*>> rows;
    for (const double* next = input.weights.data(); rows.size() < input.vertex_count;
         next = rows.back().end()) {
        rows.emplace_back(next, next + (input.vertex_count - rows.size() - 1));
    }
    const double sign = descending ? -1 : 1;
    boost_ext::matrix_options options = common;
    options.descending = descending;
    options.threshold = sign * std::numeric_limits<double>::max();
    numbered_barcode code = cycles ? matrix_persistence_cycles(rows, *cycles, options)
                                   : numbered_barcode{matrix_persistence(rows, options)};
    code.cycles.resize(code.bars.size());
    for (auto& bar : code.bars) {
        for (std::optional<double>* const end : {&bar.birth, &bar.death}) {
            *end = *end ? std::optional(sign * **end) : std::nullopt;
        }
    }
    return code;
}

// An edge is one cell, except in CSV, which has a column for each end.
void add_cause(std::vector<cell>& row, const invocation& call,
               const std::optional<boost_ext::point_pair>& cause) {
    const input_graph& input = call.files[0].input;
    const bool edges = call.args.sweeps_edges();
    if (!cause) {
        row.insert(row.end(), edges && call.args.csv ? 2 : 1, {"-", cell::kind::none});
    } else if (!edges) {
        row.push_back(name_cell(input.name(cause->first)));
    } else {
        const std::vector ends{input.name(cause->first), input.name(cause->second)};
        if (call.args.csv) {
            row.insert(row.end(), {name_cell(ends[0]), name_cell(ends[1])});
        } else {
            row.push_back(list_cell(ends[0] + " -- " + ends[1], ends, cell::kind::name));
        }
    }
}

} // namespace

numbered_barcode barcode_of(invocation& call, const sweep& order) {
    const graph_file& file = call.files[0];
    const double start = order.of_edges && order.births.empty() ? order.start() : 0;
    const std::optional<std::size_t> cycles = call.args.cycles;
    numbered_barcode code;
    const auto take = [&](const auto& found, auto ends) {
        const auto pair = [&](const auto& cause) {
            return cause ? std::optional<boost_ext::point_pair>(ends(*cause)) : std::nullopt;
        };
        for (std::size_t i = 0; i < found.bars.size(); ++i) {
            const auto& bar = found.bars[i];
            if (order.is_past_cut(bar.birth.value_or(-HUGE_VAL))) {
                continue;
            } // a vertex may be born after the cut
            const bool dies = bar.death && !order.is_past_cut(*bar.death);
            code.bars.push_back({bar.dimension, bar.birth.value_or(start), dies ? bar.death : std::nullopt,
                                 pair(bar.creator), dies ? pair(bar.destroyer) : std::nullopt});
            auto& cycle = code.cycles.emplace_back();
            for (const auto& term : found.cycles[i]) {
                cycle.push_back({{term.simplex.begin(), term.simplex.end()}, term.coefficient});
            }
        }
    };
    // Returns plain(), in the type of with(dimension).
    const auto either = [&](auto with, auto plain) {
        using result = decltype(with(0));
        result found = cycles ? with(*cycles) : result{plain()};
        found.cycles.resize(found.bars.size());
        return found;
    };
    call.compute_homology([&](boost_ext::point_options options) {
        const csr_graph& g = file.graph;
        if (const auto& points = file.input.points; points && call.args.takes_points()) {
            options.radius = call.args.reading.threshold;
            take(either(
                     [&](std::size_t d) {
                         return point_persistence_cycles(points->rows, d, metric_of(*points), options);
                     },
                     [&] { return point_persistence(points->rows, metric_of(*points), options); }),
                 [](auto ends) { return ends; });
        } else if (file.input.dense) {
            take(dense_barcode(file.input, order.descending, cycles, options),
                 [](auto ends) { return ends; });
        } else if (order.of_edges) {
            with_edge_times(call, order, [&](auto times) {
                take(either([&](std::size_t d) { return edge_persistence_cycles(g, times, d, options); },
                            [&] { return edge_persistence(g, times, options); }),
                     [&](const auto& edge) { return file.input.edges[edge.idx]; });
            });
        } else {
            const double* const times = order.times.data();
            take(either([&](std::size_t d) { return vertex_persistence_cycles(g, times, d, options); },
                        [&] { return vertex_persistence(g, times, options); }),
                 [](std::size_t v) { return std::pair(v, v); });
        }
    });
    call.add_coefficients(field_name(call.args.modulo.value_or(2)));
    return code;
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
    const std::string cut = order.cut ? order.value(*order.cut) : "";
    table.columns.insert(table.columns.end(), order.cut && args.csv ? 1 : 0, "cut_at");
    table.columns.insert(table.columns.end(), args.cycles ? 1 : 0, "cycle");
    const input_graph& input = call.files[0].input;
    const numbered_barcode code = barcode_of(call, order);
    std::map<std::size_t, std::vector<plot_bar>> drawn;
    for (std::size_t i = 0; i < code.bars.size(); ++i) {
        const auto& bar = code.bars[i];
        std::vector<cell>& row = table.rows.emplace_back();
        row.reserve(table.columns.size());
        row = {number_cell(bar.dimension), number_cell(order.value(bar.birth.value_or(0))),
               bar.death ? number_cell(order.value(*bar.death))
                         : cell{order.cut ? "beyond " + cut : "never", cell::kind::none}};
        add_cause(row, call, bar.creator);
        add_cause(row, call, bar.destroyer);
        row.insert(row.end(), order.cut && args.csv ? 1 : 0, number_cell(cut));
        if (args.cycles == bar.dimension) {
            row.push_back({chain_text(input, code.cycles[i], args.json),
                           args.json ? cell::kind::number : cell::kind::name});
        } else if (args.cycles && !args.json) {
            row.push_back({"-", cell::kind::none});
        }
        if (args.plot || args.diagram || args.draw) {
            drawn[bar.dimension].push_back({coordinate(row[1].text),
                                            bar.death ? std::optional(coordinate(row[2].text)) : std::nullopt,
                                            &code.cycles[i]});
        }
    }
    add_cut(call, order);
    call.result.add_json("descending", order.descending ? "true" : "false");
    call.add_rows("bars", std::move(table));
    if (args.plot) {
        save(*args.plot, barcode_plot(labels_of(call, order, "Barcode"), drawn));
    }
    if (args.diagram) {
        save(*args.diagram, diagram_plot(labels_of(call, order, "Persistence diagram"), drawn));
    }
    if (args.draw && args.cycles && input.points) {
        save(*args.draw, cycle_plot(labels_of(call, order, "Cycles of the longest bars"), input.points->rows,
                                    drawn[*args.cycles]));
    }
}

} // namespace cliques
