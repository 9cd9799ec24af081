#include <algorithm>
#include <cmath>

#include "audit/digits.hpp"
#include "audit/judges.hpp"
#include "audit/rounding.hpp"
#include "evaluation/reference_value.hpp"

namespace cartaudit {
namespace {

struct Compared {
    Ball truth;
    unsigned digits = 0;
    Verdict verdict = Verdict::discrepant;
};

/// Raises the precision until it settles the verdict. What is still a tie at the cap is a tie.
Compared compare_with(const Claim& claim, const Expression& expression, unsigned asked) {
    const unsigned digits = std::max(asked, static_cast<unsigned>(claim.number.digits.size()) + 3);
    const unsigned cap = most_digits(expression, digits);
    for (const unsigned tried : {digits, std::min(cap, digits + 12), cap}) {
        const Ball truth = reference_value(expression, claim.bindings, tried);
        if (const auto verdict = compare_digits(claim.number, truth, tried == cap)) {
            return {truth, digits, *verdict};
        }
    }
    throw reference::NotConverged("the value could not be established to the printed place");
}

/// How many leading digits of `value` a spread of `width` leaves within one unit.
int supported_digits(double value, double width, unsigned established) {
    if (value == 0 || width <= 0) {
        return width <= 0 ? static_cast<int>(established) : 0;
    }
    return std::max(0, static_cast<int>(std::floor(std::log10(std::abs(value))) + 1 -
                                        std::ceil(std::log10(width))));
}

}  // namespace

ClaimResult judge_number(const Claim& claim, const Variant& reading, unsigned digits) {
    const Compared compared = compare_with(claim, reading.expression, digits);
    const Ball& truth = compared.truth;
    ClaimResult result{.verdict = compared.verdict,
                       .reference = truth.text(compared.digits),
                       .gap = gap_between(claim.number, truth.centre)};
    result.impl = compare_sides(reading.expression, claim.bindings, truth, result);

    // Only established digits are shown, and a far larger true value has too few to be set so.
    const Rational half = exact_last_place(claim.number) / 2;
    const std::string correct = set_like(claim.number, truth.centre);
    if (compared.verdict == Verdict::confirmed && !claim.number.continues) {
        result.correct = set_like(claim.number, exact_value(claim.number));
    } else {
        result.correct = truth.radius * 1000 < half && correct.size() < claim.printed.size() + 20
                             ? correct
                             : result.reference;
    }

    if (const auto range =
            RoundingRange::of(reading.expression, claim.bindings, truth, compared.digits)) {
        const double centre = to_double(truth.centre);
        result.rounding = {
            centre + range->below(), centre + range->above(),
            supported_digits(centre, range->above() - range->below(), compared.digits)};
        const Rational printed = exact_value(claim.number);
        if (result.verdict == Verdict::discrepant &&
            range->reaches(printed - half, printed + half)) {
            result.verdict = Verdict::rounded_inputs;
        }
    }
    return result;
}

void try_causes(const Claim& claim, unsigned digits, ClaimResult& result) {
    for (const Variant& cause : claim.statement->causes) {
        const Compared compared = compare_with(claim, cause.expression, digits);
        (void)compare_sides(cause.expression, claim.bindings, compared.truth, result);
        const bool reproduces = compared.verdict == Verdict::confirmed;
        const double left = *gap_between(claim.number, compared.truth.centre).last_places;
        result.causes.push_back({cause.name, compared.truth.text(compared.digits), reproduces,
                                 reproduces ? 1 : 1 - std::abs(left / *result.gap->last_places)});
        if (reproduces && result.verdict == Verdict::discrepant) {
            result.verdict = Verdict::explained;
        }
    }
}

}  // namespace cartaudit
