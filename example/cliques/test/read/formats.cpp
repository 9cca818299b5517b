#include "fixture.hpp"

BOOST_AUTO_TEST_SUITE(read_dimacs)
using namespace read_test;

BOOST_AUTO_TEST_CASE(declared_vertices_count) {
    BOOST_TEST(shown("c note\np edge 4 2\nn 1 5\ne 2 1\ne 2 3 7\n") == "1,2,3,4: 1-2 2-3");
    BOOST_TEST(shown("p col 2 0\n") == "1,2:");
}

BOOST_AUTO_TEST_CASE(edges_counted_once_or_twice) {
    BOOST_TEST(shown("p edge 2 1\ne 1 2\ne 2 1\n") == "1,2: 1-2");
    BOOST_TEST(warned("p edge 2 2\ne 1 2\n", "counts each edge twice"));
    BOOST_TEST(warned("p edge 3 1\ne 1 2\ne 2 3\n", "all were read"));
    BOOST_TEST(refused("p edge 3 4\ne 1 2\ne 2 1\n", "truncated"));
    BOOST_TEST(refused("p edge 3 3\ne 1 2\ne 2 3\n", "truncated"));
}

BOOST_AUTO_TEST_CASE(errors) {
    BOOST_TEST(refused("p edge 2 1\ne 1 3\n", ":2: vertex '3' is outside"));
    BOOST_TEST(refused("p edge 2 1\ne 0 1\n", ":2: vertex '0' is outside"));
    BOOST_TEST(refused("p edge 2 1\ne 1\n", ":2: expected a vertex number"));
    BOOST_TEST(refused("p edge 2 1\n1 2\n", ":2: expected a DIMACS line"));
    BOOST_TEST(refused("e 1 2\ne 2 3\n", ":1: a DIMACS edge comes before"));
    BOOST_TEST(refused("p edge 2 0\np edge 2 0\n", ":2: a second"));
    BOOST_TEST(refused("p cnf 2 1\n1 2 0\n", "'cnf' is not read"));
    BOOST_TEST(refused("p edge 1000000000000000000000000 0\n", "more than the limit"));
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(read_matrix_market)
using namespace read_test;

static std::string matrix(const std::string& rest) {
    return "%%MatrixMarket matrix coordinate " + rest;
}

BOOST_AUTO_TEST_CASE(entries) {
    BOOST_TEST(shown(matrix("pattern symmetric\n% note\n4 4 2\n2 1\n3 3\n")) == "1,2,3,4: 1-2");
    BOOST_TEST(shown(matrix("real general\n3 3 2\n1 2 -0.0\n2 3 1e-999\n")) == "1,2,3: 2-3");
    BOOST_TEST(contains(graph_of(matrix("integer general\n2 2 1\n1 2 0\n")).description, "stored as zero"));
    all_read_as("1,2,3: 1-2", {matrix("pattern symmetric\n% 3 3 1\n2 1\n"),
                               matrix("pattern general\n% 9 9 9\n3 3 1\n2 1\n"),
                               "%%MatrixMarket matrix array real general\n3 3\n0\n1\n0\n0\n0\n0\n0\n0\n0\n"});
    BOOST_TEST(read_as(matrix("pattern general\n3 4 4\n1 2\n3 2\n2 1\n2 3\n"), "1,2,3: 1-2 2-3"));
    BOOST_TEST(warned(matrix("pattern general\n3 4 4\n1 2\n3 2\n2 1\n2 3\n"), "not square"));
    BOOST_TEST(shown(matrix("complex hermitian\n2 2 1\n2 1 0 1\n")) == "1,2: 1-2");
}

BOOST_AUTO_TEST_CASE(errors) {
    BOOST_TEST(refused("%%MatrixMarket matrix array real general\n2 2\n0\n", "truncated"));
    BOOST_TEST(refused(matrix("pattern general\n2 3 0\n"), ":2: the matrix is not square"));
    BOOST_TEST(refused(matrix("pattern general\n3 3 2\n1 2\n"), "truncated after 1 of 2"));
    BOOST_TEST(refused(matrix("pattern general\n3 3 1\n1 2\n2 3\n"), ":4: more entries"));
    BOOST_TEST(refused(matrix("pattern general\n3 3 1\n1 4\n"), ":3: vertex '4' is outside"));
    BOOST_TEST(refused(matrix("real general\n3 3 1\n1 2\n"), ":3: expected the value"));
    BOOST_TEST(refused(matrix("real general\n1000000000000 1000000000000 0\n"), "more than the limit"));
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(read_graphml)
using namespace read_test;

static std::string document(const std::string& body) {
    return "<?xml version='1.0'?>\n<graphml><key id='k'/><graph edgedefault='directed'>\n" + body +
           "</graph></graphml>";
}

BOOST_AUTO_TEST_CASE(ids_are_names) {
    BOOST_TEST(shown(document("<edge source='a&amp;' target=\"O'B\" directed='false'/><node id='a&#38;'/>"
                              "<node id=\"O'B\"/><!-- <node id='no'/> --><node id=' x  y '><data key='k'>"
                              "<node id='no'/><![CDATA[<node>]]></data></node>")) == "a&,O'B, x  y : a&-O'B");
    BOOST_TEST(shown("<?xml version='1.0' encoding='ISO-8859-1'?><graphml><graph><node "
                     "id='\xE9'/></graph></graphml>") == "\u00E9:");
}

BOOST_AUTO_TEST_CASE(foreign_namespaces_are_ignored) {
    all_read_as(
        "a:",
        {document(
             "<node id='a'/><y:node xmlns:y='urn:y' id='b'><node id='c'/></y:node><edge xmlns='urn:z'/>"),
         "<g:graphml xmlns:g='urn:g'><g:graph><g:node id='a'/><y:edge/></g:graph></g:graphml>"});
}

BOOST_AUTO_TEST_CASE(nested_graphs_are_flattened) {
    BOOST_TEST(shown(document("<node id='g'><graph><node id='a'/><node id='b'/><edge source='a' "
                              "target='b'/></graph></node>")) == "g,a,b: a-b");
}

BOOST_AUTO_TEST_CASE(errors) {
    BOOST_TEST(
        refused(document("<node id='a'/>\n<edge source='a' target='b'/>"), ":4: this edge has an end"));
    BOOST_TEST(refused(document("<node/>"), ":3: the attribute 'id' is missing"));
    BOOST_TEST(refused(document("<hyperedge/>"), "'hyperedge' is not read"));
    BOOST_TEST(refused(document("</graph><graph>"), "a second graph"));
    BOOST_TEST(refused(document("<node id='&#xD800;'/>"), "invalid character reference"));
    BOOST_TEST(refused(document("<node id='&#12'/>"), ":3: malformed XML"));
    BOOST_TEST(refused(document(repeated("<a>", 100000)), "nested deeper"));
    BOOST_TEST(refused("<!DOCTYPE graphml [<!ENTITY a 'b'>]><graphml/>", "entity declarations"));
    BOOST_TEST(refused(document("") + "<graphml/>", ":3: a second document"));
    BOOST_TEST(refused("<graphml><graph><node id='a'/>", "truncated"));
    BOOST_TEST(refused("<graphml><graph><node id='a", "truncated"));
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(read_dot)
using namespace read_test;

BOOST_AUTO_TEST_CASE(statements) {
    BOOST_TEST(shown("/* x */ strict DiGraph \"G\" { rankdir=LR; node [a=b; c=<<b>}</b>>]\n"
                     "z:p:n -> \"y\" + \"\\\"\" -> \u00E9 [w=1][v=2] // {\n lone }") ==
               "z,y\",\u00E9,lone: z-y\" y\"-\u00E9");
    BOOST_TEST(shown("graph{10--9--\"-1\"}") == "-1,9,10: -1-9 9-10");
    BOOST_TEST(shown("graph {}") == ":");
    BOOST_TEST(graph_of("digraph { a -> a; a -> b; b -> a }").repeated_edges == 1U);
}

BOOST_AUTO_TEST_CASE(subgraphs_as_ends) {
    BOOST_TEST(shown("graph { a -- {b c} }") == "a,b,c: a-b a-c");
    BOOST_TEST(shown("graph { a, b -- c }") == "a,b,c: a-c b-c");
    BOOST_TEST(shown("graph { {a -- b} -- c }") == "a,b,c: a-b a-c b-c");
    BOOST_TEST(shown("graph { subgraph s {a} subgraph s {b} -- c }") == "a,b,c: a-c b-c");
    BOOST_TEST(shown("graph { {subgraph s {a}} subgraph s {b} -- c }") == "a,b,c: b-c");
}

BOOST_AUTO_TEST_CASE(limits) {
    const auto nested = [](std::size_t depth) {
        return "graph {" + repeated("subgraph {", depth) + "a" + repeated("}", depth + 1);
    };
    BOOST_TEST(shown(nested(100)) == "a:");
    BOOST_TEST(refused(nested(101), "nested deeper"));
    BOOST_TEST(refused(nested(100000), "nested deeper"));
    std::string crowd;
    for (int v = 0; v < 4000; ++v) {
        crowd += " " + std::to_string(v);
    }
    BOOST_TEST(refused("graph { {" + crowd + "} -- {" + crowd + "} }", "exceed the limit"));
}

BOOST_AUTO_TEST_CASE(errors) {
    BOOST_TEST(refused("graph {\na -> b }", ":2: expected '--'"));
    BOOST_TEST(refused("graph {\na -- b", "the end of the file"));
    BOOST_TEST(refused("graph {\n\n\"a -- b }", ":3: a quoted string"));
    BOOST_TEST(refused("graph {a}\ngraph {b}", ":2: expected one graph"));
}

BOOST_AUTO_TEST_SUITE_END()
