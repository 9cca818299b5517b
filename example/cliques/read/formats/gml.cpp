// GML: nested lists of keys and values, as in "graph [ node [ id 1 ] edge [ source 1 target 1 ] ]".
#include "../formats.hpp"
#include "declared_nodes.hpp"

namespace cliques::reading {
namespace {

class gml_tokens {
public:
    explicit gml_tokens(std::string_view text) : rest_(text) {}

    /// A bracket, a word, or a string with its quotes. Empty at the end.
    std::string_view next() {
        for (line += count_line_ends(take_while(rest_, is_space)); starts_with(rest_, "#");) {
            take_line(rest_);
            line += 1 + count_line_ends(take_while(rest_, is_space));
        }
        if (rest_.empty() || (rest_[0] != '"' && rest_[0] != '[' && rest_[0] != ']')) {
            return take_while(rest_, [](char c) { return !is_space(c) && c != '[' && c != ']' && c != '"'; });
        }
        const std::size_t last = rest_[0] == '"' ? std::min(rest_.find('"', 1), rest_.size() - 1) : 0;
        const std::string_view token = rest_.substr(0, last + 1);
        rest_.remove_prefix(token.size());
        line += count_line_ends(token);
        return token;
    }

    std::size_t line = 1;

private:
    std::string_view rest_;
};

class gml_reader {
public:
    explicit gml_reader(graph_builder& out) : out_(out), in_(out.in), tokens_(out.in.text), nodes_(out) {}

    void run() {
        bool has_graph = false;
        read_list(
            0,
            [&](std::string_view key) {
                if (key == "graph" && std::exchange(has_graph, true)) {
                    in_.fail(tokens_.line, "a second graph; a file holds one graph");
                }
                if (key == "graph") {
                    read_graph_list();
                }
                return key == "graph";
            },
            ignore_value);
        if (!has_graph) {
            in_.fail(0, "no GML 'graph' list");
        }
        nodes_.resolve();
        out_.label_vertices(labels_);
    }

private:
    static bool ignore_list(std::string_view) { return false; }
    static void ignore_value(std::string_view, std::string_view) {}

    /// `on_list` reads an inner list and returns true, or returns false to have it skipped.
    void read_list(std::size_t depth, const std::function<bool(std::string_view)>& on_list,
                   const std::function<void(std::string_view, std::string_view)>& on_value) {
        if (depth > max_nesting) {
            in_.fail(tokens_.line,
                     "lists are nested deeper than the limit of " + std::to_string(max_nesting));
        }
        for (std::string_view key; (key = tokens_.next()) != (depth == 0 ? "" : "]");) {
            const std::string_view value = tokens_.next();
            if (value.empty() || (value[0] == '"' && (value.size() == 1 || value.back() != '"'))) {
                in_.fail(tokens_.line, "the file is truncated: a list or a string is never closed");
            }
            if (key.find_first_of("[]\"") == 0 || value == "]") {
                in_.fail(tokens_.line,
                         "expected a key and a value, found " + cited(key) + " and " + cited(value));
            }
            if (value != "[") {
                on_value(key, value[0] == '"' ? value.substr(1, value.size() - 2) : value);
            } else if (!on_list(key)) {
                read_list(depth + 1, ignore_list, ignore_value);
            }
        }
    }

    void read_graph_list() {
        read_list(
            1,
            [&](std::string_view key) {
                if (key == "node") {
                    read_node();
                } else if (key == "edge") {
                    read_edge();
                }
                return key == "node" || key == "edge";
            },
            ignore_value);
    }

    void read_node() {
        const std::size_t line = tokens_.line;
        std::optional<std::string_view> id;
        std::string_view label;
        read_list(2, ignore_list, [&](std::string_view key, std::string_view value) {
            id = key == "id" ? value : id;
            label = key == "label" || (key == "name" && label.empty()) ? value : label;
        });
        if (!id || !nodes_.declare(*id)) {
            in_.fail(line, id ? "a second node with the id " + cited(*id) : "this node has no 'id'");
        }
        labels_.push_back(expand_references(label).value_or(std::string(label)));
    }

    void read_edge() {
        const std::size_t line = tokens_.line;
        std::optional<std::string_view> from;
        std::optional<std::string_view> to;
        weight_choice weight;
        read_list(2, ignore_list, [&](std::string_view key, std::string_view value) {
            from = key == "source" ? value : from;
            to = key == "target" ? value : to;
            weight.offer(out_.how, key, value);
        });
        if (!from || !to) {
            in_.fail(line, "this edge lacks its 'source' or its 'target'");
        }
        const std::uint32_t u = nodes_.mention(*from, line);
        out_.add_edge(u, nodes_.mention(*to, line), weight, line);
    }

    graph_builder& out_;
    const source& in_;
    gml_tokens tokens_;
    declared_nodes nodes_;
    std::vector<std::string> labels_;
};

} // namespace

bool is_gml(clues& file) {
    gml_tokens tokens(file.in.text);
    for (std::size_t i = 0; i < 100; ++i) {
        const std::string_view key = tokens.next();
        const std::string_view value = tokens.next();
        if (!starts_with(value, "\"") && !is_number(value)) {
            return key == "graph" && value == "[";
        }
    }
    return false;
}

void read_gml(graph_builder& out) {
    gml_reader(out).run();
}

} // namespace cliques::reading
