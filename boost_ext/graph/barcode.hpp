#ifndef BOOST_EXT_GRAPH_BARCODE_HPP
#define BOOST_EXT_GRAPH_BARCODE_HPP

// The result of persistence, and its Betti curves.

#include <boost_ext/graph/simplicial_chain.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace boost_ext {

/// The indices of two points, or of two rows of a matrix, the lower first.
using point_pair = std::pair<std::size_t, std::size_t>;

/// A class that is alive from `birth`, included, to `death`, excluded. Cause is a vertex or an edge.
template <class Value, class Cause>
struct persistence_bar {
    std::size_t dimension = 0;
    std::optional<Value> birth{};     ///< None for a component that is there before the first edge.
    std::optional<Value> death{};     ///< None if it never dies.
    std::optional<Cause> creator{};   ///< What arrived at the birth.
    std::optional<Cause> destroyer{}; ///< What arrived at the death.
};

template <class Value, class Cause>
struct barcode {
    std::vector<persistence_bar<Value, Cause>>
        bars{};              ///< By dimension, and then in the order of their births.
    bool descending = false; ///< The direction of the sweep.
};

/// A barcode with a cycle for each bar of one dimension. It is there at the birth of its bar, and becomes a boundary
/// exactly at the death.
template <class Value, class Cause, class Vertex>
struct barcode_with_cycles : barcode<Value, Cause> {
    std::vector<simplicial_chain<Vertex>>
        cycles{}; ///< One for each of `bars`, and empty in the other dimensions.
};

/// For each value at which a bar begins or ends, in the order of the sweep: that value, and the Betti numbers
/// from there until the next, without trailing zeros.
template <class Value, class Cause>
std::vector<std::pair<Value, std::vector<std::size_t>>> betti_curves(const barcode<Value, Cause>& code) {
    struct event {
        const Value* value;
        std::size_t dimension;
        bool birth;
    };
    std::vector<event> events;
    std::vector<std::size_t> alive;
    for (const persistence_bar<Value, Cause>& bar : code.bars) {
        alive.resize((std::max)(alive.size(), bar.dimension + 1));
        if (bar.birth) {
            events.push_back({&*bar.birth, bar.dimension, true});
        } else {
            ++alive[bar.dimension];
        }
        if (bar.death) {
            events.push_back({&*bar.death, bar.dimension, false});
        }
    }
    const auto before = [&](const event& a, const event& b) -> bool {
        return code.descending ? *b.value < *a.value : *a.value < *b.value;
    };
    std::sort(events.begin(), events.end(), before);

    std::vector<std::pair<Value, std::vector<std::size_t>>> curves;
    for (auto next = events.begin(); next != events.end(); ++next) {
        next->birth ? ++alive[next->dimension] : --alive[next->dimension];
        if (next + 1 == events.end() || before(*next, next[1])) {
            const auto last =
                std::find_if(alive.rbegin(), alive.rend(), [](std::size_t count) { return count != 0; });
            curves.emplace_back(*next->value, std::vector<std::size_t>(alive.begin(), last.base()));
        }
    }
    return curves;
}

} // namespace boost_ext

#endif
