#include <boost_ext/graph/euler_characteristic.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <gmpxx.h>

int main() {
    return boost_ext::euler_characteristic<mpz_class>(boost::adjacency_list<>(2)) == 2 ? 0 : 1;
}
