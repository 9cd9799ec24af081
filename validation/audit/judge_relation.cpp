// Formulas, bounds and properties: the double side scouts the domain, and the reference decides.
#include <algorithm>
#include <cmath>
#include <limits>

#include "audit/judges.hpp"
#include "audit/rounding.hpp"
#include "evaluation/reference_value.hpp"
#include "support/random.hpp"

namespace cartaudit {
namespace {

using Place = std::vector<double>;

/// One link of a chain: left = right, left < right or left <= right.
struct Link {
    Op op;
    Expression left;
    Expression right;
    Expression difference;
};

void collect_links(const NodePtr& condition, std::vector<Link>& links) {
    if (condition->op == Op::both) {
        collect_links(condition->args[0], links);
        collect_links(condition->args[1], links);
    } else {
        links.push_back({condition->op, Expression(condition->args[0]),
                         Expression(condition->args[1]),
                         Expression(make_node(Op::subtract, condition->args))});
    }
}

/// A Latin hypercube: each variable takes one value in each of `count` equal parts of its range.
std::vector<Place> spread_points(std::size_t size, std::size_t count) {
    Random random(count);
    std::vector<Place> points(count, Place(size));
    for (std::size_t axis = 0; axis < size; ++axis) {
        for (std::size_t i = 0; i < count; ++i) {
            const double share =
                (static_cast<double>(i) + random.uniform(0.05, 0.95)) / static_cast<double>(count);
            points[i][axis] = std::round(share * 1e7) / 1e7;
            std::swap(points[i][axis], points[random.below(i + 1)][axis]);
        }
    }
    return points;
}

std::vector<Place> corners(std::size_t size) {
    constexpr std::size_t most_variables = 4;
    if (size > most_variables) {
        return {Place(size, 0), Place(size, 1)};
    }
    std::vector<Place> points;
    for (std::size_t corner = 0; corner < (std::size_t{1} << size); ++corner) {
        Place& point = points.emplace_back();
        for (std::size_t axis = 0; axis < size; ++axis) {
            point.push_back(static_cast<double>((corner >> axis) & 1U));
        }
    }
    return points;
}

struct Observation {
    const Link* link = nullptr;
    Bindings bindings;
    std::optional<Ball> left;
    std::optional<Ball> right;
    bool holds = false;
    double badness = 0;
};

class RelationJudge {
public:
    RelationJudge(const Claim& claim, const Variant& reading, unsigned digits)
        : statement_(*claim.statement),
          reading_(reading),
          costly_(reading.expression.root()->costly),
          digits_(digits),
          working_digits_(costly_ ? digits : std::max(digits, formula_digits + 2)) {
        collect_links(reading.expression.root(), links_);
        std::ranges::transform(reading.domain, std::back_inserter(shares_),
                               [](const DomainVariable& variable) { return variable.share.get(); });
    }

    ClaimResult judge() {
        for (const Link& link : links_) {
            if (shares_.empty()) {
                observe(link, {}, false);
                continue;
            }
            for (const Place& place : spread_points(shares_.size(), statement_.points)) {
                observe(link, place, statement_.kind == ClaimKind::property);
            }
            for (const Place& place : statement_.kind == ClaimKind::property
                                          ? std::vector<Place>{}
                                          : corners(shares_.size())) {
                observe(link, place, true);
            }
            if (const std::optional<Place> place = scout(link)) {
                observe(link, *place, true);
            }
        }
        if (observations_.empty()) {
            throw NoValue("it has no value anywhere in the domain");
        }
        return summary();
    }

private:
    static constexpr unsigned formula_digits = 30;

    /// Where the double side finds the link to fare worst, among many more points.
    [[nodiscard]] std::optional<Place> scout(const Link& link) const {
        const Objective left = objective_of(link.left, shares_);
        const Objective right = objective_of(link.right, shares_);
        const Objective margin = [&](std::span<const double> place) -> std::optional<double> {
            const std::optional<double> a = left(place);
            const std::optional<double> b = right(place);
            if (!a || !b) {
                return std::nullopt;
            }
            return link.op == Op::equal ? -std::abs(*a - *b) : *b - *a;
        };
        const bool slow = costly_ || link.difference.root()->loops > 1;
        std::optional<SearchResult> worst;
        for (const Place& place : spread_points(shares_.size(), slow ? 32 : 2000)) {
            if (const std::optional<double> value = margin(place);
                value && (!worst || *value < worst->value)) {
                worst = {place, *value};
            }
        }
        if (worst && link.op != Op::equal) {
            std::vector<SearchVariable> variables;
            for (const double start : worst->place) {
                variables.push_back({start, 0, 1});
            }
            worst = descend(margin, variables);
        }
        if (!worst) {
            return std::nullopt;
        }
        // The same point on every machine, and not one where rounding alone misled the search.
        std::ranges::for_each(worst->place,
                              [](double& share) { share = std::round(share * 1e7) / 1e7; });
        return worst->place;
    }

    /// A point where one side has a value and the other none is a failure, unless
    /// `may_be_singular`.
    void observe(const Link& link, const Place& place, bool may_be_singular) {
        Observation seen{&link};
        for (std::size_t i = 0; i < place.size(); ++i) {
            seen.bindings.push_back({shares_[i], Exact::from(place[i])});
        }
        const auto value_of = [&](const Expression& side, bool needed) -> std::optional<Ball> {
            try {
                return reference_value(side, seen.bindings, working_digits_);
            } catch (const NoValue&) {
                if (needed) {
                    throw;
                }
            } catch (const reference::NotConverged&) {
                if (!may_be_singular) {
                    throw;
                }
            }
            return std::nullopt;
        };
        seen.left = value_of(link.left, place.empty());
        seen.right = value_of(link.right, !may_be_singular && (place.empty() || !seen.left));
        if (seen.left && seen.right) {
            assess(seen);
        } else if (may_be_singular) {
            return;
        } else {
            seen.badness = -1;  // A failure that has figures to show is the more telling one.
        }
        observations_.push_back(std::move(seen));
    }

    void assess(Observation& seen) const {
        const Rational excess = seen.left->centre - seen.right->centre;
        const Rational size = std::max(abs(seen.left->centre), abs(seen.right->centre));
        const Rational slack =
            seen.left->radius + seen.right->radius +
            (costly_ ? Rational(0) : size * power_of_ten(-static_cast<long>(formula_digits)));
        const bool level = abs(excess) <= slack;
        const Op op = seen.link->op;
        seen.holds = level ? op != Op::less : op != Op::equal && excess < 0;
        seen.badness = level ? 0 : to_double(op == Op::equal ? abs(excess) : excess);
    }

    [[nodiscard]] bool rounding_explains(const Observation& seen) const {
        if (!seen.left || !seen.right) {
            return false;
        }
        const Ball excess{seen.left->centre - seen.right->centre, 0};
        const auto range = RoundingRange::of(seen.link->difference, seen.bindings, excess, digits_);
        return range && excess.centre != 0 && range->reaches(0, 0);
    }

    ClaimResult summary() {
        const Observation& worst =
            *std::ranges::max_element(observations_, {}, [](const Observation& seen) {
                return std::pair{!seen.holds, seen.badness};
            });
        ClaimResult result{.verdict = worst.holds ? Verdict::confirmed : Verdict::discrepant};
        RelationResult relation{.text = reading_.text, .holds = worst.holds};
        for (const Observation& seen : observations_) {
            ++relation.points;
            relation.failures += seen.holds ? 0 : 1;
            // Corners are often singular, which says nothing of either side.
            const bool at_a_corner = std::ranges::any_of(seen.bindings, [](const Binding& share) {
                return share.value.decimal == "0" || share.value.decimal == "1";
            });
            if (seen.left && seen.right && !at_a_corner && result.problems.empty()) {
                (void)compare_sides(seen.link->left, seen.bindings, *seen.left, result);
                (void)compare_sides(seen.link->right, seen.bindings, *seen.right, result);
            }
        }
        if (!worst.holds && std::ranges::all_of(observations_, [&](const Observation& seen) {
                return seen.holds || rounding_explains(seen);
            })) {
            result.verdict = Verdict::rounded_inputs;
        }

        for (const DomainVariable& variable : reading_.domain) {
            relation.at.emplace_back(variable.name,
                                     reference_value(variable.value, worst.bindings, 8).text(8));
        }
        relation.left = worst.left ? worst.left->text(digits_) : "";
        relation.right = worst.right ? worst.right->text(digits_) : "";
        // The side that is worked out: in `value < 150deg` the left, and in `printed = true` the
        // right.
        const bool shows_left =
            worst.left && (!worst.right || worst.link->right.root()->depth <= 2);
        result.reference = shows_left ? relation.left : relation.right;
        result.impl = check_impl(shows_left ? worst.link->left : worst.link->right, worst.bindings,
                                 shows_left ? *worst.left : *worst.right)
                          .value;
        if (worst.left && worst.right && (!worst.holds || worst.link->op != Op::equal)) {
            const Rational excess = worst.left->centre - worst.right->centre;
            result.gap = {.absolute = to_double(excess)};
            if (worst.right->centre != 0) {
                result.gap->relative = to_double(excess / abs(worst.right->centre));
            }
        }
        result.relation = std::move(relation);
        return result;
    }

    const Statement& statement_;
    const Variant& reading_;
    bool costly_;
    unsigned digits_;
    unsigned working_digits_;
    std::vector<Link> links_;
    std::vector<const Node*> shares_;
    std::vector<Observation> observations_;
};

}  // namespace

ClaimResult judge_relation(const Claim& claim, const Variant& reading, unsigned digits) {
    return RelationJudge(claim, reading, digits).judge();
}

}  // namespace cartaudit
