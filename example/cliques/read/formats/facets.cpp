// A simplicial complex, given by its facets. It becomes the graph of its faces, in which a face is joined to each that
// it contains. The cliques of that graph are the Barycentric refinement of the complex.
#include "../formats.hpp"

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
    std::sort(facet.begin(), facet.end(),
              [](const auto& a, const auto& b) { // Numbers are then in their order.
                  return a.size() != b.size() ? a.size() < b.size() : a < b;
              });
    out.in.fail_if(std::adjacent_find(facet.begin(), facet.end()) != facet.end() ||
                       (!facet.empty() && facet[0].empty()),
                   line, "this facet has a vertex twice, or one without a name");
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

} // namespace

void read_facets(graph_builder& out) {
    source& in = out.in;
    out.check_directed(true, 0, "it has a simplicial complex");
    const auto add = [&](field_list facet, std::size_t line) { add_facet(out, std::move(facet), line); };
    if (first_content_line(in.text).find_first_of("{[(") == npos) {
        for (row_reader row(in, detect_dialect(in, out.how.delimiter, out.how.comments == false),
                            out.how.header == true ? 1 : 0);
             row.next();) {
            add({row.fields().begin(), row.fields().end()}, row.line());
        }
    } else {
        if (!contains(in.text, "{")) { // The lists of Python, GAP and JSON differ only in their brackets.
            std::replace_if(
                in.text.begin(), in.text.end(), [](char c) { return c == '[' || c == '('; }, '{');
            std::replace_if(
                in.text.begin(), in.text.end(), [](char c) { return c == ']' || c == ')'; }, '}');
        }

        for_each_wolfram_list(in, add);
    }
    in.fail_if(out.names.size() == 0, 0, "no facets found");
    in.note("the graph is that of its ", counted(out.names.size(), "face"),
            ", so counts are of that refinement, while the Euler and Wu characteristics and the homology are "
            "the complex's own");
}

} // namespace cliques::reading
