#include "diagnosis/witness.hpp"

#include <algorithm>
#include <cmath>

namespace cartaudit::diagnosis {
namespace {

/// How far a value in double is trusted, relatively.
constexpr double double_noise = 1e-14;

}  // namespace

bool is_wrong_number(const ClaimResult& result) {
    return result.claim->statement->kind == ClaimKind::number &&
           (result.verdict == Verdict::discrepant || result.verdict == Verdict::explained);
}

bool Witness::agrees(const Fit& fit) const {
    const double cut_off = claim->number.negative ? fit.left : -fit.left;
    return std::abs(fit.left) <= 0.5 + fit.slack || (cut_off > 0 && cut_off < 1);
}

Fit Witness::fit_of(double value, Probe& moved, const Setting& change) const {
    const double left = gap - (value - in_double) / place;
    if (std::isnan(left)) {
        return {left, 0};
    }
    const double noise = double_noise * std::max(std::abs(value), std::abs(in_double)) / place;
    // The spread costs a value for each coefficient, so it is found anew only where it may decide.
    double growth = std::max(1.0, std::abs(value / in_double));
    if (change.coefficient != nullptr) {
        const Setting as_printed = Setting::of(change.coefficient, *change.coefficient->printed);
        growth = std::max(growth, change.half_place / as_printed.half_place);
    }
    const double beyond = std::abs(left) - 0.5;
    const bool may_decide = beyond > 0 && beyond < 4 * growth * spread;
    return {left, noise + (may_decide ? moved.spread(inputs, change) / place : spread)};
}

Witness* Witnesses::of(const Claim& claim) {
    Entry& found = entry(claim);
    if (!found.examined) {
        found.examined = true;
        found.witness = examine(claim, found.result);
    }
    return found.witness.get();
}

std::unique_ptr<Witness> Witnesses::examine(const Claim& claim, ClaimResult* result) {
    const Statement& statement = *claim.statement;
    const bool is_settled = result != nullptr
                                ? result->verdict && result->verdict != Verdict::undetermined
                                : statement.readings.size() == 1 && !statement.uncertainty;
    if (statement.kind != ClaimKind::number || !is_settled) {
        return nullptr;
    }
    Witness witness{.claim = &claim, .result = result, .place = claim.number.last_place()};
    witness.printed = claim.number.value() / witness.place;
    witness.probe =
        &probes_.try_emplace(&statement, statement.readings[0].expression.root(), slow_parts_)
             .first->second;
    for (const Binding& binding : claim.bindings) {
        witness.inputs.emplace_back(binding.variable, binding.value.to_double());
    }

    if (result != nullptr) {
        witness.in_double = result->impl.value_or(NAN);
        witness.gap = *result->gap->last_places;
        if (result->rounding) {
            witness.spread = (result->rounding->high - result->rounding->low) / 2 / witness.place;
        }
        witness.is_wrong = is_wrong_number(*result);
    } else {
        witness.in_double = witness.probe->value(witness.inputs);
        witness.gap = witness.printed - witness.in_double / witness.place;
        witness.spread = witness.probe->spread(witness.inputs) / witness.place;
        witness.is_wrong = !witness.agrees(
            {witness.gap, witness.spread + double_noise * std::abs(witness.printed)});
    }
    return std::isfinite(witness.truth()) ? std::make_unique<Witness>(std::move(witness)) : nullptr;
}

}  // namespace cartaudit::diagnosis
