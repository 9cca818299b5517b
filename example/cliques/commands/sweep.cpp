#include "sweep.hpp"

#include "commands.hpp"

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <limits>

namespace cliques {

namespace {

std::vector<double> births_of(const invocation& call) {
    const input_graph& input = call.files[0].input;
    const std::string& given = call.args.births;
    std::vector<double> births;
    if (!call.leader || (given.empty() && (!input.points || call.args.reading.descending))) {
        return births;
    }
    if (const auto number = given.empty() ? 0 : reading::to_double(given)) {
        births.assign(input.vertex_count, *number);
    } else if (given == "diagonal") {
        births = input.diagonal;
        std::for_each(births.begin(), births.end(),
                      [&](double& x) { x = call.args.reading.absolute ? std::abs(x) : x; });
        if (births.empty()) {
            throw std::runtime_error("--births diagonal needs a matrix with a diagonal");
        }
    } else {
        const vertex_function function = read_vertex_function(given, input);
        std::for_each(function.warnings.begin(), function.warnings.end(),
                      [&](const std::string& doubt) { call.warn(doubt); });
        for (const std::size_t level : function.level) {
            births.push_back(reading::to_double(function.value[level]).value_or(NAN));
        }
    }
    for (std::size_t v = 0; v < births.size(); ++v) {
        if (!std::isfinite(births[v])) {
            throw std::runtime_error("the birth of the vertex '" + input.name(v) +
                                     "' is missing, or no finite number");
        }
    }
    return births;
}

} // namespace

sweep::sweep(const invocation& call)
    : of_edges(call.args.sweeps_edges()),
      descending(of_edges ? call.args.reading.descending : call.args.downward) {
    if (of_edges) {
        const input_graph& input = call.files[0].input;
        if (!input.dense) {
            times.assign(input.weights.begin(), input.weights.end());
        } else if (input.dense_edges != 0) {
            times = {input.first_dense_weight};
        }
        births = births_of(call);
        cut = input.cut;
    } else {
        vertex_function function = chosen_function(call);
        for (const std::size_t level : function.level) {
            times.push_back(static_cast<double>(level));
        }
        values_ = std::move(function.value);
    }
    if (descending) {
        std::transform(times.begin(), times.end(), times.begin(), std::negate<>());
        std::transform(births.begin(), births.end(), births.begin(), std::negate<>());
        cut = cut ? std::optional(-*cut) : cut;
    }
    if (const auto& threshold = call.args.reading.threshold; threshold && !cut && !births.empty()) {
        const double last = descending ? -*threshold : *threshold;
        cut = *std::max_element(births.begin(), births.end()) > last ? std::optional(last) : cut;
    }
    if (cut && std::isinf(*cut)) {
        cut = births.empty() ? start() : *std::min_element(births.begin(), births.end());
    } // no edge is kept
}

std::string sweep::value(double time) const {
    const double forward = descending ? -time : time;
    return of_edges ? shortest_text(forward == 0 ? 0 : forward) : values_[static_cast<std::size_t>(forward)];
}

double sweep::start() const {
    const double first = times.empty() ? 1 : *std::min_element(times.begin(), times.end());
    const double before = std::floor(std::nextafter(first, -std::numeric_limits<double>::infinity()));
    if (std::isinf(before)) {
        throw std::runtime_error("no number comes before the weight " + value(first) +
                                 ", to be the birth of the vertices");
    }
    return std::min(before, 0.0);
}

double sweep::time_at(double threshold) const {
    if (of_edges) {
        return descending ? -threshold : threshold;
    }
    const auto exact = reading::to_decimal(shortest_text(threshold));
    const auto next = std::partition_point(values_.begin(), values_.end(), [&](const std::string& text) {
        return descending ? reading::to_decimal(text) < exact : !(exact < reading::to_decimal(text));
    });
    const auto rank = static_cast<double>(next - values_.begin());
    return descending ? -rank : rank - 1;
}

void add_cut(invocation& call, const sweep& order) {
    call.result.add("cut_at", order.cut ? "sweep cut at" : "",
                    order.cut ? number_cell(order.value(*order.cut)) : cell{"", cell::kind::none});
}

plot_labels labels_of(const invocation& call, const sweep& order, const std::string& subject) {
    const arguments& args = call.args;
    const std::optional<point_cloud>& points = call.files[0].input.points;
    const auto base_name = [](const std::string& path) {
        return path == "-" ? "standard input" : std::filesystem::path(path).filename().string();
    };
    std::string title = subject;
    if (args.needs_barcode()) {
        title += " over " + field_name(args.modulo.value_or(2));
    }
    if (args.max_dimension) {
        title += ", up to dimension " + std::to_string(*args.max_dimension);
    }
    const std::string weight = points                        ? points->metric + " distance"
                               : args.reading.weight.empty() ? "weight"
                                                             : "weight " + args.reading.weight;
    const std::string swept = order.of_edges          ? (args.reading.absolute ? "absolute " : "") + weight
                              : args.function.empty() ? "degree"
                                                      : base_name(args.function);
    return {title, (args.complement ? "the complement of " : "") + base_name(args.files[0]), swept,
            order.descending, order.cut ? order.value(*order.cut) : ""};
}

} // namespace cliques
