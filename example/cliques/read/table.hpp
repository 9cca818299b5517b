// Splits text into rows of fields, for edge lists and vertex functions.
#ifndef CLIQUES_READ_TABLE_HPP
#define CLIQUES_READ_TABLE_HPP

#include "source.hpp"

#include <forward_list>
#include <optional>

namespace cliques::reading {

/// How many rows may stand above the data as titles and a header.
inline constexpr std::size_t max_preamble_rows = 10;

bool is_comment(std::string_view line);

/// Skips comments and blank rows, trims and unquotes fields, and drops empty fields at the end of a row.
class row_reader {
public:
    /// A space as the delimiter stands for any run of spaces and tabs.
    row_reader(const source& in, char delimiter) : in_(in), rest_(in.text), delimiter_(delimiter) {}

    /// Returns false at the end of the text, and throws on bad quoting.
    bool next();
    /// Splits strictly at the delimiter, and reports bad quoting through well_formed().
    bool try_next();

    bool well_formed() const { return problem_ == nullptr; }
    std::size_t line() const { return line_; }
    /// Valid until the next row is read.
    const std::vector<std::string_view>& fields() const { return fields_; }

    /// Notes the first comment so far that might be a row whose name starts with the comment sign.
    void note_doubtful_comment(source& in) const;

private:
    void split();
    std::string_view take_quoted();

    const source& in_;
    std::string_view rest_;
    char delimiter_;
    std::size_t line_ = 0;
    std::size_t next_line_ = 1;
    std::size_t doubtful_comment_ = 0;
    const char* problem_ = nullptr;
    std::vector<std::string_view> fields_;
    std::forward_list<std::string> unescaped_;
};

struct sampled_row {
    std::size_t line;
    std::vector<std::string> fields;
};

/// The first rows, on which every guess about the layout rests.
std::vector<sampled_row> sample_rows(const source& in, char delimiter);

char detect_delimiter(source& in);

} // namespace cliques::reading

#endif
