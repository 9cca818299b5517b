// From bytes to text: files, character encodings and line ends.
#include "source.hpp"

#include <boost/algorithm/string/erase.hpp>
#include <boost/locale/utf.hpp>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <memory>
#include <system_error>

namespace cliques::reading {
namespace {

namespace utf = boost::locale::utf;

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

void append_utf8(std::string& text, utf::code_point c) {
    utf::utf_traits<char>::encode(c, std::back_inserter(text));
}

const char* skip_ascii(const char* p, const char* end) {
    for (std::uint64_t words[4]; end - p >= 32; p += 32) {
        std::memcpy(words, p, sizeof words);
        if (((words[0] | words[1] | words[2] | words[3]) & 0x8080808080808080U) != 0) {
            break;
        }
    }
    return std::find_if_not(p, end, is_ascii);
}

/// The first byte where a character beyond ASCII starts, if `valid`, or else a malformed one.
std::size_t find_utf8(std::string_view text, bool valid) {
    const char* const end = text.data() + text.size();
    for (const char* p = text.data(); (p = skip_ascii(p, end)) != end;) {
        const char* const start = p;
        if (utf::is_valid_codepoint(utf::utf_traits<char>::decode(p, end)) == valid) {
            return static_cast<std::size_t>(start - text.data());
        }
        p = valid ? start + 1 : p;
    }
    return npos;
}

template <class Unit>
void decode_wide(source& in, bool big_endian) {
    std::vector<Unit> units(in.text.size() / sizeof(Unit));
    for (std::size_t i = 0; i < units.size() * sizeof(Unit); ++i) {
        const auto byte = static_cast<unsigned char>(in.text[big_endian ? i : i ^ (sizeof(Unit) - 1)]);
        units[i / sizeof(Unit)] = static_cast<Unit>(units[i / sizeof(Unit)] << 8U | byte);
    }
    std::string text;
    bool valid = true;
    for (auto p = units.begin(); valid && p != units.end();) {
        const utf::code_point c = utf::utf_traits<Unit>::decode(p, units.end());
        valid = utf::is_valid_codepoint(c);
        append_utf8(text, valid ? c : ' ');
    }
    if (!valid || in.text.size() % sizeof(Unit) != 0) {
        in.fail(count_line_ends(text) + 1, "invalid or truncated UTF-", 8 * sizeof(Unit));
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
std::string marked_encoding(std::string_view bytes) {
    using namespace std::string_view_literals;
    constexpr std::pair<std::string_view, const char*> marks[] = {
        {utf8_mark, "utf8"},     {"\xFF\xFE\0\0"sv, "utf32le"}, {"\0\0\xFE\xFF"sv, "utf32be"},
        {"\xFF\xFE", "utf16le"}, {"\xFE\xFF", "utf16be"},
    };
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
    const bool wide = std::max(zeros[0], zeros[1]) > head.size() / 8 + 4 * std::min(zeros[0], zeros[1]);
    return !wide ? "" : zeros[0] > zeros[1] ? "utf16be" : "utf16le";
}

/// For text that is not UTF-8 and has no mark.
std::string legacy_encoding(source& in, std::size_t line) {
    std::string_view declaration = std::string_view(in.text).substr(0, in.text.find("?>"));
    if (starts_with(declaration, "<?xml") && skip_past(declaration, "encoding")) {
        const auto declared = find_encoding(take_word(declaration));
        in.fail_if(!declared, 1, "the declared encoding is not supported; convert the file to UTF-8");
        if (is_one_of(*declared, {"latin1", "windows1252"})) {
            return *declared;
        }
    }
    in.fail_if(find_utf8(in.text, true) != npos, line,
               "the file mixes UTF-8 with another encoding; convert it to UTF-8, or give --encoding");
    in.warn(line, "not UTF-8, so read as Windows-1252 (--encoding overrides)");
    return "windows1252";
}

/// Turns CR and CRLF into LF.
void unify_line_ends(std::string& text) {
    char* out = text.data() + std::min(text.find('\r'), text.size());
    for (const char *p = out, *end = text.data() + text.size(); p != end; ++p) {
        const char c = *p;
        *out = c == '\r' ? '\n' : c;
        out += c == '\r' && p[1] == '\n' ? 0 : 1;
    }
    text.resize(static_cast<std::size_t>(out - text.data()));
}

} // namespace

bool source::has_extension(std::string_view extension) const {
    const std::string whole = lower(name);
    const std::string_view suffixes[] = {"", ".gz", ".bz2", ".xz", ".zst"};
    return std::any_of(std::begin(suffixes), std::end(suffixes),
                       [&](auto suffix) { return ends_with(whole, message(extension, suffix)); });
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
    return find_utf8(text, false) == npos;
}

std::optional<std::string> find_encoding(std::string_view name) {
    std::string known = folded(name);
    known = known == "auto" ? "" : known == "iso88591" ? "latin1" : known == "cp1252" ? "windows1252" : known;
    const bool found = is_one_of(
        known, {"", "utf8", "utf16", "utf16le", "utf16be", "utf32le", "utf32be", "latin1", "windows1252"});
    return found ? std::optional(known) : std::nullopt;
}

void check_size(const source& in, std::uint64_t bytes) {
    in.fail_if(bytes > std::uint64_t{4} << 30, 0, "the input is larger than the limit of 4 GiB");
}

source load(const std::string& path) {
    const bool piped = path == "-";
    source in{piped ? "standard input" : path, {}};
    const auto close = [](std::FILE* file) { std::fclose(file); };
    const std::unique_ptr<std::FILE, decltype(close)> opened(piped ? nullptr : std::fopen(path.c_str(), "rb"),
                                                             close);
    std::FILE* const file = piped ? stdin : opened.get();
    in.fail_if(file == nullptr, 0, "cannot open: ", std::generic_category().message(errno));
    std::error_code no_size;
    char block[1 << 16];
    in.text.assign(block, std::fread(block, 1, sizeof block, file));
    if (const auto size = std::filesystem::file_size(path, no_size); !piped && !no_size) {
        check_size(in, size);
        if (starts_with(in.text, npy_magic) && size > in.text.size()) {
            in.unread_from = in.text.size();
            in.unread_size = size - in.unread_from;
            return in;
        }
        in.text.reserve(static_cast<std::size_t>(size));
    }
    while (const std::size_t n = std::fread(block, 1, sizeof block, file)) {
        in.text.append(block, n);
        check_size(in, in.text.size());
    }
    in.fail_if(std::ferror(file) != 0, 0, "cannot read: ", std::generic_category().message(errno));
    return in;
}

std::optional<source> load_first_lines(const std::string& path, std::size_t bytes) {
    std::error_code no_size;
    const std::uint64_t size = std::filesystem::file_size(path, no_size);
    if (path == "-" || no_size || size / 8 < bytes) {
        return std::nullopt;
    }
    source in{path, std::string(bytes, '\0')};
    std::ifstream(path, std::ios::binary).read(in.text.data(), static_cast<std::streamsize>(bytes));
    in.text.resize(in.text.rfind('\n') + 1);
    in.unread_from = in.text.size();
    in.unread_size = size - in.unread_from;
    const bool plain = std::all_of(in.text.begin(), in.text.end(),
                                   [](char c) { return is_ascii(c) && c != '\0' && c != '\r'; });
    return plain && !in.text.empty() ? std::optional(std::move(in)) : std::nullopt;
}

void decode(source& in, std::string encoding) {
    if (const std::string marked = marked_encoding(in.text);
        encoding.empty() || starts_with(marked, encoding)) {
        encoding = marked;
    }
    if (starts_with(encoding, "utf16")) {
        decode_wide<char16_t>(in, ends_with(encoding, "be"));
    } else if (starts_with(encoding, "utf32")) {
        decode_wide<char32_t>(in, ends_with(encoding, "be"));
    }
    // Joined files have byte-order marks in the middle, and DOS ends a file with Ctrl-Z.
    if (contains(in.text, utf8_mark)) {
        boost::erase_all(in.text, utf8_mark);
    }
    in.text.resize(in.text.size() - (ends_with(in.text, "\x1A") ? 1 : 0));
    unify_line_ends(in.text);
    // Text that was copied from Markdown may still have its fence.
    if (starts_with(in.text, "```") && ends_with(trimmed(in.text), "\n```")) {
        in.text.resize(in.text.rfind("\n```") + 1);
        in.text.erase(0, in.text.find('\n'));
    }
    const auto line_of = [&](std::size_t byte) { return count_line_ends({in.text.data(), byte}) + 1; };
    if (const std::size_t zero = in.text.find('\0'); zero != npos) {
        // Only a line end of UTF-16 makes it worth a try.
        const std::size_t end = in.text.find('\n');
        const bool wide = end != npos && encoding.empty() && in.text[end ^ 1U] == '\0';
        in.fail(line_of(zero), "binary data (a zero byte)",
                !wide ? ""
                      : message("; if this is text, give --encoding utf-16", end % 2 == 0 ? "le" : "be"));
    }
    if (const std::size_t invalid = find_utf8(in.text, false); invalid != npos && encoding == "utf8") {
        in.fail(line_of(invalid), "invalid UTF-8; give the right --encoding");
    } else if (invalid != npos && encoding.empty()) {
        encoding = legacy_encoding(in, line_of(invalid));
    }
    if (is_one_of(encoding, {"latin1", "windows1252"})) {
        decode_single_bytes(in, encoding != "latin1");
    }
}

} // namespace cliques::reading
