// The table of commands. All that the program knows about a command is here.

#include "commands.hpp"

namespace cliques {

const std::vector<command>& all_commands() {
    constexpr unsigned total = command::streams | command::shares;
    static const std::vector<command> all{
        {"count", count_command, total | command::only_counts, "max-size directed max-output-size csv",
         "count the cliques of every size",
         "Prints the f-vector, the f-function and the Euler characteristic."},
        {"euler", euler_command, total | command::only_counts, "directed max-output-size",
         "the Euler characteristic", "Vertices - edges + triangles - ..., often far faster than count."},
        {"wu", wu_command, total | command::two_files, "order", "the Wu characteristic",
         "With a second file, the Wu intersection number of the two graphs, whose vertices are\nmatched by "
         "name."},
        {"f-matrix", f_matrix_command, command::shares | command::two_files, "max-size",
         "count the pairs of cliques that meet",
         "Entry (i, j) counts the pairs of dimensions i and j. With a second file, the first clique\nis of "
         "FILE and the second of FILE2, and vertices are matched by name."},
        {"largest", largest_command, command::streams, "", "a largest clique",
         "With --complement, a largest independent set. Any number of threads gives the same one."},
        {"list", list_command, command::prints, "maximal min-size max-size",
         "list the cliques, or the maximal ones",
         "Writes a clique on each line as it is found; with --json, as an array of names."},
        {"cores", cores_command, 0, "size csv", "the clique core number of each vertex",
         "The greatest c such that the vertex lies in a subgraph whose every vertex is in at least c\nof its "
         "cliques of K vertices. The greatest of all marks the dense part of the graph."},
        {"betti", betti_command, command::streams, "modulo max-dimension torsion cycles max-output-size csv",
         "the Betti numbers, torsion and cycles",
         "The homology of the clique complex, exactly: over Q, unless --modulo or --torsion is given."},
        {"indices", indices_command, command::shares,
         "function seed break-ties polynomial max-size csv directed",
         "the Poincare-Hopf index of each vertex",
         "The indices of any function, by default the degree, sum to the Euler characteristic."},
        {"curvature", curvature_command, command::shares, "wu polynomial max-size csv",
         "the curvature of each vertex",
         "The curvatures are exact fractions, and sum to the Euler or the Wu characteristic."},
        {"local", local_command, command::shares, "edges max-size csv directed sources",
         "count the cliques through each vertex or edge", "Column k counts the cliques of k vertices."},
        {"curve", curve_command, command::shares | command::sweeps,
         "function seed downward polynomial max-size betti modulo max-dimension max-output-size births "
         "thresholds densities plot csv",
         "the Euler characteristic along a sweep",
         "One row for each value of a function on the vertices, or with --weights for each weight of\nthe "
         "edges. Ties are allowed. Beside --function, --threshold and --density only cut the graph."},
        {"persistence", persistence_command, command::sweeps | command::barcode,
         "function seed downward modulo max-dimension max-output-size births cycles plot diagram draw csv",
         "the barcode of a sweep",
         "Sweeps points, the edges by --weights or the vertices by --function; modulo 2 unless --modulo "
         "is\ngiven. Beside --function, --threshold and --density only cut the graph."},
        {"draw", draw_command, command::shares,
         "show function seed break-ties polynomial refine max-output-size",
         "a picture of the indices or curvatures, in DOT",
         "Render it with Graphviz: cliques draw FILE | neato -Tsvg > picture.svg"}};
    return all;
}

} // namespace cliques
