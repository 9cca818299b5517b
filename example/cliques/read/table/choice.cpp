// Scores each reading of a table against its profile, and takes the best.
#include "../formats.hpp"

namespace cliques::reading {
namespace {

struct scored_reading {
    std::string_view format;
    fit score;
    const char* advice;
};

/// A function on the vertices, or Gephi's table of nodes, is no graph.
fit fit_of_function(const profile& p) {
    const field_list& first = p.rows.empty() ? p.headings : p.rows[p.titles].fields;
    const bool headed = first.size() > 1 && is_one_of(lower(first[0]), {"id", "vertex", "node"}) &&
                        is_one_of(lower(first[1]), {"label", "value"});
    return headed && !endpoint_columns(first) ? fit::plausible : fit::none;
}

} // namespace

std::string_view choose_reading(source& in, const settings& how) {
    const profile& p = profile_of(in, how);
    clues file{in, how};
    const auto marked = [&](recogniser& has_marks) {
        return how.columns.empty() && has_marks(file) ? fit::evident : fit::none;
    };
    const bool may_be_grid = how.columns.empty() && p.declared.line == 0 && !explicit_columns(p.headings);
    // Of readings that are evident, the first counts.
    std::array<scored_reading, 8> readings{
        {{"lower-distance", may_be_grid ? fit_of_triangle(in, how, p, true) : fit::none, ""},
         {"adjlist", marked(is_adjacency_list), ""},
         {"upper-distance", may_be_grid ? fit_of_triangle(in, how, p, false) : fit::none, ""},
         {"points", fit_of_points(in, how, p), "--format points if each row is a point"},
         {"matrix", may_be_grid ? fit_of_matrix(how, p) : fit::none,
          "--format matrix if its rows and columns are the same vertices"},
         {"sif", marked(is_sif), ""},
         {"", how.columns.empty() ? fit_of_function(p) : fit::none,
          "the file of edges instead if this is a table of nodes"},
         {"edges", fit::plausible, "--format edges if each row is an edge"}}};
    std::stable_sort(readings.begin(), readings.end(), [](auto& a, auto& b) { return a.score > b.score; });
    const scored_reading& best = readings[0];
    const scored_reading& second = readings[1];
    if (best.score == fit::plausible) {
        in.fail_if(second.score == fit::plausible, 0, "this table can be read in two ways; give ",
                   best.advice, ", or ", second.advice);
        if (second.score == fit::conceivable) {
            in.warn(0, "read as an edge list, which is in doubt; give ", second.advice);
        }
    }
    return best.format;
}

} // namespace cliques::reading
