#ifndef BOOST_EXT_GRAPH_TEST_SUPPORT_DATA_FOLDER_HPP
#define BOOST_EXT_GRAPH_TEST_SUPPORT_DATA_FOLDER_HPP

// The folder of public graphs that BOOST_EXT_GRAPH_DATA names. Tests on it are skipped if that is not set.

#include <boost/property_tree/json_parser.hpp>
#include <boost/test/unit_test.hpp>

#include <cstdlib>
#include <filesystem>

namespace support {

inline std::filesystem::path data_folder() {
    const char* folder = std::getenv("BOOST_EXT_GRAPH_DATA");
    return folder != nullptr ? folder : "";
}

inline boost::test_tools::assertion_result has_data_folder(boost::unit_test::test_unit_id /*test*/) {
    boost::test_tools::assertion_result result(!data_folder().empty());
    result.message() << "BOOST_EXT_GRAPH_DATA is not set";
    return result;
}

// By the path of each graph within the folder.
inline boost::property_tree::ptree expected_values() {
    boost::property_tree::ptree values;
    boost::property_tree::read_json((data_folder() / "expected.json").string(), values);
    return values;
}

} // namespace support

#endif
