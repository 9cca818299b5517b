// From a path and options to graphs. The first format whose marks a file has reads it. Any other text is a table.
#include "formats.hpp"

#include <filesystem>
#include <new>

namespace cliques {
namespace reading {
namespace {

std::string first_line_of(const clues& file) {
    return lower(first_content_line(file.in.text).substr(0, 100));
}

bool is_markup(clues& file) {
    const std::string_view text = trimmed(file.in.text);
    return starts_with(text, "<?") || starts_with(text, "<!") ||
           (starts_with(text, "<") && contains(text, "</"));
}

bool is_ucinet(clues& file) {
    const std::string first = first_line_of(file);
    return first == "dl" || starts_with(first, "dl n=") || starts_with(first, "dl n =");
}

constexpr format all_formats[] = {
    {"npy", "a NumPy array", is_npy, read_npy, format::binary | format::has_points},
    {"ply", "PLY", is_ply, read_ply, format::binary | format::has_points},
    {"dimacs-binary", "binary DIMACS", is_binary_dimacs, read_binary_dimacs, format::binary},
    {"mtx", "Matrix Market", is_matrix_market, read_matrix_market, format::has_weights},
    {"graphml", "GraphML", is_graphml, read_graphml, format::named_weights | format::owns_extensions,
     ".graphml"},
    {"gexf", "GEXF", is_gexf, read_gexf, format::named_weights | format::owns_extensions, ".gexf"},
    {"pace", "PACE", is_pace, read_dimacs, format::has_weights},
    {"dimacs", "DIMACS", is_dimacs, read_dimacs, format::has_weights},
    {"dot", "DOT", is_dot, read_dot, format::named_weights | format::owns_extensions, ".dot .gv"},
    {"gml", "GML", is_gml, read_gml, format::named_weights | format::owns_extensions, ".gml"},
    {"pajek", "Pajek", is_pajek, read_pajek, format::named_weights},
    {"flagser", "flagser", is_flagser, read_flagser, format::has_weights},
    {"tsplib", "TSPLIB", is_tsplib, read_tsplib, format::has_points},
    {"off", "OFF", is_off, read_off, format::has_points},
    {"xyz", "chemical XYZ", is_xyz, read_xyz, format::has_points},
    {"obj", "Wavefront OBJ", is_obj, read_obj, format::has_points},
    {"facets", "the facets of a complex", nullptr, read_facets, format::tabular},
    {"graph6", "graph6", is_graph6, read_graph6, format::collection},
    {"wolfram", "Wolfram Language", is_wolfram, read_wolfram, format::has_weights},
    {"", "HTML, or XML other than GraphML and GEXF", is_markup, nullptr, 0},
    {"json", "JSON", is_json, read_json, format::named_weights | format::owns_extensions, ".json .cyjs"},
    {"", "UCINET DL", is_ucinet, nullptr, 0},
    {"", "a LEDA graph", [](clues& file) { return first_line_of(file) == "leda.graph"; }, nullptr, 0},
    {"", "GDF", [](clues& file) { return starts_with(first_line_of(file), "nodedef>"); }, nullptr, 0},
    {"", "TGF", [](clues& file) { return file.in.has_extension(".tgf"); }, nullptr, 0},
    {"", "LGL", [](clues& file) { return file.in.has_extension(".lgl"); }, nullptr, 0},
    {"metis", "METIS", is_metis, read_metis, format::has_weights, ".graph .metis"},
    {"phylip", "PHYLIP", is_phylip, read_phylip, format::has_weights},
    {"points", "points", nullptr, read_points, format::has_weights | format::tabular},
    {"lower-distance", "a lower triangular matrix", nullptr, read_lower_matrix,
     format::has_weights | format::tabular},
    {"adjlist", "an adjacency list", is_adjacency_list, read_adjacency_list,
     format::named_weights | format::tabular, ".adjlist"},
    {"upper-distance", "an upper triangular matrix", nullptr, read_upper_matrix,
     format::has_weights | format::tabular},
    {"matrix", "an adjacency matrix", nullptr, read_matrix, format::has_weights | format::tabular},
    {"sif", "SIF", is_sif, read_sif, format::tabular, ".sif"},
    {"edges", "an edge list", nullptr, read_edge_list, format::named_weights | format::tabular}};

/// Among the binary formats or the others. Returns null for a table.
const format* recognised(source& in, const settings& how, bool binary) {
    clues file{in, how};
    const auto first_that = [&](auto fits) -> const format* {
        const auto* found =
            std::find_if(std::begin(all_formats), std::end(all_formats), [&](const format& kind) {
                return kind.is(format::binary) == binary && kind.recognise != nullptr && fits(kind);
            });
        return found == std::end(all_formats) ? nullptr : found;
    };
    if (how.format != nullptr) {
        // The name of a reading also applies to a format that may hold it.
        const format* holder = first_that([&](const format& kind) {
            const bool holds = kind.name == "npy"
                                   ? how.format->is(format::tabular) && how.format->is(format::has_weights)
                                   : kind.is(format::has_points) && how.format->name == "points";
            return holds && kind.recognise(file);
        });
        return holder != nullptr ? holder : how.format->is(format::binary) == binary ? how.format : nullptr;
    }
    const auto is_possible = [&](const format& kind) {
        return kind.is(format::tabular) ? how.columns.empty() : !how.is_table;
    };
    const format* named = first_that([&](const format& kind) {
        std::string_view extensions = kind.extensions;
        bool found = false;
        while (!found && !extensions.empty()) {
            found = in.has_extension(take_word(extensions));
        }
        return found && is_possible(kind);
    });
    if (named != nullptr && named->recognise(file)) {
        return named;
    }
    const format* found = first_that([&](const format& kind) {
        return !kind.is(format::tabular) && !how.is_table && kind.recognise(file);
    });
    if (named != nullptr && named->is(format::owns_extensions) && found == nullptr) {
        in.warn(0, "the name says ", named->title,
                ", but the content does not, so it was read as a table; if it is damaged, --format ",
                named->name, " says where");
    }
    return found;
}

void warn_unless_tabular(source& in, const settings& how, const format& kind, bool has_points) {
    if (!kind.is(format::tabular) && (how.header || how.delimiter || (!how.columns.empty() && !has_points))) {
        in.warn(0, "not a table, so --header, --columns and --delimiter have no effect");
    }
}

void check_options(source& in, const settings& how, const format& kind) {
    in.fail_if(kind.read == nullptr, 0, "this looks like ", kind.title,
               ", which is not read; convert it to an edge list or GraphML");
    in.fail_if(how.weighted && !kind.is(format::has_weights), 0, "weights are missing: this is ", kind.title,
               ", which has none");
    in.fail_if(!kind.is(format::named_weights) && !is_one_of(how.given.weight, {"", "weight", "value", "3"}),
               0, "this is ", kind.title,
               ", whose weights have no name to choose; give --weights instead of --weight");
    if (kind.is(format::collection)) { // once for all its graphs
        warn_unless_tabular(in, how, kind, false);
    }
}

void check_option(bool valid, const std::string& flag, const std::string& value,
                  const std::string& expected) {
    if (!valid) {
        throw input_error(flag + " takes " + expected + ", not " + cited(value));
    }
}

bool is_automatic(std::string_view value) {
    return value.empty() || value == "auto";
}

char parse_delimiter(const std::string& name) {
    const std::string_view names[] = {"comma", "semicolon", "tab", "\\t", "space", "pipe"};
    if (const auto* found = std::find(names, std::end(names), name); found != std::end(names)) {
        return ",;\t\t |"[found - names];
    }
    check_option(name.size() == 1 && is_ascii(name[0]) && name[0] != '"' && name[0] != '\n', "--delimiter",
                 name, "comma, semicolon, tab, space, pipe or one ASCII character");
    return name[0];
}

std::optional<bool> parse_answer(const std::string& flag, const std::string& value, const char* yes = "yes",
                                 const char* no = "no") {
    check_option(is_automatic(value) || is_one_of(value, {yes, no}), flag, value,
                 message("auto, ", yes, " or ", no));
    return is_automatic(value) ? std::nullopt : std::optional(value == yes);
}

template <class Work>
auto within_memory(const std::string& path, Work work) {
    try {
        return work();
    } catch (const std::bad_alloc&) {
        throw input_error(path + ": not enough memory to read this file");
    }
}

} // namespace

settings::settings(read_options options)
    : given(std::move(options)), is_table(is_one_of(given.format, {"csv", "tsv"})),
      header(parse_answer("--header", given.header)), comments(parse_answer("--comments", given.comments)),
      diagonal(parse_answer("--diagonal", given.diagonal)),
      zeros_are_edges(parse_answer("--zeros", given.zeros, "weight", "absent")) {
    if (!is_automatic(given.format) && !is_table) {
        format = find_format(given.format);
        check_option(format != nullptr, "--format", given.format, "auto, " + format_names());
    }
    check_option(given.metric.empty() || is_one_of(given.metric, {"euclidean", "manhattan", "chebyshev",
                                                                  "cosine", "correlation"}),
                 "--metric", given.metric, "euclidean, manhattan, chebyshev, cosine or correlation");
    format = format == nullptr && !given.metric.empty() ? find_format("points") : format;
    const auto known = find_encoding(given.encoding);
    check_option(known.has_value(), "--encoding", given.encoding,
                 "utf-8, utf-16, utf-16le, utf-16be, utf-32le, utf-32be, latin-1 or windows-1252");
    encoding = *known;
    if (!is_automatic(given.delimiter)) {
        delimiter = parse_delimiter(given.delimiter);
    } else if (given.format == "tsv") {
        delimiter = '\t';
    }
    if (!is_automatic(given.columns)) {
        columns = split_line(given.columns, ',');
        const auto is_column = [](const std::string& s) { return !s.empty() && to_count(s) != 0U; };
        check_option(!columns.empty() && std::all_of(columns.begin(), columns.end(), is_column), "--columns",
                     given.columns, "names, or positions from 1, such as from,to or 2,3");
    }
    no_edge = to_double(given.missing);
    check_option(is_automatic(given.missing) || is_one_of(given.missing, {"skip", "name"}) || no_edge,
                 "--missing", given.missing, "skip or name, or the number that stands for no edge");
}

int settings::weight_fit(std::string_view name) const {
    if (!given.weight.empty()) {
        return name == given.weight ? 2 : lower(name) == lower(given.weight) ? 1 : 0;
    }
    const std::string plain = folded(name);
    return is_one_of(plain, {"weight", "weights", "edgeweight"}) ? 2 : plain == "value" ? 1 : 0;
}

const format* find_format(std::string_view name) {
    name = is_one_of(name, {"sparse6", "digraph6"}) ? "graph6" : name;
    const auto* found = std::find_if(std::begin(all_formats), std::end(all_formats),
                                     [&](const format& kind) { return kind.name == name; });
    return found == std::end(all_formats) ? nullptr : found;
}

const format& prepare(source& in, const settings& how) {
    unpack(in);
    const format* kind = recognised(in, how, true);
    if (kind == nullptr) {
        decode(in, how.encoding);
        in.fail_if(trimmed(in.text).empty(), 0, "the input is empty");
        kind = recognised(in, how, false);
    }
    kind = kind == nullptr ? find_format(choose_reading(in, how)) : kind;
    check_options(in, how, *kind);
    return *kind;
}

input_graph parse_graph(source& in, const settings& how, const format& kind) {
    graph_builder out(in, how);
    kind.read(out);
    std::string().swap(in.text); // Makes room for sorting the edges.
    in.fail_if(!how.given.metric.empty() && !out.graph.points, 0, "--metric applies to points, and this is ",
               kind.title);
    if (!kind.is(format::collection)) {
        warn_unless_tabular(in, how, kind, out.graph.points.has_value());
    }
    out.check_directed(out.graph.points.has_value(), 0, "it has points");
    if (!out.graph.points) {
        out.finish();
    }
    out.graph.format = kind.name;
    out.graph.description = message("read as ", kind.title, in.facts);
    out.graph.warnings = std::move(in.warnings);
    return std::move(out.graph);
}

/// A large list of pairs of numbers is never in memory as text. At any doubt, it is read again whole.
std::optional<input_graph> read_from_disk(const std::string& path, const settings& how) try {
    std::optional<source> in =
        how.weighted || !how.encoding.empty() ? std::nullopt : load_first_lines(path, how.given.block_size);
    if (!in || prepare(*in, how).name != "edges") {
        return std::nullopt;
    }
    input_graph graph = parse_graph(*in, how, *find_format("edges"));
    return graph.warnings.empty() && !graph.edges.empty() ? std::optional(std::move(graph)) : std::nullopt;
} catch (const input_error&) {
    return std::nullopt;
}

} // namespace reading

struct graph_reader::state {
    state(const std::string& path, const read_options& options)
        : how(options), large(reading::read_from_disk(path, how)),
          in(large ? reading::source{path, ""} : reading::load(path)),
          kind(large ? *reading::find_format("edges") : reading::prepare(in, how)), lines(in.text) {}

    reading::settings how;
    std::optional<input_graph> large;
    reading::source in;
    const reading::format& kind;
    reading::content_lines lines;
    std::size_t size = 1;
};

graph_reader::graph_reader(const std::string& path, const read_options& options)
    : state_(reading::within_memory(path, [&] { return std::make_unique<state>(path, options); })) {
    const std::size_t count = is_collection() ? reading::count_graph6(state_->in) : 1;
    if (options.graph > count) {
        state_->in.fail(0, "--graph asks for graph ", *options.graph, ", but the file has ", count);
    }
    for (std::size_t skipped = 1; skipped < options.graph; ++skipped) {
        reading::next_graph6(state_->lines);
    }
    state_->size = options.graph ? 1 : count;
}

graph_reader::~graph_reader() = default;

bool graph_reader::is_collection() const {
    return state_->kind.is(reading::format::collection);
}

std::size_t graph_reader::size() const {
    return state_->size;
}

input_graph graph_reader::next() {
    reading::source& in = state_->in;
    return reading::within_memory(in.name, [&] {
        if (!is_collection()) {
            return state_->large ? std::move(*state_->large)
                                 : reading::parse_graph(in, state_->how, state_->kind);
        }
        reading::next_graph6(state_->lines);
        reading::source line{in.name, std::string(state_->lines.rest), std::exchange(in.warnings, {})};
        return reading::parse_graph(line, state_->how, state_->kind);
    });
}

input_graph graph_reader::only() {
    state_->in.fail_if(size() > 1, 0, "the file holds ", size(),
                       " graphs, and one is needed here; give --graph N to choose");
    return next();
}

input_graph read_graph(const std::string& path, const read_options& options) {
    return graph_reader(path, options).only();
}

void settle_pairs(const std::string& path, const read_options& options, input_graph& graph) {
    reading::source in{path, ""};
    reading::simplify(graph, options);
    reading::cut_sweep(in, options, graph);
    graph.description += in.facts;
    graph.warnings.insert(graph.warnings.end(), in.warnings.begin(), in.warnings.end());
}

vertex_function read_vertex_function(const std::string& path, const input_graph& graph) {
    if (!graph.attribute.empty()) {
        return reading::function_of_attribute({"the attribute " + reading::cited(path), ""}, graph);
    }
    if (std::error_code unknown; path != "-" && !std::filesystem::exists(path, unknown) && !unknown) {
        throw input_error(path + ": there is no such file, and no vertex has an attribute of that name");
    }
    return reading::within_memory(path,
                                  [&] { return reading::parse_vertex_function(reading::load(path), graph); });
}

std::string format_names() {
    std::string names = "csv, tsv";
    for (const reading::format& kind : reading::all_formats) {
        names += kind.name.empty() ? "" : ", " + std::string(kind.name);
    }
    return names;
}

} // namespace cliques
