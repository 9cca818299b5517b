#ifndef BOOST_EXT_GRAPH_DETAIL_ALGEBRA_EDGE_ROWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALGEBRA_EDGE_ROWS_HPP

// Where the edge algebra keeps its polynomials: exact ones by label, and those of a one-word subproblem in
// arrays that are used again and again.

#include <boost_ext/graph/detail/algebra/vertex_rows.hpp>
#include <boost_ext/graph/detail/kernel/bit_set.hpp>
#include <boost_ext/graph/detail/kernel/word_polynomial.hpp>

#include <map>
#include <new>

namespace boost_ext::detail {

// A polynomial for each of some vertices.
template <class Polynomial>
class some_rows {
public:
    Polynomial& operator[](vertex v) { return rows_[v]; }
    void clear() { rows_.clear(); }

    template <class Visit>
    void for_each(Visit visit) const {
        for (const auto& [v, row] : rows_) {
            visit(v, row);
        }
    }

private:
    std::map<vertex, Polynomial> rows_;
};

template <>
class some_rows<word_polynomial> {
public:
    word_polynomial& operator[](vertex v) {
        if (!used_.contains(v)) {
            used_.insert(v);
            new (&rows_[v]) word_polynomial();
        }
        return rows_[v];
    }
    void clear() { used_ = {}; }

    template <class Visit>
    void for_each(Visit visit) const {
        used_.for_each([&](vertex v) { visit(v, rows_[v]); });
    }

private:
    word_set used_;
    std::array<word_polynomial, word_bits> rows_;
};

// The row of an edge is its place among the lists of later neighbours.
struct edge_rows {
    const adjacency* later;
    vertex_rows rows;

    series& operator()(vertex u, vertex v) {
        return rows[later->place_of((std::min)(u, v), (std::max)(u, v))];
    }
    edge_rows fork() const { return {later, rows.fork()}; }
    void flush() { rows.flush(); }
};

struct word_edge_rows {
    std::vector<some_rows<word_polynomial>> by_lower_end{word_bits};

    word_polynomial& operator()(vertex u, vertex v) {
        return by_lower_end[(std::min)(u, v)][(std::max)(u, v)];
    }
};

} // namespace boost_ext::detail

#endif
