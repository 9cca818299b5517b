#ifndef BOOST_EXT_GRAPH_DETAIL_OUTPUT_CONTAINMENT_GRAPH_HPP
#define BOOST_EXT_GRAPH_DETAIL_OUTPUT_CONTAINMENT_GRAPH_HPP

// From the engine's lists of simplices to a caller's graph with a vertex for each.

#include <boost_ext/graph/detail/base/vertex_list.hpp>
#include <boost_ext/graph/detail/input/graph_access.hpp>

namespace boost_ext::detail {

template <class Numbering>
std::vector<typename Numbering::descriptor> descriptors_of(vertex_span simplex, const Numbering& numbers) {
    std::vector<typename Numbering::descriptor> descriptors;
    for (const vertex v : simplex) {
        descriptors.push_back(numbers[v]);
    }
    return descriptors;
}

// Calls visit(subset, j) for each listed proper face j of simplex i. The subset has a bit for each vertex of i.
template <class Visit>
void for_each_face(const adjacency& simplices, std::size_t i, Visit visit) {
    const vertex_span simplex = simplices[i];
    std::vector<vertex> face;
    for (std::uint64_t subset = 1; subset + 1 < std::uint64_t{1} << simplex.size(); ++subset) {
        face.clear();
        for (std::size_t k = 0; k < simplex.size(); ++k) {
            face.insert(face.end(), subset >> k & 1, simplex[k]);
        }
        const std::size_t* const first = simplices.offsets.data();
        const auto place = [&](const std::size_t& offset) {
            return static_cast<std::size_t>(&offset - first);
        };
        const std::size_t j = place(*std::partition_point(first, first + i, [&](const std::size_t& offset) {
            return comes_before(simplices[place(offset)], face);
        }));
        if (!comes_before(face, simplices[j])) {
            visit(subset, j);
        }
    }
}

// Adds a vertex for each simplex, and returns them.
template <class Numbering, class OutputGraph, class SimplexMap>
std::vector<descriptor_t<OutputGraph>> add_simplices(const adjacency& simplices, const Numbering& numbers,
                                                     OutputGraph& out, SimplexMap& simplex_of) {
    std::vector<descriptor_t<OutputGraph>> added;
    for (std::size_t i = 0; i < simplices.size(); ++i) {
        added.push_back(bgl::new_vertex(out));
        bgl::write(simplex_of, added.back(), detail::descriptors_of(simplices[i], numbers));
    }
    return added;
}

// Adds a vertex for each simplex, and an edge from each listed face to it.
template <class Numbering, class OutputGraph, class SimplexMap>
void add_containments(const adjacency& simplices, const Numbering& numbers, OutputGraph& out,
                      SimplexMap& simplex_of) {
    const auto added = detail::add_simplices(simplices, numbers, out, simplex_of);
    for (std::size_t i = 0; i < simplices.size(); ++i) {
        detail::for_each_face(simplices, i, [&](std::uint64_t /*subset*/, std::size_t j) {
            bgl::new_edge(added[j], added[i], out);
        });
    }
}

} // namespace boost_ext::detail

#endif
