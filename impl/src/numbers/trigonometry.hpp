// Circular functions of every number type. They are our own, and not a vector library's, because
// they take exact degrees, return the parts that formulas cancel (1 - cos t, t - sin t), and give
// the same bits on every path.
#pragma once

#include <array>
#include <numbers>
#include <type_traits>

#include "numbers/jet.hpp"
#include "numbers/series.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {

inline constexpr double pi = std::numbers::pi;
inline constexpr double pi_tail = 1.2246467991473532e-16;  ///< π - pi
inline constexpr double degree = pi / 180;
inline constexpr double degree_tail = 2.9486522708701687e-19;  ///< π/180 - degree
inline constexpr double radian = 180 / pi;

/// For constants, which are worked out in extended precision and rounded once.
inline constexpr long double long_pi = std::numbers::pi_v<long double>;
inline constexpr long double long_degree = long_pi / 180;

template <class T>
struct SinCos {
    T sin;
    T cos;

    /// 1 - sin, with all its digits near 90°.
    [[nodiscard]] T coversine() const {
        return select(value(sin) > 0.5, square(cos) / (1 + sin), 1 - sin);
    }
};

/// The functions of an angle t within ±0.85 rad.
template <class T>
struct SmallAngle {
    T sin;
    T cos;
    T versine;  ///< 1 - cos t
    T excess;   ///< t - sin t
};

template <class T>
[[gnu::always_inline]] inline SmallAngle<T> small_angle(const T& angle) {
    const Lanes t = value(angle);
    const Lanes t2 = t * t;
    const Lanes excess = t * t2 * sine_remainder(t2);
    const Lanes versine = t2 * cosine_remainder(t2);
    const Lanes sin = t - excess;
    const Lanes cos = 1 - versine;
    return {chain(angle, sin, cos, -sin), chain(angle, cos, -sin, -cos),
            chain(angle, versine, sin, cos), chain(angle, excess, versine, sin)};
}

/// The sine and cosine of an angle within ±π/4, to the precision of T.
template <class T>
[[gnu::always_inline]] inline SinCos<T> reduced_sincos(const Wide& t) {
    if constexpr (std::is_same_v<T, Lanes>) {
        const SmallAngle<Lanes> head = small_angle(t.head);
        return {t.head - (head.excess - t.tail * head.cos), 1 - (head.versine + t.tail * head.sin)};
    } else {
        // Times 17!, the coefficients up to t^17 are exact integers. The rest needs only a double.
        static constexpr auto late = inverse_factorials<5>(19, 2, -1);
        constexpr double scale = 355687428096000;
        const Wide t2 = t * t;
        Wide sum = Wide::ordered_sum(1, -scale * t2.head * series(t2.head, late));
        double coefficient = 1;
#pragma GCC unroll 8
        for (int n = 17; n > 1; n -= 2) {
            coefficient *= -n * (n - 1);
            const Wide term = Wide::product(sum.head, t2.head);
            const Wide total = Wide::ordered_sum(coefficient, term.head);
            sum = {total.head, total.tail + (term.tail + sum.head * t2.tail + sum.tail * t2.head)};
        }
        const Wide sin = t * sum / scale;
        return {sin, sqrt(1 - sin * sin)};
    }
}

/// The sine and cosine of a whole number of right angles more.
template <class T>
[[gnu::always_inline]] inline SinCos<T> turned(const SinCos<T>& angle, Lanes quarters) {
    const Bits count = (quarters + integer_shift).bits();
    const Mask odd{(count & 1) != 0};
    const T sin = select(odd, angle.cos, angle.sin);
    const T cos = select(odd, 0 - angle.sin, angle.cos);
    const Mask opposite{(count & 2) != 0};
    return {select(opposite, 0 - sin, sin), select(opposite, 0 - cos, cos)};
}

/// The sine and cosine of a few turns at most, in radians.
inline SinCos<Lanes> sincos(Lanes angle) {
    const Lanes quarters = nearest(angle * (2 / pi));
    const Wide rest = Wide::sum(fma(quarters, -pi / 2, angle), quarters * (-pi_tail / 2));
    return turned(reduced_sincos<Lanes>(rest), quarters);
}

/// An angle of exactly `degrees + tail`, so that its distance from a pole or a seam has every
/// digit.
template <class T>
struct Angle {
    T degrees;
    Lanes tail;

    [[nodiscard]] T radians() const { return degrees * constant<T>({degree, degree_tail}); }
    [[nodiscard]] Angle half() const { return {degrees * 0.5, tail * 0.5}; }
    /// `limit` less the angle, in degrees.
    [[nodiscard]] T short_of(Lanes limit) const { return (limit - degrees) - tail; }

    /// The angle as a number of twice the precision.
    [[nodiscard]] Angle<Widened<T>> widened() const { return {widen(degrees) + Wide(tail), 0}; }

    [[nodiscard, gnu::always_inline]] SinCos<T> sincos() const {
        const Wide whole = primal(degrees);
        const Lanes quarters = nearest(whole.head * (1.0 / 90));
        const Lanes reduced = whole.head - 90 * quarters;
        Wide rest;
        if constexpr (std::is_same_v<Primal<T>, Lanes>) {
            const Lanes sum = reduced + tail;
            rest = Wide::product(sum, degree);
            rest.tail = rest.tail + sum * degree_tail;
        } else {
            rest = Wide::sum(reduced, whole.tail + tail) * Wide(degree, degree_tail);
        }
        const auto [sin, cos] = turned(reduced_sincos<Primal<T>>(rest), quarters);
        const T angle = radians();
        return {chain(angle, sin, cos, -sin), chain(angle, cos, -sin, -cos)};
    }
};

inline SinCos<Lanes> sincos_degrees(Lanes degrees) {
    return Angle<Lanes>{degrees, 0}.sincos();
}

/// NaN beyond ±90°.
inline SinCos<Lanes> latitude_sincos(Lanes lat) {
    return sincos_degrees(select(abs(lat) <= 90, lat, not_a_number));
}

/// The direction of (x, y) as sign (eighths π/4 + rest), with |rest| <= π/8.
struct Direction {
    Lanes sign;
    Lanes eighths;
    Lanes rest;
};

[[gnu::always_inline]] inline Direction direction(Lanes y, Lanes x) {
    constexpr double tan_sixteenth = std::numbers::sqrt2 - 1;
    const Lanes rise = abs(y);
    const Lanes run = abs(x);
    const Mask flat = rise <= tan_sixteenth * run;
    const Mask steep = run < tan_sixteenth * rise;
    const Lanes numerator = select(flat, rise, select(steep, -run, rise - run));
    const Lanes denominator = select(flat, run, select(steep, rise, rise + run));
    const Lanes t = numerator / select(denominator == 0, 1, denominator);
    const Lanes t2 = t * t;
    const Lanes rest = t - t * t2 * arctangent_remainder(t2);
    const Lanes eighths = select(flat, 0, select(steep, 2, Lanes(1)));
    const Mask behind = x < 0;
    return {sign(y), select(behind, 4 - eighths, eighths), select(behind, -rest, rest)};
}

/// Exact at multiples of 45°, and 0 at the origin.
inline Lanes atan2_degrees(Lanes y, Lanes x) {
    const Direction angle = direction(y, x);
    return angle.sign * fma(angle.rest, radian, 45 * angle.eighths);
}

/// The angle that has this sine and cosine, in radians.
template <class T>
T angle_of(const SinCos<T>& unit) {
    const Direction angle = direction(value(unit.sin), value(unit.cos));
    const Lanes radians =
        angle.sign * (angle.eighths * (pi / 4) + (angle.rest + angle.eighths * (pi_tail / 4)));
    if constexpr (is_jet<T>) {
        const auto& [sin, cos] = unit;
        return {radians, cos.value * sin.first - sin.value * cos.first,
                cos.value * sin.second - sin.value * cos.second};
    } else {
        return radians;
    }
}

/// An angle within ±90° from its sine and 1 - |sine|. A sine past 1 counts as 1.
inline SinCos<Lanes> from_sine(Lanes sine, Lanes coversine) {
    return {sine, sqrt(at_least(coversine, 0) * (1 + abs(sine)))};
}

inline SinCos<Lanes> from_sine(Lanes sine) {
    return from_sine(sine, 1 - abs(sine));
}

inline Lanes degrees_of(const SinCos<Lanes>& angle) {
    return atan2_degrees(angle.sin, angle.cos);
}

/// lon - lon_0, exactly, within ±180°. Exactly 180° and -180° stay as they are.
inline Angle<Lanes> longitude_from(Lanes lon, Lanes lon_0) {
    const Wide difference = Wide::sum(lon, -lon_0);
    if (all(abs(difference.head) < 180)) {
        return {difference.head, difference.tail};
    }
    const auto within_a_turn = [](Lanes x) {
        return all(abs(x) < 360) ? x : gather([x](auto i) { return __builtin_fmod(x[i], 360); });
    };
    const Wide turn = Wide::sum(within_a_turn(difference.head), within_a_turn(difference.tail));
    const Lanes side = sign(turn.head);
    // A difference that rounds to 180° is on that edge: 190.1 - 10.1 means the eastern one.
    const Mask beyond = abs(turn.head) > 180;
    const Wide wrapped = Wide::sum(turn.head - select(beyond, 360 * side, 0), turn.tail);
    const Mask past_edge = (abs(wrapped.head) == 180) & (wrapped.head * wrapped.tail > 0);
    return {wrapped.head, select(past_edge, 0, wrapped.tail)};
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
