// Turns the entries of a square matrix into edges, whichever format spells them.
#ifndef CLIQUES_READ_FORMATS_SQUARE_MATRIX_HPP
#define CLIQUES_READ_FORMATS_SQUARE_MATRIX_HPP

#include "../formats.hpp"

#include <cmath>

namespace cliques::reading {

/// Without weights, each entry that is not zero or blank is an edge. With them every entry is one, and must
/// equal its mirror image.
class square_matrix {
public:
    /// If `triangular`, no entry has a mirror image.
    square_matrix(graph_builder& out, bool triangular) : out_(out), triangular_(triangular) {}

    /// Rows and columns count from 0.
    void add(std::size_t row, std::size_t column, std::string_view text, std::size_t line) {
        if (row == column || (text.empty() && !out_.how.weighted)) {
            return;
        }
        if (out_.how.weighted) {
            out_.graph.weights.push_back(out_.weight_of(text, line, [&] { return place(row, column); }));
            lines_.push_back(line);
        } else if (const auto value = to_entry(text); !value) {
            out_.in.fail(line, place(row, column), " is ", cited(text), ", which is not a number");
        } else if (*value == 0 || std::isinf(*value)) {
            return;
        } else {
            binary_ = binary_ && *value == 1;
        }
        out_.graph.edges.emplace_back(row, column);
    }

    void finish(std::size_t size) {
        out_.lists_both_ways = true;
        if (out_.how.weighted && !triangular_) {
            compare_halves(size);
        } else if (!binary_ &&
                   10 * out_.graph.edges.size() >= 9 * (size * (size - 1) / (triangular_ ? 2 : 1))) {
            out_.in.warn(0, "each entry that is not zero was read as an edge, which joins all pairs or "
                            "nearly; --threshold or --density keeps only some");
        }
    }

private:
    static std::string place(std::size_t row, std::size_t column) {
        return "the entry in row " + std::to_string(row + 1) + ", column " + std::to_string(column + 1);
    }

    /// Programs that compute both halves round them apart, in single precision by a few parts in ten million.
    void compare_halves(std::size_t size) const {
        const input_graph& graph = out_.graph;
        std::vector<double> mirror(size * size);
        double largest = 0; // A huge entry may stand for no edge.
        for (std::size_t i = 0; i < graph.edges.size(); ++i) {
            mirror[graph.edges[i].second * size + graph.edges[i].first] = graph.weights[i];
            largest = std::max(largest, std::abs(graph.weights[i]) < 1e9 ? std::abs(graph.weights[i]) : 0);
        }
        for (std::size_t i = 0; i < graph.edges.size(); ++i) {
            const auto [u, v] = graph.edges[i];
            const double a = graph.weights[i];
            const double b = mirror[u * size + v];
            if (a != b && std::abs(a - b) > 1e-6 * std::min(std::abs(a), std::abs(b)) + 1e-12 * largest) {
                out_.in.fail(lines_[i], "the matrix is not symmetric: ", place(u, v), " is ",
                             shortest_text(a), ", but ", place(v, u), " is ", shortest_text(b));
            }
        }
    }

    graph_builder& out_;
    bool triangular_;
    bool binary_ = true;
    std::vector<std::size_t> lines_; ///< Of each weighted entry.
};

} // namespace cliques::reading

#endif
