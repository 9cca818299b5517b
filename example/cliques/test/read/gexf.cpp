#include "fixture.hpp"

BOOST_AUTO_TEST_SUITE(read_gexf)
using namespace read_test;

static std::string gexf(const std::string& body) {
    return "<?xml version='1.0'?>\n<gexf xmlns='http://gexf.net/1.3' xmlns:viz='http://gexf.net/1.3/viz'>"
           "<meta><creator>x</creator></meta><graph>\n" +
           body + "</graph></gexf>";
}

static std::string on_three_nodes(const std::string& edges, const std::string& columns = "") {
    return gexf(columns +
                "<nodes><node id='0' label='a'><viz:size value='3'/></node><node id='1' label='b &amp; c'/>"
                "<node id='2' label='d'/></nodes><edges>" +
                edges + "</edges>");
}

BOOST_AUTO_TEST_CASE(labels_are_names_if_each_node_has_its_own) {
    BOOST_TEST(
        read_as(on_three_nodes("<edge source='1' target='0' type='directed'/>"), "a,b & c,d: a-b & c"));
    BOOST_TEST(read_as(gexf("<nodes><node id='p' label='x'><nodes><node id='q' label='x'/></nodes>"
                            "<edges><edge source='p' target='q'/></edges></node></nodes>"),
                       "p,q: p-q", format("gexf")));
}

BOOST_AUTO_TEST_CASE(weights_and_their_defaults) {
    BOOST_TEST(
        weighted(on_three_nodes("<edge source='0' target='1' weight='2.5'/><edge source='1' target='2'/>")) ==
        "0-1=2.5 1-2=1");
    const std::string costs =
        on_three_nodes("<edge source='0' target='1'><attvalues><attvalue for='0' "
                       "value='7'/></attvalues></edge><edge source='1' target='2'/>",
                       "<attributes class='edge'><attribute id='0' "
                       "title='cost'><default>8</default></attribute></attributes>"
                       "<attributes class='node'><attribute id='0' title='age'/></attributes>");
    BOOST_TEST(weighted(costs, weights("cost")) == "0-1=7 1-2=8");
    BOOST_TEST(refused(costs, "the weight of this edge is missing", weights()));
}

BOOST_AUTO_TEST_CASE(an_edge_is_undirected_by_default) {
    BOOST_TEST(
        read_as(on_three_nodes("<edge source='0' target='1' type='directed'/><edge source='1' target='2'/>"),
                "a,b & c,d: a-b & c b & c-d d-b & c", flags("--directed")));
}

BOOST_AUTO_TEST_CASE(a_weight_that_changes) {
    const auto dated = [](const std::string& second) {
        return on_three_nodes("<edge source='0' target='1'><attvalues><attvalue for='weight' value='1' "
                              "end='5'/><attvalue for='weight' value='" +
                              second + "' start='5'/></attvalues></edge>");
    };
    BOOST_TEST(warned(dated("2"), "changes with time", weights()));
    BOOST_TEST(graph_of(dated("1.0"), weights()).warnings.empty());
}

BOOST_AUTO_TEST_CASE(errors) {
    BOOST_TEST(refused(on_three_nodes("\n<edge source='0' target='9'/>"), ":4: this edge has an end, '9'"));
    BOOST_TEST(refused(gexf("<nodes><node id='0'/><node id='0'/></nodes>"), ":3: a second node"));
    BOOST_TEST(refused(gexf(repeated("<nodes><node id='0'>", 100000)), "nested deeper"));
    BOOST_TEST(refused("<gexf><graph><nodes><node id='0'/>", "truncated"));
    BOOST_TEST(refused("<gexf></gexf>", "no 'graph' element"));
}

BOOST_AUTO_TEST_SUITE_END()
