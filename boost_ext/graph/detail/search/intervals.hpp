#ifndef BOOST_EXT_GRAPH_DETAIL_SEARCH_INTERVALS_HPP
#define BOOST_EXT_GRAPH_DETAIL_SEARCH_INTERVALS_HPP

// Pivoting splits the cliques of a set into intervals: some held vertices, with any subset of some free ones.
// A graph that is made of large cliques has few intervals, and the pairs of cliques from two intervals have a
// closed form. The star search would instead meet every way in which those large cliques overlap.

#include <boost_ext/graph/detail/base/monitor.hpp>
#include <boost_ext/graph/detail/search/branching.hpp>
#include <boost_ext/graph/detail/subgraph/induce.hpp>

namespace boost_ext::detail {

// Calls visit(held, free) for each interval that has a clique within the budget, until that returns false.
template <class Graph, class Set, class Visit>
bool for_each_interval(workspace& space, const Graph& graph, const Set& set, std::size_t budget,
                       Visit visit) {
    struct branch {
        Set set;
        Set held;
        Set free;
    };
    for (std::vector<branch> waiting{{set, set - set, set - set}}; !waiting.empty();) {
        space.visit();
        branch at = std::move(waiting.back());
        waiting.pop_back();
        while (!at.set.empty() && at.held.size() < budget) {
            const auto degrees = graph.survey(space, at.set);
            Set pivots = degrees.cone_set();
            if (pivots.empty()) {
                const vertex pivot = of_highest_degree(at.set, degrees);
                pivots.insert(pivot);
                (at.set - pivots - graph.link(at.set, pivot)).for_each([&](vertex v) {
                    at.set.erase(v);
                    waiting.push_back({graph.link(at.set, v), at.held | at.set.only(v), at.free});
                });
            }
            at.set = std::move(at.set) - pivots;
            at.free = std::move(at.free) | pivots;
        }
        if (!visit(at.held, at.free)) {
            return false;
        }
    }
    return true;
}

// The intervals of a set, as the shared vertices see them.
struct intervals {
    // Those with the same numbers of held and of free vertices. Intervals that look alike share a row.
    struct block {
        std::size_t held;
        std::size_t free;
        word copies = 0;
        std::vector<word> rows{}; // each: its copies, the shared vertices that are held, those that are free
    };

    std::size_t words = 0; // of a set of shared vertices
    std::vector<block> blocks;

    std::size_t row_words() const { return 1 + 2 * words; }
};

class interval_finder {
public:
    // `shared` has ascending labels. `progress` is for the calling thread only.
    interval_finder(workspace& space, std::vector<vertex> shared, std::size_t budget, std::size_t most,
                    monitor* progress = nullptr)
        : space_(space), shared_(std::move(shared)), words_(words_for(shared_.size())), budget_(budget),
          most_(most), progress_(progress) {}

    // Nothing if there are more than `most`.
    template <class Graph, class Set>
    std::optional<intervals> operator()(const Graph& graph, const Set& set) {
        all_.clear();
        return add(graph, set, no_vertex) ? std::optional(sorted()) : std::nullopt;
    }

    // Requires a budget of at least 1.
    std::optional<intervals> operator()(const list_graph& graph, const vertex_list& set) {
        all_.assign(stride(), 0);
        bool fits = true;
        for (auto v = set.members.rbegin(); v != set.members.rend() && fits; ++v) {
            const vertex_list later = graph.later(*v) & set;
            try_smaller(graph, later.size(), [&](auto& smaller) {
                induce(space_, graph, later, smaller);
                fits = add(smaller, smaller.first(later.size()), *v);
            });
        }
        return fits ? std::optional(sorted()) : std::nullopt;
    }

private:
    std::size_t stride() const { return 2 + 2 * words_; }

    vertex place_of(vertex label) const {
        const auto found = std::lower_bound(shared_.begin(), shared_.end(), label);
        return found != shared_.end() && *found == label ? static_cast<vertex>(found - shared_.begin())
                                                         : no_vertex;
    }

    static void insert(word* set, vertex place) {
        if (place != no_vertex) {
            set[place / word_bits] |= bit(place % word_bits);
        }
    }

    // Each interval also holds the vertex labelled `apex`, if there is one.
    template <class Graph, class Set>
    bool add(const Graph& graph, const Set& set, vertex apex) {
        const std::size_t apexes = apex != no_vertex ? 1 : 0;
        const vertex apex_place = place_of(apex);
        std::vector<vertex> places(graph.labels.size());
        set.for_each([&](vertex v) { places[v] = place_of(graph.label(v)); });
        return detail::for_each_interval(
            space_, graph, set, budget_ - apexes, [&](const Set& held, const Set& free) {
                all_.resize(all_.size() + stride());
                word* const row = &all_[all_.size() - stride()];
                row[0] = held.size() + apexes;
                row[1] = free.size();
                insert(row + 2, apex_place);
                held.for_each([&](vertex v) { insert(row + 2, places[v]); });
                free.for_each([&](vertex v) { insert(row + 2 + words_, places[v]); });
                if (progress_ != nullptr) {
                    progress_->tick();
                }
                return all_.size() <= most_ * stride();
            });
    }

    BOOST_NOINLINE intervals sorted() const {
        const std::size_t length = stride();
        std::vector<const word*> order;
        for (std::size_t first = 0; first < all_.size(); first += length) {
            order.push_back(&all_[first]);
        }
        std::sort(order.begin(), order.end(), [&](const word* a, const word* b) {
            return std::lexicographical_compare(a, a + length, b, b + length);
        });
        intervals found{words_, {}};
        const word* last = nullptr;
        for (const word* const row : order) {
            if (last == nullptr || !std::equal(row, row + 2, last)) {
                found.blocks.push_back({static_cast<std::size_t>(row[0]), static_cast<std::size_t>(row[1])});
            }
            intervals::block& block = found.blocks.back();
            if (last == nullptr || !std::equal(row, row + length, last)) {
                block.rows.push_back(0);
                block.rows.insert(block.rows.end(), row + 2, row + length);
            }
            ++block.rows[block.rows.size() - found.row_words()];
            ++block.copies;
            last = row;
        }
        return found;
    }

    workspace& space_;
    std::vector<vertex> shared_;
    std::size_t words_;
    std::size_t budget_;
    std::size_t most_;
    monitor* progress_;
    std::vector<word> all_; // each: the numbers of held and free vertices, then the two sets
};

} // namespace boost_ext::detail

#endif
