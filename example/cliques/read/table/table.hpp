// Tables: text as rows of fields, and an edge list as the rows and the columns that hold its vertices.
#ifndef CLIQUES_READ_TABLE_TABLE_HPP
#define CLIQUES_READ_TABLE_TABLE_HPP

#include "../builder.hpp"

#include <array>
#include <forward_list>

namespace cliques::reading {

/// How many rows may stand above the data as titles and a header.
inline constexpr std::size_t max_preamble_rows = 10;

struct dialect {
    char delimiter = ' ';          ///< A space stands for any run of spaces and tabs.
    bool signs_are_text = false;   ///< Then #, % and // start a comment only if a space follows.
    bool tied = false;             ///< Another delimiter fits as well.
    bool keeps_blank_rows = false; ///< Then a row of delimiters alone has one empty field.
};

dialect detect_dialect(const source& in, std::optional<char> given, bool signs_are_text);

struct comment_line {
    std::size_t line;
    std::string_view text;
};

/// Whether this is the dictionary of attributes that NetworkX writes after an edge.
bool is_dictionary(std::string_view text);

/// Skips comments, rules and blank rows, trims and unquotes fields, and drops empty fields at the end of a row.
class row_reader {
public:
    /// Starts after `skipped` rows.
    row_reader(const source& in, dialect style, std::size_t skipped = 0)
        : in_(in), rest_(in.text), delimiter_(style.delimiter), signs_are_text_(style.signs_are_text),
          least_fields_(style.keeps_blank_rows ? 1 : 0) {
        while (skipped-- > 0) {
            next();
        }
    }

    /// Returns false at the end of the text, and throws on bad quoting.
    bool next();
    /// Splits strictly at the delimiter, and reports bad quoting through well_formed().
    bool try_next();

    bool well_formed() const { return problem_ == nullptr; }
    std::size_t line() const { return line_; }
    /// Valid until the next row is read.
    const std::vector<std::string_view>& fields() const { return fields_; }
    /// Empty beyond the end of the row.
    std::string_view operator[](std::size_t column) const {
        return column < fields_.size() ? fields_[column] : "";
    }
    /// The braces that end the row, if any. They are not among the fields.
    std::string_view dictionary() const { return dictionary_; }
    /// Counts the empty fields at the end too.
    std::size_t cells() const { return cells_; }
    /// How many rows are left. It is quicker than next(), and uses them up too.
    std::size_t count_rest();
    /// The first thousand that were skipped.
    const std::vector<comment_line>& comments() const { return comments_; }

private:
    void split();
    std::string_view take_quoted();
    bool at_comment(std::string_view text) const;

    const source& in_;
    std::string_view rest_;
    char delimiter_;
    bool signs_are_text_;
    std::size_t least_fields_;
    std::size_t line_ = 0;
    std::size_t next_line_ = 1;
    std::size_t cells_ = 0;
    const char* problem_ = nullptr;
    std::vector<std::string_view> fields_;
    std::string_view dictionary_;
    std::vector<comment_line> comments_;
    std::forward_list<std::string> unescaped_;
};

using field_list = std::vector<std::string>;

struct sampled_row {
    std::size_t line;
    field_list fields;
    std::size_t cells;

    /// Empty beyond the end of the row.
    std::string_view operator[](std::size_t column) const {
        return column < fields.size() ? std::string_view(fields[column]) : std::string_view();
    }
};

/// The first rows, on which guesses about the format and the header rest.
struct row_sample {
    row_sample(const source& in, dialect chosen);

    dialect style;
    std::vector<sampled_row> rows;
    bool complete = true; ///< These are all the rows.
};

field_list split_line(std::string_view line, char delimiter);

using column_pair = std::array<std::size_t, 2>;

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

/// How many names two columns have, and how many of them both have.
struct overlap {
    std::size_t first = 0;
    std::size_t second = 0;
    std::size_t shared = 0;

    std::size_t all() const { return first + second - shared; }
    double ratio() const {
        return shared == 0 ? 0 : static_cast<double>(shared) / static_cast<double>(all());
    }
};

/// Of the first and the second ends of the edges.
overlap overlap_of(const input_graph& graph, const read_options& options = {});

struct table {
    /// Why these columns. Unless they are settled, the values have a say.
    enum class basis { settled, paired_headings, position, last_resort };

    const source& in;
    const settings& how;
    row_sample sample;
    declarations declared = read_declarations(in);
    std::size_t skipped_rows = 0; ///< Titles, sizes and the header.
    std::size_t count_rows = 0;   ///< Lone numbers at the top, which may be the size.
    std::size_t header_line = 0;  ///< 0 if no row is a header.
    field_list headings{};        ///< From the header, or from a comment just above the data.
    column_pair columns{0, 1};    ///< Twice the same if each cell has a whole edge, as "a (pp) b".
    basis chosen_by = basis::position;
    std::vector<std::string> warnings{};

    // What read() finds.
    input_graph graph{}; ///< An edge for each row, from its first column to its second.
    overlap ends{};
    bool plain = false; ///< Every name is a plain number.
    std::vector<comment_line> comments{};
    std::size_t uneven_line = 0; ///< Where a third field first comes or goes.

    /// Reads all rows by the present layout.
    void read();

    template <class... Parts>
    void warn(std::size_t line, const Parts&... doubt) {
        warnings.push_back(message(in.at(line), doubt...));
    }
    const sampled_row& first_row() const { return sample.rows[skipped_rows]; }
    bool has_rows() const { return skipped_rows < sample.rows.size(); }
    std::size_t row_width() const { return has_rows() ? first_row().fields.size() : 0; }
    std::size_t width() const { return std::max(headings.size(), row_width()); }
};

/// Steps through the rows below the header.
class edge_rows : public row_reader {
public:
    explicit edge_rows(const table& layout)
        : row_reader(layout.in, layout.sample.style, layout.skipped_rows), t_(layout) {}

    /// Under --missing skip, an end that is missing is empty.
    bool next_row();
    /// Leaves out the rows that lack an end.
    bool next_edge();

    std::string_view u;
    std::string_view v;

private:
    const table& t_;
};

/// The fast way through rows of plain numbers. Returns nothing if a row needs more care, or is wrong.
std::optional<input_graph> read_plain_rows(const table& layout);

/// The two ends in a cell such as "a (pp) b", which is how Cytoscape names an edge.
std::optional<std::array<std::string_view, 2>> joined_ends(std::string_view cell);

/// The weight in a dictionary of NetworkX.
weight_choice dictionary_weight(const settings& how, std::string_view dictionary);

/// "2 and 3".
inline std::string positions(column_pair columns, const char* between = " and ") {
    return std::to_string(columns[0] + 1) + between + std::to_string(columns[1] + 1);
}

inline std::string columns_flag(column_pair columns) {
    return "--columns " + positions(columns, ",");
}

// The evidence, in evidence/. A table is read one way, and the reading goes on only if the evidence supports
// it: each function confirms it, corrects the layout, or stops with the flag that settles the matter.

/// The columns of names such as Source and Target, which can only head the ends of an edge.
std::optional<column_pair> explicit_columns(const field_list& fields);

/// Whether two headings differ as the ends of an edge do, like SNP_A and SNP_B.
bool are_paired(const field_list& headings, column_pair columns);

/// Whether the fields from `from` on are the numbers from 0 or from 1, as pandas heads columns.
bool counts_up(const field_list& fields, std::size_t from);

/// Whether a heading, such as "weight" or "time", describes an edge and not one of its ends.
bool is_attribute_heading(std::string_view heading);

/// Finds the header, and the columns that it or the options point to. It needs only the sample.
void find_header(table& t);

/// Whether lines that were skipped as comments are rows whose first name starts with # or %.
bool comments_are_rows(table& t);

/// The number of vertices, if the first rows give the size of the graph. Then they are no longer edges.
std::optional<std::size_t> size_in_first_rows(table& t);

/// Reads other columns if those are the vertices.
void weigh_columns(table& t);

/// Stops at names that betray a misreading, and merges the spellings of one number.
void weigh_names(table& t);

/// Stops at rows that are not edges: all pairs with a mark for each, the lines of an adjacency list, a table
/// of nodes, or two rows with an edge in each column.
void weigh_rows(table& t);

} // namespace cliques::reading

#endif
