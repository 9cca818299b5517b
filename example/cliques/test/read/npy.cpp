#include "fixture.hpp"

BOOST_AUTO_TEST_SUITE(read_npy)
using namespace read_test;

/// `items` are in hexadecimal, with the most significant byte first.
static std::string npy(const std::string& type, const std::string& shape,
                       const std::vector<std::string>& items, const std::string& fortran = "False",
                       char version = 1) {
    const std::string head =
        "{'descr': '" + type + "', 'fortran_order': " + fortran + ", 'shape': (" + shape + "), }\n";
    std::string bytes = std::string("\x93NUMPY") + version + '\0' + static_cast<char>(head.size()) +
                        std::string(version == 1 ? 1 : 3, '\0') + head;
    for (const std::string& item : items) {
        for (std::size_t i = 0; i < item.size(); i += 2) {
            bytes += static_cast<char>(
                std::stoi(item.substr(type[0] == '>' ? i : item.size() - 2 - i, 2), nullptr, 16));
        }
    }
    return bytes;
}

BOOST_AUTO_TEST_CASE(every_plain_type_in_either_byte_order) {
    const std::tuple<std::string, std::string, double> numbers[] = {
        {"b1", "01", 1},
        {"u1", "FE", 254},
        {"i1", "FE", -2},
        {"i2", "8000", -32768},
        {"u2", "0102", 258},
        {"i4", "FFFFFFFD", -3},
        {"u4", "FFFFFFFD", 4294967293},
        {"i8", "8000000000000000", -0x1p63},
        {"u8", "8000000000000000", 0x1p63},
        {"f2", "C100", -2.5},
        {"f2", "0001", 0x1p-24},
        {"f4", "3E99999A", 0.3},
        {"f8", "3FD3333333333333", 0.3},
        {"f12", "1234C000A000000000000000", -2.5},
        {"f16", "123456789ABCC000A000000000000000", -2.5},
        {"f16", "C0004000000000000000000000000000", -2.5}};
    for (const auto& [type, item, value] : numbers) {
        const std::string zero(item.size(), '0');
        for (const char* order : {"<", ">"}) {
            const auto graph = graph_of(npy(order + type, "2, 2", {zero, item, item, zero}), weights());
            BOOST_TEST(graph.weights == cliques::number_vector{value}, order << type);
        }
    }
}

BOOST_AUTO_TEST_CASE(orders_versions_and_shapes) {
    const std::vector<std::string> items{"00", "01", "02", "09", "00", "03", "02", "03", "00"};
    BOOST_TEST(refused(npy("|u1", "3, 3", items), "row 1, column 2 is 1,", weights()));
    BOOST_TEST(refused(npy("|u1", "3, 3", items, "True"), "row 1, column 2 is 9,", weights()));
    all_read_as("1,2,3: 1-2 1-3 2-3",
                {npy("|u1", "3L, 3L", items, "False", 2), npy("|u1", "1, 3, 3", items, "True", 3)});
    const std::string condensed = npy("|u1", "6,", {"01", "02", "03", "04", "05", "06"});
    for (const char* line : {"--weights", "--weights --format npy", "--weights --format upper-distance"}) {
        BOOST_TEST(weighted(condensed, flags(line)) == "0-1=1 0-2=2 0-3=3 1-2=4 1-3=5 2-3=6");
    }
    BOOST_TEST(weighted(condensed, flags("--weights --format lower-distance")) ==
               "0-1=1 0-2=2 0-3=4 1-2=3 1-3=5 2-3=6");
    BOOST_TEST(refused(condensed, "not a square", format("matrix")));
    BOOST_TEST(refused(npy("|u1", "3, 3", items), "no triangle", format("upper-distance")));
    BOOST_TEST(refused(npy("<f2", "2, 2", {"0000", "7E00", "7E00", "0000"}), "'NaN'; give --missing skip"));
}

BOOST_AUTO_TEST_CASE(an_edge_list) {
    const std::vector<std::string> rows{"01", "02", "02", "03", "01", "03", "03", "07"};
    for (const std::string& bytes : {npy("|u1", "4, 2", rows), npy("|u1", "2, 4", rows, "True")}) {
        BOOST_TEST(read_as(bytes, "1,2,3,7: 1-2 1-3 2-3 3-7", format("edges")));
        BOOST_TEST(warned(bytes, "give --format edges"));
    }
    BOOST_TEST(weighted(npy("|u1", "1, 3", {"01", "02", "09"}), flags("--weights --format edges")) ==
               "0-1=9");
    BOOST_TEST(
        refused(npy("<f2", "1, 2", {"3C00", "C100"}), "-2.5, which is no whole number", format("edges")));
}

BOOST_AUTO_TEST_CASE(errors) {
    BOOST_TEST(refused(npy("|O", "2, 2", {"80"}), "pickled"));
    BOOST_TEST(refused(npy("<c16", "0, 0", {}), "the type 'c16'"));
    BOOST_TEST(refused(npy("|u1", "1, 2", {"01", "02"}), "1 row and 2 columns", format("matrix")));
    BOOST_TEST(refused(npy("|u1", "2,", {"01", "02"}), "make no triangle"));
    BOOST_TEST(refused(npy("|u1", "2, 2, 2", {}), "3 dimensions"));
    BOOST_TEST(refused(npy("|u1", "1, 1", {"01", "02"}), "more data follows"));
    BOOST_TEST(refused(npy("|u1", "4294967296, 4294967296", {}), "more than the limit"));
    const std::string whole = npy("|u1", "2, 2", {"00", "01", "01", "00"});
    for (std::size_t size = 12; size < whole.size(); ++size) {
        BOOST_TEST(refused(whole.substr(0, size), "truncated"));
    }
}

BOOST_AUTO_TEST_CASE(archives_are_refused_with_the_line_that_converts_them) {
    const auto zip = [](const std::string& member) {
        return "PK\x03\x04" + std::string(22, '\0') + static_cast<char>(member.size()) +
               std::string(3, '\0') + member;
    };
    BOOST_TEST(refused(zip("arr_0.npy"), "numpy.load('"));
    BOOST_TEST(refused(zip("indices.npy"), "scipy.sparse.load_npz('"));
    BOOST_TEST(refused("MATLAB 5.0 MAT-file, Platform: posix", "scipy.io.loadmat('"));
    BOOST_TEST(refused("MATLAB 7.3 MAT-file, Platform: posix", "h5py.File('"));
}

BOOST_AUTO_TEST_SUITE_END()
