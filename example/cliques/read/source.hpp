// From a path to clean text, and the messages that point into it.
#ifndef CLIQUES_READ_SOURCE_HPP
#define CLIQUES_READ_SOURCE_HPP

#include "read.hpp"
#include "text.hpp"

namespace cliques::reading {

inline constexpr std::string_view npy_magic = "\x93NUMPY";

struct profile;

struct source {
    std::string name;
    std::string text; ///< Raw bytes until decode(); then valid UTF-8 with LF line ends and no NUL.
    std::vector<std::string> warnings{};
    std::string facts{}; ///< Routine findings, for the line that says how the file was read.

    /// Of a large file, only the start may be in `text`. That serves for two columns of plain numbers, and for NumPy arrays.
    std::uint64_t unread_from = 0;
    std::uint64_t unread_size = 0;

    mutable std::shared_ptr<const profile> table{}; ///< What profile_of() has found.

    /// Line 0 stands for the file as a whole.
    std::string at(std::size_t line) const {
        return line == 0 ? name + ": " : message(name, ":", line, ": ");
    }
    template <class... Parts>
    [[noreturn]] void fail(std::size_t line, const Parts&... cause) const {
        throw input_error(message(at(line), cause...));
    }
    /// The cause is evaluated in any case, so its parts should be cheap. `condition` may advance `line`.
    template <class... Parts>
    void fail_if(bool condition, const std::size_t& line, const Parts&... cause) const {
        if (condition) {
            fail(line, cause...);
        }
    }
    template <class... Parts>
    void warn(std::size_t line, const Parts&... doubt) {
        warnings.push_back(message(at(line), doubt...));
    }
    template <class... Parts>
    void note(const Parts&... fact) {
        facts += message("; ", fact...);
    }

    /// Whether the name ends so, before any suffix of a compressor. `extension` is in lower case.
    bool has_extension(std::string_view extension) const;
};

/// The name that decode() knows an encoding by, such as "utf8" for "UTF-8". Empty means detect.
std::optional<std::string> find_encoding(std::string_view name);

void check_size(const source& in, std::uint64_t bytes);
std::uint64_t little_endian(std::string_view bytes);

source load(const std::string& path);
/// The lines within the first bytes, if those are ASCII and the file has many more.
std::optional<source> load_first_lines(const std::string& path, std::size_t bytes);
/// Decompresses, and refuses archives by name.
void unpack(source& in);
void decode(source& in, std::string encoding);
bool is_utf8(std::string_view text);

/// Expands the character references of XML, and its five entities. Returns nothing if one is malformed.
std::optional<std::string> expand_references(std::string_view text);

} // namespace cliques::reading

#endif
