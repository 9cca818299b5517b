#ifndef BOOST_EXT_GRAPH_DETAIL_COUNTING_VALUE_ALGEBRA_HPP
#define BOOST_EXT_GRAPH_DETAIL_COUNTING_VALUE_ALGEBRA_HPP

// This is the base of the algebras that produce one value for the whole graph. The factors for held vertices and for
// cones recur all the time, so the search carries them down as two exponents, and they are multiplied out once at the
// end. Jain and Seshadhri count held and pivot vertices in the same way ("The power of pivoting for exact clique
// counting", WSDM 2020).

#include <boost_ext/graph/detail/base/adjacency.hpp>
#include <boost_ext/graph/detail/counting/scan_values.hpp>
#include <boost_ext/graph/detail/number/series.hpp>

#include <boost/assert.hpp>

namespace boost_ext::detail {

// Derived supplies add(frame, value) and finish(sum, cap), which turns a sum into a value.
template <class Derived, class Sum, class Value>
struct value_algebra {
    using sum_type = Sum;
    using value_type = Value;
    static constexpr bool kernel_always_finishes = true;

    // held + cap is always the cap of the whole sum, because holding a vertex lowers `cap` and raises `held`.
    struct frame {
        Sum* sum;
        std::size_t cap; // how many more vertices a clique may take
        std::size_t held = 0;
        std::size_t cones = 0;
    };

    // Returns a frame that adds to `sum` and has no factors yet. add(at, value) applies those of `at` afterwards.
    static frame detach(const frame& at, Sum& sum) { return {&sum, at.cap}; }

    // Calls body(frame) on a new sum, and returns the value of that sum.
    template <class Body>
    Value evaluate(std::size_t cap, Body body) const {
        Sum sum{};
        body(frame{&sum, cap});
        return Derived::finish(sum, cap);
    }

    template <class Next>
    void hold(const frame& at, vertex_span /*labels*/, Next next) const {
        BOOST_ASSERT(at.cap != 0);
        next(frame{at.sum, at.cap - 1, at.held + 1, at.cones});
    }

    template <class Next>
    void with_cones(const frame& at, vertex_span labels, Next next) const {
        next(frame{at.sum, at.cap, at.held, at.cones + labels.size()});
    }

    template <class Next>
    void with_shared_cones(const frame& at, vertex_span labels, Next next) const {
        with_cones(at, labels, next);
    }

    template <class Part>
    void join(const frame& at, std::size_t count, Part part) const {
        if (count == 1) {
            part(0, at);
            return;
        }
        Value product{};
        for (std::size_t i = 0; i < count; ++i) {
            Value factor = evaluate(at.cap, [&](const frame& inner) { part(i, inner); });
            product = i == 0 ? std::move(factor) : multiply(factor, product, at.cap);
            if (is_zero(product)) {
                return;
            }
        }
        static_cast<const Derived*>(this)->add(at, product);
    }

    // Returns a copy of the algebra for one worker.
    Derived fork() const { return *static_cast<const Derived*>(this); }
    void flush() const {}
};

} // namespace boost_ext::detail

#endif
