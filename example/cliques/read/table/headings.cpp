#include "headings.hpp"

namespace cliques::reading {
namespace {

struct opposite_words {
    std::string_view first;
    std::string_view second;
    bool explicit_names = false;
};

constexpr opposite_words opposites[] = {{"source", "target", true},
                                        {"source", "destination", true},
                                        {"src", "dst", true},
                                        {"src", "dest", true},
                                        {"src", "tgt", true},
                                        {"from", "to", true},
                                        {"origin", "destination", true},
                                        {"sender", "receiver", true},
                                        {"sender", "recipient", true},
                                        {"1", "2"},
                                        {"a", "b"},
                                        {"i", "j"},
                                        {"u", "v"},
                                        {"x", "y"},
                                        {"subject", "object"},
                                        {"subj", "obj"},
                                        {"head", "tail"},
                                        {"parent", "child"},
                                        {"ego", "alter"},
                                        {"citing", "cited"},
                                        {"follower", "followee"},
                                        {"follower", "followed"},
                                        {"caller", "callee"},
                                        {"bait", "prey"},
                                        {"predator", "prey"},
                                        {"consumer", "resource"},
                                        {"regulator", "target"},
                                        {"tf", "target"},
                                        {"ligand", "receptor"},
                                        {"pre", "post"},
                                        {"origin", "dest"},
                                        {"src", "trg"},
                                        {"source", "sink"},
                                        {"row", "col"},
                                        {"row", "column"},
                                        {"first", "second"},
                                        {"left", "right"},
                                        {"start", "end"},
                                        {"0", "1"}};

/// 0 for the ends of an edge beyond doubt, 1 for other kinds of vertex, 2 for any pair, and none for a pair
/// of attributes. `stem` is what the two headings have in common.
std::optional<int> rank_of_pair(const opposite_words& words, std::string_view stem) {
    if (words.explicit_names
            ? is_one_of(stem, {"", "id", "node", "nodeid", "vertex", "name"})
            : is_one_of(words.first, {"1", "a"}) &&
                  is_one_of(stem, {"node", "vertex", "id", "name", "user", "person", "protein", "gene"})) {
        return 0;
    }
    if (!stem.empty() && stem != "id" && (is_attribute_heading(stem) || all_digits(stem))) {
        return std::nullopt;
    }
    if (stem.empty() && all_digits(words.first)) {
        return std::nullopt;
    }
    return !role_in(stem).empty() || (stem.empty() && !is_one_of(words.first, {"x", "start"})) ? 1 : 2;
}

} // namespace

std::optional<paired_headings> endpoint_columns(const field_list& fields) {
    constexpr std::size_t widest_header = 200;
    field_list names(std::min(fields.size(), widest_header));
    std::transform(fields.begin(), fields.begin() + static_cast<std::ptrdiff_t>(names.size()), names.begin(),
                   folded);
    std::optional<paired_headings> best;
    std::pair<int, std::size_t> best_rank{3, 0};
    for (std::size_t c = 0; c < names.size(); ++c) {
        const std::string& name = names[c];
        if (all_digits(name) || name.size() > 100) {
            continue;
        }
        for (const opposite_words& words : opposites) {
            for (std::size_t at = name.find(words.first); at != npos; at = name.find(words.first, at + 1)) {
                const std::string after = name.substr(at + words.first.size());
                if (!after.empty() && (at != 0 || words.first.size() == 1) && role_in(after).empty()) {
                    continue;
                }
                const auto other = std::find(names.begin(), names.end(),
                                             std::string(name).replace(at, words.first.size(), words.second));
                const auto rank =
                    other == names.end() ? std::nullopt : rank_of_pair(words, name.substr(0, at) + after);
                // Among explicit names the plainest win, and among others the leftmost.
                const auto order = std::pair(
                    rank.value_or(3),
                    rank == 0 ? static_cast<std::size_t>(&words - opposites) * 10 + after.size() : c);
                if (rank && order < best_rank) {
                    best_rank = order;
                    best = {{c, static_cast<std::size_t>(other - names.begin())}, rank == 0, rank != 2};
                }
            }
        }
    }
    return best;
}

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

bool is_attribute_heading(std::string_view heading) {
    return is_one_of(folded(heading),
                     {"",         "id",       "index",       "edge",       "edgeid",    "weight", "value",
                      "count",    "type",     "label",       "time",       "timestamp", "date",   "year",
                      "score",    "unnamed0", "interaction", "relation",   "predicate", "rating", "strength",
                      "distance", "freq",     "frequency",   "correlation"});
}

} // namespace cliques::reading
