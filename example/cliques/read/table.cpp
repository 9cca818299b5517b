#include "table.hpp"

#include "decimal.hpp"
#include "text.hpp"

namespace cliques::reading {
namespace {

constexpr std::size_t max_sampled_rows = 1000;
constexpr std::size_t max_sampled_fields = 100'000;

/// Also removes no-break spaces, which text pasted from the web brings along.
std::string_view unpadded(std::string_view field) {
    constexpr std::string_view no_break = "\xC2\xA0";
    for (;;) {
        field = trimmed(field);
        if (starts_with(field, no_break)) {
            field.remove_prefix(no_break.size());
        } else if (ends_with(field, no_break)) {
            field.remove_suffix(no_break.size());
        } else {
            return field;
        }
    }
}

/// Excel's "sep=;" line.
bool names_delimiter(std::string_view line) {
    return line.size() == 5 && starts_with(line, "sep=");
}

/// Whether a split fell in the tail of a row of words, as in "1 2 0,5" or "a b {'x': 1, 'y': 2}".
bool splits_a_tail(const std::vector<std::string_view>& fields, char delimiter) {
    std::string_view rest = fields[0];
    const std::string_view first = take_word(rest);
    const std::string_view second = take_word(rest);
    const std::string_view third = take_word(rest);
    const bool decimal_comma = delimiter == ',' && is_number(third) && all_digits(fields[1]);
    const bool number_pair = all_digits(first) && all_digits(second) && (delimiter == '\t' || !third.empty());
    return number_pair || decimal_comma || starts_with(third, "{") || starts_with(third, "#") ||
           (delimiter == '\t' && (ends_with(fields[0], ",") || ends_with(fields[0], ";")));
}

/// The share of the first rows that `delimiter` splits, or 0 if too few to be the delimiter.
double delimiter_score(const source& in, char delimiter) {
    row_reader rows(in, delimiter);
    std::size_t count = 0;
    std::size_t split = 0;
    std::size_t streak = 0;
    for (; count < 100 && rows.try_next(); ++count) {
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

bool is_comment(std::string_view line) {
    return !line.empty() && (line[0] == '#' || line[0] == '%' || starts_with(line, "//"));
}

std::string_view row_reader::take_quoted() {
    std::size_t end = rest_.find('"', 1);
    bool escaped = false;
    while (end != npos && rest_.substr(end, 2) == "\"\"") {
        escaped = true;
        end = rest_.find('"', end + 2);
    }
    if (end == npos) {
        problem_ = "a quote is never closed";
        return {};
    }
    const std::string_view field = rest_.substr(1, end - 1);
    rest_.remove_prefix(end + 1);
    next_line_ += count_line_ends(field);
    if (!escaped) {
        return field;
    }
    std::string& plain = unescaped_.emplace_front();
    for (std::size_t i = 0; i < field.size(); i += field[i] == '"' ? 2U : 1U) {
        plain += field[i];
    }
    return plain;
}

void row_reader::split() {
    const bool words = delimiter_ == ' ';
    const auto is_padding = [&](char c) { return is_blank(c) && (words || c != delimiter_); };
    const auto in_field = [&](char c) { return c != delimiter_ && c != '\n' && (!words || c != '\t'); };
    for (;;) {
        take_while(rest_, is_padding);
        if (rest_.empty() || rest_[0] == '\n' ||
            (words && fields_.size() >= 2 && (rest_[0] == '{' || is_comment(rest_)))) {
            break; // A comment, or the attribute dictionary that NetworkX writes, ends a row of words.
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
            std::string_view field = take_while(rest_, in_field);
            if (!words && fields_.size() == 1 && (rest_.empty() || rest_[0] == '\n')) {
                // In "1,2 # remark" the remark is no part of the name.
                field = field.substr(0, field.find(" # "));
            }
            fields_.push_back(unpadded(field));
        }
        rest_.remove_prefix(!words && !rest_.empty() && rest_[0] == delimiter_ ? 1 : 0);
    }
    while (!fields_.empty() && fields_.back().empty()) {
        fields_.pop_back();
    }
}

bool row_reader::try_next() {
    fields_.clear();
    unescaped_.clear();
    problem_ = nullptr;
    while (!rest_.empty() && fields_.empty() && well_formed()) {
        line_ = next_line_++;
        std::string_view start = rest_;
        take_while(start, is_blank);
        if (is_comment(start)) {
            const std::string_view comment = take_line(start);
            if (doubtful_comment_ == 0 && comment.size() > 1 &&
                (is_letter(comment[1]) || !is_ascii(comment[1])) && comment.find(delimiter_) != npos) {
                doubtful_comment_ = line_;
            }
        } else if (line_ > 1 || !names_delimiter(take_line(start))) {
            split();
        }
        take_line(rest_);
    }
    return !fields_.empty() || !well_formed();
}

bool row_reader::next() {
    const bool found = try_next();
    if (!well_formed()) {
        in_.fail(line_, problem_);
    }
    // Lists of numbers often mix tabs and spaces.
    if (delimiter_ == '\t' && fields_.size() == 1) {
        std::string_view rest = fields_[0];
        const std::string_view first = take_word(rest);
        if (all_digits(first) && all_digits(take_word(rest))) {
            rest = fields_[0];
            for (fields_.clear(); !rest.empty();) {
                fields_.push_back(take_word(rest));
            }
        }
    }
    return found;
}

void row_reader::note_doubtful_comment(source& in) const {
    if (doubtful_comment_ != 0) {
        in.note(doubtful_comment_,
                "read as a comment, like any such line; quote a name that starts with # or %");
    }
}

std::vector<sampled_row> sample_rows(const source& in, char delimiter) {
    std::vector<sampled_row> sample;
    row_reader rows(in, delimiter);
    for (std::size_t fields = 0;
         sample.size() < max_sampled_rows && fields < max_sampled_fields && rows.next();) {
        sample.push_back({rows.line(), {rows.fields().begin(), rows.fields().end()}});
        fields += rows.fields().size();
    }
    return sample;
}

char detect_delimiter(source& in) {
    if (std::string_view text = in.text; names_delimiter(take_line(text))) {
        return in.text[4];
    }
    // Ties go to the delimiter that is least likely inside a name or a number.
    char best = ' ';
    double best_score = 0;
    bool tied = false;
    for (const char delimiter : {'\t', ';', ',', '|'}) {
        const double score = delimiter_score(in, delimiter);
        tied = score > best_score ? false : tied || (score > 0 && score == best_score);
        if (score > best_score) {
            best = delimiter;
            best_score = score;
        }
    }
    if (tied) {
        in.note(0, "more than one delimiter fits; split at " + (best == '\t' ? "tabs" : cited({&best, 1})));
    }
    return best;
}

} // namespace cliques::reading
