// Logarithms, exponentials and powers, within about an ulp and the same on every path.
#pragma once

#include <numbers>

#include "numbers/jet.hpp"
#include "numbers/series.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {

inline constexpr double ln2 = std::numbers::ln2;
inline constexpr double ln2_tail = 2.3190468138462996e-17;  ///< ln 2 - ln2

/// The logarithm twos ln 2 + rest, with a whole number of twos and |rest| about ln(2)/2 at most.
struct Logarithm {
    Lanes twos;
    Lanes rest;

    /// Of a positive, normal x.
    [[gnu::always_inline]] static Logarithm of(Lanes x) {
        const Bits exponent = (x * std::numbers::sqrt2).bits() >> 52;
        const Lanes f = Lanes::from_bits(x.bits() - ((exponent - 1023) << 52)) - 1;
        // ln(1 + f) = 2 atanh s, and 2s = f - s f.
        const Lanes s = f / (2 + f);
        const Lanes s2 = s * s;
        return {Lanes::from_bits(exponent + Lanes(integer_shift).bits()) - (integer_shift + 1023),
                f - s * (f - 2 * s2 * area_tangent_remainder(s2))};
    }

    static Logarithm split(Lanes logarithm) {
        const Lanes twos = nearest(logarithm * (1 / ln2));
        return {twos, fma(twos, -ln2, logarithm) - twos * ln2_tail};
    }

    [[nodiscard]] Lanes sum() const { return twos * ln2 + (rest + twos * ln2_tail); }

    [[nodiscard]] Lanes power_of_two() const {
        const Lanes exponent = at_most(at_least(twos, -1023), 1024);
        return Lanes::from_bits((exponent + (integer_shift + 1023)).bits() << 52);
    }

    [[nodiscard]] Lanes growth() const { return rest + rest * rest * exponential_remainder(rest); }
    [[nodiscard]] Lanes exp() const { return power_of_two() * (1 + growth()); }

    /// The exponential less 1, short of overflow.
    [[nodiscard]] Lanes expm1() const {
        const Lanes scale = power_of_two();
        return (scale - 1) + scale * growth();
    }
};

inline Lanes expm1(Lanes x) {
    return Logarithm::split(at_most(at_least(x, -700), 700)).expm1();
}

/// The logarithm of a positive sum.
inline Lanes log(const Wide& x) {
    const Logarithm head = Logarithm::of(x.head);
    return Logarithm{head.twos, head.rest + x.tail / x.head}.sum();
}

/// ln(1 + x) for x > -1; NaN for an infinite x.
template <class T>
T log1p(const T& x) {
    const Wide sum = Wide::sum(1, value(x));
    const Lanes slope = 1 / sum.head;
    return chain(x, log(sum), slope, -slope * slope);
}

/// x^p at x = 0.
inline Lanes power_of_zero(Lanes p) {
    return select(p > 0, 0, select(p == 0, 1, Lanes(infinity)));
}

/// x^p, with its derivatives, from its value.
template <class T>
T as_power(const T& x, Lanes p, Lanes power) {
    const Mask zero = value(x) == 0;
    const Lanes lower = select(zero, power_of_zero(p - 1), power / value(x));
    const Lanes lowest = select(zero, power_of_zero(p - 2), lower / value(x));
    return chain(x, select(zero, 0, power), p * lower, select(p == 1, 0, p * (p - 1) * lowest));
}

/// x^p for p > 0; NaN for a negative x. The binary exponent of x is multiplied exactly, so the
/// error does not grow with ln x.
template <class T>
T pow(const T& x, const Wide& p) {
    const Logarithm base = Logarithm::of(value(x));
    const Lanes twos = nearest(p.head * (base.twos + base.rest * (1 / ln2)));
    const Lanes fraction = fma(p.head, base.twos, -twos) + p.tail * base.twos;
    const Lanes power = Logarithm{twos, fma(fraction, ln2, p.head * base.rest)}.exp();
    return as_power(x, p.head, select(value(x) >= 0, power, not_a_number));
}

/// The cube root within 0.2%, to start an iteration.
inline Lanes rough_cbrt(Lanes x) {
    // A third of the bits is nearly a third of the logarithm; the constant restores the bias.
    const Lanes guess = Lanes::from_bits((x.bits() >> 32) * 0x55555555 + 0x2a9f789300000000);
    return select(x == 0, 0, (2 * guess + x / (guess * guess)) * (1.0 / 3));
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
