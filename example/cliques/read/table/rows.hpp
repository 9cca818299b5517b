// Splits text into rows of fields, for every format that is a table.
#ifndef CLIQUES_READ_TABLE_ROWS_HPP
#define CLIQUES_READ_TABLE_ROWS_HPP

#include "../source.hpp"

#include <forward_list>

namespace cliques::reading {

/// How many rows may stand above the data as titles and a header.
inline constexpr std::size_t max_preamble_rows = 10;

struct dialect {
    char delimiter = ' ';        ///< A space stands for any run of spaces and tabs.
    bool signs_are_text = false; ///< Then #, % and // start a comment only if a space follows.
    bool tied = false;           ///< Another delimiter fits as well.

    std::string description() const;
};

dialect detect_dialect(const source& in, std::optional<char> given, bool signs_are_text);

struct comment_line {
    std::size_t line;
    std::string_view text;
};

/// Whether this is the dictionary of attributes that NetworkX writes after an edge.
bool is_dictionary(std::string_view text);

/// Skips comments and blank rows, trims and unquotes fields, and drops empty fields at the end of a row.
class row_reader {
public:
    /// Starts after `skipped` rows.
    row_reader(const source& in, dialect style, std::size_t skipped = 0)
        : in_(in), rest_(in.text), delimiter_(style.delimiter), signs_are_text_(style.signs_are_text) {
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
    /// Whether a delimiter follows the last field.
    bool ends_in_blank() const { return ends_in_blank_; }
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
    std::size_t line_ = 0;
    std::size_t next_line_ = 1;
    bool ends_in_blank_ = false;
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

} // namespace cliques::reading

#endif
