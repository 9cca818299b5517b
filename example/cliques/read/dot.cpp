// DOT, through Boost.Graph's reader.
//
// That reader recurses on subgraphs, rejects names outside ASCII and some attribute syntax, gives no line
// numbers, and in "{a -- b} -- c" forgets that a and b belong to the subgraph. So it is given an outline:
// numbers for names, no attributes, and the members of subgraphs spelled out.
#include "builder.hpp"
#include "dot_lexer.hpp"
#include "formats.hpp"
#include "text.hpp"

#include <boost/graph/graphviz.hpp>

namespace cliques::reading {
namespace {

/// Edges between subgraphs grow with the square of the text, and Boost.Graph holds about 400 bytes for each.
constexpr std::uint64_t max_subgraph_edges = 1'000'000;

class dot_outline {
public:
    explicit dot_outline(const source& in) : names(in), lexer_(in), subgraphs_(in) {
        lexer_.accept("strict");
        edge_sign_ = lexer_.at("digraph") ? "->" : "--";
        if (!lexer_.accept("graph") && !lexer_.accept("digraph")) {
            lexer_.expected("'graph' or 'digraph'");
        }
        if (lexer_.at(dot_token::name)) {
            lexer_.take_name();
        }
        block(0);
        if (!lexer_.at(dot_token::end)) {
            lexer_.expected("one graph and then the end of the file");
        }
    }

    name_table names;
    std::string text = "graph";

private:
    /// Returns a bound on the number of members.
    std::uint64_t block(std::size_t depth) {
        if (depth > max_nesting) {
            lexer_.fail("subgraphs are nested deeper than the limit of " + std::to_string(max_nesting));
        }
        if (!lexer_.accept("{")) {
            lexer_.expected("'{'");
        }
        text += " {";
        const auto first = static_cast<std::ptrdiff_t>(mentions_.size());
        while (!lexer_.accept("}")) {
            if (!lexer_.accept(";")) {
                statement(depth);
            }
        }
        std::sort(mentions_.begin() + first, mentions_.end());
        mentions_.erase(std::unique(mentions_.begin() + first, mentions_.end()), mentions_.end());
        if (depth > 0) {
            std::for_each(mentions_.begin() + first, mentions_.end(),
                          [&](std::uint32_t v) { text += std::to_string(v) + ";"; });
        }
        text += "}";
        return reopened_ ? names.size() : mentions_.size() - static_cast<std::size_t>(first);
    }

    void statement(std::size_t depth) {
        if (lexer_.accept("graph") || lexer_.accept("node") || lexer_.accept("edge")) {
            skip_attributes();
            return;
        }
        std::uint64_t left = operand(depth, true);
        if (left == assignment) {
            return;
        }
        while (lexer_.accept(edge_sign_)) {
            text += " -- ";
            const std::uint64_t right = operand(depth, false);
            subgraph_edges_ += left == 1 && right == 1 ? 0 : std::max({left * right, left, right});
            if (subgraph_edges_ > max_subgraph_edges) {
                lexer_.fail("edges to subgraphs exceed the limit of " + std::to_string(max_subgraph_edges));
            }
            left = right;
        }
        if (lexer_.at("--") || lexer_.at("->")) {
            lexer_.expected(cited(edge_sign_) + " in this kind of graph");
        }
        skip_attributes();
        text += ";\n";
    }

    /// Returns a bound on the number of vertices, or `assignment` after "name = value".
    std::uint64_t operand(std::size_t depth, bool may_assign) {
        if (lexer_.accept("subgraph") || lexer_.at("{")) {
            text += "subgraph";
            if (lexer_.at(dot_token::name)) {
                // A name is local to the enclosing subgraph in Graphviz, but global in Boost.Graph.
                const std::size_t known = subgraphs_.size();
                const std::uint32_t id = subgraphs_.add(std::to_string(scope_) + " " + lexer_.take_name());
                reopened_ = reopened_ || id < known;
                text += " s" + std::to_string(id);
                return scoped_block(depth, id);
            }
            return scoped_block(depth, subgraphs_.add("anonymous " + std::to_string(subgraphs_.size())));
        }
        std::string list;
        std::uint64_t count = 0;
        do {
            const std::string name = lexer_.take_name();
            if (may_assign && count == 0 && lexer_.accept("=")) {
                lexer_.take_name();
                return assignment;
            }
            while (lexer_.accept(":")) {
                lexer_.take_name();
            }
            mentions_.push_back(names.add(name));
            list += std::to_string(mentions_.back()) + " ";
            ++count;
        } while (lexer_.accept(","));
        text += count == 1 ? list : "subgraph {" + list + "}";
        return count;
    }

    std::uint64_t scoped_block(std::size_t depth, std::size_t id) {
        const std::size_t outer = std::exchange(scope_, id + 1);
        const std::uint64_t members = block(depth + 1);
        scope_ = outer;
        return members;
    }

    void skip_attributes() {
        while (lexer_.accept("[")) {
            while (!lexer_.accept("]")) {
                if (lexer_.at(dot_token::name)) {
                    lexer_.take_name();
                } else if (!lexer_.accept("=") && !lexer_.accept(",") && !lexer_.accept(";") &&
                           !lexer_.accept("+")) {
                    lexer_.expected("an attribute or ']'");
                }
            }
        }
    }

    static constexpr std::uint64_t assignment = UINT64_MAX;

    dot_lexer lexer_;
    name_table subgraphs_;
    std::string_view edge_sign_;
    std::vector<std::uint32_t> mentions_;
    std::size_t scope_ = 0;
    bool reopened_ = false;
    std::uint64_t subgraph_edges_ = 0;
};

/// The interface behind boost::read_graphviz, which spares building a graph only to copy its edges.
struct dot_sink : boost::detail::graph::mutate_graph {
    using edge_t = boost::detail::graph::edge_t;

    void do_add_edge(const edge_t&, const std::string& u, const std::string& v) override {
        graph.edges.emplace_back(static_cast<std::uint32_t>(to_count(u).value()),
                                 static_cast<std::uint32_t>(to_count(v).value()));
    }

    bool is_directed() const override { return false; }
    void do_add_vertex(const std::string&) override {}
    void set_node_property(const std::string&, const std::string&, const std::string&) override {}
    void set_edge_property(const std::string&, const edge_t&, const std::string&) override {}
    void set_graph_property(const std::string&, const std::string&) override {}
    void finish_building_graph() override {}

    input_graph graph;
};

} // namespace

input_graph read_dot(source& in) {
    const dot_outline outline(in);
    dot_sink sink;
    try {
        boost::detail::graph::read_graphviz_new(outline.text, &sink);
    } catch (const boost::graph_exception& error) {
        in.fail(0, std::string("Boost.Graph cannot read this DOT file: ") + error.what());
    }
    name_vertices(in, outline.names, sink.graph);
    simplify(sink.graph);
    sink.graph.notes = std::move(in.notes);
    return std::move(sink.graph);
}

} // namespace cliques::reading
