#ifndef BOOST_EXT_GRAPH_DETAIL_OUTPUT_CONTAINMENT_GRAPH_HPP
#define BOOST_EXT_GRAPH_DETAIL_OUTPUT_CONTAINMENT_GRAPH_HPP

// Builds a graph whose vertices are simplices, with an edge for each containment. This is the one place where
// cliques are listed, and it checks first that they will fit.

#include <boost_ext/graph/detail/algebra/f_algebra.hpp>
#include <boost_ext/graph/detail/input/graph_access.hpp>
#include <boost_ext/graph/detail/number/convert.hpp>
#include <boost_ext/graph/detail/sum/clique_sum.hpp>

#include <boost/throw_exception.hpp>

namespace boost_ext::detail {

inline void check_output_size(const cpp_int& size, const clique_options& options, const std::string& what) {
    if (size > options.max_output_size) {
        BOOST_THROW_EXCEPTION(std::length_error(what + " " + size.str() +
                                                " vertices and edges, more than max_output_size (" +
                                                std::to_string(options.max_output_size) + ")"));
    }
}

// The f-function of a set, counted as a job so that it can be watched and cancelled.
inline series count_set(scheduler& run, const list_graph& graph, vertex_span set, std::size_t cap) {
    f_algebra algebra;
    return algebra.evaluate(cap, [&](const f_algebra::frame& at) { sum_set(run, algebra, at, graph, set); });
}

// `count(cap)` gives the simplices by size. Each comes with an edge to at most 2^size - 2 faces. Raising the
// cap by steps refuses a graph whose cliques could not even be counted.
template <class Count>
void check_containment_size(scheduler& run, const clique_options& options, const std::string& what,
                            Count count) {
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
        detail::check_output_size(size, options,
                                  "the simplices of up to " + std::to_string(cap) + " vertices give " + what);
        if (f.size() <= cap || cap == run.cap()) {
            check_vertex_count(detail::to_integer<std::size_t>(simplices));
            return;
        }
    }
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

    // Adds a vertex for each simplex, and an edge from each listed face to it.
    template <class Numbering, class OutputGraph, class SimplexMap>
    void write(const Numbering& numbers, OutputGraph& out, SimplexMap& simplex_of) const {
        std::vector<descriptor_t<OutputGraph>> added;
        std::vector<vertex> face;
        for (const vertex i : order_) {
            const vertex_span simplex = simplices_[i];
            added.push_back(bgl::new_vertex(out));
            std::vector<typename Numbering::descriptor> vertices;
            for (const vertex v : simplex) {
                vertices.push_back(numbers[v]);
            }
            bgl::write(simplex_of, added.back(), std::move(vertices));
            for (word subset = 1; subset < low_bits(simplex.size()); ++subset) {
                face.clear();
                word_set{{subset}}.for_each([&](vertex k) { face.push_back(simplex[k]); });
                const auto found = std::partition_point(
                    order_.begin(), order_.end(), [&](vertex j) { return before(simplices_[j], face); });
                if (!before(face, simplices_[*found])) {
                    bgl::new_edge(added[static_cast<std::size_t>(found - order_.begin())], added.back(), out);
                }
            }
        }
    }

private:
    static bool before(vertex_span a, vertex_span b) {
        return a.size() != b.size() ? a.size() < b.size()
                                    : std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end());
    }

    void append(vertex_span clique, const std::vector<vertex>& id) {
        std::vector<vertex>& all = simplices_.targets;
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
