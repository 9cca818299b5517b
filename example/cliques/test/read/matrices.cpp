#include "fixture.hpp"

BOOST_AUTO_TEST_SUITE(read_matrices)
using namespace read_test;

static const std::string distances = "0-1=1.5 0-2=2.5 0-3=9.5 1-2=2.25 1-3=7.5 2-3=1.75";

static void all_weighted_as(const std::string& expected, const std::string& line,
                            std::initializer_list<std::string> spellings) {
    for (const std::string& text : spellings) {
        BOOST_TEST_CONTEXT(text) {
            BOOST_CHECK_NO_THROW(BOOST_TEST(weighted(text, flags(line)) == expected);
                                 BOOST_TEST(graph_of(text, flags(line)).warnings.empty()));
        }
    }
}

BOOST_AUTO_TEST_CASE(every_shape) {
    all_weighted_as(
        distances, "--weights",
        {"1.5\n2.5,2.25\n9.5,7.5,1.75\n", "0\n1.5 0\n2.5 2.25 0\n9.5 7.5 1.75 0\n",
         "1.5,2.5,9.5\n2.25,7.5\n1.75\n", "0 1.5 2.5 9.5\n0 2.25 7.5\n0 1.75\n0\n",
         "1,5\n2,5;2,25\n9,5;7,5;1,75\n", "My distances\n1.5\n2.5 2.25\n9.5 7.5 1.75\n",
         "4\n1.5\n2.5 2.25\n9.5 7.5 1.75\n", "0 1.5 2.5 9.5\n0 0 2.25 7.5\n0 0 0 1.75\n0 0 0 0\n",
         "0,,,\n1.5,0,,\n2.5,2.25,0,\n9.5,7.5,1.75,0\n", ",1.5,2.5,9.5\n,,2.25,7.5\n,,,1.75\n,,,\n",
         ",,,\n1.5,,,\n2.5,2.25,,\n9.5,7.5,1.75,\n",
         "#OTU ID,7,9,12,20\n7,,,,\n9,1.5,,,\n12,2.5,2.25,,\n20,9.5,7.5,1.75,\n",
         ",V1,V2,V3,V4\n1,,,,\n2,1.5,,,\n3,2.5,2.25,,\n4,9.5,7.5,1.75,\n",
         "7 0 0 0\n1.5 8 0 0\n2.5 2.25 9 0\n9.5 7.5 1.75 3\n",
         "NA NA NA NA\n1.5 NA NA NA\n2.5 2.25 NA NA\n9.5 7.5 1.75 NA\n",
         "-\n1.5 -\n2.5 2.25 -\n9.5 7.5 1.75 -\n",
         "     1    2    3\n2 1.50\n3 2.50 2.25\n4 9.50 7.50 1.75\n",
         "%%MatrixMarket matrix array real general\n4 4\n0 0 0 0 1.5 0 0 0 2.5 2.25 0 0 9.5 7.5 1.75 0\n",
         "{{0, 3/2, 2.5, 9.5}, {0, 0, 2.25, 7.5}, {0, 0, 0, 1.75}, {0, 0, 0, 0}}"});
    all_weighted_as(distances, "--weights --format upper-distance",
                    {"1.5 2.5 9.5 2.25 7.5 1.75", "1.5\n2.5\n9.5\n2.25\n7.5\n1.75\n",
                     "0 1.5 2.5 9.5\n0 2.25 7.5 0\n1.75 0\n"});
}

BOOST_AUTO_TEST_CASE(labels_of_every_shape) {
    for (const char* text :
         {",a,b,c,d\na,0,,,\nb,1.5,0,,\nc,2.5,2.25,0,\nd,9.5,7.5,1.75,0\n",
          "a\nb\t1.5\nc\t2.5\t2.25\nd\t9.5\t7.5\t1.75\n",
          "id,a,b,c,d\na,0\nb,1.5,0\nc,2.5,2.25,0\nd,9.5,7.5,1.75,0\n",
          "  a b c\nb 1.5\nc 2.5 2.25\nd 9.5 7.5 1.75\n", "a b c d\nb 1.5\nc 2.5 2.25\nd 9.5 7.5 1.75\n",
          "b c d\na 1.5 2.5 9.5\nb 2.25 7.5\nc 1.75\n", "a,,,,\nb,1.5,,,\nc,2.5,2.25,,\nd,9.5,7.5,1.75,\n",
          "Title\na 0\nb 1.5 0\nc 2.5 2.25 0\nd 9.5 7.5 1.75 0\n", "a,b,c,d\n1.5\n2.5,2.25\n9.5,7.5,1.75\n",
          ",a,b,c,d\na,,1.5,2.5,9.5\nb,,,2.25,7.5\nc,,,,1.75\nd,,,,\n",
          ",d,c,b,a\na,9.5,2.5,1.5,0\nb,7.5,2.25,0,1.5\nc,1.75,0,2.25,2.5\nd,0,1.75,7.5,9.5\n"}) {
        all_weighted_as(distances, "--weights", {text});
        BOOST_TEST(read_as(text, "a,b,c,d: a-b c-d", flags("--threshold 2")));
    }
    all_read_as("7,31,90: 7-31 7-90",
                {"# Constructed from biom file\n#OTU ID\t90\t7\t31\n90\t0\t1\t0\n7\t1\t0\t1\n31\t0\t1\t0\n"});
}

BOOST_AUTO_TEST_CASE(long_triangles) {
    std::string lower;
    std::string upper;
    for (std::size_t row = 1; row <= 60; ++row) {
        lower += repeated("2.5,", row - 1) + std::to_string(row % 2) + "\n";
        upper += std::to_string(row % 2) + repeated(" 2.5", 60 - row) + "\n";
    }
    for (const std::string& text : {lower, upper}) {
        BOOST_TEST(graph_of(text).vertex_count == 61U);
        BOOST_TEST(graph_of(text).edges.size() == 60U * 61 / 2 - 30);
        BOOST_TEST(refused(text.substr(0, text.size() - 9), "truncated"));
    }
}

BOOST_AUTO_TEST_CASE(a_format_that_the_rows_contradict) {
    BOOST_TEST(refused("1.5,2.5\n2.25\n", "give --format upper-distance", format("lower-distance")));
    BOOST_TEST(refused("1.5\n2.5 2.25\n", "give --format lower-distance", format("upper-distance")));
    BOOST_TEST(refused("1.5\n2.5 2.25\n9.5 7.5 1.75\n", "give --format lower-distance", format("matrix")));
    BOOST_TEST(
        refused(repeated("0 1 0 1 0 1\n1 0 1 0 1 0\n", 3), "give --format matrix", format("lower-distance")));
    BOOST_TEST(warned("1 2\n3\n4 5 6\n", "not the rows of a triangle", format("lower-distance")));
    BOOST_TEST(refused("1.5\n2.5\n9.5\n2.25\n7.5\n1.75\n", "either triangle"));
    BOOST_TEST(refused("1 2 9 3 7 4", "either triangle", weights()));
}

BOOST_AUTO_TEST_CASE(the_diagonal_of_a_triangle) {
    all_weighted_as("0-1=0.5 0-2=0.7 1-2=0.6", "--weights",
                    {"1.0\n0.5,0.9999999999999999\n0.7,0.6,1.0\n",
                     "1.0000 0.5000 0.7000\n0.9999 0.6000\n1.0001\n", "0\n0.5 1.5e-08\n0.7 0.6 -2e-16\n"});
    const std::string unit_square = "1\n1.414,1\n1,1.414,1\n";
    BOOST_TEST(graph_of(unit_square, flags("--threshold 1")).edges.size() == 4U);
    BOOST_TEST(warned(unit_square, "give --diagonal yes"));
    all_weighted_as("0-1=1.414 0-2=1 1-2=1.414", "--weights --diagonal yes", {unit_square});
    all_weighted_as("0-1=1 0-2=1.414 0-3=1 1-2=1 1-3=1.414 2-3=1", "--weights --diagonal no", {unit_square});
    BOOST_TEST(warned("4\n1 5\n-2 1 6\n1 0.5 2 3\n", "give --diagonal yes"));
    BOOST_TEST(warned("0\n1 0\n2 3 0\n", "seems to have a diagonal", flags("--diagonal no")));
    BOOST_TEST(refused("1\n", "--diagonal takes", flags("--diagonal maybe")));
}

BOOST_AUTO_TEST_CASE(the_diagonal_is_kept_apart) {
    const auto graph = graph_of(",9,3,5\n9,0.5,1,2\n3,1,7,3\n5,2,3,8\n", weights());
    BOOST_TEST(graph.diagonal == (std::vector<double>{7, 8, 0.5}));
    BOOST_TEST(contains(graph.description, "dropped the diagonal"));
    BOOST_TEST(graph_of("1\n2 3\n4 5 6\n").diagonal.empty());
    BOOST_TEST(graph_of("1 2\n").diagonal.empty());
}

BOOST_AUTO_TEST_CASE(zeros_among_strengths_are_no_edges) {
    const std::string path = "0,2,0,0\n2,0,3,0\n0,3,0,1\n0,0,1,0\n";
    for (const char* line : {"--weights", "--descending"}) {
        all_weighted_as("0-1=2 1-2=3 2-3=1", line,
                        {path, "5,2,0,0\n0,9,3,0\n0,0,7,1\n0,0,0,4\n", "2\n0 3\n0 0 1\n"});
        all_weighted_as("0-1=1 0-2=1", line, {"0 1 1\n1 0 0\n1 0 0\n"});
    }
    BOOST_TEST(contains(graph_of(path, weights()).description, "6 zeros off the diagonal read as no edge"));
    all_weighted_as("0-1=-2.5 1-2=3 2-3=1", "--weights", {"0,-2.5,0,0\n-2.5,0,3,0\n0,3,0,1\n0,0,1,0\n"});
    all_weighted_as("0-1=2 0-2=0 0-3=0 1-2=3 1-3=0 2-3=1", "--weights --zeros weight", {path});
    BOOST_TEST(refused(path, "--zeros takes", flags("--zeros none")));
}

BOOST_AUTO_TEST_CASE(zeros_between_copies_and_among_correlations_are_weights) {
    const std::string copies = "0,0,3,4\n0,0,3,4\n3,3,0,5\n4,4,5,0\n";
    all_weighted_as("0-1=0 0-2=3 0-3=4 1-2=3 1-3=4 2-3=5", "--weights", {copies});
    all_weighted_as("0-2=3 0-3=4 1-2=3 1-3=4 2-3=5", "--weights --zeros absent", {copies});
    all_weighted_as("0-1=0 0-2=0.9 1-2=0.1", "--descending", {"1 0 .9\n0 1 .1\n.9 .1 1\n"});
    all_weighted_as("0-1=0 0-2=-0.9 1-2=0.1", "--descending", {"0 0 -.9\n0 0 .1\n-.9 .1 0\n"});
    BOOST_TEST(warned("0,0,3,4\n0,0,3.2,4\n3,3.2,0,5\n4,4,5,0\n", "give --zeros absent", weights()));
    BOOST_TEST(warned("1 .8 0 0\n.8 1 -.6 0\n0 -.6 1 .7\n0 0 .7 1\n", "give --zeros absent", weights()));
    BOOST_TEST(weighted("1 2 0\n2 3 4\n", flags("--weights --zeros absent")) == "1-2=4");
}

BOOST_AUTO_TEST_CASE(a_number_that_marks_no_edge) {
    const std::string marked = "0 2 -1\n2 0 3\n-1 3 0\n";
    BOOST_TEST(warned(marked, "give --missing=-1", weights()));
    BOOST_TEST(weighted(marked, flags("--weights --missing -1")) == "0-1=2 1-2=3");
    BOOST_TEST(read_as(marked, "1,2,3: 1-2 2-3", flags("--missing -1")));
}

BOOST_AUTO_TEST_CASE(blank_and_missing_entries) {
    const std::string paw = "0-1=2 0-2=5 1-2=3 2-3=1";
    const std::string blanks = ",2,5,\n2,,3,\n5,3,,1\n,,1,\n";
    all_weighted_as(paw, "--weights --header no", {blanks});
    all_weighted_as(
        paw, "--weights",
        {blanks, "0;2;5;\n2;0;3;\n5;3;0;1\n;;1;0\n", ",a,b,c,d\na,,2,5,\nb,2,,3,\nc,5,3,,1\nd,,,1,\n"});
    all_weighted_as(paw, "--weights --missing skip",
                    {"0 2 5 NA\n2 0 3 NaN\n5 3 0 1\nNA -nan 1 0\n", "a,b,2\na,c,5\nb,c,3\nc,d,1\na,d,NA\n"});
    all_read_as("1,2,3,4: 1-2 2-3", {",1.5,,\n1.5,,2,\n,2,,\n,,,\n"});
    all_read_as("1,2,3,4: 1-2 1-4 2-3", {",7,,9\n7,,5,\n,5,,\n9,,,\n"});
    BOOST_TEST(
        refused("0 2 NA\n2 0 3\nNA 3 0\n", ":1: the entry in row 1, column 3 is 'NA'; give --missing skip"));
    BOOST_TEST(refused("0,0,,1\n0,0,3,1\n,3,0,1\n1,1,1,0\n", ":1: the entry in row 1, column 3 is blank",
                       weights()));
    BOOST_TEST(refused("1 2\n2 3\n3 4\n", "no edge has one", flags("--weights --missing skip")));
    BOOST_TEST(warned(",2,5\n2,,3\n5,3,\n", "give --header no"));
    all_weighted_as("0-1=2 0-2=5 1-2=3", "--weights --header no", {",2,5\n2,,3\n5,3,\n"});
}

BOOST_AUTO_TEST_CASE(mirror_entries_agree_as_far_as_they_are_printed) {
    all_weighted_as("0-1=0.049399 0-2=0.8 1-2=0.051", "--weights",
                    {"0 0.049399 0.8\n0.0494 0 0.051\n0.8 0.051 0\n"});
    all_weighted_as("0-1=123.45 0-2=0.0012345 1-2=7", "--weights",
                    {"0 123.46 1.2345e-3\n123.45 0 7\n1.2345e-3 7 0\n"});
    BOOST_TEST(refused("0 0.049398 0.8\n0.0494 0 0.051\n0.8 0.051 0\n", "not symmetric", weights()));
    BOOST_TEST(refused("0 1000 2\n1001 0 3\n2 3 0\n", "not symmetric", weights()));
    BOOST_TEST(refused("0 0.1 0.3\n0.2 0 0.4\n0.3 0.4 0\n", "not symmetric", weights()));
    all_weighted_as("0-1=9 1-2=3 2-3=1", "--descending --asymmetric",
                    {"0 2 0 0\n9 0 0 0\n0 3 0 1\n0 0 0 0\n"});
}

BOOST_AUTO_TEST_CASE(small_and_computed_matrices_are_ordinary) {
    all_weighted_as("0-1=5", "--weights",
                    {"0 5\n5 0\n", "a,b\n0,5\n5,0\n", "\"a\" \"b\"\n\"a\" 0 5\n\"b\" 5 0\n", "0\n5 0\n",
                     "{{0, 5}, {5, 0}}"});
    all_read_as("1,2: 1-2", {"1 0.5\n0.5 1\n"});
    all_read_as("a,b: a-b", {"x,a,b\na,0,1\nb,1,0\n"});
    BOOST_TEST(graph_of("1.0 0.30000000000000004 0.1 0.2 0.4\n0.3 0.9999999999999998 0.5 0.6 0.7\n"
                        "0.1 0.5 1.0 0.8 0.9\n0.2 0.6 0.8 1.0 0.15\n0.4 0.7 0.9 0.15 1.0\n")
                   .edges.size() == 10U);
}

BOOST_AUTO_TEST_CASE(a_cut_of_correlations_is_likely_to_descend) {
    for (const char* text : {"1 .9 .2\n.9 1 .5\n.2 .5 1\n", "a b -.9\nb c .5\na c .7\n"}) {
        BOOST_TEST(warned(text, "give --descending", flags("--threshold 0.6")));
        BOOST_TEST(graph_of(text, flags("--threshold 0.6 --descending")).warnings.empty());
    }
    all_weighted_as("0-2=0.2 1-2=0.5", "--threshold 0.6", {"0 .9 .2\n.9 0 .5\n.2 .5 0\n"});
}

BOOST_AUTO_TEST_CASE(phylip) {
    all_weighted_as(distances, "--weights",
                    {"    4\nAlpha\nBeta  1.5\nGamma 2.5 2.25\nDelta 9.5 7.5 1.75\n",
                     "4\n11\t\n12\t1.5\n13\t2.5\t2.25\n14\t9.5\t7.5\t1.75\n",
                     "4\nA 0 1.5\n 2.5 9.5\nB 1.5 0\n 2.25 7.5\nC 2.5 2.25\n 0 1.75\nD 9.5 7.5\n 1.75 0\n",
                     "4\nA  0 1.500 2.5 9.5\nB  0 2.250 7.5\nC  0 1.75\nD  0\n",
                     "4\nA 1.5 2.5 9.5\nB 2.25 7.5\nC 1.75\nD\n",
                     "4\n1 0\n2 1.5 0\n3 2.5 2.25 0\n4 9.5 7.5 1.75 0\n"});
    const std::string names = "3\nSquir Monk\nSample 2  1.5\nOrangutans2.5 2.25\n";
    BOOST_TEST(read_as(names, "Squir Monk,Sample 2,Orangutans: Squir Monk-Sample 2", flags("--threshold 2")));
    BOOST_TEST(graph_of(names).format == "phylip");
    BOOST_TEST(weighted("3\nA\nB 0\nC 0.10 0.12\n") == "0-1=0 0-2=0.1 1-2=0.12");
    all_weighted_as("0-1=5 0-2=6 1-2=7", "--weights", {"3\n0\n5 0\n6 7 0\n", "3\n0 5 6\n0 7\n0\n"});
    all_weighted_as("0-1=0.2 1-2=0.3", "--weights", {"3\nA 0 0.2 -1.0\nB 0.2 0 0.3\nC -1.0 0.3 0\n"});
    BOOST_TEST(refused("5\nA\nB 1\nC 2 3\nD 4 5 6\n", "truncated after 4 of 5"));
    BOOST_TEST(refused("4\nA\nB 1\nC 2 3\nD 4 5\n", ":5: the row of 'D' has 2 values"));
    BOOST_TEST(refused("2\nA\nB 1\n2\nA\nB 2\n", ":4: more rows"));
}

BOOST_AUTO_TEST_CASE(tsplib) {
    const auto problem = [](const std::string& layout, const std::string& numbers) {
        return "NAME : four\nCOMMENT: a: b\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " +
               layout + " \nEDGE_WEIGHT_SECTION\n" + numbers + "\nDISPLAY_DATA_SECTION\n1 0 0\nEOF\n";
    };
    const std::string upper = "1.5 2.5\n9.5 2.25 7.5 1.75";
    const std::string lower = "0 1.5 0 2.5 2.25 0 9.5 7.5 1.75 0";
    all_weighted_as(distances, "--weights",
                    {problem("UPPER_ROW", upper), problem("LOWER_COL", upper),
                     problem("LOWER_DIAG_ROW", lower), problem("UPPER_DIAG_COL", lower),
                     problem("LOWER_ROW", "1.5 2.5 2.25 9.5 7.5 1.75"),
                     problem("UPPER_DIAG_ROW", "9 1.5 2.5 9.5 9 2.25 7.5 9 1.75 9"),
                     problem("FULL_MATRIX", "0 1.5 2.5 9.5 1.5 0 2.25 7.5 2.5 2.25 0 1.75 9.5 7.5 1.75 0")});
    BOOST_TEST(refused(problem("UPPER_DIAG_ROW", upper), "truncated: it has 6 values for 10 places"));
    BOOST_TEST(refused(problem("FUNCTION", upper), "'function'"));
}

BOOST_AUTO_TEST_SUITE_END()
