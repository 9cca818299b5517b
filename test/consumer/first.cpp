// With second.cpp: two translation units that both include the umbrella must link. They are compiled with
// -ffast-math, under which NaN and infinity must still be refused.

#include <boost_ext/graph.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <cstdlib>

int euler_of_two_points();

template <class Call>
bool is_refused(Call call) {
    try {
        call();
    } catch (const std::invalid_argument&) {
        return true;
    }
    return false;
}

int main() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g(3);
    add_edge(0, 1, g);
    const double function[] = {0, 1, std::strtod("nan", nullptr)};
    const std::vector weights{std::strtod("inf", nullptr)};
    int indices[3];
    const bool right = boost_ext::clique_f_vector<int>(g, {2}) == std::vector{3, 1} &&
                       euler_of_two_points() == 2 &&
                       is_refused([&] { boost_ext::poincare_hopf_indices(g, function, indices); }) &&
                       is_refused([&] { boost_ext::clique_valuation<int>(g, weights); });
    return right ? 0 : 1;
}
