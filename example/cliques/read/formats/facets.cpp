// A simplicial complex, given by its facets. It becomes the graph of its faces, in which a face is joined to each that
// it contains. The cliques of that graph are the Barycentric refinement of the complex.
#include "scanner.hpp"

#include <iomanip>
#include <sstream>

namespace cliques::reading {
namespace {

constexpr std::size_t max_face_edges = 50'000'000;

/// A facet of k vertices has about 3^k edges, so one more than this would pass that limit.
constexpr std::size_t largest_facet = 16;

/// The face has the vertices of the facet that the bits choose, and a name such as "{1, 2}".
std::string face_name(const field_list& facet, std::size_t bits) {
    std::ostringstream name;
    for (std::size_t i = 0; i < facet.size(); ++i) {
        if ((bits >> i & 1U) != 0) {
            name << (name.tellp() == 0 ? "{" : ", ");
            facet[i].find_first_of(",\"") == npos ? name << facet[i] : name << std::quoted(facet[i]);
        }
    }
    return name.str() + '}';
}

void add_facet(graph_builder& out, field_list facet, std::size_t line) {
    // R and pandas pad short rows, and pandas then writes 3.0 for 3.
    const auto is_padding = [&](const std::string& name) {
        return name.empty() || (is_missing_value(name) && out.how.given.missing != "name");
    };
    facet.erase(std::remove_if(facet.begin(), facet.end(), is_padding), facet.end());
    for (std::string& name : facet) {
        const auto number = ends_with(name, ".0") ? to_decimal(name) : std::nullopt;
        name = number ? number->json() : name;
    }
    std::sort(facet.begin(), facet.end(),
              [](const auto& a, const auto& b) { // Numbers are then in their order.
                  return a.size() != b.size() ? a.size() < b.size() : a < b;
              });
    out.in.fail_if(std::adjacent_find(facet.begin(), facet.end()) != facet.end(), line,
                   "this facet has a vertex twice");
    out.in.fail_if(facet.size() > largest_facet, line, "this facet has more vertices than the limit of ",
                   largest_facet);
    std::vector<std::uint32_t> faces(std::size_t{1} << facet.size());
    for (std::size_t bits = 1; bits < faces.size(); ++bits) {
        const std::size_t known = out.names.size();
        faces[bits] = out.names.add(face_name(facet, bits));
        for (std::size_t part = (bits - 1) & bits; faces[bits] == known && part != 0;
             part = (part - 1) & bits) {
            out.graph.edges.emplace_back(faces[part], faces[bits]);
        }
        out.in.fail_if(out.graph.edges.size() > max_face_edges, line,
                       "the graph of the faces has more edges than the limit of ", max_face_edges);
    }
}

/// Each innermost list is a facet. The Wolfram Language, Python and GAP differ only in their brackets.
void read_facet_lists(graph_builder& out) {
    scanner text(out.in, {{"(*", "*)"}, {"#", "\n"}});
    field_list names;
    std::size_t depth = 0;
    bool innermost = false;
    bool ended = false; // A list of lists has been closed.
    while (!text.ahead().empty()) {
        if (text.accept("{") || text.accept("[") || text.accept("(")) {
            // Outside the lists, there may be an assignment or a function such as Generate.
            const bool wrapped =
                depth == 0 || (names.size() == 1 && is_one_of(names[0], {"frozenset", "List"}));
            out.in.fail_if(ended || !(names.empty() || wrapped), text.line(),
                           "a file holds one list of lists of vertices");
            names.clear();
            innermost = true;
            ++depth;
        } else if (text.accept("}") || text.accept("]") || text.accept(")")) {
            out.in.fail_if(depth == 0 || (!innermost && !names.empty()), text.line(),
                           "expected a list such as {1, 2, 3}");
            ended = --depth == 0 && !innermost;
            innermost = false;
            add_facet(out, std::exchange(names, {}), text.line());
        } else if (!text.accept(",") && !text.accept(";")) {
            names.emplace_back(text.at("\"") || text.at("'") ? text.take_quoted(true)
                                                             : text.take_until("{}[](),;"));
            text.require(!contains(names.back(), "->"), "lists of vertices, without arrows");
        }
    }
    text.require(depth == 0 && names.empty(), "the end of a list");
}

} // namespace

void read_facets(graph_builder& out) {
    source& in = out.in;
    out.check_directed(true, 0, "it has a simplicial complex");
    if (first_content_line(in.text).find_first_of("{[(") != npos) {
        read_facet_lists(out);
    } else {
        const profile& p = profile_of(in, out.how);
        const bool headed =
            p.header_line != 0 && (out.how.header || (p.titles == 0 && p.columns[0].is_numeric()));
        if (headed && !out.how.header) {
            in.warn(p.header_line, "read as a header; if it is a facet, give --header no");
        }
        for (row_reader row(in, p.style, headed ? p.top : 0); row.next();) {
            add_facet(out, {row.fields().begin(), row.fields().end()}, row.line());
        }
    }
    in.fail_if(out.names.size() == 0, 0, "no facets found");
    in.note("the graph is that of its ", counted(out.names.size(), "face"),
            ", so counts are of that refinement, while the Euler and Wu characteristics and the homology are "
            "the complex's own");
}

} // namespace cliques::reading
