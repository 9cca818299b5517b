// Reads the rows of an edge list whose layout is known.
#include "../blocks.hpp"
#include "edge_table.hpp"

namespace cliques::reading {
namespace {

/// Rows of uneven width mean an adjacency list, or names that the delimiter has cut in two.
void check_width(table& t, const row_reader& row) {
    const std::size_t size = row.fields().size();
    const bool words = t.style.delimiter == ' ';
    if (words && size > 2 && is_dictionary(row.dictionary())) {
        t.in.fail(row.line(), "NetworkX writes two names before the braces, but this row has ",
                  counted(size, "word"), "; names with spaces need quotes, or tabs between them");
    }
    const bool headed = t.header_line != 0;
    const std::size_t expected = headed ? t.headings.size() : t.row_width();
    if (headed ? size <= expected : size == expected) {
        return;
    }
    const bool one_weight = std::max(expected, size) == 3 && is_number(size == 3 ? row[2] : t.first_row()[2]);
    t.in.fail_if(
        !one_weight || (headed && !words), row.line(), "this row has ", size, " fields, not ", expected,
        "; quote a name that has the delimiter in it, or give --format adjlist for an adjacency list, or ",
        columns_flag(t.ends_at), " if only other columns are uneven");
    t.uneven_line = t.uneven_line == 0 ? row.line() : t.uneven_line;
}

[[noreturn]] void refuse_short_row(const table& t, const row_reader& row) {
    const char* const advice = t.row_width() == 1
                                   ? "if another character separates them, give it to --delimiter"
                                   : "complete the row, or give --missing skip to read it as a lone vertex";
    t.in.fail(row.line(), "expected two vertices, in columns ", positions(t.ends_at),
              ", in the row that starts with ", cited(row[0]), "; ", advice);
}

/// The general way through the rows, for any names.
void read_named_rows(table& t, edge_rows& row) {
    const declarations& declared = t.declared;
    const std::string sides[] = {declared.bipartite ? "left:" : "", "right:"};
    name_table names(t.in);
    const auto vertex = [&](std::string_view name, bool right) {
        if (declared.numbered()) {
            const auto offset =
                static_cast<std::uint32_t>(right && declared.bipartite ? declared.vertices : 0);
            return offset + numbered_vertex(t.in, row.line(), name,
                                            right ? declared.right_vertices : declared.vertices);
        }
        const std::uint32_t v =
            declared.bipartite ? names.add(sides[right ? 1 : 0] + std::string(name)) : names.add(name);
        if (declared.line != 0 && v >= declared.vertices) {
            t.in.fail(row.line(), "vertex ", cited(name), " is one more than the ", declared.vertices,
                      " that line ", declared.line, " declares");
        }
        return v;
    };
    const bool checks_width = !t.how.trusts_rows() && !declared.konect;
    while (row.next_row()) {
        const std::uint32_t u = row.u.empty() ? 0 : vertex(row.u, false);
        const std::uint32_t v = row.v.empty() ? 0 : vertex(row.v, true);
        if (!row.u.empty() && !row.v.empty()) {
            t.graph.edges.emplace_back(u, v);
            if (checks_width) {
                check_width(t, row);
            }
        } else if (!t.how.skips_missing) {
            t.lone_lines.push_back(row.line());
        }
    }
    if (declared.numbered()) {
        add_vertex_run(t.graph, {sides[0], 1, declared.vertices});
        add_vertex_run(t.graph, {sides[1], 1, declared.bipartite ? declared.right_vertices : 0});
    } else {
        name_vertices(names, t.graph);
    }
}

} // namespace

std::optional<std::array<std::string_view, 2>> joined_ends(std::string_view cell) {
    const std::size_t open = cell.find(" (");
    const std::size_t close = cell.find(") ");
    if (open == npos || close == npos || close < open || cell.find(") ", close + 1) != npos ||
        cell.rfind(" (", close) != open) {
        return std::nullopt;
    }
    return std::array{cell.substr(0, open), cell.substr(close + 2)};
}

bool edge_rows::next_row() {
    const auto end_in = [&](std::size_t column) {
        return t_.how.skips_missing && is_missing_value((*this)[column]) ? "" : (*this)[column];
    };
    const auto header = [&]() -> const field_list& { return t_.rows[t_.top - 1].fields; };
    do {
        if (!next()) {
            return false;
        }
        u = end_in(t_.ends_at[0]);
        v = end_in(t_.ends_at[1]);
        // Joined files repeat their header.
    } while (t_.header_line != 0 &&
             std::equal(fields().begin(), fields().end(), header().begin(), header().end()) &&
             !all_digits(u));
    if (t_.ends_at[0] == t_.ends_at[1]) {
        const auto joined = joined_ends(u);
        t_.in.fail_if(!joined, line(), "expected 'SOURCE (RELATION) TARGET' with no other brackets, found ",
                      cited(u));
        u = joined->front();
        v = joined->back();
    }
    const bool lone = cells() == 1 && t_.row_width() > 1 && !u.empty() && is_one_word(u);
    if ((u.empty() || v.empty()) && !lone && !t_.how.skips_missing) {
        refuse_short_row(t_, *this);
    }
    return true;
}

bool edge_rows::next_edge() {
    bool found = next_row();
    while (found && (u.empty() || v.empty())) {
        found = next_row();
    }
    return found;
}

void table::read() {
    graph = {};
    uneven_line = 0;
    lone_lines.clear();
    edge_rows rest(*this);
    auto quick = read_plain_rows(*this);
    plain = quick.has_value();
    // Pairs of numbers are also METIS, if the first counts them.
    in.fail_if(in.unread_size != 0 && (!plain || to_count(first_row()[1]) == quick->edges.size() - 1), 0,
               "the whole text is needed");
    if (quick) {
        graph = std::move(*quick);
        rest.next(); // Only the first row can have comments above it.
    } else {
        read_named_rows(*this, rest);
    }
    comments = rest.comments();
    ends = overlap_of(graph, how.given);
}

overlap overlap_of(const input_graph& graph, const read_options& options) {
    std::vector<std::atomic<std::uint8_t>> sides(graph.vertex_count);
    const auto mark = [own = sides.data()](std::uint32_t v, std::uint8_t side) {
        if ((own[v].load(std::memory_order_relaxed) & side) == 0) {
            own[v] |= side;
        }
    };
    for_each_in_blocks(options, graph.edges, [mark](std::size_t /*block*/, edge_ends edge) {
        mark(edge.first, 1);
        mark(edge.second, 2);
    });
    overlap result;
    for (const std::uint8_t side : sides) {
        result.first += side & 1U;
        result.second += side >> 1U;
        result.shared += side == 3 ? 1U : 0U;
    }
    return result;
}

weight_choice dictionary_weight(const settings& how, std::string_view dictionary) {
    weight_choice weight;
    int depth = 0;
    char quote = 0;
    const auto within_item = [&](char c) {
        if (quote != 0 || c == '\'' || c == '"') {
            quote = quote == 0 ? c : quote == c ? '\0' : quote;
            return true;
        }
        depth += contains("([{", {&c, 1}) ? 1 : contains(")]}", {&c, 1}) ? -1 : 0;
        return depth > 0 || (depth == 0 && c != ',' && c != ':');
    };
    const auto take_item = [&] {
        dictionary.remove_prefix(std::min<std::size_t>(1, dictionary.size()));
        std::string_view item = trimmed(take_while(dictionary, within_item));
        const bool wrapped = take_prefix(item, "np.") && skip_past(item, "("); // As in np.float64(0.5).
        const bool quoted = take_prefix(item, "'") || take_prefix(item, "\"");
        return item.substr(0, item.size() - (wrapped || quoted ? 1 : 0));
    };
    for (dictionary = trimmed(dictionary); how.weighted && !dictionary.empty();) {
        const std::string_view key = take_item();
        weight.offer(how, key, take_item());
    }
    return weight;
}

} // namespace cliques::reading
