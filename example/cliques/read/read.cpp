// From a path to its graphs.
#include "formats.hpp"

#include <new>

namespace cliques {
namespace {

template <class Work>
auto within_memory(const std::string& path, Work work) {
    try {
        return work();
    } catch (const std::bad_alloc&) {
        throw input_error(path + ": not enough memory to read this file");
    }
}

} // namespace

struct graph_reader::state {
    state(const std::string& path, const read_options& options)
        : how(options), in(reading::load(path)), kind(reading::prepare(in, how)), lines(in.text) {}

    reading::settings how;
    reading::source in;
    const reading::format& kind;
    reading::content_lines lines;
    std::size_t size = 1;
};

graph_reader::graph_reader(const std::string& path, const read_options& options)
    : state_(within_memory(path, [&] { return std::make_unique<state>(path, options); })) {
    const std::size_t count = is_collection() ? reading::count_graph6(state_->in) : 1;
    if (options.graph > count) {
        state_->in.fail(0, "--graph asks for graph " + std::to_string(*options.graph) +
                               ", but the file has " + std::to_string(count));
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
    return within_memory(in.name, [&] {
        if (!is_collection()) {
            return reading::parse_graph(in, state_->how, state_->kind);
        }
        reading::next_graph6(state_->lines);
        reading::source line{in.name, std::string(state_->lines.rest), std::exchange(in.warnings, {})};
        return reading::parse_graph(line, state_->how, state_->kind);
    });
}

input_graph graph_reader::only() {
    if (size() > 1) {
        state_->in.fail(0, "the file holds " + std::to_string(size()) +
                               " graphs, and one is needed here; give --graph N to choose");
    }
    return next();
}

input_graph read_graph(const std::string& path, const read_options& options) {
    return graph_reader(path, options).only();
}

vertex_function read_vertex_function(const std::string& path, const input_graph& graph) {
    return within_memory(path, [&] { return reading::parse_vertex_function(reading::load(path), graph); });
}

} // namespace cliques
