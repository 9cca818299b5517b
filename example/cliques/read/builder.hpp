// What the reader of a format works with: the settings, and the names, edges and weights that it collects.
#ifndef CLIQUES_READ_BUILDER_HPP
#define CLIQUES_READ_BUILDER_HPP

#include "decimal.hpp"

#include <cmath>
#include <deque>
#include <functional>
#include <unordered_map>

namespace cliques::reading {

struct format;

using field_list = std::vector<std::string>;

struct settings {
    /// The values that are to be parsed throw an input_error if they are bad.
    explicit settings(read_options options);

    read_options given;
    const reading::format* format = nullptr; ///< Null if it is to be detected.
    bool is_table = false;                   ///< --format csv or tsv: only its kind is to be detected.
    std::string encoding;
    std::optional<bool> header;
    std::optional<bool> comments;
    std::optional<bool> diagonal;
    std::optional<bool> zeros_are_edges;
    std::optional<char> delimiter;
    std::vector<std::string> columns; ///< None, two or the coordinates: names, or positions from 1.
    bool weighted = given.weighted();
    bool skips_missing = given.missing == "skip";
    std::optional<double> no_edge; ///< The number that stands for it.

    bool wants_points() const { return given.format == "points" || !given.metric.empty(); }

    bool wants_attribute(std::string_view name) const { return !name.empty() && name == given.attribute; }

    /// The user has vouched for the rows of an edge list.
    bool trusts_rows() const { return given.format == "edges" || !columns.empty(); }

    /// The weight that a number in the file has in the sweep.
    double swept(double value) const {
        return given.absolute && !(no_edge && value == never()) ? std::abs(value) : value;
    }
    /// The weight that the sweep does not reach.
    double never() const { return given.descending ? -HUGE_VAL : HUGE_VAL; }

    /// How well the name of a column or attribute fits the weight that is asked for: 0 for not at all.
    int weight_fit(std::string_view name) const;
};

inline std::string_view listed_name(const vertex_names& names, std::size_t v) {
    return {names.listed.data() + names.offsets[v], names.offsets[v + 1] - names.offsets[v]};
}

/// Of the listed names; runs of numbers are left out.
template <class Predicate>
std::vector<std::string_view> names_where(const input_graph& graph, Predicate fits) {
    std::vector<std::string_view> found;
    for (std::size_t v = 0; v + 1 < graph.names.offsets.size(); ++v) {
        if (const std::string_view name = listed_name(graph.names, v); fits(name)) {
            found.push_back(name);
        }
    }
    return found;
}

/// Numbers names from 0 by first appearance.
class name_table {
public:
    explicit name_table(const source& in) : in_(in) {}
    name_table(const name_table&) = delete;

    std::uint32_t add(std::string_view name);
    std::optional<std::uint32_t> find(std::string_view name) const {
        const auto found = indices_.find(name);
        return found == indices_.end() ? std::nullopt : std::optional(found->second);
    }
    /// Also finds 1 under 1.0 and the reverse, as those are one node to Python.
    std::optional<std::uint32_t> find_as_number(std::string_view name) const;
    std::size_t size() const { return names_.size(); }
    std::string_view operator[](std::size_t v) const { return names_[v]; }

private:
    const source& in_;
    std::deque<std::string> names_; // They stay in place, for the keys to point to.
    std::unordered_map<std::string_view, std::uint32_t> indices_;
};

/// Gives `graph`, whose edges are indices into `names`, its vertices in their natural order.
void name_vertices(const name_table& names, input_graph& graph);

template <class NewIndex>
void renumber(edge_vector& edges, NewIndex new_index) {
    for (auto& [u, v] : edges) {
        u = static_cast<std::uint32_t>(new_index(u));
        v = static_cast<std::uint32_t>(new_index(v));
    }
}

/// Named vertices must come before any run.
void add_named_vertex(input_graph& graph, std::string_view name);
void add_vertex_run(input_graph& graph, vertex_names::run run);

/// The number of each vertex, if every name is one without a sign or leading zeros.
std::optional<std::vector<std::uint64_t>> vertex_numbers(const input_graph& graph);

/// One vertex typed in two ways changes the graph, and is hard to see in the file.
void warn_look_alikes(source& in, const input_graph& graph);

/// A count of vertices from a header, within max_vertices.
std::size_t declared_vertices(const source& in, std::size_t line, std::string_view word);

/// The index of the vertex that `word` numbers, among `count` that are numbered from `first`.
std::uint32_t numbered_vertex(const source& in, std::size_t line, std::string_view word, std::size_t count,
                              std::size_t first = 1);

/// Of the attributes of an edge, the one that best fits the weight that is asked for.
struct weight_choice {
    void offer(const settings& how, std::string_view name, std::string_view text);

    int fit = 0;
    std::string attribute;
    std::string value;
};

/// A reader either adds the vertices to `graph`, or leaves it to finish() to take them from `names`.
class graph_builder {
public:
    graph_builder(source& file, const settings& chosen)
        : in(file), how(chosen), names(file), mentioned_(file) {}

    /// The weight is read only if weights are asked for. Empty means missing.
    void add_edge(std::uint32_t u, std::uint32_t v, std::string_view weight, std::size_t line);
    void add_edge(std::uint32_t u, std::uint32_t v, const weight_choice& weight, std::size_t line);

    /// Gives the graph, once it has all its edges, a vertex for each label. Fails if one is empty or
    /// repeated.
    bool label_vertices(const std::vector<std::string>& labels);

    /// For formats that declare each node in `names`, before or after its edges. The ends become vertices in
    /// resolve_mentions().
    void add_mentioned_edge(std::string_view from, std::string_view to, const weight_choice& weight,
                            std::size_t line);
    void resolve_mentions();
    const name_table& mentions() const { return mentioned_; }
    /// Adds to `names` an id that must be new.
    void declare_node(std::string_view id, std::size_t line);

    /// Keeps the value if this is the attribute that is asked for.
    void offer_attribute(std::size_t v, std::string_view name, std::string_view value);

    /// Reads the rest of a line "U V [WEIGHT]", whose vertices are numbered from `first`.
    void add_numbered_edge(content_lines& line, std::size_t first);

    /// Fails if directions are asked for and the file is `undirected`.
    void check_directed(bool undirected, std::size_t line, std::string_view evidence) const;
    /// Says whether the edges from here on have no direction. Beside arcs, such an edge is an arc each way.
    void expect_undirected(bool undirected);

    /// Makes the graph simple, and cuts the sweep where the options say.
    void finish();

    source& in;
    const settings& how;
    name_table names;
    input_graph graph;
    bool lists_both_ways = false;  ///< Then the second listing of an edge is not reported as a repeat.
    std::size_t declared_line = 0; ///< Where the file declares a number of edges, to compare with the rows.
    std::uint64_t declared_edges = 0;
    std::size_t rows_without_edges = 0; ///< Rows that a declared count includes.

private:
    double weight_of(std::string_view text, std::size_t line);
    void mirror_undirected_edges();
    void take_a_last_look(std::size_t rows) const;
    void check_edge_count(std::uint64_t rows) const;

    std::vector<std::size_t>
        turns_; ///< Where the edges cease to have a direction, and have one again, in turn.
    name_table mentioned_;
    std::vector<std::size_t> mention_lines_;
    std::string weight_attribute_;
    std::size_t skipped_weights_ = 0;
    comma_watch commas_;
};

/// Sorts the edges, and drops and counts loops and repeats. Of repeats, the earliest in the sweep stays.
void simplify(input_graph& graph, const read_options& options);

/// Keeps the edges of a simple weighted graph that come before the end of the sweep.
void cut_sweep(source& in, const read_options& options, input_graph& graph);

} // namespace cliques::reading

#endif
