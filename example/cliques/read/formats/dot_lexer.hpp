// The tokens of DOT, with the line of each for messages.
#ifndef CLIQUES_READ_FORMATS_DOT_LEXER_HPP
#define CLIQUES_READ_FORMATS_DOT_LEXER_HPP

#include "../decimal.hpp"
#include "../text.hpp"

namespace cliques::reading {

/// Removes white space and the three kinds of comment.
inline void skip_dot_comments(std::string_view& text) {
    for (;;) {
        take_while(text, is_space);
        if (starts_with(text, "#") || starts_with(text, "//")) {
            take_line(text);
        } else if (starts_with(text, "/*")) {
            text.remove_prefix(2);
            skip_past(text, "*/");
        } else {
            return;
        }
    }
}

struct dot_token {
    enum kind_type { end, name, keyword, symbol } kind = end;
    std::string text;
};

class dot_lexer {
public:
    explicit dot_lexer(const source& in) : in_(in), rest_(in.text) { advance(); }

    [[noreturn]] void fail(const std::string& cause) const { in_.fail(line_, cause); }
    std::size_t line() const { return line_; }

    [[noreturn]] void expected(const std::string& what) const {
        fail("expected " + what + ", found " +
             (token_.kind == dot_token::end ? "the end of the file" : cited(token_.text)));
    }

    bool at(dot_token::kind_type kind) const { return token_.kind == kind; }
    bool at(std::string_view text) const { return !at(dot_token::name) && token_.text == text; }

    bool accept(std::string_view text) {
        const bool found = at(text);
        if (found) {
            advance();
        }
        return found;
    }

    std::string take_name() {
        if (!at(dot_token::name)) {
            expected("a name");
        }
        std::string name = std::move(token_.text);
        advance();
        return name;
    }

private:
    void advance() {
        skip_dot_comments(rest_);
        const std::size_t start = in_.text.size() - rest_.size();
        line_ += count_line_ends({in_.text.data() + start_, start - start_});
        start_ = start;
        const auto in_word = [](char c) {
            return is_letter(c) || is_digit(c) || c == '_' || c == '.' || !is_ascii(c);
        };
        const auto take = [&](std::size_t n) {
            return std::string(std::exchange(rest_, rest_.substr(n)).substr(0, n));
        };
        if (rest_.empty()) {
            token_ = {};
        } else if (rest_[0] == '"') {
            token_ = {dot_token::name, take_strings()};
        } else if (rest_[0] == '<') {
            token_ = {dot_token::name, take_html()};
        } else if (starts_with(rest_, "--") || starts_with(rest_, "->")) {
            token_ = {dot_token::symbol, take(2)};
        } else if (in_word(rest_[0]) ||
                   (rest_[0] == '-' && rest_.size() > 1 && (is_digit(rest_[1]) || rest_[1] == '.'))) {
            std::string word = take(1);
            word += take_while(rest_, in_word);
            if (rest_.size() > 1 && (rest_[0] == '-' || rest_[0] == '+') && is_digit(rest_[1]) &&
                is_number(word + "0") && !is_number(word)) {
                word += take(1); // The exponent in 1e-05, which DOT lacks but writers use.
                word += take_while(rest_, is_digit);
            }
            const bool keyword =
                is_one_of(lower(word), {"strict", "graph", "digraph", "subgraph", "node", "edge"});
            token_ = keyword ? dot_token{dot_token::keyword, lower(word)} : dot_token{dot_token::name, word};
        } else {
            token_ = {dot_token::symbol, take(1)};
        }
    }

    /// Quoted strings joined by '+'.
    std::string take_strings() {
        std::string text;
        for (;;) {
            std::size_t i = 1;
            for (; i < rest_.size() && rest_[i] != '"'; ++i) {
                const std::string_view pair = rest_.substr(i, 2);
                if (is_one_of(pair, {"\\\"", "\\\n", "\\\\"})) {
                    text += pair[1] == '"' ? "\"" : pair[1] == '\n' ? "" : pair;
                    ++i;
                } else {
                    text += pair[0];
                }
            }
            if (!starts_with(rest_, "\"") || i >= rest_.size()) {
                fail("a quoted string is malformed or never closed");
            }
            rest_.remove_prefix(i + 1);
            skip_dot_comments(rest_);
            if (!starts_with(rest_, "+")) {
                return text;
            }
            rest_.remove_prefix(1);
            skip_dot_comments(rest_);
        }
    }

    std::string take_html() {
        std::ptrdiff_t depth = 0;
        const std::string_view html =
            take_while(rest_, [&](char c) { return (depth += (c == '<') - (c == '>')) > 0; });
        if (rest_.empty()) {
            fail("an HTML string is never closed");
        }
        rest_.remove_prefix(1);
        return std::string(html.substr(1));
    }

    const source& in_;
    std::string_view rest_;
    std::size_t start_ = 0;
    std::size_t line_ = 1;
    dot_token token_;
};

} // namespace cliques::reading

#endif
