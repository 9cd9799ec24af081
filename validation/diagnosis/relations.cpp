#include "diagnosis/relations.hpp"

#include <algorithm>
#include <memory>

#include "audit/audit.hpp"

namespace cartaudit::diagnosis {

std::optional<bool> holds_with(const Case& source, const Claim& claim, const Node* coefficient,
                               const PrintedNumber& number) {
    const Statement& statement = *claim.statement;
    if (statement.kind == ClaimKind::optimum ||
        std::ranges::count(claim.own_names, coefficient->text) > 0) {
        return std::nullopt;
    }
    const NodePtr replacement = make_variable(coefficient->text, number);
    const auto changed = [&](const Expression& expression) {
        return Expression(substitute(expression.root(), coefficient, replacement));
    };
    Variant reading = statement.readings[0];
    reading.expression = changed(reading.expression);
    for (DomainVariable& variable : reading.domain) {
        variable.value = changed(variable.value);
    }

    if (reading.expression.root()->costly) {
        if (statement.kind != ClaimKind::bound || !reading.domain.empty()) {
            return std::nullopt;
        }
        try {
            return impl_value(reading.expression) != 0;
        } catch (const NoValue&) {
            return std::nullopt;
        } catch (const InputError&) {
            return std::nullopt;
        }
    }
    Claim supposed = claim;
    supposed.statement = std::make_shared<const Statement>(
        Statement{.kind = statement.kind, .readings = {reading}, .points = statement.points});
    const std::optional<Verdict> verdict = judge(source, supposed).verdict;
    return verdict ? std::optional(verdict != Verdict::discrepant) : std::nullopt;
}

}  // namespace cartaudit::diagnosis
