// An XML document as GraphML and GEXF need it: elements of one namespace, with their lines.
#ifndef CLIQUES_READ_FORMATS_XML_HPP
#define CLIQUES_READ_FORMATS_XML_HPP

#include "../formats.hpp"

#include <pugixml.hpp>

namespace cliques::reading {

/// Whether the text is markup that has the element `name`, with or without a prefix.
bool has_element(const source& in, std::string_view name);

class xml_file {
public:
    /// Elements in the namespace of the root, or in one that has `home` in it, lose their prefix. All others
    /// lose their name.
    xml_file(const source& in, std::string_view root_name, std::string_view home);

    /// The one 'graph' below the root.
    pugi::xml_node graph();
    std::size_t line(pugi::xml_node element) {
        return lines_.at(static_cast<std::size_t>(element.offset_debug()));
    }
    /// Without a `fallback` it is required.
    std::string attribute(pugi::xml_node element, const char* key, const char* fallback = nullptr);
    /// The trimmed text directly inside.
    static std::string text(pugi::xml_node element);

private:
    void strip_prefixes(pugi::xml_node element, std::size_t depth);

    const source& in_;
    line_counter lines_;
    std::string_view home_;
    std::string own_namespace_;
    std::vector<std::pair<std::string_view, std::string_view>> namespaces_;
    pugi::xml_document document_;
};

} // namespace cliques::reading

#endif
