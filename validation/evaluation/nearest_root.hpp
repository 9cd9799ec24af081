// The root of a user's equation, in either precision.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <optional>
#include <utility>

namespace cartaudit {

/// `Residual` and `Slope` map a number to an optional number: none where they have no value.
template <class Number, class Residual, class Slope>
class RootFinder {
public:
    /// `epsilon` is the relative spacing of numbers, and `bits` their length.
    RootFinder(Residual residual, Slope slope, Number epsilon, unsigned bits)
        : residual_(std::move(residual)),
          slope_(std::move(slope)),
          epsilon_(std::move(epsilon)),
          bits_(bits) {}

    /// Looks outwards from `start` in growing steps, for the first change of sign on either side.
    std::optional<Number> nearest(const Number& start) {
        using std::abs;
        const std::optional<Number> at_start = residual_(start);
        if (at_start == 0) {
            return start;
        }
        std::array<Sample, 2> inner{Sample{start, at_start}, Sample{start, at_start}};
        Number reach = (1 + abs(start)) / 32;
        for (int ring = 0; ring < rings; ++ring, reach *= ring < fine_rings ? 1.25 : 2.0) {
            std::optional<Number> best;
            for (std::size_t side = 0; side < 2; ++side) {
                const Number place = side == 0 ? start + reach : start - reach;
                const Sample outer{place, residual_(place)};
                const std::optional<Number> root = between(inner.at(side), outer);
                if (root && (!best || abs(*root - start) < abs(*best - start))) {
                    best = root;
                }
                inner.at(side) = outer;
            }
            if (best) {
                return nearer_by_newton(start, *best);
            }
            if (ring == 0 && touches_zero(at_start, inner, reach)) {
                return start;
            }
        }
        return newton(start, 4 * bits_);
    }

private:
    struct Sample {
        Number place;
        std::optional<Number> value;
    };
    static constexpr int fine_rings = 24;
    static constexpr int rings = 80;

    /// Whether only rounding keeps `value` from zero, to judge by the curve through its neighbours.
    /// Eckert IV's equation has such a double root at the pole, and a simple one far beyond it.
    bool touches_zero(const std::optional<Number>& value, const std::array<Sample, 2>& neighbours,
                      const Number& distance) const {
        using std::abs;
        return value && std::ranges::all_of(neighbours, [&](const Sample& beside) {
                   return beside.value && abs(*value) * distance * distance <=
                                              0x1p16 * epsilon_ * abs(*beside.value);
               });
    }

    /// A root that only touches zero, or a close pair of roots, shows no change of sign. Where
    /// Newton's first step leads well away from `found`, it may be heading for one.
    Number nearer_by_newton(const Number& start, const Number& found) {
        using std::abs;
        const std::optional<Number> value = residual_(start);
        const std::optional<Number> slope = slope_(start);
        if (!value || !slope || abs(*value) * 4 > abs(*slope * (found - start))) {
            return found;
        }
        const std::optional<Number> other = newton(start, 2 * bits_);
        return other && abs(*other - start) < abs(found - start) * 0.9 ? *other : found;
    }

    std::optional<Number> between(Sample a, Sample b) {
        if (!a.value && !b.value) {
            return std::nullopt;
        }
        if (!a.value) {
            std::swap(a, b);
        }
        // Where the residual's domain ends between them, close in on that end.
        for (int step = 0; !b.value && step < 48; ++step) {
            const Number place = (a.place + b.place) / 2;
            const Sample middle{place, residual_(place)};
            (middle.value && (*middle.value < 0) == (*a.value < 0) ? a : b) = middle;
        }
        if (b.value == 0) {
            return b.place;
        }
        return b.value && (*a.value < 0) != (*b.value < 0) ? bracketed(a, b) : std::nullopt;
    }

    /// Newton's method, with bisection whenever it leaves the bracket or slows down.
    std::optional<Number> bracketed(Sample a, Sample b) {
        using std::abs;
        const Number least = std::min<Number>(abs(*a.value), abs(*b.value));
        const Number greatest = std::max<Number>(abs(*a.value), abs(*b.value));
        Sample now = abs(*a.value) == least ? a : b;
        Number last_step = 2 * abs(b.place - a.place);
        for (unsigned i = 0; i < 6 * bits_; ++i) {
            const std::optional<Number> slope = slope_(now.place);
            Number next = slope && *slope != 0 ? now.place - *now.value / *slope
                                               : a.place + 2 * (b.place - a.place);
            if ((next - a.place) * (next - b.place) > 0 ||
                abs(next - now.place) > last_step * 0.75) {
                next = (a.place + b.place) / 2;
            }
            last_step = abs(next - now.place);
            now = {next, residual_(next)};
            if (!now.value) {
                return std::nullopt;
            }
            if (*now.value == 0 || last_step <= 4 * epsilon_ * abs(next)) {
                break;
            }
            ((*now.value < 0) == (*a.value < 0) ? a : b) = now;
        }
        // A pole or a jump also changes the sign, but the residual does not vanish there.
        return abs(*now.value) <= greatest * 1e-6 ? std::optional(now.place) : std::nullopt;
    }

    std::optional<Number> newton(Number place, unsigned steps) {
        using std::abs, std::sqrt;
        Number last_step = std::numeric_limits<double>::max();
        for (unsigned i = 0; i < steps; ++i) {
            const std::optional<Number> value = residual_(place);
            const std::optional<Number> slope = slope_(place);
            if (value == 0) {
                return place;
            }
            if (!value || !slope || *slope == 0) {
                break;
            }
            const Number step = *value / *slope;
            // At a double root, rounding stops the steps shrinking at the root of epsilon.
            const bool stalled =
                abs(step) >= last_step && last_step <= 64 * sqrt(epsilon_) * (1 + abs(place));
            if (stalled || abs(step) <= epsilon_ * (epsilon_ + abs(place))) {
                return place;
            }
            last_step = abs(step);
            place -= step;
        }
        return std::nullopt;
    }

    Residual residual_;
    Slope slope_;
    Number epsilon_;
    unsigned bits_;
};

}  // namespace cartaudit
