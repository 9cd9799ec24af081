// The forms that bind a variable: roots, integrals, sums and minima.
#include <fmt/core.h>

#include <cfloat>
#include <cmath>
#include <functional>

#include "cartaudit/impl/quadrature.hpp"
#include "cartaudit/reference/quadrature.hpp"
#include "evaluation/evaluator.hpp"
#include "evaluation/nearest_root.hpp"
#include "support/error.hpp"
#include "support/limits.hpp"

namespace cartaudit {
namespace {

using reference::Real;

template <class Number>
using Curve = std::function<Number(const Number&)>;

template <class Side>
unsigned bits() {
    return Side::is_reference ? reference::Precision::digits() * 10 / 3 : DBL_MANT_DIG;
}

template <class Side>
typename Side::Number epsilon() {
    using std::ldexp;
    return ldexp(typename Side::Number(1), 1 - static_cast<int>(bits<Side>()));
}

template <class Number>
std::optional<Number> value_or_none(const Curve<Number>& f, const Number& place) {
    try {
        return f(place);
    } catch (const NoValue&) {
        return std::nullopt;
    }
}

auto integrate_on(const Run<ImplSide>& /*run*/, const Curve<double>& f, double from, double to) {
    try {
        return impl::integrate(f, from, to);
    } catch (const impl::NotConverged& error) {
        throw NoValue(error.what());
    }
}

auto integrate_on(const Run<ReferenceSide>& run, const Curve<Real>& f, const Real& from,
                  const Real& to) {
    const auto integrand = [&](const Real& place) {
        try {
            return f(place);
        } catch (const NoValue&) {
            const Real to_an_end = std::min(abs(place - from), abs(place - to));
            if (to_an_end < abs(to - from) * run.tolerance &&
                run.disturbance == Run<ReferenceSide>::Disturbance::none) {
                throw reference::NotConverged("the integrand grows too fast at an end");
            }
            throw;
        }
    };
    return reference::integrate(integrand, from, to, run.integral_digits);
}

/// The best of 65 even samples, then golden sections beside it until `width` remains. Unlike
/// Boost's Brent search, it steps over places with no value, and takes a precision set at run time.
template <class Number>
Number scan_and_narrow(const Curve<Number>& f, const Number& from, const Number& to,
                       const Number& width) {
    using std::sqrt;
    constexpr int steps = 64;
    const Number step = (to - from) / steps;
    Number best = from;
    std::optional<Number> least;
    const auto improves = [&](const Number& place) {
        const std::optional<Number> value = value_or_none(f, place);
        const bool better = value && (!least || *value < *least);
        if (better) {
            least = value;
            best = place;
        }
        return better;
    };
    for (int i = 0; i <= steps; ++i) {
        improves(i == steps ? to : from + step * i);
    }
    if (!least) {
        return f(from);  // Throws the reason.
    }

    const Number golden = (3 - sqrt(Number(5))) / 2;
    Number low = std::max<Number>(from, best - step);
    Number high = std::min<Number>(to, best + step);
    while (high - low > width) {
        const Number centre = best;  // NOLINT(performance-*): `improves` changes `best`.
        const bool rightwards = high - centre > centre - low;
        const Number probe = centre + golden * ((rightwards ? high : low) - centre);
        if (probe == centre) {
            break;
        }
        if (improves(probe)) {
            (rightwards ? low : high) = centre;
        } else {
            (rightwards ? high : low) = probe;
        }
    }
    return best;
}

/// Moves `place` to the vertex of the parabola through points `h` either side, until it stays put.
Real polish_minimum(const Curve<Real>& f, Real place, const Real& from, const Real& to,
                    const Real& h) {
    for (int round = 0; round < 6; ++round) {
        const Real centre = std::clamp<Real>(place, from + h, to - h);
        const Real below = f(centre - h);
        const Real above = f(centre + h);
        const Real bend = below + above - 2 * f(centre);
        if (bend <= 0 && centre != place) {
            return below < above ? from : to;
        }
        if (bend <= 0) {
            break;
        }
        const Real vertex = std::clamp<Real>(centre - h * (above - below) / (2 * bend), from, to);
        if (abs(vertex - place) < h) {
            return vertex;
        }
        place = vertex;
    }
    throw reference::NotConverged("the minimum is too flat or too sharp to be placed");
}

}  // namespace

template <class Side>
typename Side::Number Evaluator<Side>::locate_minimum(const Program::Step& step, const Number& from,
                                                      const Number& to) {
    using std::sqrt;
    const auto curve = [&step](auto& evaluator) {
        return [&](const auto& place) {
            evaluator.assign(step.args[0], place);
            return evaluator.number(step.args[3]);
        };
    };
    if (!(from < to)) {
        throw NoValue("a search needs its lower limit first, and below the upper one");
    }
    if constexpr (Side::is_reference) {
        if (step.node->costly) {
            // The search is in double, and the reference only refines its result.
            Evaluator<ImplSide> search(program_, double_run());
            for (Slot slot = 0; slot < inputs_.size(); ++slot) {
                if (inputs_[slot]) {
                    search.assign(slot, Side::to_double(*inputs_[slot]));
                }
            }
            const double near =
                search.locate_minimum(step, Side::to_double(from), Side::to_double(to));
            const Real h =
                (to - from) * std::pow(10.0, -static_cast<double>(run_.integral_digits) / 3);
            return imitates_double() ? Real(near) : polish_minimum(curve(*this), near, from, to, h);
        }
    }
    // A smooth minimum is placed to only half the digits; the rest are for one at a kink.
    const Number width =
        (to - from) * (step.node->costly ? sqrt(epsilon<Side>()) : epsilon<Side>());
    return scan_and_narrow<Number>(curve(*this), from, to, width);
}

template <class Side>
void Evaluator<Side>::loop(const Program::Step& step, Value<Side>& result) {
    using std::abs, std::pow, std::sqrt;
    const Node& node = *step.node;
    const Slot variable = step.args[0];
    const auto curve = [&](Slot body) -> Curve<Number> {
        return [this, variable, body](const Number& place) {
            assign(variable, place);
            return number(body);
        };
    };
    const Number from = number(step.args[1]);
    const Number to = node.op == Op::solve ? from : number(step.args[2]);
    const std::optional<Number> outer_value = inputs_[variable];
    const unsigned outer_loops = open_loops_++;

    Number value{};
    Uncertainty uncertainty{.roundings = 4};
    if (node.op == Op::solve) {
        const auto partial = [&](Slot body) {
            return [f = curve(body)](const Number& place) { return value_or_none(f, place); };
        };
        const bool tie_before = run_.assumed_a_tie;
        const std::optional<Number> root =
            RootFinder(partial(step.args[2]), partial(step.args[3]), epsilon<Side>(), bits<Side>())
                .nearest(from);
        run_.assumed_a_tie = tie_before;
        if (!root) {
            (void)curve(step.args[2])(from);  // Throws the reason, if it has no value at all.
            throw NoValue(fmt::format("the equation for {} has no root near {:.6g}",
                                      in_quotes(node.args[0]->text), Side::to_double(from)));
        }
        value = *root;
    } else if (node.op == Op::integral) {
        const auto integral = integrate_on(run_, curve(step.args[3]), from, to);
        value = integral.value;
        uncertainty = {.roundings = 1000,
                       .terms = integral.magnitude,
                       .least = pow(Number(10), -Number(run_.integral_digits))};
    } else if (node.op == Op::sum) {
        const double first = Side::to_double(from);
        const double count = Side::to_double(to) - first + 1;
        if (std::abs(first - std::round(first)) + std::abs(count - std::round(count)) > 1e-9) {
            throw NoValue("the limits of a sum must be whole numbers");
        }
        if (count > limits::terms) {
            throw InputError(fmt::format("a sum may have at most {} terms", limits::terms));
        }
        const auto terms = static_cast<std::size_t>(std::lround(std::max(count, 0.0)));
        for (std::size_t i = 0; i < terms; ++i) {
            const std::size_t before = operations_;
            const Number term =
                curve(step.args[3])(Number(std::round(first)) + static_cast<double>(i));
            if (i == 1) {
                // The first term also did the work that all of them share.
                check_work(operations_ + (operations_ - before) * (terms - 2));
            }
            value += term;
            uncertainty.terms += abs(term);
        }
        uncertainty.roundings = 1 + std::sqrt(std::max(count, 1.0));
    } else {
        value = locate_minimum(step, from, to);
        const bool at_a_limit = value == from || value == to;
        const Number spread = node.costly ? pow(Number(10), Number(run_.integral_digits) * -2 / 3)
                                          : 100 * sqrt(epsilon<Side>());
        uncertainty = {.roundings = 4e9, .terms = to - from, .least = spread};
        if (at_a_limit) {
            uncertainty = {.inexact = false};
        }
    }

    open_loops_ = outer_loops;
    if (outer_value) {
        assign(variable, *outer_value);
    }
    result.number = value;
    disturb(node, result.number, uncertainty);
}

template void Evaluator<ImplSide>::loop(const Program::Step&, Value<ImplSide>&);
template void Evaluator<ReferenceSide>::loop(const Program::Step&, Value<ReferenceSide>&);

}  // namespace cartaudit
