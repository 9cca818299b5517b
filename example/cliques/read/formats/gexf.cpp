// GEXF, the format of Gephi. Nested nodes are flattened, and times are ignored.
#include "xml.hpp"

#include <map>

namespace cliques::reading {
namespace {

class gexf_reader : xml_file {
public:
    explicit gexf_reader(graph_builder& out) : xml_file(out.in, "gexf", "gexf.net"), out_(out) {}

    void run() {
        const pugi::xml_node top = graph();
        // The default is 1, so Gephi writes only the other weights.
        if (top.find_node([](pugi::xml_node element) { return !element.attribute("weight").empty(); })) {
            default_weight_.offer(out_.how, "weight", "1");
        }
        for (const pugi::xml_node group : top.children("attributes")) {
            if (attribute(group, "class", "") == "edge") {
                read_titles(group);
            } else if (const auto column =
                           group.find_child_by_attribute("title", out_.how.given.attribute.c_str())) {
                node_column_ = column;
            }
        }
        default_type_ = attribute(top, "defaultedgetype", "undirected");
        read_level(top);
        if (attribute(top, "mode", "") == "dynamic") {
            out_.in.note("dynamic, with the edges of all times");
        }
        out_.resolve_mentions();
        out_.label_vertices(labels_);
    }

private:
    void read_titles(pugi::xml_node group) {
        for (const pugi::xml_node column : group.children("attribute")) {
            const std::string id = attribute(column, "id");
            titles_[id] = attribute(column, "title", id.c_str());
            for (const pugi::xml_node value : column.children("default")) {
                default_weight_.offer(out_.how, titles_[id], text(value));
            }
        }
    }

    std::string column_of(pugi::xml_node value) {
        return attribute(value, value.attribute("for").empty() ? "id" : "for", "");
    }

    void warn_if_changed(pugi::xml_node place, const std::string& earlier, const std::string& later) {
        if (!earlier.empty() && to_double(earlier) != to_double(later) &&
            !std::exchange(has_changing_values_, true)) {
            out_.in.warn(line(place), "this value changes with time; the last that is listed was read");
        }
    }

    void read_level(pugi::xml_node parent) {
        for (const pugi::xml_node group : parent) {
            for (const pugi::xml_node node : group.children("node")) {
                out_.declare_node(attribute(node, "id"), line(node));
                out_.offer_attribute(labels_.size(), out_.how.given.attribute,
                                     text(node_column_.child("default")));
                std::string last;
                for (const pugi::xml_node value : node.child("attvalues").children("attvalue")) {
                    if (!node_column_.empty() && column_of(value) == attribute(node_column_, "id")) {
                        const std::string earlier = std::exchange(last, attribute(value, "value", ""));
                        warn_if_changed(value, earlier, last);
                    }
                }
                out_.offer_attribute(labels_.size(), out_.how.given.attribute, last);
                labels_.push_back(attribute(node, "label", ""));
                read_level(node);
            }
            for (const pugi::xml_node edge : group.children("edge")) {
                read_edge(edge);
            }
        }
    }

    void read_edge(pugi::xml_node edge) {
        weight_choice weight = default_weight_;
        for (const pugi::xml_attribute value : edge.attributes()) {
            weight.offer(out_.how, value.name(), value.value());
        }
        weight_choice dated; // A dynamic graph lists a weight for each time.
        for (const pugi::xml_node value : edge.child("attvalues").children("attvalue")) {
            const std::string id = column_of(value);
            const weight_choice earlier = dated;
            dated.offer(out_.how, titles_.count(id) == 0 ? id : titles_[id], attribute(value, "value", ""));
            warn_if_changed(value, earlier.attribute == dated.attribute ? earlier.value : "", dated.value);
        }
        weight.offer(out_.how, dated.attribute, dated.value);
        const std::string type = attribute(edge, "type", default_type_.c_str());
        out_.expect_undirected(is_one_of(type, {"undirected", "mutual"}));
        out_.add_mentioned_edge(attribute(edge, "source"), attribute(edge, "target"), weight, line(edge));
    }

    graph_builder& out_;
    std::string default_type_;
    std::vector<std::string> labels_;
    std::map<std::string, std::string> titles_;
    weight_choice default_weight_;
    pugi::xml_node node_column_; ///< It declares the attribute that is asked for.
    bool has_changing_values_ = false;
};

} // namespace

bool is_gexf(clues& file) {
    return has_element(file.in, "gexf");
}

void read_gexf(graph_builder& out) {
    gexf_reader(out).run();
}

} // namespace cliques::reading
