#include "audit/rounding.hpp"

#include <algorithm>
#include <cmath>

#include "evaluation/reference_value.hpp"

namespace cartaudit {
namespace {

/// `number`, moved by `offset` halves of its last place.
Exact moved(PrintedNumber number, double offset) {
    constexpr int finer = 7;
    const Integer units = Integer(number.digits) * 10'000'000 * (number.negative ? -1 : 1) +
                          std::llround(offset * 5'000'000);
    number.negative = units < 0;
    number.digits = abs(units).str();
    number.exponent -= finer;
    return Exact::from(number);
}

}  // namespace

std::optional<Extremes> extremes_on_cube(const Objective& f, std::size_t size, Seek seek) {
    const std::vector<double> centre(size);
    const std::optional<double> middle = f(centre);
    if (!middle) {
        return std::nullopt;
    }
    Extremes found{{centre, *middle}, {centre, *middle}};
    const auto change_at = [&](std::span<const double> place) {
        const std::optional<double> value = f(place);
        if (value && (*value < found.least.value || *value > found.greatest.value)) {
            Extreme& passed = *value < found.least.value ? found.least : found.greatest;
            passed.place.assign(place.begin(), place.end());
            passed.value = *value;
        }
        return value ? *value - *middle : NAN;
    };

    std::vector<double> uphill(size);
    std::vector<double> downhill(size);
    std::vector<double> vertex(size);  // Of the parabola along each axis.
    double rise = 0;
    double bend = 0;
    for (std::size_t i = 0; i < size; ++i) {
        std::vector<double> place = centre;
        place[i] = 1;
        const double forward = change_at(place);
        place[i] = -1;
        const double backward = change_at(place);
        uphill[i] = forward >= backward ? 1 : -1;
        downhill[i] = -uphill[i];
        vertex[i] = forward + backward > 0
                        ? std::clamp((backward - forward) / (2 * (forward + backward)), -1.0, 1.0)
                        : downhill[i];
        rise += std::abs(forward - backward) / 2;
        bend += std::abs(forward + backward);
    }
    bend += std::abs(change_at(uphill) - rise) + std::abs(change_at(downhill) + rise);
    if (bend <= 0.01 * rise) {
        return found;
    }

    change_at(vertex);
    constexpr std::size_t most_to_search = 8;
    if (size > most_to_search) {
        return found;
    }
    for (std::size_t corner = 0; corner < (std::size_t{1} << size); ++corner) {
        for (std::size_t i = 0; i < size; ++i) {
            uphill[i] = ((corner >> i) & 1U) != 0 ? 1 : -1;
        }
        change_at(uphill);
    }
    // About a minimum a function is convex, so its greatest value is at a corner.
    if (seek == Seek::greatest_about_a_minimum) {
        return found;
    }
    for (const double sign : {1.0, -1.0}) {
        // The offset gives the search a value of its own size to measure its gains against.
        const double range = found.greatest.value - found.least.value;
        std::vector<SearchVariable> variables;
        const Extreme& from = sign > 0 ? found.least : found.greatest;
        variables.reserve(from.place.size());
        for (const double start : from.place) {
            variables.push_back({start, -1, 1});
        }
        descend(
            [&](std::span<const double> place) {
                const double change = change_at(place);
                return std::isnan(change) ? std::nullopt
                                          : std::optional(sign * change + 1e6 * range);
            },
            variables);
    }
    return found;
}

Bindings RoundingRange::bindings_at(std::span<const double> place) const {
    Bindings bindings = bindings_;
    for (std::size_t i = 0; i < coefficients_.size(); ++i) {
        bindings.push_back({coefficients_[i], moved(*coefficients_[i]->printed, place[i])});
    }
    return bindings;
}

std::optional<RoundingRange> RoundingRange::of(const Expression& expression,
                                               const Bindings& bindings, const Ball& truth,
                                               unsigned digits) {
    RoundingRange range;
    range.expression_ = expression;
    range.coefficients_ = expression.coefficients();
    range.bindings_ = bindings;
    range.truth_ = truth.centre;
    if (range.coefficients_.empty()) {
        return std::nullopt;
    }
    std::size_t longest = 0;
    for (const Node* coefficient : range.coefficients_) {
        longest = std::max(longest, coefficient->printed->digits.size());
    }
    constexpr std::size_t digits_for_double = 11;
    const bool in_double = longest <= digits_for_double || expression.root()->costly;
    range.digits_ = in_double ? digits : std::max(digits, static_cast<unsigned>(longest) + 8);

    ImplEvaluator evaluator(expression, bindings);
    std::optional<double> unmoved;
    const Objective change = [&](std::span<const double> place) -> std::optional<double> {
        try {
            const Bindings there = range.bindings_at(place);
            if (!in_double) {
                return to_double(reference_value(expression, there, range.digits_).centre -
                                 truth.centre);
            }
            for (std::size_t i = bindings.size(); i < there.size(); ++i) {
                evaluator.set(there[i].variable, there[i].value.to_double());
            }
            const double value = evaluator.number();
            unmoved = unmoved.value_or(value);  // The centre comes first.
            return value - *unmoved;
        } catch (const NoValue&) {
            return std::nullopt;
        }
    };
    const std::optional<Extremes> extremes =
        extremes_on_cube(change, range.coefficients_.size(), Seek::both);
    if (!extremes) {
        return std::nullopt;
    }
    range.extremes_ = *extremes;
    return range;
}

bool RoundingRange::reaches(const Rational& low, const Rational& high) const {
    if (low <= truth_ && truth_ <= high) {
        return true;
    }
    const bool upwards = truth_ < low;
    const Extreme& end = upwards ? extremes_.greatest : extremes_.least;
    const Rational needed = upwards ? low - truth_ : truth_ - high;
    if (Rational(2 * std::abs(end.value)) < needed) {
        return false;
    }
    try {
        const Ball reached = reference_value(expression_, bindings_at(end.place), digits_);
        return upwards ? reached.centre + reached.radius >= low
                       : reached.centre - reached.radius <= high;
    } catch (const NoValue&) {
        return false;
    }
}

}  // namespace cartaudit
