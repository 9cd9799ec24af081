#include <fmt/core.h>

#include <boost/test/unit_test.hpp>
#include <string>
#include <vector>

#include "audit/audit.hpp"
#include "evaluation/call.hpp"
#include "functions/function.hpp"

using namespace cartaudit;

namespace {

/// A case of one claim, whose keys come first in `toml`.
struct Audited {
    explicit Audited(const std::string& toml)
        : cases{parse_case({"[[claim]]\nid = 'it'\n" + toml}, "test.toml")}, result(audit(cases)) {
        BOOST_REQUIRE_MESSAGE(result.errors.empty(),
                              (result.errors.empty() ? "" : result.errors[0].what()));
    }

    [[nodiscard]] const ClaimResult& claim() const { return result.claims.at(0); }

    /// The verdict, or the first problem other than its pin.
    [[nodiscard]] std::string verdict() const {
        for (const Problem& problem : claim().problems) {
            if (problem.kind != Problem::Kind::pin) {
                return problem.message;
            }
        }
        return std::string(name_of(claim().verdict.value()));
    }

    std::vector<Case> cases;
    AuditResult result;
};

std::string verdict_of(const std::string& toml) {
    return Audited(toml).verdict();
}

std::string verdict_on(const std::string& printed, const std::string& value,
                       const std::string& more = "") {
    return verdict_of(
        fmt::format("printed = '''{}'''\nvalue = '''{} '''\n{}", printed, value, more));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(verdict_test)

BOOST_AUTO_TEST_CASE(a_number_is_judged_by_its_own_digits) {
    BOOST_TEST(verdict_on("3.1416", "pi") == "confirmed");
    BOOST_TEST(verdict_on("3.1415", "pi") == "truncated");
    BOOST_TEST(verdict_on("-3.1415", "-pi") == "truncated");
    BOOST_TEST(verdict_on("3.1415...", "pi") == "confirmed");
    BOOST_TEST(verdict_on("3.1417", "pi") == "discrepant");
    BOOST_TEST(verdict_on("3.14160", "pi") == "discrepant");
    BOOST_TEST(verdict_on("-3.1416", "pi") == "discrepant");
    BOOST_TEST(verdict_on("3.14159265358979323846264338328", "pi") == "confirmed");
    BOOST_TEST(verdict_on("3.14159265358979323846264338329", "pi") == "discrepant");
    BOOST_TEST(verdict_on("0.000", "sin(pi)") == "confirmed");
}

BOOST_AUTO_TEST_CASE(units_and_figures_are_the_printed_ones) {
    BOOST_TEST(verdict_on("57°17'45\"", "1") == "confirmed");
    BOOST_TEST(verdict_on("57.30°", "degrees(1)") == "confirmed");
    BOOST_TEST(verdict_on("33.3%", "1/3") == "confirmed");
    BOOST_TEST(verdict_on("7520", "7517") == "discrepant");
    BOOST_TEST(verdict_on("7520", "7517", "significant = 3") == "confirmed");
}

BOOST_AUTO_TEST_CASE(at_an_exact_tie_either_neighbour_is_confirmed) {
    BOOST_TEST(verdict_on("0.1", "0.15") == "confirmed");
    BOOST_TEST(verdict_on("0.2", "0.15") == "confirmed");
    BOOST_TEST(verdict_on("1", "sin(30deg)") == "confirmed");
    BOOST_TEST(verdict_on("0.2", "0.15 - 1e-100") == "discrepant");
    BOOST_TEST(verdict_on("0.1", "0.15 + 1e-100") == "truncated");
    BOOST_TEST(verdict_on("0.29", "0.1*3") == "discrepant");
}

BOOST_AUTO_TEST_CASE(a_coefficient_stands_for_its_rounding_interval) {
    const std::string rounded = "[coefficients]\nA = '1.23'";
    BOOST_TEST(verdict_on("123.4", "100*A", rounded) == "rounded-inputs");
    BOOST_TEST(verdict_on("123.6", "100*A", rounded) == "discrepant");
    BOOST_TEST(verdict_on("123.4", "100*A", "[let]\nA = '1.23'") == "discrepant");
    BOOST_TEST(Audited("printed = '123'\nvalue = '100*A'\n" + rounded)
                   .claim()
                   .rounding->supported_digits == 3);
    BOOST_TEST(verdict_on("3.14159265358979323846", "A",
                          "[coefficients]\nA = '3.141592653589793238'") == "rounded-inputs");
}

BOOST_AUTO_TEST_CASE(rounding_counts_where_the_first_order_term_vanishes) {
    const std::string rounded = "[coefficients]\nA = '1.0'";
    BOOST_TEST(verdict_on("1.0020", "1 + (A - 1)^2", rounded) == "rounded-inputs");
    BOOST_TEST(verdict_on("1.0030", "1 + (A - 1)^2", rounded) == "discrepant");
    BOOST_TEST(verdict_on("0.9990", "1 + (A - 1)^2", rounded) == "discrepant");
    BOOST_TEST(verdict_on("1.00000", "1 + (A - 1.02)^2", rounded) == "rounded-inputs");
}

BOOST_AUTO_TEST_CASE(a_cause_explains_only_if_it_reproduces_the_digits) {
    BOOST_TEST(verdict_on("3.143", "pi", "causes = [{ why = '22/7', value = '22/7' }]") ==
               "explained");
    const Audited half(
        "printed = '3.0'\nvalue = 'k'\ncauses = [{ why = 'w', let = { k = 'k + 1' } }]\n[let]\nk = "
        "'1'");
    BOOST_TEST(half.verdict() == "discrepant");
    BOOST_TEST(half.claim().causes.at(0).share == 0.5);
}

BOOST_AUTO_TEST_CASE(readings_that_differ_leave_a_claim_undetermined) {
    const std::string readings =
        "readings = [{ name = 'a', let = { k = '2' } }, { name = 'b', let = { k = '1' } }]";
    const Audited split("printed = '1.0'\nvalue = 'k'\n" + readings);
    BOOST_TEST(split.verdict() == "undetermined");
    BOOST_TEST(split.claim().reference == "2");
    BOOST_TEST(split.claim().range->first == "1");
    BOOST_TEST(verdict_on("5.0", "k", readings) == "discrepant");
    BOOST_TEST(verdict_on("26.32", "26", "uncertainty = '0.25'") == "undetermined");
    BOOST_TEST(verdict_on("26.00", "26", "uncertainty = '0.25'") == "undetermined");
    BOOST_TEST(verdict_on("27.32", "26", "uncertainty = '0.25'") == "discrepant");
}

BOOST_AUTO_TEST_CASE(a_formula_must_hold_over_all_its_domain) {
    const std::string domain = "\ndomain = { t = ['0', 'pi'] }";
    BOOST_TEST(verdict_of("formula = 'sin(2*t) = 2*sin(t)*cos(t)'" + domain) == "confirmed");
    BOOST_TEST(verdict_of("formula = 'sin(t)^2 + cos(t)^2 - 1 = 0'" + domain) == "confirmed");
    BOOST_TEST(verdict_of("formula = 'asin(sin(t)) = t'" + domain) == "discrepant");
    BOOST_TEST(verdict_of("formula = 'exp(t) = exp(t) + 1e-20'" + domain) == "discrepant");
    BOOST_TEST(verdict_of("formula = 'if(abs(t - 1) < 0.002, 0, 1) = 1'" + domain) == "discrepant");
    BOOST_TEST(verdict_of("formula = 'sqrt(t - 1)^2 = t - 1'" + domain) == "discrepant");
    BOOST_TEST(Audited("formula = 't = 2*t'\ncorrected = 't = 3*t'\nexpect = 'discrepant'" + domain)
                   .result.exit_status() == 1);
}

BOOST_AUTO_TEST_CASE(a_bound_is_tried_where_it_is_tightest) {
    const std::string domain = "\ndomain = { t = ['0', '3'] }";
    BOOST_TEST(verdict_of("bound = 'sin(t) <= 1'" + domain) == "confirmed");
    BOOST_TEST(verdict_of("bound = 'sin(t) < 0.9999999999'" + domain) == "discrepant");
    BOOST_TEST(verdict_of("bound = '3 < pi < 3.1'") == "discrepant");
    BOOST_TEST(verdict_of("bound = '0.1*3 < 0.3'") == "discrepant");
}

BOOST_AUTO_TEST_CASE(a_property_is_executed) {
    BOOST_TEST(verdict_of("property = 'equal-area'\nprojection = '+proj=moll'") == "confirmed");
    BOOST_TEST(verdict_of("property = 'conformal'\nprojection = '+proj=merc +ellps=WGS84'") ==
               "confirmed");
    BOOST_TEST(verdict_of("property = 'equal-area'\nprojection = '+proj=eck5'") == "discrepant");
}

BOOST_AUTO_TEST_CASE(an_optimum_holds_to_its_printed_digits) {
    const std::string claim = "minimize = 'exp(k) - 2*k'\nover = ['k']\n[coefficients]\nk = ";
    BOOST_TEST(verdict_of(claim + "'0.693'") == "confirmed");
    BOOST_TEST(verdict_of("printed_minimum = '0.6137'\n" + claim + "'0.695'") == "confirmed");
    BOOST_TEST(verdict_of("printed_minimum = '0.613706'\n" + claim + "'0.695'") == "discrepant");
    const Audited off(claim + "'0.695'");
    BOOST_TEST(off.verdict() == "discrepant");
    BOOST_TEST(off.claim().optimum->best.at(0).second == "0.69315");  // ln 2
}

BOOST_AUTO_TEST_CASE(what_double_rounding_explains_is_no_disagreement) {
    BOOST_TEST(verdict_on("1.0e-20", "(1 + 1e-20) - 1") == "confirmed");
    BOOST_TEST(verdict_on("594.380506", "x('+proj=moll +R=6371000', 180deg, 89.99999deg)") ==
               "confirmed");
    BOOST_TEST(verdict_on("1.0e400", "10^400") == "confirmed");
}

BOOST_AUTO_TEST_CASE(a_wrong_impl_value_fails_the_audit) {
    Function faulty = *find_function("authalic_radius");
    faulty.on_impl = [](Call<ImplSide>& call) { call.give(6371007.1809); };  // Truly ...18084
    Audited audited("printed = '6371007.18'\nvalue = 'authalic_radius(\"GRS80\")'");
    BOOST_TEST(audited.result.exit_status() == 0);

    Claim& claim = audited.cases[0].claims[0];
    Node call = *claim.statement->readings[0].expression.root();
    call.function = &faulty;
    claim.statement = std::make_shared<Statement>(
        Statement{.readings = {{.expression = Expression(make_node(call))}}});
    const AuditResult result = audit(audited.cases);
    BOOST_TEST(result.exit_status() == 1);
    BOOST_TEST((result.claims[0].problems.at(0).kind == Problem::Kind::disagreement));
}

BOOST_AUTO_TEST_SUITE_END()
