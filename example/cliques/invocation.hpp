#ifndef BOOST_EXT_GRAPH_EXAMPLE_CLIQUES_INVOCATION_HPP
#define BOOST_EXT_GRAPH_EXAMPLE_CLIQUES_INVOCATION_HPP

// What a command works with: its arguments, its graphs, and the report that it fills.

#include "arguments.hpp"
#include "report.hpp"

#include <boost_ext/graph/homology_options.hpp>

#include <boost/graph/compressed_sparse_row_graph.hpp>

#include <functional>

namespace cliques {

// One arc for each edge.
using csr_graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                                     boost::no_property, std::uint32_t, std::size_t>;

struct graph_file {
    input_graph input;
    csr_graph graph;
    std::uint64_t edge_count = 0; // also of points whose edges are not built

    void build() {
        graph = csr_graph(boost::edges_are_sorted, input.edges.begin(), input.edges.end(),
                          static_cast<std::uint32_t>(input.vertex_count), input.edges.size());
    }
};

using with_options = std::function<void(const boost_ext::clique_options&)>;

class invocation {
public:
    // Only the leader reads and prints. The other ranks of an MPI job have empty graphs.
    invocation(std::string program, arguments given, bool leads);

    // Reads the files, or if the command `streams` the next graph of a file of many, and starts a new result.
    // Returns false when there is no more.
    bool read_next(bool streams);

    void note(const std::string& text) const;
    void warn(const std::string& text) const { note("warning: " + text); }

    // Runs a call of the library, timed and with a progress bar.
    void compute(const with_options& call);

    void compute_homology(const std::function<void(const boost_ext::homology_options&)>& call);

    // States the coefficients of homology, and any highest dimension.
    void add_coefficients(const std::string& ring);

    // Adds rows in whichever form was asked for.
    void add_rows(const std::string& key, const grid& table);

    std::string output();

    arguments args; // a file of points adds --weights
    const bool leader;
    boost_ext::clique_options options; // what the flags are added to
    std::vector<graph_file> files;
    report result;

private:
    void complete(std::size_t file);
    void report_input(std::size_t file, bool aloud);

    std::string program_;

    std::optional<graph_reader> stream_; // while a file of many graphs is read
    std::size_t graphs_read_ = 0;
    double read_seconds_ = 0;
    double compute_seconds_ = 0;
};

template <class Numbers>
std::vector<std::string> decimal_texts(const Numbers& values) {
    std::vector<std::string> texts;
    texts.reserve(values.size());
    for (std::size_t k = 0; k < values.size(); ++k) {
        texts.push_back(values[k].str());
    }
    return texts;
}

} // namespace cliques

#endif
