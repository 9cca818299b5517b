// The file readers of the cliques program. doc/formats.md says what they accept and assume.
#ifndef CLIQUES_READ_READ_HPP
#define CLIQUES_READ_READ_HPP

#include <cstddef>
#include <cstdint>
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
};

/// The listed names come first. Runs of numbered names follow, and cost nothing per vertex.
struct vertex_names {
    struct run {
        std::string prefix;
        std::size_t first;
        std::size_t count;
    };
    std::string listed;
    std::vector<std::size_t> offsets{0}; ///< Name v spans offsets[v] to offsets[v + 1] in `listed`.
    std::vector<run> runs;
};

struct input_graph {
    std::size_t vertex_count = 0;
    std::vector<std::pair<std::uint32_t, std::uint32_t>> edges; ///< first < second, sorted, no repeats.
    std::size_t loops = 0;                                      ///< Dropped.
    std::size_t repeated_edges = 0;                             ///< Dropped.
    std::vector<std::string> notes; ///< What was assumed, each as "FILE: text" or "FILE:LINE: text".
    vertex_names names;

    /// The file's own name of v: valid UTF-8, and unique.
    std::string name(std::size_t v) const;
};

/// Reads the simple undirected graph that underlies a file; "-" is standard input.
input_graph read_graph(const std::string& path, const read_options& options);

struct vertex_function {
    std::vector<std::size_t> level; ///< Per vertex: the rank of its value, compared exactly as a decimal.
    std::vector<std::string> value; ///< Per level: the value as a JSON number.
    std::vector<std::string> notes;
};

/// Reads rows of a vertex name and a number, which must give one value to every vertex of `graph`.
vertex_function read_vertex_function(const std::string& path, const input_graph& graph);

} // namespace cliques

#endif
