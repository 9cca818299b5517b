#ifndef BOOST_EXT_GRAPH_DETAIL_OUTPUT_CONTAINMENT_GRAPH_HPP
#define BOOST_EXT_GRAPH_DETAIL_OUTPUT_CONTAINMENT_GRAPH_HPP

// Builds a graph whose vertices are simplices, with an edge for each containment. This is the one place where
// cliques are listed, and it checks first that they will fit.

#include <boost_ext/graph/detail/algebra/f_algebra.hpp>
#include <boost_ext/graph/detail/input/graph_access.hpp>
#include <boost_ext/graph/detail/number/convert.hpp>
#include <boost_ext/graph/detail/subgraph/degeneracy_order.hpp>
#include <boost_ext/graph/detail/sum/clique_sum.hpp>

#include <boost/throw_exception.hpp>

namespace boost_ext::detail {

inline void check_output_size(const cpp_int& size, const clique_options& options, const std::string& what,
                              const char* unit = "vertices and edges") {
    if (size > options.max_output_size) {
        BOOST_THROW_EXCEPTION(std::length_error(what + " " + size.str() + " " + unit +
                                                ", more than max_output_size (" +
                                                std::to_string(options.max_output_size) + ")"));
    }
}

// The f-function of a set, counted as a job so that it can be watched and cancelled.
inline series count_set(scheduler& run, const list_graph& graph, vertex_span set, std::size_t cap) {
    f_algebra algebra;
    return algebra.evaluate(cap, [&](const f_algebra::frame& at) { sum_set(run, algebra, at, graph, set); });
}

// `count(cap)` gives the simplices by size. Each comes with an edge to at most 2^size - 2 faces. Raising the
// cap by steps refuses a graph whose cliques could not even be counted. Returns the number of simplices.
template <class Count>
cpp_int check_containment_size(scheduler& run, const clique_options& options, const std::string& what,
                               Count count, const char* unit = "vertices and edges") {
    for (std::size_t cap = std::min<std::size_t>(2, run.cap());;
         cap = (std::min)(cap + 1 + cap / 4, run.cap())) {
        series f;
        run.progress().stage(0, 0, 1, [&] { f = count(cap); });
        cpp_int simplices = 0;
        cpp_int size = 0;
        for (unsigned k = 1; k < f.size(); ++k) {
            simplices += f[k].value();
            size += f[k].value() * ((cpp_int(1) << k) - 1);
        }
        detail::check_output_size(
            size, options, "the simplices of up to " + std::to_string(cap) + " vertices give " + what, unit);
        if (f.size() <= cap || cap == run.cap()) {
            check_vertex_count(detail::to_integer<std::size_t>(simplices));
            return simplices;
        }
    }
}

// The same for all the simplices of a graph.
inline cpp_int check_refinement_size(scheduler& run, const adjacency& later, const clique_options& options,
                                     const std::string& what, const char* unit = "vertices and edges") {
    const list_graph graph(later);
    const vertex_list all = vertex_list::up_to(later.size());
    return detail::check_containment_size(
        run, options, what, [&](std::size_t cap) { return detail::count_set(run, graph, all, cap); }, unit);
}

class simplex_list {
public:
    // Lists the cliques of `set` that `wanted(clique)` accepts. `promising(clique, candidates)` says whether
    // one can still follow. Their vertices are renamed by `id`, and they are sorted by size and then by
    // vertices.
    template <class Wanted, class Promising>
    simplex_list(scheduler& run, const adjacency& later, vertex_span set, const std::vector<vertex>& id,
                 Wanted wanted, Promising promising) {
        std::vector<vertex> clique;
        const auto extend = [&](const auto& self, vertex_span candidates) -> void {
            for (const vertex v : candidates) {
                run.progress().tick(later[v].size());
                clique.push_back(v);
                if (wanted(clique)) {
                    append(clique, id);
                }
                if (clique.size() < run.cap()) {
                    const vertex_list next = candidates & later[v];
                    if (promising(clique, next)) {
                        self(self, next);
                    }
                }
                clique.pop_back();
            }
        };
        if (run.cap() != 0) {
            extend(extend, set);
        }
        order_ = vertex_list::up_to(simplices_.size()).members;
        std::sort(order_.begin(), order_.end(),
                  [&](vertex a, vertex b) { return before(simplices_[a], simplices_[b]); });
    }

    // Lists every clique.
    simplex_list(scheduler& run, const ordered_graph& graph)
        : simplex_list(run, graph.later, vertex_list::up_to(graph.later.size()), graph.id, always(),
                       always()) {}

    std::size_t size() const { return order_.size(); }
    vertex_span operator[](std::size_t i) const { return simplices_[order_[i]]; }

    // The simplices in order, with each vertex v replaced by name[v].
    adjacency renamed(const std::vector<vertex>& name) const {
        return detail::make_adjacency(size(), [&](auto visit) {
            for (std::size_t i = 0; i < size(); ++i) {
                for (const vertex v : (*this)[i]) {
                    visit(i, name[v]);
                }
            }
        });
    }

    template <class Numbering>
    std::vector<typename Numbering::descriptor> vertices(std::size_t i, const Numbering& numbers) const {
        std::vector<typename Numbering::descriptor> descriptors;
        for (const vertex v : (*this)[i]) {
            descriptors.push_back(numbers[v]);
        }
        return descriptors;
    }

    // Calls visit(subset, j) for each listed proper face j of simplex i. The subset has a bit for each vertex of i.
    template <class Visit>
    void for_each_face(std::size_t i, Visit visit) const {
        const vertex_span simplex = (*this)[i];
        std::vector<vertex> face;
        for (word subset = 1; subset < low_bits(simplex.size()); ++subset) {
            face.clear();
            word_set{{subset}}.for_each([&](vertex k) { face.push_back(simplex[k]); });
            const auto found = std::partition_point(order_.begin(), order_.end(),
                                                    [&](vertex j) { return before(simplices_[j], face); });
            if (!before(face, simplices_[*found])) {
                visit(subset, static_cast<std::size_t>(found - order_.begin()));
            }
        }
    }

    // Adds a vertex for each simplex, and returns them.
    template <class Numbering, class OutputGraph, class SimplexMap>
    std::vector<descriptor_t<OutputGraph>> add_vertices(const Numbering& numbers, OutputGraph& out,
                                                        SimplexMap& simplex_of) const {
        std::vector<descriptor_t<OutputGraph>> added;
        for (std::size_t i = 0; i < size(); ++i) {
            added.push_back(bgl::new_vertex(out));
            bgl::write(simplex_of, added.back(), vertices(i, numbers));
        }
        return added;
    }

    // Adds a vertex for each simplex, and an edge from each listed face to it.
    template <class Numbering, class OutputGraph, class SimplexMap>
    void write(const Numbering& numbers, OutputGraph& out, SimplexMap& simplex_of) const {
        const auto added = add_vertices(numbers, out, simplex_of);
        for (std::size_t i = 0; i < size(); ++i) {
            for_each_face(i, [&](word /*subset*/, std::size_t j) { bgl::new_edge(added[j], added[i], out); });
        }
    }

private:
    struct always {
        template <class... Arguments>
        bool operator()(const Arguments&... /*arguments*/) const {
            return true;
        }
    };

    static bool before(vertex_span a, vertex_span b) {
        return a.size() != b.size() ? a.size() < b.size()
                                    : std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end());
    }

    void append(vertex_span clique, const std::vector<vertex>& id) {
        large_vector<vertex>& all = simplices_.targets;
        for (const vertex v : clique) {
            all.push_back(id[v]);
        }
        std::sort(all.end() - static_cast<std::ptrdiff_t>(clique.size()), all.end());
        simplices_.offsets.push_back(all.size());
    }

    adjacency simplices_;
    std::vector<vertex> order_;
};

} // namespace boost_ext::detail

#endif
