#ifndef BOOST_EXT_GRAPH_TEST_SUPPORT_HOMOLOGY_ORACLE_HPP
#define BOOST_EXT_GRAPH_TEST_SUPPORT_HOMOLOGY_ORACLE_HPP

// Homology as in the textbooks, from the full boundary matrices. Shares no code with the library.

#include "oracle.hpp"

#include <optional>

namespace support {

using column = std::map<std::size_t, integer>; // without zeros

// Modulo `prime`, unless that is zero.
inline void add_multiple(column& sum, const integer& factor, const column& other, const integer& prime) {
    for (const auto& [row, value] : other) {
        integer& entry = sum[row];
        entry += factor * value;
        if (prime != 0) {
            entry = (entry % prime + prime) % prime;
        }
        if (entry == 0) {
            sum.erase(row);
        }
    }
}

// Simplices in an order that has each after its faces.
class listed_complex {
public:
    explicit listed_complex(std::vector<simplex> all) : simplices(std::move(all)) {
        for (std::size_t i = 0; i < simplices.size(); ++i) {
            place[simplices[i]] = i;
        }
    }

    column boundary(const simplex& x) const {
        column faces;
        for (std::size_t i = 0; i < x.size() && x.size() > 1; ++i) {
            simplex face = x;
            face.erase(face.begin() + static_cast<std::ptrdiff_t>(i));
            faces[place.at(face)] = i % 2 == 0 ? 1 : -1;
        }
        return faces;
    }

    std::vector<simplex> simplices;
    std::map<simplex, std::size_t> place;
};

// By `time(x)`, and then by size.
template <class Time>
listed_complex in_order(const graph& g, Time time) {
    std::vector<simplex> all = all_cliques(g);
    std::stable_sort(all.begin(), all.end(), [&](const simplex& x, const simplex& y) {
        return std::pair(time(x), x.size()) < std::pair(time(y), y.size());
    });
    return listed_complex(all);
}

inline listed_complex by_size(const graph& g) {
    return in_order(g, [](const simplex& /*x*/) { return 0; });
}

// The standard reduction over a prime field.
class column_reduction {
public:
    explicit column_reduction(integer prime) : prime_(std::move(prime)) {}

    // The row in which the reduced column ends, unless it is zero.
    std::optional<std::size_t> add(const column& given) {
        column own;
        add_multiple(own, 1, given, prime_);
        while (!own.empty()) {
            const auto [row, value] = *own.rbegin();
            column& pivot = pivots_[row];
            if (pivot.empty()) {
                add_multiple(pivot, powm(value, prime_ - 2, prime_), own, prime_);
                return row;
            }
            add_multiple(own, -value, pivot, prime_);
        }
        return std::nullopt;
    }

private:
    integer prime_;
    std::map<std::size_t, column> pivots_;
};

// For each simplex that gives birth to a class, the one that kills it, if any does.
inline std::map<std::size_t, std::optional<std::size_t>> pairs_by_reduction(const listed_complex& complex,
                                                                            const integer& prime) {
    std::map<std::size_t, std::optional<std::size_t>> pairs;
    column_reduction matrix(prime);
    for (std::size_t j = 0; j < complex.simplices.size(); ++j) {
        const std::optional<std::size_t> row = matrix.add(complex.boundary(complex.simplices[j]));
        pairs[row.value_or(j)] = row ? std::optional(j) : std::nullopt;
    }
    return pairs;
}

inline std::vector<integer> betti_by_reduction(const graph& g, const integer& prime) {
    const listed_complex complex = by_size(g);
    poly ranks;
    for (const auto& [birth, death] : pairs_by_reduction(complex, prime)) {
        if (!death) {
            count(ranks, complex.simplices[birth].size() - 1);
        }
    }
    return ranks.data();
}

// The non-zero entries of the Smith form, ascending.
inline std::vector<integer> smith_form(std::vector<column> columns) {
    std::vector<integer> diagonal;
    for (;;) {
        column* pivot = nullptr;
        std::pair<std::size_t, integer> least;
        for (auto own = columns.begin(); own != columns.end() && (pivot == nullptr || abs(least.second) != 1);
             ++own) {
            for (const auto& entry : *own) {
                if (pivot == nullptr || abs(entry.second) <= abs(least.second)) {
                    pivot = &*own;
                    least = entry;
                }
            }
        }
        if (pivot == nullptr) {
            break;
        }
        bool alone = true;
        for (column& other : columns) {
            if (&other != pivot && other.count(least.first) != 0) {
                add_multiple(other, -other[least.first] / least.second, *pivot, 0);
                alone = alone && other.count(least.first) == 0;
            }
        }
        if (alone) {
            column left;
            add_multiple(left, 1, *pivot, abs(least.second));
            if (left.empty()) {
                diagonal.emplace_back(abs(least.second));
            } else {
                left.insert(least);
            }
            *pivot = left;
        }
    }
    for (std::size_t i = 0; i < diagonal.size(); ++i) {
        for (std::size_t j = i + 1; j < diagonal.size() && diagonal[i] != 1; ++j) {
            const integer common = gcd(diagonal[i], diagonal[j]);
            diagonal[j] = diagonal[j] / common * diagonal[i];
            diagonal[i] = common;
        }
    }
    return diagonal;
}

// For each dimension, the rank and the invariant factors.
using group_list = std::vector<std::pair<integer, std::vector<integer>>>;

inline group_list up_to_dimension(group_list groups, std::size_t dimension) {
    while (!groups.empty() && (groups.size() > dimension + 1 || groups.back() == group_list::value_type())) {
        groups.pop_back();
    }
    return groups;
}

inline group_list groups_by_smith_form(const graph& g) {
    const listed_complex complex = by_size(g);
    std::vector<std::vector<column>> matrices;
    for (const simplex& x : complex.simplices) {
        matrices.resize(x.size());
        matrices.back().push_back(complex.boundary(x));
    }
    group_list groups(matrices.size());
    for (std::size_t k = 0; k < matrices.size(); ++k) {
        groups[k].first += matrices[k].size();
        for (const integer& entry : smith_form(matrices[k])) {
            --groups[k].first;
            --groups[k - 1].first;
            if (entry != 1) {
                groups[k - 1].second.push_back(entry);
            }
        }
    }
    return up_to_dimension(groups, groups.size());
}

inline std::vector<integer> ranks_of(const group_list& groups) {
    poly ranks;
    for (const auto& group : groups) {
        ranks.data().push_back(group.first);
    }
    ranks.normalize();
    return ranks.data();
}

// The graph on the vertices that `keep` accepts, in their order.
template <class Keep>
graph induced(const graph& g, Keep keep) {
    simplex kept;
    for (std::size_t v = 0; v < num_vertices(g); ++v) {
        if (keep(v)) {
            kept.push_back(v);
        }
    }
    const auto adjacent = adjacency_of(g);
    return from_rule(kept.size(),
                     [&](std::size_t u, std::size_t v) -> bool { return adjacent[kept[u]][kept[v]]; });
}

// Adds a cylinder from one cycle of g to a walk round another of the same length, at least 4, so that the first is
// homologous to `degree` times the second. With no first cycle, the cylinder is closed by a cone.
inline void wind(graph& g, const simplex& from, const simplex& onto, std::size_t degree) {
    const std::size_t length = 2 * degree * onto.size();
    const std::size_t inner = num_vertices(g);
    const std::size_t outer = inner + length; // two rings keep the ends apart
    for (std::size_t i = 0; i < length; ++i) {
        const std::size_t next = (i + 1) % length;
        for (const auto& [u, v] : edge_pairs{{inner + i, inner + next},
                                             {outer + i, outer + next},
                                             {outer + i, inner + i},
                                             {outer + i, inner + next}}) {
            add_edge(u, v, g);
        }
    }
    const auto attach = [&](std::size_t ring, const simplex& cycle, std::size_t turns) {
        const std::size_t stride = length / (turns * cycle.size());
        for (std::size_t i = 0; i < length; ++i) {
            add_edge(ring + i, cycle[i / stride % cycle.size()], g);
            if (i % stride == 0 && cycle.size() > 1) {
                add_edge(ring + i, cycle[(i / stride + cycle.size() - 1) % cycle.size()], g);
            }
        }
    };
    attach(inner, onto, degree);
    attach(outer, from.empty() ? simplex{add_vertex(g)} : from, 1);
}

// A disc whose rim winds round a circle: H_1 is cyclic, of the product of the degrees.
inline graph moore_space(const std::vector<std::size_t>& degrees) {
    graph g;
    simplex from;
    for (const std::size_t degree : degrees) {
        const std::size_t first = num_vertices(g);
        const simplex circle{first, first + 1, first + 2, first + 3};
        for (std::size_t i = 0; i < 4; ++i) {
            add_edge(circle[i], circle[(i + 1) % 4], g);
        }
        wind(g, from, circle, degree);
        from = circle;
    }
    return g;
}

} // namespace support

#endif
