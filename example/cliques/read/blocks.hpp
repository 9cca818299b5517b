// Work on a large file, block by block, on the threads that the options allow.
#ifndef CLIQUES_READ_BLOCKS_HPP
#define CLIQUES_READ_BLOCKS_HPP

#include "read.hpp"

#include <algorithm>
#include <atomic>
#include <future>

namespace cliques::reading {

inline std::size_t blocks_of(const read_options& options, std::size_t size) {
    return (size + options.block_size - 1) / options.block_size;
}

/// Calls work(i) for each i below `count`.
template <class Work>
void in_parallel(const read_options& options, std::size_t count, Work work) {
    std::atomic<std::size_t> next{0};
    const auto take_turns = [&] {
        for (std::size_t i = next++; i < count; i = next++) {
            work(i);
        }
    };
    std::vector<std::future<void>> others;
    while (others.size() + 1 < std::min<std::size_t>(options.threads, count)) {
        others.push_back(std::async(take_turns));
    }
    take_turns();
    std::for_each(others.begin(), others.end(), [](std::future<void>& other) { other.get(); });
}

/// Calls visit(block, item) for each of a vector, in order within a block.
template <class Items, class Visit>
void for_each_in_blocks(const read_options& options, Items& items, Visit visit) {
    in_parallel(options, blocks_of(options, items.size()), [&](std::size_t block) {
        std::for_each(items.data() + block * options.block_size,
                      items.data() + std::min(items.size(), (block + 1) * options.block_size),
                      [visit, block](auto& item) { visit(block, item); });
    });
}

} // namespace cliques::reading

#endif
