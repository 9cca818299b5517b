// Edge lists in the Wolfram Language: "{1 <-> 2, 2 -> 3}", UndirectedEdge[1, 2] or {1, 2} on each line, an
// adjacency matrix as a list of lists, or Graph[...] around vertices and edges.
#include "../matrix/numbers.hpp"
#include "scanner.hpp"

#include <map>

namespace cliques::reading {
namespace {

std::size_t arrow_length(std::string_view text) {
    // Text copied from a notebook has the characters of the private use area.
    for (const std::string_view arrow :
         {"<->", "->", "\\[UndirectedEdge]", "\\[DirectedEdge]", "\\[TwoWayRule]", "\\[Rule]", "\uF3D4",
          "\uF3D5", "\uF120", "\uF522", "\u2194", "\u2192"}) {
        if (starts_with(text, arrow)) {
            return arrow.size();
        }
    }
    return 0;
}

bool is_edge_head(std::string_view head) {
    return is_one_of(head, {"UndirectedEdge", "DirectedEdge", "Rule", "TwoWayRule"});
}

/// An atom is its head alone. Braces have the head List, and an arrow has the head Rule or TwoWayRule.
struct expression {
    std::string_view head;
    std::size_t line = 0;
    bool atom = true;
    std::vector<expression> parts{};

    bool is_list() const { return !atom && head == "List"; }
    bool is_edge() const { return !atom && is_edge_head(head) && parts.size() >= 2; }
    bool is_pair() const { return is_list() && parts.size() == 2; }

    std::string name() const {
        if (atom) {
            return std::string(head);
        }
        std::string text = is_list() ? "{" : std::string(head) + "[";
        for (const expression& part : parts) {
            text += (&part == parts.data() ? "" : ", ") + part.name();
        }
        return text + (is_list() ? "}" : "]");
    }
};

/// Labeled[x, ...] and the like stand for x.
const expression& unwrapped(const expression& item) {
    const bool wrapper =
        !item.parts.empty() &&
        is_one_of(item.head, {"Annotation", "Property", "Labeled", "Style", "Tooltip", "Button", "Hyperlink",
                              "EventHandler", "PopupWindow", "StatusArea"});
    return wrapper ? unwrapped(item.parts[0]) : item;
}

/// The value of EdgeWeight among the arguments from `first` on, which may be in lists at any depth.
const expression* edge_weight_option(const expression& call, std::size_t first) {
    for (std::size_t i = first; i < call.parts.size(); ++i) {
        const expression& part = call.parts[i];
        if (part.is_edge() && part.parts[0].head == "EdgeWeight") {
            return &part.parts[1];
        }
        if (const expression* inner = part.is_list() ? edge_weight_option(part, 0) : nullptr) {
            return inner;
        }
    }
    return nullptr;
}

std::string_view take_atom(scanner& text) {
    if (text.at("\"")) {
        return text.take_quoted(true);
    }
    std::size_t size = 0;
    while (size < text.rest.size() && !contains(" \t\n,;={}[]()\"", text.rest.substr(size, 1)) &&
           arrow_length(text.rest.substr(size)) == 0) {
        ++size;
    }
    text.require(size != 0, "a vertex, an edge or a list");
    return text.take(size);
}

expression take_expression(scanner& text, std::size_t depth) {
    text.check_depth(depth, "expressions");
    const bool grouped = text.accept("(");
    const bool list = !grouped && text.accept("{");
    expression left =
        grouped ? take_expression(text, depth + 1) : expression{list ? "List" : take_atom(text), text.line()};
    text.require(!grouped || text.accept(")"), "')'");
    const bool has_parts = list || (!grouped && take_prefix(text.rest, "["));
    left.atom = left.atom && !has_parts;
    for (const char* close = list ? "}" : "]"; has_parts && !text.accept(close);) {
        if (!left.parts.empty() && !text.accept(",")) {
            text.expected("',' or " + cited(close));
        }
        left.parts.push_back(take_expression(text, depth + 1));
    }
    if (depth == 0 && left.atom && text.accept("=")) {
        return take_expression(text, depth + 1);
    }
    const std::string_view arrow = text.take(arrow_length(text.ahead()));
    if (arrow.empty()) {
        return left;
    }
    const bool two_way =
        is_one_of(arrow, {"<->", "\\[UndirectedEdge]", "\\[TwoWayRule]", "\uF3D4", "\uF120", "\u2194"});
    expression rule{two_way ? "TwoWayRule" : "Rule", left.line, false};
    rule.parts.push_back(std::move(left));
    rule.parts.push_back(take_expression(text, depth + 1));
    return rule;
}

/// As in 1.5`, 2.*^-3 and 1/3.
std::string wolfram_number(const expression& number) {
    std::string text = number.name();
    if (const std::size_t mark = text.find('`'); mark != npos) {
        text.erase(mark, text.find('*') - mark);
    }
    if (const std::size_t power = text.find("*^"); power != npos) {
        text.replace(power, 2, "e");
    }
    const std::size_t bar = text.find('/');
    const auto above = to_double(text.substr(0, bar));
    const auto below = bar == npos ? std::nullopt : to_double(text.substr(bar + 1));
    return above && below ? shortest_text(*above / *below) : text;
}

bool read_wolfram_matrix(graph_builder& out, const std::vector<expression>& rows) {
    const auto fits = [&](const expression& row) { return row.is_list() && row.parts.size() == rows.size(); };
    // Two pairs are edges, unless weights are asked for.
    if (rows.size() < (out.how.weighted ? 2U : 3U) || !std::all_of(rows.begin(), rows.end(), fits)) {
        return false;
    }
    number_table numbers;
    numbers.rows = numbers.columns = rows.size();
    for (const expression& row : rows) {
        for (const expression& entry : row.parts) {
            numbers.add(wolfram_number(entry), entry.line);
        }
    }
    out.in.note("an adjacency matrix");
    add_matrix(out, std::move(numbers));
    return true;
}

class wolfram_edges {
public:
    /// `weights` has one for each edge, or rules from edges to weights.
    wolfram_edges(graph_builder& out, const expression* weights) : out_(out) {
        for (std::size_t i = 0; weights != nullptr && i < weights->parts.size(); ++i) {
            const expression& item = weights->parts[i];
            if (!item.is_edge()) {
                listed_.push_back(&item);
            } else if (const expression& left = item.parts[0]; left.is_edge()) {
                ruled_[{left.parts[0].name(), left.parts[1].name()}] = &item.parts[1];
            } else if (const expression& right = item.parts[1]; right.is_edge()) { // As in 1 <-> 2 -> 0.5.
                ruled_[{left.name(), right.parts[0].name()}] = &right.parts[1];
            }
        }
    }

    void add(const expression& item, const expression* weight = nullptr) {
        if (&unwrapped(item) != &item) {
            const expression* own = edge_weight_option(item, 1);
            return add(item.parts[0], own == nullptr ? weight : own);
        }
        if (is_list_of_edges(item)) { // One wrapper may hold several.
            for (const expression& edge : item.parts) {
                add(edge, weight);
            }
            return;
        }
        if ((!item.is_edge() && !item.is_pair()) || item.parts[0].is_edge() || item.parts[1].is_edge()) {
            out_.in.fail(item.line, "expected an edge, such as 1 <-> 2 or {1, 2}, found ",
                         cited(item.name()));
        }
        const std::string from = unwrapped(item.parts[0]).name();
        const std::string to = unwrapped(item.parts[1]).name();
        for (const auto& rule : {ruled_.find({from, to}), ruled_.find({to, from})}) {
            weight = weight == nullptr && rule != ruled_.end() ? rule->second : weight;
        }
        const std::size_t i = out_.graph.edges.size();
        weight = weight == nullptr && i < listed_.size() ? listed_[i] : weight;
        const auto vertex = [&](const std::string& end) {
            return by_position ? numbered_vertex(out_.in, item.line, end, out_.names.size())
                               : out_.names.add(end);
        };
        if (!by_position) {
            out_.expect_undirected(is_one_of(item.head, {"UndirectedEdge", "TwoWayRule"}));
        }
        const std::uint32_t u = vertex(from);
        out_.add_edge(u, vertex(to), weight == nullptr ? "" : wolfram_number(*weight), item.line);
    }

    void add_all(const std::vector<expression>& edges) {
        for (const expression& edge : edges) {
            add(edge);
        }
    }

    static bool is_list_of_edges(const expression& item) {
        return item.is_list() && !item.parts.empty() && unwrapped(item.parts[0]).is_edge();
    }

    bool by_position = false; ///< The ends are places in the list of vertices.

private:
    graph_builder& out_;
    std::vector<const expression*> listed_;
    std::map<std::pair<std::string, std::string>, const expression*> ruled_;
};

/// Whether the first two arguments of Graph are the vertices and the edges, and not the edges and options.
bool lists_vertices(const expression& graph) {
    if (graph.parts.size() < 2 || !unwrapped(graph.parts[1]).is_list()) {
        return false;
    }
    const std::vector<expression>& first = unwrapped(graph.parts[0]).parts;
    const std::vector<expression>& second = unwrapped(graph.parts[1]).parts;
    // Pairs may be edges or vertices, but no edge between pairs starts with a symbol.
    const bool has_option = !second.empty() && second[0].is_edge() && second[0].parts[0].atom;
    const auto is_edge = [&](const expression& item) {
        const expression& bare = unwrapped(item);
        return bare.is_edge() || wolfram_edges::is_list_of_edges(bare) || (has_option && bare.is_pair());
    };
    return first.empty() || !std::all_of(first.begin(), first.end(), is_edge);
}

void read_wolfram_graph(graph_builder& out, const expression& graph) {
    out.in.fail_if(graph.parts.empty() || !unwrapped(graph.parts[0]).is_list(), graph.line,
                   "expected a list of edges in Graph[...]");
    const std::size_t place = lists_vertices(graph) ? 1 : 0;
    if (place == 1) {
        for (const expression& vertex : unwrapped(graph.parts[0]).parts) {
            out.names.add(unwrapped(vertex).name());
        }
    }
    wolfram_edges reader(out, edge_weight_option(graph, place + 1));
    // InputForm writes {directed pairs, undirected pairs}, with Null for none.
    const std::vector<expression>& edges = unwrapped(graph.parts[place]).parts;
    reader.by_position = edges.size() == 2 && (edges[0].head == "Null" || edges[1].head == "Null");
    if (!reader.by_position) {
        return reader.add_all(edges);
    }
    for (const expression& pairs : edges) {
        out.in.fail_if(!pairs.atom && !pairs.is_list(), pairs.line, "a ", pairs.head,
                       " is not read; export EdgeList[g] instead");
        out.expect_undirected(&pairs != edges.data());
        reader.add_all(pairs.parts);
    }
}

/// An export to CSV quotes each edge as a whole.
bool has_quoted_edges(std::string_view text) {
    return take_prefix(text, "\"") && is_edge_head(take_while(text, is_letter)) && starts_with(text, "[");
}

} // namespace

bool is_wolfram(clues& file) {
    std::string_view text = scanner(file.in, {{"(*", "*)"}}).ahead();
    std::string_view start = text;
    if (!take_while(start, [](char c) { return is_letter(c) || is_digit(c); }).empty() &&
        starts_with(trimmed(start.substr(0, 9)), "=")) {
        text = trimmed(trimmed(start).substr(1)); // An assignment.
    }
    std::string_view line = text.substr(0, std::min<std::size_t>(text.find('\n'), 1000));
    start = text;
    const std::string_view head = take_while(start, is_letter);
    if (((ends_with(head, "Graph") || ends_with(head, "Form") || head == "List" || is_edge_head(head)) &&
         starts_with(start, "[")) ||
        has_quoted_edges(text)) {
        return true;
    }
    std::size_t arrows = 0;
    for (std::size_t i = 0; i < line.size(); i += std::max<std::size_t>(1, arrow_length(line.substr(i)))) {
        arrows += arrow_length(line.substr(i)) == 0 ? 0U : 1U;
    }
    if (starts_with(text, "{")) {
        // Not JSON, and not a table of names that have braces.
        const std::string_view group = text.substr(0, text.find('}'));
        return !contains(group, "\":") && !contains(group, "\" :") && !contains(line, "}\t{") &&
               !contains(line, "};{") && !contains(line, "} {") && !contains(group, "':") &&
               (arrows > 0 || group.find_first_of(",>") != npos);
    }
    // "1 -> 2" on each line is left to the edge lists, whose names are freer.
    return !is_comment(line) &&
           ((arrows == 1 && line.find_first_of(" \t,;|") == npos) ||
            (arrows > 1 && contains(line, ",") && !contains(line, "\t")) ||
            (arrows > 0 && !contains(line, "->") && !contains(line, "\u2192") && !contains(line, "\u2194")) ||
            (arrows == 1 && ends_with(line, ",") && line.find(',') + 1 == line.size()));
}

void read_wolfram(graph_builder& out) {
    if (std::string& text = out.in.text; has_quoted_edges(text)) {
        text.erase(std::remove(text.begin(), text.end(), '"'), text.end());
    }
    std::vector<expression> all;
    for (scanner text(out.in, {{"(*", "*)"}}); !text.ahead().empty(); text.accept(text.at(",") ? "," : ";")) {
        all.push_back(take_expression(text, 0));
    }
    if (all.size() == 1 && unwrapped(all[0]).head == "Graph") {
        read_wolfram_graph(out, unwrapped(all[0]));
        return;
    }
    if (all.size() == 1 && all[0].parts.size() == 1 &&
        (ends_with(all[0].head, "AdjacencyGraph") || all[0].head == "MatrixForm")) {
        return out.in.fail_if(!read_wolfram_matrix(out, all[0].parts[0].parts), all[0].line,
                              "expected a square matrix in ", all[0].head);
    }
    const bool wrapped = all.size() == 1 && all[0].is_list() && !(all[0].is_pair() && all[0].parts[0].atom);
    const std::vector<expression>& list = wrapped ? all[0].parts : all;
    if (!read_wolfram_matrix(out, list)) {
        wolfram_edges(out, nullptr).add_all(list);
    }
}

} // namespace cliques::reading
