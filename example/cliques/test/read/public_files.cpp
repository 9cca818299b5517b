// Reads the folder of public graphs that BOOST_EXT_GRAPH_DATA names, if it is set.
#include "fixture.hpp"

#include <boost/property_tree/json_parser.hpp>

BOOST_AUTO_TEST_SUITE(read_public_files)
using namespace read_test;

static bool has_data_folder(boost::unit_test::test_unit_id /*test*/) {
    return std::getenv("BOOST_EXT_GRAPH_DATA") != nullptr;
}

BOOST_AUTO_TEST_CASE(each_is_read, *boost::unit_test::precondition(has_data_folder)) {
    const std::filesystem::path root = std::getenv("BOOST_EXT_GRAPH_DATA");
    boost::property_tree::ptree expected;
    boost::property_tree::read_json((root / "expected.json").string(), expected);
    std::size_t compared = 0;
    for (auto file = std::filesystem::recursive_directory_iterator(root); file != end(file); ++file) {
        if (file.depth() == 0 || !file->is_regular_file()) {
            continue;
        }
        const std::string path = file->path().string();
        BOOST_TEST_CONTEXT(path) {
            const cliques::input_graph graph = cliques::graph_reader(path, {}).next();
            const auto entry = expected.find(file->path().lexically_relative(root).generic_string());
            if (entry == expected.not_found()) {
                BOOST_TEST(!graph.edges.empty());
                continue;
            }
            BOOST_TEST(graph.vertex_count == entry->second.get<std::size_t>("vertices"));
            BOOST_TEST(graph.edges.size() == entry->second.get<std::size_t>("edges"));
            ++compared;
        }
    }
    BOOST_TEST(compared == expected.size());
}

BOOST_AUTO_TEST_SUITE_END()
