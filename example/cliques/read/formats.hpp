// The table of formats, and the recogniser and the reader of each.
#ifndef CLIQUES_READ_FORMATS_HPP
#define CLIQUES_READ_FORMATS_HPP

#include "builder.hpp"
#include "table/rows.hpp"
#include "text.hpp"

namespace cliques::reading {

/// What a recogniser sees. The first rows are split only once, and only if one asks for them.
class clues {
public:
    clues(const source& file, const settings& chosen) : in(file), how(chosen) {}
    const row_sample& sample();

    const source& in;
    const settings& how;

private:
    std::optional<row_sample> sample_;
};

struct format {
    enum trait : unsigned {
        has_weights = 1,   ///< An edge can have one number.
        named_weights = 3, ///< Or several, for --weight to choose from.
        tabular = 4,       ///< It has a delimiter, and no mark of its own.
        binary = 8,        ///< It is not decoded as text.
        collection = 16    ///< It has a graph on each line, and `read` is given one line at a time.
    };

    std::string_view name;
    std::string_view title;
    bool (*recognise)(clues&);
    void (*read)(graph_builder&); ///< Null if the format is only recognised, to be refused by name.
    unsigned traits;

    bool is(trait wanted) const { return (traits & wanted) == wanted; }
};

const format* find_format(std::string_view name);

/// Unpacks and decodes the bytes, and says which format they have.
const format& prepare(source& in, const settings& how);

/// Reads prepared text, which is used up.
input_graph parse_graph(source& in, const settings& how, const format& kind);
vertex_function parse_vertex_function(source in, const input_graph& graph);

bool is_adjacency_list(clues& file);
bool is_binary_dimacs(clues& file);
bool is_dimacs(clues& file);
bool is_dot(clues& file);
bool is_flagser(clues& file);
bool is_gml(clues& file);
bool is_graph6(clues& file);
bool is_graphml(clues& file);
bool is_lower_matrix(clues& file);
bool is_matrix(clues& file);
bool is_matrix_market(clues& file);
bool is_metis(clues& file);
bool is_pace(clues& file);
bool is_pajek(clues& file);
bool is_sif(clues& file);
bool is_wolfram(clues& file);

void read_adjacency_list(graph_builder& out);
void read_binary_dimacs(graph_builder& out);
void read_dimacs(graph_builder& out);
void read_dot(graph_builder& out);
void read_edge_list(graph_builder& out);
void read_flagser(graph_builder& out);
void read_gml(graph_builder& out);
void read_graph6(graph_builder& out);
void read_graphml(graph_builder& out);
void read_lower_matrix(graph_builder& out);
void read_matrix(graph_builder& out);
void read_matrix_market(graph_builder& out);
void read_metis(graph_builder& out);
void read_pajek(graph_builder& out);
void read_sif(graph_builder& out);
void read_wolfram(graph_builder& out);

/// Checks every line of a graph6 file, and returns how many graphs it has.
std::size_t count_graph6(const source& in);
/// Moves to the next line that has a graph, and leaves its code in `lines.rest`.
bool next_graph6(content_lines& lines);

} // namespace cliques::reading

#endif
