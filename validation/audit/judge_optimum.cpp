// "These coefficients minimise that": the search is done again, and the values are compared.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "audit/digits.hpp"
#include "audit/judges.hpp"
#include "audit/rounding.hpp"
#include "evaluation/reference_value.hpp"

namespace cartaudit {
namespace {

/// The worst value that rounding the best coefficients to their printed places could give.
double worst_after_rounding(const Objective& objective, const SearchResult& best,
                            const std::vector<OptimumVariable>& over) {
    const Objective near_best = [&](std::span<const double> offsets) {
        std::vector<double> place = best.place;
        for (std::size_t i = 0; i < place.size(); ++i) {
            place[i] =
                std::clamp(place[i] + offsets[i] * half_unit_of(*over[i].coefficient->printed),
                           over[i].lower.value_or(-HUGE_VAL), over[i].upper.value_or(HUGE_VAL));
        }
        return objective(place);
    };
    return extremes_on_cube(near_best, over.size(), Seek::greatest_about_a_minimum)
        .value()
        .greatest.value;
}

}  // namespace

ClaimResult judge_optimum(const Claim& claim, const Variant& reading, unsigned digits) {
    const Statement& statement = *claim.statement;
    const Expression& expression = reading.expression;
    ClaimResult result;
    OptimumResult optimum{.starts = statement.starts};
    std::vector<const Node*> nodes;
    std::vector<SearchVariable> variables;
    for (const OptimumVariable& variable : statement.over) {
        const Node& coefficient = *variable.coefficient;
        nodes.push_back(&coefficient);
        variables.push_back(
            {Exact::from(*coefficient.printed).to_double(), variable.lower, variable.upper});
        optimum.printed.emplace_back(coefficient.text, coefficient.printed->text);
    }
    const Ball at_printed = reference_value(expression, {}, digits);
    (void)compare_sides(expression, {}, at_printed, result);

    // The reference confirms the value at the very digits that are reported.
    const SearchResult found = minimize(expression, nodes, variables, {.starts = statement.starts});
    Bindings best;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        constexpr int more_places = 2;
        PrintedNumber finer = *nodes[i]->printed;
        finer.exponent -= more_places;
        const Integer units = nearest_integer(Rational(found.place[i] / (2 * half_unit_of(finer))));
        finer.negative = units < 0;
        finer.digits = abs(units).str();
        best.push_back({nodes[i], Exact::from(finer)});
        optimum.best.emplace_back(nodes[i]->text, print_like(finer, finer.negative, finer.digits));
    }
    Ball at_best = reference_value(expression, best, digits);
    result.impl = compare_sides(expression, best, at_best, result);
    if (at_best.centre > at_printed.centre) {
        at_best = at_printed;
        optimum.best = optimum.printed;
        result.impl = compare_sides(expression, {}, at_best, result);
    }

    const double printed_value = to_double(at_printed.centre);
    const double allowed =
        worst_after_rounding(objective_of(expression, nodes), found, statement.over);
    const double gain = to_double(at_printed.centre - at_best.centre);
    const double unseen =
        claim.number.digits.empty() ? 1e-12 * std::abs(printed_value) : half_unit_of(claim.number);
    const bool is_minimum = printed_value <= allowed || gain <= unseen;
    result.verdict = is_minimum ? Verdict::confirmed : Verdict::discrepant;
    result.reference = optimum.best_value = at_best.text(digits);
    optimum.value_at_printed = at_printed.text(digits);
    optimum.gain = printed_value != 0 ? gain / std::abs(printed_value) : 0;
    result.gap = {.absolute = gain, .relative = optimum.gain};
    result.optimum = std::move(optimum);
    if (is_minimum && !found.settled) {
        result.problems.push_back(
            {Problem::Kind::unconverged,
             fmt::format("the search was still gaining after {} evaluations", found.evaluations)});
    }
    return result;
}

}  // namespace cartaudit
