// The commands that name the vertices of cliques.

#include "commands.hpp"
#include "output/escape.hpp"

#include <boost_ext/graph/clique_core_numbers.hpp>
#include <boost_ext/graph/for_each_clique.hpp>
#include <boost_ext/graph/maximum_clique.hpp>

#include <cerrno>
#include <csignal>
#include <cstdio>

namespace cliques {

namespace {

// Returns a name as one word of a line. It is quoted, as in JSON, if it could be mistaken for several or for none.
std::string as_word(const std::string& name) {
    const std::string quoted = json_string(name);
    const bool plain =
        !name.empty() && name.find(' ') == std::string::npos && quoted.size() == name.size() + 2;
    return plain ? name : quoted;
}

struct pipe_closed {};

void check_written(bool written) {
    if (!written && errno == EPIPE) {
        throw pipe_closed();
    }
    if (!written) {
        throw std::runtime_error("could not write to standard output");
    }
}

} // namespace

void largest_command(invocation& call) {
    const graph_file& file = call.files[0];
    std::vector<std::string> names;
    call.compute([&](const boost_ext::clique_options& options) {
        for (const std::uint32_t v : boost_ext::maximum_clique(file.graph, options)) {
            names.push_back(file.input.name(v));
        }
    });
    call.result.add("clique_number", "clique number", number_cell(names.size()));
    call.result.add("clique", "clique", list_cell(joined(names, " ", as_word), names, cell::kind::name));
}

void list_command(invocation& call) try {
    const graph_file& file = call.files[0];
    const bool json = call.args.json;
    std::vector<std::string> words(file.input.vertex_count); // Each is made when it is first needed.
    std::string line;
    const auto print = [&](const std::vector<std::uint32_t>& clique) {
        line = json ? "[" : "";
        for (const std::uint32_t v : clique) {
            if (words[v].empty()) {
                words[v] = json ? json_string(file.input.name(v)) : as_word(file.input.name(v));
            }
            line.append(v == clique.front() ? "" : json ? ", " : " ") += words[v];
        }
        line += json ? "]\n" : "\n";
        check_written(std::fwrite(line.data(), 1, line.size(), stdout) == line.size());
    };

#if defined(SIGPIPE)
    std::signal(SIGPIPE, SIG_IGN);
#endif

    call.compute([&](boost_ext::clique_options options) {
        // A bar would mix with the cliques. The reports serve instead to pass on what waits in the buffer.
        options.progress = [](std::uint64_t /*done*/, std::uint64_t /*total*/) {
            check_written(std::fflush(stdout) == 0);
        };
        if (call.args.maximal) {
            boost_ext::for_each_maximal_clique(file.graph, call.args.min_size, SIZE_MAX, print, options);
        } else {
            boost_ext::for_each_clique(file.graph, call.args.min_size, SIZE_MAX, print, options);
        }
    });
} catch (const pipe_closed&) {
    return; // The reader has what it wanted.
}

void cores_command(invocation& call) {
    const graph_file& file = call.files[0];
    std::vector<boost::multiprecision::cpp_int> cores(file.input.vertex_count);
    call.compute([&](const boost_ext::clique_options& options) {
        boost_ext::clique_core_numbers(file.graph, call.args.size, cores.data(), options);
    });
    grid table{{"vertex", "core"}, {}};
    for (std::size_t v = 0; v < cores.size(); ++v) {
        table.rows.push_back({name_cell(file.input.name(v)), {cores[v].str()}});
    }
    call.result.add("size", "cliques of size", number_cell(call.args.size));
    call.add_rows("cores", std::move(table));
}

} // namespace cliques
