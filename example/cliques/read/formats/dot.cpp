// DOT, the language of Graphviz. An end of an edge may be a subgraph, and then stands for all its members.
#include "scanner.hpp"

#include <boost/algorithm/string/replace.hpp>

#include <map>

namespace cliques::reading {
namespace {

/// Edges between subgraphs grow with the square of the text.
constexpr std::uint64_t max_subgraph_edges = 10'000'000;

class dot_scanner : public scanner {
public:
    explicit dot_scanner(const source& in) : scanner(in, {{"#", "\n"}, {"//", "\n"}, {"/*", "*/"}}) {}

    bool accept_keyword(std::string_view keyword) {
        return lower(next_word()) == keyword && !take(keyword.size()).empty();
    }

    bool at_name() {
        return at("\"") || at("<") ||
               !is_one_of(lower(next_word()), {"", "strict", "graph", "digraph", "subgraph", "node", "edge"});
    }

    std::string take_name() {
        require(at_name(), "a name");
        if (accept("<")) {
            std::ptrdiff_t depth = 1;
            const auto html =
                take_while(rest, [&](char c) { return (depth += (c == '<') - (c == '>')) > 0; });
            require(accept(">"), "the '>' that closes an HTML string");
            return std::string(html);
        }
        std::string name(take(next_word().size()));
        for (bool more = name.empty(); more && at("\""); more = accept("+")) {
            name += take_quoted(true);
        }
        boost::replace_all(name, "\\\n", "");
        boost::replace_all(name, "\\\"", "\"");
        return name;
    }

    /// Reads up to the first brace, and returns the sign of an edge, or nothing if this is no graph.
    std::string_view take_heading() {
        accept_keyword("strict");
        const std::string_view sign = accept_keyword("graph") ? "--" : accept_keyword("digraph") ? "->" : "";
        if (!sign.empty() && at_name()) {
            take_name();
        }
        return sign;
    }

private:
    /// An identifier or a number, with the exponent in 1e-05 that DOT lacks but writers use.
    std::string_view next_word() {
        std::string_view after = ahead();
        const auto taken = [&] { return rest.substr(0, rest.size() - after.size()); };
        const auto take_sign = [&] {
            const bool found = after.size() > 1 && (after[0] == '-' || after[0] == '+') &&
                               (is_digit(after[1]) || after[1] == '.');
            after.remove_prefix(found ? 1 : 0);
        };
        take_sign();
        take_while(after, [](char c) {
            return is_letter(c) || is_digit(c) || c == '_' || c == '.' || !is_ascii(c);
        });
        if (ends_with(lower(taken()), "e") && is_number(taken().substr(0, taken().size() - 1))) {
            take_sign();
            take_while(after, is_digit);
        }
        return taken();
    }
};

class dot_reader : dot_scanner {
public:
    explicit dot_reader(graph_builder& out) : dot_scanner(out.in), out_(out), subgraph_names_(out.in) {}

    void run() {
        merges_weights_ = accept_keyword("strict") && out_.how.weighted;
        edge_sign_ = take_heading();
        require(!edge_sign_.empty(), "'graph' or 'digraph'");
        out_.check_directed(edge_sign_ == "--", line(), "it is a 'graph', and no 'digraph'");
        scope whole;
        block(whole);
        require(ahead().empty(), "one graph and then the end of the file");
        for (const auto& [u, v, start] : merged_edges_) {
            out_.add_edge(u, v, merged_weights_[key_of(u, v)], start);
        }
    }

private:
    using vertex_set = std::vector<std::uint32_t>;

    struct scope {
        std::size_t id = 0;
        std::size_t depth = 0;
        weight_choice inherited_weight{};
        weight_choice own_weight{};
        vertex_set members{};

        weight_choice default_weight() const { return overridden(inherited_weight, own_weight); }
    };

    static const weight_choice& overridden(const weight_choice& earlier, const weight_choice& later) {
        return later.fit >= earlier.fit ? later : earlier;
    }

    edge_vector::value_type key_of(std::uint32_t u, std::uint32_t v) const {
        return u < v || edge_sign_ == "->" ? std::pair(u, v) : std::pair(v, u);
    }

    /// In a strict graph a repeated edge is the same edge. It takes the new attributes, but no new defaults.
    void add_edge(std::uint32_t u, std::uint32_t v, const scope& here, const weight_choice& weight,
                  std::size_t start) {
        if (!merges_weights_) {
            return out_.add_edge(u, v, overridden(here.default_weight(), weight), start);
        }
        weight_choice& known = merged_weights_.try_emplace(key_of(u, v), here.default_weight()).first->second;
        known = overridden(known, weight);
        merged_edges_.emplace_back(u, v, start);
    }

    void block(scope& here) {
        check_depth(here.depth, "subgraphs");
        require(accept("{"), "'{'");
        while (!accept("}")) {
            if (accept_keyword("edge")) {
                attributes(here.own_weight);
            } else if (accept_keyword("graph") || accept_keyword("node")) {
                weight_choice ignored;
                attributes(ignored);
            } else if (!accept(";")) {
                statement(here);
            }
        }
    }

    void statement(scope& here) {
        const std::size_t start = line();
        std::vector<vertex_set> chain;
        do {
            const bool keyword = accept_keyword("subgraph");
            chain.push_back(keyword || at("{") ? subgraph(here) : node_list(chain.empty()));
            if (here.depth > 0) {
                here.members.insert(here.members.end(), chain.back().begin(), chain.back().end());
            }
        } while (accept(edge_sign_));
        if (at("--") || at("->")) {
            expected(cited(edge_sign_) + " in this kind of graph");
        }
        weight_choice weight;
        attributes(weight, chain.size() == 1 ? chain[0] : vertex_set());
        for (std::size_t i = 1; i < chain.size(); ++i) {
            const std::uint64_t count = std::uint64_t{chain[i - 1].size()} * chain[i].size();
            spend(count == 1 ? 0 : count);
            for (const std::uint32_t u : chain[i - 1]) {
                for (const std::uint32_t v : chain[i]) {
                    add_edge(u, v, here, weight, start);
                }
            }
        }
    }

    /// Empty after "name = value".
    vertex_set node_list(bool may_assign) {
        vertex_set nodes;
        do {
            const std::string name = take_name();
            if (may_assign && nodes.empty() && accept("=")) {
                take_name();
                break;
            }
            while (accept(":")) {
                take_name();
            }
            nodes.push_back(out_.names.add(name));
        } while (accept(","));
        return nodes;
    }

    /// A name is local to the enclosing subgraph, and opens the same subgraph each time, with its defaults.
    vertex_set subgraph(const scope& outer) {
        const bool named = at_name();
        const std::uint32_t id =
            subgraph_names_.add(named ? std::to_string(outer.id) + " " + take_name()
                                      : "anonymous " + std::to_string(subgraph_names_.size()));
        subgraphs_.resize(subgraph_names_.size());
        spend(subgraphs_[id].members.size());
        scope inner{std::size_t{id} + 1, outer.depth + 1, outer.default_weight(), subgraphs_[id].own_weight,
                    std::move(subgraphs_[id].members)};
        block(inner);
        std::sort(inner.members.begin(), inner.members.end());
        inner.members.erase(std::unique(inner.members.begin(), inner.members.end()), inner.members.end());
        subgraphs_[id] = named ? inner : scope();
        return std::move(inner.members);
    }

    void spend(std::uint64_t work) {
        subgraph_edges_ += work;
        out_.in.fail_if(subgraph_edges_ > max_subgraph_edges, line(),
                        "edges to subgraphs exceed the limit of ", max_subgraph_edges);
    }

    /// They belong to an edge, or to the `nodes`.
    void attributes(weight_choice& weight, const vertex_set& nodes = {}) {
        while (accept("[")) {
            while (!accept("]")) {
                if (at_name()) {
                    const std::string name = take_name();
                    if (accept("=") && at_name()) {
                        const std::string value = take_name();
                        weight.offer(out_.how, name, value);
                        for (const std::uint32_t v : nodes) {
                            out_.offer_attribute(v, name, value);
                        }
                        if (out_.how.given.directed && name == "dir" && value != "forward" &&
                            !std::exchange(has_dir_, true)) {
                            out_.in.warn(line(),
                                         "'dir' only changes how an arc is drawn; each was read as written");
                        }
                    }
                } else if (!accept("=") && !accept(",") && !accept(";") && !accept("+")) {
                    expected("an attribute or ']'");
                }
            }
        }
    }

    graph_builder& out_;
    name_table subgraph_names_;
    std::vector<scope> subgraphs_;
    bool merges_weights_ = false;
    bool has_dir_ = false;
    std::vector<std::tuple<std::uint32_t, std::uint32_t, std::size_t>> merged_edges_;
    std::map<edge_vector::value_type, weight_choice> merged_weights_;
    std::string_view edge_sign_;
    std::uint64_t subgraph_edges_ = 0;
};

} // namespace

bool is_dot(clues& file) {
    try {
        dot_scanner text(file.in);
        // In "graph tree {}" and a further line, the braces are those of NetworkX.
        return !text.take_heading().empty() && text.accept("{") && !(text.accept("}") && text.at_name()) &&
               !text.at("'");
    } catch (const input_error&) {
        return contains(first_content_line(file.in.text), "{");
    }
}

void read_dot(graph_builder& out) {
    dot_reader(out).run();
}

} // namespace cliques::reading
