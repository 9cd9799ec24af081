#include "support/error.hpp"

#include <boost/test/unit_test.hpp>

using namespace cartaudit;

BOOST_AUTO_TEST_SUITE(error_test)

BOOST_AUTO_TEST_CASE(a_message_names_its_place_first) {
    BOOST_TEST(InputError("no value", {"mine.md", 41}).what() == "mine.md:41: no value");
}

BOOST_AUTO_TEST_CASE(only_a_near_name_is_suggested) {
    const std::vector<std::string> names{"authalic_radius", "zone_area"};
    BOOST_TEST(did_you_mean("autalic_radius", names) == "; did you mean 'authalic_radius'?");
    BOOST_TEST(did_you_mean("banana", names).empty());
}

BOOST_AUTO_TEST_CASE(quoted_text_cannot_drive_a_terminal) {
    BOOST_TEST(in_quotes("a\x1b[2J") == "'a\\x1b[2J'");
}

BOOST_AUTO_TEST_SUITE_END()
