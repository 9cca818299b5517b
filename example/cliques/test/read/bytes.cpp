#include "fixture.hpp"

#include <boost/iostreams/filter/bzip2.hpp>
#include <boost/iostreams/filter/lzma.hpp>
#include <boost/iostreams/filter/zlib.hpp>
#include <boost/iostreams/filter/zstd.hpp>

#include <cstdio>

BOOST_AUTO_TEST_SUITE(read_bytes)
using namespace read_test;

namespace io = boost::iostreams;

template <class Compressor>
std::string packed(const std::string& text) {
    std::string bytes(text.size() + 1000, '\0');
    const char* from = text.data();
    char* to = bytes.data();
    Compressor compressor = [] {
        if constexpr (std::is_same_v<Compressor, io::zlib_compressor>) {
            return Compressor(io::zlib_params(io::zlib::default_compression, io::zlib::deflated, 15 + 16));
        } else {
            return Compressor();
        }
    }();
    while (
        compressor.filter().filter(from, text.data() + text.size(), to, bytes.data() + bytes.size(), true)) {
    }
    return {bytes.data(), to};
}

static std::string gzipped(const std::string& text) {
    return packed<io::zlib_compressor>(text);
}

template <class Unit>
std::string wide(std::basic_string_view<Unit> text, bool big_endian) {
    std::string bytes;
    for (const Unit unit : text) {
        for (std::size_t k = 0; k < sizeof unit; ++k) {
            bytes += static_cast<char>(unit >> 8 * (big_endian ? sizeof unit - 1 - k : k));
        }
    }
    return bytes;
}

BOOST_AUTO_TEST_CASE(line_ends_and_marks) {
    for (const char* text :
         {"1 2\n2 3", "1 2\r\n2 3\r\n", "1 2\r2 3\r", "1 2\n2 3\n\x1A", "\uFEFF1 2\n\uFEFF2 3\n"}) {
        BOOST_TEST(shown(text) == "1,2,3: 1-2 2-3");
    }
    BOOST_TEST(refused("1 2\r\n\r\n3\r\n", ":3: expected two vertices"));
}

BOOST_AUTO_TEST_CASE(wide_encodings) {
    const std::string expected = "a,\U0001F600: a-\U0001F600";
    for (const bool big_endian : {false, true}) {
        BOOST_TEST(shown(wide<char16_t>(u"\uFEFFa,\U0001F600\r\n", big_endian)) == expected);
        BOOST_TEST(shown(wide<char32_t>(U"\uFEFFa,\U0001F600\r\n", big_endian)) == expected);
        BOOST_TEST(shown(wide<char16_t>(u"a,b\n", big_endian)) == "a,b: a-b");
    }
    BOOST_TEST(refused(wide<char16_t>(u"\uFEFFa,b\n", false) + "c", ":2: invalid or truncated UTF-16"));
    BOOST_TEST(refused(wide<char16_t>(u"\uFEFFa,\xD800,b\n", false), ":1: invalid or truncated UTF-16"));
}

BOOST_AUTO_TEST_CASE(single_byte_encodings) {
    BOOST_TEST(shown("Zo\xEB,\x80\n") == "Zo\u00EB,\u20AC: Zo\u00EB-\u20AC");
    BOOST_TEST(warned("Zo\xEB,x\n", "Windows-1252"));
    BOOST_TEST(shown("x,\xC3\xA9\n", encoding("latin-1")) == "x,\u00C3\u00A9: x-\u00C3\u00A9");
    BOOST_TEST(refused("a,b\nZo\xEB,x\n", ":2: invalid UTF-8", encoding("UTF-8")));
    BOOST_TEST(refused("Zo\u00EB,b\nZo\xEB,x\n", ":2: the file mixes UTF-8"));
}

BOOST_AUTO_TEST_CASE(compressed_streams_are_whole_or_refused) {
    for (const auto pack :
         {gzipped, packed<io::bzip2_compressor>, packed<io::lzma_compressor>, packed<io::zstd_compressor>}) {
        BOOST_TEST(read_as(pack("1 2\n") + pack("2 3\n"), "1,2,3: 1-2 2-3"));
        BOOST_TEST(graph_of(pack(repeated("1 2\n", 100000))).repeated_edges == 99999U);
        for (std::size_t rows = 1; rows < 40; ++rows) { // Some of these end in a zero byte of their own.
            BOOST_TEST(read_as(pack(repeated("1 2\n", rows)) + std::string(rows, '\0'), "1,2: 1-2"));
        }
        BOOST_TEST(read_as(pack("1 2\n") + pack("") + std::string(512, '\0'), "1,2: 1-2"));
        const std::string bytes = pack("1 2\n2 3\n3 4\n4 5\n");
        for (std::size_t size = 1; size < bytes.size(); ++size) {
            BOOST_TEST(refused(bytes + bytes.substr(0, size), "truncated or corrupt"));
            BOOST_TEST((size < 10 || refused(bytes.substr(0, size), "truncated or corrupt")));
        }
    }
}

BOOST_AUTO_TEST_CASE(the_end_of_gzip_data) {
    const std::string bytes = gzipped("1 2\n");
    for (const std::size_t checksum_or_length : {6U, 4U}) {
        std::string wrong = bytes;
        wrong[bytes.size() - checksum_or_length] ^= 1;
        BOOST_TEST(refused(wrong, "truncated or corrupt"));
    }
}

BOOST_AUTO_TEST_CASE(other_containers_are_named) {
    BOOST_TEST(refused("PK\x03\x04", "zip"));
    BOOST_TEST(refused(gzipped(std::string(257, '\0') + "ustar" + '\0'), "tar archive"));
    BOOST_TEST(refused(std::string("1 2\n3 4\n5 6\n7\0", 14), ":4: binary data"));
    const std::u16string words = std::u16string(20, u'\u6771') + u' ' + std::u16string(20, u'\u5927') + u'\n';
    BOOST_TEST(refused(wide<char16_t>(words, false), "give --encoding utf-16le"));
    BOOST_TEST(refused(wide<char16_t>(words, true), "give --encoding utf-16be"));
}

BOOST_AUTO_TEST_CASE(missing_and_empty_files) {
    BOOST_TEST(fails_with("no-such-file: cannot open", [] { cliques::read_graph("no-such-file", {}); }));
    BOOST_TEST(fails_with(".: cannot", [] { cliques::read_graph(".", {}); }));
    BOOST_TEST(refused(" \n", "empty"));
    BOOST_TEST(refused("# nothing\n", "no edges"));
    BOOST_TEST(refused("source,target\n", "no edges"));
    for (const char* name : {"points", "matrix", "facets"}) {
        BOOST_TEST(refused("% \n", " found", format(name)));
    }
}

BOOST_AUTO_TEST_CASE(standard_input) {
    const temporary_file file(gzipped("1 2\n2 3\n"));
    BOOST_REQUIRE(std::freopen(file.path.c_str(), "rb", stdin) != nullptr);
    BOOST_TEST(cliques::read_graph("-", {}).edges.size() == 2U);
}

BOOST_AUTO_TEST_CASE(bad_option_values) {
    BOOST_TEST(refused("1 2", "--format takes", format("xls")));
    BOOST_TEST(refused("1 2", "--header takes", header("maybe")));
    BOOST_TEST(refused("1 2", "--delimiter takes", delimiter("::")));
    BOOST_TEST(refused("1 2", "--encoding takes", encoding("ebcdic")));
    for (const char* list : {"1", "0,1", "1,2,3", "a,"}) {
        BOOST_TEST(refused("1 2", "--columns takes", columns(list)));
    }
}

BOOST_AUTO_TEST_SUITE_END()
