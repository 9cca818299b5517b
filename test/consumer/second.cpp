#include <boost_ext/graph.hpp>

#include <boost/graph/adjacency_list.hpp>

int euler_of_two_points() {
    return boost_ext::euler_characteristic<int>(boost::adjacency_list<>(2));
}
