#ifndef BOOST_EXT_GRAPH_DETAIL_COUNTING_SCAN_VALUES_HPP
#define BOOST_EXT_GRAPH_DETAIL_COUNTING_SCAN_VALUES_HPP

// This file computes the value of a scan whose states scan.hpp has found. Each step gets a table with the value of each
// state, which is freed once the step above has used it. At t = -1 the values are exact integers. Polynomials are instead
// computed modulo several primes, one at a time. That keeps the tables small, and gives the workers independent items.

#include <boost_ext/graph/detail/counting/scan_layout.hpp>
#include <boost_ext/graph/detail/number/series.hpp>

namespace boost_ext::detail {

// Returns the sum over the choices of (-1)^size.
inline exact_integer value_at_minus_one(const scan& steps, monitor& progress) {
    using table = std::vector<exact_integer>;
    return last_table(steps, table(1, 1), [&](std::size_t i, const table& first, const table& second) {
        table values;
        values.reserve(steps[i].next.size());
        for (const auto& [a, b] : steps[i].next) {
            progress.tick(monitor::steps_per_lookup);
            values.push_back(steps[i].is_choice() ? first[a] : multiply(first[a], second[b]));
            if (steps[i].is_choice() && b != no_vertex) {
                add_scaled(values.back(), -1, second[b]);
            }
        }
        return values;
    })[0];
}

// The polynomials of a scan, in the variables of its scan_layout.
class polynomial_scan {
public:
    // The arguments must outlive this object.
    polynomial_scan(scheduler& workers, const scan& steps, const scan_layout& layout)
        : workers_(workers), steps_(steps), layout_(layout), system_(layout.bits) {}

    // The tables of all workers may take this much memory.
    static constexpr double most_bytes = 3e9;

    // Returns the value, whose entry [j][i] is the coefficient of t^i s^j. For the results of vertices there is no s, and
    // the one row is followed by another for each candidate of the first side: the sum over the choices that take it.
    BOOST_EXT_GRAPH_DETAIL_COLD series_list rows() const {
        const std::size_t primes = system_.fields.size();
        std::vector<table> results(primes);
        std::vector<table> spaces(workers_.threads());
        const bool all_fit = layout_.bytes() * static_cast<double>(workers_.threads()) <= most_bytes;
        // If the tables of all workers would not fit, fewer items each take several primes.
        const std::size_t items =
            all_fit ? primes : (std::min)(primes, static_cast<std::size_t>(most_bytes / layout_.bytes()));
        const job work = indivisible_job(items, layout_.bytes(), [&](std::size_t worker, std::size_t item) {
            table& space = spaces[worker];
            space.resize(static_cast<std::size_t>(layout_.size));
            for (std::size_t i = item; i < primes; i += items) {
                results[i] = dispatch<kernel>(workers_.space(worker).instructions, this,
                                              &workers_.space(worker), system_.fields[i], space.data());
            }
            if (!all_fit) {
                space = table();
            }
        });
        // Every rank of an MPI call needs the whole value, and finds it alone.
        workers_.progress().stage(
            0, 9, 10, [&] { workers_.others != nullptr ? work.perform_all() : workers_.execute(work); });
        const table_shape& whole = layout_.shapes.back();
        series_list found(layout_.result_rows);
        for (std::size_t row = 0; row < found.size(); ++row) {
            for (std::size_t k = 0; k < whole.terms; ++k) {
                workers_.progress().tick(primes * primes);
                found[row].emplace_back(
                    system_.integer([&](std::size_t i) { return whole.row(results[i].data(), 0, row)[k]; }));
            }
            trim(found[row]);
        }
        return found;
    }

private:
    using table = unset_vector<residue>;
    static constexpr std::size_t lanes = prime_field::lanes;

    // Does the work of one prime.
    struct kernel {
        using result = table;

        template <class Isa>
        static table apply(const polynomial_scan* scanned, workspace* space, prime_field field,
                           residue* tables) {
            const scan_layout& layout = scanned->layout_;
            const table_shape& whole = layout.shapes.back();
            const std::size_t longest = whole.length() + 2 * prime_field::margin;
            kernel own{scanned->steps_, layout, *space, field, tables, table(longest, 0), table(longest, 0)};
            std::fill_n(tables, table_shape().size(std::size_t{1}), 0);
            tables[lanes] = field.one();
            for (const vertex i : layout.order) {
                std::fill_n(own.table_of(i), lanes, 0);
                if (own.steps[i].is_choice()) {
                    own.choose(i);
                } else {
                    own.multiply(i);
                }
            }
            table found(lanes + layout.result_rows * whole.length(), 0);
            std::copy_n(own.table_of(own.steps.size() - 1), whole.size(std::size_t{1}), found.begin());
            if (layout.for_vertices) {
                own.credit_vertices(found.data());
            }
            return found;
        }

        residue* table_of(std::size_t step) const { return tables + layout.shapes[step].offset; }

        void choose(std::size_t i) const {
            const scan_step& step = steps[i];
            const table_shape own = layout.shapes[i];
            const table_shape other = layout.shapes[step.below[0]];
            const residue* const below = table_of(step.below[0]);
            const bool second = layout.is_of_second_side(step);
            const std::size_t rise = second && layout.has_s ? 1 : 0;
            for (std::size_t state = 0; state < step.next.size(); ++state) {
                space.visit();
                const auto [left, taken] = step.next[state];
                for (std::size_t power = 0; power < own.rows; ++power) {
                    const bool takes = taken != no_vertex && power >= rise;
                    residue* const sum = own.row(table_of(i), state, power);
                    field.combine(sum, power < other.rows ? other.row(below, left, power) : zeros.data(),
                                  takes ? other.row(below, taken, power - rise) - (second ? 0 : 1)
                                        : zeros.data(),
                                  second && rise == 0, other.length());
                    std::fill(sum + other.length(), sum + own.length(), 0);
                    sum[own.terms] = 0;
                    if (takes && step.copies != 1) {
                        field.set_binomials(sum, step.copies, own.terms);
                    }
                }
            }
        }

        void multiply(std::size_t i) {
            const scan_step& step = steps[i];
            const table_shape own = layout.shapes[i];
            const table_shape a = layout.shapes[step.below[0]];
            const table_shape b = layout.shapes[step.below[1]];
            std::fill_n(table_of(i), own.size(step.next.size()), 0);
            for (std::size_t state = 0; state < step.next.size(); ++state) {
                for (std::size_t j = 0; j < a.rows; ++j) {
                    for (std::size_t k = 0; k < b.rows && j + k < own.rows; ++k) {
                        add_product(own.row(table_of(i), state, j + k), own,
                                    a.row(table_of(step.below[0]), step.next[state][0], j), a.terms,
                                    b.row(table_of(step.below[1]), step.next[state][1], k), b.terms);
                    }
                }
            }
        }

        void add_product(residue* sum, const table_shape& own, const residue* a, std::size_t a_terms,
                         const residue* b, std::size_t b_terms) {
            space.visit();
            while (a_terms > 1 && a[a_terms - 1] == 0) {
                --a_terms;
            }
            field.add_product(sum, own.length(), a, a_terms, b, b_terms, scratch.data());
            std::fill(sum + own.terms, sum + own.length(), 0);
        }

        // Passes down, for each state, the sum over the choices outside its step that lead to it. The choices that take a
        // candidate are those sums, times t, times the values with which they go on.
        void credit_vertices(residue* found) {
            const table_shape whole = layout.shapes.back();
            std::vector<table> outside(steps.size());
            outside.back().resize(whole.size(std::size_t{1}), 0);
            outside.back()[lanes] = field.one();
            for (auto i = layout.order.rbegin(); i != layout.order.rend(); ++i) {
                const scan_step& step = steps[*i];
                const table own = std::move(outside[*i]);
                for (const vertex below : step.below) {
                    outside[below].resize(whole.size(std::max<std::size_t>(steps[below].next.size(), 1)), 0);
                }
                const bool second = layout.is_of_second_side(step);
                for (std::size_t state = 0; state < step.next.size(); ++state) {
                    const residue* const ways = whole.row(own.data(), state);
                    for (std::size_t term = 0; term < 2 && step.next[state][term] != no_vertex; ++term) {
                        const std::size_t other = step.is_choice() ? term : 1 - term;
                        const table_shape& of_other = layout.shapes[step.below[other]];
                        const residue* const value =
                            of_other.row(table_of(step.below[other]), step.next[state][other]);
                        residue* const sum =
                            whole.row(outside[step.below[term]].data(), step.next[state][term]);
                        if (!step.is_choice()) {
                            add_product(sum, whole, ways, whole.terms, value, of_other.terms);
                            continue;
                        }
                        const bool times_t = term == 1 && !second;
                        field.combine(sum, sum, ways - (times_t ? 1 : 0), term == 1 && second,
                                      whole.length());
                        sum[whole.terms] = 0;
                        if (times_t) {
                            add_product(whole.row(found, 1 + step.candidate), whole, ways - 1, whole.terms,
                                        value, of_other.terms);
                        }
                    }
                }
            }
        }

        const scan& steps;
        const scan_layout& layout;
        workspace& space;
        prime_field field;
        residue* tables;
        table zeros;
        table scratch;
    };

    scheduler& workers_;
    const scan& steps_;
    const scan_layout& layout_;
    residue_system system_;
};

// Adds the value of a scan of some conflicts to `at`, and returns true. Returns false, having added nothing, if the scan is
// forbidden, or would need too much memory or far more than `most` states. The choice of no candidate counts only if
// `with_empty`.
template <class Algebra>
bool add_by_scan(scheduler& workers, Algebra& algebra, const typename Algebra::frame& at,
                 const std::optional<conflict_graph>& graph, std::size_t most, bool with_empty) {
    constexpr scan_result wanted = Algebra::scans_for;
    // Up to this cap the search is polynomial enough that only a small scan beats it.
    constexpr std::size_t most_cap_to_search = 6;
    const scan steps = graph && workers.routes().allows(route::scan)
                           ? plan_scan(workers, graph->conflicts, most,
                                       wanted != scan_result::at_minus_one && at.cap > most_cap_to_search,
                                       wanted == scan_result::in_t)
                           : scan();
    if (steps.empty()) {
        return false;
    }
    if constexpr (wanted == scan_result::at_minus_one) {
        exact_integer value = value_at_minus_one(steps, workers.progress());
        algebra.add(at, value += with_empty ? 0 : -1);
    } else {
        const scan_layout layout(steps, graph->first_side, wanted, at.cap, workers.progress());
        if (layout.bytes() > polynomial_scan::most_bytes) {
            return false;
        }
        series_list rows = polynomial_scan(workers, steps, layout).rows();
        add(rows[0], series(1, with_empty ? 0 : -1));
        if constexpr (wanted == scan_result::in_t_and_s) {
            bivariate by_t;
            for (std::size_t j = 0; j < rows.size(); ++j) {
                grow(by_t, rows[j].size());
                for (std::size_t i = 0; i < rows[j].size(); ++i) {
                    grow(by_t[i], j + 1);
                    by_t[i][j] = std::move(rows[j][i]);
                }
            }
            algebra.add(at, by_t);
        } else {
            algebra.add(at, rows[0]);
        }
        if constexpr (wanted == scan_result::for_vertices) {
            rows.erase(rows.begin());
            algebra.credit_each(at, graph->labels, rows);
        }
    }
    return workers.routes().note(route::scan);
}

} // namespace boost_ext::detail

#endif
