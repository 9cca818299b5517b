// GraphML, through Boost.Graph's reader.
//
// That reader does not report node ids, skips graphs nested in nodes and hyperedges without a word, rejects
// mixed edge directions, and recurses on elements. So it is given a flat outline of the document: the nodes,
// each with its id as data, and the edges, each on its original line.
#include "builder.hpp"
#include "formats.hpp"
#include "text.hpp"

#include <boost/graph/graphml.hpp>
#include <boost/property_tree/detail/file_parser_error.hpp>

#include <sstream>

namespace cliques::reading {
namespace {

class graphml_outline {
public:
    explicit graphml_outline(const source& in) : in_(in), rest_(in.text) {
        for (std::string_view counted = rest_; skip_past(rest_, "<");) {
            const std::size_t lines = count_line_ends(counted.substr(0, counted.size() - rest_.size()));
            counted = rest_;
            line_ += lines;
            xml.append(lines, '\n');
            read_markup();
        }
        if (!open_.empty()) {
            in_.fail(line_, "the file is truncated: " + cited(open_.back()) + " is never closed");
        }
        if (!has_graph_) {
            in_.fail(0, "no GraphML 'graph' element");
        }
        xml += "</graph></graphml>";
    }

    std::string xml = "<graphml><key id='id' for='node' attr.name='id' attr.type='string'/><graph "
                      "edgedefault='undirected'>";
    std::vector<std::size_t> edge_lines;

private:
    static std::string_view local_name(std::string_view name) { return name.substr(name.find(':') + 1); }

    std::string_view take_name() {
        return take_while(
            rest_, [](char c) { return !is_space(c) && c != '>' && c != '<' && c != '/' && c != '='; });
    }

    bool take(std::string_view mark) {
        take_while(rest_, is_space);
        const bool found = starts_with(rest_, mark);
        rest_.remove_prefix(found ? mark.size() : 0);
        return found;
    }

    void skip_to(std::string_view end) {
        if (!skip_past(rest_, end)) {
            in_.fail(line_, "the file is truncated: expected " + cited(end));
        }
    }

    void read_markup() {
        if (take("!--")) {
            skip_to("-->");
        } else if (take("![CDATA[")) {
            skip_to("]]>");
        } else if (take("!ENTITY")) {
            in_.fail(line_, "XML entity declarations are not read");
        } else if (take("!")) {
            take_while(rest_, [](char c) { return c != '[' && c != '>'; });
        } else if (take("?")) {
            skip_to("?>");
        } else if (take("/")) {
            const std::string_view name = take_name();
            if (open_.empty() || open_.back() != name || !take(">")) {
                in_.fail(line_, "unexpected or truncated closing tag " + cited(name));
            }
            open_.pop_back();
        } else {
            read_element();
        }
    }

    void read_element() {
        const std::string_view name = take_name();
        attributes_.clear();
        bool empty = false;
        while (!(empty = take("/>")) && !take(">")) {
            const std::string_view key = take_name();
            const char quote = !take("=") ? '\0' : take("\"") ? '"' : take("'") ? '\'' : '\0';
            attributes_.emplace_back(key, take_while(rest_, [&](char c) { return c != quote; }));
            if (rest_.empty()) {
                in_.fail(line_, "malformed or truncated tag " + cited(name));
            }
            rest_.remove_prefix(1);
        }
        if (open_.size() == max_nesting) {
            in_.fail(line_, "elements are nested deeper than the limit of " + std::to_string(max_nesting));
        }
        const auto is_payload = [](std::string_view tag) {
            return is_one_of(local_name(tag), {"data", "key", "desc"});
        };
        if (std::none_of(open_.begin(), open_.end(), is_payload)) {
            outline(local_name(name));
        }
        if (!empty) {
            open_.push_back(name);
        }
    }

    void outline(std::string_view name) {
        if (open_.empty() && name != "graphml") {
            in_.fail(line_, "expected the element 'graphml', found " + cited(name));
        } else if (name == "graph" && open_.size() == 1 && std::exchange(has_graph_, true)) {
            in_.fail(line_, "a second graph; a file holds one graph");
        } else if (name == "hyperedge" || name == "locator") {
            in_.fail(line_, "the GraphML element " + cited(name) + " is not read");
        } else if (name == "node") {
            // The brackets keep Boost.Graph from trimming the id.
            const std::string id = attribute("id");
            xml += "<node id='" + id + "'><data key='id'>[" + id + "]</data></node>";
        } else if (name == "edge") {
            xml += "<edge source='" + attribute("source") + "' target='" + attribute("target") + "'/>";
            edge_lines.push_back(line_);
        }
    }

    /// The value, in a form that means the same as an attribute and as text.
    std::string attribute(std::string_view key) const {
        const auto found = std::find_if(attributes_.begin(), attributes_.end(),
                                        [&](const auto& a) { return a.first == key; });
        if (found == attributes_.end()) {
            in_.fail(line_, "the attribute " + cited(key) + " is missing");
        }
        std::string value;
        for (const char c : found->second) {
            if (is_space(c)) {
                value += "&#32;";
            } else if (c == '\'' || c == '<') {
                value += c == '<' ? "&lt;" : "&apos;";
            } else {
                value += c;
            }
        }
        return value;
    }

    const source& in_;
    std::string_view rest_;
    std::size_t line_ = 1;
    bool has_graph_ = false;
    std::vector<std::string_view> open_;
    std::vector<std::pair<std::string_view, std::string_view>> attributes_;
};

/// Boost.Graph adds every declared node, and names it, before the first edge.
class graphml_sink : public boost::mutate_graph {
public:
    graphml_sink(const source& in, const std::vector<std::size_t>& edge_lines)
        : names(in), in_(in), edge_lines_(edge_lines) {}

    bool is_directed() const override { return false; }
    boost::any do_add_vertex() override { return vertex_count_++; }

    std::pair<boost::any, bool> do_add_edge(boost::any source, boost::any target) override {
        if (vertex_count_ > names.size()) {
            in_.fail(edge_lines_.at(graph.edges.size()),
                     "this edge has an end that no 'node' element declares");
        }
        graph.edges.emplace_back(boost::any_cast<std::uint32_t>(source),
                                 boost::any_cast<std::uint32_t>(target));
        return {boost::any(), true};
    }

    void set_vertex_property(const std::string&, boost::any vertex, const std::string& value,
                             const std::string&) override {
        const bool intact =
            value.size() >= 2 && value.back() == ']' && value.find('\0') == npos && is_utf8(value);
        if (!intact || names.add(std::string_view(value).substr(1, value.size() - 2)) !=
                           boost::any_cast<std::uint32_t>(vertex)) {
            in_.fail(0, "a node id has an invalid character reference");
        }
    }

    void set_graph_property(const std::string&, const std::string&, const std::string&) override {}
    void set_edge_property(const std::string&, boost::any, const std::string&, const std::string&) override {}

    name_table names;
    input_graph graph;

private:
    const reading::source& in_;
    const std::vector<std::size_t>& edge_lines_;
    std::uint32_t vertex_count_ = 0;
};

} // namespace

input_graph read_graphml(source& in) {
    const graphml_outline outline(in);
    graphml_sink sink(in, outline.edge_lines);
    try {
        std::istringstream stream(outline.xml);
        boost::read_graphml(stream, static_cast<boost::mutate_graph&>(sink), 0);
    } catch (const boost::property_tree::file_parser_error& error) {
        in.fail(error.line(), "malformed XML: " + error.message());
    }
    name_vertices(in, sink.names, sink.graph);
    simplify(sink.graph);
    sink.graph.notes = std::move(in.notes);
    return std::move(sink.graph);
}

} // namespace cliques::reading
