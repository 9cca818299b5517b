#include "fixture.hpp"

BOOST_AUTO_TEST_SUITE(read_evidence)
using namespace read_test;

static const std::string paw = "a,b,c,d: a-b a-c b-c c-d";
static const std::string numbered_paw = "1,2,3,4: 1-2 1-3 2-3 3-4";

/// The 60 edges that join each of 30 vertices in a ring to the next two, a row for each.
static std::string ring(const std::function<std::string(int row, std::string u, std::string v)>& row) {
    std::string text;
    for (int i = 0; i < 60; ++i) {
        text += row(i, std::to_string(i / 2 + 1), std::to_string((i / 2 + 1 + i % 2) % 30 + 1)) + "\n";
    }
    return text;
}
static std::string plain_ring() {
    return ring([](int, const std::string& u, const std::string& v) { return u + " " + v; });
}

BOOST_AUTO_TEST_CASE(headers_by_kind) {
    for (const char* header : {"Interactor A,Interactor B", "TF,Target", "x1,x2", "V1,V2", "0,1",
                               "subject,object", "i,j", "u,v", "character_1_id,character_2_id", "user,friend",
                               "Node,Neighbor", "source_gene,target_gene", "A,B"}) {
        BOOST_TEST(read_as(header + std::string("\na,b\nb,c\na,c\nc,d\n"), paw));
    }
    all_read_as(paw,
                {"subject\tpredicate\tobject\na\tx\tb\nb\tx\tc\na\tx\tc\nc\tx\td\n",
                 "p,q,start,end\na,b,1,2\nb,c,2,3\na,c,1,3\nc,d,3,4\n",
                 "SUID,interaction,name\n7,pp,a (pp) b\n8,pp,b (pp) c\n9,pp,a (pp) c\n10,pp,c (pp) d\n"});
    all_read_as(numbered_paw,
                {"t,i,j\n20,1,2\n20,2,3\n40,1,3\n40,3,4\n",
                 "#Interaction ID\tGene A\tGene B\n900\t1\t2\n901\t2\t3\n902\t1\t3\n903\t3\t4\n"});
    BOOST_TEST(graph_of("0,1\n1.0,2.0\n2.0,3.0\n").edges.size() == 2U);
    BOOST_TEST(read_as("when,who,whom\nmon,a,b\nmon,b,c\ntue,a,c\ntue,c,d\n", paw, columns("2,3")));
    BOOST_TEST(graph_of("Cause,Effect\nTP53,MDM2\nMDM2,E2F1\nE2F1,TP53\n").vertex_count == 3U);
}

BOOST_AUTO_TEST_CASE(paired_names_may_be_an_edge) {
    for (const char* text :
         {"a b\nc d\n", "x1 x2\nx3 x4\n", "nodeA nodeB\nnodeC nodeD\n", "BRCA1 BRCA2\nBRCA1 TP53\n"}) {
        BOOST_TEST(graph_of(text).edges.size() == 2U, text);
    }
    BOOST_TEST(graph_of("BRCA1 BRCA2\n" + repeated("p q\n", 2000) + "q BRCA2\n").edges.size() == 3U);
    BOOST_TEST(warned("foo bar\nann bob\nbob cy\n", ":1: read as an edge"));
}

BOOST_AUTO_TEST_CASE(the_vertex_columns_share_a_vocabulary) {
    using text = const std::string&;
    const std::string expected = shown(plain_ring());
    all_read_as(
        expected,
        {ring([](int i, text u, text v) { return std::to_string(20 * i) + " " + u + " " + v + " A B"; }),
         ring([](int i, text u, text v) { return std::to_string(1600000000 + i / 9) + " " + u + " " + v; }),
         ring([](int i, text u, text v) { return std::to_string(i) + "," + u + "," + v; }),
         ring([](int i, text u, text v) { return "2024-01-0" + std::to_string(i % 9) + "," + u + "," + v; }),
         ring([](int i, text u, text v) { return u + (i % 2 == 0 ? " likes " : " knows ") + v; }),
         ring([](int i, text u, text v) { return u + " " + v + " " + std::to_string(i * 7 % 30); })});
    all_read_as(paw, {"a pp b\nb pp c\na pd c\nc pp d\n", "1,a,b\n2,b,c\n3,a,c\n4,c,d\n",
                      "a .5 b\nb 1 c\na 2 c\nc 1 d\n"});
    const std::string few = "20 1 2\n20 2 3\n40 1 3\n40 3 4\n";
    BOOST_TEST(refused(few, "give --columns 2,3"));
    BOOST_TEST(read_as(few, numbered_paw, columns("2,3")));
    BOOST_TEST(refused("0 1 5\n1 1 4\n2 3 5\n3 1 2\n4 2 3\n5 1 3\n", "give --columns 2,3"));
    BOOST_TEST(refused("a treats x\na treats y\nb treats x\nb treats z\n", "give --columns"));
    BOOST_TEST(refused("2024-01-01,a,x\n2024-01-02,a,y\n2024-01-02,b,z\n", "give --columns"));
    BOOST_TEST(refused(ring([](int i, text u, text v) {
                           return std::to_string(i % 3) + "c," + u + "," + std::to_string(i % 4) + "c,10" + v;
                       }),
                       "give --columns"));
    BOOST_TEST(refused("Id,Label\na,a\n", "table of nodes"));
    BOOST_TEST(refused("name,age,height,town\na,20,170,x\nb,21,171,y\nc,22,172,y\n", "give --columns"));
}

BOOST_AUTO_TEST_CASE(a_time_before_two_sides_is_no_vertex) {
    for (const bool classes : {false, true}) {
        const std::string text = ring([&](int i, const std::string& u, const std::string& v) {
            const std::string rooms = " c" + std::to_string(i % 3) + " c" + std::to_string(i / 3 % 3);
            return (std::to_string(31220 + i / 2 * 20) + " " + u + " 10")
                .append(v)
                .append(classes ? rooms : "");
        });
        BOOST_TEST(refused(text, "give --columns"));
        BOOST_TEST(graph_of(text, columns("2,3")).edges.size() == 60U);
    }
}

BOOST_AUTO_TEST_CASE(numbers_that_head_rows_and_columns) {
    all_read_as(paw, {"\"V1\" \"V2\"\n\"1\" a b\n\"2\" b c\n\"3\" a c\n\"4\" c d\n"});
    all_read_as("7,9,20,31,40: 7-9 9-20",
                {"7,9,20,31,40\n0,1,0,0,0\n1,0,1,0,0\n0,1,0,0,0\n0,0,0,0,0\n0,0,0,0,0\n"});
    const std::string rows =
        ring([](int, const std::string& u, const std::string& v) { return u + "," + v; });
    BOOST_TEST(warned("0,1\n" + rows, "give --header yes"));
    BOOST_TEST(read_as("0,1\n" + rows, shown(rows), header("yes")));
    BOOST_TEST(graph_of("protein1 protein2\n9606.1 9606.7\n9606.2 9606.8\n").edges.size() == 2U);
}

BOOST_AUTO_TEST_CASE(bipartite_lists_are_read_and_said_to_be_so) {
    for (const char* text : {"a x\na y\nb x\n", "1 3 2\n1 4 3\n2 3 1\n",
                             "user,item,rating\np,1,2\np,2,1\nq,1,3\n", "0 1 2\n0 2 3\n0 3 1\n"}) {
        BOOST_TEST(graph_of(text).edges.size() == 3U, text);
        BOOST_TEST(
            warned(text, "columns 1 and 2 share no name, so the graph is bipartite and has no triangle"));
    }
}

BOOST_AUTO_TEST_CASE(names_that_betray_a_misreading) {
    const std::string gaps = "from,to\nann,bob\ncy,NA\ndi,NA\n";
    BOOST_TEST(refused(gaps, ":3: 'NA' looks like a missing value"));
    BOOST_TEST(read_as(gaps, "ann,bob,cy,di: ann-bob", with(&cliques::read_options::missing, "skip")));
    BOOST_TEST(read_as(gaps, "ann,bob,cy,NA,di: ann-bob cy-NA NA-di",
                       with(&cliques::read_options::missing, "name")));
    BOOST_TEST(warned("ZA,NA\nNA,BW\n", "'NA' was read as a vertex"));
    BOOST_TEST(refused("0.10 0.25 0.31\n0.47 0.52 0.66\n0.73 0.88 0.91\n", "look like coordinates"));
    BOOST_TEST(refused("1.0 2.0\n2.5 3.0\n4.0 1.5\n", "look like coordinates"));
    BOOST_TEST(refused("[1, 2]\n[2, 3]\n", "cuts the bracket"));
    BOOST_TEST(refused("Red Oak Red Pine {}\n", "two names before the braces"));
    BOOST_TEST(read_as("1:2:{}\n2:3:{}\n", "1,2,3: 1-2 2-3", delimiter(":")));
    all_read_as(numbered_paw, {"source,target\n1,2.0\n2,3.0\n1,3.0\n3,4.0\n"});
    all_read_as("7,100000: 7-100000", {"7,1e+05\n100000,7\n"});
    all_read_as("1.1,1.10,1.2: 1.1-1.10 1.10-1.2", {"1.1 1.10\n1.10 1.2\n"});
}

BOOST_AUTO_TEST_CASE(rows_that_are_not_edges) {
    const std::string pairs = "a,b,1\na,c,1\na,d,0\nb,c,1\nb,d,0\nc,d,1\n";
    BOOST_TEST(refused(pairs, "give --weight 3 --descending --threshold 1"));
    cliques::read_options marked = with(&cliques::read_options::weight, "3");
    marked.descending = true;
    marked.threshold = 1;
    BOOST_TEST(read_as(pairs, paw, marked));
    BOOST_TEST(graph_of(pairs, columns("1,2")).edges.size() == 6U);
    BOOST_TEST(refused("0 1 0 2 3\n1 2 2 3 4\n", "transpose"));
    BOOST_TEST(refused("1 2 3\n2 3\n3 4\n", "--format adjlist"));
    BOOST_TEST(read_as("1 2 3\n2 3\n3 4\n", numbered_paw, format("adjlist")));
}

BOOST_AUTO_TEST_CASE(comment_signs_in_names) {
    all_read_as("Store # 1,Store # 2: Store # 1-Store # 2", {"source,target\nStore # 1,Store # 2\n"});
    all_read_as("#1,#2,main: #1-#2 #1-main", {"source,target\n#1,#2\n# note\nmain,#1\n", "#1 #2\nmain #1\n"});
    const std::string doubtful = "a,b\n#tag,b\n";
    BOOST_TEST(refused(doubtful, ":2: this line may be a comment"));
    BOOST_TEST(read_as(doubtful, "a,b: a-b", with(&cliques::read_options::comments, "yes")));
    BOOST_TEST(read_as(doubtful, "a,b,#tag: a-b b-#tag", with(&cliques::read_options::comments, "no")));
    BOOST_TEST(warned("a,b\nb,c\n#a,c\n", ":3: skipped as a comment"));
    BOOST_TEST(warned("1 2\n2 3\n# 1 3\n", ":3: skipped as a comment"));
}

BOOST_AUTO_TEST_CASE(a_first_row_of_sizes) {
    const std::string edges = plain_ring();
    all_read_as(shown(edges), {"30 60\n" + edges, "30 30 60\n" + edges, "30\n60\n" + edges, "30\n" + edges,
                               "30 60\n" + edges + edges});
    BOOST_TEST(graph_of("32 60\n" + edges).vertex_count == 32U);
    BOOST_TEST(refused("30 70\n" + edges, "lost or gained rows"));
    std::string backwards;
    for (int v = 30; v > 0; --v) {
        backwards += std::to_string(v) + " " + std::to_string(v - 1) + "\n";
    }
    BOOST_TEST(refused(backwards, "give --header no for an edge"));
    const std::string few = "6 3\n1 2\n2 3\n3 4\n";
    BOOST_TEST(refused(few, ":1: this row may be an edge, or the numbers"));
    BOOST_TEST(read_as(few, "1,2,3,4,5,6: 1-2 2-3 3-4", header("yes")));
    BOOST_TEST(read_as(few, "1,2,3,4,6: 1-2 2-3 3-4 3-6", header("no")));
    BOOST_TEST(warned("3 2\n2 1\n1 3\n", ":1: read as an edge"));
    BOOST_TEST(read_as("4 4 2\n1 2\n2 3\n", "1,2,3,4: 1-2 2-3", header("yes")));
}

BOOST_AUTO_TEST_CASE(tables_drawn_as_text) {
    all_read_as(paw, {"| from | to |\n|:---|---:|\n| a | b |\n| b | c |\n| a | c |\n| c | d |\n",
                      " src | dst\n-----+-----\n a | b\n b | c\n a | c\n c | d\n(4 rows)\n",
                      "src,dst\n---,---\na,b\nb,c\na,c\nc,d\n", "```csv\na,b\nb,c\na,c\nc,d\n```\n"});
    BOOST_TEST(read_as("--- a\n", "---,a: ----a"));
}

BOOST_AUTO_TEST_CASE(a_tab_and_then_spaces_between_numbers) {
    all_read_as(numbered_paw, {"% asym positive\n1\t2 1  900\n2\t3 1  901\n1\t3 1  902\n3\t4 1  903\n",
                               "1\t2 0.5\n2\t3 0.5\n1\t3 0.5\n3\t4 0.5\n"});
    BOOST_TEST(read_as("1\t2 Elm Road\n", "1,2 Elm Road: 1-2 Elm Road"));
}

BOOST_AUTO_TEST_CASE(a_matrix_whose_rows_are_numbered) {
    all_read_as(
        numbered_paw,
        {"\"V1\" \"V2\" \"V3\" \"V4\"\n\"1\" 0 1 1 0\n\"2\" 1 0 1 0\n\"3\" 1 1 0 1\n\"4\" 0 0 1 0\n"});
    all_read_as("0.0,1.0,2.0,3.0: 0.0-1.0 1.0-2.0",
                {",0,1,2,3\n0.0,0,1,0,0\n1.0,1,0,1,0\n2.0,0,1,0,0\n3.0,0,0,0,0\n"});
}

BOOST_AUTO_TEST_CASE(pandas_numbers_any_count_of_columns) {
    const auto weighted = [](const char* weight) {
        return ring([=](int, const std::string& u, const std::string& v) { return u + "," + v + weight; });
    };
    BOOST_TEST(read_as("0,1,2\n" + weighted(",0.5"), shown(plain_ring())));
    BOOST_TEST(warned("0,1,2\n" + weighted(",7"), "give --header yes"));
    BOOST_TEST(read_as("0,1,2\n" + repeated("5,6,0.5\n", 5), "5,6: 5-6"));
    BOOST_TEST(read_as("0,1,2\n1,2,0.5\n", "0,1,2: 0-1 1-2"));
}

BOOST_AUTO_TEST_CASE(row_names_without_quotes) {
    using text = const std::string&;
    const std::string expected = shown(plain_ring());
    const auto numbered = [](int step, const char* tail) {
        return ring(
            [=](int i, text u, text v) { return std::to_string(step * i + 1) + " " + u + " " + v + tail; });
    };
    BOOST_TEST(read_as("from to weight\n" + numbered(1, " 0.5"), expected));
    for (const std::string& bytes :
         {"from to\n" + numbered(1, ""), "from to weight\n" + numbered(2, " 0.5")}) {
        BOOST_TEST(refused(bytes, "a row name, give --columns 2,3, and otherwise --columns 1,2"));
        BOOST_TEST(read_as(bytes, expected, columns("from,to")));
    }
}

BOOST_AUTO_TEST_CASE(a_printed_data_frame) {
    const std::string frame = "source target weight\n0 1 2 5\n1 2 3 6\n2 1 3 7\n";
    all_read_as("1,2,3: 1-2 1-3 2-3", {frame});
    BOOST_TEST(weighted(frame, flags("--weights --columns source,target")) == "0-1=5 0-2=7 1-2=6");
}

BOOST_AUTO_TEST_CASE(numbers_that_label_one_side_of_a_matrix) {
    all_read_as(numbered_paw, {"1,0,1,1,0\n2,1,0,1,0\n3,1,1,0,1\n4,0,0,1,0\n"});
    all_read_as("101,102,103: 101-102 101-103 102-103",
                {"101,102,103\n0,5,7\n5,0,9\n7,9,0\n", "101,0,5,7\n102,5,0,9\n103,7,9,0\n"});
    BOOST_TEST(refused("0 0 1 1 0\n1 1 0 1 0\n0 1 1 0 1\n1 0 0 1 0\n", "4 rows and 5 columns"));
    BOOST_TEST(graph_of("2001 2002 2003\n2002 17\n2003 18 19\n2004 5 6 7\n").vertex_count == 4U);
}

BOOST_AUTO_TEST_CASE(totals_are_no_vertices_in_silence) {
    BOOST_TEST(warned(",a,b,Total\na,0,1,1\nb,1,0,1\nTotal,1,1,2\n", "if it is a total"));
    BOOST_TEST(refused(",0,1,2,Total\n0,0,1,0,1\n1,1,0,1,2\n2,0,1,0,1\n", "has no totals"));
    BOOST_TEST(warned("source,target\na,b\nb,c\nTotal,2\n", "if it is a total"));
    BOOST_TEST(warned("0\t1\n10\t20\n20\t30\n10\t30\n", "give --header yes"));
}

BOOST_AUTO_TEST_CASE(a_quoted_na_is_a_name) {
    BOOST_TEST(warned("\"from\",\"to\"\n\"ann\",\"NA\"\n\"NA\",\"bob\"\n", "'NA' was read as a vertex"));
    BOOST_TEST(refused("\"from\",\"to\"\n\"ann\",NA\n", "looks like a missing value"));
}

BOOST_AUTO_TEST_CASE(the_advice_has_the_second_best_columns_too) {
    BOOST_TEST(
        refused("20 1 2 A B\n20 2 3 B C\n40 1 3 A C\n40 3 4 C A\n", "--columns 2,3 if the first edge"));
}

BOOST_AUTO_TEST_CASE(a_matrix_whose_columns_are_numbered_with_points) {
    all_read_as("0,1,2,3: 0-1 1-2", {",0.0,1.0,2.0,3.0\n0,0,1,0,0\n1,1,0,1,0\n2,0,1,0,0\n3,0,0,0,0\n"});
}

BOOST_AUTO_TEST_CASE(the_last_heading_may_be_blank) {
    all_read_as(paw, {"from,to,\na,b,0\nb,c,1\na,c,2\nc,d,3\n",
                      "\"from\",\"to\",\"\"\na,b,1\nb,c,2\na,c,3\nc,d,4\n",
                      "from,to,\na,b,0\nb,c,1\nfrom,to,\na,c,2\nc,d,3\n"});
}

BOOST_AUTO_TEST_CASE(a_last_look_at_the_graph) {
    const std::string linkage =
        "1 1000 a 1 2000 b 0.90\n1 1000 a 1 3000 c 0.80\n1 2000 b 1 3000 c 0.85\n1 3000 c 1 4000 d 0.40\n";
    BOOST_TEST(read_as("CHR_A BP_A SNP_A CHR_B BP_B SNP_B R2\n" + linkage, paw));
    BOOST_TEST(warned("CHR_A BP_A SNP_A CHR_B BP_B SNP_B R2\n" + linkage, "taken from columns 3 and 6"));
    BOOST_TEST(read_as("1 1 a b\n1 1 b c\n2 2 a c\n2 2 c d\n", paw));
    const std::string across = ring([](int i, const std::string& u, const std::string& v) {
        return (i % 2 == 0 ? "1 rs" + u + " 2" : "2 rs" + u + " 1") + " rs" + v;
    });
    BOOST_TEST(refused("CHR_A SNP_A CHR_B SNP_B\n" + across, "give --columns 2,4"));
    for (const char* text :
         {"1 1\n2 2\n1 2\n", "graph { a -- a; b -- b; a -- b }", "p edge 2 3\ne 1 1\ne 2 2\ne 1 2\n"}) {
        BOOST_TEST(warned(text, "2 of the 3 edges in the file are loops"));
    }
    BOOST_TEST(
        warned("a b 5\nb c 7\n", "keeps no edge: the weights run from 5 to 7", flags("--threshold 2")));
    BOOST_TEST(warned("a b .1\na c .2\na d .3\na e .4\nb c .5\nb d .6\nb e .7\nc d .8\nc e .9\nd e .1\n",
                      "the graph is complete"));
}

BOOST_AUTO_TEST_SUITE_END()
