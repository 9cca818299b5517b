#ifndef BOOST_EXT_GRAPH_TEST_SUPPORT_ORACLE_HPP
#define BOOST_EXT_GRAPH_TEST_SUPPORT_ORACLE_HPP

// The definitions, by listing every clique. Shares no code with the library.

#include "graphs.hpp"

#include <boost_ext/graph/clique_options.hpp>
#include <boost_ext/graph/matrix.hpp>
#include <boost_ext/graph/polynomial.hpp>

#include <algorithm>
#include <map>
#include <set>

namespace support {

using integer = boost::multiprecision::cpp_int;
using rational = boost::multiprecision::cpp_rational;
using poly = boost_ext::polynomial<integer>;
using simplex = std::vector<std::size_t>; // ascending

inline boost_ext::clique_options capped(std::size_t cap) {
    return {1, cap};
}
inline boost_ext::clique_options threaded(unsigned threads) {
    return {threads};
}

template <class Visit>
void each_clique(const graph& g, Visit visit) {
    const auto adjacent = adjacency_of(g);
    simplex clique;
    const auto extend = [&](const auto& self, const simplex& candidates) -> void {
        for (auto v = candidates.begin(); v != candidates.end(); ++v) {
            clique.push_back(*v);
            visit(clique);
            simplex next;
            std::copy_if(v + 1, candidates.end(), std::back_inserter(next),
                         [&](std::size_t w) { return adjacent[*v][w]; });
            self(self, next);
            clique.pop_back();
        }
    };
    simplex all(num_vertices(g));
    std::iota(all.begin(), all.end(), std::size_t{0});
    extend(extend, all);
}

inline std::vector<simplex> all_cliques(const graph& g) {
    std::vector<simplex> all;
    each_clique(g, [&](const simplex& x) { all.push_back(x); });
    return all;
}

inline int sign(const simplex& x) {
    return x.size() % 2 == 1 ? 1 : -1;
}

inline void count(poly& p, std::size_t exponent) {
    p.data().resize(std::max(p.size(), exponent + 1));
    ++p.data()[exponent];
}

inline poly truncated(poly p, std::size_t cap) {
    p.data().resize(std::min(p.size(), cap + 1));
    p.normalize();
    return p;
}

inline std::vector<poly> truncated(std::vector<poly> all, std::size_t cap) {
    for (poly& p : all) {
        p = truncated(p, cap);
    }
    return all;
}

// By the ends of an edge, ascending.
using edge_polys = std::map<std::pair<std::size_t, std::size_t>, poly>;

inline edge_polys truncated(edge_polys all, std::size_t cap) {
    for (auto& entry : all) {
        entry.second = truncated(entry.second, cap);
    }
    return all;
}

inline integer at_minus_one(const poly& p) {
    return p.size() == 0 ? integer(0) : p(-1);
}

// The coefficients of (1 + a t)^n.
inline poly binomial(unsigned n, int a = 1) {
    std::vector<integer> coefficients{1};
    for (unsigned k = 1; k <= n; ++k) {
        coefficients.emplace_back(coefficients.back() * (n - k + 1) * a / k);
    }
    return {std::move(coefficients)};
}

inline poly f_by_listing(const graph& g) {
    poly f{1};
    each_clique(g, [&](const simplex& x) { count(f, x.size()); });
    return f;
}

// For nearly complete graphs with too many cliques to list: goes through the vertices in order, and keeps the
// cliques so far apart only by which later vertices they rule out.
inline poly f_by_scanning(const graph& g) {
    const auto adjacent = adjacency_of(g);
    std::map<std::set<std::size_t>, poly> states{{{}, poly{1}}};
    for (std::size_t v = 0; v < adjacent.size(); ++v) {
        std::map<std::set<std::size_t>, poly> next;
        for (const auto& [before, ways] : states) {
            std::set<std::size_t> barred = before;
            const bool allowed = barred.erase(v) == 0;
            next[barred] += ways;
            if (allowed) {
                for (std::size_t w = v + 1; w < adjacent.size(); ++w) {
                    if (!adjacent[v][w]) {
                        barred.insert(w);
                    }
                }
                next[barred] += ways << 1;
            }
        }
        states = std::move(next);
    }
    return states.begin()->second;
}

inline std::vector<poly> vertex_counts_by_listing(const graph& g) {
    std::vector<poly> counts(num_vertices(g));
    each_clique(g, [&](const simplex& x) {
        for (const std::size_t v : x) {
            count(counts[v], x.size());
        }
    });
    return counts;
}

inline edge_polys edge_counts_by_listing(const graph& g) {
    std::vector<std::vector<poly>> counts(num_vertices(g), std::vector<poly>(num_vertices(g)));
    each_clique(g, [&](const simplex& x) {
        for (std::size_t j = 0; j < x.size(); ++j) {
            for (std::size_t i = 0; i < j; ++i) {
                count(counts[x[i]][x[j]], x.size());
            }
        }
    });
    edge_polys found;
    for (const auto& [u, v] : edges_of(g)) {
        found[{u, v}] = counts[u][v];
    }
    return found;
}

inline std::size_t top(const simplex& x, const std::vector<int>& function) {
    return *std::max_element(x.begin(), x.end(),
                             [&](std::size_t u, std::size_t v) { return function[u] < function[v]; });
}

inline std::vector<poly> indices_by_listing(const graph& g, const std::vector<int>& function) {
    std::vector<poly> indices(num_vertices(g));
    each_clique(g, [&](const simplex& x) { count(indices[top(x, function)], x.size() - 1); });
    return indices;
}

inline std::vector<rational> curvatures_by_listing(const graph& g) {
    std::vector<rational> curvatures(num_vertices(g));
    each_clique(g, [&](const simplex& x) {
        for (const std::size_t v : x) {
            curvatures[v] += rational(sign(x), x.size());
        }
    });
    return curvatures;
}

// Visits each pair of a clique from `xs` and one from `ys` that share a vertex, once.
template <class Visit>
void each_meeting_pair(const std::vector<simplex>& xs, const std::vector<simplex>& ys, Visit visit) {
    std::map<std::size_t, std::vector<std::size_t>> through;
    for (std::size_t j = 0; j < ys.size(); ++j) {
        for (const std::size_t v : ys[j]) {
            through[v].push_back(j);
        }
    }
    std::vector<const simplex*> last_met(ys.size());
    for (const simplex& x : xs) {
        for (const std::size_t v : x) {
            for (const std::size_t j : through[v]) {
                if (std::exchange(last_met[j], &x) != &x) {
                    visit(x, ys[j]);
                }
            }
        }
    }
}

// The non-zero coefficients of a polynomial in t and s.
using terms = std::map<std::pair<std::size_t, std::size_t>, integer>;

inline terms intersections_by_listing(const std::vector<simplex>& xs, const std::vector<simplex>& ys,
                                      std::size_t cap = 32) {
    std::array<std::array<std::uint64_t, 33>, 33> counts{};
    each_meeting_pair(xs, ys,
                      [&](const simplex& x, const simplex& y) { ++counts.at(x.size()).at(y.size()); });
    terms found;
    for (std::size_t i = 0; i <= cap; ++i) {
        for (std::size_t j = 0; j <= cap; ++j) {
            if (counts[i][j] != 0) {
                found[{i, j}] = counts[i][j];
            }
        }
    }
    return found;
}

inline terms truncated(const terms& p, std::size_t cap) {
    terms kept;
    std::copy_if(p.begin(), p.end(), std::inserter(kept, kept.end()),
                 [cap](const auto& term) { return term.first.first <= cap && term.first.second <= cap; });
    return kept;
}

// `first` is the exponent of entry (0, 0).
inline terms terms_of(const boost_ext::matrix<integer>& m, std::size_t first) {
    terms found;
    for (std::size_t i = 0; i < m.size1(); ++i) {
        for (std::size_t j = 0; j < m.size2(); ++j) {
            if (m(i, j) != 0) {
                found[{i + first, j + first}] = m(i, j);
            }
        }
    }
    return found;
}

inline integer at_minus_one(const terms& p) {
    integer sum = 0;
    for (const auto& [exponents, coefficient] : p) {
        sum += (exponents.first + exponents.second) % 2 == 0 ? coefficient : integer(-coefficient);
    }
    return sum;
}

inline std::vector<rational> wu_curvatures_by_listing(const graph& g) {
    const std::vector<simplex> all = all_cliques(g);
    std::vector<long long> weight_met(all.size());
    each_meeting_pair(all, all, [&](const simplex& x, const simplex& y) {
        weight_met[static_cast<std::size_t>(&x - all.data())] += sign(y);
    });
    std::vector<rational> curvatures(num_vertices(g));
    for (std::size_t i = 0; i < all.size(); ++i) {
        for (const std::size_t v : all[i]) {
            curvatures[v] += rational(weight_met[i] * sign(all[i]), all[i].size());
        }
    }
    return curvatures;
}

// Runs algorithm(map) with a map over a vector of `size` values, and returns the vector.
template <class Value, class Algorithm>
std::vector<Value> collect(const graph& g, Algorithm algorithm) {
    std::vector<Value> values(num_vertices(g));
    algorithm(values.data());
    return values;
}

template <class Value>
Value sum(const std::vector<Value>& values) {
    Value total{};
    for (const Value& value : values) {
        total += value;
    }
    return total;
}

} // namespace support

#endif
