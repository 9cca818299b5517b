// Samples a table, and reads what its comments declare.
#include "profile.hpp"

namespace cliques::reading {
namespace {

void take_sample(const source& in, profile& p) {
    constexpr std::size_t enough_fields = 100'000;
    p.rows.clear();
    p.long_rows.clear();
    row_reader row(in, p.style);
    std::size_t fields = 0;
    // Many lone vertices may come before the first edge, so they do not count as rows.
    while (p.long_rows.size() < max_sampled_rows &&
           (fields < enough_fields || p.rows.size() < 2 * max_preamble_rows) && row.next()) {
        p.rows.push_back({row.line(), {row.fields().begin(), row.fields().end()}, row.cells()});
        fields += row.fields().size();
        p.long_rows.insert(p.long_rows.end(), row.cells() > 1 ? 1 : 0, p.rows.size() - 1);
    }
    p.complete = !row.try_next();
}

} // namespace

declarations read_declarations(const source& in) {
    declarations found;
    std::string_view text = in.text;
    for (std::size_t line = 1; !text.empty(); ++line) {
        std::string_view rest = trimmed(take_line(text));
        if (!rest.empty() && !is_comment(rest)) {
            break;
        }
        const bool percent = starts_with(rest, "%");
        take_comment_sign(rest);
        found.last_comment = trimmed(rest).empty() ? found.last_comment : rest;
        std::string_view words[4];
        for (std::string_view& word : words) {
            word = take_word(rest);
            take_suffix(word, ",");
        }
        if (found.line != 0) {
            continue;
        }
        if (percent && is_one_of(words[0], {"sym", "asym", "bip"})) {
            found.konect = true;
            found.bipartite = words[0] == "bip";
            found.directed = words[0] != "sym";
            found.dynamic = words[1] == "dynamic";
        } else if (found.konect && all_digits(words[0]) && all_digits(words[1]) && words[3].empty()) {
            found.line = line;
            found.edges = to_count(words[0]);
            found.vertices = declared_vertices(in, line, words[1]);
            found.right_vertices =
                words[2].empty() && !found.bipartite ? 0 : declared_vertices(in, line, words[2]);
            if (found.bipartite) {
                declared_vertices(in, line, std::to_string(found.vertices + found.right_vertices));
            } else {
                found.vertices = found.right_vertices = std::max(found.vertices, found.right_vertices);
            }
        } else if (!found.konect && lower(words[0]) == "nodes:" && all_digits(words[1])) {
            found.line = line;
            found.vertices = declared_vertices(in, line, words[1]);
            found.edges = lower(words[2]) == "edges:" ? to_count(words[3]) : std::nullopt;
        }
    }
    return found;
}

profile::profile(const source& in, const settings& how, bool signs_are_text)
    : style(detect_dialect(in, how.delimiter, signs_are_text)), declared(read_declarations(in)) {
    // Where a blank is no edge, a row of blanks is a vertex. Elsewhere it is padding.
    style.keeps_blank_rows = true;
    take_sample(in, *this);
    const auto starts_a_square = [&](std::size_t r) {
        return r < rows.size() && rows[r][0].empty() && r + rows[r].cells >= rows.size() &&
               r + rows[r].cells == row_reader(in, style).count_rest();
    };
    if (!starts_a_square(0) && !starts_a_square(1)) {
        style.keeps_blank_rows = false;
        if (std::any_of(rows.begin(), rows.end(),
                        [](const sampled_row& row) { return row.fields.back().empty(); })) {
            take_sample(in, *this);
        }
    }
    height = complete                              ? rows.size()
             : rows.back().cells > widest_edge_row ? row_reader(in, style).count_rest()
                                                   : SIZE_MAX;
    find_header(in, how, *this);

    columns.resize(width());
    for (std::size_t c = 0; c < columns.size(); ++c) {
        columns[c].heading = c < headings.size() ? headings[c] : "";
        for (std::size_t r = top; r < rows.size(); ++r) {
            columns[c].see(rows[r][c]);
        }
    }
    find_kinds(columns, header_line != 0);
}

const sampled_row& profile::first_row() const {
    const auto found = std::lower_bound(long_rows.begin(), long_rows.end(), top);
    return rows[found == long_rows.end() ? top : *found];
}

const profile& profile_of(const source& in, const settings& how) {
    if (!in.table) {
        in.table = std::make_shared<profile>(in, how, how.comments == false);
    }
    return *in.table;
}

} // namespace cliques::reading
