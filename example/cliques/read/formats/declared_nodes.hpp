// For the formats that declare each node, before or after its edges: GraphML and GML.
#ifndef CLIQUES_READ_FORMATS_DECLARED_NODES_HPP
#define CLIQUES_READ_FORMATS_DECLARED_NODES_HPP

#include "../builder.hpp"
#include "../text.hpp"

namespace cliques::reading {

/// Puts the ids into the builder's names in the order of their declarations.
class declared_nodes {
public:
    explicit declared_nodes(graph_builder& out) : out_(out), mentioned_(out.in) {}

    /// Returns false if the id was declared before.
    bool declare(std::string_view id) {
        const std::size_t known = out_.names.size();
        return out_.names.add(id) == known;
    }

    /// A number for the end of an edge, which resolve() turns into the vertex.
    std::uint32_t mention(std::string_view id, std::size_t line) {
        const std::uint32_t index = mentioned_.add(id);
        lines_.resize(mentioned_.size(), line);
        return index;
    }

    void resolve() {
        std::vector<std::uint32_t> vertex;
        for (std::size_t i = 0; i < mentioned_.size(); ++i) {
            const auto found = out_.names.find(mentioned_[i]);
            if (!found) {
                out_.in.fail(lines_[i],
                             "this edge has an end, " + cited(mentioned_[i]) + ", that no node declares");
            }
            vertex.push_back(*found);
        }
        for (auto& edge : out_.graph.edges) {
            edge = {vertex[edge.first], vertex[edge.second]};
        }
    }

private:
    graph_builder& out_;
    name_table mentioned_;
    std::vector<std::size_t> lines_;
};

} // namespace cliques::reading

#endif
