#ifndef BOOST_EXT_GRAPH_DETAIL_KERNEL_KERNEL_SPACE_HPP
#define BOOST_EXT_GRAPH_DETAIL_KERNEL_KERNEL_SPACE_HPP

#include <boost_ext/graph/detail/kernel/sweep_plan.hpp>

namespace boost_ext::detail {

// One thread's scratch space and counters.
struct kernel_space {
    alignas(64) std::array<word, bit(sweep_plan::max_table_bits)> table;
    std::array<std::array<word, sweep_plan::max_patience + 512>, 2> queues;
    const sweep_plan* plan = &sweep_plan::get();
    std::uint64_t nodes = 0;
};

} // namespace boost_ext::detail

#endif
