#ifndef BOOST_EXT_GRAPH_EXAMPLE_CLIQUES_PLOT_HPP
#define BOOST_EXT_GRAPH_EXAMPLE_CLIQUES_PLOT_HPP

// Curves and barcodes in SVG. A sweep always runs from left to right.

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
};

struct plot_line {
    std::string name;
    std::vector<std::pair<long double, long double>> points; // in the order of the sweep
};

struct plot_bar {
    long double birth = 0;
    std::optional<long double> death;
};

// From the text of a number. Throws if it is too large to draw.
long double coordinate(const std::string& number);

std::string step_plot(const plot_labels& labels, const std::string& quantity,
                      const std::vector<plot_line>& lines);

// The bars are keyed by dimension.
std::string barcode_plot(const plot_labels& labels, const std::map<std::size_t, std::vector<plot_bar>>& bars);

} // namespace cliques

#endif
