#ifndef BOOST_EXT_GRAPH_DETAIL_COUNTING_F_ALGEBRA_HPP
#define BOOST_EXT_GRAPH_DETAIL_COUNTING_F_ALGEBRA_HPP

// This algebra sums t^|x| over the cliques x, which gives the f-function. Its kernels count sets of one word.

#include <boost_ext/graph/detail/counting/subset_table.hpp>
#include <boost_ext/graph/detail/counting/value_algebra.hpp>
#include <boost_ext/graph/detail/counting/word_polynomial.hpp>
#include <boost_ext/graph/detail/subgraph/bit_graph.hpp>
#include <boost_ext/graph/detail/subgraph/complement.hpp>

#include <new>

namespace boost_ext::detail {

// This kernel counts the cliques of a set with a subset table.
struct table_kernel {
    using result = std::size_t;

    // Adds f(set) to `out` and returns its length. If the walk gives up, returns zero and leaves `out` unchanged.
    template <class Isa>
    BOOST_FORCEINLINE static std::size_t apply(kernel_space* space, const word* rows, word set,
                                               const word_degrees* degrees, table_plan::choice choice,
                                               std::size_t cap, word* out) {
        short_polynomial f;
        if (!f.assign(subset_table<Isa, 256>(*space, rows, set, *degrees, choice), set, cap)) {
            return 0;
        }
        for (std::size_t k = 0; k < short_polynomial::capacity; ++k) {
            out[k] += f[k];
        }
        return f.size();
    }
};

// This kernel finds the f-function of a set of up to 64 vertices. It applies f(P) = f(P - v) + t f(P & N(v)) to a
// vertex of low degree, and factors joins at every step, until a subproblem is small enough for a subset table.
struct count_kernel {
    using result = std::size_t;

    // A set with this many cones is factored even if a subset table could count it. Cones have the highest degree, so
    // each would take a place in the table from another vertex. Factoring has the price of a product.
    static constexpr std::size_t least_cones_to_factor = 2;

    // Adds f(set) to `out`, which points into a word_polynomial. Returns the number of coefficients, which may
    // include meaningless ones above t^cap.
    template <class Isa>
    BOOST_FORCEINLINE static std::size_t apply(kernel_space* space, const word* rows, word set,
                                               std::size_t cap, word* out) {
        std::size_t length = 1;
        std::size_t table_below = word_bits + 1;
        for (;;) {
            ++space->routes.nodes;
            if (set == 0 || cap == 0) {
                ++out[0];
                return length;
            }
            word_degrees degrees;
            Isa::find_degrees(rows, set, degrees);
            if (degrees.arcs <= 4 || cap <= 2) { // There is no triangle within the cap.
                ++out[0];
                out[1] += degrees.size;
                out[2] += degrees.arcs / 2;
                return std::max<std::size_t>(length, degrees.arcs == 0 ? 2 : 3);
            }

            const table_plan::choice choice = space->plan->choose(degrees.size, degrees.arcs);
            const std::size_t cones = popcount(degrees.cones);
            if (choice.table_bits != 0 && degrees.size < table_below && cones < least_cones_to_factor &&
                space->routes.take(route::subset_table)) {
                const std::size_t size =
                    Isa::template invoke<table_kernel>(space, rows, set, &degrees, choice, cap, out);
                if (size != 0) {
                    return (std::max)(length, size);
                }
                table_below = table_plan::retry_below(degrees.size);
            }

            const word part = cones != 0 ? degrees.cones : complement_component(rows, set, degrees.lowest);
            if ((cones != 0 || part != set) && space->routes.take(route::joins)) {
                const word smaller = cones != 0 || 2 * popcount(part) < degrees.size ? part : set ^ part;
                return (std::max)(length,
                                  add_join<Isa>(space, rows, smaller, cones != 0, set ^ smaller, cap, out));
            }

            const vertex v = branch_vertex(space->routes, rows, word_set{{set}}, degrees);
            set ^= bit(v);
            length = (std::max)(
                length, 1 + Isa::template invoke<count_kernel>(space, rows, set & rows[v], cap - 1, out + 1));
        }
    }

private:
    // Adds f(first) f(second) to `out` and returns its length. `complete` says that `first` is a clique.
    template <class Isa>
    BOOST_FORCEINLINE static std::size_t add_join(kernel_space* space, const word* rows, word first,
                                                  bool complete, word second, std::size_t cap, word* out) {
        join_space& own = space->joins[space->open_joins++];
        std::size_t factor_size = popcount(first) + 1;
        const word* factor = word_binomials[factor_size - 1].data();
        if (!complete) {
            clear_words<word_bits>(own.first.data());
            factor_size = Isa::template invoke<count_kernel>(space, rows, first, cap, own.first.data());
            factor = own.first.data();
        }
        word_polynomial& rest = *new (own.second.data()) word_polynomial;
        rest.length = Isa::template invoke<count_kernel>(space, rows, second, cap, rest.data());
        const std::size_t size = rest.length + factor_size - 1;
        rest.add_multiple_to(out, size, factor, factor_size);
        --space->open_joins;
        return size;
    }
};

// Returns the f-function of a set of one word, up to t^cap.
inline word_polynomial count_cliques(workspace& space, const word_graph& graph, word_set set,
                                     std::size_t cap) {
    word_polynomial f;
    f.length = (std::min)(cap + 1, dispatch<count_kernel>(space.instructions, &space.scratch<kernel_space>(),
                                                          graph.rows.data(), set.words[0], cap, f.data()));
    return f;
}

// The sum in progress is a list of series, of which number p gathers the terms that have p cones. finish() multiplies
// it by (1 + t)^p, by Horner's rule.
struct f_algebra : value_algebra<f_algebra, series_list, series> {
    static constexpr bool cones_vanish = false;

    template <class Polynomial>
    static void add(const frame& at, const Polynomial& f) {
        grow(*at.sum, at.cones + 1);
        detail::add((*at.sum)[at.cones], f, at.held, at.held + at.cap);
    }

    static void add_one(const frame& at) { add(at, std::array<word, 1>{1}); }

    template <class Labels>
    static void add_vertices(const frame& at, std::size_t count, Labels /*labels*/) {
        add(at, std::array<word, 2>{0, count});
    }

    // The non-empty subsets of r twins give the factor t + t (1 + t) + ... + t (1 + t)^(r - 1).
    template <class Next>
    void hold(const frame& at, vertex_span labels, Next next) {
        BOOST_ASSERT(at.cap != 0);
        frame held{at.sum, at.cap - 1, at.held + 1, at.cones};
        if (labels.size() == 1) {
            next(held);
            return;
        }
        series_list link;
        next(frame{&link, held.cap});
        for (std::size_t p = 0; p < link.size(); ++p) {
            for (std::size_t r = 0; r < labels.size() && !link[p].empty(); ++r) {
                held.cones = at.cones + p + r;
                add(held, link[p]);
            }
        }
    }

    static bool add_by_kernel(workspace& space, const frame& at, const word_graph& graph, word_set set) {
        add(at, count_cliques(space, graph, set, at.cap));
        return true;
    }

    static constexpr scan_result scans_for = scan_result::in_t;

    static series finish(const series_list& sum, std::size_t cap) {
        series f;
        for (auto row = sum.rbegin(); row != sum.rend(); ++row) {
            BOOST_ASSERT(row->size() <= cap + 1);
            multiply_by_one_plus_t(f, cap);
            detail::add(f, *row);
        }
        trim(f);
        return f;
    }
};

} // namespace boost_ext::detail

#endif
