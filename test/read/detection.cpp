#include "fixture.hpp"

BOOST_AUTO_TEST_SUITE(read_detection)
using namespace read_test;

BOOST_AUTO_TEST_CASE(unread_formats_are_named) {
    BOOST_TEST(refused("Creator \"me\"\ngraph\n[\n node [ id 1 ]\n]\n", "GML"));
    BOOST_TEST(refused("graph [\n]\n", "GML"));
    BOOST_TEST(refused("% note\n*Vertices 2\n*Edges\n1 2\n", "Pajek"));
    BOOST_TEST(refused("C~\n", "graph6"));
    BOOST_TEST(refused(">>graph6<<C~\n", "graph6"));
    BOOST_TEST(refused(":Ccf\n", "sparse6"));
    BOOST_TEST(refused(std::string("11\np edge 2 1\n\0\x80", 16), "binary DIMACS"));
    BOOST_TEST(refused("<?xml version='1.0'?><gexf></gexf>", "GEXF"));
    BOOST_TEST(refused("{\"nodes\": [], \"links\": []}", "JSON"));
    BOOST_TEST(fails_with(
        "TGF", [] { cliques::read_graph(temporary_file("1 a\n2 b\n#\n1 2\n", ".tgf").path, {}); }));
}

BOOST_AUTO_TEST_CASE(metis) {
    const std::string cycle = "4 4\n2 4\n1 3\n2 4\n1 3\n";
    BOOST_TEST(refused(cycle, "METIS"));
    BOOST_TEST(refused("% isolated\n3 1\n\n3\n2\n", "METIS"));
    BOOST_TEST(refused("3 2 011\n7 2 5\n7 1 5 3 6\n7 2 6\n", "METIS"));
    BOOST_TEST(shown(cycle, cliques::read_options{"edges", "no", "", "", ""}) == "1,2,3,4: 1-3 2-4");
}

BOOST_AUTO_TEST_CASE(adjacency_matrices) {
    for (const char* text :
         {"0 1 1\n1 0 1\n1 1 0\n", "1,1,0\n1,1,1\n0,1,1\n", "0 2.5 3\n2.5 0 0\n3 0 0\n",
          ",a,b,c\na,0,1,1\nb,1,0,1\nc,1,1,0\n", "a,b,c\n0,1,1\n1,0,1\n1,1,0\n",
          "a 0 1 1\nb 1 0 1\nc 1 1 0\n", ",0,1,2\n0,0,1,1\n1,1,0,1\n2,1,1,0\n", "3\n0 1 1\n1 0 1\n1 1 0\n",
          ",a,b\na,0,1\nb,1,0\n", "0,1,2\n0,1,1\n1,0,1\n1,1,0\n", "name,a,b,c\na,,x,\nb,x,,x\nc,,x,\n"}) {
        BOOST_TEST_CONTEXT(text) {
            BOOST_TEST(refused(text, "adjacency matrix"));
        }
    }
    BOOST_TEST(refused(repeated(repeated("0 2 ", 200) + "\n", 400), "adjacency matrix"));
    BOOST_TEST(shown("0 1 1\n1 0 1\n1 1 0\n", format("edges")) == "0,1: 0-1");
}

BOOST_AUTO_TEST_CASE(look_alike_edge_lists_are_read) {
    BOOST_TEST(shown("0 1 1\n1 2 1\n0 2 1\n") == "0,1,2: 0-1 0-2 1-2");
    BOOST_TEST(shown("0 1 2\n1 2 3\n2 3 4\n") == "0,1,2,3: 0-1 1-2 2-3");
    BOOST_TEST(shown("0 1\n1 0\n") == "0,1: 0-1");
    BOOST_TEST(graph_of("4 3 1\n1 2 1\n2 3 1\n1 3 1\n1 4 1\n").edges.size() == 5U);
    BOOST_TEST(graph_of("0 1 1\n1 2 1\n2 3 1\n3 0 1\n").edges.size() == 4U);
    BOOST_TEST(shown("from,to,a,b,c\n" + repeated("1,2,3,4,5\n", 5)) == "1,2: 1-2");
    BOOST_TEST(shown("c p\np e\n") == "c,p,e: c-p p-e");
    BOOST_TEST(shown("graph tree\ntree leaf\n") == "graph,tree,leaf: graph-tree tree-leaf");
}

BOOST_AUTO_TEST_SUITE_END()
