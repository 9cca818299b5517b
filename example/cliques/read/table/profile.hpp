// The profile of a table: all that a look at its first rows shows, whatever they mean. It is made once. choice.cpp
// scores each reading against it, and the reader of the best one starts from it.
#ifndef CLIQUES_READ_TABLE_PROFILE_HPP
#define CLIQUES_READ_TABLE_PROFILE_HPP

#include "rows.hpp"

#include <array>

namespace cliques::reading {

struct sampled_row {
    std::size_t line;
    field_list fields;
    std::size_t cells;

    /// Empty beyond the end of the row.
    std::string_view operator[](std::size_t column) const {
        return column < fields.size() ? std::string_view(fields[column]) : std::string_view();
    }
};

/// What the comments above the first row say.
struct declarations {
    std::size_t line = 0; ///< Where the size is declared, or 0.
    std::size_t vertices = 0;
    std::size_t right_vertices = 0;
    std::optional<std::uint64_t> edges;
    bool konect = false;
    bool bipartite = false;
    bool directed = false;
    bool dynamic = false; ///< The third column adds or removes the edge.
    std::string_view last_comment;

    /// KONECT numbers vertices from 1 to the declared count.
    bool numbered() const { return konect && line != 0; }
};

declarations read_declarations(const source& in);

enum class column_kind { name, row_number, id, time, measurement, normal, colour };

struct column_profile {
    void see(std::string_view cell);
    void see(double value);
    bool is_numeric() const { return numbers != 0 && numbers >= words; }
    /// Returns the folded heading without any unit, so that "X (mm)" is "x".
    std::string axis_name() const { return folded(heading.substr(0, heading.find_first_of("(["))); }

    std::string heading;
    column_kind kind = column_kind::name;
    bool is_label = false; ///< It has words, or its heading is that of an id or a class.

    std::size_t numbers = 0;
    std::size_t words = 0;
    std::vector<double> values; ///< The first of the numbers.
    bool fractional = false;
    bool decimals = false; ///< A number is written with a point or an exponent, even if it is whole.
    bool dates = true; ///< Each cell starts with a digit, and has a mark such as those in 2024-01-31 12:00.
    bool sorted = true;
    std::uint64_t step = 0; ///< It divides each rise from row to row.
    double least = HUGE_VAL;
    double greatest = -HUGE_VAL;
};

using column_list = std::vector<column_profile>;
using column_pair = std::array<std::size_t, 2>;

/// Sets the kind of each column that has seen its cells. The headings count only if the table has a header.
void find_kinds(column_list& columns, bool headed);

inline constexpr std::size_t max_sampled_rows = 1000;

/// Greater numbers are likely to be times.
inline constexpr double seconds_since_1970 = 1e8;

/// No edge list has more columns of numbers.
inline constexpr std::size_t widest_edge_row = 32;

struct profile {
    profile(const source& in, const settings& how, bool signs_are_text);

    bool has_rows() const { return top < rows.size(); }
    /// The first row of data that is no lone name. There must be rows.
    const sampled_row& first_row() const;
    std::size_t row_width() const { return has_rows() ? first_row().fields.size() : 0; }
    std::size_t width() const { return std::max(headings.size(), row_width()); }

    dialect style;
    declarations declared;
    std::vector<sampled_row> rows;      ///< These are the first rows.
    std::vector<std::size_t> long_rows; ///< These of them have more than one cell.
    bool complete = true;               ///< These are all the rows.
    std::size_t height =
        SIZE_MAX; ///< How many rows there are. Those of a long and narrow table are not counted.

    std::size_t top = 0;         ///< The first row of data. Titles, counts and the header are above it.
    std::size_t titles = 0;      ///< So many of the first rows are titles.
    std::size_t count_rows = 0;  ///< Lone numbers above the data, which may be its size.
    std::size_t header_line = 0; ///< This is 0 if no row is a header.
    field_list headings;         ///< From the header, or from a comment just above the data.
    bool has_row_names = false; ///< As R writes them, without a heading. `headings` then starts with a blank.
    std::string doubt;          ///< This warns about the header, or is empty.
    column_list columns;
};

/// Makes the profile of the text when it is first asked for.
const profile& profile_of(const source& in, const settings& how);

/// Sets the members of the profile from `top` to `doubt`.
void find_header(const source& in, const settings& how, profile& p);

// What headings say, in headings.cpp.

struct paired_headings {
    column_pair columns;
    bool explicit_names; ///< As Source and Target, or node1 and node2: they can only be the ends of an edge.
    bool vertex_names;   ///< As Symbol A and Symbol B, unlike start and end: they name vertices of some kind.
};

/// The two headings that differ as the ends of an edge do: X A and X B, x1 and x2, subject and object.
std::optional<paired_headings> endpoint_columns(const field_list& fields);

/// The same, if they can only head the ends of an edge.
std::optional<column_pair> explicit_columns(const field_list& fields);

/// The word in a heading, such as "gene" or "id", that names a kind of vertex. Empty if there is none.
std::string_view role_in(std::string_view heading);

/// Whether a heading, such as "weight" or "time", describes an edge and not one of its ends.
bool is_attribute_heading(std::string_view heading);

/// Whether a label, such as "Total" or "Mean", is that of a summary of the other rows or columns.
bool names_a_total(std::string_view label);

/// Whether the fields from `from` on are the numbers from 0 or from 1, as pandas heads columns.
bool counts_up(const field_list& fields, std::size_t from);

/// The columns of --columns: headings, positions from 1, and ranges such as 2-5. Nothing if a heading is not there.
std::optional<std::vector<std::size_t>> requested_columns(const field_list& headings, const settings& how);

/// The columns of numbers under x, y, z and w, or else under a run such as x1, x2 or PC_1, PC_2.
std::vector<std::size_t> axes_of(const column_list& columns);

/// How well a reading fits a profile.
enum class fit { none, conceivable, plausible, evident };

fit fit_of_points(const source& in, const settings& how, const profile& p);
fit fit_of_matrix(const settings& how, const profile& p);
fit fit_of_triangle(const source& in, const settings& how, const profile& p, bool lower);

/// Whether the table is a matrix with as many rows as columns.
bool is_square(const settings& how, const profile& p);

/// The name of the format that fits the table best. It warns or fails if another is close.
std::string_view choose_reading(source& in, const settings& how);

} // namespace cliques::reading

#endif
