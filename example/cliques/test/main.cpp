#define BOOST_TEST_MODULE cliques_readers
#include <boost/test/unit_test.hpp>
