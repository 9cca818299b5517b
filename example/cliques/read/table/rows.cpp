// Splits text into rows of fields, for every format that is a table.
#include "rows.hpp"

#include <boost/algorithm/string/replace.hpp>

namespace cliques::reading {
namespace {

constexpr std::size_t max_kept_comments = 1000;

/// Also removes no-break spaces, which text pasted from the web brings along.
std::string_view unpadded(std::string_view field) {
    constexpr std::string_view no_break = "\xC2\xA0";
    for (field = trimmed(field); take_prefix(field, no_break) || take_suffix(field, no_break);) {
        field = trimmed(field);
    }
    return field;
}

/// Excel's "sep=;" line.
bool names_delimiter(std::string_view line) {
    return line.size() == 5 && starts_with(line, "sep=");
}

/// What Markdown and database shells draw around a table: rules, code fences and the count of rows.
bool is_decoration(std::string_view text) {
    if (text.empty() || !contains("-+=|:`(", text.substr(0, 1))) {
        return false;
    }
    std::string_view line = trimmed(take_line(text));
    return starts_with(line, "```") ||
           (contains(line, "---") && line.find_first_not_of("-+=|:,; \t") == npos) ||
           (take_prefix(line, "(") && take_suffix(line, " rows)") && all_digits(line));
}

/// Whether a split fell in the tail of a row of words, as in "1 2 0,5", "0,5;1,5" or "a b {'x': 1, 'y': 2}".
bool splits_a_tail(const std::vector<std::string_view>& fields, char delimiter) {
    std::string_view rest = fields[0];
    const std::string_view first = take_word(rest);
    const std::string_view second = take_word(rest);
    const std::string_view third = take_word(rest);
    const std::string_view beyond =
        fields[1].substr(std::min(fields[1].find_first_of("; \t"), fields[1].size()));
    const bool before_number = !beyond.empty() &&
                               all_digits(fields[1].substr(0, fields[1].size() - beyond.size())) &&
                               is_number(beyond.substr(1));
    const bool decimal_comma = delimiter == ',' && ((is_number(third) && all_digits(fields[1])) ||
                                                    (is_number(fields[0]) && before_number));
    const bool number_pair = all_digits(first) && all_digits(second) && (delimiter == '\t' || !third.empty());
    rest = fields[1];
    const bool numbers_follow = delimiter == '\t' && all_digits(fields[0]) && all_digits(take_word(rest)) &&
                                is_number(take_word(rest));
    return number_pair || numbers_follow || decimal_comma || starts_with(third, "{") ||
           starts_with(third, "#") ||
           (delimiter == '\t' && (ends_with(fields[0], ",") || ends_with(fields[0], ";")));
}

/// The share of the first rows that `delimiter` splits, or 0 if too few to be the delimiter.
double delimiter_score(const source& in, dialect style) {
    const char delimiter = style.delimiter;
    row_reader rows(in, style);
    std::size_t count = 0;
    std::size_t split = 0;
    std::size_t streak = 0;
    for (std::size_t seen = 0; count < 100 && seen < 100'000 && rows.try_next(); ++seen) {
        if (rows.well_formed() && rows.fields().size() == 1 && is_one_word(rows[0])) {
            continue; // A lone vertex, or the tip of a triangle, says nothing about the delimiter.
        }
        ++count;
        const bool good =
            rows.well_formed() && rows.fields().size() > 1 && !splits_a_tail(rows.fields(), delimiter);
        split += good ? 1 : 0;
        streak = good ? streak + 1 : 0;
    }
    const bool only_titles_unsplit = streak > 1 && count - streak <= max_preamble_rows;
    return split > 0 && (2 * split >= count || only_titles_unsplit)
               ? static_cast<double>(split) / static_cast<double>(count)
               : 0;
}

} // namespace

bool is_dictionary(std::string_view text) {
    return text == "{}" || ((starts_with(text, "{'") || starts_with(text, "{\"")) && ends_with(text, "}"));
}

bool row_reader::at_comment(std::string_view text) const {
    if (!is_comment(text) || !signs_are_text_) {
        return is_comment(text);
    }
    take_comment_sign(text);
    return text.empty() || (is_space(text[0]) && (delimiter_ != '\t' || text[0] != '\t'));
}

std::string_view row_reader::take_quoted() {
    std::size_t end = rest_.find('"', 1);
    while (end != npos && rest_.substr(end, 2) == "\"\"") {
        end = rest_.find('"', end + 2);
    }
    if (end == npos) {
        problem_ = "a quote is never closed";
        return {};
    }
    const std::string_view field = rest_.substr(1, end - 1);
    rest_.remove_prefix(end + 1);
    next_line_ += count_line_ends(field);
    if (!contains(field, "\"")) {
        return field;
    }
    return unescaped_.emplace_front(boost::replace_all_copy(std::string(field), "\"\"", "\""));
}

void row_reader::split() {
    const bool words = delimiter_ == ' ';
    const auto is_padding = [&](char c) { return is_blank(c) && (words || c != delimiter_); };
    const auto in_field = [&](char c) { return c != delimiter_ && c != '\n' && (!words || c != '\t'); };
    bool ends_in_blank = false;
    for (;;) {
        take_while(rest_, is_padding);
        if (rest_.empty() || rest_[0] == '\n' || (words && fields_.size() >= 2 && at_comment(rest_))) {
            break;
        }
        if (rest_[0] == '{' && fields_.size() >= 2) {
            const std::string_view tail = trimmed(rest_.substr(0, rest_.find('\n')));
            if (words || (fields_.size() == 2 && is_dictionary(tail))) {
                dictionary_ = tail;
                break;
            }
        }
        if (rest_[0] == '"') {
            fields_.push_back(unpadded(take_quoted()));
            const bool separated = !take_while(rest_, is_padding).empty() && words;
            if (well_formed() && !separated && !rest_.empty() && in_field(rest_[0])) {
                problem_ = "text follows a closing quote; check the quotes, or give --delimiter";
            }
            if (!well_formed()) {
                break;
            }
        } else {
            const std::string_view field = take_while(rest_, in_field);
            if (!words && !fields_.empty() && all_digits(fields_[0])) {
                // Only among bare numbers, as in "1,2 # remark", does a remark end a delimited row.
                const std::string_view before = field.substr(0, field.find(" # "));
                if (before.size() < field.size() && is_number(trimmed(before))) {
                    fields_.push_back(trimmed(before));
                    break;
                }
            }
            fields_.push_back(unpadded(field));
        }
        ends_in_blank = !words && !rest_.empty() && rest_[0] == delimiter_;
        rest_.remove_prefix(ends_in_blank ? 1 : 0);
    }
    cells_ = fields_.size() + (ends_in_blank ? 1 : 0);
    while (fields_.size() > least_fields_ && fields_.back().empty()) {
        fields_.pop_back();
    }
}

bool row_reader::try_next() {
    fields_.clear();
    unescaped_.clear();
    dictionary_ = {};
    problem_ = nullptr;
    while (!rest_.empty() && fields_.empty() && well_formed()) {
        line_ = next_line_++;
        std::string_view start = rest_;
        take_while(start, is_blank);
        if (at_comment(start)) {
            if (comments_.size() < max_kept_comments) {
                comments_.push_back({line_, take_line(start)});
            }
        } else if (!is_decoration(start) && (line_ > 1 || !names_delimiter(take_line(start)))) {
            split();
        }
        take_line(rest_);
    }
    return !fields_.empty() || !well_formed();
}

bool row_reader::next() {
    const bool found = try_next();
    in_.fail_if(!well_formed(), line_, problem_);
    // Lists of numbers often mix tabs and spaces.
    if (delimiter_ == '\t' && fields_.size() == 1) {
        std::string_view rest = fields_[0];
        const std::string_view first = take_word(rest);
        if (all_digits(first) && all_digits(take_word(rest))) {
            rest = fields_[0];
            for (fields_.clear(); !rest.empty();) {
                fields_.push_back(take_word(rest));
            }
            cells_ = fields_.size();
        }
    }
    return found;
}

std::size_t row_reader::count_rest() {
    for (std::size_t count = 0;; ++count) {
        std::string_view after = rest_;
        const std::string_view text = trimmed(take_line(after));
        if (line_ != 0 && !text.empty() && (is_digit(text.back()) || is_digit(text[0])) &&
            !at_comment(text) && !contains(text, "\"")) {
            rest_ = after;
            ++next_line_;
        } else if (!next()) {
            return count;
        }
    }
}

field_list split_line(std::string_view line, char delimiter) {
    const source text{"", std::string(line)};
    row_reader row(text, {delimiter, true});
    row.try_next();
    return {row.fields().begin(), row.fields().end()};
}

dialect detect_dialect(const source& in, std::optional<char> given, bool signs_are_text) {
    if (std::string_view text = in.text; given || names_delimiter(take_line(text))) {
        return {given ? *given : in.text[4], signs_are_text};
    }
    // Ties go to the delimiter that is least likely inside a name or a number.
    dialect best{' ', signs_are_text};
    double best_score = 0;
    for (const char delimiter : {'\t', ';', ',', '|'}) {
        const double score = delimiter_score(in, {delimiter, signs_are_text});
        best.tied = best.tied || (score > 0 && score == best_score);
        if (score > best_score) {
            best = {delimiter, signs_are_text};
            best_score = score;
        }
    }
    return best;
}

} // namespace cliques::reading
