#ifndef BOOST_EXT_GRAPH_DETAIL_BASE_LARGE_VECTOR_HPP
#define BOOST_EXT_GRAPH_DETAIL_BASE_LARGE_VECTOR_HPP

// Defines the vector for arrays that are as large as the graph. With ordinary pages, a first call on a sparse graph
// would spend a quarter of its time on their page faults, and a call on a large graph as much on misses of the TLB. So
// on Linux these arrays ask for huge pages. If BOOST_EXT_GRAPH_NO_HUGE_PAGES turns that off, they keep their alignment,
// so that any file of a program can free what any other has allocated.

#include <boost_ext/graph/detail/base/config.hpp>

#include <cstddef>
#include <new>
#include <utility>
#include <vector>

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace boost_ext::detail {

#if defined(MADV_HUGEPAGE)
inline constexpr std::size_t huge_page = 2 << 20;

// An array of at least this many bytes gets huge pages, as clearing a whole huge page then costs less than faulting in
// the small ones.
inline constexpr std::size_t least_for_huge_pages = 256 << 10;

BOOST_NOINLINE inline void* allocate_array(std::size_t bytes) {
    if (bytes < least_for_huge_pages) {
        return ::operator new(bytes);
    }
#if defined(BOOST_EXT_GRAPH_NO_HUGE_PAGES)
    return ::operator new (bytes, std::align_val_t{huge_page});
#else
    const std::size_t whole_pages = (bytes + huge_page - 1) / huge_page * huge_page;
    void* const array = ::operator new (whole_pages, std::align_val_t{huge_page});
    madvise(array, whole_pages, MADV_HUGEPAGE); // This is only advice, so a failure does no harm.
    return array;
#endif
}

inline void free_array(void* array, std::size_t bytes) {
    if (bytes < least_for_huge_pages) {
        ::operator delete(array);
    } else {
        ::operator delete (array, std::align_val_t{huge_page});
    }
}

template <class T>
struct huge_page_allocator {
    using value_type = T;

    huge_page_allocator() = default;
    template <class U>
    huge_page_allocator(huge_page_allocator<U> /*other*/) {}

    static T* allocate(std::size_t count) { return static_cast<T*>(allocate_array(count * sizeof(T))); }
    static void deallocate(T* array, std::size_t count) { free_array(array, count * sizeof(T)); }

    friend bool operator==(huge_page_allocator /*a*/, huge_page_allocator /*b*/) { return true; }
    friend bool operator!=(huge_page_allocator /*a*/, huge_page_allocator /*b*/) { return false; }
};

template <class T>
using large_vector = std::vector<T, huge_page_allocator<T>>;
#else
template <class T>
using large_vector = std::vector<T>;
#endif

// Leaves new items unset. That saves a pass, and lets the threads that fill them be the first to touch their pages.
template <class T>
struct unset_allocator : large_vector<T>::allocator_type {
    template <class U>
    struct rebind {
        using other = unset_allocator<U>;
    };

    template <class U, class... Values>
    void construct([[maybe_unused]] U* place, Values&&... values) {
        if constexpr (sizeof...(Values) != 0) {
            new (place) U(std::forward<Values>(values)...);
        }
    }
};

template <class T>
using unset_vector = std::vector<T, unset_allocator<T>>;

} // namespace boost_ext::detail

#endif
