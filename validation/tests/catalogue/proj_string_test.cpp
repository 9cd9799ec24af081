#include "catalogue/proj_string.hpp"

#include <boost/test/unit_test.hpp>
#include <numbers>

#include "catalogue/proj_number.hpp"

using namespace cartaudit;

namespace {

std::string refusal(const std::string& text) {
    try {
        parse_proj_string(text);
    } catch (const InputError& error) {
        return error.message();
    }
    return "accepted";
}

std::string canonical(const std::string& text) {
    return canonical_text(parse_proj_string(text));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(proj_string_test)

BOOST_AUTO_TEST_CASE(spellings_of_one_string_mean_the_same) {
    for (const char* text : {"+proj=merc +k_0=2 +ellps=WGS84", "proj = merc\tk=2 ellps=WGS84",
                             "merc +k=2 +datum=WGS84 +no_defs +type=crs +units=m"}) {
        BOOST_TEST(canonical(text) == "+proj=merc +ellps=WGS84 +k_0=2");
    }
}

BOOST_AUTO_TEST_CASE(an_alias_expands_and_takes_its_familys_parameters) {
    const ProjString alias = parse_proj_string("+proj=gyorffy_f +c1=1");
    BOOST_TEST(alias.entry->name == "gyorffy_f");
    BOOST_TEST(alias.base->name == "gyorffy");
    BOOST_TEST(alias.parameters.at("c1") == "1");
    BOOST_TEST(alias.parameters.at("c3") == "3.26655");
}

BOOST_AUTO_TEST_CASE(a_refusal_gives_the_cause_and_the_mend) {
    const std::pair<const char*, const char*> cases[] = {
        {"", "names no projection"},
        {"+proj=mol", "did you mean 'moll'?"},
        {"+proj=cea +lat_st=3", "did you mean 'lat_ts'?"},
        {"+proj=moll +lat_ts=3", "moll has no parameter 'lat_ts'"},
        {"+proj=canters +parent=moll +m=1", "no parameter 'm'"},
        {"+proj=canters +parent=canters", "cannot be a parent"},
        {"+proj=merc +k=1 +k_0=1", "given twice"},
        {"+proj=merc +R", "has no value"},
        {"+proj=merc +R=nan", "not a number"},
        {"+proj=merc +R=1e999", "not a number"},
        {"+proj=merc +R=1d", "not a number"},
        {"+proj=merc +lon_0=-3W", "not an angle"},
        {"+proj=merc +units=km", "write +units=m"},
        {"+proj=merc +datum=WGS84 +ellps=intl", "different ellipsoids"},
        {"+proj=pipeline +step +proj=merc", "not supported"},
    };
    for (const auto& [text, cause] : cases) {
        BOOST_TEST(refusal(text).find(cause) != std::string::npos, text << ": " << refusal(text));
    }
}

BOOST_AUTO_TEST_CASE(angles_are_read_in_projs_notations) {
    BOOST_TEST(ProjNumber("40d30'S", true).to_double() == -40.5);
    BOOST_TEST(ProjNumber("-1d7'30\"", true).to_double() == -1.125);
    BOOST_TEST(ProjNumber("1d225\"", true).to_double() == 1.0625);
    BOOST_TEST(ProjNumber("10E", true).to_double() == 10.0);
    BOOST_TEST(ProjNumber("1e1°W", true).to_double() == -10.0);
    BOOST_TEST(ProjNumber("1r", true).to_double() == 180 / std::numbers::pi);
}

BOOST_AUTO_TEST_CASE(a_decimal_reaches_the_reference_without_passing_through_a_double) {
    const reference::Precision precision(50);
    BOOST_TEST((abs(ProjNumber("0.1", false).to_real() * 10 - 1) < 1e-48));
    BOOST_TEST((abs(ProjNumber("0d20'", true).to_real() * 3 - 1) < 1e-48));
}

BOOST_AUTO_TEST_SUITE_END()
