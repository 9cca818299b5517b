// Points. Each format that has them lists their rows, and add_points() alone decides which columns are coordinates.
#ifndef CLIQUES_READ_POINTS_POINTS_HPP
#define CLIQUES_READ_POINTS_POINTS_HPP

#include "../formats.hpp"

namespace cliques::reading {

using point_rows = std::vector<std::vector<double>>;

double to_coordinate(const source& in, std::size_t line, std::string_view text);

/// The point that is the rest of a line, or the start of that. It must have `dimension` coordinates, unless that is 0.
std::vector<double> take_point(const source& in, content_lines& line, std::size_t dimension,
                               bool then_more = false);

/// Returns the columns that are coordinates. It notes the others, and warns of those that are in doubt.
std::vector<std::size_t> pick_coordinates(graph_builder& out, const column_list& columns);

/// Makes the rows the points of the file. They have only their coordinates.
void add_picked_points(graph_builder& out, point_rows rows, const field_list& names);

/// The same for rows that may have other columns too. Headings may be missing, or too many.
void add_points(graph_builder& out, point_rows rows, const field_list& headings,
                const field_list& names = {});

} // namespace cliques::reading

#endif
