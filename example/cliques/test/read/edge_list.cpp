#include "fixture.hpp"

BOOST_AUTO_TEST_SUITE(read_edge_list)
using namespace read_test;

BOOST_AUTO_TEST_CASE(spellings_of_a_numbered_path) {
    for (const char* text : {"1\t2\n2 3\n",
                             "  1   2 \n\n% note\n2 3 # last\n",
                             "1,2\n2,3 # last\n",
                             "1;2;0,5\n2;3;1,5\n",
                             "1|2\n2|3\n",
                             "1 2 0,5\n2 3 1,5\n",
                             "1 2\t0.5\n2 3\t1\n",
                             "1,\t2\n2,\t3\n",
                             "1 2 {'w': 1, 'c': 2}\n2 3 {}\n",
                             "1 2\n2 3 0.5\n",
                             "1 -> 2\n2 -> 3\n",
                             "sep=:\n1:2\n2:3\n",
                             "1,2,,\n,,,\n2,3,,\n",
                             "left right\n1 2\n2 3\n",
                             "My small graph\n1 2\n2 3\n",
                             "My graph\nx y\n1 2\n2 3\n",
                             "Links from Ann to Bob\nfrom to\n1 2\n2 3\n",
                             "# weight source target\n9 1 2\n9 2 3\n",
                             ",x,y\n0,1,2\n1,2,3\n",
                             ",0,1\n7,1,2\n8,2,3\n",
                             "id,x,y,weight\n7,1,2,1\n8,2,3,1\n",
                             "source,target\n1,2\nsource,target\n2,3\n",
                             "Exported,today\nsource,target\n1,2\n2,3\n"}) {
        BOOST_TEST_CONTEXT(text) {
            BOOST_TEST(shown(text) == "1,2,3: 1-2 2-3");
        }
    }
}

BOOST_AUTO_TEST_CASE(spellings_of_a_named_path) {
    for (const char* text :
         {"A b,c\nc,d\n", "A b\tc\nc\td\n", "\"A b\" c\nc d\n", " \"A b\" ; c\u00A0\n c ;\" d \"\n",
          "Weight,TARGET,Source\n1,c,A b\n2,d,c\n", "My graph,,\n,,\nSource,Target,Type\nA b,c,x\nc,d,\n",
          "One\nTwo\nThree\nFour\nfrom,to\nA b,c\nc,d\n", "Ends,,Values\nfrom,to,w\nA b,c,1\nc,d,2\n",
          "x,y,strength\nA b,c,1\nc,d,2\n", "Node 1,Node 2\nA b,c\nc,d\n",
          "from,to,note\nA b,c,\"two\nlines\"\nc,d,x\n"}) {
        BOOST_TEST_CONTEXT(text) {
            BOOST_TEST(shown(text) == "A b,c,d: A b-c c-d");
        }
    }
    BOOST_TEST(shown("\"x, \"\"y\"\"\",z\n") == "x, \"y\",z: x, \"y\"-z");
}

BOOST_AUTO_TEST_CASE(loops_and_repeats_are_counted) {
    const std::string text = "1 2\n2 1\n1 2\n7 7\n";
    BOOST_TEST(shown(text) == "1,2,7: 1-2");
    BOOST_TEST(graph_of(text).loops == 1U);
    BOOST_TEST(graph_of(text).repeated_edges == 2U);
}

BOOST_AUTO_TEST_CASE(vertex_order) {
    BOOST_TEST(shown("10 9\n0 9000000000\n") == "0,9,10,9000000000: 0-9000000000 9-10");
    BOOST_TEST(shown("100000000000000000000001 -3\n-3 2\n") ==
               "-3,2,100000000000000000000001: -3-2 -3-100000000000000000000001");
    BOOST_TEST(shown("10 x\nx 9\n") == "10,x,9: 10-x x-9");
    BOOST_TEST(warned("7 1\n07 1\n", "'7' and '07' are different"));
    BOOST_TEST(warned("Ann Lee,x\nann\u00A0lee.,x\n", "are different vertices"));
    for (const char* text :
         {"Zoe\u0308,x\nx,Zo\u00EB\n", "\u00C9,x\nx,\u00E9\n", "\uD55C,x\nx,\u1112\u1161\u11AB\n"}) {
        BOOST_TEST(warned(text, "are different vertices"));
    }
    BOOST_TEST(graph_of("from,to\nZoe\u0308,x\nx,Zo\u00E9\n").warnings.empty());
}

BOOST_AUTO_TEST_CASE(lone_vertices) {
    all_read_as("0,1,2,3,4: 0-1 0-2 1-2", {"0\n1\n2\n3\n4\n0 1 3\n1 2 4\n0 2 1\n", "0,1\n1,2\n3\n0,2\n4\n",
                                           "from;to\n4\n3\n0;1\n1;2\n0;2\n"});
    all_read_as("a,b,c,d: a-b b-c", {"a\nb\nc\nd\na,b\nb,c\n", "a b\nb c\nd\n"});
    BOOST_TEST(warned("a b\nb c\nd\n", ":3: a row of one name"));
    BOOST_TEST(refused("a b\nb c\nd", ":3: expected two vertices"));
    BOOST_TEST(warned("1 2 3\n4 5 6\n7\n8\n", "--format adjlist"));
    std::string many;
    for (int v = 0; v < 3000; ++v) {
        many += std::to_string(v) + "\n";
    }
    BOOST_TEST(graph_of(many + "0,1\n1,2\n").vertex_count == 3000U);
}

BOOST_AUTO_TEST_CASE(many_names_stay_distinct) {
    std::string text;
    for (int i = 0; i < 3000; ++i) {
        text += "v" + std::to_string(i) + " v" + std::to_string((i + 1) % 3000) + "\n";
    }
    const auto graph = graph_of(text);
    BOOST_TEST(graph.vertex_count == 3000U);
    BOOST_TEST(graph.edges.size() == 3000U);
    BOOST_TEST(graph.name(2999) == "v2999");
}

BOOST_AUTO_TEST_CASE(doubtful_headers) {

    BOOST_TEST(shown("p,q\na,b\n", header("yes")) == "a,b: a-b");

    BOOST_TEST(shown("from,to\na,b\n", header("no")) == "from,to,a,b: from-to a-b");
    BOOST_TEST(shown("source target\nsource a\n") == "source,target,a: source-target source-a");
    BOOST_TEST(graph_of("node1 node2\nnode3 node4\n").edges.size() == 2U);
    BOOST_TEST(refused("a,b\nfrom,to\nc,d\n", ":2: this looks like a header"));
    BOOST_TEST(refused("\"x\" \"y\"\n\"7\" 1 2\n\"8\" 2 3\n", ":2: one more field than the header"));
    BOOST_TEST(refused("id,p,q,r\n1,a,b,c\n", "give --columns", header("yes")));

    BOOST_TEST(warned("1 2\n2 3\n3 x\n", ":3: most vertices are numbers"));
}

BOOST_AUTO_TEST_CASE(chosen_columns_and_delimiter) {
    BOOST_TEST(shown("x,a,b\ny,b,c\n", columns("2,3")) == "a,b,c: a-b b-c");
    BOOST_TEST(shown("n,P,Q\nx,a,b\n", columns("q,p")) == "b,a: b-a");
    BOOST_TEST(refused("n,P,Q\nx,a,b\n", "no header has", columns("p,z")));
    BOOST_TEST(refused("a,b\n", "same column", columns("1,1")));
    BOOST_TEST(shown("a;b,c\n", delimiter("comma")) == "a;b,c: a;b-c");
    BOOST_TEST(warned("a;b,c\n", "more than one delimiter"));
}

BOOST_AUTO_TEST_CASE(malformed_rows) {
    BOOST_TEST(refused("a,b\nc,\n", ":2: expected two vertices"));
    BOOST_TEST(refused("a b,c d\ne f\nc d,g h\n", ":2: expected two vertices"));
    BOOST_TEST(refused("a,b\nb,c\n\"c,d\n", ":3: a quote is never closed"));
    BOOST_TEST(refused("a,\"b\nb\"\nc\n", ":3: expected two vertices"));
    BOOST_TEST(refused("Rome Oslo\nNew York Rome\n", ":2: this row has 3 fields"));
    BOOST_TEST(refused("from,to\na,b\nSmith, J,b\n", ":3: this row has 3 fields"));
    BOOST_TEST(refused("1 2 3 4\n2 3\n", "adjacency list"));
    BOOST_TEST(refused("(1, 2)\n(2, 3)\n", ":1: the delimiter cuts the bracket"));
    BOOST_TEST(refused("4\n1 2\n", "# Nodes: N"));
}

BOOST_AUTO_TEST_CASE(plain_numbers_are_read_as_any_names_are) {
    std::mt19937 random(1);
    for (const unsigned range : {9U, 300U, 70000U, 4000000000U}) {
        for (const std::string delimiter : {" ", "\t", ", "}) {
            std::string text = "1" + delimiter + "0\n";
            for (int row = 0; row < 1200; ++row) {
                text +=
                    std::to_string(random() % range) + delimiter + std::to_string(random() % range) + "\n";
            }
            BOOST_TEST(shown(text) == shown(text + "# A comment below the rows rules out the fast way.\n"));
            const auto edges = graph_of(text).edges;
            BOOST_TEST(
                (std::adjacent_find(edges.begin(), edges.end(), std::greater_equal<>()) == edges.end()));
        }
    }
    BOOST_TEST(shown("1 4294967296\n1 01\n") == "1,01,4294967296: 1-01 1-4294967296");
}

BOOST_AUTO_TEST_CASE(snap) {
    BOOST_TEST(shown("# Nodes: 4 Edges: 1\n0\t2\n") == "0,1,2,3: 0-2");
    BOOST_TEST(shown("# Nodes: 3 Edges: 1\n1\t3\n") == "1,2,3: 1-3");
    BOOST_TEST(shown("# Nodes: 3 Edges: 1\n50\t7\n") == "7,50,isolated:1: 7-50");
    BOOST_TEST(graph_of("# Nodes: 3\nisolated:1 x\n").name(2) != "isolated:1");
    BOOST_TEST(shown("# Nodes: 0\n") == ":");
    BOOST_TEST(graph_of("# Nodes: 50000000\n").name(49999999) == "49999999");
    BOOST_TEST(refused("# Nodes: 2\n1 2\n2 3\n", ":3: vertex '3' is one more"));
    BOOST_TEST(refused("# Nodes: 4 Edges: 3\n1 2\n2 3\n", "truncated"));
    BOOST_TEST(refused("# Nodes: 1000000000000 Edges: 1\n1 2\n", "more than the limit"));
}

BOOST_AUTO_TEST_CASE(konect) {
    BOOST_TEST(shown("% sym dynamic\n% 4 3 3\n3 1 -1 9\n1 2 +1 1\n2 3 +1 2\n1 3 +1 3\n") == "1,2,3: 1-2 2-3");
    BOOST_TEST(shown("% asym dynamic\n1 2 1 1\n2 1 1 2\n2 1 -1 3\n") == "1,2: 1-2");
    BOOST_TEST(shown("% sym positive\n% 2 4 4\n1 2\t5\n2 3 1 999\n") == "1,2,3,4: 1-2 2-3");
    BOOST_TEST(shown("% bip unweighted\n% 1 1 2\n1 1\n") == "left:1,right:1,right:2: left:1-right:1");
    BOOST_TEST(shown("% bip unweighted\n1 1\n") == "left:1,right:1: left:1-right:1");
    BOOST_TEST(refused("% bip unweighted\n% 1 1 2\n2 1\n", ":3: vertex '2' is outside"));
    BOOST_TEST(refused("% bip unweighted\n% 1 30000000 30000000\n1 1\n", "more than the limit"));
}

BOOST_AUTO_TEST_SUITE_END()
