#ifndef BOOST_EXT_GRAPH_DETAIL_COUNTING_VERTEX_ALGEBRA_HPP
#define BOOST_EXT_GRAPH_DETAIL_COUNTING_VERTEX_ALGEBRA_HPP

// This algebra sums t^|x| over the cliques x, and credits each clique to all of its vertices in the same search.
// credit_algebra.hpp explains the method.

#include <boost_ext/graph/detail/counting/credit_algebra.hpp>
#include <boost_ext/graph/detail/counting/f_algebra.hpp>
#include <boost_ext/graph/detail/counting/rows.hpp>

#include <boost/assert.hpp>

namespace boost_ext::detail {

template <class Polynomial, class Rows>
class basic_vertex_algebra : public credit_algebra<basic_vertex_algebra<Polynomial, Rows>, Polynomial, Rows> {
    using base = credit_algebra<basic_vertex_algebra, Polynomial, Rows>;
    using base::total_cap_, base::credits, base::rows_;
    friend base;

public:
    using base::add, base::base;
    using typename base::frame;

    template <class Labels>
    void add_vertices(const frame& at, std::size_t count, Labels labels) {
        add(at, std::array<word, 2>{0, count});
        if (credits(at)) {
            for (const vertex v : labels()) {
                detail::add(rows_[v], *at.multiplier, at.held + 1, total_cap_);
            }
        }
    }

    template <class Next>
    void hold(const frame& at, vertex_span labels, Next next) {
        BOOST_ASSERT(at.cap != 0);
        if (labels.size() > 1) {
            with_subsets(at, labels, true, next);
        } else {
            hold_all(at, labels, next);
        }
    }

    // Calls next(frame') for the cliques that contain all the labels, and credits those cliques to each label.
    template <class Next>
    void hold_all(const frame& at, vertex_span labels, Next next) {
        Polynomial link;
        next(frame{&link, at.cap - labels.size(), at.multiplier, at.held + labels.size()});
        detail::add(*at.sum, link, labels.size(), at.cap);
        credit(at, labels, link, labels.size());
    }

    // The multiplier of a factor needs the values of all the others. So every factor but the last, which is the
    // largest, is searched twice: first for its value, and then to credit its vertices.
    template <class Part>
    void join(const frame& at, std::size_t count, Part part) {
        if (count == 1) {
            part(0, at);
            return;
        }
        std::vector<Polynomial> values(count);
        Polynomial others;
        set_binomial(others, 0, 0);
        for (std::size_t i = 0; i + 1 < count; ++i) {
            part(i, frame{&values[i], at.cap, nullptr});
            others = product(values[i], others, at.cap);
        }
        scaled(at, values.back(), others, [&](const frame& inner) { part(count - 1, inner); });
        add_product(*at.sum, others, values.back(), 0, at.cap);
        if (credits(at)) {
            credit_parts(at, product(values.back(), *at.multiplier, at.cap), values, 0, count - 1, part);
        }
    }

    // Calls next(frame') with a frame that adds to `sum`, and whose multiplier is that of `at` times `factor`.
    template <class Next>
    static void scaled(const frame& at, Polynomial& sum, const Polynomial& factor, Next next) {
        const Polynomial multiplier = at.multiplier ? product(factor, *at.multiplier, at.cap) : Polynomial();
        next(frame{&sum, at.cap, at.multiplier ? &multiplier : nullptr, at.held});
    }

    bool add_by_kernel(workspace& space, const frame& at, const word_graph& graph, word_set set) {
        if (!credits(at)) {
            add(at, count_cliques(space, graph, set, at.cap));
            return true;
        }
        const link_counts& found = space.scratch<kernel_space>().links;
        if (!dispatch<link_kernel>(space.instructions, &space.scratch<kernel_space>(), graph.rows.data(),
                                   set.words[0], at.cap, static_cast<short_polynomial*>(nullptr))) {
            return space.routes.take(route::word_credits) && credit_in_words(space, at, graph, set);
        }
        add(at, found.whole);
        set.for_each([&](vertex v) {
            add_product(rows_[graph.label(v)], *at.multiplier, found.link[v], at.held + 1, total_cap_);
        });
        return true;
    }

    static constexpr scan_result scans_for = scan_result::for_vertices;

    void credit_each(const frame& at, const std::vector<vertex>& labels, const series_list& through) {
        for (std::size_t i = 0; i < through.size() && credits(at); ++i) {
            credit(at, {&labels[i], &labels[i] + 1}, through[i], 0);
        }
    }

private:
    // Searches a set of one word in machine words, which are faster than exact integers, credits the results and
    // returns true. Returns false if this algebra already counts in words, so that its search goes on.
    bool credit_in_words([[maybe_unused]] workspace& space, [[maybe_unused]] const frame& at,
                         [[maybe_unused]] const word_graph& graph, [[maybe_unused]] word_set set) {
        if constexpr (std::is_same_v<Polynomial, series>) {
            std::vector<word_polynomial> rows(word_bits);
            basic_vertex_algebra<word_polynomial, word_polynomial*> words(rows.data(), 0);
            add(at, words.search_afresh(space, graph, set, at.cap, true));
            set.for_each([&](vertex v) {
                add_product(rows_[graph.label(v)], *at.multiplier, rows[v], at.held, total_cap_);
            });
        }
        return std::is_same_v<Polynomial, series>;
    }

    // Adds t^shift f, times the multiplier, to the row of each label.
    void credit(const frame& at, vertex_span labels, const Polynomial& f, std::size_t shift) {
        if (!credits(at)) {
            return;
        }
        if (labels.size() == 1) {
            add_product(rows_[labels[0]], *at.multiplier, f, at.held + shift, total_cap_);
            return;
        }
        const Polynomial each = product(f, *at.multiplier, at.cap);
        for (const vertex v : labels) {
            detail::add(rows_[v], each, at.held + shift, total_cap_);
        }
    }

    // Sums the cliques that have any subset of the r labels, or any non-empty subset if `at_least_one`. In both cases
    // the subsets that contain a given label are counted by t (1 + t)^(r - 1).
    template <class Next>
    void with_subsets(const frame& at, vertex_span labels, bool at_least_one, Next next) {
        const std::size_t held = at_least_one ? 1 : 0;
        const frame inner{at.sum, at.cap - held, at.multiplier, at.held + held};
        Polynomial factor;
        set_binomial(factor, labels.size(), at.cap, held);
        Polynomial rest;
        scaled(inner, rest, factor, next);
        add_product(*at.sum, rest, factor, held, at.cap);
        Polynomial others;
        set_binomial(others, labels.size() - 1, at.cap);
        credit(at, labels, product(others, rest, at.cap), 1);
    }

    // Credits the vertices of the factors from `first` up to `last`. `multiplier` already includes the values of the
    // factors outside that range. Halving the range gives n factors their multipliers in n log n products, with no
    // division.
    template <class Part>
    void credit_parts(const frame& at, const Polynomial& multiplier, const std::vector<Polynomial>& values,
                      std::size_t first, std::size_t last, Part& part) {
        if (last - first == 1) {
            Polynomial known;
            part(first, frame{&known, at.cap, &multiplier, at.held});
            return;
        }
        const std::size_t middle = (first + last) / 2;
        const auto times = [&](std::size_t begin, std::size_t end) {
            Polynomial result = multiplier;
            for (std::size_t i = begin; i < end; ++i) {
                result = product(values[i], result, at.cap);
            }
            return result;
        };
        credit_parts(at, times(middle, last), values, first, middle, part);
        credit_parts(at, times(first, middle), values, middle, last, part);
    }
};

using vertex_algebra = basic_vertex_algebra<series, vertex_rows>;

} // namespace boost_ext::detail

#endif
