#define BOOST_TEST_MODULE boost_ext_graph
#include <boost/test/unit_test.hpp>
