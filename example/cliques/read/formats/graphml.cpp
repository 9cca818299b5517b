// GraphML, in one pass over the XML. Nested graphs are flattened, and other namespaces are ignored.
#include "scanner.hpp"

#include <map>

namespace cliques::reading {
namespace {

class graphml_reader : scanner {
public:
    explicit graphml_reader(graph_builder& out) : scanner(out.in, {}), out_(out) {}

    void run() {
        read_content({}, 0);
        out_.in.fail_if(!has_graph_, 0, "no GraphML 'graph' element");
        out_.resolve_mentions();
    }

private:
    using view_pairs = std::vector<std::pair<std::string_view, std::string_view>>;

    struct element {
        std::string_view name;
        std::string_view role; ///< The name without its prefix, or nothing if the element is ignored.
        view_pairs attributes;
        weight_choice* weight = nullptr; ///< Of an edge, for its 'data' to fill.
    };

    /// Returns what comes before `end`.
    std::string_view skip_to(std::string_view end) {
        const std::string_view skipped = rest.substr(0, rest.find(end));
        require(skip_past(rest, end), cited(end));
        return skipped;
    }

    /// Reads up to the closing tag of `parent`, and returns the text directly inside if it may be a weight.
    std::string read_content(const element& parent, std::size_t depth) {
        const bool wanted = out_.how.weighted && is_one_of(parent.role, {"data", "default"});
        std::string text;
        while (depth > 0 || contains(rest, "<")) {
            std::string_view piece = skip_to("<");
            text += wanted ? piece : "";
            if (accept("!--")) {
                skip_to("-->");
            } else if (accept("![CDATA[")) {
                piece = skip_to("]]>");
                text += wanted ? piece : "";
            } else if (accept("!ENTITY")) {
                fail("XML entity declarations are not read");
            } else if (accept("!")) {
                take_while(rest, [](char c) { return c != '[' && c != '>'; });
            } else if (accept("?")) {
                skip_to("?>");
            } else if (!accept("/")) {
                read_element(parent, depth + 1);
            } else if (const auto name = take_until("<>/=");
                       depth == 0 || name != parent.name || !accept(">")) {
                fail("unexpected or truncated closing tag ", cited(name));
            } else {
                break;
            }
        }
        return std::string(trimmed(text));
    }

    void read_element(const element& parent, std::size_t depth) {
        const std::size_t start = line();
        const std::size_t outer_namespaces = namespaces_.size();
        element tag{take_until("<>/="), "", {}};
        require(!tag.name.empty(), "the name of an element");
        bool empty = false;
        while (!(empty = accept("/>")) && !accept(">")) {
            std::string_view key = take_until("<>/=");
            require(accept("=") && (at("\"") || at("'")), "a quoted attribute or the end of the tag");
            tag.attributes.emplace_back(key, take_quoted(false));
            if (key == "xmlns" || take_prefix(key, "xmlns:")) {
                namespaces_.emplace_back(key == "xmlns" ? "" : key, tag.attributes.back().second);
            }
        }
        check_depth(std::max(depth, namespaces_.size()), "elements or namespaces");
        tag.role = role_of(tag.name, parent);
        const auto content = [&] { return empty ? "" : read_content(tag, depth); };
        if (tag.role == "edge") {
            const std::uint32_t u = out_.mention(attribute(tag, "source"), start);
            const std::uint32_t v = out_.mention(attribute(tag, "target"), start);
            weight_choice weight = default_weight_;
            for (const auto& [key, value] : tag.attributes) {
                weight.offer(out_.how, key, value);
            }
            tag.weight = &weight;
            content();
            out_.add_edge(u, v, weight, start);
        } else if (tag.role == "data" && parent.weight != nullptr && out_.how.weighted) {
            const std::string id = attribute(tag, "key", "");
            const bool by_id = key_names_.count(id) == 0 || id == out_.how.given.weight;
            parent.weight->offer(out_.how, by_id ? id : std::string(key_names_[id]), content());
        } else if (tag.role == "default" && parent.role == "key" && out_.how.weighted) {
            default_weight_.offer(out_.how, key_names_[attribute(parent, "id")], content());
        } else {
            declare(tag, depth);
            content();
        }
        namespaces_.resize(outer_namespaces);
    }

    /// GraphML's namespace is whichever the root has, since writers misspell it.
    std::string_view role_of(std::string_view name, const element& parent) {
        const std::size_t colon = name.find(':');
        const std::string_view prefix = name.substr(0, colon == npos ? 0 : colon);
        const std::string_view local = name.substr(colon + 1);
        const auto bound = std::find_if(namespaces_.rbegin(), namespaces_.rend(),
                                        [&](const auto& n) { return n.first == prefix; });
        const std::string_view space = bound == namespaces_.rend() ? prefix : bound->second;
        if (parent.name.empty()) {
            out_.in.fail_if(local != "graphml", line(), "expected the element 'graphml', found ",
                            cited(name));
            own_namespace_ = space;
            return local;
        }
        const bool own =
            space == own_namespace_ || space.empty() || contains(space, "graphml.graphdrawing.org");
        return own && !is_one_of(parent.role, {"", "data", "default", "desc"}) ? local : "";
    }

    void declare(const element& tag, std::size_t depth) {
        if (tag.role == "graph" && depth == 2 && std::exchange(has_graph_, true)) {
            fail("a second graph; a file holds one graph");
        } else if (tag.role == "hyperedge" || tag.role == "locator") {
            fail("the GraphML element ", cited(tag.role), " is not read");
        } else if (tag.role == "node") {
            out_.names.add(attribute(tag, "id"));
        } else if (tag.role == "key" && out_.how.weighted) {
            const std::string id = attribute(tag, "id");
            const bool for_edges = is_one_of(attribute(tag, "for", "all"), {"edge", "all"});
            key_names_[id] = for_edges ? attribute(tag, "attr.name", id.c_str()) : "";
        }
    }

    /// Without a `fallback` it is required.
    std::string attribute(const element& tag, std::string_view key, const char* fallback = nullptr) {
        for (const auto& [name, raw] : tag.attributes) {
            if (name == key) {
                std::string value(raw);
                std::replace_if(value.begin(), value.end(), is_space, ' ');
                const auto plain = expand_references(value);
                if (!plain && contains(value, "&#")) {
                    fail("malformed XML: an invalid character reference in ", cited(raw));
                }
                return plain.value_or(value); // Careless writers leave bare ampersands.
            }
        }
        out_.in.fail_if(fallback == nullptr, line(), "the attribute ", cited(key), " is missing");
        return fallback;
    }

    graph_builder& out_;
    bool has_graph_ = false;
    view_pairs namespaces_;
    std::string_view own_namespace_;
    std::map<std::string, std::string> key_names_;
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
