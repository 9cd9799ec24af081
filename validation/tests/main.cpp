#define BOOST_TEST_MODULE cartaudit
#include <boost/test/unit_test.hpp>
