#ifndef BOOST_EXT_GRAPH_DETAIL_BASE_ENGINE_CHOICES_HPP
#define BOOST_EXT_GRAPH_DETAIL_BASE_ENGINE_CHOICES_HPP

// What the engine otherwise decides for itself. The tests and the benchmark pass these down with the options, to
// reach every route on graphs that are small enough to check. None may change a result.

#include <cstddef>
#include <cstdint>

namespace boost_ext::detail {

// Each instruction set includes those before it.
enum class isa { portable, popcnt, avx2, avx512 };

struct engine_counts {
    std::uint64_t nodes = 0;
    std::size_t threads_started = 0;
};

class partners;

struct engine_choices {
    isa highest_isa = isa::avx512;
    // In the units of the weights, roughly nanoseconds: less is not worth replaying the top of a search for.
    double least_share = 2e5;
    bool always_scan = false;
    std::size_t forced_intervals = 0; // pairs up to so many, wherever it can
    engine_counts* counts = nullptr;  // is added to at the end of each call
    partners* others = nullptr;       // the other ranks of a collective call
};

} // namespace boost_ext::detail

#endif
