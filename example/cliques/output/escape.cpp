#include "escape.hpp"

#include <boost/locale/utf.hpp>

namespace cliques {

namespace {

bool is_control_byte(char c) {
    return static_cast<unsigned char>(c) < 0x20 || c == 0x7f;
}

// U+0080 to U+009F are controls too, of two bytes.
bool starts_high_control(const std::string& text, std::size_t i) {
    return text[i] == '\xc2' && i + 1 < text.size() && static_cast<unsigned char>(text[i + 1]) < 0xa0;
}

std::string two_hex_digits(char c) {
    const auto byte = static_cast<unsigned char>(c);
    return {"0123456789abcdef"[byte / 16], "0123456789abcdef"[byte % 16]};
}

} // namespace

std::string json_string(const std::string& text) {
    std::string out = "\"";
    for (std::size_t i = 0; i < text.size(); ++i) {
        const bool high_control = starts_high_control(text, i);
        i += high_control ? 1 : 0;
        if (const char c = text[i]; high_control || is_control_byte(c)) {
            out += c == '\n' ? "\\n" : "\\u00" + two_hex_digits(c);
        } else {
            out.append(c == '"' || c == '\\' ? "\\" : "") += c;
        }
    }
    return out + '"';
}

std::string csv_field(const std::string& text) {
    // A spreadsheet runs a cell that starts like a formula, quoted or not, unless an apostrophe comes first.
    const bool negative_number =
        text.size() > 1 && text[0] == '-' && text.find_first_not_of("0123456789.", 1) == std::string::npos;
    const bool formula = text.find_first_of("=+-@\t\r") == 0 && !negative_number;
    if (!formula && text.find_first_of(",;\"\t\r\n") == std::string::npos) {
        return text;
    }
    std::string out = formula ? "\"'" : "\"";
    for (const char c : text) {
        out.append(c == '"' ? 2 : 1, c);
    }
    return out + '"';
}

std::string dot_string(const std::string& text) {
    std::string out = "\"";
    for (const char c : text) {
        if (c == '\n') {
            out += "\\n";
        } else if (c == '&') {
            out += "&amp;"; // Graphviz expands entities in labels
        } else if (is_control_byte(c)) {
            out += "\\\\x" + two_hex_digits(c);
        } else {
            out.append(c == '"' || c == '\\' ? "\\" : "") += c;
        }
    }
    return out + '"';
}

std::string xml_text(const std::string& text) {
    const std::string shown = for_terminal(text);
    std::string out;
    for (auto next = shown.begin(); next != shown.end();) {
        const auto first = next;
        const auto code = boost::locale::utf::utf_traits<char>::decode(next, shown.end());
        if (code > 0x10ffff || code == 0xfffe || code == 0xffff) {
            out += "\\x" + two_hex_digits(*first);
            next = first + 1;
        } else {
            out += code == '&'   ? "&amp;"
                   : code == '<' ? "&lt;"
                   : code == '>' ? "&gt;"
                                 : std::string(first, next);
        }
    }
    return out;
}

std::string for_terminal(const std::string& text) {
    std::string out;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const bool high_control = starts_high_control(text, i);
        if (high_control || is_control_byte(text[i])) {
            i += high_control ? 1 : 0;
            out += "\\x" + two_hex_digits(text[i]);
        } else {
            out += text[i];
        }
    }
    return out;
}

} // namespace cliques
