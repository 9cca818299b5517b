#include "arguments.hpp"

#include "read/decimal.hpp"

#include <boost/multiprecision/miller_rabin.hpp>
#include <boost/program_options.hpp>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <filesystem>
#include <iomanip>
#include <limits>
#include <map>
#include <set>
#include <sstream>

namespace cliques {

namespace {

namespace po = boost::program_options;

struct command_syntax {
    std::string summary;
    std::string details;
    std::vector<std::string> flags;
    bool second_file = false;
};

const command_syntax& syntax_of(const std::string& command) {
    static const std::map<std::string, command_syntax> all{
        {"count",
         {"count the cliques of every size",
          "Prints the f-vector, the f-function and the Euler characteristic.",
          {"max-size", "directed", "max-output-size"}}},
        {"euler",
         {"the Euler characteristic",
          "Vertices - edges + triangles - ..., often far faster than count.",
          {"directed", "max-output-size"}}},
        {"wu",
         {"the Wu characteristic",
          "With a second file, the Wu intersection number of the two graphs, whose vertices are\nmatched by "
          "name.",
          {"order"},
          true}},
        {"f-matrix",
         {"count the pairs of cliques that meet",
          "Entry (i, j) counts the pairs of dimensions i and j. With a second file, the first clique\nis of "
          "FILE and the second of FILE2, and vertices are matched by name.",
          {"max-size"},
          true}},
        {"largest",
         {"a largest clique",
          "With --complement, a largest independent set. Any number of threads gives the same one.",
          {}}},
        {"list",
         {"list the cliques, or the maximal ones",
          "Writes a clique on each line as it is found; with --json, as an array of names.",
          {"maximal", "min-size", "max-size"}}},
        {"cores",
         {"the clique core number of each vertex",
          "The greatest c such that the vertex lies in a subgraph whose every vertex is in at least c\nof "
          "its cliques of K vertices. The greatest of all marks the dense part of the graph.",
          {"size", "csv"}}},
        {"betti",
         {"the Betti numbers, torsion and cycles",
          "The homology of the clique complex, exactly: over Q, unless --modulo or --torsion is given.",
          {"modulo", "max-dimension", "torsion", "cycles", "max-output-size"}}},
        {"indices",
         {"the Poincare-Hopf index of each vertex",
          "The indices of any function on the vertices sum to the Euler characteristic.",
          {"function", "seed", "break-ties", "polynomial", "max-size", "csv", "directed"}}},
        {"curvature",
         {"the curvature of each vertex",
          "The curvatures are exact fractions, and sum to the Euler or the Wu characteristic.",
          {"wu", "polynomial", "max-size", "csv"}}},
        {"local",
         {"count the cliques through each vertex or edge",
          "Column k counts the cliques of k vertices.",
          {"edges", "max-size", "csv", "directed", "sources"}}},
        {"curve",
         {"the Euler characteristic along a sweep",
          "One row for each value of a function on the vertices, or with --weights for each weight of\nthe "
          "edges. Ties are allowed. Beside --function, --threshold and --density only cut the graph.",
          {"function", "seed", "downward", "polynomial", "max-size", "betti", "modulo", "max-dimension",
           "max-output-size", "births", "plot", "csv"}}},
        {"persistence",
         {"the barcode of a sweep",
          "Sweeps points, the edges by --weights or the vertices by --function; modulo 2 unless --modulo "
          "is\ngiven. Beside --function, --threshold and --density only cut the graph.",
          {"function", "seed", "downward", "modulo", "max-dimension", "max-output-size", "births", "cycles",
           "plot", "diagram", "draw", "csv"}}},
        {"draw",
         {"a picture of the indices or curvatures, in DOT",
          "Render it with Graphviz: cliques draw FILE | neato -Tsvg > picture.svg",
          {"show", "function", "seed", "break-ties", "polynomial", "refine", "max-output-size"}}},
    };
    return all.at(command);
}

// Boost.Program_options would read -1 as a huge unsigned number.
template <class Number, class Target>
po::typed_value<std::string>* whole_number(const std::string& flag, const char* name, Target& target,
                                           Number least = 0) {
    return po::value<std::string>()->value_name(name)->notifier([flag, least,
                                                                 &target](const std::string& text) {
        Number value = 0;
        const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
        if (error != std::errc() || end != text.data() + text.size() || value < least) {
            throw usage_error("--" + flag + " takes a whole number from " + std::to_string(least) + " to " +
                              std::to_string(std::numeric_limits<Number>::max()) + ", not '" + text + "'");
        }
        target = value;
    });
}

po::typed_value<std::string>* real_number(const std::string& flag, const char* name,
                                          std::optional<double>& target) {
    return po::value<std::string>()->value_name(name)->notifier([flag, &target](const std::string& text) {
        target = reading::to_double(text);
        if (!target || std::isinf(*target)) {
            throw usage_error("--" + flag + " takes a number, not '" + text + "'");
        }
    });
}

po::typed_value<std::string>* text_value(const char* name, std::string& target) {
    return po::value(&target)->value_name(name);
}

po::typed_value<std::string>* picture_path(std::optional<std::string>& target) {
    return po::value<std::string>()->value_name("FILE.svg")->notifier([&target](const std::string& path) {
        target = path;
    });
}

constexpr unsigned help_width = 100;

po::options_description command_options(const command_syntax& syntax, arguments& args) {
    po::options_description all;
    all.add_options()("max-size", whole_number<std::size_t>("max-size", "K", args.max_size, 1),
                      "take only cliques of up to K vertices")(
        "min-size", whole_number<std::size_t>("min-size", "K", args.min_size, 1),
        "take only cliques of at least K vertices")("maximal", po::bool_switch(&args.maximal),
                                                    "take only cliques that are in no larger one")(
        "size", whole_number<std::size_t>("size", "K", args.size, 1),
        "count the cliques of K vertices; 2 gives the usual cores")(
        "order", whole_number<std::uint16_t>("order", "K", args.order, 1),
        "sum over K-tuples of cliques with a vertex common to all (default 2)")(
        "show", text_value("WHAT", args.show), "index (default), curvature or wu")(
        "function", text_value("F", args.function),
        args.command == "persistence"
            ? "degree, random, or a file with a vertex and a number on each line"
            : "degree (default), random, or a file with a vertex and a number on each line")(
        "seed", whole_number<std::uint64_t>("seed", "N", args.seed),
        "the seed of --function random (default 0)")(
        "break-ties", po::bool_switch(&args.break_ties),
        "where the file gives two neighbours one value, rank the earlier vertex lower")(
        "polynomial", po::bool_switch(&args.polynomial), "polynomials in t instead of numbers")(
        "refine", po::bool_switch(&args.refine),
        "draw the Barycentric refinement, with the dimension as the function")(
        "wu", po::bool_switch(&args.wu), "the Wu curvature instead")("edges", po::bool_switch(&args.edges),
                                                                     "one row for each edge instead")(
        "csv", po::bool_switch(&args.csv), "write CSV");
    all.add_options()("modulo", whole_number<std::int64_t>("modulo", "P", args.modulo, 2),
                      "take coefficients modulo the prime P")(
        "max-dimension", whole_number<std::size_t>("max-dimension", "D", args.max_dimension),
        "only the dimensions up to D, each exactly")("torsion", po::bool_switch(&args.torsion),
                                                     "over Z: the invariant factors too")(
        "cycles", whole_number<std::size_t>("cycles", "D", args.cycles),
        args.command == "betti" ? "a basis of dimension D, modulo P or else 2"
                                : "a cycle for each bar of dimension D")(
        "max-output-size", whole_number<std::uint64_t>("max-output-size", "N", args.max_output_size, 1),
        "give up beyond N cells, or 32 N bytes in one table (default 50000000)")(
        "betti", po::bool_switch(&args.betti), "the Betti numbers instead, modulo P or else 2")(
        "downward", po::bool_switch(&args.downward),
        "sweep the vertices from the greatest value")("plot", picture_path(args.plot), "draw the result too");
    all.add_options()(
        "births", text_value("B", args.births),
        "when the vertices arrive among the edges: a number, diagonal, or a file as for --function")(
        "diagram", picture_path(args.diagram), "draw the persistence diagram too")(
        "draw", picture_path(args.draw), "draw points, with the --cycles of the longest bars");
    all.add_options()("directed", po::bool_switch(&args.reading.directed),
                      args.command == "indices" ? "keep the directions, and take the indices from the arcs"
                                                : "keep the directions, and count directed simplices")(
        "sources", po::bool_switch(&args.sources), "with --directed, only those that start with the vertex");
    po::options_description options("Options", help_width);
    for (const auto& option : all.options()) {
        if (std::count(syntax.flags.begin(), syntax.flags.end(), option->long_name()) != 0) {
            options.add(option);
        }
    }
    options.add_options()("complement", po::bool_switch(&args.complement),
                          "work on the complement, after any threshold")("json", po::bool_switch(&args.json),
                                                                         "write JSON")(
        "threads", whole_number<unsigned>("threads", "N", args.threads),
        "work on N threads; 0 for one on each core (default 1)")("help,h", "show this text");
    return options;
}

po::options_description reading_options(read_options& reading) {
    po::options_description options("Reading (each is detected unless given)", help_width);
    options.add_options()("format", text_value("F", reading.format), format_names().c_str())(
        "header", text_value("H", reading.header), "whether an edge list starts with a header: yes or no")(
        "columns", text_value("A,B", reading.columns),
        "the two vertex columns, or the coordinates, by name or by position from 1")(
        "metric", text_value("M", reading.metric),
        "for points: euclidean (default), manhattan, chebyshev, cosine or correlation")(
        "delimiter", text_value("D", reading.delimiter),
        "comma, semicolon, tab, space, pipe, or one character")(
        "encoding", text_value("E", reading.encoding),
        "utf-8, utf-16, utf-16le, utf-16be, utf-32le, utf-32be, latin-1 or windows-1252")(
        "comments", text_value("C", reading.comments),
        "whether a row that starts like #name is a comment: yes or no")(
        "missing", text_value("M", reading.missing),
        "NA and the like: skip such a vertex or weight, or read it as a name; or the weight that means no "
        "edge")("diagonal", text_value("D", reading.diagonal),
                "whether a triangular matrix has its diagonal: yes or no")(
        "zeros", text_value("Z", reading.zeros), "a zero in a matrix: absent for no edge, or weight")(
        "asymmetric", po::bool_switch(&reading.asymmetric),
        "accept weights that differ across the diagonal; the first in the sweep counts")(
        "graph", whole_number<std::size_t>("graph", "N", reading.graph, 1),
        "read only graph N of a file of many");
    return options;
}

po::options_description weight_options(read_options& reading) {
    po::options_description options("Weights (each implies --weights)", help_width);
    options.add_options()("weights", po::bool_switch(&reading.weights),
                          "read a weight for each edge; the sweep takes the least first")(
        "weight", text_value("W", reading.weight),
        "the column or attribute of the weights, by name or by position from 1")(
        "descending", po::bool_switch(&reading.descending),
        "sweep from the greatest weight, as for strengths")(
        "absolute", po::bool_switch(&reading.absolute),
        "take the magnitude of each weight, as for correlations")(
        "threshold", real_number("threshold", "X", reading.threshold),
        "keep the edges of the sweep up to and including X")(
        "density", real_number("density", "P", reading.density),
        "keep the first edges, a fraction P of all pairs, and those tied with the last");
    return options;
}

std::string overview(const std::string& program, const std::vector<std::string>& commands) {
    std::ostringstream out;
    out << "Usage: " << program
        << " COMMAND FILE [OPTIONS]\n\nExact clique counts and topology of a graph.\n\nCommands:\n";
    for (const std::string& command : commands) {
        out << "  " << std::left << std::setw(13) << command << syntax_of(command).summary << '\n';
    }
    out << "\nFILE is an edge list, a matrix, points or a graph in one of the usual formats, compressed or "
           "not;\n"
        << "- is standard input. '" << program << " COMMAND --help' lists the options and the formats.\n";
    return out.str();
}

void refuse(bool wrong, const std::string& why) {
    if (wrong) {
        throw usage_error(why);
    }
}

void check_sweep(arguments& args) {
    const bool edges = args.sweeps_edges();
    const bool curve = args.command == "curve";
    refuse(!args.births.empty() && !args.function.empty(),
           "--births applies to a sweep of edges, and not of a --function");
    if (!edges && args.function.empty() && (!curve || args.polynomial)) {
        args.unless_points = curve ? "--polynomial applies to a sweep of --weights"
                                   : "persistence needs --weights or --function F";
        refuse(args.downward || args.complement, args.unless_points);
    }
    refuse(
        !edges && args.reading.weighted() && !args.reading.threshold && !args.reading.density,
        "beside --function, weights serve only --threshold and --density; --downward reverses the function");
    refuse(edges && args.downward, "--downward applies to a --function; for weights it is --descending");
    refuse(edges && args.complement,
           "the edges of the complement have no weights to sweep; give a --function");
    refuse(args.polynomial && args.betti, "choose one of --polynomial and --betti");
    refuse(args.polynomial && !args.function.empty(), "--polynomial applies to a sweep of --weights");
    refuse(curve && !args.betti && (args.modulo || args.max_dimension || args.max_output_size),
           "--modulo, --max-dimension and --max-output-size need --betti here");

    refuse(args.draw && !args.cycles, "--draw needs --cycles D");
    std::set<std::filesystem::path> taken;
    for (const auto& [flag, name] :
         {std::pair<std::string, const std::optional<std::string>&>("--plot", args.plot),
          {"--diagram", args.diagram},
          {"--draw", args.draw}}) {
        if (!name) {
            continue;
        }
        const std::filesystem::path path = *name;
        refuse(path.extension() != ".svg" && path.extension() != ".SVG",
               flag + " takes a file name that ends in .svg");
        std::error_code unreadable;
        refuse(path.has_parent_path() && !is_directory(path.parent_path(), unreadable),
               flag + ": there is no folder '" + path.parent_path().string() + "'");
        refuse(equivalent(path, args.files[0], unreadable) || equivalent(path, args.function, unreadable) ||
                   equivalent(path, args.births, unreadable),
               flag + " would overwrite the input");
        refuse(!taken.insert(absolute(path).lexically_normal()).second,
               flag + " names the file of another picture");
    }
}

void check_combinations(const arguments& args, const command_syntax& syntax) {
    const bool two_files = args.files.size() == 2;
    refuse(args.files.empty(), args.command + " needs a FILE, or - for standard input");
    refuse(args.files.size() > (syntax.second_file ? 2U : 1U),
           "too many files for " + args.command + ": '" + args.files.back() + "'");
    refuse(std::count(args.files.begin(), args.files.end(), "-") +
                   (args.function == "-" || args.births == "-" ? 1 : 0) >
               1,
           "standard input can be read only once");
    refuse(args.json && args.csv, "choose one of --json and --csv");
    const double density = args.reading.density.value_or(0);
    refuse(density < 0 || density > 1, "--density takes a fraction from 0 to 1, such as 0.1 for 10%");
    refuse(two_files && args.order != 2, "--order applies to one graph, not to two");
    refuse(args.seed && args.function != "random", "--seed applies to --function random");
    refuse(args.show != "index" && args.show != "curvature" && args.show != "wu",
           "--show takes index, curvature or wu, not '" + args.show + "'");
    refuse(args.polynomial && (args.wu || args.show == "wu"), "the Wu curvature has no --polynomial form");
    refuse(!args.function.empty() && (args.refine || args.show != "index"),
           "--function applies to the indices of the graph itself");
    refuse(args.max_size && !args.polynomial &&
               std::count(syntax.flags.begin(), syntax.flags.end(), "polynomial") != 0,
           "--max-size needs --polynomial here: the numbers depend on cliques of every size");
    refuse(args.min_size > args.max_size.value_or(SIZE_MAX), "--min-size is above --max-size");
    refuse(args.command == "cores" && args.size == 0,
           "cores needs --size K, the number of vertices of the cliques to count");
    const auto modulus = static_cast<std::uint64_t>(args.modulo.value_or(2));
    refuse(modulus != 2 && !boost::multiprecision::miller_rabin_test(modulus, 25),
           "the modulus " + std::to_string(modulus) + " is not a prime");
    refuse(args.sources && !args.reading.directed, "--sources needs --directed");
    refuse(args.reading.directed &&
               (args.edges || args.complement || !args.function.empty() || args.break_ties),
           "--directed goes with none of --edges, --complement, --function and --break-ties");
    refuse(args.torsion && args.modulo, "--torsion is over the integers, so it takes no --modulo");
    refuse(args.max_dimension && args.cycles > args.max_dimension, "--cycles is above --max-dimension");
}

} // namespace

arguments parse_arguments(const std::string& program, const std::vector<std::string>& commands,
                          const std::vector<std::string>& words) {
    arguments args;
    if (words.empty()) {
        throw usage_error("no command given\n\n" + overview(program, commands));
    }
    args.command = words[0];
    if (args.command == "--help" || args.command == "-h" || args.command == "help") {
        args.help = overview(program, commands);
        return args;
    }
    if (args.command == "--version") {
        args.help = program + " " CLIQUES_VERSION "\n";
        return args;
    }
    if (std::count(commands.begin(), commands.end(), args.command) == 0) {
        throw usage_error("'" + args.command + "' is not a command\n\n" + overview(program, commands));
    }

    const command_syntax& syntax = syntax_of(args.command);
    const po::options_description own = command_options(syntax, args);
    const po::options_description reading = reading_options(args.reading);
    const po::options_description weights = weight_options(args.reading);
    po::options_description accepted;
    accepted.add(own).add(weights).add(reading).add_options()("file", po::value(&args.files));
    const std::string hint = "; see '" + program + ' ' + args.command + " --help'";
    try {
        // An abbreviation that works today could stop working when a flag is added.
        const int style = po::command_line_style::default_style & ~po::command_line_style::allow_guessing;
        po::variables_map given;
        po::store(po::command_line_parser({words.begin() + 1, words.end()})
                      .options(accepted)
                      .positional(po::positional_options_description().add("file", -1))
                      .style(style)
                      .run(),
                  given);
        if (given.count("help") != 0) {
            std::ostringstream out;
            out << "Usage: " << program << ' ' << args.command << " FILE"
                << (syntax.second_file ? " [FILE2]" : "") << " [OPTIONS]\n\n"
                << args.command << ": " << syntax.summary << ".\n"
                << syntax.details << "\n\n"
                << own << '\n'
                << weights << '\n'
                << reading;
            args.help = out.str();
            return args;
        }
        po::notify(given);
    } catch (const po::unknown_option& error) {
        refuse(error.get_option_name() == "--directed",
               args.command + " ignores directions; --directed is for count, euler, local and indices");
        const bool cap = error.get_option_name().rfind("--max-size", 0) == 0 && args.command != "cores";
        throw usage_error(
            cap ? args.command + " depends on cliques of every size, so it takes no --max-size" +
                      (own.find_nothrow("max-dimension", false) != nullptr ? "; use --max-dimension" : "")
                : error.what() + hint);
    } catch (const po::error& error) {
        throw usage_error(error.what() + hint);
    }
    args.reading.weights = args.reading.weights || !args.births.empty();
    args.reading.threads = args.threads;
    check_combinations(args, syntax);
    if (args.command == "curve" || args.command == "persistence") {
        check_sweep(args);
        args.reading.keeps_matrix = (args.command == "persistence" || args.betti) && args.function.empty() &&
                                    args.sweeps_edges() && args.births.empty() && !args.complement;
    }
    return args;
}

} // namespace cliques
