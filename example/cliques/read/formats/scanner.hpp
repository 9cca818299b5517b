// The one tokeniser of the languages with brackets: DOT, GML and the Wolfram Language.
#ifndef CLIQUES_READ_FORMATS_SCANNER_HPP
#define CLIQUES_READ_FORMATS_SCANNER_HPP

#include "../formats.hpp"

namespace cliques::reading {

class scanner {
public:
    /// What opens and what closes each kind of comment.
    using comment_marks = std::vector<std::pair<std::string_view, std::string_view>>;

    scanner(const source& in, comment_marks comments)
        : rest(in.text), in_(in), comments_(std::move(comments)) {}

    /// Skips white space and comments, and returns what is left.
    std::string_view ahead() {
        const auto skip_comment = [&](const auto& marks) {
            return take_prefix(rest, marks.first) && skip_past(rest, marks.second);
        };
        do {
            take_while(rest, is_space);
        } while (std::any_of(comments_.begin(), comments_.end(), skip_comment));
        return rest;
    }

    bool at(std::string_view mark) { return starts_with(ahead(), mark); }
    bool accept(std::string_view mark) { return at(mark) && take_prefix(rest, mark); }
    std::string_view take(std::size_t size) { return std::exchange(rest, rest.substr(size)).substr(0, size); }

    /// A word that ends at white space or at one of `stops`.
    std::string_view take_until(std::string_view stops) {
        return take_while(rest, [&](char c) { return !is_space(c) && stops.find(c) == npos; });
    }

    /// The text inside the quotes that come next, as it is written.
    std::string_view take_quoted(bool backslash_escapes) {
        std::size_t end = 1;
        while (end < rest.size() && rest[end] != rest[0]) {
            end += backslash_escapes && rest[end] == '\\' ? 2U : 1U;
        }
        in_.fail_if(end >= rest.size(), line(), "a quoted string is never closed; the file may be truncated");
        return take(end + 1).substr(1, end - 1);
    }

    std::size_t line() { return lines_.at(in_.text.size() - rest.size()); }

    template <class... Parts>
    [[noreturn]] void fail(const Parts&... cause) {
        in_.fail(line(), cause...);
    }
    void require(bool condition, std::string_view what) {
        if (!condition) {
            expected(what);
        }
    }
    [[noreturn]] void expected(std::string_view what) {
        const bool ended = ahead().empty();
        fail("expected ", what, ", found ",
             ended ? "the end of the file, which may be truncated" : cited(rest));
    }

    void check_depth(std::size_t depth, const char* things) { check_nesting(in_, line(), depth, things); }

    std::string_view rest;

private:
    const source& in_;
    comment_marks comments_;
    line_counter lines_{rest};
};

} // namespace cliques::reading

#endif
