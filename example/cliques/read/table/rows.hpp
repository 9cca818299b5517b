// Text as rows of fields.
#ifndef CLIQUES_READ_TABLE_ROWS_HPP
#define CLIQUES_READ_TABLE_ROWS_HPP

#include "../builder.hpp"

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

/// Whether no usual delimiter would split the field.
inline bool is_one_word(std::string_view field) {
    return field.find_first_of(" \t,;|") == npos;
}

field_list split_line(std::string_view line, char delimiter);

} // namespace cliques::reading

#endif
