// Large files are read in blocks, on several threads, and pairs of numbers straight from the disk. Tiny blocks reach all that.

#include "fixture.hpp"

#include <set>

BOOST_AUTO_TEST_SUITE(blocks)

using namespace read_test;

std::string outcome(const std::string& path, const cliques::read_options& options) try {
    const cliques::input_graph graph = cliques::read_graph(path, options);
    std::string text =
        graph.description + std::to_string(graph.vertex_count) + std::to_string(graph.warnings.size());
    for (const auto& [u, v] : graph.edges) {
        text += " " + graph.name(u) + "-" + graph.name(v);
    }
    return text;
} catch (const cliques::input_error& error) {
    return error.what();
}

BOOST_AUTO_TEST_CASE(the_size_of_a_block_changes_nothing) {
    std::mt19937 random(1);
    const std::string tails[] = {"",        "7 8",
                                 "\n\n \n", "1 2 3\n",
                                 "a b\n",   "# a remark\n",
                                 "5 6\r\n", "01 2\n",
                                 "9\n",     repeated(" ", 300) + "1 2\n"};
    for (unsigned round = 0; round < 120; ++round) {
        std::string text = round % 3 == 0 ? "# a remark\nfrom to\n" : "";
        std::set<std::pair<std::size_t, std::size_t>> edges;
        const std::size_t step = 1 + round % 2 * 6;
        for (int row = 0; row < 300; ++row) {
            const std::size_t u = random() % 60 * step;
            const std::size_t v = random() % 60 * step;
            text += std::to_string(u) + " " + std::to_string(v) +
                    (round % 7 == 0  ? " 0.5\n"
                     : row % 50 == 9 ? "\n\n"
                                     : "\n");
            if (u != v) {
                edges.insert(std::minmax(u, v));
            }
        }
        const temporary_file file(text + tails[round / 12]);
        cliques::read_options small;
        small.threads = 3;
        small.block_size = 24 + random() % 150;
        const std::string found = outcome(file.path, small);
        BOOST_TEST(found == outcome(file.path, {}));
        std::string listed;
        for (const auto& [u, v] : edges) {
            listed += " " + std::to_string(u) + "-" + std::to_string(v);
        }
        BOOST_TEST((round >= 12 || contains(found, listed)));
    }
}

BOOST_AUTO_TEST_CASE(a_long_cycle_in_metis_is_no_list_of_pairs) {
    std::string text = "500 500\n";
    for (int v = 0; v < 500; ++v) {
        text += std::to_string((v + 499) % 500 + 1) + " " + std::to_string((v + 1) % 500 + 1) + "\n";
    }
    cliques::read_options small;
    small.block_size = 64;
    BOOST_TEST(graph_of(text, small).format == "metis");
}

BOOST_AUTO_TEST_SUITE_END()
