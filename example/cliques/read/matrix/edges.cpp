// From a table of numbers to the graph whose matrix it is.
#include "square.hpp"

namespace cliques::reading {
namespace {

class matrix_reader {
public:
    matrix_reader(graph_builder& out, number_table& numbers)
        : out_(out), in_(out.in), how_(out.how), values_(numbers.values), m_(out.in, out.how, numbers) {}

    void run() {
        entries_.all = m_.size * (m_.size - 1) / (m_.is_full() ? 1 : 2);
        // Most entries of a large matrix tell nothing new: they are positive, and no larger than one that has been counted.
        double known = 0;
        m_.for_each([&](std::size_t r, std::size_t c, double x) {
            if (!(x > 0 && x <= known) || x == 1) {
                count(r, c, x);
                known = entries_.fractional && std::isfinite(x) ? std::max(known, x) : known;
            }
        });
        if (one_negative_ <= -1 && one_negative_ == std::floor(one_negative_) && entries_.beyond_one &&
            !how_.given.absolute) {
            const std::string mark = shortest_text(one_negative_);
            in_.warn(0, "every negative entry is ", mark,
                     ", and was read as an edge; if it means no edge, give --missing=", mark);
        }
        settle_gaps();
        settle_zeros();
        add_edges();
        if (!m_.diagonal.empty() && !m_.diagonal_is(0)) {
            in_.note("dropped the diagonal, which is not zero");
        }
        out_.graph.diagonal = std::move(m_.diagonal);
        add_vertices();
    }

private:
    static std::string place(std::size_t row, std::size_t column) {
        return message("the entry in row ", row + 1, ", column ", column + 1);
    }

    std::string shown(std::size_t row, std::size_t column) const {
        if (const double x = m_(row, column); !std::isnan(x)) {
            return shortest_text(x);
        }
        const std::string_view text = m_.numbers.text_of(m_.index(row, column));
        return text.empty() ? "blank" : cited(text);
    }

    [[noreturn]] void fail(std::size_t row, std::size_t column, const std::string& before,
                           const std::string& after) const {
        in_.fail(m_.numbers.line_of(m_.index(row, column)), before, place(row, column), " is ",
                 shown(row, column), after);
    }

    void count(std::size_t r, std::size_t c, double x) {

        if (std::isnan(x)) {
            const std::string_view text = m_.numbers.text_of(m_.index(r, c));
            if (!is_missing_number(text)) {
                fail(r, c, "", ", which is not a number in the range of a double");
            }
            if (!text.empty() && !how_.skips_missing) {
                fail(r, c, "", "; give --missing skip to read it as no edge");
            }
            first_gap_ = entries_.gaps++ == 0 ? std::pair(r, c) : first_gap_;
        } else if (std::isinf(x)) {
            if (how_.weighted && how_.swept(x) != how_.never()) {
                fail(r, c, "", ", and would come first in the sweep");
            }
            ++entries_.infinite;
        } else {
            entries_.zeros += x == 0 ? 1U : 0U;
            entries_.ones += x == 1 ? 1U : 0U;
            one_negative_ = x >= 0 ? one_negative_ : !entries_.negative || one_negative_ == x ? x : 0;
            entries_.negative = entries_.negative || x < 0;
            entries_.beyond_one = entries_.beyond_one || std::abs(x) > 1 + 1e-6;
            entries_.fractional = entries_.fractional || x != std::floor(x);
        }
    }

    void settle_gaps() {
        if (entries_.gaps == 0) {
            return;
        }
        // Beside zeros, a blank is more likely a value that was lost.
        if (how_.weighted && entries_.zeros != 0 && !how_.skips_missing && !how_.zeros_are_edges) {
            fail(first_gap_.first, first_gap_.second, "", "; give --missing skip to read it as no edge");
        }
        in_.note(counted(entries_.gaps, "blank or missing value"), " read as no edge");
    }

    void settle_zeros() {
        if (entries_.zeros == 0 || (!how_.weighted && !how_.zeros_are_edges)) {
            return;
        }
        zeros_are_edges_ =
            how_.zeros_are_edges ? *how_.zeros_are_edges : zeros_are_weights(in_, how_, m_, entries_);
        in_.note(counted(entries_.zeros, "zero"), " off the diagonal read as ",
                 zeros_are_edges_ ? "weight 0" : "no edge",
                 how_.zeros_are_edges ? "" : " (--zeros overrides)");
    }

    bool is_edge(double x) const {
        return x == 0 ? zeros_are_edges_ : how_.weighted ? !std::isnan(x) : std::isfinite(x);
    }

    /// Of an entry above the diagonal and its mirror image, the weight that comes first in the sweep.
    double joint_weight(std::size_t r, std::size_t c) {
        const double a = how_.swept(m_(r, c));
        const double b = how_.swept(m_(c, r));
        const bool lone = std::isnan(a) || std::isnan(b);
        if (a != b && !how_.given.asymmetric &&
            !(lone && (how_.skips_missing || std::isnan(a) == std::isnan(b)))) {
            if (!m_.numbers.printed.agree(a, b)) {
                fail(r, c, "the matrix is not symmetric: ",
                     ", but " + place(c, r) + " is " + shown(c, r) +
                         "; give --asymmetric to take whichever of the two comes first in the sweep");
            }
            ++rounded_pairs_;
        }
        return !is_edge(a) ? b : !is_edge(b) ? a : how_.given.descending ? std::max(a, b) : std::min(a, b);
    }

    /// Lists the weights of all pairs. Where it can, it writes them over the table, so that they take no more memory.
    void keep_dense(std::size_t pairs) {
        number_vector apart(m_.is_in_order() ? 0 : pairs);
        number_vector& weights = m_.is_in_order() ? values_ : apart;
        std::size_t place = 0;
        for (std::size_t r = 0; r < m_.size; ++r) {
            for (std::size_t c = r + 1; c < m_.size; ++c) {
                const double entry = m_(r, c);
                const double weight =
                    !m_.is_full() || entry == m_(c, r) ? how_.swept(entry) : joint_weight(r, c);
                weights[place++] = is_edge(weight) ? weight : how_.never();
            }
        }
        weights.resize(pairs);
        out_.graph.weights = std::move(weights);
        out_.graph.dense = true;
    }

    void list_edges(std::size_t most) {
        input_graph& graph = out_.graph;
        graph.edges.reserve(most);
        graph.weights.reserve(how_.weighted ? most : 0);
        const bool full = m_.is_full() && !how_.given.directed; // Has each edge twice.
        m_.for_each([&](std::size_t r, std::size_t c, double x) {
            if (how_.weighted && (!full || r < c)) {
                if (const double weight = full ? joint_weight(r, c) : how_.swept(x); is_edge(weight)) {
                    graph.edges.emplace_back(r, c);
                    graph.weights.push_back(weight);
                }
            } else if (!how_.weighted && is_edge(x) && (!full || r < c || !is_edge(m_(c, r)))) {
                graph.edges.emplace_back(r, c);
            }
        });
    }

    void add_edges() {
        input_graph& graph = out_.graph;
        const bool directed = how_.given.directed;
        const std::size_t pairs = m_.size * (m_.size - 1) / (directed ? 1 : 2);
        const std::size_t most =
            std::min(pairs, entries_.all - entries_.gaps - (zeros_are_edges_ ? 0 : entries_.zeros));
        how_.given.keeps_matrix&& how_.weighted && 2 * most > pairs ? keep_dense(pairs) : list_edges(most);
        if (rounded_pairs_ != 0 && m_.numbers.printed.digits == 2) {
            in_.warn(0, "the halves differ in the last of only two digits, which was taken for rounding, as "
                        "--asymmetric would");
        } else if (rounded_pairs_ != 0) {
            in_.note("mirror entries differ by rounding");
        }
        if (!how_.weighted && !entries_.binary() && 10 * graph.edges.size() >= 9 * pairs) {
            in_.warn(0, "each entry that is not zero was read as an edge, which joins all pairs or "
                        "nearly; --threshold or --density keeps only some");
        }
    }

    void add_vertices() {
        field_list labels = m_.numbers.labels;
        labels.erase(labels.begin(), labels.begin() + (labels.size() > m_.size ? 1 : 0));
        if (!labels.empty() && names_a_total(labels.back())) {
            in_.warn(0, cited(labels.back()),
                     " was read as a vertex; if it is a total, remove its row and its column");
        }
        if (!labels.empty() && labels.size() == m_.size && out_.label_vertices(labels)) {
            return in_.note("labelled");
        }
        if (!labels.empty()) {
            in_.warn(0, "a label is missing or repeated, so the vertices are numbered from 1");
        }
        add_vertex_run(out_.graph, {"", 1, m_.size});
    }

    graph_builder& out_;
    source& in_;
    const settings& how_;
    number_vector& values_;
    square_matrix m_;
    entry_census entries_;
    std::pair<std::size_t, std::size_t> first_gap_;
    bool zeros_are_edges_ = false;
    std::size_t rounded_pairs_ = 0;
    double one_negative_ = 0; ///< If all negative entries are the same.
};

} // namespace

void add_matrix(graph_builder& out, number_table numbers) {
    std::string().swap(out.in.text);
    out.in.fail_if(numbers.form == matrix_shape::full && numbers.rows != numbers.columns, 0,
                   "this is a matrix of ", counted(numbers.rows, "row"), " and ",
                   counted(numbers.columns, "column"), ", but an adjacency matrix is square");
    out.check_directed(numbers.form != matrix_shape::full, 0, "it has only a triangle of a matrix");
    if (out.how.weighted) {
        numbers.commas.conclude(out.in);
    }
    if (out.how.no_edge) {
        std::replace(numbers.values.begin(), numbers.values.end(), *out.how.no_edge, out.how.never());
    }
    matrix_reader(out, numbers).run();
}

} // namespace cliques::reading
