// Snyder (1987), eq. 3-11, 3-12 and 3-21, with the meridian arc as Carlson's symmetric integrals.
#include "geodesy/spheroid.hpp"

#include <cmath>

#include "numbers/roots.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {
namespace {

/// Up to this e², the terms that the series leave out are below 2^-58.
constexpr long double nearly_round_limit = 0.016L;

template <class W>
struct Carlson {
    W rf;  ///< R_F(x, y, z)
    W rd;  ///< R_D(x, y, z)
};

/// By duplication alone: each pass brings the arguments four times closer, and what is left is of
/// the second order in their spread.
template <class W>
[[gnu::cold]] Carlson<W> carlson(const W& root_x, W y, W z) {
    constexpr int passes = 26;
    W x = square(root_x);
    W sum(0.0);
    double weight = 1;
    for (int pass = 0; pass < passes; ++pass) {
        const W root_y = sqrt(y);
        const W root_z = sqrt(z);
        const W shift = (pass == 0 ? root_x : sqrt(x)) * (root_y + root_z) + root_y * root_z;
        sum = sum + 3 * weight / (root_z * (z + shift));
        x = 0.25 * (x + shift);
        y = 0.25 * (y + shift);
        z = 0.25 * (z + shift);
        weight /= 4;
    }
    const W mean = (x + y + 3 * z) / 5;
    return {sqrt(3 / (x + y + z)), sum + weight / (mean * sqrt(mean))};
}

/// atanh(t)/t, from 1 - t².
template <class W>
[[gnu::cold]] W area_tangent_ratio(const W& complement) {
    return carlson(W(1.0), complement, complement).rf;
}

}  // namespace

Spheroid::Spheroid(const Ellipsoid& ellipsoid)
    : e2_(ellipsoid.e2), axis_ratio2_(1 - e2_), nearly_round_(e2_ <= nearly_round_limit) {
    if (e2_ > 0.5) {
        axis_ratio2_ = square(static_cast<long double>(ellipsoid.b) / ellipsoid.a);
        e2_ = 1 - axis_ratio2_;
    }
    wide_ratio2_ = Wide::from(axis_ratio2_);
    wide_e2_ = nearly_round_ ? Wide(ellipsoid.e2) : 1 - wide_ratio2_;

    const long double e = std::sqrt(e2_);
    const long double ratio = is_sphere() ? 1 : std::asinh(e / std::sqrt(axis_ratio2_)) / e;
    authalic_radius2_ = (1 + axis_ratio2_ * ratio) / 2;
    if (!nearly_round_) {
        polar_q_ = 1 / wide_ratio2_ + area_tangent_ratio(wide_ratio2_);
    } else if (!is_sphere()) {
        expand_series();
    }
    quarter_meridian_ = meridian_arc<Lanes>(90, {1, 0})[0];
}

void Spheroid::expand_series() {
    constexpr std::size_t count = series_terms + 3;
    // q/(1 - e²) = s Σ q[k] s^2k and M/(1 - e²) = Σ m[k] s^2k, where s = sin φ. The integral of
    // s^2k is wallis[k] (φ - s cos φ Σ s^2j/((2j + 1) wallis[j])), summed over j < k.
    std::array<long double, count> q{};
    std::array<long double, count> m{};
    std::array<long double, count> wallis{};
    long double power = 1;
    for (std::size_t k = 0; k < count; ++k) {
        const long double odd = 2.0L * k + 1;
        wallis[k] = k == 0 ? 1 : wallis[k - 1] * (odd - 2) / (odd - 1);
        q[k] = power * (1 + 1 / odd);
        m[k] = power * odd * wallis[k];
        power *= e2_;
    }
    long double later_q = 0;
    long double later_m = 0;
    for (std::size_t j = count - 1; j-- > 0;) {
        later_q += q[j + 1];
        later_m += m[j + 1] * wallis[j + 1];
        if (j < series_terms) {
            authalic_series_[j] =
                static_cast<double>(later_q * axis_ratio2_ / (2 * authalic_radius2_));
            arc_series_[j] =
                static_cast<double>(later_m * axis_ratio2_ / ((2.0L * j + 1) * wallis[j]));
        }
    }
    mean_degree_ = Wide::from(axis_ratio2_ * (1 + later_m) * long_degree);
}

/// q_p - q has the factor 1 - s, by the subtraction formula of atanh.
template <class W>
[[gnu::cold]] SinCos<W> Spheroid::flat_authalic_ratios(const SinCos<W>& phi) const {
    const W s = phi.sin * Wide(sign(value(phi.sin)));
    const W w = w2(phi);
    const W q_over_s = 1 / w + area_tangent_ratio(w);
    const W lessened = wide_ratio2_ + wide_e2_ * square(phi.cos) / (1 + s);  // 1 - e² s
    const W slope = (1 + wide_e2_ * s) / (wide_ratio2_ * w) +
                    area_tangent_ratio(wide_ratio2_ * w / square(lessened)) / lessened;
    return {q_over_s / polar_q_, sqrt(slope * (polar_q_ + s * q_over_s) / (1 + s)) / polar_q_};
}

template <class W>
[[gnu::cold]] W Spheroid::flat_meridian_arc(const SinCos<W>& phi) const {
    const Carlson<W> integral = carlson(phi.cos, W(1.0), w2(phi));
    return wide_ratio2_ * phi.sin * (integral.rf + wide_e2_ * square(phi.sin) * integral.rd / 3);
}

template SinCos<Wide> Spheroid::flat_authalic_ratios(const SinCos<Wide>&) const;
template SinCos<Jet<Wide, 1>> Spheroid::flat_authalic_ratios(const SinCos<Jet<Wide, 1>>&) const;
template SinCos<Jet<Wide, 2>> Spheroid::flat_authalic_ratios(const SinCos<Jet<Wide, 2>>&) const;
template Wide Spheroid::flat_meridian_arc(const SinCos<Wide>&) const;
template Jet<Wide, 1> Spheroid::flat_meridian_arc(const SinCos<Jet<Wide, 1>>&) const;
template Jet<Wide, 2> Spheroid::flat_meridian_arc(const SinCos<Jet<Wide, 2>>&) const;

/// Newton's method on tan φ/tan β, which is smooth and nearly constant from equator to pole.
Lanes Spheroid::from_authalic(const SinCos<Lanes>& beta) const {
    if (is_sphere()) {
        return degrees_of(beta);
    }
    const auto at_equator = static_cast<double>(authalic_radius2_ / axis_ratio2_);
    const Lanes stretch = iterate(at_equator, 0x1p-28, [&](Lanes t) {
        const Lanes rise2 = square(t * beta.sin);
        const Lanes run2 = square(beta.cos);
        const Lanes scale = 1 / (rise2 + run2);
        const Lanes sin2 = rise2 * scale;
        const Lanes cos2 = run2 * scale;
        SinCos<Lanes> ratio;
        Lanes miss;  // t tan β(φ)/tan φ - 1
        if (nearly_round_) {
            const SinCos<Lanes> change = authalic_changes(sin2, cos2);
            ratio = {1 + change.sin, 1 + change.cos};
            miss = ((t - 1) + t * change.sin - change.cos) / ratio.cos;
        } else {
            const auto wide = flat_authalic_ratios<Wide>({sqrt(sin2), sqrt(cos2)});
            ratio = {wide.sin.head, wide.cos.head};
            miss = value(t * wide.sin / wide.cos - 1);
        }
        // d ln tan φ/d ln tan β
        const Lanes rate =
            at_equator * square((cos2 + wide_ratio2_.head * sin2) * ratio.cos) * ratio.sin;
        return t - t * (miss * rate) / (1 + at_least(miss, 0));
    });
    return atan2_degrees(stretch * beta.sin, beta.cos);
}

Lanes Spheroid::from_meridian_arc(Lanes arc) const {
    const Lanes length = at_most(abs(arc), quarter_meridian_);
    const Lanes rectifying = length / quarter_meridian_ * 90;
    if (is_sphere()) {
        return sign(arc) * rectifying;
    }
    // The arc is convex, so Newton's method cannot fail once it is kept short of the pole.
    const Lanes bulge = static_cast<double>(e2_ / 96) * rectifying * (90 - rectifying);
    const Lanes lat =
        iterate(rectifying + bulge, nearly_round_ ? 0x1p-25 : 0x1p-40, [&](Lanes guess) {
            const SinCos<Lanes> phi = sincos_degrees(guess);
            const Lanes miss = meridian_arc(guess, phi) - length;
            return at_most(guess - miss * radian / meridian_radius(phi), 90);
        });
    return sign(arc) * lat;
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
