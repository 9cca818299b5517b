#include "fixture.hpp"

BOOST_AUTO_TEST_SUITE(read_weights)
using namespace read_test;

static const char* const graphml =
    "<graphml><key id='d0' for='node' attr.name='weight'/><key id='d1' for='edge' attr.name='weight'>"
    "<default>0</default></key><key id='d2' for='edge' attr.name='cost'/><graph><node id='a'/><node id='b'/>"
    "<node id='c'/><edge source='a' target='b'><data key='d1'> 5 </data><data key='d2'>7</data></edge>"
    "<edge source='b' target='c'><data key='d2'><![CDATA[8]]></data></edge></graph></graphml>";

static const char* const gml = "graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] "
                               "edge [ source 1 target 2 value 5 ] edge [ source 2 target 3 value 0 ] ]";

BOOST_AUTO_TEST_CASE(a_diagonal_need_not_be_zero) {
    BOOST_TEST(weighted("1\n0.5,1\n0.2,0.3,1\n") == "0-1=0.5 0-2=0.2 1-2=0.3");
    BOOST_TEST(graph_of("1\n0,1\n0,0,1\n").vertex_count == 4U);
    BOOST_TEST(weighted("9 1 2\n1 9 3\n2 3 9\n") == "0-1=1 0-2=2 1-2=3");
    BOOST_TEST(refused("7 1 2 3\n9 7 3 4\n2 3 7 5\n3 4 5 7\n", "not symmetric", weights()));
}

BOOST_AUTO_TEST_CASE(one_large_entry_hides_no_asymmetry) {
    BOOST_TEST(refused("0 5 1e13\n1 0 3\n1e13 3 0\n", "not symmetric", weights()));
}

BOOST_AUTO_TEST_CASE(every_format_that_has_them) {
    for (const char* text :
         {"1 2 5\n2 3 0\n",
          "a;b;5,0\nb;c;-0\n",
          "from,to,type,Weight\na,b,x,5\nb,c,y,0\n",
          "a b {'c': 'x, y', 'weight': 5}\nb c {'weight': np.float64(0.0)}\n",
          "a,b,{'weight': 5, 'c': (1, 2)}\nb,c,{'weight': 0}\n",
          "1 2 5\n2 3 \u22120\n",
          "a 5 b\nb 0 c\n",
          "% sym weighted\n1 2 5 99\n2 3 0 99\n",
          "a 1\nb {'weight': 5}\nb 1\nc {'weight': 0}\n",
          "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 5\n3 2 0\n",
          "p edge 3 2\ne 1 2 5\ne 2 3 0\n",
          "3 2 1\n2 5\n1 5 3 0\n2 0\n",
          "dim 0\n0 0 0\ndim 1\n0 1 5\n1 2 0\n",
          "*Vertices 3\n*Edges\n1 2 5 c Red\n2 3 0\n",
          graphml,
          gml,
          "graph { edge [weight=0]; { edge [weight=9] } a -- b [weight=50e-1]; b -- c }",
          "Graph[{1 <-> 2, 2 <-> 3}, EdgeWeight -> {10/2, 0.`}]",
          "Graph[{1 <-> 2, 2 <-> 3}, {EdgeWeight -> {5, 0}}]",
          "Graph[{1 <-> 2, 2 <-> 3}, EdgeWeight -> {UndirectedEdge[3, 2] -> 0, 1 <-> 2 -> 5}]",
          "Graph[{Annotation[1 <-> 2, EdgeWeight -> 5], Property[2 <-> 3, {EdgeWeight -> 0}]}]",
          "0 5 inf\n5 0 0\ninf 0 0\n"}) {
        BOOST_TEST_CONTEXT(text) {
            BOOST_TEST(weighted(text) == "0-1=5 1-2=0");
            BOOST_TEST(graph_of(text).weights.empty());
        }
    }
}

BOOST_AUTO_TEST_CASE(chosen_by_name_or_position) {
    BOOST_TEST(weighted("from,to,weight,cost\na,b,1,7\nb,c,2,8\n", weights("COST")) == "0-1=7 1-2=8");
    BOOST_TEST(weighted("a,b,1,7\nb,c,2,8\n", weights("4")) == "0-1=7 1-2=8");
    BOOST_TEST(weighted(graphml, weights("cost")) == "0-1=7 1-2=8");
    BOOST_TEST(weighted("*Vertices 2\n*Arcs\n1 2 1 w 7\n", weights("w")) == "0-1=7");
    BOOST_TEST(refused("from,to,w\na,b,1\n", "no header has the column 'cost'", weights("cost")));
    BOOST_TEST(refused("1 2 3\n", "column 2 holds vertices", weights("2")));
    BOOST_TEST(refused("p edge 2 1\ne 1 2 5\n", "give --weights", weights("cost")));
}

BOOST_AUTO_TEST_CASE(a_zero_between_close_points_is_a_value) {
    for (const char* text :
         {"1 0 2.5\n0 1 3\n2.5 3 1\n", ",a,b,c\na,NaN,0,2.5\nb,0,NaN,3\nc,2.5,3.0000001,NaN\n",
          "\n0,\n2.5,3,\n", "0\n0 0\n2.5 3 0\n",
          "%%MatrixMarket matrix array real symmetric\n3 3\n9\n0\n2.5\n9\n3\n9\n"}) {
        BOOST_TEST_CONTEXT(text) {
            BOOST_TEST(weighted(text) == "0-1=0 0-2=2.5 1-2=3");
        }
    }
    cliques::read_options flat = weights();
    flat.format = "lower-distance";
    BOOST_TEST(weighted("0 2.5 3", flat) == "0-1=0 0-2=2.5 1-2=3");
    BOOST_TEST(refused("1 2 3 4", "truncated", flat));
}

BOOST_AUTO_TEST_CASE(errors_say_where) {
    BOOST_TEST(refused("1 2 5\n2 3\n", ":2: the weight of this edge is missing", weights()));
    BOOST_TEST(refused("1 2 5\n2 3 nan\n", ":2: the weight of this edge is 'nan'", weights()));
    BOOST_TEST(refused("1 2 -inf\n", ":1: the weight of this edge is infinite", weights()));
    BOOST_TEST(refused("a;b;1,234\n", "decimals or thousands", weights()));
    BOOST_TEST(refused("from,to,kind,w\na,b,x,1\n", ":2: column 3 has 'x'", weights()));
    BOOST_TEST(refused("graph {a--b [weight=1]\nb--c}", ":2: the weight of this edge is missing", weights()));
    BOOST_TEST(refused("0 1 2\n1 0 3\n2 4 0\n",
                       ":2: the matrix is not symmetric: the entry in row 2, column 3 is 3", weights()));
    BOOST_TEST(refused("0 1 2\n1 0 NaN\n2 NaN 0\n", ":2: the entry in row 2, column 3 is 'NaN'", weights()));
    BOOST_TEST(refused("1: 2 3\n2: 1 3\n3: 1 2\n", ":1: the weight of this edge is missing", weights()));
    BOOST_TEST(refused("Bw\n", "weights are missing", weights()));
}

BOOST_AUTO_TEST_CASE(of_parallel_edges_the_earliest_counts) {
    const std::string text = "1 2 1\n2 1 -3\n1 2 2\n1 1\n";
    cliques::read_options options = weights();
    BOOST_TEST(weighted(text, options) == "0-1=-3");
    options.absolute = true;
    BOOST_TEST(weighted(text, options) == "0-1=1");
    options.descending = true;
    BOOST_TEST(weighted(text, options) == "0-1=3");
    options.absolute = false;
    BOOST_TEST(weighted(text, options) == "0-1=2");
}

BOOST_AUTO_TEST_CASE(the_sweep_is_cut_and_the_vertices_stay) {
    const std::string text = "a b 1\nb c 2\nc d 2\nd e 4\n";
    cliques::read_options options;
    options.threshold = 2;
    BOOST_TEST(read_as(text, "a,b,c,d,e: a-b b-c c-d", options));
    options.descending = true;
    BOOST_TEST(read_as(text, "a,b,c,d,e: b-c c-d d-e", options));
    options = {};
    for (const auto& [density, edges] : {std::pair(0.09, 0U), {0.1, 1U}, {0.2, 3U}, {0.3, 3U}, {1.0, 4U}}) {
        options.density = density;
        BOOST_TEST(graph_of(text, options).edges.size() == edges);
        BOOST_TEST(graph_of(text, options).warnings.size() == (density == 0.2 ? 1U : 0U));
    }
    std::string path;
    for (int v = 1; v < 25; ++v) {
        path += "v0 v" + std::to_string(v) + " " + std::to_string(v) + "\n";
    }
    options.density = 0.07; // Of 300 pairs.
    BOOST_TEST(graph_of(path, options).edges.size() == 21U);
}

BOOST_AUTO_TEST_CASE(the_range_of_a_double) {
    BOOST_TEST(weighted("1 2 -0.0e999\n2 3 1e308\n3 4 Infinity\n") == "0-1=0 1-2=1e+308");
    for (const std::string number : {"1e309", "-1e309", "0.01e-400"}) {
        BOOST_TEST(refused("1 2 5\n2 3 " + number, "not a number in the range of a double", weights()));
    }
}

BOOST_AUTO_TEST_CASE(in_strict_dot_the_last_weight_counts) {
    BOOST_TEST(weighted("strict graph { a -- b [weight=1]; b -- a [weight=9]; b -- c [weight=2] }") ==
               "0-1=9 1-2=2");
    BOOST_TEST(weighted("strict graph { a -- b; a -- b [weight=9]; edge [weight=1]; a -- b -- c }") ==
               "0-1=9 1-2=1");
    BOOST_TEST(weighted("strict digraph { a -> b [weight=1]; b -> a [weight=5]; a -> b [weight=9] }") ==
               "0-1=5");
    BOOST_TEST(weighted("graph { a -- b [weight=1]; a -- b [weight=9] }") == "0-1=1");
}

BOOST_AUTO_TEST_CASE(a_reopened_subgraph_keeps_its_defaults) {
    BOOST_TEST(weighted("graph { edge [weight=1]; subgraph s { edge [weight=7] } subgraph t { a -- b } "
                        "edge [weight=2]; subgraph s { b -- c } subgraph t { c -- d } }") ==
               "0-1=1 1-2=7 2-3=2");
}

BOOST_AUTO_TEST_SUITE_END()
