// GML: nested lists of keys and values, as in "graph [ node [ id 1 ] edge [ source 1 target 1 ] ]".
#include "scanner.hpp"

#include <map>

namespace cliques::reading {
namespace {

/// A word or a string. Empty at a bracket.
std::string_view take_gml_value(scanner& text) {
    return text.at("\"") ? text.take_quoted(false) : text.take_until("[]\"");
}

class gml_reader : scanner {
public:
    explicit gml_reader(graph_builder& out) : scanner(out.in, {{"#", "\n"}}), out_(out) {}

    void run() {
        read_list(0, true);
        out_.in.fail_if(!has_graph_, 0, "no GML 'graph' list");
        out_.resolve_mentions();
        out_.label_vertices(labels_);
    }

private:
    using value_map = std::map<std::string_view, std::string_view>;

    /// Returns the values that are not lists. A list is `wanted` if it is the file, or the graph in it.
    value_map read_list(std::size_t depth, bool wanted) {
        check_depth(depth, "lists");
        value_map values;
        while (depth == 0 ? !ahead().empty() : !accept("]")) {
            const std::string_view key = take_until("[]\"");
            const std::size_t start = line();
            require(!key.empty() && !ahead().empty() && !at("]"), "a key and its value");
            if (!accept("[")) {
                values[key] = take_gml_value(*this);
            } else if (wanted && depth == 1 && key == "node") {
                add_node(read_list(2, false), start);
            } else if (wanted && depth == 1 && key == "edge") {
                add_edge(read_list(2, false), start);
            } else {
                const bool is_graph = depth == 0 && key == "graph";
                out_.in.fail_if(is_graph && std::exchange(has_graph_, true), line(),
                                "a second graph; a file holds one graph");
                const bool directed = read_list(depth + 1, is_graph)["directed"] == "1";
                out_.check_directed(is_graph && !directed, start, "it does not say 'directed 1'");
            }
        }
        return values;
    }

    void add_node(value_map node, std::size_t start) {
        out_.in.fail_if(node.count("id") == 0, start, "this node has no 'id'");
        out_.declare_node(node["id"], start);
        out_.offer_attribute(labels_.size(), out_.how.given.attribute, node[out_.how.given.attribute]);
        const std::string_view label = node["label"].empty() ? node["name"] : node["label"];
        labels_.push_back(expand_references(label).value_or(std::string(label)));
    }

    void add_edge(value_map edge, std::size_t start) {
        out_.in.fail_if(edge.count("source") == 0 || edge.count("target") == 0, start,
                        "this edge lacks its 'source' or its 'target'");
        weight_choice weight;
        for (const auto& [key, value] : edge) {
            weight.offer(out_.how, key, value);
        }
        out_.add_mentioned_edge(edge["source"], edge["target"], weight, start);
    }

    graph_builder& out_;
    bool has_graph_ = false;
    std::vector<std::string> labels_;
};

} // namespace

/// Keys such as Creator and Version may come before the graph.
bool is_gml(clues& file) {
    scanner text(file.in, {{"#", "\n"}});
    for (std::size_t i = 0; i < 100 && !text.at("\""); ++i) {
        const std::string_view key = take_gml_value(text);
        if (text.at("[")) {
            return key == "graph";
        }
        if (text.accept("\"") ? !skip_past(text.rest, "\"") : !is_number(take_gml_value(text))) {
            break;
        }
    }
    return false;
}

void read_gml(graph_builder& out) {
    gml_reader(out).run();
}

} // namespace cliques::reading
