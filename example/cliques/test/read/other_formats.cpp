#include "fixture.hpp"

BOOST_AUTO_TEST_SUITE(read_other_formats)
using namespace read_test;

BOOST_AUTO_TEST_CASE(sif) {
    all_read_as("a,b,c,lone: a-b a-c b-c",
                {"a pp b c\nb pd c\nlone\n", "a\tbinds to\tb\nc\tpp\ta\tb\nlone\n"});
    const auto graph = cliques::read_graph(temporary_file("first one\nx y\t1\tz\n", ".sif").path, {});
    BOOST_TEST(graph.vertex_count == 3U);
    BOOST_TEST(graph.first_edge.at(1) == "z");
    BOOST_TEST(refused("a pp b\nb pp\n", ":2: expected a lone vertex", format("sif")));
}

BOOST_AUTO_TEST_CASE(gml) {
    all_read_as("\u00E9,b ],c: \u00E9-b ]",
                {"Creator \"me\"\n# note\ngraph\n[\n edge [ source 7 target 2 graphics [ source 9 ] ]\n"
                 "node [ id 7 label \"&#233;\" ] node [ id 2 label \"b ]\" ] node [ id 3 label \"c\" ] ]"});
    all_read_as("1,2:", {"graph [ node [ id 2 label \"x\" ] node [ id 1 label \"x\" ] ]"});
    BOOST_TEST(
        refused("graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]", ":2: this edge has an end, '2'"));
    BOOST_TEST(refused("graph [ node [ id 1 ] node [ id 1 ] ]", "a second node"));
    BOOST_TEST(refused("graph [ node [ id 1 ]", "truncated"));
    BOOST_TEST(refused("graph [ ] graph [ ]", "a second graph"));
    BOOST_TEST(refused("graph [ " + repeated("a [ ", 1000), "nested deeper"));
}

BOOST_AUTO_TEST_CASE(pajek) {
    const std::string vertices = "% note\n*Network n\n*Vertices 3\n1 \"a b\" 0.1 0.2\n2 c\n3 \"d\"\n";
    all_read_as("a b,c,d: a b-c a b-d",
                {vertices + "*Arcs :1 \"x\"\n1 2 0.5 c Blue\n*edges\n3 1\n", vertices + "*Edgeslist\n1 2 3\n",
                 vertices + "*Matrix\n0 1 2\n0 0 0\n0 0 0\n*Partition p\n*Vertices 3\n1\n2\n2\n"});
    all_read_as("a \"x\",a \"y\",C:\\:",
                {"*Vertices 3\n1 \"a \\\"x\\\"\" 0.5\n2 \"a \\\"y\\\"\"\n3 \"C:\\\"\n"});
    all_read_as("1,2,3: 1-3", {"*Vertices 3 1\n*Matrix\n0 1\n"});
    BOOST_TEST(refused("*Vertices 2\n*Edges\n1 3\n", ":3: vertex '3' is outside"));
    BOOST_TEST(refused("*Vertices 2\n*Matrix\n0 1\n", "truncated"));
    BOOST_TEST(refused("*Vertices 2\n*Vertices 2\n", "a second network"));
    BOOST_TEST(refused("*Vertices 99999999999\n", "more than the limit"));
}

BOOST_AUTO_TEST_CASE(metis) {
    all_read_as("1,2,3,4: 1-2 1-4 2-3 3-4", {"4 4\n2 4\n1 3\n2 4\n1 3\n"});
    all_read_as("1,2,3: 2-3", {"% isolated\n3 1\n\n3\n2\n", "3 1 110 2\n1 5 5\n1 5 5 3\n1 5 5 2\n"});
    BOOST_TEST(refused("3 2\n2\n1 3\n", "truncated", format("metis")));
    BOOST_TEST(refused("3 1\n2\n3\n\n", "does not list it back", format("metis")));
}

BOOST_AUTO_TEST_CASE(heirs_of_dimacs) {
    all_read_as("1,2,3: 1-3", {"p sp 3 2\na 1 3 7\na 3 1 7\n", "p ocr 2 1 1\n1 3\n", "p cep 3 1\n1 3\n"});
    BOOST_TEST(refused(std::string("11\np edge 3 2\n\0\x80", 16), "truncated in the row of vertex 3"));
}

BOOST_AUTO_TEST_CASE(graph6) {
    // The first and the last are the examples in McKay's description of the formats.
    all_read_as("0,1,2,3,4: 0-2 0-4 1-3 3-4", {"DQc\n", ">>graph6<<DQc", "&DI?AO?"});
    all_read_as("0,1,2,3,4,5,6: 0-1 0-2 1-2 5-6", {":Fa@x^\n"});
    BOOST_TEST(graph_of("~??~" + std::string(325, '~') + "w").edges.size() == 63U * 62 / 2);
    BOOST_TEST(refused("DQc\nDQ\n", ":2: the line is truncated"));
    BOOST_TEST(refused(":~~~~~~~~\n", "more vertices than the limit", format("sparse6")));
    BOOST_TEST(refused("A_\nBw\n", "give --graph N"));
    cliques::graph_reader reader(temporary_file("A_\nBw\n").path, {});
    BOOST_TEST(reader.size() == 2U);
    BOOST_TEST(reader.next().edges.size() == 1U);
    BOOST_TEST(reader.next().edges.size() == 3U);
}

BOOST_AUTO_TEST_CASE(adjacency_lists) {
    BOOST_TEST(refused("1: 2\n2: 1\n\n1: 2 3\n2: 1\n3: 1\n", ":4: the first vertex starts again"));
    BOOST_TEST(refused("Title\n1: 2\n2: 1\n", "starts a line of an adjacency list"));
    all_read_as("1,2,3,4: 1-2 1-3 2-3",
                {"1: 2 3\n2: 3\n4:\n", "1 : [2, 3];\n2 : [3];\n4 : [];\n", "1 2 3\n2 3\n3\n4\n",
                 "1,2,3\n2,1,3\n3,1,2\n4\n", "1 2\n2 {}\n3 {}\n2 1\n3 {'a': 1}\n4 0\n",
                 "#x\n# GMT now\n# \n2 1\n3 1 2\n4\n"});
    BOOST_TEST(
        graph_of("0 1 2 3\n1 0 2 3\n2 0 1 3\n3 0 1 2\n4 5 6 7\n5 4 6 7\n6 4 5 7\n7 4 5 6\n").edges.size() ==
        12U);
}

BOOST_AUTO_TEST_CASE(flagser) {
    all_read_as("0,1,2: 0-1", {"dim 0\n0 0 0\ndim 1\n0 1\n", "dim 0:\n0.5 1 2\ndim 1:\n1 0 3\n"});
    BOOST_TEST(refused("dim 0\n0 0\ndim 1\n0 2\n", ":4: vertex '2' is outside"));
}

BOOST_AUTO_TEST_CASE(wolfram) {
    all_read_as("1,2,3: 1-2 2-3",
                {"UndirectedEdge[1, 2]\nDirectedEdge[2, 3]\n", "{1, 2}\n{2, 3}\n", "{{1, 2},\n {2, 3}}",
                 "1->2\n2->3\n",
                 "(* c *) g = Graph[{1 \\[UndirectedEdge] 2, 2 -> 3}, VertexLabels -> \"Name\"];",
                 "1 \uF3D4 2\n2 \uF3D4 3", "\"UndirectedEdge[1, 2]\"\n\"UndirectedEdge[2, 3]\"\n",
                 "{{0,1,0},{1,0,1},{0,1,0}}", "1 <-> 2, 2 <-> 3"});
    all_read_as("z,a b,{1, 2}: a b-{1, 2}", {"Graph[{z, \"a b\", {1,2}}, {\"a b\" <-> {1, 2}}]",
                                             "Graph[{z, \"a b\", {1,2}}, {Null, {{2, 3}}}]"});
    BOOST_TEST(refused("{1 <-> 2,\n 3}", ":2: expected an edge"));
    BOOST_TEST(refused("{1 <-> 2, 2", "the end of the file"));
    BOOST_TEST(refused(repeated("{", 1000), "nested deeper", format("wolfram")));
}

BOOST_AUTO_TEST_CASE(adjacency_matrices) {
    all_read_as("1,2,3: 1-2 2-3",
                {"1,1,0\n1,1,1\n0,1,1\n", "0 2.5 0\n0 0 0\n0 3 0\n", "3\n0 1 0\n1 0 1\n0 1 0\n",
                 ",.5,0\n.5,,.5\n0,.5,\n", "\"1\" \"2\" \"3\"\n\"1\" 0 1 0\n\"2\" 1 0 1\n\"3\" 0 1 0\n"});
    all_read_as("0,1,2: 0-1 1-2", {",0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0\n", "0,1,2\n0,1,0\n1,0,1\n0,1,0\n"});
    all_read_as("a,b,c: a-b b-c",
                {",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n", "a,b,c\n0,1,0\n1,0,1\n0,1,0\n",
                 "a 0 1 0\nb 1 0 1\nc 0 1 0\n", "Title\nname;a;b;c\na;;0,5;\nb;0,5;;1\nc;;1;\n",
                 ",b,c,a\na,1,0,0\nb,0,1,1\nc,1,0,0\n"});
    BOOST_TEST(graph_of(repeated(repeated("0 1 ", 200) + "\n", 400)).edges.size() ==
               200U * 200 + 200 * 199 / 2);
    BOOST_TEST(refused(repeated(repeated("0 2 ", 200) + "\n", 399), "399 rows and 400 columns"));
    BOOST_TEST(refused(",e1,e2,e3\na,0,1,1\nb,1,0,1\nc,1,1,0\nd,1,1,1\n", "an adjacency matrix is square"));
    BOOST_TEST(refused(",a,b,c\na,0,1,0\nb,1,0,x\nc,0,1,0\n", ":3: the entry in row 2, column 3 is 'x'"));
    BOOST_TEST(refused(",a,b,c\na,0,?,0\nb,1,0,1\nc,0,1,0\n", ":2: the entry in row 1, column 2"));
    BOOST_TEST(refused(",a,b,c\na,0,1,0\nb,1,0,1\nc,0", ":4: this row of the matrix has 1 value"));
    BOOST_TEST(refused(",a,b,c\na,0,2,3\nb,2,0,4\nc,3,4,0\nTotal,5,6,7\n", "4 rows and 3 columns"));
    BOOST_TEST(refused(repeated("3 4 5 6 7\n", 5), "give --format matrix"));
    BOOST_TEST(warned("0 .5 .2\n.5 0 .1\n.2 .1 0\n", "--threshold"));
    BOOST_TEST(read_as("0 1 1\n1 0 1\n1 1 0\n", "0,1: 0-1", format("edges")));
}

BOOST_AUTO_TEST_CASE(a_relation_of_sif_may_be_a_number) {
    for (const char* text : {"1 1 2\n2 1 3\n3 1 4\n4 1 1\n2 1 4\n", "1 2 1\n2 3 1\n3 4 1\n4 1 1\n2 4 1\n"}) {
        BOOST_TEST(cliques::read_graph(temporary_file(text, ".sif").path, {}).edges.size() == 5U, text);
    }
}

BOOST_AUTO_TEST_CASE(multiline_lists_with_any_delimiter) {
    const std::string comments = "#export.py\n# GMT Mon Jan  1 00:00:00 2024\n# \n";
    all_read_as("Ann Lee,Bo,Cy: Ann Lee-Bo Ann Lee-Cy",
                {comments + "Ann Lee,2\nBo,{}\nCy,{'a': 1, 'b': 2}\nBo,0\nCy,0\n",
                 comments + "Ann Lee 2\nBo {}\nCy {}\nBo 0\nCy 0\n"});
    all_read_as("a,b: a-b", {"a;1\nb;{}\nb;0\n"});
    all_read_as("1,2,3: 1-2 2-3", {"1 2\n2 3 {'weight': 2}\n"});
}

BOOST_AUTO_TEST_CASE(wolfram_wrappers_and_options) {
    all_read_as(
        "1,2,3: 1-2 2-3",
        {"Graph[{Labeled[1, \"a\"], Style[Tooltip[2, x], Red], 3}, {1 <-> 2, 2 <-> 3}]",
         "Graph[{Labeled[1 <-> 2, \"a\"], Style[2, Red] <-> 3}]", "Graph[{Style[{1 <-> 2, 2 <-> 3}, Red]}]",
         "AdjacencyGraph[{{0, 1, 0}, {1, 0, 1}, {0, 1, 0}}]", "MatrixForm[{{0, 1, 0}, {1, 0, 1}, {0, 1, 0}}]",
         "Graph[{1 <-> 2, 2 <-> 3}, {VertexLabels -> \"Name\", {ImageSize -> 200}}]",
         "Graph[{{1, 2}, {2, 3}}, {ImageSize -> 200}]", "Graph[{1 <-> 2, 2 <-> 3}, {}]",
         "Graph[{1, 2, 3}, {1 -> 2, 2 -> 3}, {EdgeStyle -> {(1 -> 2) -> Red}}]"});
    all_read_as("f[1],f[2],1: f[1]-f[2]", {"Graph[{f[1], f[2], 1}, {f[1] -> f[2]}]"});
}

BOOST_AUTO_TEST_SUITE_END()
