#include "xml.hpp"

namespace cliques::reading {

bool has_element(const source& in, std::string_view name) {
    const std::string_view text = trimmed(in.text);
    return starts_with(text, "<") &&
           (contains(text, message("<", name)) || contains(text, message(":", name)));
}

xml_file::xml_file(const source& in, std::string_view root_name, std::string_view home)
    : in_(in), lines_(in.text), home_(home) {
    // References are left to attribute(), since the parser lets invalid ones pass.
    const pugi::xml_parse_result result = document_.load_buffer(
        in.text.data(), in.text.size(), pugi::parse_cdata | pugi::parse_wconv_attribute | pugi::parse_doctype,
        pugi::encoding_utf8);
    if (result.status == pugi::status_out_of_memory) {
        throw std::bad_alloc();
    }
    bool has_root = false;
    for (const pugi::xml_node node : document_) {
        in.fail_if(node.type() == pugi::node_doctype && contains(node.value(), "<!ENTITY"), line(node),
                   "XML entity declarations are not read");
        if (node.type() == pugi::node_element) {
            in.fail_if(std::exchange(has_root, true), line(node),
                       "a second document; a file holds one graph");
            strip_prefixes(node, 1);
        }
    }
    if (!result) {
        in.fail(lines_.at(static_cast<std::size_t>(result.offset)),
                "malformed or truncated XML: ", lower(result.description()));
    }
    const pugi::xml_node root = document_.document_element();
    in.fail_if(root.name() != root_name, line(root), "expected the element ", cited(root_name), ", found ",
               cited(root.name()));
}

/// The root says which namespace is the format's own, since writers misspell it.
void xml_file::strip_prefixes(pugi::xml_node element, std::size_t depth) {
    const std::size_t outer_namespaces = namespaces_.size();
    for (const pugi::xml_attribute declared : element.attributes()) {
        if (std::string_view key = declared.name(); key == "xmlns" || take_prefix(key, "xmlns:")) {
            namespaces_.emplace_back(key == "xmlns" ? "" : key, declared.value());
        }
    }
    check_nesting(in_, line(element), std::max(depth, namespaces_.size()), "elements or namespaces");
    const std::string name = element.name();
    const std::size_t colon = name.find(':');
    const std::string prefix = name.substr(0, colon == npos ? 0 : colon);
    const auto bound = std::find_if(namespaces_.rbegin(), namespaces_.rend(),
                                    [&](const auto& n) { return n.first == prefix; });
    const std::string space(bound == namespaces_.rend() ? prefix : bound->second);
    own_namespace_ = depth == 1 ? space : own_namespace_;
    if (space != own_namespace_ && !space.empty() && !contains(space, home_)) {
        element.set_name("?");
    } else if (colon != npos) {
        element.set_name(name.c_str() + colon + 1);
    }
    for (const pugi::xml_node child : element) {
        if (child.type() == pugi::node_element) {
            strip_prefixes(child, depth + 1);
        }
    }
    namespaces_.resize(outer_namespaces);
}

pugi::xml_node xml_file::graph() {
    const pugi::xml_node found = document_.document_element().child("graph");
    in_.fail_if(found.empty(), 0, "no 'graph' element");
    if (const pugi::xml_node second = found.next_sibling("graph")) {
        in_.fail(line(second), "a second graph; a file holds one graph");
    }
    return found;
}

std::string xml_file::attribute(pugi::xml_node element, const char* key, const char* fallback) {
    const pugi::xml_attribute found = element.attribute(key);
    if (found.empty() && fallback == nullptr) {
        in_.fail(line(element), "the attribute ", cited(key), " is missing");
    }
    const char* const raw = found.as_string(fallback);
    const auto plain = expand_references(raw);
    if (!plain && contains(raw, "&#")) {
        in_.fail(line(element), "malformed XML: an invalid character reference in ", cited(raw));
    }
    return plain.value_or(raw); // Careless writers leave bare ampersands.
}

std::string xml_file::text(pugi::xml_node element) {
    std::string joined;
    for (const pugi::xml_node piece : element) {
        joined += piece.value();
    }
    return std::string(trimmed(joined));
}

} // namespace cliques::reading
