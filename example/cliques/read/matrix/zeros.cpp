// What does a zero off the diagonal mean? Two copies of one point, no correlation, or no connection.
#include "square.hpp"

namespace cliques::reading {
namespace {

/// How much the rows of two vertices differ if the entry between them is zero: from 0, as for copies of one
/// point, to 1. Since copies of a copy are copies, one such pair for each row is enough.
double difference_across_zeros(const square_matrix& m) {
    double difference = 0;
    double total = 0;
    for (std::size_t v = 1; v < m.size; ++v) {
        std::size_t u = 0;
        while (u < v && m(v, u) != 0) {
            ++u;
        }
        for (std::size_t w = 0; u < v && w < m.size; ++w) {
            if (w != u && w != v && std::isfinite(m(u, w) - m(v, w))) {
                const double a = m(u, w);
                const double b = m(v, w);
                const bool same = a == b || (m.numbers.printed.digits > 2 && m.numbers.printed.agree(a, b));
                difference += same ? 0 : std::abs(a - b);
                total += std::max(std::abs(a), std::abs(b));
            }
        }
    }
    return difference == 0 ? 0 : difference / total;
}

enum class verdict { weight, doubt, absent };

verdict weigh_zeros(const square_matrix& m, const entry_census& entries, bool descending) {
    const bool distances = m.numbers.distances && !descending;
    const double share = static_cast<double>(entries.zeros) / static_cast<double>(entries.all);
    const bool single = entries.zeros <= (m.is_full() ? 2U : 1U);
    if (entries.infinite != 0 && !descending) { // The file has another mark for no edge.
        return verdict::weight;
    }
    if (entries.binary() && !distances) {
        return verdict::absent;
    }
    // Correlations or covariances. Many of them are zero only after a threshold.
    const bool few = single || share <= 0.25;
    if (entries.fractional && (entries.beyond_one ? entries.negative && (few || !m.diagonal_is(0))
                                                  : entries.negative || m.diagonal_is(1))) {
        return few ? verdict::weight : verdict::doubt;
    }
    const double difference = difference_across_zeros(m);
    if (difference == 0 || distances) {
        return descending || difference > 0.25 ? verdict::doubt : verdict::weight;
    }
    // Rounded distances, and those between sequences with gaps, are zero between points that are only close.
    const bool close = difference < 0.02 || share <= 0.02 || (difference < 0.25 && (single || share <= 0.1));
    return close && !descending ? verdict::doubt : verdict::absent;
}

} // namespace

bool zeros_are_weights(source& in, const settings& how, const square_matrix& m, const entry_census& entries) {
    const verdict found = weigh_zeros(m, entries, how.given.descending);
    if (found == verdict::doubt) {
        in.warn(0, "each zero off the diagonal was read as an edge of weight 0; if it means no edge, give "
                   "--zeros absent");
    }
    return found != verdict::absent;
}

} // namespace cliques::reading
