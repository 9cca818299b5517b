// Memory for a whole file, or for all its edges.
#ifndef CLIQUES_READ_LARGE_BUFFER_HPP
#define CLIQUES_READ_LARGE_BUFFER_HPP

#include <sys/mman.h>

#include <cstddef>
#include <memory>

namespace cliques::reading {

/// Reserves, and asks for huge pages where the system has them: faulting in small ones takes as long as
/// parsing what they hold.
template <class Buffer>
void reserve_large(Buffer& buffer, std::size_t size) {
    buffer.reserve(size);
#ifdef MADV_HUGEPAGE
    constexpr std::size_t huge_page = std::size_t{1} << 21;
    void* start = buffer.data();
    std::size_t bytes = size * sizeof(typename Buffer::value_type);
    if (std::align(huge_page, huge_page, start, bytes) != nullptr) {
        madvise(start, bytes - bytes % huge_page, MADV_HUGEPAGE);
    }
#endif
}

} // namespace cliques::reading

#endif
