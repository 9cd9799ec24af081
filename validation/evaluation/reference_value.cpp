#include "evaluation/reference_value.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <cstdlib>

#include "evaluation/evaluator.hpp"
#include "functions/function.hpp"
#include "support/error.hpp"
#include "support/limits.hpp"

namespace cartaudit {
namespace {

using reference::Real;
using Disturbance = Run<ReferenceSide>::Disturbance;

struct Outcome {
    Rational value;
    bool rounded = false;
    bool assumed_a_tie = false;
};

struct Effort {
    unsigned precision = 0;
    unsigned integral_digits = 0;
};

bool holds_a_formula(const Expression& expression) {
    return std::ranges::any_of(expression.program().steps(), [](const Program::Step& step) {
        return step.node->formula != nullptr;
    });
}

/// An integral and a corner angle follow a typed formula right up to the axes and the poles, where
/// it may cancel. Double then gives up, and an imitation would take minutes to show why.
bool may_defeat_double(const Expression& expression) {
    const auto is_corner = [](const Program::Step& step) {
        return is_call(*step.node, "corner_angle");
    };
    return holds_a_formula(expression) &&
           (expression.root()->costly ||
            std::ranges::any_of(expression.program().steps(), is_corner));
}

/// The two runs that establish `digits`: the first is disturbed, and the second is the finer.
/// A typed integrand may be unbounded or may cancel at an end, so it gets many more digits.
Effort effort_for(const Expression& expression, unsigned digits, bool finer) {
    const unsigned integral_digits = digits + (finer ? 6 : 4);
    const bool integrates =
        (holds_a_formula(expression) && expression.root()->costly) ||
        std::ranges::any_of(expression.program().steps(), [](const Program::Step& step) {
            return step.node->op == Op::integral;
        });
    // A measure's error is that of its rule, and MPFR is a third quicker below 128 bits.
    const unsigned gain = expression.root()->costly ? 5 : 10;
    return {digits + 12 + (finer ? gain : 0) + (integrates ? 2 * integral_digits : 0),
            integral_digits};
}

Run<ReferenceSide> run_at_working_precision(Disturbance disturbance, unsigned integral_digits,
                                            std::uint64_t seed) {
    const Real noise = disturbance == Disturbance::double_precision
                           ? Real(DBL_EPSILON)
                           : pow(Real(10), 2 - static_cast<int>(reference::Precision::digits()));
    const int roundings = disturbance == Disturbance::double_precision ? 16 : 1000;
    return {disturbance, noise, seed, noise * roundings, integral_digits};
}

Outcome run_once(const Expression& expression, const Bindings& bindings, Effort effort,
                 Disturbance disturbance, std::uint64_t seed = 0) {
    const reference::Precision precision(effort.precision);
    Evaluator<ReferenceSide> evaluator(
        expression.program(), run_at_working_precision(disturbance, effort.integral_digits, seed));
    evaluator.set(bindings);
    const mpfr_srcptr value = evaluator.root().number.backend().data();
    if (mpfr_zero_p(value) == 0 && mpfr_get_exp(value) < -limits::magnitude * 10 / 3) {
        throw NoValue(fmt::format("the value is below 1e-{}", limits::magnitude));
    }
    Outcome outcome{.rounded = evaluator.rounded(), .assumed_a_tie = evaluator.run().assumed_a_tie};
    mpfr_get_q(outcome.value.backend().data(), value);
    return outcome;
}

bool is_slow(const Expression& expression) {
    return std::ranges::any_of(expression.program().steps(), [](const Program::Step& step) {
        return step.node->costly || (step.node->first_body() != 0 && step.node->op != Op::solve);
    });
}

struct Attempt {
    Ball ball;
    /// A zero or a tie that a higher precision might show to be something else.
    bool in_doubt = false;
};

Attempt attempt(const Expression& expression, const Bindings& bindings, unsigned digits) {
    const Outcome fine =
        run_once(expression, bindings, effort_for(expression, digits, true), Disturbance::none);
    // A disturbance can push a value on the edge of a function's domain over it; another may not.
    constexpr std::uint64_t seeds = 4;
    for (std::uint64_t seed = 0; seed < seeds; ++seed) {
        try {
            const Outcome rough =
                run_once(expression, bindings, effort_for(expression, digits, false),
                         Disturbance::working_precision, seed);
            return {{fine.value, abs(fine.value - rough.value)},
                    fine.assumed_a_tie || rough.assumed_a_tie || (fine.value == 0 && fine.rounded)};
        } catch (const NoValue&) {
            continue;
        }
    }
    // On the very edge, only a run with no disturbance has a value. It is believed at the cap.
    const Outcome rough =
        run_once(expression, bindings, effort_for(expression, digits, false), Disturbance::none);
    return {{fine.value, abs(fine.value - rough.value)}, true};
}

}  // namespace

unsigned most_digits(const Expression& expression, unsigned digits) {
    if (expression.root()->costly) {
        return digits + 16;
    }
    // A long or a tiny literal can hide behind as many digits as it spans.
    unsigned span = 0;
    for (const Program::Step& step : expression.program().steps()) {
        const std::string& decimal = step.node->value.decimal;
        const std::size_t mark = std::min(decimal.find_first_of("eE"), decimal.size() - 1);
        const long exponent =
            std::isdigit(decimal[mark]) != 0 ? 0 : std::strtol(&decimal[mark + 1], nullptr, 10);
        span = std::max(span, static_cast<unsigned>(decimal.size() +
                                                    static_cast<std::size_t>(std::abs(exponent))));
    }
    return is_slow(expression) ? 2 * digits + 30 : 3 * digits + 300 + span;
}

Ball reference_value(const Expression& expression, const Bindings& bindings, unsigned digits) {
    const bool slow = is_slow(expression);
    if (slow &&
        digits > (expression.root()->costly ? limits::integral_digits : limits::loop_digits)) {
        throw InputError(
            fmt::format("at most {} digits can be asked of a distortion measure, and {} "
                        "of another integral, a sum or a search; ask for fewer",
                        limits::integral_digits, limits::loop_digits));
    }
    const unsigned cap = most_digits(expression, digits);
    std::optional<std::pair<unsigned, Ball>> first;
    for (unsigned tried = digits;;) {
        Attempt now;
        try {
            now = attempt(expression, bindings, tried);
        } catch (const std::exception& error) {
            // Rounding alone may have made a divisor zero, or stalled an iteration.
            if (slow || tried == cap || dynamic_cast<const InputError*>(&error) != nullptr) {
                throw;
            }
            tried = cap;
            continue;
        }
        const Ball& ball = now.ball;
        const bool settled = ball.settles(digits) || ball.settles(digits + 1);
        if (settled && (!now.in_doubt || slow || tried == cap)) {
            return ball;
        }
        if (!first) {
            first.emplace(tried, ball);
        }
        const bool shrank =
            ball.radius * power_of_ten((tried - first->first) / 5) <= first->second.radius;
        if (!shrank && tried > first->first && expression.root()->costly && ball.digits() >= 12) {
            return ball;
        }
        if (tried == cap) {
            if (abs(ball.centre) <= 2 * ball.radius && shrank && tried > first->first) {
                return {0, 3 * ball.radius};
            }
            throw reference::NotConverged(fmt::format(
                "only {} of {} digits settled at a precision of {}; the value may be infinite",
                ball.digits(), digits, effort_for(expression, cap, true).precision));
        }
        const long missing = std::max(1L, static_cast<long>(digits) + 2 - ball.digits());
        tried = settled || ball.digits() == 0 ? (tried == digits && !settled ? 4 * tried : cap)
                                              : tried + 2 * static_cast<unsigned>(missing);
        tried = std::min(tried, cap);
    }
}

reference::ProjectionPtr reference_projection(const Expression& expression) {
    const unsigned digits = std::max(reference::Precision::digits(), 20U);
    Evaluator<ReferenceSide> evaluator(expression.program(),
                                       run_at_working_precision(Disturbance::none, digits - 10, 0));
    return std::any_cast<reference::ProjectionPtr>(evaluator.root().object->content);
}

bool agrees(const Expression& expression, const Bindings& bindings, const Ball& truth,
            std::optional<double> value) {
    const Rational gap = value ? abs(Rational(*value) - truth.centre) : Rational(0);
    if (value && gap <= abs(truth.centre) * Rational(1e-12) + truth.radius) {
        return true;
    }
    if (!value && may_defeat_double(expression)) {
        return true;
    }
    // Imitate double's rounding in the reference, so that a fault in impl/ cannot excuse itself.
    constexpr std::uint64_t trials = 12;
    constexpr int margin = 8;
    const Effort effort = effort_for(expression, 12, true);
    for (std::uint64_t seed = 1; seed <= trials; ++seed) {
        try {
            const Outcome imitated =
                run_once(expression, bindings, effort, Disturbance::double_precision, seed);
            if (value && gap <= margin * abs(imitated.value - truth.centre)) {
                return true;
            }
        } catch (const NoValue&) {
            if (!value) {
                return true;
            }
        } catch (const reference::NotConverged&) {
            return !value;
        }
    }
    return false;
}

ImplCheck check_impl(const Expression& expression, const Bindings& bindings, const Ball& truth) {
    ImplCheck check;
    std::string found;
    try {
        check.value = impl_value(expression, bindings);
        found = fmt::format("{}", *check.value);
    } catch (const NoValue& error) {
        found = fmt::format("no value ({})", error.what());
    }
    if (!agrees(expression, bindings, truth, check.value)) {
        check.disagreement = fmt::format("the sides disagree: impl gives {}, and the reference {}",
                                         found, truth.text(17));
    }
    return check;
}

}  // namespace cartaudit
