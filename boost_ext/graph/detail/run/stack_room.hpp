#ifndef BOOST_EXT_GRAPH_DETAIL_RUN_STACK_ROOM_HPP
#define BOOST_EXT_GRAPH_DETAIL_RUN_STACK_ROOM_HPP

// How much of the calling thread's stack is left.

#include <boost_ext/graph/detail/base/config.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

// Stacks grow upwards on PA-RISC.
#if defined(__linux__) && defined(_GNU_SOURCE) && defined(__GNUC__) && !defined(__hppa__)
#define BOOST_EXT_GRAPH_DETAIL_KNOWS_STACK
#include <pthread.h>
#endif

namespace boost_ext::detail {

// In bytes. Zero if the platform does not tell, or if this is not the thread's own stack, as in a coroutine.
BOOST_EXT_GRAPH_DETAIL_COLD inline std::size_t stack_room() {
#if defined(BOOST_EXT_GRAPH_DETAIL_KNOWS_STACK)
    thread_local const auto stack = [] {
        void* bottom = nullptr;
        std::size_t size = 0;
        pthread_attr_t attributes;
        if (pthread_getattr_np(pthread_self(), &attributes) == 0) {
            pthread_attr_getstack(&attributes, &bottom, &size);
            pthread_attr_destroy(&attributes);
        }
        return std::pair(reinterpret_cast<std::uintptr_t>(bottom), size);
    }();
    const std::uintptr_t room = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) - stack.first;
    return room < stack.second ? room : 0;
#else
    return 0;
#endif
}

} // namespace boost_ext::detail

#endif
