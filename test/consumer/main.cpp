// Calls part.cpp as compiled in two ways, and catches what each throws.

#include <boost_ext/graph/vertex_function.hpp>

#include <cstdlib>

bool first_part(double height, double weight);
bool second_part(double height, double weight);

template <class Error>
bool is_refused(bool (*part)(double, double), double height, double weight) {
    try {
        part(height, weight);
    } catch (const Error&) {
        return true;
    }
    return false;
}

// Even under -ffast-math, NaN and infinity must be refused.
int main() {
    bool right = true;
    for (const auto part : {first_part, second_part}) {
        right =
            right && part(1, 1) &&
            is_refused<boost_ext::not_locally_injective<std::size_t>>(part, std::strtod("nan", nullptr), 1) &&
            is_refused<std::invalid_argument>(part, 1, std::strtod("inf", nullptr));
    }
    return right ? 0 : 1;
}
