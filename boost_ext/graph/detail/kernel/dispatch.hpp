#ifndef BOOST_EXT_GRAPH_DETAIL_KERNEL_DISPATCH_HPP
#define BOOST_EXT_GRAPH_DETAIL_KERNEL_DISPATCH_HPP

// The choice of instruction set, at run time.

#include <boost_ext/graph/detail/kernel/x86_isa.hpp>

#include <atomic>

namespace boost_ext::detail {

// Each includes those before it.
enum class isa { portable, popcnt, avx2, avx512 };

inline isa best_isa() {
#if defined(BOOST_EXT_GRAPH_DETAIL_X86)
    __builtin_cpu_init();
    if (!__builtin_cpu_supports("popcnt")) {
        return isa::portable;
    }
    // AMD processors before Zen 3 have PEXT, but in microcode.
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("bmi") ||
        !__builtin_cpu_supports("bmi2") || __builtin_cpu_is("amdfam15h") || __builtin_cpu_is("amdfam17h")) {
        return isa::popcnt;
    }
    if (!__builtin_cpu_supports("avx512bw") || !__builtin_cpu_supports("avx512dq") ||
        !__builtin_cpu_supports("avx512vl") || !__builtin_cpu_supports("avx512vbmi") ||
        !__builtin_cpu_supports("avx512vpopcntdq")) {
        return isa::avx2;
    }
    return isa::avx512;
#else
    return isa::portable;
#endif
}

// The tests and the benchmark lower this to force each variant.
inline std::atomic<isa>& selected_isa() {
    static std::atomic<isa> selected{best_isa()};
    return selected;
}

// Calls Kernel::apply<Isa>(args...), compiled for `level`.
template <class Kernel, class... Args>
typename Kernel::result dispatch([[maybe_unused]] isa level, Args... args) {
#if defined(BOOST_EXT_GRAPH_DETAIL_X86)
    switch (level) {
    case isa::avx512:
        return avx512_isa::run<Kernel>(args...);
    case isa::avx2:
        return avx2_isa::run<Kernel>(args...);
    case isa::popcnt:
        return popcnt_isa::run<Kernel>(args...);
    case isa::portable:
        break;
    }
#endif
    return portable_isa::run<Kernel>(args...);
}

} // namespace boost_ext::detail

#endif
