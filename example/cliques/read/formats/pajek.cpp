// Pajek: "*Vertices N" with their labels, then sections of edges as pairs, as lists or as a matrix.
#include "../formats.hpp"

#include <map>

namespace cliques::reading {
namespace {

std::string_view take_label(std::string_view& line) {
    take_while(line, is_space);
    if (!take_prefix(line, "\"")) {
        return take_word(line);
    }
    const std::string_view label = take_while(line, [](char c) { return c != '"'; });
    take_prefix(line, "\"");
    return label;
}

/// The keyword of a line such as "*Arcs :1", in lower case, or nothing.
std::string take_section(std::string_view& line) {
    if (!take_prefix(line, "*")) {
        return "";
    }
    take_while(line, is_blank);
    return lower(take_while(line, is_letter));
}

class pajek_reader {
public:
    explicit pajek_reader(graph_builder& out) : out_(out), in_(out.in), lines_(out.in.text) {}

    void run() {
        while (lines_.next()) {
            if (starts_with(lines_.rest, "*")) {
                end_section();
                start_section(take_section(lines_.rest));
            } else if (section_ == "vertices") {
                const std::uint32_t v = vertex(lines_.word());
                labels_[v] = take_label(lines_.rest);
            } else if (is_one_of(section_, {"edges", "arcs"})) {
                read_pair();
            } else if (is_one_of(section_, {"edgeslist", "arcslist"})) {
                for (const std::uint32_t u = vertex(lines_.word()); !lines_.rest.empty();) {
                    std::string_view word = lines_.word();
                    take_prefix(word, "-");
                    out_.add_edge(u, vertex(word), "", lines_.number);
                }
            } else if (section_ == "matrix") {
                read_entries();
            }
        }
        end_section();
        if (!count_) {
            in_.fail(0, "no Pajek '*Vertices' line");
        }
        name_by_labels();
    }

private:
    std::uint32_t vertex(std::string_view word) const {
        return numbered_vertex(in_, lines_.number, word, *count_);
    }

    void start_section(const std::string& name) {
        section_.clear();
        if (is_one_of(name, {"partition", "vector", "permutation", "cluster", "hierarchy"})) {
            in_other_object_ = true; // A project file holds these too, each with its own "*Vertices".
        } else if (name == "network") {
            in_other_object_ = false;
        } else if (in_other_object_) {
            return;
        } else if (name == "vertices") {
            if (count_) {
                in_.fail(lines_.number, "a second network; a file holds one graph");
            }
            count_ = declared_vertices(in_, lines_.number, lines_.word());
            first_mode_ = static_cast<std::size_t>(
                std::min<std::uint64_t>(*count_, to_count(lines_.word()).value_or(0)));
            section_ = name;
        } else if (count_ && is_one_of(name, {"edges", "arcs", "edgeslist", "arcslist", "matrix"})) {
            section_ = name;
            entries_ = 0;
        } else {
            in_.fail(lines_.number,
                     count_ ? "the Pajek section " + cited(name) + " is not read" : "expected '*Vertices N'");
        }
    }

    void read_pair() {
        std::string_view first = lines_.word();
        first = ends_with(first, ":") ? lines_.word() : first; // The number of a relation.
        const std::uint32_t u = vertex(first);
        const std::uint32_t v = vertex(lines_.word());
        weight_choice weight;
        if (std::string_view rest = trimmed(lines_.rest);
            !rest.empty() && (!is_letter(rest[0]) || lower(take_word(rest)) == "nan")) {
            weight.offer(out_.how, out_.how.given.weight == "3" ? "3" : "weight", lines_.word());
        }
        while (out_.how.weighted && !lines_.rest.empty()) {
            const std::string_view name = take_label(lines_.rest);
            weight.offer(out_.how, name, take_label(lines_.rest));
        }
        out_.add_edge(u, v, weight, lines_.number);
    }

    /// A two-mode matrix has a row for each vertex of the first mode, and a column for each of the second.
    std::size_t matrix_width() const { return *count_ - first_mode_; }
    std::size_t matrix_entries() const { return matrix_width() * (first_mode_ == 0 ? *count_ : first_mode_); }

    void read_entries() {
        for (; !lines_.rest.empty(); ++entries_) {
            const std::string_view word = lines_.word();
            const auto value = to_double(word);
            if (!value || entries_ == matrix_entries()) {
                in_.fail(lines_.number, value ? "more entries than the matrix has places"
                                              : "expected an entry of the matrix, found " + cited(word));
            }
            if (*value != 0) {
                out_.add_edge(static_cast<std::uint32_t>(entries_ / matrix_width()),
                              static_cast<std::uint32_t>(first_mode_ + entries_ % matrix_width()), word,
                              lines_.number);
            }
        }
    }

    void end_section() const {
        if (section_ == "matrix" && entries_ < matrix_entries()) {
            in_.fail(lines_.number, "the matrix is truncated after " + std::to_string(entries_) + " of " +
                                        std::to_string(matrix_entries()) + " entries");
        }
    }

    void name_by_labels() {
        std::vector<std::string> labels;
        for (const auto& [v, label] : labels_) {
            labels.emplace_back(label);
        }
        if (labels.size() != *count_ || !out_.label_vertices(labels)) {
            add_vertex_run(out_.graph, {"", 1, *count_});
        }
    }

    graph_builder& out_;
    const source& in_;
    content_lines lines_;
    std::string section_;
    bool in_other_object_ = false;
    std::optional<std::size_t> count_;
    std::size_t first_mode_ = 0;
    std::size_t entries_ = 0;
    std::map<std::uint32_t, std::string_view> labels_;
};

} // namespace

bool is_pajek(clues& file) {
    content_lines lines(file.in.text);
    for (std::size_t r = 0; r < max_preamble_rows && lines.next(); ++r) { // Pajek ignores what comes before.
        const std::string section = take_section(lines.rest);
        if (section == "network" || (section == "vertices" && (r == 0 || all_digits(lines.word())))) {
            return true;
        }
    }
    return false;
}

void read_pajek(graph_builder& out) {
    pajek_reader(out).run();
}

} // namespace cliques::reading
