#ifndef CLIQUES_OUTPUT_PLOT_HPP
#define CLIQUES_OUTPUT_PLOT_HPP

// Curves, barcodes, diagrams and cycles in SVG. A sweep always runs from left to right.

#include <boost_ext/graph/simplicial_chain.hpp>

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace cliques {

struct plot_labels {
    std::string title;
    std::string source;
    std::string swept; // names the horizontal axis
    bool descending = false;
    std::string cut; // the value after which the sweep was stopped, if it was
};

struct plot_line {
    std::string name;
    std::vector<std::pair<long double, long double>> points;
};

struct plot_bar {
    long double birth = 0;
    std::optional<long double> death;
    const boost_ext::simplicial_chain<std::size_t>* cycle = nullptr;
};

// From the text of a number. Throws if it is too large to draw.
long double coordinate(const std::string& number);

std::string step_plot(const plot_labels& labels, const std::string& quantity, std::vector<plot_line> lines);

// The bars are keyed by dimension.
std::string barcode_plot(const plot_labels& labels, const std::map<std::size_t, std::vector<plot_bar>>& bars);

std::string diagram_plot(const plot_labels& labels, const std::map<std::size_t, std::vector<plot_bar>>& bars);

// By the first two coordinates of the points.
std::string cycle_plot(plot_labels labels, const std::vector<std::vector<double>>& points,
                       std::vector<plot_bar> bars);

} // namespace cliques

#endif
