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
          "a;1,5\nb;-2\nc;3\nc;3.0\n", "Value\tx\tVertex\n15e-1\t0\ta\n-2\t0\tb\n003\t0\tc\n"}) {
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

BOOST_AUTO_TEST_CASE(errors) {
    BOOST_TEST(rejected("a 1\nb 2\n", "no value for vertex 'c'"));
    BOOST_TEST(rejected("a 1\nb 2\nC 3\n", ":3: the graph has no vertex 'C'"));
    BOOST_TEST(rejected("a 1\nb 2\nc 3\na 2\n", ":4: vertex 'a' has a conflicting value on line 1"));
    BOOST_TEST(rejected("a NaN\nb 2\nc 3\n", ":1: 'NaN' is not a finite number"));
    BOOST_TEST(rejected("a 1\nb 2x\nc 3\n", ":2: '2x' is not a finite number"));
    BOOST_TEST(rejected("a,1\nb,2,5\nc,3\n", ":2: expected a vertex and a number"));
    BOOST_TEST(rejected("a;1,234\nb;2\nc;3\n", ":1: the comma may mark decimals or thousands"));
}

BOOST_AUTO_TEST_SUITE_END()
