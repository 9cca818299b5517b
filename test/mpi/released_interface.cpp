// The collective calls of release 0.1.0. THIS FILE STAYS UNCHANGED. It has only to compile.

#include <boost_ext/graph/mpi.hpp>

#include <boost/graph/adjacency_list.hpp>

namespace released_collective_calls {

namespace ext = boost_ext;

using integer = boost::multiprecision::cpp_int;
using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

template <class T>
using same = T;

// With and without the number type and the options.
#define RELEASED(result, function, ...)                                                                      \
    static_assert(std::is_same_v<result<integer>, decltype(function(__VA_ARGS__))>);                         \
    static_assert(std::is_same_v<result<int>, decltype(function<int>(__VA_ARGS__, options))>);               \
    static_assert(std::is_same_v<result<int>, decltype(function<int>(__VA_ARGS__, {}))>)

extern const boost::mpi::communicator& ranks;
extern const graph& g;
extern const int* const map;
extern const ext::clique_options options;

RELEASED(ext::polynomial, ext::clique_f_function, ranks, g);
RELEASED(ext::polynomial, ext::clique_f_function, ranks, g, map);
RELEASED(same, ext::euler_characteristic, ranks, g);
RELEASED(same, ext::euler_characteristic, ranks, g, map);
RELEASED(same, ext::wu_characteristic, ranks, g);
RELEASED(same, ext::wu_characteristic, ranks, g, map);
RELEASED(same, ext::higher_characteristic, ranks, g, 3);
RELEASED(same, ext::higher_characteristic, ranks, g, 3, map);
RELEASED(same, ext::wu_intersection_number, ranks, g, g);
RELEASED(same, ext::wu_intersection_number, ranks, g, g, map, map);
RELEASED(ext::matrix, ext::f_matrix, ranks, g);
RELEASED(ext::matrix, ext::f_matrix, ranks, g, map);
RELEASED(ext::matrix, ext::f_matrix, ranks, g, g);
RELEASED(ext::matrix, ext::f_matrix, ranks, g, g, map, map);

#undef RELEASED

static_assert(std::is_base_of_v<std::runtime_error, ext::remote_error>);
static_assert(std::is_same_v<int, decltype(ext::remote_error(0, "cause").rank())>);

} // namespace released_collective_calls
