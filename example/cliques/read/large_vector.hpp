// The vector for arrays that are as large as the file.
#ifndef CLIQUES_READ_LARGE_VECTOR_HPP
#define CLIQUES_READ_LARGE_VECTOR_HPP

#include <memory>
#include <vector>

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace cliques {

/// Asks Linux for huge pages, as faulting in the small ones would take a good part of the time to read a file.
template <class T>
struct huge_page_allocator {
    using value_type = T;

    huge_page_allocator() = default;
    template <class U>
    huge_page_allocator(huge_page_allocator<U> /*other*/) {}

    static T* allocate(std::size_t count) {
        T* const array = std::allocator<T>().allocate(count);
#if defined(MADV_HUGEPAGE)
        void* start = array;
        std::size_t bytes = count * sizeof(T);
        if (constexpr std::size_t huge_page = 2 << 20; std::align(huge_page, huge_page, start, bytes)) {
            madvise(start, bytes, MADV_HUGEPAGE);
        }
#endif
        return array;
    }
    static void deallocate(T* array, std::size_t count) {
        std::allocator<T>().deallocate(array, count);
    }

    /// New edges are left unset. That saves a pass, and lets the threads that fill them touch their pages first.
    template <class End>
    static void construct(std::pair<End, End>* /*place*/) {}

    friend bool operator==(huge_page_allocator /*a*/, huge_page_allocator /*b*/) {
        return true;
    }
    friend bool operator!=(huge_page_allocator /*a*/, huge_page_allocator /*b*/) {
        return false;
    }
};

template <class T>
using large_vector = std::vector<T, huge_page_allocator<T>>;

} // namespace cliques

#endif
