// From bytes to text: files, character encodings and line ends.
#include "source.hpp"

#include "text.hpp"

#include <boost/locale/utf.hpp>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <iterator>
#include <memory>
#include <system_error>

namespace cliques::reading {
namespace {

namespace utf = boost::locale::utf;

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

void append_utf8(std::string& text, utf::code_point c) {
    utf::utf_traits<char>::encode(c, std::back_inserter(text));
}

struct utf8_survey {
    std::size_t first_invalid = npos;
    bool has_multibyte = false;
};

const char* skip_ascii(const char* p, const char* end) {
    for (std::uint64_t words[4]; end - p >= 32; p += 32) {
        std::memcpy(words, p, sizeof words);
        if (((words[0] | words[1] | words[2] | words[3]) & 0x8080808080808080U) != 0) {
            break;
        }
    }
    return std::find_if_not(p, end, is_ascii);
}

utf8_survey survey_utf8(std::string_view text) {
    utf8_survey result;
    const char* const end = text.data() + text.size();
    for (const char* p = text.data(); (p = skip_ascii(p, end)) != end;) {
        const char* const start = p;
        if (utf::is_valid_codepoint(utf::utf_traits<char>::decode(p, end))) {
            result.has_multibyte = true;
        } else {
            result.first_invalid =
                std::min(result.first_invalid, static_cast<std::size_t>(start - text.data()));
            p = start + 1;
        }
    }
    return result;
}

template <class Unit>
void decode_wide(source& in, bool big_endian) {
    std::vector<Unit> units(in.text.size() / sizeof(Unit));
    for (std::size_t i = 0; i < units.size(); ++i) {
        std::uint32_t unit = 0;
        for (std::size_t k = 0; k < sizeof(Unit); ++k) {
            const char byte = in.text[i * sizeof(Unit) + (big_endian ? k : sizeof(Unit) - 1 - k)];
            unit = unit << 8U | static_cast<unsigned char>(byte);
        }
        units[i] = static_cast<Unit>(unit);
    }
    std::string text;
    bool valid = true;
    for (auto p = units.begin(); valid && p != units.end();) {
        const utf::code_point c = utf::utf_traits<Unit>::decode(p, units.end());
        valid = utf::is_valid_codepoint(c);
        append_utf8(text, valid ? c : ' ');
    }
    if (!valid || in.text.size() % sizeof(Unit) != 0) {
        in.fail(count_line_ends(text) + 1, "invalid or truncated UTF-" + std::to_string(8 * sizeof(Unit)));
    }
    in.text = std::move(text);
}

void decode_single_bytes(source& in, bool windows) {
    // Windows-1252 differs from Latin-1 only from 0x80 to 0x9F.
    constexpr std::u16string_view differences = u"\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021"
                                                u"\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F"
                                                u"\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014"
                                                u"\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
    std::string text;
    for (const char byte : in.text) {
        const utf::code_point c = static_cast<unsigned char>(byte);
        append_utf8(text, windows && c >= 0x80 && c < 0xA0 ? differences[c - 0x80] : c);
    }
    in.text = std::move(text);
}

/// From the byte-order mark, or else from the zero bytes that ASCII characters have in UTF-16.
encoding marked_encoding(std::string_view bytes) {
    using namespace std::string_view_literals;
    constexpr std::pair<std::string_view, encoding> marks[] = {{utf8_mark, encoding::utf8},
                                                               {"\xFF\xFE\0\0"sv, encoding::utf32le},
                                                               {"\0\0\xFE\xFF"sv, encoding::utf32be},
                                                               {"\xFF\xFE", encoding::utf16le},
                                                               {"\xFE\xFF", encoding::utf16be}};
    for (const auto& [mark, marked] : marks) {
        if (starts_with(bytes, mark)) {
            return marked;
        }
    }
    const std::string_view head = bytes.substr(0, 4096);
    std::size_t zeros[2] = {0, 0};
    for (std::size_t i = 0; i < head.size(); ++i) {
        zeros[i % 2] += head[i] == '\0' ? 1U : 0U;
    }
    if (std::max(zeros[0], zeros[1]) > head.size() / 8 + 4 * std::min(zeros[0], zeros[1])) {
        return zeros[0] > zeros[1] ? encoding::utf16be : encoding::utf16le;
    }
    return encoding::detect;
}

/// For text that is not UTF-8 and has no mark.
encoding legacy_encoding(source& in, bool partly_utf8, std::size_t line) {
    std::string_view declaration = std::string_view(in.text).substr(0, in.text.find("?>"));
    if (starts_with(declaration, "<?xml") && skip_past(declaration, "encoding")) {
        const std::string name = folded(take_word(declaration));
        encoding declared = encoding::detect;
        if (!find_encoding(name, declared)) {
            in.fail(1, "the declared encoding is not supported; convert the file to UTF-8");
        }
        if (declared == encoding::latin1 || declared == encoding::windows1252) {
            return declared;
        }
    }
    if (partly_utf8) {
        in.fail(line, "the file mixes UTF-8 with another encoding; convert it to UTF-8, or give --encoding");
    }
    in.warn(line, "not UTF-8, so read as Windows-1252 (--encoding overrides)");
    return encoding::windows1252;
}

/// Joined files have byte-order marks in the middle, and DOS ends a file with Ctrl-Z.
void normalize(std::string& text) {
    if (ends_with(text, "\x1A")) {
        text.pop_back();
    }
    if (text.find(utf8_mark) != npos) {
        std::size_t size = 0;
        for (std::size_t i = 0; i < text.size(); ++i) {
            if (text[i] == utf8_mark[0] && text.compare(i, utf8_mark.size(), utf8_mark) == 0) {
                i += utf8_mark.size() - 1;
            } else {
                text[size++] = text[i];
            }
        }
        text.resize(size);
    }
    std::string_view rest = text;
    char* out = text.data();
    for (std::size_t end = rest.find('\r'); end != npos; end = rest.find('\r')) {
        const bool pair = end + 1 < rest.size() && rest[end + 1] == '\n';
        std::memmove(out, rest.data(), end);
        out += end;
        *out++ = '\n';
        rest.remove_prefix(end + (pair ? 2 : 1));
    }
    const auto size = static_cast<std::size_t>(out - text.data());
    text.erase(size, text.size() - rest.size() - size);
}

std::size_t line_of_byte(std::string_view text, std::size_t offset) {
    std::string before(text.substr(0, offset));
    normalize(before);
    return count_line_ends(before) + 1;
}

} // namespace

bool source::has_extension(std::string_view extension) const {
    std::string plain = lower(name);
    if (const std::size_t dot = plain.rfind('.');
        dot != npos && is_one_of(plain.substr(dot), {".gz", ".bz2", ".xz", ".zst"})) {
        plain.resize(dot);
    }
    return ends_with(plain, extension);
}

void check_size(const source& in, std::uint64_t bytes) {
    if (bytes > std::uint64_t{4} << 30) {
        in.fail(0, "the input is larger than the limit of 4 GiB");
    }
}

std::optional<std::string> expand_references(std::string_view text) {
    constexpr std::pair<std::string_view, char> entities[] = {
        {"amp", '&'}, {"lt", '<'}, {"gt", '>'}, {"quot", '"'}, {"apos", '\''}};
    std::string plain;
    for (;;) {
        plain += take_while(text, [](char c) { return c != '&'; });
        if (!take_prefix(text, "&")) {
            return plain;
        }
        std::string_view name = take_while(text, [](char c) { return c != ';'; });
        utf::code_point code = 0;
        for (const auto& [known, c] : entities) {
            code = name == known ? static_cast<utf::code_point>(c) : code;
        }
        if (take_prefix(name, "#")) {
            const int base = take_prefix(name, "x") ? 16 : 10;
            const char* const end = name.data() + name.size();
            code = std::from_chars(name.data(), end, code, base).ptr == end ? code : 0;
        }
        if (!take_prefix(text, ";") || code == 0 || !utf::is_valid_codepoint(code)) {
            return std::nullopt;
        }
        append_utf8(plain, code);
    }
}

bool is_utf8(std::string_view text) {
    return survey_utf8(text).first_invalid == npos;
}

bool find_encoding(std::string_view name, encoding& result) {
    constexpr std::pair<std::string_view, encoding> names[] = {{"", encoding::detect},
                                                               {"auto", encoding::detect},
                                                               {"utf8", encoding::utf8},
                                                               {"utf16", encoding::utf16},
                                                               {"utf16le", encoding::utf16le},
                                                               {"utf16be", encoding::utf16be},
                                                               {"utf32le", encoding::utf32le},
                                                               {"utf32be", encoding::utf32be},
                                                               {"latin1", encoding::latin1},
                                                               {"iso88591", encoding::latin1},
                                                               {"cp1252", encoding::windows1252},
                                                               {"windows1252", encoding::windows1252}};
    for (const auto& [known, value] : names) {
        if (folded(name) == known) {
            result = value;
            return true;
        }
    }
    return false;
}

source load(const std::string& path) {
    const bool piped = path == "-";
    source in{piped ? "standard input" : path, {}};
    const auto close = [](std::FILE* file) { std::fclose(file); };
    const std::unique_ptr<std::FILE, decltype(close)> opened(piped ? nullptr : std::fopen(path.c_str(), "rb"),
                                                             close);
    std::FILE* const file = piped ? stdin : opened.get();
    if (file == nullptr) {
        in.fail(0, "cannot open: " + std::generic_category().message(errno));
    }
    std::error_code no_size;
    if (const auto size = std::filesystem::file_size(path, no_size); !piped && !no_size) {
        check_size(in, size);
        in.text.reserve(static_cast<std::size_t>(size));
    }
    char block[1 << 16];
    while (const std::size_t n = std::fread(block, 1, sizeof block, file)) {
        in.text.append(block, n);
        check_size(in, in.text.size());
    }
    if (std::ferror(file) != 0) {
        in.fail(0, "cannot read: " + std::generic_category().message(errno));
    }
    return in;
}

void decode(source& in, encoding chosen) {
    if (chosen == encoding::detect) {
        chosen = marked_encoding(in.text);
    } else if (chosen == encoding::utf16) {
        chosen = marked_encoding(in.text) == encoding::utf16be ? encoding::utf16be : encoding::utf16le;
    }
    if (chosen == encoding::utf16le || chosen == encoding::utf16be) {
        decode_wide<char16_t>(in, chosen == encoding::utf16be);
    } else if (chosen == encoding::utf32le || chosen == encoding::utf32be) {
        decode_wide<char32_t>(in, chosen == encoding::utf32be);
    }
    if (const std::size_t zero = in.text.find('\0'); zero != npos) {
        in.fail(line_of_byte(in.text, zero), "binary data (a zero byte); if this is text, give --encoding");
    }
    if (chosen == encoding::detect || chosen == encoding::utf8) {
        if (const utf8_survey survey = survey_utf8(in.text); survey.first_invalid != npos) {
            const std::size_t line = line_of_byte(in.text, survey.first_invalid);
            if (chosen == encoding::utf8) {
                in.fail(line, "invalid UTF-8; give the right --encoding");
            }
            chosen = legacy_encoding(in, survey.has_multibyte, line);
        }
    }
    if (chosen == encoding::latin1 || chosen == encoding::windows1252) {
        in.text.erase(0, starts_with(in.text, utf8_mark) ? utf8_mark.size() : 0);
        decode_single_bytes(in, chosen == encoding::windows1252);
    }
    normalize(in.text);
}

} // namespace cliques::reading
