// The file readers of the cliques program. doc/formats.md says what they accept and assume.
#ifndef CLIQUES_READ_READ_HPP
#define CLIQUES_READ_READ_HPP

#include "large_vector.hpp"

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace cliques {

/// The library needs about 64 bytes per vertex, so this is about 3.2 GB.
inline constexpr std::size_t max_vertices = 50'000'000;

/// The message is "FILE:LINE: cause" or "FILE: cause", and for a bad option value just the cause.
struct input_error : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// The values of the flags of the same names. Empty or "auto" means detect.
struct read_options {
    std::string format = "auto";
    std::string header = "auto";
    std::string columns;
    std::string delimiter;
    std::string encoding;
    std::string comments;
    std::string missing;
    std::string diagonal;
    std::string zeros;
    std::string metric;
    std::string attribute; ///< The attribute of the vertices that is to be kept, if any.
    bool asymmetric = false;
    bool directed = false;
    std::optional<std::size_t> graph; ///< Which graph of a file of many, from 1.
    unsigned threads = 1;
    std::size_t block_size = 1 << 20; ///< The bytes or edges that a thread takes at a time.

    bool weights = false;
    std::string weight;
    bool descending = false;
    bool absolute = false;
    std::optional<double> threshold;
    std::optional<double> density;
    bool keeps_matrix = false; ///< Whether the graph may be `dense`.

    /// Each option about weights asks for them.
    bool weighted() const {
        return weights || format == "points" || !metric.empty() || !weight.empty() || descending ||
               absolute || threshold || density;
    }
};

/// The listed names or numbers come first. Runs of numbered names follow, and cost nothing per vertex.
struct vertex_names {
    struct run {
        std::string prefix;
        std::size_t first;
        std::size_t count;
    };
    std::string listed;
    std::vector<std::size_t> offsets{0}; ///< Name v spans offsets[v] to offsets[v + 1] in `listed`.
    std::vector<std::uint32_t> numbers;
    std::vector<run> runs;
};

using edge_ends = std::pair<std::uint32_t, std::uint32_t>;
using edge_vector = large_vector<edge_ends>;

struct point_cloud {
    std::vector<std::vector<double>> rows;
    std::string metric = "euclidean"; ///< As --metric names it.
};

using number_vector = large_vector<double>;

struct input_graph {
    std::size_t vertex_count = 0;
    edge_vector edges; ///< Sorted, without repeats. Unless they are arcs, first < second.
    /// If asked for, a finite weight for each of `edges`: as in the file, or its magnitude under `absolute`.
    number_vector weights;
    /// If so, `edges` is empty, and `weights` has all pairs u < v, row by row. One that is no edge has an infinite weight.
    bool dense = false;
    std::size_t dense_edges = 0;   ///< How many of those weights are finite.
    double first_dense_weight = 0; ///< Of the sweep, if there is an edge.
    /// Of a matrix that has one, for each vertex as in the file, with NaN for a gap. Otherwise empty.
    std::vector<double> diagonal;
    /// The value of the chosen attribute for each vertex, where a gap is empty. Empty if no vertex has one.
    std::vector<std::string> attribute;
    bool reordered = false; ///< The vertices are numbers, which the file has in another order.
    /// Of a file of points. It has edges only once they have been added, and settle_pairs() has run.
    std::optional<point_cloud> points;
    /// The last weight of the sweep, if --threshold or --density has left edges out.
    std::optional<double> cut;
    vertex_names names;

    std::string format;                  ///< As --format names it.
    std::string description;             ///< How the file was read, in one line.
    std::vector<std::string> first_edge; ///< The names of its ends, in the order of the file, if it has one.
    std::size_t loops = 0;               ///< Dropped.
    std::size_t repeated_edges = 0;      ///< Dropped.
    std::vector<std::string> warnings;   ///< Real doubts, each as "FILE: text" or "FILE:LINE: text".

    /// The file's own name of v: valid UTF-8, and unique.
    std::string name(std::size_t v) const;
};

/// The simple undirected graphs that underlie a file, one at a time. The path "-" is standard input.
class graph_reader {
public:
    graph_reader(const std::string& path, const read_options& options);
    ~graph_reader();

    /// Whether the format has a graph on each line. If so, every line has been checked already.
    bool is_collection() const;
    /// How many graphs next() gives in all.
    std::size_t size() const;
    input_graph next();
    /// As next(), but it is an error if the file has several graphs.
    input_graph only();

private:
    struct state;
    std::unique_ptr<state> state_;
};

/// Reads a file of one graph.
input_graph read_graph(const std::string& path, const read_options& options);

/// Sorts the pairs of points that have been added as edges, and cuts the sweep where the options say.
void settle_pairs(const std::string& path, const read_options& options, input_graph& graph);

/// The values of --format, as a list for people.
std::string format_names();

struct vertex_function {
    std::vector<std::size_t> level; ///< Per vertex: the rank of its value, compared exactly as a decimal.
    std::vector<std::string> value; ///< Per level: the value as a JSON number.
    std::vector<std::string> warnings;
};

/// Reads a value for each vertex, from the attribute that the graph has kept, or else from a file.
vertex_function read_vertex_function(const std::string& path, const input_graph& graph);

} // namespace cliques

#endif
