// Validates the options and hands the decoded text to the reader of its format.
#include "formats.hpp"
#include "text.hpp"

#include <new>

namespace cliques {
namespace reading {
namespace {

[[noreturn]] void bad_option(const std::string& flag, const std::string& value, const std::string& expected) {
    throw input_error(flag + " takes " + expected + ", not " + cited(value));
}

bool is_automatic(std::string_view value) {
    return value.empty() || value == "auto";
}

format parse_format(const std::string& name) {
    constexpr std::pair<std::string_view, format> names[] = {
        {"", format::detect},           {"auto", format::detect},     {"edges", format::edges},
        {"csv", format::table},         {"tsv", format::table},       {"dimacs", format::dimacs},
        {"mtx", format::matrix_market}, {"graphml", format::graphml}, {"dot", format::dot}};
    for (const auto& [known, value] : names) {
        if (name == known) {
            return value;
        }
    }
    bad_option("--format", name, "auto, edges, csv, tsv, dimacs, mtx, graphml or dot");
}

char parse_delimiter(const std::string& name) {
    constexpr std::pair<std::string_view, char> names[] = {{"comma", ','}, {"semicolon", ';'}, {"tab", '\t'},
                                                           {"\\t", '\t'},  {"space", ' '},     {"pipe", '|'}};
    for (const auto& [known, value] : names) {
        if (name == known) {
            return value;
        }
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

template <class Parser>
auto load_and_parse(const std::string& path, Parser parse) {
    try {
        return parse(load(path));
    } catch (const std::bad_alloc&) {
        throw input_error(path + ": not enough memory to read this file");
    }
}

} // namespace

settings validate(const read_options& options) {
    settings how;
    how.format = parse_format(options.format);
    if (!find_encoding(options.encoding, how.encoding)) {
        bad_option("--encoding", options.encoding,
                   "utf-8, utf-16, utf-16le, utf-16be, utf-32le, utf-32be, latin-1 or windows-1252");
    }
    if (is_one_of(options.header, {"yes", "no"})) {
        how.header = options.header == "yes";
    } else if (!is_automatic(options.header)) {
        bad_option("--header", options.header, "auto, yes or no");
    }
    if (!is_automatic(options.delimiter)) {
        how.delimiter = parse_delimiter(options.delimiter);
    } else if (options.format == "tsv") {
        how.delimiter = '\t';
    }
    if (!is_automatic(options.columns)) {
        how.columns = parse_columns(options.columns);
    }
    return how;
}

input_graph parse_graph(source in, const settings& how) {
    decode(in, how.encoding);
    if (trimmed(in.text).empty()) {
        in.fail(0, "the input is empty");
    }
    const format kind = how.format == format::detect ? detect_format(in) : how.format;
    if (kind == format::table || kind == format::edges) {
        return read_edge_list(in, how);
    }
    if (how.header || how.delimiter || !how.columns.empty()) {
        in.note(0, "not an edge list, so --header, --columns and --delimiter have no effect");
    }
    switch (kind) {
    case format::dimacs:
        return read_dimacs(in);
    case format::matrix_market:
        return read_matrix_market(in);
    case format::graphml:
        return read_graphml(in);
    default:
        return read_dot(in);
    }
}

} // namespace reading

input_graph read_graph(const std::string& path, const read_options& options) {
    const reading::settings how = reading::validate(options);
    return reading::load_and_parse(
        path, [&](reading::source in) { return reading::parse_graph(std::move(in), how); });
}

vertex_function read_vertex_function(const std::string& path, const input_graph& graph) {
    return reading::load_and_parse(
        path, [&](reading::source in) { return reading::parse_vertex_function(std::move(in), graph); });
}

} // namespace cliques
