// What the words of a header say about its columns.
#include "profile.hpp"

namespace cliques::reading {
namespace {

/// The first `explicit_pairs` can only be the ends of an edge.
constexpr std::string_view opposites =
    "source/target source/destination src/dst src/dest src/tgt from/to origin/destination sender/receiver "
    "sender/recipient 1/2 a/b i/j u/v x/y subject/object subj/obj head/tail parent/child ego/alter "
    "citing/cited follower/followee follower/followed caller/callee bait/prey predator/prey "
    "consumer/resource regulator/target tf/target ligand/receptor pre/post origin/dest src/trg source/sink "
    "row/col row/column first/second left/right start/end 0/1";
constexpr std::size_t explicit_pairs = 9;

/// 0 for the ends of an edge beyond doubt, 1 for other kinds of vertex, 2 for any pair, and none for a pair
/// of attributes. `stem` is what the two headings have in common.
std::optional<int> rank_of_pair(std::size_t pair, std::string_view word, std::string_view stem) {
    if (pair < explicit_pairs
            ? is_one_of(stem, {"", "id", "node", "nodeid", "vertex", "name"})
            : is_one_of(word, {"1", "a"}) &&
                  is_one_of(stem, {"node", "vertex", "id", "name", "user", "person", "protein", "gene"})) {
        return 0;
    }
    if (stem.empty() ? all_digits(word) : stem != "id" && (is_attribute_heading(stem) || all_digits(stem))) {
        return std::nullopt;
    }
    return !role_in(stem).empty() || (stem.empty() && !is_one_of(word, {"x", "start"})) ? 1 : 2;
}

} // namespace

std::string_view role_in(std::string_view heading) {
    const std::string name = folded(heading);
    for (const std::string_view role :
         {"source",  "target",     "node",        "vertex",    "name",   "symbol",   "entity",    "gene",
          "protein", "interactor", "participant", "regulator", "drug",   "disease",  "species",   "neuron",
          "user",    "item",       "person",      "member",    "friend", "neighbor", "neighbour", "actor",
          "movie",   "character",  "author",      "paper",     "group",  "word",     "country",   "city",
          "airport", "station",    "team",        "player"}) {
        if (starts_with(name, role) || ends_with(name, role)) {
            return role;
        }
    }
    const bool id = name == "id" || ends_with(heading, "Id") || ends_with(heading, "_id") ||
                    ends_with(heading, " id") ||
                    (ends_with(heading, "ID") && heading.size() > 2 &&
                     !(heading[heading.size() - 3] >= 'A' && heading[heading.size() - 3] <= 'Z'));
    return id ? "id" : "";
}

std::optional<paired_headings> endpoint_columns(const field_list& fields) {
    constexpr std::size_t widest_header = 200;
    field_list names(std::min(fields.size(), widest_header));
    std::transform(fields.begin(), fields.begin() + static_cast<std::ptrdiff_t>(names.size()), names.begin(),
                   folded);
    std::optional<paired_headings> best;
    std::pair<int, std::size_t> best_rank{3, 0};
    for (std::size_t c = 0; c < names.size(); ++c) {
        const std::string& name = names[c];
        std::string_view pairs = all_digits(name) || name.size() > 100 ? "" : opposites;
        for (std::size_t pair = 0; !pairs.empty(); ++pair) {
            std::string_view opposite = take_word(pairs);
            const std::string_view word = opposite.substr(0, opposite.find('/'));
            opposite.remove_prefix(word.size() + 1);
            for (std::size_t at = name.find(word); at != npos; at = name.find(word, at + 1)) {
                const std::string after = name.substr(at + word.size());
                if (!after.empty() && (at != 0 || word.size() == 1) && role_in(after).empty()) {
                    continue;
                }
                const auto other = std::find(names.begin(), names.end(),
                                             std::string(name).replace(at, word.size(), opposite));
                const auto rank = other == names.end() ? std::nullopt
                                                       : rank_of_pair(pair, word, name.substr(0, at) + after);
                // Among explicit names the plainest win, and among others the leftmost.
                const auto order = std::pair(rank.value_or(3), rank == 0 ? pair * 10 + after.size() : c);
                if (rank && order < best_rank) {
                    best_rank = order;
                    best = {{c, static_cast<std::size_t>(other - names.begin())}, rank == 0, rank != 2};
                }
            }
        }
    }
    return best;
}

bool counts_up(const field_list& fields, std::size_t from) {
    double next = to_double(fields[from]) == 0.0 ? 0 : 1;
    return std::all_of(fields.begin() + static_cast<std::ptrdiff_t>(from), fields.end(),
                       [&](const std::string& field) { return to_double(field) == next++; });
}

bool is_attribute_heading(std::string_view heading) {
    return is_one_of(folded(heading),
                     {"",         "id",       "index",       "edge",       "edgeid",    "weight", "value",
                      "count",    "type",     "label",       "time",       "timestamp", "date",   "year",
                      "score",    "unnamed0", "interaction", "relation",   "predicate", "rating", "strength",
                      "distance", "freq",     "frequency",   "correlation"});
}

bool names_a_total(std::string_view label) {
    return is_one_of(folded(label), {"total", "totals", "grandtotal", "all", "sum", "mean", "average",
                                     "overall", "median", "sd", "std"});
}

std::optional<column_pair> explicit_columns(const field_list& fields) {
    const auto ends = endpoint_columns(fields);
    return ends && ends->explicit_names ? std::optional(ends->columns) : std::nullopt;
}

std::optional<std::vector<std::size_t>> requested_columns(const field_list& headings, const settings& how) {
    constexpr std::uint64_t longest_range = 1'000'000;
    std::vector<std::size_t> columns;
    for (const std::string& name : how.columns) {
        const auto heading = std::find_if(headings.begin(), headings.end(),
                                          [&](const auto& h) { return lower(h) == lower(name); });
        const bool named = heading != headings.end() && !all_digits(name);
        const std::size_t dash = named ? npos : name.find('-');
        const std::uint64_t first = named ? static_cast<std::uint64_t>(heading - headings.begin()) + 1
                                          : to_count(name.substr(0, dash)).value_or(0);
        const std::uint64_t last = dash == npos ? first : to_count(name.substr(dash + 1)).value_or(0);
        if (first == 0 || last < first || last > longest_range) {
            return std::nullopt;
        }
        for (std::uint64_t column = first; column <= last; ++column) {
            columns.push_back(static_cast<std::size_t>(column - 1));
        }
    }
    return columns;
}

std::vector<std::size_t> axes_of(const column_list& columns) {
    const auto run_of = [&](auto heading_of) {
        std::vector<std::size_t> run;
        for (std::size_t c = 0; c < columns.size(); ++c) {
            if (columns[c].axis_name() == heading_of(run.size()) && columns[c].is_numeric()) {
                run.push_back(c);
                c = run.size() <= 4 ? npos : c; // The first few may be in any order.
            }
        }
        return run.size() < 2 ? std::vector<std::size_t>() : run;
    };
    auto axes = run_of([](std::size_t k) { return k < 4 ? std::string(1, "xyzw"[k]) : "?"; });
    for (std::size_t c = 0; c < std::min<std::size_t>(columns.size(), 4) && axes.empty(); ++c) {
        std::string stem = folded(columns[c].heading);
        if (stem.size() > 1 && (stem.back() == '0' || stem.back() == '1')) {
            const std::size_t first = stem.back() == '1' ? 1 : 0;
            stem.pop_back();
            axes = run_of([&](std::size_t k) { return message(stem, first + k); });
        }
    }
    return axes;
}

} // namespace cliques::reading
