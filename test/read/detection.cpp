#include "fixture.hpp"

BOOST_AUTO_TEST_SUITE(read_detection)
using namespace read_test;

BOOST_AUTO_TEST_CASE(unread_formats_are_named) {
    BOOST_TEST(refused("<?xml version='1.0'?><svg></svg>", "XML other than"));
    BOOST_TEST(refused("dl n=2\n", "UCINET"));
    BOOST_TEST(fails_with(
        "TGF", [] { cliques::read_graph(temporary_file("1 a\n2 b\n#\n1 2\n", ".tgf").path, {}); }));
}

BOOST_AUTO_TEST_CASE(each_format_is_detected_and_can_be_named) {
    const std::pair<const char*, std::string> paths[] = {
        {"dimacs-binary", std::string("11\np edge 3 2\n\0\x80\x40", 17)},
        {"mtx", "%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n2 3\n"},
        {"graphml", "<graphml><graph><node id='1'/><node id='2'/><node id='3'/><edge source='1' target='2'/>"
                    "<edge source='2' target='3'/></graph></graphml>"},
        {"pace", "c x\np tw 3 2\n1 2\n2 3\n"},
        {"dimacs", "c\nc*****\nn 1 1\np edge 3 2\ne 1 2\ne 2 3\n"},
        {"dot", "graph <a b> {1--2--3}"},
        {"gml", "graph[node[id 1]node[id 2]node[id 3]edge[source 1 target 2]edge[source 2 target 3]]"},
        {"pajek", "*Vertices 3\n*Edges\n1 2\n2 3\n"},
        {"wolfram", "{1 <-> 2, 2 <-> 3}"},
        {"metis", "3 2\n2\n1 3\n2\n"},
        {"lower-distance", "0\n1 0\n0 1 0\n"},
        {"adjlist", "1: 2\n2: 1 3\n3: 2\n"},
        {"matrix", "0 1 0\n1 0 1\n0 1 0\n"},
        {"edges", "1 2\n2 3\n"}};
    for (const auto& [name, text] : paths) {
        BOOST_TEST(graph_of(text).format == name);
        BOOST_TEST(read_as(text, "1,2,3: 1-2 2-3"));
        BOOST_TEST(read_as(text, "1,2,3: 1-2 2-3", format(name)));
    }
}

BOOST_AUTO_TEST_CASE(look_alike_edge_lists_are_read) {
    all_read_as("0,1,2: 0-1 0-2 1-2", {"0 1 1\n1 2 1\n0 2 1\n"});
    all_read_as("0,1,2,3: 0-1 1-2 2-3", {"0 1 2\n1 2 3\n2 3 4\n"});
    all_read_as("0,1,2,3,4: 0-1 1-2 2-3 3-4", {"0 1 2\n1 2 3\n2 3 4\n3 4 5\n"});
    all_read_as("x,graph [1]: x-graph [1]", {"x\tgraph [1]\n"});
    all_read_as("0,1: 0-1", {"0 1\n1 0\n"});
    all_read_as("c,p,e: c-p p-e", {"c p\np e\n"});
    all_read_as("graph,tree,leaf: graph-tree tree-leaf",
                {"graph tree\ntree leaf\n", "graph tree {}\ntree leaf {}\n"});
    all_read_as("D,E,F: D-E E-F", {"D|E\nE|F\n"});
    all_read_as("Gene: A,x,Gene: B: Gene: A-x x-Gene: B", {"Gene: A,x\nGene: B,x\n"});
    all_read_as("{1,2},{3}: {1,2}-{3}", {"{1,2}\t{3}\n"});
    all_read_as("1,2: 1-2", {"from,to,a,b,c\n" + repeated("1,2,3,4,5\n", 5)});
    BOOST_TEST(graph_of("4 3 1\n1 2 1\n2 3 1\n1 3 1\n1 4 1\n").edges.size() == 5U);
    BOOST_TEST(graph_of("0 1 1\n1 2 1\n2 3 1\n3 0 1\n").edges.size() == 4U);
}

BOOST_AUTO_TEST_CASE(the_reading_is_described) {
    const auto graph = graph_of("t,i,j\n5,9,9\n5,9,8\n6,8,9\n7,8,7\n");
    BOOST_TEST(graph.description ==
               "read as an edge list; split at commas; header on line 1; vertices in columns 2 and 3; "
               "first edge '9' -- '8'; dropped 1 loop and 1 repeated edge");
    BOOST_TEST(graph.warnings.empty());
}

BOOST_AUTO_TEST_SUITE_END()
