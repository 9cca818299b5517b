#ifndef CLIQUES_TEST_READ_FIXTURE_HPP
#define CLIQUES_TEST_READ_FIXTURE_HPP

#include "read/read.hpp"

#include <boost/test/unit_test.hpp>

#include <filesystem>
#include <fstream>
#include <iterator>
#include <map>
#include <random>
#include <sstream>

namespace read_test {

class temporary_file {
public:
    explicit temporary_file(const std::string& bytes, const std::string& suffix = "") {
        std::random_device random;
        const std::string name =
            "cliques-" + std::to_string(random()) + "-" + std::to_string(random()) + suffix;
        path = (std::filesystem::temp_directory_path() / name).string();
        std::ofstream(path, std::ios::binary) << bytes;
        // The fuzzer starts from the small inputs of these tests. It takes its options from the last byte.
        if (const char* seeds = std::getenv("CLIQUES_FUZZER_SEEDS"); seeds != nullptr && bytes.size() < 500) {
            std::ofstream(std::filesystem::path(seeds) / std::to_string(std::hash<std::string>()(bytes)),
                          std::ios::binary)
                << bytes << '\n';
        }
    }
    temporary_file(const temporary_file&) = delete;
    temporary_file& operator=(const temporary_file&) = delete;
    ~temporary_file() {
        std::error_code ignored;
        std::filesystem::remove(path, ignored);
    }

    std::string path;
};

inline cliques::read_options with(std::string cliques::read_options::*option, const std::string& value) {
    cliques::read_options options;
    options.*option = value;
    return options;
}

inline cliques::read_options format(const std::string& value) {
    return with(&cliques::read_options::format, value);
}
inline cliques::read_options header(const std::string& value) {
    return with(&cliques::read_options::header, value);
}
inline cliques::read_options columns(const std::string& value) {
    return with(&cliques::read_options::columns, value);
}
inline cliques::read_options delimiter(const std::string& value) {
    return with(&cliques::read_options::delimiter, value);
}
inline cliques::read_options encoding(const std::string& value) {
    return with(&cliques::read_options::encoding, value);
}

inline cliques::input_graph graph_of(const std::string& bytes, const cliques::read_options& options = {}) {
    return cliques::read_graph(temporary_file(bytes).path, options);
}

inline cliques::input_graph graph_named(const std::string& extension, const std::string& bytes,
                                        const cliques::read_options& options = {}) {
    return cliques::read_graph(temporary_file(bytes, extension).path, options);
}

/// "a,b,c: a-b b-c": the vertices in order, then the edges.
inline std::string shown(const std::string& bytes, const cliques::read_options& options = {}) {
    const cliques::input_graph graph = graph_of(bytes, options);
    std::string text;
    for (std::size_t v = 0; v < graph.vertex_count; ++v) {
        text += (v == 0 ? "" : ",") + graph.name(v);
    }
    text += ":";
    for (const auto& [u, v] : graph.edges) {
        text += " " + graph.name(u) + "-" + graph.name(v);
    }
    return text;
}

/// Sets the option that a flag stands for, and says whether it takes the value.
inline bool set_flag(cliques::read_options& options, const std::string& flag, const std::string& value) {
    using o = cliques::read_options;
    const std::map<std::string, bool o::*> switches{{"--weights", &o::weights},
                                                    {"--descending", &o::descending},
                                                    {"--absolute", &o::absolute},
                                                    {"--asymmetric", &o::asymmetric},
                                                    {"--directed", &o::directed}};
    const std::map<std::string, std::string o::*> texts{
        {"--format", &o::format},       {"--header", &o::header},     {"--columns", &o::columns},
        {"--delimiter", &o::delimiter}, {"--encoding", &o::encoding}, {"--comments", &o::comments},
        {"--missing", &o::missing},     {"--diagonal", &o::diagonal}, {"--zeros", &o::zeros},
        {"--weight", &o::weight},       {"--metric", &o::metric}};
    if (switches.count(flag) != 0) {
        options.*switches.at(flag) = true;
        return false;
    }
    if (flag == "--threshold") {
        options.threshold = std::stod(value);
    } else if (flag == "--graph") {
        options.graph = std::stoul(value);
    } else {
        options.*texts.at(flag) = value;
    }
    return true;
}

/// The options of a command line, such as "--descending --zeros absent".
inline cliques::read_options flags(const std::string& line, cliques::read_options options = {}) {
    std::istringstream text(line);
    std::vector<std::string> words(std::istream_iterator<std::string>(text), {});
    words.emplace_back();
    for (std::size_t i = 0; i + 1 < words.size(); ++i) {
        i += set_flag(options, words[i], words[i + 1]) ? 1U : 0U;
    }
    return options;
}

inline cliques::read_options weights(const std::string& name = "") {
    cliques::read_options options = with(&cliques::read_options::weight, name);
    options.weights = true;
    return options;
}

/// "0-1=0.5 1-2=2", by index.
inline std::string weighted(const std::string& bytes, const cliques::read_options& options = weights()) {
    const auto graph = graph_of(bytes, options);
    BOOST_REQUIRE(graph.weights.size() == graph.edges.size());
    std::ostringstream text;
    for (std::size_t i = 0; i < graph.edges.size(); ++i) {
        text << (i == 0 ? "" : " ") << graph.edges[i].first << '-' << graph.edges[i].second << '='
             << graph.weights[i];
    }
    return text.str();
}

inline boost::test_tools::assertion_result contains(const std::string& text, const std::string& part) {
    boost::test_tools::assertion_result result(text.find(part) != std::string::npos);
    result.message() << "expected \"" << part << "\" in \"" << text << "\"";
    return result;
}

template <class Action>
boost::test_tools::assertion_result fails_with(const std::string& cause, Action action) {
    try {
        action();
    } catch (const cliques::input_error& error) {
        return contains(error.what(), cause);
    }
    return contains("(no error)", cause);
}

/// The flags that an error suggests, a line for each choice. Where the value is left to the user, one is made up.
inline std::vector<std::string> advice_in(const std::string& error) {
    const std::map<std::string, std::string> examples{
        {"--graph", "1"}, {"--encoding", "latin-1"}, {"--columns", "1,2"}, {"--weight", "4"}};
    std::istringstream text(error.substr(std::min(error.find("; "), error.size())));
    std::vector<std::string> words(std::istream_iterator<std::string>(text), {});
    for (std::string& word : words) {
        word.erase(word.find_last_not_of(",;") + 1);
    }
    words.emplace_back();
    std::vector<std::string> lines;
    for (std::size_t i = 0, end = 0; i + 1 < words.size(); ++i) {
        if (words[i].rfind("--", 0) != 0 || words[i].size() == 2 || words[i - 1] == "of") {
            continue;
        }
        const std::string& flag = words[i];
        const bool open =
            examples.count(flag) != 0 && words[i + 1].find_first_of("123456789") == std::string::npos;
        const std::string value = open ? examples.at(flag) : words[i + 1];
        cliques::read_options unused;
        const bool has_value = set_flag(unused, flag, value);
        lines.resize(lines.size() + (i == end ? 0 : 1));
        lines.back() += flag + " " + (has_value ? value + " " : "");
        end = i + (has_value ? 2 : 1);
    }
    return lines;
}

/// Also follows the advice in the error. No suggestion may lead to the same error, and one must read the file.
inline boost::test_tools::assertion_result refused(const std::string& bytes, const std::string& cause,
                                                   const cliques::read_options& options = {}) {
    const temporary_file file(bytes);
    const auto error_with = [&](const cliques::read_options& given) -> std::string {
        try {
            cliques::read_graph(file.path, given);
        } catch (const cliques::input_error& error) {
            return error.what();
        }
        return "";
    };
    const std::string error = error_with(options);
    const std::vector<std::string> advice = advice_in(error);
    bool helped = advice.empty();
    for (const std::string& line : advice) {
        cliques::read_options changed = options;
        changed.weight = line == "--weights " ? "" : changed.weight; // It comes instead.
        const std::string next = error_with(flags(line, changed));
        BOOST_TEST(next != error, line << "does not help with " << error);
        helped = helped || next.empty();
    }
    BOOST_TEST(helped, "no advice works in " << error);
    return contains(error, cause);
}

inline auto warned(const std::string& bytes, const std::string& remark,
                   const cliques::read_options& options = {}) {
    std::string notes;
    for (const std::string& note : graph_of(bytes, options).warnings) {
        notes += note + "\n";
    }
    return contains(notes, remark);
}

inline boost::test_tools::assertion_result read_as(const std::string& bytes, const std::string& expected,
                                                   const cliques::read_options& options = {}) {
    std::string found;
    try {
        found = shown(bytes, options);
    } catch (const cliques::input_error& error) {
        found = error.what();
    }
    boost::test_tools::assertion_result result(found == expected);
    result.message() << '"' << bytes << "\" gave \"" << found << "\", not \"" << expected << '"';
    return result;
}

inline void all_read_as(const std::string& expected, std::initializer_list<std::string> spellings) {
    for (const std::string& bytes : spellings) {
        BOOST_TEST(read_as(bytes, expected));
    }
}

inline std::string repeated(const std::string& text, std::size_t times) {
    std::string result;
    for (std::size_t i = 0; i < times; ++i) {
        result += text;
    }
    return result;
}

} // namespace read_test

#endif
