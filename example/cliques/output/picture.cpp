#include "picture.hpp"

#include "escape.hpp"

#include <algorithm>
#include <cmath>
#include <sstream>

namespace cliques {

std::string dot_picture(const input_graph& graph, const std::vector<vertex_mark>& marks) {
    double largest = 0;
    for (const vertex_mark& mark : marks) {
        largest = std::max(largest, std::abs(mark.shade));
    }
    std::ostringstream out;
    out.precision(3);
    out << std::fixed << "graph {\n"
        << "  graph [layout=neato, overlap=scale, outputorder=edgesfirst];\n"
        << "  node [shape=box, style=\"filled,rounded\", fontname=\"sans-serif\", fontsize=12, color=gray40, "
           "width=0.5, margin=0.06];\n"
        << "  edge [color=gray60];\n";
    for (std::size_t v = 0; v < marks.size(); ++v) {
        const vertex_mark& mark = marks[v];
        // The root keeps small values visible beside a hub's.
        const double saturation =
            mark.shade == 0 ? 0 : 0.15 + 0.45 * std::sqrt(std::abs(mark.shade) / largest);
        out << "  " << v << " [label=" << dot_string(mark.value + '\n' + mark.caption) << ", fillcolor=\""
            << (mark.shade < 0 ? 0.58 : 0.02) << ' ' << saturation << " 1\"];\n";
    }
    for (const auto& [u, v] : graph.edges) {
        out << "  " << u << " -- " << v << ";\n";
    }
    out << "}\n";
    return out.str();
}

} // namespace cliques
