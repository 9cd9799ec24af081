// The functions of latitude on an ellipsoid with a = 1, for every number type.
//
// A nearly round ellipsoid has short series in e² sin² φ, which are written as small corrections to
// the sphere so that their rounding does not show. Any other takes closed forms in double-double.
#pragma once

#include <array>
#include <cstddef>

#include "cartaudit/impl/geodesy/ellipsoid.hpp"
#include "numbers/trigonometry.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {

/// The shape of an ellipsoid.
class Spheroid {
public:
    explicit Spheroid(const Ellipsoid& ellipsoid);

    [[nodiscard]] bool is_sphere() const { return e2_ == 0; }
    [[nodiscard]] long double e2() const { return e2_; }
    /// 1 - e², which keeps its digits however flat the ellipsoid is.
    [[nodiscard]] long double axis_ratio2() const { return axis_ratio2_; }
    /// The square of the authalic radius: Snyder's q_p/2.
    [[nodiscard]] long double authalic_radius2() const { return authalic_radius2_; }
    [[nodiscard]] double quarter_meridian() const { return quarter_meridian_; }

    /// 1 - e² sin² φ, which is 1/N².
    template <class T>
    [[nodiscard]] T w2(const SinCos<T>& phi) const {
        if (nearly_round_) {
            return 1 - constant<T>(wide_e2_) * square(phi.sin);
        }
        return square(phi.cos) + constant<T>(wide_ratio2_) * square(phi.sin);
    }

    /// N cos φ.
    template <class T>
    [[nodiscard]] T parallel_radius(const SinCos<T>& phi) const {
        return is_sphere() ? phi.cos : phi.cos / sqrt(w2(phi));
    }

    /// M, the radius of curvature of the meridian.
    [[nodiscard]] Lanes meridian_radius(const SinCos<Lanes>& phi) const {
        const Lanes w = w2(phi);
        return wide_ratio2_.head / (w * sqrt(w));
    }

    /// The authalic latitude β.
    template <class T>
    [[nodiscard]] SinCos<T> authalic(const SinCos<T>& phi) const {
        if (is_sphere()) {
            return phi;
        }
        if (!nearly_round_) {
            const auto ratio = flat_authalic_ratios<Widened<T>>({widen(phi.sin), widen(phi.cos)});
            return {narrow<T>(ratio.sin * widen(phi.sin)), narrow<T>(ratio.cos * widen(phi.cos))};
        }
        const SinCos<T> change = authalic_changes(square(phi.sin), square(phi.cos));
        return {phi.sin + phi.sin * change.sin, phi.cos + phi.cos * change.cos};
    }

    /// The geodetic latitude, in degrees, of the direction `beta`, which need not be a unit one.
    [[nodiscard]] Lanes from_authalic(const SinCos<Lanes>& beta) const;

    /// The meridian arc from the equator. `phi` holds the sine and cosine of `lat`.
    template <class T>
    [[nodiscard]] T meridian_arc(const T& lat, const SinCos<T>& phi) const {
        if (is_sphere()) {
            return lat * constant<T>({degree, degree_tail});
        }
        if (!nearly_round_) {
            return narrow<T>(flat_meridian_arc<Widened<T>>({widen(phi.sin), widen(phi.cos)}));
        }
        return lat * constant<T>(mean_degree_) -
               phi.sin * phi.cos * series(square(phi.sin), arc_series_);
    }

    /// The latitude, in degrees, at the end of `arc`. An arc past a pole gives the pole.
    [[nodiscard]] Lanes from_meridian_arc(Lanes arc) const;

private:
    static constexpr std::size_t series_terms = 9;

    /// sin β/sin φ - 1 and cos β/cos φ - 1. With sin β = sin φ (1 - A cos² φ), it follows that
    /// cos² β = cos² φ (1 + A sin² φ (2 - A cos² φ)), so nothing cancels at the pole.
    template <class T>
    [[nodiscard]] SinCos<T> authalic_changes(const T& sin2, const T& cos2) const {
        const T a = series(sin2, authalic_series_);
        const T growth = a * sin2 * (2 - a * cos2);
        return {-(a * cos2), growth / (1 + sqrt(1 + growth))};
    }

    /// sin β/sin φ and cos β/cos φ.
    template <class W>
    [[nodiscard]] SinCos<W> flat_authalic_ratios(const SinCos<W>& phi) const;
    template <class W>
    [[nodiscard]] W flat_meridian_arc(const SinCos<W>& phi) const;

    void expand_series();

    Wide wide_e2_;
    Wide wide_ratio2_;
    Wide mean_degree_;  ///< The mean length of a degree of latitude.
    Wide polar_q_;      ///< q_p/(1 - e²)
    long double e2_;
    long double axis_ratio2_;
    long double authalic_radius2_;
    double quarter_meridian_;
    std::array<double, series_terms> authalic_series_{};
    std::array<double, series_terms> arc_series_{};
    bool nearly_round_;
};

}  // namespace cartaudit::impl::CARTAUDIT_PATH
