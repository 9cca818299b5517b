#include "arguments.hpp"

#include <boost/multiprecision/miller_rabin.hpp>
#include <boost/program_options.hpp>

#include <filesystem>
#include <fstream>
#include <iomanip>
#include <set>
#include <sstream>
#include <thread>

#if defined(__linux__)
#include <sched.h>
#endif

namespace cliques {

namespace {

namespace po = boost::program_options;

void refuse(bool wrong, const std::string& why) {
    if (wrong) {
        throw usage_error(why);
    }
}

// Returns how many cores the process may use. On Linux, a scheduler or a container may allow fewer than there are.
unsigned allowed_cores() {
    double cores = std::max(1U, std::thread::hardware_concurrency());
#if defined(__linux__)
    if (cpu_set_t allowed; sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
        cores = CPU_COUNT(&allowed);
    }
    if (double quota = 0, period = 0; std::ifstream("/sys/fs/cgroup/cpu.max") >> quota >> period) {
        cores = std::min(cores, std::ceil(quota / period));
    }
#endif
    return static_cast<unsigned>(cores);
}

// Boost.Program_options would read -1 as a huge unsigned number, so values are parsed here.
template <class Value>
void parse_value(const std::string& flag, const std::string& text, unsigned least, Value& value) {
    if constexpr (std::is_same_v<Value, std::string>) {
        value = text;
    } else if constexpr (std::is_same_v<Value, double>) {
        value = reading::to_double(text).value_or(HUGE_VAL);
        refuse(std::isinf(value), message("--", flag, " takes a number, not '", text, "'"));
    } else if constexpr (std::is_integral_v<Value>) {
        const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
        refuse(error != std::errc() || end != text.data() + text.size() || value < static_cast<Value>(least),
               message("--", flag, " takes a whole number from ", least, " to ",
                       std::numeric_limits<Value>::max(), ", not '", text, "'"));
    } else if constexpr (std::is_same_v<Value, std::vector<double>>) {
        std::istringstream items(text + ',');
        for (std::string item; std::getline(items, item, ',');) {
            parse_value(flag, std::string(reading::trimmed(item)), least, value.emplace_back());
        }
    } else {
        parse_value(flag, text, least, value.emplace());
    }
}

struct flag_syntax {
    flag_syntax(const char* name, bool& target, const char* help)
        : option(new po::option_description(name, po::bool_switch(&target), help)) {}

    template <class Value>
    flag_syntax(const char* name, const char* value_name, Value& target, const char* help,
                unsigned least = 0) {
        const auto parse = [=, &target](const std::string& text) { parse_value(name, text, least, target); };
        option.reset(new po::option_description(
            name, po::value<std::string>()->value_name(value_name)->notifier(parse), help));
    }

    boost::shared_ptr<po::option_description> option;
};

// Of the flags, a command gets only those that it takes.
po::options_description flag_group(const char* title, std::initializer_list<flag_syntax> flags,
                                   const command* only = nullptr) {
    constexpr unsigned help_width = 100;
    po::options_description group(title, help_width);
    for (const auto& [option] : flags) {
        if (only == nullptr || only->takes(option->long_name())) {
            group.add(option);
        }
    }
    return group;
}

po::options_description command_options(arguments& args) {
    return flag_group(
        "Options",
        {{"max-size", "K", args.max_size, "take only cliques of up to K vertices", 1},
         {"min-size", "K", args.min_size, "take only cliques of at least K vertices", 1},
         {"maximal", args.maximal, "take only cliques that are in no larger one"},
         {"size", "K", args.size, "count the cliques of K vertices; 2 gives the usual cores", 1},
         {"order", "K", args.order, "sum over K-tuples of cliques that all meet (default 2)", 1},
         {"show", "WHAT", args.show, "index (default), curvature or wu"},
         {"function", "F", args.function, "degree, random, a file of values, or an attribute in FILE"},
         {"seed", "N", args.seed, "the seed of --function random (default 0)"},
         {"break-ties", args.break_ties, "of two neighbours with one value, rank the earlier lower"},
         {"polynomial", args.polynomial, "polynomials in t instead of numbers"},
         {"refine", args.refine, "draw the Barycentric refinement, with the dimension as the function"},
         {"wu", args.wu, "the Wu curvature instead"},
         {"edges", args.edges, "one row for each edge instead"},
         {"csv", args.csv, "write CSV"},
         {"modulo", "P", args.modulo, "take coefficients modulo the prime P", 2},
         {"max-dimension", "D", args.max_dimension, "only the dimensions up to D, each exactly"},
         {"torsion", args.torsion, "over Z: the invariant factors too"},
         {"cycles", "D", args.cycles, "a cycle for each class or bar of dimension D, modulo P or else 2"},
         {"max-output-size", "N", args.max_output_size,
          "give up beyond N cells, or 32 N bytes in one table (default 50000000)", 1},
         {"betti", args.betti, "the Betti numbers instead, modulo P or else 2"},
         {"downward", args.downward, "sweep the vertices from the greatest value"},
         {"thresholds", "X,Y", args.thresholds,
          "one row for each of these weights, or values of the function"},
         {"densities", "P,Q", args.densities, "one row for each of these fractions of all pairs"},
         {"births", "B", args.births, "when the vertices arrive: a number, diagonal, a file or an attribute"},
         {"plot", "FILE.svg", args.plot, "draw the result too"},
         {"diagram", "FILE.svg", args.diagram, "draw the persistence diagram too"},
         {"draw", "FILE.svg", args.draw, "draw points, with the --cycles of the longest bars"},
         {"directed", args.reading.directed, "keep the directions of the arcs"},
         {"sources", args.sources, "with --directed, only those that start with the vertex"}},
        args.chosen);
}

po::options_description common_options(arguments& args) {
    return flag_group("For every command",
                      {{"complement", args.complement, "work on the complement, after any threshold"},
                       {"json", args.json, "write JSON"},
                       {"threads", "N", args.reading.threads,
                        "work on N threads; 0 for all cores (default, but 1 for a rank)"}});
}

po::options_description reading_options(read_options& given) {
    return flag_group(
        "Reading (each is detected unless given)",
        {{"format", "F", given.format, format_names().c_str()},
         {"header", "H", given.header, "whether a table starts with a header: yes or no"},
         {"columns", "A,B", given.columns, "the two vertex columns, or the coordinates, by name or from 1"},
         {"metric", "M", given.metric, "euclidean (default), manhattan, chebyshev, cosine or correlation"},
         {"delimiter", "D", given.delimiter, "comma, semicolon, tab, space, pipe, or one character"},
         {"encoding", "E", given.encoding,
          "utf-8, utf-16, utf-16le, utf-16be, utf-32le, utf-32be, latin-1 or windows-1252"},
         {"comments", "C", given.comments, "whether a row that starts like #name is a comment: yes or no"},
         {"missing", "M", given.missing,
          "for NA and the like: skip or name; or the weight that means no edge"},
         {"diagonal", "D", given.diagonal, "whether a triangular matrix has its diagonal: yes or no"},
         {"zeros", "Z", given.zeros, "a zero in a matrix: absent for no edge, or weight"},
         {"asymmetric", given.asymmetric, "of two mirror weights that differ, take the first in the sweep"},
         {"graph", "N", given.graph, "read only graph N of a file of many", 1}});
}

po::options_description weight_options(read_options& given) {
    return flag_group(
        "Weights (each implies --weights)",
        {{"weights", given.weights, "read a weight for each edge; the sweep takes the least first"},
         {"weight", "W", given.weight,
          "the column or attribute of the weights, by name or by position from 1"},
         {"descending", given.descending, "sweep from the greatest weight, as for strengths"},
         {"absolute", given.absolute, "take the magnitude of each weight, as for correlations"},
         {"threshold", "X", given.threshold, "keep the edges of the sweep up to and including X"},
         {"density", "P", given.density,
          "keep the first edges, a fraction P of all pairs, and any that tie"}});
}

std::string overview(const std::string& program, bool on_ranks) {
    std::ostringstream out;
    out << "Usage: " << program
        << " COMMAND FILE [OPTIONS]\n\nExact clique counts and topology of a graph.\n\nCommands:\n";
    for (const command& offered : all_commands()) {
        if (offered.is(command::shares) || !on_ranks) {
            out << "  " << std::left << std::setw(13) << offered.name << offered.summary << '\n';
        }
    }
    out << "\nFILE is an edge list, a matrix, points or a graph in one of the usual formats, compressed or "
           "not;\n"
        << "- is standard input. '" << program << " COMMAND --help' lists the options and the formats.\n";
    return out.str();
}

// A sweep of edges is cut at the last point of its grid.
void check_grid(arguments& args, bool on_ranks) {
    read_options& given = args.reading;
    refuse(!args.thresholds.empty() && !args.densities.empty(), "choose one of --thresholds and --densities");
    refuse(on_ranks || !args.births.empty(),
           "--thresholds and --densities go with neither --births nor cliques-mpi");
    if (!args.function.empty()) {
        return refuse(!args.densities.empty(), "a sweep of a --function takes --thresholds, not --densities");
    }
    refuse(given.threshold || given.density,
           "a list of thresholds or densities ends the sweep itself; leave out --threshold and --density");
    const std::vector<double>& grid = args.densities.empty() ? args.thresholds : args.densities;
    const auto [least, most] = std::minmax_element(grid.begin(), grid.end());
    if (args.densities.empty()) {
        given.threshold = given.descending ? *least : *most;
    } else {
        given.density = *least < 0 ? *least : *most; // One that is out of range is then refused.
    }
}

void check_sweep(arguments& args) {
    const bool edges = args.sweeps_edges();
    const bool curve = !args.chosen->is(command::barcode);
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
    args.reading.keeps_matrix =
        args.needs_barcode() && edges && args.births.empty() && args.densities.empty();
}

void check_combinations(const arguments& args) {
    const command& chosen = *args.chosen;
    const bool two_files = args.files.size() == 2;
    refuse(args.files.empty(), chosen.name + " needs a FILE, or - for standard input");
    refuse(args.files.size() > (chosen.is(command::two_files) ? 2U : 1U),
           "too many files for " + chosen.name + ":  '" + args.files.back() + "'");
    refuse(std::count(args.files.begin(), args.files.end(), "-") +
                   (args.function == "-" || args.births == "-" ? 1 : 0) >
               1,
           "standard input can be read only once");
    refuse(args.json && args.csv, "choose one of --json and --csv");
    const double density = args.reading.density.value_or(0);
    refuse(density < 0 || density > 1, "a density is a fraction from 0 to 1, such as 0.1 for 10%");
    refuse(two_files && args.order != 2, "--order applies to one graph, not to two");
    refuse(args.seed && args.function != "random", "--seed applies to --function random");
    refuse(args.show != "index" && args.show != "curvature" && args.show != "wu",
           "--show takes index, curvature or wu, not '" + args.show + "'");
    refuse(args.polynomial && (args.wu || args.show == "wu"), "the Wu curvature has no --polynomial form");
    refuse(!args.function.empty() && (args.refine || args.show != "index"),
           "--function applies to the indices of the graph itself");
    refuse(args.max_size && !args.polynomial && chosen.takes("polynomial"),
           "--max-size needs --polynomial here: the numbers depend on cliques of every size");
    refuse(args.min_size > args.max_size.value_or(SIZE_MAX), "--min-size is above --max-size");
    refuse(chosen.takes("size") && args.size == 0,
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
    refuse(args.csv && args.cycles && !chosen.is(command::barcode), "--cycles has no CSV here; give --json");
}

} // namespace

arguments parse_arguments(const std::string& program, bool on_ranks, const std::vector<std::string>& words) {
    arguments args;
    refuse(words.empty(), "no command given\n\n" + overview(program, on_ranks));
    const std::string& name = words[0];
    if (reading::is_one_of(name, {"--help", "-h", "help", "--version"})) {
        args.help = name == "--version" ? program + " " CLIQUES_VERSION "\n" : overview(program, on_ranks);
        return args;
    }
    const auto chosen =
        std::find_if(all_commands().begin(), all_commands().end(), [&](const command& offered) {
            return offered.name == name && (offered.is(command::shares) || !on_ranks);
        });
    refuse(chosen == all_commands().end(),
           "'" + name + "' is not a command\n\n" + overview(program, on_ranks));
    args.chosen = &*chosen;
    args.reading.threads = on_ranks ? 1 : 0;

    po::options_description shown = command_options(args);
    shown.add_options()("help,h", "show this text");
    shown.add(common_options(args)).add(weight_options(args.reading)).add(reading_options(args.reading));
    po::options_description accepted = shown;
    accepted.add_options()("file", po::value(&args.files));
    const std::string hint = "; see '" + program + ' ' + name + " --help'";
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
            out << "Usage: " << program << ' ' << name
                << (chosen->is(command::two_files) ? " FILE [FILE2]" : " FILE") << " [OPTIONS]\n\n"
                << name << ": " << chosen->summary << ".\n"
                << chosen->details << "\n\n"
                << shown;
            args.help = out.str();
            return args;
        }
        po::notify(given);
    } catch (const po::unknown_option& error) {
        refuse(error.get_option_name() == "--directed",
               name + " ignores directions; --directed is for count, euler, local and indices");
        refuse(reading::starts_with(error.get_option_name(), "--max-size") && !chosen->takes("size"),
               name + " depends on cliques of every size, so it takes no --max-size" +
                   (chosen->takes("max-dimension") ? "; use --max-dimension" : ""));
        throw usage_error(error.what() + hint);
    } catch (const po::error& error) {
        throw usage_error(error.what() + hint);
    }
    args.reading.weights = args.reading.weights || !args.births.empty();
    args.reading.threads = args.reading.threads != 0 ? args.reading.threads : allowed_cores();
    const std::string& function = args.births.empty() ? args.function : args.births;
    if (std::error_code unknown; !reading::is_one_of(function, {"-", "degree", "random", "diagonal"}) &&
                                 !std::filesystem::exists(function, unknown)) {
        args.reading.attribute = function;
    }
    if (args.has_grid()) {
        check_grid(args, on_ranks);
    }
    check_combinations(args);
    if (chosen->is(command::sweeps)) {
        check_sweep(args);
    }
    return args;
}

} // namespace cliques
