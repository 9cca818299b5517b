#include "sweep.hpp"

#include "commands.hpp"
#include "read/decimal.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace cliques {

sweep::sweep(const invocation& call)
    : of_edges(call.args.sweeps_edges()),
      descending(of_edges ? call.args.reading.descending : call.args.downward) {
    if (of_edges) {
        times = call.files[0].input.weights;
    } else {
        vertex_function function = chosen_function(call);
        for (const std::size_t level : function.level) {
            times.push_back(static_cast<double>(level));
        }
        values_ = std::move(function.value);
    }
    if (descending) {
        std::transform(times.begin(), times.end(), times.begin(), std::negate<>());
    }
}

std::string sweep::value(double time) const {
    const double forward = descending ? -time : time;
    return of_edges ? reading::shortest_text(forward == 0 ? 0 : forward)
                    : values_[static_cast<std::size_t>(forward)];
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

} // namespace cliques
