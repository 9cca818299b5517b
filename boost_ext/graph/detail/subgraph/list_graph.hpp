#ifndef BOOST_EXT_GRAPH_DETAIL_SUBGRAPH_LIST_GRAPH_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUBGRAPH_LIST_GRAPH_HPP

// The snapshot as the search sees it. Sets stay sorted lists while they are too large for a bit matrix, so
// the sphere of a hub costs memory in proportion to its size and not to the square of it.

#include <boost_ext/graph/detail/base/adjacency.hpp>
#include <boost_ext/graph/detail/base/config.hpp>

#include <iterator>
#include <numeric>
#include <utility>

namespace boost_ext::detail {

// Visits the common members of two ascending lists, in time that follows the shorter.
template <class Visit>
void for_each_common(vertex_span a, vertex_span b, Visit visit) {
    if (a.size() > b.size()) {
        std::swap(a, b);
    }
    const bool lopsided = b.size() > 16 * a.size();
    const vertex* next = b.begin();
    for (const vertex v : a) {
        next = lopsided ? std::lower_bound(next, b.end(), v)
                        : std::find_if(next, b.end(), [v](vertex w) { return w >= v; });
        if (next != b.end() && *next == v) {
            visit(v);
        }
    }
}

// An ascending list, with the interface of bit_set.
struct vertex_list {
    std::vector<vertex> members;

    vertex_list() = default;
    explicit vertex_list(vertex_span span) : members(span.begin(), span.end()) {}
    operator vertex_span() const { return members; }

    static vertex_list up_to(std::size_t size) {
        vertex_list all;
        all.members.resize(size);
        std::iota(all.members.begin(), all.members.end(), vertex{0});
        return all;
    }

    bool empty() const { return members.empty(); }
    std::size_t size() const { return members.size(); }
    vertex front() const { return members.front(); }
    bool contains(vertex v) const { return vertex_span(members).contains(v); }
    static vertex_list only(vertex v) { return vertex_list({&v, &v + 1}); }

    void erase(vertex v) {
        const auto found = std::lower_bound(members.begin(), members.end(), v);
        if (found != members.end() && *found == v) {
            members.erase(found);
        }
    }

    template <class Visit>
    void for_each(Visit visit) const {
        std::for_each(members.begin(), members.end(), visit);
    }

    friend bool operator==(const vertex_list& a, const vertex_list& b) { return a.members == b.members; }
};

BOOST_NOINLINE inline vertex_list operator&(vertex_span a, vertex_span b) {
    vertex_list both;
    both.members.reserve((std::min)(a.size(), b.size()));
    for_each_common(a, b, [&](vertex v) { both.members.push_back(v); });
    return both;
}

BOOST_NOINLINE inline vertex_list operator-(vertex_span a, vertex_span b) {
    vertex_list rest;
    std::set_difference(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(rest.members));
    return rest;
}

BOOST_NOINLINE inline vertex_list operator|(vertex_span a, vertex_span b) {
    vertex_list either;
    std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(either.members));
    return either;
}

class list_graph {
public:
    using set_type = vertex_list;

    // Only link() needs `neighbours`, the lists in both directions.
    explicit list_graph(const adjacency& later, const adjacency* neighbours = nullptr)
        : later_(&later), neighbours_(neighbours) {
        for (std::size_t v = 0; v < later.size(); ++v) {
            matrix_limit_ = (std::max)(matrix_limit_, 4 * later[v].size());
        }
    }

    std::size_t size() const { return later_->size(); }
    vertex_span later(std::size_t v) const { return (*later_)[v]; }
    vertex_span neighbours(std::size_t v) const { return (*neighbours_)[v]; }
    vertex_list link(vertex_span set, vertex v) const {
        return set.size() == size() ? vertex_list(neighbours(v)) : set & neighbours(v);
    }
    static vertex label(vertex v) { return v; }

    // For a search of later(v) that will be followed by those of the next vertices.
    void prefetch_after(std::size_t v) const {
        if (later_->beyond_cache() && size() - v > 4) {
            for (const vertex w : later(v + 4)) {
                later_->prefetch_place(w);
            }
            for (const vertex w : later(v + 2)) {
                later_->prefetch_list(w);
            }
        }
    }

    // A vertex without later neighbours has all later vertices in its own part of a join. Every other part is then
    // earlier, and has those all as later neighbours.
    bool may_be_join() const {
        for (std::size_t v = 0; v + matrix_limit_ < size(); ++v) {
            if (later(v).empty()) {
                return false;
            }
        }
        return true;
    }

    // The largest set that gets a bit matrix. It depends on the degeneracy only.
    std::size_t matrix_limit() const { return matrix_limit_; }

    // Two sides of one search move to matrices together.
    void share_matrix_limit(list_graph& other) {
        matrix_limit_ = other.matrix_limit_ = (std::max)(matrix_limit_, other.matrix_limit_);
    }

    // The part of `set` that non-edges connect to `seeds`. A test that finds an edge is paid for by that
    // edge, and any other takes a vertex out of `outside`, so there are O(vertices + edges) tests.
    vertex_list complement_component(const vertex_list& set, const vertex_list& seeds) const {
        std::vector<vertex> reached = seeds.members;
        std::vector<vertex> outside = (set - seeds).members;
        while (!reached.empty() && !outside.empty()) {
            const vertex v = reached.back();
            reached.pop_back();
            std::size_t kept = 0;
            for (const vertex w : outside) {
                if (later((std::min)(v, w)).contains((std::max)(v, w))) {
                    outside[kept++] = w;
                } else {
                    reached.push_back(w);
                }
            }
            outside.resize(kept);
        }
        return outside.empty() ? set : set - vertex_span(outside);
    }

private:
    const adjacency* later_;
    const adjacency* neighbours_;
    std::size_t matrix_limit_ = 512;
};

} // namespace boost_ext::detail

#endif
