#ifndef CLIQUES_COMMANDS_INVOCATION_HPP
#define CLIQUES_COMMANDS_INVOCATION_HPP

// What a command works with: its arguments, its graphs, and the report that it fills.

#include "graph_file.hpp"
#include "output/report.hpp"

#include <boost_ext/graph/homology_options.hpp>

#include <functional>

namespace cliques {

using with_options = std::function<void(const boost_ext::clique_options&)>;

class invocation {
public:
    // Only the leader reads and prints. The other ranks of an MPI job have empty graphs.
    invocation(std::string program, arguments given, bool leads);

    // Reads the files, or if the command `streams` the next graph of a file of many, and starts a new result.
    // Returns false when there is no more.
    bool read_next();

    void note(const std::string& text) const;
    void warn(const std::string& text) const { note("warning: " + text); }

    // Runs a call of the library, timed and with a progress bar.
    void compute(const with_options& call);

    void compute_homology(const std::function<void(const boost_ext::homology_options&)>& call);

    // States the coefficients of homology, and any highest dimension.
    void add_coefficients(const std::string& ring);

    // Adds rows in whichever form was asked for.
    void add_rows(const std::string& key, grid table);

    // Makes the rows the result if CSV was asked for. For a file of many graphs, they start with the graph.
    void add_csv(grid table);

    std::string output();

    arguments args; // a file of points adds --weights
    const bool leader;
    boost_ext::clique_options options; // what the flags are added to
    std::vector<graph_file> files;
    report result;

private:
    void check_for_points(const input_graph& input);
    bool has_many_graphs() const { return stream_ && stream_->size() > 1; }
    std::size_t graph_number() const { return args.reading.graph.value_or(graphs_read_); }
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
