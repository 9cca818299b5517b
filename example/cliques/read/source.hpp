// From a path to clean text, and the messages that point into it.
#ifndef CLIQUES_READ_SOURCE_HPP
#define CLIQUES_READ_SOURCE_HPP

#include "read.hpp"

#include <string_view>

namespace cliques::reading {

struct source {
    std::string name;
    std::string text; ///< Raw bytes until decode(); then valid UTF-8 with LF line ends and no NUL.
    std::vector<std::string> notes;

    /// Line 0 stands for the file as a whole.
    std::string at(std::size_t line) const {
        return name + (line == 0 ? "" : ":" + std::to_string(line)) + ": ";
    }
    [[noreturn]] void fail(std::size_t line, const std::string& cause) const {
        throw input_error(at(line) + cause);
    }
    void note(std::size_t line, const std::string& remark) { notes.push_back(at(line) + remark); }
};

enum class encoding { detect, utf8, utf16, utf16le, utf16be, utf32le, utf32be, latin1, windows1252 };

/// Accepts the usual spellings, from the command line or an XML declaration.
bool find_encoding(std::string_view name, encoding& result);

source load(const std::string& path);
void decode(source& in, encoding chosen);
bool is_utf8(std::string_view text);

} // namespace cliques::reading

#endif
