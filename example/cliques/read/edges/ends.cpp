// Which two columns hold the vertices? Those that draw on one vocabulary.
#include "edge_table.hpp"

#include <map>

namespace cliques::reading {
namespace {

constexpr std::size_t max_surveyed_columns = 16;
/// Fewer rows of numbers than this fit almost any reading by chance.
constexpr std::size_t convincing_rows = 20;

struct column_facts : column_profile {
    bool numeric() const { return words == 0; }

    std::size_t distinct = 0;
    std::array<std::size_t, max_surveyed_columns>
        equal{}; ///< The rows in which each later column repeats it.
};

bool are_paired(const field_list& headings, column_pair columns) {
    return columns[1] < headings.size() && endpoint_columns({headings[columns[0]], headings[columns[1]]});
}

/// The profile's columns, over enough rows to show which names they share.
class column_survey {
public:
    explicit column_survey(const table& t) : t_(t), columns_(std::min(t.width(), max_surveyed_columns)) {
        name_table names(t.in);
        std::vector<unsigned> used_in;
        const std::size_t max_rows = t.ends.shared == 0 ? 500'000 : 10'000;
        for (edge_rows row(t); rows_ < max_rows && row.next(); ++rows_) {
            for (std::size_t c = 0; c < columns_.size(); ++c) {
                if (row[c].empty() || is_missing_value(row[c])) {
                    continue;
                }
                const std::uint32_t name = names.add(row[c]);
                used_in.resize(names.size());
                columns_[c].distinct += ~used_in[name] >> c & 1U;
                columns_[c].see(row[c]);
                used_in[name] |= 1U << c;
                for (std::size_t d = 0; d < c; ++d) {
                    columns_[d].equal[c] += row[d] == row[c] ? 1U : 0U;
                }
            }
        }
        for (const unsigned set : used_in) {
            ++names_by_columns_[set];
        }
    }

    /// A pair of headings further right, such as gene1 and gene2, may describe edges on the left.
    bool leading_pair_fits() const {
        const overlap leading = between({0, 1});
        return !is_attribute_heading(t_.headings[0]) && !is_attribute_heading(t_.headings[1]) &&
               leading.shared != 0 && 2 * loops({0, 1}) < rows_ &&
               (!numeric({0, 1}) || leading.ratio() >= t_.ends.ratio());
    }

    /// Whether a pair is mostly loops, or has far fewer words than another, as chromosomes have beside genes.
    bool is_poorer(column_pair pair, column_pair other) const {
        return 2 * loops(pair) > rows_ || (are_paired(t_.headings, other) && !numeric(other) &&
                                           between(other).all() > 10 * between(pair).all());
    }

    std::string example(column_pair pair) const {
        return columns_flag(pair) + " if the first edge is " + cited(t_.first_row()[pair[0]]) + " -- " +
               cited(t_.first_row()[pair[1]]);
    }

    /// Stops if the evidence supports no pair, or several.
    column_pair best_pair() const {
        std::multimap<std::size_t, column_pair, std::greater<>> rivals; // By the names they share.
        for (std::size_t a = 0; a < columns_.size(); ++a) {
            for (std::size_t b = a + 1; b < columns_.size(); ++b) {
                if (column_pair{a, b} != t_.ends_at && is_rival({a, b})) {
                    rivals.emplace(between({a, b}).shared, column_pair{a, b});
                }
                if (2 * loops(t_.ends_at) > rows_ && is_rival({a, b}) && are_paired(t_.headings, {a, b}) &&
                    !numeric({a, b})) {
                    return {a, b};
                }
            }
        }
        // The classes of the two vertices may follow them, with a small vocabulary of their own.
        const bool only_classes = !rivals.empty() && rivals.begin()->second[0] > 2 &&
                                  2 * between(rivals.begin()->second).all() < columns_[2].distinct;
        const std::string doubt = "cannot tell which two columns hold the vertices";
        t_.in.fail_if(t_.ends.shared == 0 && t_.chosen_by != table::basis::settled &&
                          (rivals.empty() ? t_.chosen_by == table::basis::last_resort || is_keyed() ||
                                                hides_a_bipartite_pair()
                                          : only_classes && hides_a_bipartite_pair()),
                      t_.first_row().line, doubt,
                      ", as no likely pair shares its names; give --columns with their names or positions");
        if (rivals.empty()) {
            return t_.ends_at;
        }
        const auto [shared, best] = *rivals.begin();
        t_.in.fail_if((rivals.size() > 1 && shared < 3 * std::next(rivals.begin())->first) ||
                          !is_settled(best),
                      t_.first_row().line, doubt, ": ", positions(t_.ends_at), " share ",
                      t_.ends.shared == 0 ? "no name" : "few names", ", and ", positions(best), " share ",
                      shared, "; give ", example(best),
                      rivals.size() > 1 ? ", or " + example(std::next(rivals.begin())->second) : "", ", or ",
                      example(t_.ends_at));
        return best;
    }

private:
    overlap between(column_pair pair) const {
        overlap result{columns_[pair[0]].distinct, columns_[pair[1]].distinct};
        for (const auto& [set, count] : names_by_columns_) {
            result.shared += (set >> pair[0] & set >> pair[1] & 1U) * count;
        }
        return result;
    }

    std::size_t loops(column_pair pair) const { return columns_[pair[0]].equal[pair[1]]; }
    bool numeric(column_pair pair) const {
        return columns_[pair[0]].numeric() && columns_[pair[1]].numeric();
    }

    /// Whether a column is a time, a row id or a measurement, beyond doubt.
    bool is_clock(std::size_t c) const {
        const column_facts& facts = columns_[c];
        return facts.dates || (facts.numeric() && (facts.fractional || facts.least >= seconds_since_1970 ||
                                                   (facts.sorted && facts.distinct == rows_)));
    }

    bool is_rival(column_pair pair) const {
        const overlap names = between(pair);
        const auto is_attribute = [&](std::size_t c) {
            return columns_[c].fractional ||
                   (t_.header_line != 0 && c < t_.headings.size() &&
                    !is_one_of(folded(t_.headings[c]), {"", "id"}) && is_attribute_heading(t_.headings[c]));
        };
        if (names.shared == 0 || names.all() < 3 || is_attribute(pair[0]) || is_attribute(pair[1])) {
            return false;
        }
        if (is_poorer(t_.ends_at, pair) || t_.chosen_by == table::basis::settled) {
            return is_poorer(t_.ends_at, pair) && 2 * loops(pair) < rows_;
        }
        if (numeric(pair)) {
            return 20 * loops(pair) <= rows_ && is_numeric_rival(pair, names);
        }
        return 2 * loops(pair) < rows_ &&
               (t_.ends.shared == 0 ||
                (t_.ends.ratio() < 0.02 && names.ratio() > 0.2 && names.shared > 10 * t_.ends.shared));
    }

    /// Small weights share numbers with any ids, so among numbers it takes more than a shared name.
    bool is_numeric_rival(column_pair pair, overlap names) const {
        const auto [a, b] = t_.ends_at;
        const column_facts& left_out = columns_[pair[0] == a || pair[1] == a ? b : a];
        const double fit = names.ratio();
        const bool clock = is_clock(pair[0] == a || pair[1] == a ? b : a);
        if (pair[0] == a) {
            return left_out.numeric()
                       ? fit >= t_.ends.ratio() + 0.6 && names.shared >= convincing_rows && t_.ends.second > 1
                       : fit >= 0.2 || left_out.distinct == 1;
        }
        if (t_.ends.shared != 0) {
            // Times and row ids can share numbers with the vertices by chance, and then make loops.
            const bool several = 2 * rows_ >= convincing_rows;
            const bool fits_better =
                loops(t_.ends_at) != 0 ? clock || several : clock && several && fit > t_.ends.ratio();
            const bool fits_far_better =
                rows_ >= convincing_rows && fit >= std::max(0.6, t_.ends.ratio() + 0.3);
            return left_out.numeric() && left_out.sorted && fit >= 0.4 &&
                   ((loops(pair) == 0 && fits_better) || fits_far_better);
        }
        if (!left_out.numeric() && !clock && left_out.distinct != 1 && left_out.distinct != rows_) {
            return rows_ >= convincing_rows && fit >= 0.6;
        }
        // The ids of a bipartite graph often number one side and then the other, with few gaps.
        const std::size_t count = t_.graph.vertex_count;
        const bool fills_a_range =
            to_count(t_.graph.name(0)) &&
            to_count(t_.graph.name(count - 1)).value_or(UINT64_MAX) <= count + count / 4;
        return (clock && t_.ends.second > 1) ||
               (fit >= 0.2 && (!fills_a_range || (rows_ >= convincing_rows && fit >= 0.8)));
    }

    /// Whether what `pair` leaves out is plainly a time, a row id or a relation.
    bool is_settled(column_pair pair) const {
        const bool words = !numeric(pair);
        const bool convincing =
            words || (rows_ >= convincing_rows && between(pair).ratio() >= t_.ends.ratio() + 0.5);
        return std::all_of(t_.ends_at.begin(), t_.ends_at.end(), [&](std::size_t c) {
            const column_facts& values = columns_[c];
            const bool relation =
                (words && (values.fractional || values.distinct <= between(pair).all())) ||
                (!values.numeric() && (values.distinct == 1 || (convincing && 4 * values.distinct <= rows_)));
            const bool counter =
                values.numeric() && values.sorted && (words || values.distinct > between(pair).all());
            return c == pair[0] || c == pair[1] ||
                   (pair[0] < c && c < pair[1] ? relation : convincing && (is_clock(c) || counter));
        });
    }

    /// A wide table with a row for each key describes things, and does not link them.
    bool is_keyed() const {
        const auto [a, b] = t_.ends_at;
        const bool is_id = a < t_.headings.size() && ends_with(folded(t_.headings[a]), "id");
        const bool has_values = !is_number(t_.first_row()[a]) && is_number(t_.first_row()[b]);
        return t_.width() > 3 && (is_id || has_values) && t_.ends.first == t_.graph.edges.size() &&
               t_.ends.first > 2;
    }

    /// Whether a time, a row id or a relation stands among two columns that share no name either.
    bool hides_a_bipartite_pair() const {
        const column_facts& first = columns_[0];
        const column_facts& second = columns_[1];
        const column_facts& third = columns_[2];
        const bool time = t_.columns[0].kind == column_kind::time &&
                          (first.dates || !third.numeric() || third.distinct > 10);
        const bool relation =
            !second.numeric() && third.distinct > second.distinct &&
            (first.distinct * second.distinct < rows_ ||
             (!third.numeric() && 4 * second.distinct <= rows_ && third.distinct > 2 * second.distinct));
        const bool row_id =
            is_clock(0) && first.least <= 1 && rows_ > 4 && !second.numeric() && !third.numeric();
        return t_.ends_at == column_pair{0, 1} && !is_clock(2) &&
               (((time || row_id) && third.distinct > 2) || relation);
    }

    const table& t_;
    std::vector<column_facts> columns_;
    std::size_t rows_ = 0;
    std::map<unsigned, std::size_t> names_by_columns_; ///< How many names are in just these columns.
};

void follow_headings(table& t) {
    const field_list& names = t.headings;
    const bool has_header = t.header_line != 0;
    const auto ends = endpoint_columns(names);
    const std::size_t leftmost = ends ? std::min(ends->columns[0], ends->columns[1]) : 0;
    // A comment such as "#x,a,b" may be a disabled row, and one in words may be a sentence.
    if (ends &&
        (ends->explicit_names || (has_header ? ends->vertex_names || leftmost == 0
                                             : ends->vertex_names && names[ends->columns[0]].size() > 1 &&
                                                   t.style.delimiter != ' '))) {
        t.ends_at = ends->columns;
        t.chosen_by =
            ends->explicit_names || leftmost < 2 ? table::basis::settled : table::basis::paired_headings;
    } else if (has_header && names.size() > 2) {
        std::vector<std::size_t> others;
        for (std::size_t c = 0; c < names.size(); ++c) {
            if (is_one_of(names[c], {"name", "shared name"}) && joined_ends(t.first_row()[c])) {
                t.ends_at = {c, c};
                t.chosen_by = table::basis::settled;
                return;
            }
            others.insert(others.end(), is_attribute_heading(names[c]) ? 0 : 1, c);
        }
        t.ends_at = others.size() < 2 ? t.ends_at : column_pair{others[0], others[1]};
        const bool plain = others.size() == 2 || (others.size() > 2 && others[1] == 1);
        t.chosen_by = plain ? table::basis::position : table::basis::last_resort;
    } else if (t.row_width() > 2 &&
               is_one_of(t.first_row()[1], {"-", "--", "->", "-->", "<-", "<->", "=>"})) {
        t.ends_at = {0, 2};
        t.chosen_by = table::basis::settled;
    }
}

} // namespace

void choose_columns(table& t) {
    const settings& how = t.how;
    if (!how.columns.empty()) {
        const auto columns = requested_columns(t.headings, how);
        t.in.fail_if(how.columns.size() != 2 || (columns && columns->size() != 2), 0,
                     "--columns takes two names or two positions from 1 for an edge list, not ",
                     cited(how.given.columns), " (with --format points, it takes the coordinates)");
        if (!columns) {
            t.in.fail(0, "no header has the columns ", cited(how.columns[0]), " and ", cited(how.columns[1]),
                      " that --columns names");
        }
        t.ends_at = {columns->front(), columns->back()};
        t.in.fail_if(t.ends_at[0] == t.ends_at[1], 0, "--columns gives the same column twice");
    }
    if (!how.columns.empty() || t.declared.konect) {
        t.chosen_by = table::basis::settled;
    } else if (t.has_rows()) {
        follow_headings(t);
    }
    if (t.has_row_names && how.columns.empty()) {
        // Three bare numbers may also be an edge and a weight that has no heading.
        const std::uint64_t first = to_count(t.first_row()[0]).value_or(2);
        const bool counts_rows = first <= 1 && t.rows.back()[0] == message(first + t.rows.size() - t.top - 1);
        const auto [a, b] = t.ends_at[0] == 0 ? column_pair{1, 2} : t.ends_at;
        t.in.fail_if(!counts_rows ||
                         (!starts_with(t.in.text, "\"") && t.row_width() == 3 && is_number(t.first_row()[2])),
                     t.first_row().line, "one more field than the header; if the first is a row name, give ",
                     columns_flag({a, b}), ", and otherwise ", columns_flag({a - 1, b - 1}));
    }
}

void weigh_columns(table& t) {
    const edge_vector& rows = t.graph.edges;
    if (t.width() < 3 || rows.empty() || !t.how.columns.empty() || t.declared.konect ||
        explicit_columns(t.headings) || t.ends_at[0] == t.ends_at[1] ||
        std::max(t.ends_at[0], t.ends_at[1]) >= max_surveyed_columns) {
        return;
    }
    // The rows may be mostly loops, or a few edges over and over.
    const auto loops = std::count_if(rows.begin(), rows.end(), [](auto e) { return e.first == e.second; });
    const bool mostly_loops = 2 * static_cast<std::size_t>(loops) > rows.size();
    const bool poor = mostly_loops || (t.headings.size() > 3 && rows.size() >= 10 * t.graph.vertex_count);
    const bool paired = t.chosen_by == table::basis::paired_headings;
    if (!poor && !paired && (t.chosen_by == table::basis::settled || t.ends.ratio() >= 0.7)) {
        return;
    }
    const column_survey survey(t);
    const column_pair best = !paired || mostly_loops      ? survey.best_pair()
                             : survey.leading_pair_fits() ? column_pair{0, 1}
                                                          : t.ends_at;
    if (best != t.ends_at) {
        if (mostly_loops) {
            t.warn(0, "columns ", positions(t.ends_at),
                   " are equal in most rows, so the vertices were taken from columns ", positions(best),
                   " (--columns overrides)");
        }
        t.ends_at = best;
        t.read();
    }
}

} // namespace cliques::reading
