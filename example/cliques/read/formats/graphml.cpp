// GraphML. Nested graphs are flattened, and other namespaces are ignored.
#include "xml.hpp"

#include <map>

namespace cliques::reading {
namespace {

class graphml_reader : xml_file {
public:
    explicit graphml_reader(graph_builder& out)
        : xml_file(out.in, "graphml", "graphml.graphdrawing.org"), out_(out) {}

    void run() {
        read_children(graph().parent());
        out_.resolve_mentions();
    }

private:
    void read_children(pugi::xml_node parent) {
        for (const pugi::xml_node element : parent) {
            const std::string_view name = element.name();
            if (name == "node") {
                read_node(element);
            } else if (name == "edge") {
                read_edge(element);
            } else if (name == "key" && (out_.how.weighted || !out_.how.given.attribute.empty())) {
                read_key(element);
            } else if (name == "hyperedge" || name == "locator") {
                out_.in.fail(line(element), "the GraphML element ", cited(name), " is not read");
            }
            if (!is_one_of(name, {"?", "data", "default", "desc"})) {
                read_children(element);
            }
        }
    }

    void read_key(pugi::xml_node key) {
        const std::string id = attribute(key, "id");
        const bool for_edges = is_one_of(attribute(key, "for", "all"), {"edge", "all"});
        key_names_[id] = !for_edges                    ? ""
                         : id == out_.how.given.weight ? id
                                                       : attribute(key, "attr.name", id.c_str());
        if (is_one_of(attribute(key, "for", "all"), {"node", "all"}) &&
            out_.how.wants_attribute(attribute(key, "attr.name", id.c_str()))) {
            node_keys_.push_back(key);
        }
        for (const pugi::xml_node value : key.children("default")) {
            default_weight_.offer(out_.how, key_names_[id], text(value));
        }
    }

    void read_node(pugi::xml_node node) {
        const std::uint32_t v = out_.names.add(attribute(node, "id"));
        for (const pugi::xml_node key : node_keys_) {
            out_.offer_attribute(v, out_.how.given.attribute, text(key.child("default")));
        }
        for (const pugi::xml_node key : node_keys_) {
            out_.offer_attribute(
                v, out_.how.given.attribute,
                text(node.find_child_by_attribute("data", "key", key.attribute("id").value())));
        }
    }

    void read_edge(pugi::xml_node edge) {
        weight_choice weight = default_weight_;
        if (out_.how.weighted) {
            for (const pugi::xml_attribute value : edge.attributes()) {
                weight.offer(out_.how, value.name(), value.value());
            }
            for (const pugi::xml_node data : edge.children("data")) {
                const std::string id = attribute(data, "key", "");
                weight.offer(out_.how, key_names_.count(id) == 0 ? id : key_names_[id], text(data));
            }
        }
        const std::string_view own = edge.attribute("directed").value();
        out_.expect_undirected(
            own.empty() ? std::string_view(edge.parent().attribute("edgedefault").value()) == "undirected"
                        : is_one_of(own, {"false", "0"}));
        out_.add_mentioned_edge(attribute(edge, "source"), attribute(edge, "target"), weight, line(edge));
    }

    graph_builder& out_;
    std::map<std::string, std::string> key_names_;
    std::vector<pugi::xml_node> node_keys_; ///< Those of the attribute. NetworkX writes one for each type.
    weight_choice default_weight_;
};

} // namespace

bool is_graphml(clues& file) {
    return has_element(file.in, "graphml");
}

void read_graphml(graph_builder& out) {
    graphml_reader(out).run();
}

} // namespace cliques::reading
