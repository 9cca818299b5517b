// DOT, the language of Graphviz. An end of an edge may be a subgraph, and then stands for all its members.
#include "../formats.hpp"
#include "dot_lexer.hpp"

namespace cliques::reading {
namespace {

/// Edges between subgraphs grow with the square of the text.
constexpr std::uint64_t max_subgraph_edges = 10'000'000;

class dot_reader {
public:
    explicit dot_reader(graph_builder& out) : out_(out), lexer_(out.in), subgraph_names_(out.in) {}

    void run() {
        lexer_.accept("strict");
        edge_sign_ = lexer_.at("digraph") ? "->" : "--";
        if (!lexer_.accept("graph") && !lexer_.accept("digraph")) {
            lexer_.expected("'graph' or 'digraph'");
        }
        if (lexer_.at(dot_token::name)) {
            lexer_.take_name();
        }
        scope whole;
        block(whole);
        if (!lexer_.at(dot_token::end)) {
            lexer_.expected("one graph and then the end of the file");
        }
    }

private:
    using vertex_set = std::vector<std::uint32_t>;

    struct scope {
        std::size_t id = 0;
        std::size_t depth = 0;
        weight_choice default_weight;
        vertex_set members;
    };

    void block(scope& here) {
        if (here.depth > max_nesting) {
            lexer_.fail("subgraphs are nested deeper than the limit of " + std::to_string(max_nesting));
        }
        if (!lexer_.accept("{")) {
            lexer_.expected("'{'");
        }
        while (!lexer_.accept("}")) {
            if (lexer_.accept("edge")) {
                attributes(here.default_weight);
            } else if (lexer_.accept("graph") || lexer_.accept("node")) {
                weight_choice ignored;
                attributes(ignored);
            } else if (!lexer_.accept(";")) {
                statement(here);
            }
        }
    }

    void statement(scope& here) {
        const std::size_t line = lexer_.line();
        std::vector<vertex_set> chain;
        do {
            chain.push_back(lexer_.at("subgraph") || lexer_.at("{") ? subgraph(here)
                                                                    : node_list(chain.empty()));
            if (here.depth > 0) {
                here.members.insert(here.members.end(), chain.back().begin(), chain.back().end());
            }
        } while (lexer_.accept(edge_sign_));
        if (lexer_.at("--") || lexer_.at("->")) {
            lexer_.expected(cited(edge_sign_) + " in this kind of graph");
        }
        weight_choice weight = here.default_weight;
        attributes(weight);
        for (std::size_t i = 1; i < chain.size(); ++i) {
            const std::uint64_t count = std::uint64_t{chain[i - 1].size()} * chain[i].size();
            spend(count == 1 ? 0 : count);
            for (const std::uint32_t u : chain[i - 1]) {
                for (const std::uint32_t v : chain[i]) {
                    out_.add_edge(u, v, weight, line);
                }
            }
        }
    }

    /// Empty after "name = value".
    vertex_set node_list(bool may_assign) {
        vertex_set nodes;
        do {
            const std::string name = lexer_.take_name();
            if (may_assign && nodes.empty() && lexer_.accept("=")) {
                lexer_.take_name();
                break;
            }
            while (lexer_.accept(":")) {
                lexer_.take_name();
            }
            nodes.push_back(out_.names.add(name));
        } while (lexer_.accept(","));
        return nodes;
    }

    /// A name is local to the enclosing subgraph, and opens the same subgraph each time.
    vertex_set subgraph(const scope& outer) {
        const bool named = lexer_.accept("subgraph") && lexer_.at(dot_token::name);
        const std::uint32_t id =
            subgraph_names_.add(named ? std::to_string(outer.id) + " " + lexer_.take_name()
                                      : "anonymous " + std::to_string(subgraph_names_.size()));
        subgraphs_.resize(subgraph_names_.size());
        spend(subgraphs_[id].size());
        scope inner{std::size_t{id} + 1, outer.depth + 1, outer.default_weight, std::move(subgraphs_[id])};
        block(inner);
        std::sort(inner.members.begin(), inner.members.end());
        inner.members.erase(std::unique(inner.members.begin(), inner.members.end()), inner.members.end());
        subgraphs_[id] = named ? inner.members : vertex_set();
        return std::move(inner.members);
    }

    void spend(std::uint64_t work) {
        subgraph_edges_ += work;
        if (subgraph_edges_ > max_subgraph_edges) {
            lexer_.fail("edges to subgraphs exceed the limit of " + std::to_string(max_subgraph_edges));
        }
    }

    void attributes(weight_choice& weight) {
        while (lexer_.accept("[")) {
            while (!lexer_.accept("]")) {
                if (lexer_.at(dot_token::name)) {
                    const std::string name = lexer_.take_name();
                    if (lexer_.accept("=") && lexer_.at(dot_token::name)) {
                        weight.offer(out_.how, name, lexer_.take_name());
                    }
                } else if (!lexer_.accept("=") && !lexer_.accept(",") && !lexer_.accept(";") &&
                           !lexer_.accept("+")) {
                    lexer_.expected("an attribute or ']'");
                }
            }
        }
    }

    graph_builder& out_;
    dot_lexer lexer_;
    name_table subgraph_names_;
    std::vector<vertex_set> subgraphs_;
    std::string_view edge_sign_;
    std::uint64_t subgraph_edges_ = 0;
};

} // namespace

bool is_dot(clues& file) {
    std::string_view text = file.in.text;
    skip_dot_comments(text);
    if (!is_one_of(lower(take_while(text, is_letter)), {"strict", "graph", "digraph"})) {
        return false;
    }
    try {
        dot_lexer lexer(file.in);
        lexer.accept("strict");
        const bool has_keyword = lexer.accept("graph") || lexer.accept("digraph");
        if (lexer.at(dot_token::name)) {
            lexer.take_name();
        }
        // In "graph tree {}" and a further line, the braces are those of NetworkX.
        return has_keyword && lexer.accept("{") && !(lexer.accept("}") && lexer.at(dot_token::name)) &&
               !lexer.at("'");
    } catch (const input_error&) {
        return contains(take_line(text), "{");
    }
}

void read_dot(graph_builder& out) {
    dot_reader(out).run();
}

} // namespace cliques::reading
