// Which two columns hold the vertices? Those that draw on one vocabulary.
#include "evidence.hpp"

#include <cmath>
#include <map>

namespace cliques::reading {
namespace {

constexpr std::size_t max_surveyed_columns = 16;
/// Fewer rows of numbers than this fit almost any reading by chance.
constexpr std::size_t convincing_rows = 20;

/// Greater numbers are likely to be times.
constexpr double seconds_since_1970 = 1e8;

class column_survey {
public:
    struct column {
        std::size_t distinct = 0;
        bool numeric = true;
        bool fractional = false;
        bool sorted = true;
        bool dates = true; ///< Each starts with a digit, and has a mark such as those in 2024-01-31 12:00.
        double least = 0;
        std::string last;
    };

    column_survey(const source& in, const table& layout, std::size_t max_rows)
        : columns(std::min(layout.width(), max_surveyed_columns)), equal_(columns.size() * columns.size()) {
        name_table names(in);
        std::vector<unsigned> used_in;
        row_reader row(in, layout.sample.style);
        for (std::size_t r = 0; rows < max_rows && row.next(); ++r) {
            if (r < layout.skipped_rows) {
                continue;
            }
            const auto& fields = row.fields();
            for (std::size_t c = 0; c < std::min(fields.size(), columns.size()); ++c) {
                if (fields[c].empty() || is_missing_value(fields[c])) {
                    continue;
                }
                const std::uint32_t name = names.add(fields[c]);
                used_in.resize(names.size());
                see(columns[c], fields[c], (used_in[name] >> c & 1U) == 0);
                used_in[name] |= 1U << c;
                for (std::size_t d = 0; d < c; ++d) {
                    equal_[d * columns.size() + c] += fields[d] == fields[c] ? 1U : 0U;
                }
            }
            ++rows;
        }
        for (const unsigned set : used_in) {
            ++names_by_columns_[set];
        }
    }

    overlap between(column_pair pair) const {
        overlap result{columns[pair[0]].distinct, columns[pair[1]].distinct};
        for (const auto& [set, count] : names_by_columns_) {
            result.shared += (set >> pair[0] & set >> pair[1] & 1U) * count;
        }
        return result;
    }

    std::size_t loops(column_pair pair) const { return equal_[pair[0] * columns.size() + pair[1]]; }
    bool numeric(column_pair pair) const { return columns[pair[0]].numeric && columns[pair[1]].numeric; }

    /// A time or a row id, beyond doubt.
    bool is_clock(std::size_t c) const {

        const column& values = columns[c];
        return values.dates || (values.numeric && (values.fractional || values.least >= seconds_since_1970 ||
                                                   (values.sorted && values.distinct == rows)));
    }

    std::vector<column> columns;
    std::size_t rows = 0;

private:
    static void see(column& values, std::string_view field, bool is_new) {
        const bool first = values.distinct == 0;
        values.distinct += is_new ? 1 : 0;
        values.dates = values.dates && is_digit(field[0]) && field.find_first_of(":/-") != npos;
        const auto number = values.numeric ? to_double(field) : std::nullopt;
        values.numeric = number.has_value();
        if (number) {
            values.fractional = values.fractional || *number != std::floor(*number);
            values.sorted = values.sorted && (first || *to_double(values.last) <= *number);
            values.least = first ? *number : std::min(values.least, *number);
            values.last = field;
        }
    }

    std::vector<std::size_t> equal_;
    std::map<unsigned, std::size_t> names_by_columns_;
};

/// The ids of a bipartite graph often number one side and then the other, with few gaps.
bool fills_a_range(const input_graph& graph) {
    const auto least = to_count(graph.name(0));
    const auto greatest = to_count(graph.name(graph.vertex_count - 1));
    return least && greatest && *greatest <= graph.vertex_count + graph.vertex_count / 4;
}

class column_judge {
public:
    column_judge(const source& in, const table& layout, const input_graph& graph, overlap ends)
        : in_(in), layout_(layout), graph_(graph), ends_(ends),
          survey_(in, layout, ends.shared == 0 ? 500'000 : 10'000) {}

    std::optional<column_pair> run() const {
        std::vector<column_pair> rivals;
        for (std::size_t a = 0; a < survey_.columns.size(); ++a) {
            for (std::size_t b = a + 1; b < survey_.columns.size(); ++b) {
                if (column_pair{a, b} != layout_.columns && is_rival({a, b})) {
                    rivals.push_back({a, b});
                }
            }
        }
        if (rivals.empty()) {
            refuse_if_unsupported();
            return std::nullopt;
        }
        std::stable_sort(rivals.begin(), rivals.end(), [&](column_pair p, column_pair q) {
            return survey_.between(p).shared > survey_.between(q).shared;
        });
        const column_pair best = rivals[0];
        const bool alone =
            rivals.size() == 1 || survey_.between(best).shared >= 3 * survey_.between(rivals[1]).shared;
        if (!alone || !is_settled(best)) {
            in_.fail(layout_.first_row().line,
                     "cannot tell which two columns hold the vertices: " + positions(layout_.columns) +
                         " share " + (ends_.shared == 0 ? "no name" : "few names") + ", and " +
                         positions(best) + " share " + std::to_string(survey_.between(best).shared) +
                         "; give " + example(best) + ", or " + example(layout_.columns));
        }
        return best;
    }

private:
    static std::string positions(column_pair pair) {
        return std::to_string(pair[0] + 1) + " and " + std::to_string(pair[1] + 1);
    }

    std::string example(column_pair pair) const {
        return columns_flag(pair) + " if the first edge is " + cited(layout_.first_row()[pair[0]]) + " -- " +
               cited(layout_.first_row()[pair[1]]);
    }

    /// The columns of the present reading that `pair` would leave out.
    std::vector<std::size_t> displaced(column_pair pair) const {
        std::vector<std::size_t> left_out;
        for (const std::size_t c : layout_.columns) {
            if (c != pair[0] && c != pair[1] && c < survey_.columns.size()) {
                left_out.push_back(c);
            }
        }
        return left_out;
    }

    bool is_rival(column_pair pair) const {
        const overlap names = survey_.between(pair);
        if (names.shared == 0 || names.all() < 3 || survey_.columns[pair[0]].fractional ||
            survey_.columns[pair[1]].fractional) {
            return false;
        }
        const auto is_attribute = [&](std::size_t c) {
            return layout_.header_line != 0 && c < layout_.headings.size() &&
                   !folded(layout_.headings[c]).empty() && folded(layout_.headings[c]) != "id" &&
                   is_attribute_heading(layout_.headings[c]);
        };
        if (is_attribute(pair[0]) || is_attribute(pair[1])) {
            return false;
        }
        if (!survey_.numeric(pair)) {
            return 2 * survey_.loops(pair) < survey_.rows &&
                   (ends_.shared == 0 ||
                    (ends_.ratio() < 0.02 && names.ratio() > 0.2 && names.shared > 10 * ends_.shared));
        }
        return 20 * survey_.loops(pair) <= survey_.rows && is_numeric_rival(pair, names);
    }

    /// Small weights share numbers with any ids, so among numbers it takes more than a shared name.
    bool is_numeric_rival(column_pair pair, overlap names) const {
        const std::vector<std::size_t> left_out = displaced(pair);
        const bool clock = !left_out.empty() && survey_.is_clock(left_out[0]);
        if (pair[0] == layout_.columns[0] && !left_out.empty() && !survey_.columns[left_out[0]].numeric) {
            return names.ratio() >= 0.2 || survey_.columns[left_out[0]].distinct == 1;
        }
        if (pair[0] == layout_.columns[0] || left_out.empty()) {
            return names.ratio() >= ends_.ratio() + 0.6 && names.shared >= convincing_rows &&
                   ends_.second > 1;
        }
        const column_survey::column& first = survey_.columns[left_out[0]];
        if (ends_.shared != 0) {
            // Times and row ids can share numbers with the vertices by chance, and then make loops.
            const bool several = 2 * survey_.rows >= convincing_rows;
            const bool only_loops_here =
                survey_.loops(pair) == 0 && survey_.loops(layout_.columns) != 0 && (clock || several);
            const bool fits_better =
                clock && several && survey_.loops(pair) == 0 && names.ratio() > ends_.ratio();
            const bool fits_far_better =
                survey_.rows >= convincing_rows && names.ratio() >= std::max(0.6, ends_.ratio() + 0.3);
            return first.numeric && first.sorted && names.ratio() >= 0.4 &&
                   (only_loops_here || fits_better || fits_far_better);
        }
        if (!first.numeric && !clock && first.distinct != 1 && first.distinct != survey_.rows) {
            return survey_.rows >= convincing_rows && names.ratio() >= 0.6;
        }
        return (clock && ends_.second > 1) ||
               (names.ratio() >= 0.2 &&
                !(fills_a_range(graph_) && (survey_.rows < convincing_rows || names.ratio() < 0.8)));
    }

    /// Whether what `pair` leaves out is plainly a time, a row id or a relation.
    bool is_settled(column_pair pair) const {
        const bool numeric = survey_.numeric(pair);
        const bool convincing = !numeric || (survey_.rows >= convincing_rows &&
                                             survey_.between(pair).ratio() >= ends_.ratio() + 0.5);
        const std::vector<std::size_t> left_out = displaced(pair);
        return std::all_of(left_out.begin(), left_out.end(), [&](std::size_t c) {
            const column_survey::column& values = survey_.columns[c];
            const bool between = pair[0] < c && c < pair[1];
            if (between) {
                return !numeric || (!values.numeric && (values.distinct == 1 ||
                                                        (convincing && 4 * values.distinct <= survey_.rows)));
            }
            return convincing &&
                   (survey_.is_clock(c) || (values.numeric && values.sorted &&
                                            (!numeric || values.distinct > survey_.between(pair).all())));
        });
    }

    /// Whether a time, a row id or a relation stands among two columns that share no name either.
    bool hides_a_bipartite_pair() const {
        if (layout_.columns != column_pair{0, 1} || survey_.columns[2].fractional || survey_.is_clock(2)) {
            return false;
        }
        const column_survey::column& first = survey_.columns[0];
        const column_survey::column& second = survey_.columns[1];
        const column_survey::column& third = survey_.columns[2];
        const bool repeats = first.distinct * second.distinct < survey_.rows;
        const bool time =
            first.dates || (first.numeric && first.sorted && first.least >= seconds_since_1970 &&
                            (!third.numeric || third.distinct > 10));
        const bool relation = !second.numeric && third.distinct > second.distinct &&
                              (repeats || (!third.numeric && 4 * second.distinct <= survey_.rows &&
                                           third.distinct > 2 * second.distinct));
        const bool row_id =
            survey_.is_clock(0) && first.least <= 1 && survey_.rows > 4 && !second.numeric && !third.numeric;
        return ((time || row_id) && third.distinct > 2) || relation;
    }

    void refuse_if_unsupported() const {
        // A wide table with a row for each key describes things, and does not link them.
        const auto [a, b] = layout_.columns;
        const bool is_id = a < layout_.headings.size() && ends_with(folded(layout_.headings[a]), "id");
        const bool has_values = !is_number(layout_.first_row()[a]) && is_number(layout_.first_row()[b]);
        const bool keyed = layout_.width() > 3 && (is_id || has_values) &&
                           ends_.first == graph_.edges.size() && ends_.first > 2;
        if (ends_.shared == 0 &&
            (layout_.chosen_by == table::basis::last_resort || keyed || hides_a_bipartite_pair())) {
            in_.fail(layout_.first_row().line,
                     "cannot tell which two columns hold the vertices, as no two share their names; "
                     "give --columns with their names or positions");
        }
    }

    const source& in_;
    const table& layout_;
    const input_graph& graph_;
    overlap ends_;
    column_survey survey_;
};

} // namespace

std::string columns_flag(column_pair columns) {
    return "--columns " + std::to_string(columns[0] + 1) + "," + std::to_string(columns[1] + 1);
}

overlap overlap_of(const input_graph& graph) {
    std::vector<std::uint8_t> is_first(graph.vertex_count);
    std::vector<std::uint8_t> is_second(graph.vertex_count);
    std::uint8_t* const first = is_first.data();
    std::uint8_t* const second = is_second.data();
    for (const auto& [u, v] : graph.edges) {
        first[u] = 1;
        second[v] = 1;
    }
    overlap result;
    for (std::size_t v = 0; v < graph.vertex_count; ++v) {
        result.first += first[v];
        result.second += second[v];
        result.shared += first[v] & second[v];
    }
    return result;
}

std::optional<column_pair> better_columns(const source& in, const table& layout, const input_graph& graph,
                                          overlap ends) {
    if (layout.chosen_by == table::basis::settled || layout.width() < 3 || graph.edges.empty()) {
        return std::nullopt;
    }
    if (layout.chosen_by != table::basis::paired_headings) {
        return ends.ratio() >= 0.7 ? std::nullopt : column_judge(in, layout, graph, ends).run();
    }
    // A pair of headings further right, such as start and end, may describe edges on the left.
    const column_survey survey(in, layout, 10'000);
    const overlap leading = survey.between({0, 1});
    const bool attributes =
        is_attribute_heading(layout.headings[0]) || is_attribute_heading(layout.headings[1]);
    if (!attributes && leading.shared != 0 && 2 * survey.loops({0, 1}) < survey.rows &&
        (!survey.numeric({0, 1}) || leading.ratio() >= ends.ratio())) {
        return column_pair{0, 1};
    }
    return std::nullopt;
}

} // namespace cliques::reading
