#include <boost_ext/graph/src.hpp>
