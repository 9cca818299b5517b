// A libFuzzer entry point for the readers. `.ci/checks program_asan_ubsan` builds it, and runs it for a minute from the
// inputs of the readers' tests. The last byte of an input picks the options, and a line feed picks the defaults, so
// ordinary files serve as seeds.
#include "read/formats.hpp"

#include <cmath>
#include <cstdlib>
#include <set>

namespace {

namespace reading = cliques::reading;

void require(bool condition) {
    if (!condition) {
        std::abort();
    }
}

void check(const cliques::input_graph& graph, bool directed) {
    require(graph.vertex_count <= cliques::max_vertices);
    for (std::size_t i = 0; i < graph.edges.size(); ++i) {
        const auto [u, v] = graph.edges[i];
        require((directed ? u != v : u < v) && std::max(u, v) < graph.vertex_count);
        require(i == 0 || graph.edges[i - 1] < graph.edges[i]);
    }
    for (const double weight : graph.weights) {
        require(std::isfinite(weight));
    }
    require(graph.diagonal.empty() || graph.diagonal.size() == graph.vertex_count);
    require(graph.attribute.size() <= graph.vertex_count);
    require(reading::is_utf8(graph.description));
    std::set<std::string> names;
    for (std::size_t v = 0; v < graph.vertex_count && v < 1000; ++v) {
        require(reading::is_utf8(graph.name(v)) && names.insert(graph.name(v)).second);
    }
}

cliques::read_options options_for(std::uint8_t choice, std::size_t size) {
    const char* const formats[] = {
        "auto",           "edges",   "csv",  "dimacs-binary", "dimacs", "mtx",
        "graphml",        "dot",     "gml",  "pajek",         "metis",  "graph6",
        "wolfram",        "flagser", "sif",  "adjlist",       "matrix", "lower-distance",
        "upper-distance", "npy",     "json", "gexf",          "phylip", "tsplib",
        "points",         "off",     "xyz",  "ply",           "obj",    "facets"};
    const char* const answers[] = {"auto", "yes", "no"};
    const char* const columns[] = {"", "", "2,3", "from,to"};
    cliques::read_options options;
    options.weights = choice % 2 == 1;
    options.attribute = size % 2 == 0 ? "h" : "";
    if (choice >= 32) {
        const char* const zeros[] = {"", "", "absent", "weight"};
        options.zeros = zeros[size % 4];
        options.diagonal = answers[size / 4 % 3];
        options.asymmetric = size % 5 == 0;
        options.directed = size % 7 == 0;
        options.descending = options.weights && size % 7 < 3;
    }
    if (choice >= 128) {
        options.format = formats[choice / 2 % std::size(formats)];
        // A longer input may be one facet with millions of faces.
        options.format = options.format == "facets" && size > 20 ? "wolfram" : options.format;
    } else if (choice >= 32) {
        options.header = answers[choice / 2 % 3];
        options.comments = answers[size % 3];
        options.columns = columns[choice / 8 % 4];
        options.missing = size % 2 == 0 ? "skip" : "";
        options.density = choice % 4 == 1 ? std::optional(0.5) : std::nullopt;
    }
    return options;
}

cliques::input_graph parse(reading::source in, const cliques::read_options& options) {
    const reading::settings how(options);
    const reading::format& kind = reading::prepare(in, how);
    if (kind.is(reading::format::collection)) {
        reading::count_graph6(in);
        reading::content_lines lines(in.text);
        reading::next_graph6(lines);
        in.text = std::string(lines.rest);
    }
    return reading::parse_graph(in, how, kind);
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (size == 0) {
        return 0;
    }
    const reading::source input{"input", std::string(data, data + size - 1)};
    try {
        // A few compressed bytes can stand for megabytes, which only take time.
        reading::source unpacked = input;
        reading::unpack(unpacked);
        if (unpacked.text.size() > 10'000) {
            return 0;
        }
        const cliques::read_options options = options_for(data[size - 1], size);
        const cliques::input_graph graph = parse(input, options);
        check(graph, options.directed);
        require(graph.weights.size() == (options.weighted() ? graph.edges.size() : 0));
    } catch (const cliques::input_error& error) {
        require(reading::is_utf8(error.what()));
    }
    try {
        static const cliques::input_graph pair = parse({"pair", "a 1"}, {});
        const cliques::vertex_function function = reading::parse_vertex_function(input, pair);
        require(function.level.size() == 2 &&
                function.level[0] + function.level[1] + 1 == function.value.size());
    } catch (const cliques::input_error& error) {
        require(reading::is_utf8(error.what()));
    }
    return 0;
}
