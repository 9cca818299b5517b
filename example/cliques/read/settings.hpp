// The options of a reading, validated.
#ifndef CLIQUES_READ_SETTINGS_HPP
#define CLIQUES_READ_SETTINGS_HPP

#include "source.hpp"

namespace cliques::reading {

struct format;

struct settings {
    /// The values that are to be parsed throw an input_error if they are bad.
    explicit settings(read_options options);

    read_options given;
    const reading::format* format = nullptr; ///< Null if it is to be detected.
    bool is_table = false;                   ///< --format csv or tsv: only its kind is to be detected.
    reading::encoding encoding = encoding::detect;
    std::optional<bool> header;
    std::optional<bool> comments;
    std::optional<char> delimiter;
    std::vector<std::string> columns; ///< None or two, each a name or a position from 1.
    bool weighted = false;

    /// The user has vouched for the rows of an edge list.
    bool trusts_rows() const { return given.format == "edges" || !columns.empty(); }

    /// How well the name of a column or attribute fits the weight that is asked for: 0 for not at all.
    int weight_fit(std::string_view name) const;
};

} // namespace cliques::reading

#endif
