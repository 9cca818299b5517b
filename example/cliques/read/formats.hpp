// The table of formats, and the recogniser and the reader of each.
#ifndef CLIQUES_READ_FORMATS_HPP
#define CLIQUES_READ_FORMATS_HPP

#include "table/profile.hpp"

namespace cliques::reading {

/// What a recogniser sees, and must leave as it is.
struct clues {
    source& in;
    const settings& how;
};

using recogniser = bool(clues&);
using reader = void(graph_builder&);

struct format {
    enum trait : unsigned {
        has_weights = 1,      ///< An edge can have one number.
        named_weights = 3,    ///< Or several, for --weight to choose from.
        tabular = 4,          ///< It has a delimiter, and no mark of its own.
        binary = 8,           ///< It is not decoded as text.
        collection = 16,      ///< It has a graph on each line, and `read` is given one line at a time.
        owns_extensions = 32, ///< No table goes by them, so one that does is in doubt.
        has_points = 65       ///< It may have points, so --format points allows it.
    };

    std::string_view name;
    std::string_view title;
    recogniser* recognise;
    reader* read; ///< Null if the format is only recognised, to be refused by name.
    unsigned traits;
    /// With spaces between them. A file of such a name is tried as this format first.
    std::string_view extensions{};

    bool is(trait wanted) const { return (traits & wanted) == wanted; }
};

/// Bounds the depth of brackets and elements, on which the readers recurse.
inline void check_nesting(const source& in, std::size_t line, std::size_t depth, const char* things) {
    constexpr std::size_t limit = 100;
    in.fail_if(depth > limit, line, things, " are nested deeper than the limit of ", limit);
}

const format* find_format(std::string_view name);

/// Unpacks and decodes the bytes, and says which format they have.
const format& prepare(source& in, const settings& how);

/// Reads prepared text, which is used up.
input_graph parse_graph(source& in, const settings& how, const format& kind);
vertex_function parse_vertex_function(source in, const input_graph& graph);
/// The source only names the attribute, for messages.
vertex_function function_of_attribute(const source& in, const input_graph& graph);

// Each pair is in its file. A reading of a table is scored by choose_reading(), and so may need no recogniser.
recogniser is_adjacency_list, is_binary_dimacs, is_dimacs, is_dot, is_flagser, is_gexf, is_gml, is_graph6,
    is_graphml, is_json, is_matrix_market, is_metis, is_npy, is_obj, is_off, is_pace, is_pajek, is_phylip,
    is_ply, is_xyz, is_sif, is_tsplib, is_wolfram;
reader read_adjacency_list, read_binary_dimacs, read_dimacs, read_dot, read_edge_list, read_facets,
    read_flagser, read_gexf, read_gml, read_graph6, read_graphml, read_json, read_lower_matrix, read_matrix,
    read_matrix_market, read_metis, read_npy, read_obj, read_off, read_pajek, read_phylip, read_ply,
    read_points, read_xyz, read_sif, read_tsplib, read_upper_matrix, read_wolfram;

/// Reads an array of NumPy that has one row or one column.
field_list read_npy_vector(const source& in);

/// Checks every line of a graph6 file, and returns how many graphs it has.
std::size_t count_graph6(const source& in);
/// Moves to the next line that has a graph, and leaves its code in `lines.rest`.
bool next_graph6(content_lines& lines);

} // namespace cliques::reading

#endif
