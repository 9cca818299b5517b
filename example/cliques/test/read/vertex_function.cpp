#include "fixture.hpp"

BOOST_AUTO_TEST_SUITE(read_vertex_function)
using namespace read_test;

/// "level=value" for each of the vertices a, b and c.
static std::string values(const std::string& bytes) {
    const auto function = cliques::read_vertex_function(temporary_file(bytes).path, graph_of("a b\nb c\n"));
    std::string text;
    for (const std::size_t level : function.level) {
        text += (text.empty() ? "" : " ") + std::to_string(level) + "=" + function.value.at(level);
    }
    return text;
}

static auto rejected(const std::string& bytes, const std::string& cause) {
    return fails_with(cause, [&] { values(bytes); });
}

BOOST_AUTO_TEST_CASE(spellings) {
    for (const char* text :
         {"c 3\na 1.5\nb -2\n", "\uFEFFTitle\r\nnode,height\r\n# note\r\n\"a\", +1.50\r\nb,-2.\r\nc,3\r\n",
          "a;1,5\nb;-2\nc;3\nc;3.0\n", ",0\na,1.5\nb,-2\nc,3\n", "name,0\na,1.5\nb,-2\nc,3\n",
          ",height\nc,3\na,1.5\nb,-2\n", ",name,height\n0,a,1.5\n1,b,-2\n2,c,3\n", "1.5\n-2\n3\n",
          "height\n1.5\n-2\n3\n", "0\n1.5\n-2\n3\n", "1.5 -2 3\n",
          "Value\tx\tVertex\n15e-1\t0\ta\n-2\t0\tb\n003\t0\tc\n"}) {
        BOOST_TEST_CONTEXT(text) {
            BOOST_TEST(values(text) == "1=1.5 0=-2 2=3");
        }
    }
}

BOOST_AUTO_TEST_CASE(comparison_is_exact) {
    BOOST_TEST(values("a 9007199254740993\nb 9007199254740992\nc 1e400\n") ==
               "1=9007199254740993 0=9007199254740992 2=1e400");
    BOOST_TEST(values("a -0\nb 0.0\nc -1.5e-400\n") == "1=0 1=0 0=-1.5e-400");
    BOOST_TEST(values("a -.05\nb -10\nc -9\n") == "2=-0.05 0=-10 1=-9");
}

BOOST_AUTO_TEST_CASE(an_attribute_of_each_format) {
    const cliques::read_options options = with(&cliques::read_options::attribute, "h");
    for (const char* text :
         {"<graphml><key id='d' for='node' attr.name='h'><default>5</default></key><graph><node id='2'><data "
          "key='d'>7</data></node><node id='1'/></graph></graphml>",
          "<gexf><graph><attributes class='node'><attribute id='0' "
          "title='h'><default>5</default></attribute></attributes><nodes><node id='2'><attvalues><attvalue "
          "for='0' value='7'/></attvalues></node><node id='1'/></nodes></graph></gexf>",
          "graph [ node [ id 2 h 7 ] node [ id 1 h 5 ] ]", "graph { 2 [h=7]; 1 [h=5]; 1 -- 2 [h=9] }",
          R"({"nodes": [{"id": 2, "h": 7}, {"id": 1, "h": 5}], "links": []})", "x,y,h\n0.5,1,5\n2,3,7\n"}) {
        BOOST_TEST(cliques::read_vertex_function("h", graph_of(text, options)).level ==
                       (std::vector<std::size_t>{0, 1}),
                   text);
    }
    BOOST_TEST(fails_with("no value for vertex 'b'", [&] {
        cliques::read_vertex_function("h", graph_of("graph { a [h=1]; b }", options));
    }));
    BOOST_TEST(fails_with("no vertex has an attribute",
                          [&] { cliques::read_vertex_function("h", graph_of("a b\n", options)); }));
}

BOOST_AUTO_TEST_CASE(numbered_vertices) {
    const auto levels = [](const std::string& bytes, const std::string& graph) {
        return cliques::read_vertex_function(temporary_file(bytes).path, graph_of(graph)).level;
    };
    const std::string matrix = "0 1 0\n1 0 1\n0 1 0\n";
    BOOST_TEST(
        fails_with("counts from 0, and the graph from 1", [&] { levels(",0\n0,5\n1,4\n2,6\n", matrix); }));
    BOOST_TEST(levels("0\n5\n4\n6\n", matrix) == (std::vector<std::size_t>{1, 0, 2}));
    BOOST_TEST(
        fails_with("counts from 1, and the graph from 0", [&] { levels("1 5\n2 4\n3 6\n", "0 1\n1 2\n"); }));
    BOOST_TEST(levels("0,1\n1,0.5\n2,2.5\n", "0 1\n1 2\n") == (std::vector<std::size_t>{1, 0, 2}));
}

BOOST_AUTO_TEST_CASE(errors) {
    BOOST_TEST(rejected("1\n2\n", "2 numbers without names, but the graph has 3"));
    BOOST_TEST(rejected("a 1\nb 2\n", "no value for vertex 'c'"));
    BOOST_TEST(rejected("a 1\nb 2\nC 3\n", ":3: the graph has no vertex 'C'"));
    BOOST_TEST(rejected("a 1\nb 2\nc 3\na 2\n", ":4: vertex 'a' has a conflicting value on line 1"));
    BOOST_TEST(rejected("a NaN\nb 2\nc 3\n", ":1: 'NaN' is not a finite number"));
    BOOST_TEST(rejected("a 1\nb 2x\nc 3\n", ":2: '2x' is not a finite number"));
    BOOST_TEST(rejected("a,1\nb,2,5\nc,3\n", ":2: expected a vertex and a number"));
    BOOST_TEST(rejected("a;1,234\nb;2\nc;3\n", ":1: the comma may mark decimals or thousands"));
}

BOOST_AUTO_TEST_SUITE_END()
