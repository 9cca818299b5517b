#include "square_matrix.hpp"

#include <cmath>

namespace cliques::reading {
namespace {

std::string entry_name(std::size_t row, std::size_t column) {
    return "the entry in row " + std::to_string(row + 1) + ", column " + std::to_string(column + 1);
}

} // namespace

void square_matrix::add(std::size_t row, std::size_t column, std::string_view text, std::size_t line) {
    if (row == column) {
        return;
    }
    if (out_.how.weighted) {
        out_.graph.weights.push_back(out_.weight_of(text, line, [&] { return entry_name(row, column); }));
        lines_.push_back(line);
    } else {
        if (is_one_of(text, {"0", "", "FALSE", "False", "false"})) {
            return;
        }
        const auto value =
            is_one_of(text, {"1", "TRUE", "True", "true"}) ? 1 : to_double(with_decimal_point(text));
        if (!value) {
            out_.in.fail(line, entry_name(row, column) + " is " + cited(text) + ", which is not a number");
        }
        if (*value == 0 || std::isinf(*value)) {
            return;
        }
        binary_ = binary_ && *value == 1;
        ++nonzero_;
    }
    out_.graph.edges.emplace_back(row, column);
}

void square_matrix::finish() {
    edge_vector& edges = out_.graph.edges;
    if (out_.how.weighted) {
        if (!triangular_) {
            compare_halves();
        }
        return;
    }
    if (!binary_ && 10 * nonzero_ >= 9 * (size_ * (size_ - 1) / (triangular_ ? 2 : 1))) {
        out_.in.warn(0, "each entry that is not zero was read as an edge, which joins all pairs or nearly; "
                        "--threshold or --density keeps only some");
    }
    // A mirror image is not worth reporting as a repeated edge.
    if (!triangular_ && std::is_sorted(edges.begin(), edges.end())) {
        edge_vector kept;
        for (const auto& [u, v] : edges) {
            if (u < v || !std::binary_search(edges.begin(), edges.end(), std::pair(v, u))) {
                kept.emplace_back(u, v);
            }
        }
        edges = std::move(kept);
    }
}

/// Programs that compute both halves round them apart, in single precision by a few parts in ten million.
void square_matrix::compare_halves() {
    constexpr double relative_noise = 1e-6;
    constexpr double noise_near_zero = 1e-12;
    input_graph& graph = out_.graph;
    std::vector<double> entries(size_ * size_);
    double largest = 0;
    for (std::size_t i = 0; i < graph.edges.size(); ++i) {
        entries[graph.edges[i].first * size_ + graph.edges[i].second] = graph.weights[i];
        largest = std::isinf(graph.weights[i]) ? largest : std::max(largest, std::abs(graph.weights[i]));
    }
    std::size_t kept = 0;
    for (std::size_t i = 0; i < graph.edges.size(); ++i) {
        const auto [u, v] = graph.edges[i];
        const double a = graph.weights[i];
        const double b = entries[v * size_ + u];
        if (a != b && std::abs(a - b) >
                          relative_noise * std::min(std::abs(a), std::abs(b)) + noise_near_zero * largest) {
            out_.in.fail(lines_[i], "the matrix is not symmetric: " + entry_name(u, v) + " is " +
                                        shortest_text(a) + ", but " + entry_name(v, u) + " is " +
                                        shortest_text(b));
        }
        if (u < v) {
            graph.edges[kept] = {u, v};
            graph.weights[kept++] = out_.how.given.descending ? std::max(a, b) : std::min(a, b);
        }
    }
    graph.edges.resize(kept);
    graph.weights.resize(kept);
}

} // namespace cliques::reading
