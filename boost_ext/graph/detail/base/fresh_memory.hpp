#ifndef BOOST_EXT_GRAPH_DETAIL_BASE_FRESH_MEMORY_HPP
#define BOOST_EXT_GRAPH_DETAIL_BASE_FRESH_MEMORY_HPP

// Large arrays that are about to be filled. A first call on a sparse graph would spend a quarter of its time on
// page faults, and a large one as much on misses of the TLB.

#include <boost_ext/graph/detail/base/config.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

#if defined(__linux__)
#include <sys/mman.h>
#include <unistd.h>
#endif

namespace boost_ext::detail {

// Only advice: a system that does not take it faults the pages in one by one.
BOOST_NOINLINE inline void expect_writes([[maybe_unused]] void* first, [[maybe_unused]] std::size_t bytes) {
#if defined(MADV_POPULATE_WRITE) && defined(MADV_HUGEPAGE)
    constexpr std::size_t least = 64 << 10;
    constexpr std::size_t least_for_huge_pages = 4 << 20;
    if (bytes >= least) {
        const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
        const std::size_t skipped = (page - reinterpret_cast<std::uintptr_t>(first) % page) % page;
        char* const pages = static_cast<char*>(first) + skipped;
        const std::size_t length = bytes > skipped ? (bytes - skipped) / page * page : 0;
        if (bytes >= least_for_huge_pages) {
            madvise(pages, length, MADV_HUGEPAGE);
        }
        madvise(pages, length, MADV_POPULATE_WRITE);
    }
#endif
}

template <class T>
void reserve_fresh(std::vector<T>& values, std::size_t size) {
    values.reserve(size);
    detail::expect_writes(values.data(), size * sizeof(T));
}

// `size` zeros.
template <class T>
std::vector<T> fresh_vector(std::size_t size) {
    std::vector<T> values;
    detail::reserve_fresh(values, size);
    values.resize(size);
    return values;
}

} // namespace boost_ext::detail

#endif
