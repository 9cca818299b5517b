// Cytoscape's SIF: "SOURCE RELATION TARGET...", or a lone vertex.
#include "../formats.hpp"

#include <set>

namespace cliques::reading {
namespace {

/// A single tab makes tabs the delimiter, so that names can have spaces. One that only pads a line does not.
dialect sif_dialect(const source& in, const settings& how) {
    char delimiter = ' ';
    for (content_lines lines(in.text); delimiter == ' ' && lines.next();) {
        delimiter = contains(lines.rest, "\t") ? '\t' : ' ';
    }
    return {how.delimiter.value_or(delimiter), how.comments != true};
}

/// "gene1 pp gene2" would head another table. In SIF a header also has a heading in place of the relation.
bool has_sif_header(const settings& how, const profile& layout) {
    if (layout.headings.size() < 3 || layout.header_line == 0) {
        return false;
    }
    const std::string& relation = layout.headings[1];
    const auto& rows = layout.rows;
    const bool recurs =
        std::count_if(rows.begin(), rows.end(), [&](auto& row) { return row[1] == relation; }) > 1;
    const bool is_heading = is_attribute_heading(relation.substr(relation.find_last_of(" _.") + 1)) ||
                            explicit_columns(layout.headings) == column_pair{0, 1};
    return how.header == true || (!recurs && (is_heading || contains(lower(layout.headings[0]), "source")));
}

} // namespace

/// Under another name it is SIF only if it is no table, since the evidence about tables covers plain triples.
bool is_sif(clues& file) {
    const bool named = file.in.has_extension(".sif");
    const profile& layout = profile_of(file.in, file.how);
    const auto& rows = layout.rows;
    const auto is_pair = [&](const sampled_row& row) {
        return row.fields.size() == 2 || (!named && is_number(row[1]));
    };
    if (named ? layout.style.delimiter == ',' || std::all_of(rows.begin(), rows.end(), is_pair)
              : !is_space(layout.style.delimiter) || std::any_of(rows.begin(), rows.end(), is_pair)) {
        return false;
    }
    // Each name counts once, since a relation such as 1 may also be a vertex.
    const auto sources_in = [&](std::size_t column) {
        std::set<std::string_view> names;
        for (const sampled_row& row : rows) {
            names.insert(row[column]);
        }
        return std::count_if(rows.begin(), rows.end(), [&](auto& row) { return names.erase(row[0]); });
    };

    if (named) {
        return !has_sif_header(file.how, layout) && sources_in(1) <= sources_in(2);
    }
    if (layout.header_line != 0 || sources_in(1) > 0 || sources_in(2) == 0) {
        return false;
    }
    std::size_t width = 0;
    for (row_reader row(file.in, layout.style); row.try_next();) {
        const std::size_t size = row.fields().size();
        if (width > 1 && size != width) {
            return size != 2 && std::min(size, width) <= 3;
        }
        width = size;
    }
    return false;
}

void read_sif(graph_builder& out) {
    for (row_reader rows(out.in, sif_dialect(out.in, out.how)); rows.next();) {
        const auto& fields = rows.fields();
        out.in.fail_if(fields[0].empty() || fields.size() == 2, rows.line(),
                       "expected a lone vertex, or a source, a relation and one or more targets");
        const std::uint32_t u = out.names.add(fields[0]);
        for (std::size_t i = 2; i < fields.size(); ++i) {
            if (!fields[i].empty()) {
                out.graph.edges.emplace_back(u, out.names.add(fields[i]));
            }
        }
    }
}

} // namespace cliques::reading
