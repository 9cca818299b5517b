#include "declarations.hpp"

#include "../builder.hpp"

namespace cliques::reading {

declarations read_declarations(const source& in) {
    declarations found;
    std::string_view text = in.text;
    for (std::size_t line = 1; !text.empty(); ++line) {
        std::string_view rest = trimmed(take_line(text));
        if (rest.empty()) {
            continue;
        }
        if (!is_comment(rest)) {
            break;
        }
        const bool percent = rest[0] == '%';
        take_while(rest, [](char c) { return c == '#' || c == '%' || c == '/'; });
        found.last_comment = rest;
        std::string_view words[4];
        for (std::string_view& word : words) {
            word = take_word(rest);
            word.remove_suffix(ends_with(word, ",") ? 1 : 0);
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

} // namespace cliques::reading
