// Each wrong number here was made by hand from a known value, by the slip that the test names.
#include <fmt/core.h>

#include <algorithm>
#include <boost/test/unit_test.hpp>

#include "audited.hpp"

using namespace cartaudit;
using testing::AuditedCase;

namespace {

std::string claim_of(const std::string& id, const std::string& printed, const std::string& value) {
    return fmt::format("[[claim]]\nid = '{}'\nprinted = '''{}'''\nvalue = '''{} '''\n", id, printed,
                       value);
}

std::string guess_for(const std::string& printed, const std::string& value) {
    return AuditedCase(claim_of("it", printed, value)).first();
}

/// A and B are 1.25 and -0.0375 in the numbers, and B has lost its sign.
const std::string lost_sign = "[coefficients]\nA = '1.250000'\nB = '0.037500'\n" +
                              claim_of("two", "2.3500", "A*2 + B*4") +
                              claim_of("three", "3.4125", "A*3 + B*9");

const std::string gyorffy_e = R"(
[coefficients]
c1 = "0.74532"
c3 = "4.04753"
c4 = "0.00730"
c5 = "0.93884"
c6 = "0.00271"
c7 = "0.00450"
[let]
e = 'proj("+proj=gyorffy", c1 = c1, c2 = 2, c3 = c3, c4 = c4, c5 = c5, c6 = c6, c7 = c7)'
)" + claim_of("it", "0.31959", "airy_kavrayskiy(e, 85deg)");

}  // namespace

BOOST_AUTO_TEST_SUITE(slips_test)

BOOST_AUTO_TEST_CASE(each_slip_in_a_number_is_undone) {
    BOOST_TEST(guess_for("-3.14159", "pi") == "sign 3.14159");
    BOOST_TEST(guess_for("3.11459", "pi") == "transposition 3.14159");
    BOOST_TEST(guess_for("3.74159", "pi") == "wrong-digit 3.14159");
    BOOST_TEST(guess_for("3.1159265", "pi") == "dropped-digit 3.14159265");
    BOOST_TEST(guess_for("3.144159", "pi") == "doubled-digit 3.14159");
    BOOST_TEST(guess_for("314.159", "pi") == "decimal-point 3.14159");
}

BOOST_AUTO_TEST_CASE(a_replacement_is_set_as_the_number_was) {
    BOOST_TEST(guess_for("3.11459e-7", "pi/10^7") == "transposition 3.14159e-7");
    BOOST_TEST(guess_for("34.1159%", "pi/10") == "transposition 31.4159%");
    // A radian is 57°17'44.806".
    BOOST_TEST(guess_for("57°47'44.8\"", "1") == "wrong-digit 57°17'44.8\"");
    BOOST_TEST(guess_for("57°17'44.8\"S", "1") == "sign 57°17'44.8\"N");
}

BOOST_AUTO_TEST_CASE(a_slip_is_found_past_the_digits_of_a_double) {
    BOOST_TEST(guess_for("3.141592653589793238426643383", "pi") ==
               "transposition 3.141592653589793238462643383");
}

BOOST_AUTO_TEST_CASE(lewis_exchanged_his_fours_and_nines) {
    BOOST_TEST(guess_for("1429.949", "6371*20deg*cos(50deg)") == "transposition 1429.494");
}

BOOST_AUTO_TEST_CASE(gyorffy_lost_a_sign_that_closes_most_of_the_gap) {
    const AuditedCase audited(gyorffy_e);
    BOOST_TEST(audited.first() == "sign c6 -0.00271");
    BOOST_TEST(audited.best().share > 0.95);
    BOOST_TEST(audited.best().share < 1);
    BOOST_TEST(audited.best().mends.empty());
    BOOST_TEST(name_of(*audited.result.claims[0].verdict) == "discrepant");
}

BOOST_AUTO_TEST_CASE(each_slip_in_the_working_is_named) {
    // sin 30 = -0.988032, 1 + 2/3 = 1.666667, and Clarke's 1866 a is 6378206.4 m.
    BOOST_TEST(guess_for("1.011968", "2 + sin(30deg)") == "degrees-radians");
    BOOST_TEST(guess_for("1.666667", "1 + sqrt(2/3)") == "square-root");
    BOOST_TEST(guess_for("1.5707963", "pi") == "factor");
    BOOST_TEST(guess_for("6378206.4", "semi_major('WGS84')") == "ellipsoid");
    BOOST_TEST(guess_for("6378206.4", "x('+proj=merc +datum=WGS84', 1, 0)") == "ellipsoid");
    BOOST_TEST(guess_for("40009.880", "2*pi*6371") == "rounded-intermediate");
}

BOOST_AUTO_TEST_CASE(the_working_of_a_typed_projection_is_searched) {
    const AuditedCase audited(
        "[coefficients]\nA = '3.0000000'\n[projection.mine]\nx = 'lon'\n"
        "y = 'A*lat + sqrt(lat/3)'\n" +
        claim_of("it", "3.333333", "y(mine, 0, 1)"));
    BOOST_TEST(audited.first() == "square-root");
    BOOST_TEST(audited.best().description.starts_with("In sqrt(lat/3), the root"));
}

BOOST_AUTO_TEST_CASE(a_fit_that_luck_could_give_is_not_suggested) {
    BOOST_TEST(guess_for("3.14157", "pi") == "nothing");
    BOOST_TEST(guess_for("6", "pi") == "nothing");
    BOOST_TEST(guess_for("0", "pi") == "nothing");
    BOOST_TEST(guess_for("1.2345", "0") == "nothing");
}

BOOST_AUTO_TEST_CASE(a_coefficient_that_mends_several_numbers_comes_first) {
    // Alone, 2.3500 for 2.6500 is as well explained by one wrong digit.
    const AuditedCase audited(lost_sign);
    BOOST_TEST(audited.first() == "sign B -0.037500");
    BOOST_TEST(audited.best().mends == (std::vector<std::string>{"two", "three"}));
    BOOST_TEST(audited.best().breaks.empty());
}

BOOST_AUTO_TEST_CASE(claims_that_were_not_selected_are_heard) {
    const AuditedCase all(lost_sign);
    const AuditedCase one(lost_sign, "*/two");
    BOOST_TEST(one.result.claims.size() == 1U);
    BOOST_TEST(one.best().description == all.best().description);

    const std::string refuted = "[coefficients]\nA = '1.250000'\nB = '0.037500'\n" +
                                claim_of("two", "2.3500", "A*2 + B*4") +
                                claim_of("three", "4.0875", "A*3 + B*9");
    BOOST_TEST(AuditedCase(refuted, "*/two").first() == "wrong-digit 2.6500");
}

BOOST_AUTO_TEST_CASE(a_bound_that_the_slip_breaks_is_named) {
    const AuditedCase audited(lost_sign + "[[claim]]\nid = 'positive'\nbound = 'B > 0'\n" +
                              "[[claim]]\nid = 'what-if'\nbound = 'B < 0'\nlet = { B = '-B' }\n");
    BOOST_TEST(audited.best().breaks == std::vector<std::string>{"positive"});
}

BOOST_AUTO_TEST_CASE(a_long_table_counts_every_cell_and_names_a_few) {
    std::string toml =
        "[coefficients]\nA = '1.253700'\n[[table]]\nid = 't'\ncheck = { v = 'n*A + 1' }\n"
        "data = '''\nn;v\n";
    for (int n = 1; n <= 300; ++n) {
        toml += fmt::format("{};{:.4f}\n", n, n * 1.2357 + 1);
    }
    const AuditedCase audited(toml + "'''\n");
    for (std::size_t row = 0; row < 300; ++row) {
        BOOST_TEST_REQUIRE(audited.first(row) == "transposition A 1.235700");
    }
    BOOST_TEST(audited.best().mends.size() == 20U);
    BOOST_TEST(audited.best().description.find("mends 299 other claims") != std::string::npos);
}

BOOST_AUTO_TEST_SUITE_END()
