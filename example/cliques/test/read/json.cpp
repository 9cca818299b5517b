#include "fixture.hpp"

BOOST_AUTO_TEST_SUITE(read_json)
using namespace read_test;

/// Turns apostrophes into quotes.
static std::string json(std::string text) {
    std::replace(text.begin(), text.end(), '\'', '"');
    return text;
}

BOOST_AUTO_TEST_CASE(spellings_of_one_graph) {
    for (const char* text :
         {"{'directed': false, 'graph': {'name': 'g'}, 'nodes': [{'id': 'a', 'x': NaN}, {'id': 'b'}, {'id': "
          "'c'}],"
          " 'links': [{'source': 'a', 'target': 'b', 'weight': 2.5, 'key': 0}]}",
          "{\n'edges': [{'source': 'a', 'target': 'b', 'value': '2.5'}],\n'nodes': ['a', 'b', 'c']\n}",
          "```json\n{'nodes': ['a', 'b', 'c'], 'links': [[0, 1, 2.5]]}\n```\n",
          "{'nodes': [{'name': 'a'}, {'name': 'b'}, {'name': 'c'}], 'links': [{'source': 0, 'target': 1, "
          "'value': 2.5}]}",
          "{'nodes': [{'id': 'a'}, {'id': 'b'}, {'id': 'c'}], 'links': [[0, 1, 2.5]]}",
          "{'nodes': [{'name': 'a'}, {'name': 'b'}, {'name': 'c'}], 'links': [{'source': 'a', 'target': 'b', "
          "'value': 25e-1}]}",
          "{'nodes': [{'id': 'a'}, {'id': 'b'}, {'id': 'c'}],"
          " 'links': [{'source': {'id': 'a', 'index': 0}, 'target': {'index': 1, 'id': 'b'}, 'value': 2.5}]}",
          "{'graph': {'nodes': {'a': {}, 'b': {}, 'c': {}}, 'edges': [{'from': 'a', 'to': 'b', 'weight': "
          "2.5}]}}",
          "{'data': {'name': 'g'}, 'elements': {'nodes': [{'data': {'id': '71', 'name': 'a'}, 'position': "
          "{'x': 1}},"
          " {'data': {'id': '72', 'name': 'b'}}, {'data': {'id': '73', 'name': 'c'}}],"
          " 'edges': [{'data': {'id': '74', 'source': '71', 'target': '72', 'weight': 2.5}}]}}",
          "[{'data': {'id': 'a'}}, {'data': {'source': 'a', 'target': 'b', 'weight': 2.5}}, {'data': {'id': "
          "'b'}},"
          " {'group': 'nodes', 'data': {'id': 'c'}}]"}) {
        BOOST_TEST(read_as(json(text), "a,b,c: a-b"));
        BOOST_TEST(read_as(json(text), "a,b,c: a-b", format("json")));
        BOOST_TEST(weighted(json(text)) == "0-1=2.5", text);
    }
}

BOOST_AUTO_TEST_CASE(ids_come_before_positions) {
    const auto linked = [](const std::string& nodes) {
        return json("{'nodes': [" + nodes + "], 'links': [{'source': 0, 'target': 1}]}");
    };
    BOOST_TEST(read_as(linked("{'id': 2}, {'id': 1}, {'id': 0}"), "0,1,2: 0-1"));
    BOOST_TEST(read_as(linked("{'id': 7}, {'id': 9}, {'id': 1}"), "1,7,9: 7-9"));
    BOOST_TEST(warned(linked("{'id': 7}, {'id': 9}, {'id': 1}"), "read as positions"));
    BOOST_TEST(read_as(linked("{'name': 'x'}, {'name': 'x'}, {}"), "0,1,2: 0-1"));
    BOOST_TEST(read_as(json("[{'source': '\\u00e9', 'target': 'b'}]"), "\u00E9,b: \u00E9-b"));
    BOOST_TEST(read_as(json("{'nodes': [], 'links': []}"), ":"));
}

BOOST_AUTO_TEST_CASE(the_nodes_of_python) {
    all_read_as("1.0,2.0: 1.0-2.0",
                {json("{'nodes': [{'id': '1.0'}, {'id': 2.0}], 'links': [{'source': 1.0, 'target': 2}]}")});
    all_read_as("(0, 'a'),(1, (2, 3)): (0, 'a')-(1, (2, 3))",
                {json("{'nodes': [{'id': [0, 'a']}, {'id': [1, [2, 3]]}], 'links': [{'source': [0, 'a'], "
                      "'target': [1, [2, 3]]}]}"),
                 json("{'edges': [[[0, 'a'], [1, [2, 3]]]]}")});
    all_read_as("1,1.5: 1-1.5",
                {json("{'nodes': [{'id': 1}, {'id': 1.5}], 'links': [{'source': 1.0, 'target': 1.5}]}")});
}

BOOST_AUTO_TEST_CASE(errors) {
    BOOST_TEST(refused(json("{'nodes': [{'id': 'a'}],\n'links': [{'source': 'a', 'target': 'b'}]}"),
                       ":2: this edge has an end, 'b'"));
    BOOST_TEST(
        refused(json("{'nodes': [{'name': 'a'}], 'links': [{'source': 0, 'target': 1}]}"), "an end, '1'"));
    BOOST_TEST(refused(json("{'nodes': ['a', 'a'], 'links': []}"), "a second node"));
    BOOST_TEST(
        refused(json("{'links': [{'source': 'a', 'target': null}]}"), "lacks its 'source' or its 'target'"));
    BOOST_TEST(refused(json("{'links': [{'source': 1, 'target': 2, 'weight': NaN}, [2, 3, 1]]}"), "is 'NaN'",
                       weights()));
    BOOST_TEST(refused(json("{'graphs': [{'edges': []}, {'edges': []}]}"), "a file holds one graph"));
    BOOST_TEST(refused(json("{'nodes': ['\\udc00'], 'links': []}"), "no character"));
    BOOST_TEST(refused(json("{'nodes': [],\n'links': [{'source': 1,"), ":2: malformed or truncated JSON"));
    BOOST_TEST(refused(json("{'nodes': [{'id': 1}], 'adjacency': [[]]}"), "no list of 'links'"));
    BOOST_TEST(refused("[[0, 1], [1, 0]]", "no list of 'links'"));
    BOOST_TEST(refused(repeated("[", 100000), "nested deeper"));
}

BOOST_AUTO_TEST_SUITE_END()
