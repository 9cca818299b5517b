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

BOOST_AUTO_TEST_CASE(the_extension_is_evidence) {
    const std::string triangle = "TP53 pp MDM2\nMDM2 pp ATM\nATM pp TP53\n";
    for (const auto& [first, vertices] : {std::pair("EGFR\n", 4U),
                                          {"gene1 pp gene2\n", 5U},
                                          {"node1 activates node2\n", 5U},
                                          {"source interaction target\n", 3U},
                                          {"PARTICIPANT_A INTERACTION_TYPE PARTICIPANT_B\n", 3U}}) {
        BOOST_TEST(graph_named(".sif", first + triangle).vertex_count == vertices, first);
    }
    BOOST_TEST(graph_named(".adjlist", "1\n2 1\n3 1 2\n").vertex_count == 3U);
    BOOST_TEST(graph_named(".lower_distance_matrix.txt", "1,2,3").edges.size() == 3U);
    BOOST_TEST(contains(graph_named(".gml", "id 1\nid 2\nid id\n").warnings.at(0), "the name says GML"));
}

BOOST_AUTO_TEST_CASE(a_damaged_metis_file_is_no_edge_list) {
    const std::string whole = "6 7\n2 3\n1 3\n1 2 4\n3 5 6\n4 6\n4 5\n";
    BOOST_TEST(graph_named(".graph", whole).edges.size() == 7U);
    for (std::size_t size = 3; size + 1 < whole.size(); ++size) {
        BOOST_TEST(fails_with("truncated", [&] { graph_named(".graph", whole.substr(0, size)); }), size);
    }
    BOOST_TEST(fails_with("outside", [] { graph_named(".graph", "4 4\n2 4\n1 3\n2 4\n1 9\n"); }));
    BOOST_TEST(fails_with("damaged METIS", [] { graph_named(".graph", "4 4\n2 9\n1 3 4\n2 4\n1 2 3\n"); }));
    for (const char* edges : {"1 2\n2 3\n3 4\n", "4 1\n2 3\n3 4\n", "2 3\n2 4\n3 4\n"}) {
        BOOST_TEST(graph_named(".graph", edges).format == "edges", edges);
    }
}

BOOST_AUTO_TEST_SUITE_END()
