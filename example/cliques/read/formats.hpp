// The validated options, detection, and one reader per format.
#ifndef CLIQUES_READ_FORMATS_HPP
#define CLIQUES_READ_FORMATS_HPP

#include "source.hpp"

#include <optional>

namespace cliques::reading {

/// `table` is an edge list that may yet prove to be something else; `edges` is one on the user's word.
enum class format { detect, table, edges, dimacs, matrix_market, graphml, dot };

struct settings {
    reading::format format = format::detect;
    reading::encoding encoding = encoding::detect;
    std::optional<bool> header;
    std::optional<char> delimiter;    ///< A space stands for any run of spaces and tabs.
    std::vector<std::string> columns; ///< None or two, each a name or a position from 1.

    bool trusts_rows() const { return format == format::edges || !columns.empty(); }
};

/// Bounds the depth of DOT subgraphs, on which Boost.Graph recurses, and of XML elements.
inline constexpr std::size_t max_nesting = 100;

settings validate(const read_options& options);

/// Everything that read_graph does after loading the bytes.
input_graph parse_graph(source in, const settings& how);
vertex_function parse_vertex_function(source in, const input_graph& graph);

struct sampled_row;
void refuse_binary_formats(const source& in);
void refuse_adjacency_matrix(const source& in, const std::vector<sampled_row>& rows);
format detect_format(const source& in);

input_graph read_edge_list(source& in, const settings& how);
input_graph read_dimacs(source& in);
input_graph read_matrix_market(source& in);
input_graph read_graphml(source& in);
input_graph read_dot(source& in);

} // namespace cliques::reading

#endif
