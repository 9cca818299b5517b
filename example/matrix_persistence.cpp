#include <boost_ext/graph/matrix_persistence.hpp>

#include <iostream>

int main() {
    const double correlations[4][4]{
        {1.0, 0.9, 0.1, 0.6}, {0.9, 1.0, 0.8, 0.2}, {0.1, 0.8, 1.0, 0.7}, {0.6, 0.2, 0.7, 1.0}};

    boost_ext::matrix_options options;
    options.descending = true;
    options.max_dimension = 1;
    const auto loop = boost_ext::matrix_persistence(correlations, options).bars.back();
    std::cout << "a loop from " << *loop.birth << " to " << *loop.death << ", closed by "
              << loop.creator->first << '-' << loop.creator->second << '\n';
}
