// GraphML, in one pass over the XML. Nested graphs are flattened, and other namespaces are ignored.
#include "../formats.hpp"
#include "declared_nodes.hpp"

#include <map>

namespace cliques::reading {
namespace {

class graphml_reader {
public:
    explicit graphml_reader(graph_builder& out) : out_(out), in_(out.in), rest_(out.in.text), nodes_(out) {}

    void run() {
        for (std::string_view counted = rest_;;) {
            text_ += capturing() ? rest_.substr(0, rest_.find('<')) : "";
            if (!skip_past(rest_, "<")) {
                break;
            }
            line_ += count_line_ends(counted.substr(0, counted.size() - rest_.size()));
            counted = rest_;
            read_markup();
        }
        if (!open_.empty()) {
            in_.fail(line_, "the file is truncated: " + cited(open_.back().name) + " is never closed");
        }
        if (!has_graph_) {
            in_.fail(0, "no GraphML 'graph' element");
        }
        nodes_.resolve();
    }

private:
    struct element {
        std::string_view name;
        std::string_view role;  ///< The name without its prefix, or nothing if the element is ignored.
        std::size_t namespaces; ///< How many were bound outside it.
    };

    bool capturing() const {
        return out_.how.weighted && !open_.empty() && is_one_of(open_.back().role, {"data", "default"});
    }

    std::string_view take_name() {
        return take_while(
            rest_, [](char c) { return !is_space(c) && c != '>' && c != '<' && c != '/' && c != '='; });
    }

    bool take(std::string_view mark) {
        take_while(rest_, is_space);
        return take_prefix(rest_, mark);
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
            text_ += capturing() ? rest_.substr(0, rest_.find("]]>")) : "";
            skip_to("]]>");
        } else if (take("!ENTITY")) {
            in_.fail(line_, "XML entity declarations are not read");
        } else if (take("!")) {
            take_while(rest_, [](char c) { return c != '[' && c != '>'; });
        } else if (take("?")) {
            skip_to("?>");
        } else if (take("/")) {
            const std::string_view name = take_name();
            if (open_.empty() || open_.back().name != name || !take(">")) {
                in_.fail(line_, "unexpected or truncated closing tag " + cited(name));
            }
            close_element();
        } else {
            read_element();
        }
    }

    void read_element() {
        const std::string_view name = take_name();
        const std::size_t outer_namespaces = namespaces_.size();
        attributes_.clear();
        bool empty = false;
        while (!(empty = take("/>")) && !take(">")) {
            std::string_view key = take_name();
            const char quote = !take("=") ? '\0' : take("\"") ? '"' : take("'") ? '\'' : '\0';
            attributes_.emplace_back(key, take_while(rest_, [&](char c) { return c != quote; }));
            if (rest_.empty()) {
                in_.fail(line_, "malformed or truncated tag " + cited(name));
            }
            rest_.remove_prefix(1);
            if (key == "xmlns" || take_prefix(key, "xmlns:")) {
                namespaces_.emplace_back(key == "xmlns" ? "" : key, attributes_.back().second);
            }
        }
        if (open_.size() == max_nesting || namespaces_.size() > max_nesting) {
            in_.fail(line_, "elements or namespaces are nested deeper than the limit of " +
                                std::to_string(max_nesting));
        }
        const std::string_view role = role_of(name);
        open_element(role);
        open_.push_back({name, role, outer_namespaces});
        if (empty) {
            close_element();
        }
    }

    /// GraphML's namespace is whichever the root has, since writers misspell it.
    std::string_view role_of(std::string_view name) {
        const std::size_t colon = name.find(':');
        const std::string_view prefix = name.substr(0, colon == npos ? 0 : colon);
        const std::string_view local = name.substr(colon + 1);
        const auto bound = std::find_if(namespaces_.rbegin(), namespaces_.rend(),
                                        [&](const auto& n) { return n.first == prefix; });
        const std::string_view space = bound == namespaces_.rend() ? prefix : bound->second;
        if (open_.empty()) {
            if (local != "graphml") {
                in_.fail(line_, "expected the element 'graphml', found " + cited(name));
            }
            own_namespace_ = space;
            return local;
        }
        const bool own =
            space == own_namespace_ || space.empty() || contains(space, "graphml.graphdrawing.org");
        return own && !is_one_of(open_.back().role, {"", "data", "default", "desc"}) ? local : "";
    }

    void open_element(std::string_view role) {
        if (role == "graph") {
            if (open_.size() == 1 && std::exchange(has_graph_, true)) {
                in_.fail(line_, "a second graph; a file holds one graph");
            }
        } else if (role == "hyperedge" || role == "locator") {
            in_.fail(line_, "the GraphML element " + cited(role) + " is not read");
        } else if (role == "node") {
            nodes_.declare(required("id"));
        } else if (role == "edge") {
            const std::uint32_t u = nodes_.mention(required("source"), line_);
            edges_.push_back({u, nodes_.mention(required("target"), line_), line_, default_weight_});
            for (const auto& [key, value] : attributes_) {
                edges_.back().weight.offer(out_.how, key, value);
            }
        } else if (role == "key" && out_.how.weighted) {
            const std::string id = required("id");
            const bool for_edges = is_one_of(attribute("for").value_or("all"), {"edge", "all"});
            key_ = key_names_[id] = for_edges ? attribute("attr.name").value_or(id) : "";
        } else if (role == "data" && out_.how.weighted) {
            const std::string id = attribute("key").value_or("");
            const auto known = key_names_.find(id);
            key_ = known == key_names_.end() || id == out_.how.given.weight ? id : known->second;
        }
        if (!role.empty()) {
            text_.clear();
        }
    }

    void close_element() {
        const element closed = open_.back();
        open_.pop_back();
        namespaces_.resize(closed.namespaces);
        if (closed.role == "edge") {
            const open_edge& edge = edges_.back();
            out_.add_edge(edge.u, edge.v, edge.weight, edge.line);
            edges_.pop_back();
        } else if (closed.role == "default") {
            default_weight_.offer(out_.how, key_, trimmed(text_));
        } else if (closed.role == "data" && open_.back().role == "edge") {
            edges_.back().weight.offer(out_.how, key_, trimmed(text_));
        }
    }

    std::optional<std::string> attribute(std::string_view key) const {
        for (const auto& [name, raw] : attributes_) {
            if (name == key) {
                std::string value(raw);
                std::replace_if(value.begin(), value.end(), is_space, ' ');
                auto plain = expand_references(value);
                if (!plain && !contains(value, "&#")) {
                    return value; // A bare ampersand, which careless writers leave.
                }
                if (!plain) {
                    in_.fail(line_, "malformed XML: an invalid character reference in " + cited(raw));
                }
                return plain;
            }
        }
        return std::nullopt;
    }

    std::string required(std::string_view key) const {
        auto value = attribute(key);
        if (!value) {
            in_.fail(line_, "the attribute " + cited(key) + " is missing");
        }
        return std::move(*value);
    }

    struct open_edge {
        std::uint32_t u;
        std::uint32_t v;
        std::size_t line;
        weight_choice weight;
    };
    using view_pairs = std::vector<std::pair<std::string_view, std::string_view>>;

    graph_builder& out_;
    const source& in_;
    std::string_view rest_;
    declared_nodes nodes_;
    std::size_t line_ = 1;
    bool has_graph_ = false;
    std::vector<element> open_;
    std::vector<open_edge> edges_;
    view_pairs attributes_;
    view_pairs namespaces_;
    std::string_view own_namespace_;
    std::map<std::string, std::string> key_names_;
    std::string key_;  ///< The name of the attribute that the open 'key' or 'data' is about.
    std::string text_; ///< The content of the open 'data' or 'default'.
    weight_choice default_weight_;
};

} // namespace

bool is_graphml(clues& file) {
    const std::string_view text = trimmed(file.in.text);
    return starts_with(text, "<") && (contains(text, "<graphml") || contains(text, ":graphml"));
}

void read_graphml(graph_builder& out) {
    graphml_reader(out).run();
}

} // namespace cliques::reading
