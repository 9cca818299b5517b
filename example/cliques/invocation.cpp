#include "invocation.hpp"

#include "escape.hpp"
#include "progress_bar.hpp"

#include <chrono>
#include <iostream>

namespace cliques {

namespace {

double seconds_of(const std::function<void()>& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

std::string counted(std::size_t count, const std::string& noun) {
    return std::to_string(count) + ' ' + noun + (count == 1 ? "" : "s");
}

} // namespace

invocation::invocation(std::string program, arguments given, bool leader)
    : args(std::move(given)), files(args.files.size()), program_(std::move(program)), leader_(leader) {}

void invocation::read_files() {
    for (std::size_t i = 0; i < files.size() && leader_; ++i) {
        const input_graph& input = files[i].input;
        read_seconds_ += seconds_of([&] {
            files[i].input = read_graph(args.files[i], args.reading);
            files[i].build();
        });
        for (const std::string& assumed : input.notes) {
            note(assumed);
        }
        if (input.loops + input.repeated_edges != 0) {
            note((args.files[i] == "-" ? "standard input" : args.files[i]) + ": dropped " +
                 counted(input.loops, "loop") + " and " + counted(input.repeated_edges, "repeated edge"));
        }
        const std::string key = i == 0 ? "" : "second_";
        const std::string label = i == 0 ? "" : " of the second graph";
        result.add(key + "vertices", "vertices" + label, number_cell(std::to_string(input.vertex_count)));
        result.add(key + "edges", "edges" + label, number_cell(std::to_string(input.edges.size())));
    }
}

void invocation::note(const std::string& text) const {
    if (leader_) {
        std::cerr << program_ << ": " << for_terminal(text) << '\n';
    }
}

void invocation::compute(const std::function<void(const boost_ext::clique_options&)>& call) {
    boost_ext::clique_options options{args.threads, args.max_size};
    progress_bar bar;
    if (leader_ && progress_bar::possible()) {
        options.progress = [&bar](std::uint64_t done, std::uint64_t total) { bar.update(done, total); };
    }
    compute_seconds_ += seconds_of([&] { call(options); });
}

void invocation::add_rows(const std::string& key, const grid& table) {
    if (args.json) {
        result.add_json(key, json_rows(table));
    } else if (args.csv) {
        result.verbatim = csv_text(table);
    } else {
        result.add_text(aligned(table));
    }
}

std::string invocation::output() {
    if (args.max_size) {
        result.add("max_size", "sizes counted up to", number_cell(std::to_string(*args.max_size)));
    }
    result.add_json("seconds", "{\"read\": " + std::to_string(read_seconds_) +
                                   ", \"compute\": " + std::to_string(compute_seconds_) + '}');
    return args.json ? result.json() : result.text();
}

} // namespace cliques
