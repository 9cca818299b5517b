// Validates the options of a reading.
#include "formats.hpp"

namespace cliques::reading {
namespace {

[[noreturn]] void bad_option(const std::string& flag, const std::string& value, const std::string& expected) {
    throw input_error(flag + " takes " + expected + ", not " + cited(value));
}

bool is_automatic(std::string_view value) {
    return value.empty() || value == "auto";
}

char parse_delimiter(const std::string& name) {
    const std::string_view names[] = {"comma", "semicolon", "tab", "\\t", "space", "pipe"};
    if (const auto* found = std::find(names, std::end(names), name); found != std::end(names)) {
        return ",;\t\t |"[found - names];
    }
    if (name.size() != 1 || !is_ascii(name[0]) || name[0] == '"' || name[0] == '\n') {
        bad_option("--delimiter", name, "comma, semicolon, tab, space, pipe or one ASCII character");
    }
    return name[0];
}

std::vector<std::string> parse_columns(const std::string& list) {
    const std::size_t comma = list.find(',');
    const std::string first(trimmed(list.substr(0, comma)));
    const std::string second(comma == npos ? "" : trimmed(list.substr(comma + 1)));
    if (first.empty() || second.empty() || second.find(',') != npos || to_count(first) == 0U ||
        to_count(second) == 0U) {
        bad_option("--columns", list, "two names or two positions from 1, such as from,to or 2,3");
    }
    return {first, second};
}

std::optional<bool> parse_answer(const std::string& flag, const std::string& value) {
    if (is_automatic(value)) {
        return std::nullopt;
    }
    if (!is_one_of(value, {"yes", "no"})) {
        bad_option(flag, value, "auto, yes or no");
    }
    return value == "yes";
}

} // namespace

settings::settings(read_options options)
    : given(std::move(options)), is_table(is_one_of(given.format, {"csv", "tsv"})),
      header(parse_answer("--header", given.header)), comments(parse_answer("--comments", given.comments)) {
    if (!is_automatic(given.format) && !is_table) {
        format = find_format(given.format);
        if (format == nullptr) {
            bad_option("--format", given.format, "auto, " + format_names());
        }
    }
    if (const auto known = find_encoding(given.encoding)) {
        encoding = *known;
    } else {
        bad_option("--encoding", given.encoding,
                   "utf-8, utf-16, utf-16le, utf-16be, utf-32le, utf-32be, latin-1 or windows-1252");
    }
    if (!is_automatic(given.delimiter)) {
        delimiter = parse_delimiter(given.delimiter);
    } else if (given.format == "tsv") {
        delimiter = '\t';
    }
    if (!is_automatic(given.columns)) {
        columns = parse_columns(given.columns);
    }
    if (!is_automatic(given.missing) && !is_one_of(given.missing, {"skip", "name"})) {
        bad_option("--missing", given.missing, "skip or name");
    }
}

int settings::weight_fit(std::string_view name) const {
    if (!given.weight.empty()) {
        return name == given.weight ? 2 : lower(name) == lower(given.weight) ? 1 : 0;
    }
    const std::string plain = folded(name);
    return is_one_of(plain, {"weight", "weights", "edgeweight"}) ? 2 : plain == "value" ? 1 : 0;
}

} // namespace cliques::reading
