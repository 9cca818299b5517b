#include "invocation.hpp"

#include "output/escape.hpp"

#include "output/progress_bar.hpp"

#include <chrono>
#include <iostream>

namespace cliques {

namespace {

double seconds_of(const std::function<void()>& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

std::string input_json(const input_graph& input) {
    return json_object({{"format", json_string(input.format)},
                        {"description", json_string(input.description)},
                        {"first_edge", input.first_edge.empty() ? "null" : json_array(input.first_edge)},
                        {"loops", std::to_string(input.loops)},
                        {"repeated_edges", std::to_string(input.repeated_edges)},
                        {"warnings", json_array(input.warnings)}});
}

} // namespace

invocation::invocation(std::string program, arguments given, bool leads)
    : args(std::move(given)), leader(leads), files(args.files.size()), program_(std::move(program)) {}

bool invocation::read_next() {
    result = {};
    read_seconds_ = compute_seconds_ = 0;
    if (!leader || graphs_read_ == (stream_ ? stream_->size() : 1)) {
        return false;
    }
    const bool first = graphs_read_++ == 0;
    for (std::size_t i = 0; i < files.size(); ++i) {
        read_seconds_ += seconds_of([&] {
            if (first) {
                stream_.emplace(args.files[i], args.reading);
            }
            const bool streaming =
                args.chosen->is(command::streams) && files.size() == 1 && stream_->is_collection();
            files[i].input = streaming ? stream_->next() : stream_->only();
            check_for_points(files[i].input);
            files[i].prepare(args, args.files[i]);
            if (!streaming) {
                stream_.reset();
            }
        });
        report_input(i, first);
    }
    if (first && !args.chosen->is(command::sweeps) && args.reading.weighted() && !args.reading.threshold &&
        !args.reading.density) {
        warn(args.chosen->name +
             " takes every edge, whatever its weight; --threshold or --density keeps only some");
    }
    return true;
}

// Whether some flags are right depends on whether the file has points.
void invocation::check_for_points(const input_graph& input) {
    if (!input.points && (!args.unless_points.empty() || args.draw)) {
        const std::string hint =
            input.format == "edges" ? "; if the rows are points, give --format points" : "";
        throw usage_error((args.draw ? "--draw applies to points" : args.unless_points) + hint);
    }
    if (input.points && args.chosen->is(command::sweeps) && !args.reading.weighted() &&
        args.function.empty() && (program_ != "cliques" || args.downward || args.complement)) {
        throw usage_error("these are points, so give --weights or --function F"); // other ranks must know too
    }
    args.reading.weights = args.reading.weights || input.points;
}

void invocation::report_input(std::size_t file, bool aloud) {
    const input_graph& input = files[file].input;
    const bool many = has_many_graphs();
    if (aloud) {
        note((args.files[file] == "-" ? "standard input" : args.files[file]) + ": " +
             (many ? std::to_string(stream_->size()) + " graphs, the first " : "") + input.description);
    }
    for (const std::string& doubt : input.warnings) {
        warn(doubt);
    }
    if (stream_) {
        result.add("graph", many ? "graph" : "", number_cell(graph_number()));
    }
    const std::string key = file == 0 ? "" : "second_";
    const std::string label = file == 0 ? "" : " of the second graph";
    result.add(key + "vertices", "vertices" + label, number_cell(input.vertex_count));
    result.add(key + "edges", args.reading.directed ? "arcs" : "edges" + label,
               number_cell(files[file].edge_count));
    result.add_json(key + "input", input_json(input));
}

void invocation::note(const std::string& text) const {
    if (leader) {
        std::cerr << program_ << ": " << for_terminal(text) << '\n';
    }
}

void invocation::compute(const with_options& call) {
    options.threads = args.reading.threads;
    options.max_clique_size = args.max_size;
    options.max_output_size = args.max_output_size.value_or(options.max_output_size);
    progress_bar bar;
    boost_ext::clique_options watched = options;
    if (leader && progress_bar::possible()) {
        watched.progress = [&bar](std::uint64_t done, std::uint64_t total) { bar.update(done, total); };
    }
    try {
        compute_seconds_ += seconds_of([&] { call(watched); });
    } catch (const std::length_error& error) {
        const std::string why = error.what();
        if (why.find("max_output_size") == std::string::npos) {
            throw;
        }
        throw std::runtime_error(
            message(stream_ ? message("graph ", graph_number(), ": ") : "", why,
                    "; if memory allows, raise it with --max-output-size N",
                    args.chosen->takes("max-dimension") ? ", or ask for less with --max-dimension D" : "",
                    files[0].input.points     ? ", or stop at a --threshold X"
                    : args.reading.weighted() ? ", or keep fewer edges with --density P"
                                              : ""));
    }
}

void invocation::compute_homology(const std::function<void(const boost_ext::homology_options&)>& call) {
    compute([&](boost_ext::homology_options own) {
        own.prime = args.modulo;
        own.max_dimension = args.max_dimension;
        call(own);
    });
}

void invocation::add_coefficients(const std::string& ring) {
    result.add("coefficients", "coefficients", {ring});
    if (args.max_dimension) {
        result.add("max_dimension", "dimensions up to", number_cell(*args.max_dimension));
    }
}

void invocation::add_rows(const std::string& key, grid table) {
    if (args.json) {
        result.add_json(key, json_rows(table));
    } else if (args.csv) {
        add_csv(std::move(table));
    } else {
        result.add_text(aligned(table));
    }
}

void invocation::add_csv(grid table) {
    if (args.csv && has_many_graphs()) {
        table.columns.insert(table.columns.begin(), "graph");
        for (std::vector<cell>& row : table.rows) {
            row.insert(row.begin(), number_cell(graph_number()));
        }
    }
    if (args.csv) {
        result.verbatim = csv_text(table, /*with_header=*/graphs_read_ == 1);
    }
}

std::string invocation::output() {
    if (args.chosen->is(command::prints)) {
        return "";
    }
    if (args.max_size) {
        result.add("max_size", "sizes counted up to", number_cell(*args.max_size));
    }
    result.add_json("seconds", json_object({{"read", std::to_string(read_seconds_)},
                                            {"compute", std::to_string(compute_seconds_)}}));
    if (args.json) {
        return stream_ ? result.json_line() : result.json();
    }
    return has_many_graphs() && !args.csv ? result.text_line() : result.text();
}

} // namespace cliques
