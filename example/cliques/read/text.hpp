// Helpers on decoded text. None depends on the locale.
#ifndef CLIQUES_READ_TEXT_HPP
#define CLIQUES_READ_TEXT_HPP

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace cliques::reading {

inline constexpr std::size_t npos = std::string_view::npos;

inline bool is_blank(char c) {
    return c == ' ' || c == '\t';
}
inline bool is_space(char c) {
    return is_blank(c) || c == '\n';
}
inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}
inline bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}
inline bool is_ascii(char c) {
    return static_cast<unsigned char>(c) < 0x80;
}

inline bool contains(std::string_view s, std::string_view part) {
    return s.find(part) != npos;
}

inline bool all_digits(std::string_view s) {
    return !s.empty() && std::all_of(s.begin(), s.end(), is_digit);
}

inline bool starts_with(std::string_view s, std::string_view prefix) {
    return s.substr(0, prefix.size()) == prefix;
}

inline bool ends_with(std::string_view s, std::string_view suffix) {
    return s.size() >= suffix.size() && s.substr(s.size() - suffix.size()) == suffix;
}

inline bool is_one_of(std::string_view s, std::initializer_list<std::string_view> words) {
    return std::find(words.begin(), words.end(), s) != words.end();
}

inline std::string lower(std::string_view s) {
    std::string result(s);
    for (char& c : result) {
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return result;
}

/// Lower case without ASCII punctuation or spaces, so that "Source ID" equals "source_id".
inline std::string folded(std::string_view s) {
    std::string result = lower(s);
    const auto is_noise = [](char c) { return is_ascii(c) && !is_letter(c) && !is_digit(c); };
    result.erase(std::remove_if(result.begin(), result.end(), is_noise), result.end());
    return result;
}

inline std::string_view trimmed(std::string_view s) {
    while (!s.empty() && is_space(s.front())) {
        s.remove_prefix(1);
    }
    while (!s.empty() && is_space(s.back())) {
        s.remove_suffix(1);
    }
    return s;
}

/// Removes the longest prefix whose characters satisfy `keep`, and returns it.
template <class Predicate>
std::string_view take_while(std::string_view& s, Predicate keep) {
    const auto n = static_cast<std::size_t>(std::find_if_not(s.begin(), s.end(), keep) - s.begin());
    const std::string_view taken(s.data(), n);
    s.remove_prefix(n);
    return taken;
}

/// Removes `prefix` if `s` starts with it.
inline bool take_prefix(std::string_view& s, std::string_view prefix) {
    const bool found = starts_with(s, prefix);
    s.remove_prefix(found ? prefix.size() : 0);
    return found;
}

inline bool take_suffix(std::string_view& s, std::string_view suffix) {
    const bool found = ends_with(s, suffix);
    s.remove_suffix(found ? suffix.size() : 0);
    return found;
}

/// Removes everything up to and including `end`. Without one, removes everything and returns false.
inline bool skip_past(std::string_view& s, std::string_view end) {
    const std::size_t at = s.find(end);
    s.remove_prefix(at == npos ? s.size() : at + end.size());
    return at != npos;
}

inline std::string_view take_word(std::string_view& s) {
    take_while(s, is_space);
    return take_while(s, [](char c) { return !is_space(c); });
}

inline std::string_view take_line(std::string_view& s) {
    const std::string_view line = s.substr(0, s.find('\n'));
    s.remove_prefix(std::min(s.size(), line.size() + 1));
    return line;
}

inline bool is_comment(std::string_view line) {
    return !line.empty() && (line[0] == '#' || line[0] == '%' || starts_with(line, "//"));
}

inline std::string_view take_comment_sign(std::string_view& line) {
    return take_while(line, [](char c) { return c == '#' || c == '%' || c == '/'; });
}

/// Steps through the trimmed lines of a text that are neither blank nor comments.
class content_lines {
public:
    explicit content_lines(std::string_view text) : unread_(text) {}

    bool next() {
        while (!unread_.empty()) {
            ++number;
            rest = trimmed(take_line(unread_));
            if (!rest.empty() && !is_comment(rest)) {
                return true;
            }
        }
        rest = {};
        return false;
    }
    std::string_view word() { return take_word(rest); }
    /// Goes on to the next line if need be. Empty at the end of the text.
    std::string_view next_word() { return rest.empty() && !next() ? "" : word(); }
    std::string_view unread() const { return unread_; }

    std::string_view rest; ///< What word() has left of the line.
    std::size_t number = 0;

private:
    std::string_view unread_;
};

inline std::string_view first_content_line(std::string_view text) {
    content_lines lines(text);
    lines.next();
    return lines.rest;
}

inline std::size_t count_line_ends(std::string_view s) {
    return static_cast<std::size_t>(std::count(s.begin(), s.end(), '\n'));
}

/// The line of a place in a text. It is quick if each place is near the one before.
class line_counter {
public:
    explicit line_counter(std::string_view text) : text_(text) {}

    std::size_t at(std::size_t position) {
        position = std::min(position, text_.size());
        const auto [from, to] = std::minmax(position, counted_);
        const std::size_t ends = count_line_ends(text_.substr(from, to - from));
        line_ = position < counted_ ? line_ - ends : line_ + ends;
        counted_ = position;
        return line_;
    }

private:
    std::string_view text_;
    std::size_t counted_ = 0;
    std::size_t line_ = 1;
};

/// Saturates, so that an enormous count fails a limit instead of looking like text.
inline std::optional<std::uint64_t> to_count(std::string_view s) {
    std::uint64_t value = UINT64_MAX;
    if (s.empty() || std::from_chars(s.data(), s.data() + s.size(), value).ptr != s.data() + s.size()) {
        return std::nullopt;
    }
    return value;
}

/// Joins texts and integers into a message.
template <class... Parts>
std::string message(const Parts&... parts) {
    const auto as_text = [](const auto& part) {
        if constexpr (std::is_integral_v<std::decay_t<decltype(part)>>) {
            return std::to_string(part);
        } else {
            return std::string(part);
        }
    };
    return (as_text(parts) + ...);
}

/// "1 loop", "2 loops".
inline std::string counted(std::uint64_t count, const std::string& noun) {
    return std::to_string(count) + ' ' + noun + (count == 1 ? "" : "s");
}

/// For messages: one short line, cut between characters.
inline std::string cited(std::string_view s) {
    std::size_t n = std::min<std::size_t>({s.size(), s.find('\n'), 60});
    while (n > 0 && n < s.size() && (static_cast<unsigned char>(s[n]) & 0xC0U) == 0x80U) {
        --n;
    }
    return "'" + std::string(s.substr(0, n)) + (n < s.size() ? "...'" : "'");
}

} // namespace cliques::reading

#endif
