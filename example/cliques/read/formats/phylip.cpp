// PHYLIP's distance matrix, which mothur writes too: the count of taxa, then for each its name and its row of
// a square or a triangle. A row may go on in indented lines.
#include "../matrix/numbers.hpp"

namespace cliques::reading {
namespace {

struct taxon {
    std::string_view name;
    std::vector<std::pair<std::string_view, std::size_t>> entries; ///< With their lines.
    std::size_t line = 0;
};

class phylip_rows {
public:
    explicit phylip_rows(std::string_view text) : text_(text), lines_(text) {
        lines_.next();
        count = lines_.rest;
        lines_.next();
        indent_ = indent();
    }

    bool ended() const { return lines_.rest.empty(); }
    std::size_t line() const { return lines_.number; }

    /// A name ends at a tab or at the first number, or if `strict` after ten characters.
    taxon take(bool strict) {
        taxon row{{}, {}, lines_.number};
        std::string_view& rest = lines_.rest;
        const std::string_view whole = rest;
        if (const std::size_t end = strict ? 10 : whole.find('\t'); end != npos) {
            rest.remove_prefix(std::min(end, rest.size()));
        } else {
            take_word(rest);
            for (std::string_view after = rest; !is_entry(take_word(after));) {
                rest = after;
            }
        }
        row.name = trimmed(whole.substr(0, whole.size() - rest.size()));
        do {
            while (!rest.empty()) {
                row.entries.emplace_back(lines_.word(), lines_.number);
            }
        } while (lines_.next() && indent() > indent_ && is_entry(rest.substr(0, rest.find_first_of(" \t"))));
        return row;
    }

    /// Takes the name in whichever way leaves `length` entries, if either does.
    taxon take_row(std::size_t length) {
        phylip_rows strict = *this;
        taxon row = take(false);
        if (row.entries.size() != length && !is_number(row.name)) {
            taxon other = strict.take(true);
            const bool took_a_number =
                contains(other.name, "  ") ||
                (contains(other.name, " ") && contains(other.name, ".") && is_digit(other.name.back()));
            if (other.entries.size() == length && is_utf8(other.name) && !took_a_number) {
                return other;
            }
        }
        return row;
    }

    std::string_view count;

private:
    std::size_t indent() const {
        const auto before =
            text_.substr(0, ended() ? 0 : static_cast<std::size_t>(lines_.rest.data() - text_.data()));
        return before.size() - (before.rfind('\n') + 1);
    }

    std::string_view text_;
    content_lines lines_;
    std::size_t indent_ = 0;
};

struct phylip_shape {
    matrix_shape form;
    bool has_diagonal;

    std::size_t length(std::size_t row, std::size_t size) const {
        return form == matrix_shape::full
                   ? size
                   : (form == matrix_shape::lower ? row + 1 : size - row) - (has_diagonal ? 0 : 1);
    }
};

/// Bare numbers may also be a triangle without names, so then every row has to fit, under a name of its own.
bool has_numbered_rows(const source& in, phylip_shape kind, std::size_t size) {
    phylip_rows rows(in.text);
    name_table names(in);
    bool ends_alike = !kind.has_diagonal && kind.form == matrix_shape::lower; // As on a diagonal.
    for (std::size_t r = 0; r < size; ++r) {
        const taxon row = rows.take(false);
        if (row.name.empty() || names.add(row.name) != r || row.entries.size() != kind.length(r, size) ||
            (kind.has_diagonal &&
             to_double(row.entries[kind.form == matrix_shape::upper ? 0 : r].first) != 0.0)) {
            return false;
        }
        ends_alike = ends_alike && (r == 0 || to_double(row.entries.back().first) == to_double(names[0]));
    }
    return !ends_alike && all_digits(names[0]);
}

/// The shape that the first rows fit.
std::optional<phylip_shape> find_phylip_shape(const source& in) {
    const std::string_view text = in.text;
    const auto size = static_cast<std::size_t>(to_count(first_content_line(text)).value_or(0));
    // A long name takes a number from each row, so the shapes with more numbers come first.
    constexpr phylip_shape kinds[] = {{matrix_shape::full, true},
                                      {matrix_shape::lower, true},
                                      {matrix_shape::upper, true},
                                      {matrix_shape::lower, false},
                                      {matrix_shape::upper, false}};
    for (const phylip_shape kind : kinds) {
        bool fits = size > 1;
        bool numbered = true;
        phylip_rows rows(text);
        for (std::size_t r = 0; fits && r < std::min<std::size_t>(size, 3); ++r) {
            const taxon row = rows.take_row(kind.length(r, size));
            fits =
                !row.name.empty() && row.name[0] != '"' && row.entries.size() == kind.length(r, size) &&
                std::all_of(row.entries.begin(), row.entries.end(), [](auto e) { return is_entry(e.first); });
            numbered = numbered && is_number(row.name);
        }
        if (fits && (!numbered || has_numbered_rows(in, kind, size))) {
            return kind;
        }
    }
    return std::nullopt;
}

} // namespace

bool is_phylip(clues& file) {
    return all_digits(first_content_line(file.in.text)) && find_phylip_shape(file.in);
}

void read_phylip(graph_builder& out) {
    const source& in = out.in;
    const auto kind = find_phylip_shape(in);
    in.fail_if(!kind, 0, "expected the number of taxa, and then a name and a row of distances for each");
    phylip_rows rows(in.text);
    const std::size_t size = declared_vertices(in, 0, rows.count);
    number_table numbers;
    numbers.form = kind->form;
    numbers.has_diagonal = kind->has_diagonal;
    numbers.rows = numbers.columns = kind->has_diagonal ? size : size - 1;
    numbers.distances = true;
    for (std::size_t r = 0; r < size; ++r) {
        in.fail_if(rows.ended(), rows.line(), "the file is truncated after ", r, " of ", size, " taxa");
        const taxon row = rows.take_row(kind->length(r, size));
        in.fail_if(row.entries.size() != kind->length(r, size), row.line, "the row of ", cited(row.name),
                   " has ", counted(row.entries.size(), "value"), ", not ", kind->length(r, size));
        numbers.labels.emplace_back(row.name);
        for (const auto& [entry, line] : row.entries) {
            numbers.add(entry, line);
        }
    }
    in.fail_if(!rows.ended(), rows.line(), "more rows than the ", size,
               " taxa declared; a file holds one matrix");
    // PHYLIP's programs write -1 for two sequences that they cannot compare.
    if (const auto none = std::count(numbers.values.begin(), numbers.values.end(), -1.0); none != 0) {
        std::replace(numbers.values.begin(), numbers.values.end(), -1.0, out.how.never());
        out.in.note("each -1 read as no distance");
    }
    add_matrix(out, std::move(numbers));
}

} // namespace cliques::reading
