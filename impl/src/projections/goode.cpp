// Goode's homolosine: the sinusoidal as far as the latitude whose parallel is as long as
// Mollweide's, and Mollweide's beyond. The interrupted form has the six lobes of PROJ's igh.
#include <cmath>

#include "projections/mollweide.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {
namespace {

/// Where cos φ = (2√2/π) cos θ.
struct Junction {
    long double lat;
    long double shift;  ///< What Mollweide's y exceeds the sinusoidal's by.

    static Junction find() {
        const long double root2 = std::sqrt(2.0L);
        long double theta = 0.57L;
        long double phi = 0;
        // Newton's method on the difference of the squared lengths; the error squares each time.
        for (int pass = 0; pass < 6; ++pass) {
            const long double sin = std::sin(theta);
            const long double cos = std::cos(theta);
            const long double sin_phi = (theta + sin * cos) * 2 / long_pi;
            const long double miss = square(sin_phi) + 8 * square(cos / long_pi) - 1;
            phi = std::asin(sin_phi);
            theta -= miss / (8 * cos / long_pi * (sin_phi * cos - 2 * sin / long_pi));
        }
        return {phi / long_degree, root2 * std::sin(theta) - phi};
    }
};

class Homolosine {
public:
    explicit Homolosine(Setup& setup) {
        const Junction junction = Junction::find();
        seam_ = static_cast<double>(junction.lat);
        seam_y_ = static_cast<double>(junction.lat * long_degree);
        shift_ = static_cast<double>(junction.shift);
        setup.add_lat_seam(seam_);
        setup.add_lat_seam(-seam_);
    }

    /// The length of a parallel as a share of the equator's, and its y.
    template <class T>
    struct Parallel {
        T width;
        T y;
    };

    template <class T>
    [[nodiscard]] Parallel<T> parallel(const Angle<T>& lat) const {
        const SinCos<T> phi = lat.sincos();
        const AuxiliaryAngle<T> theta = Mollweide::auxiliary(phi);
        const Mask low = value(lat.degrees) <= seam_;
        return {select(low, phi.cos, elliptic_width_.head * theta.cos()),
                select(low, lat.radians(), Mollweide::height * theta.sin() - shift_)};
    }

    /// 1 - width, to twice the precision, away from the pole: one more Newton step on θ.
    [[nodiscard]] Wide shortfall(const Angle<Lanes>& lat, Lanes width) const {
        const SinCos<Wide> phi = lat.widened().sincos();
        const SinCos<Lanes> rough = from_sine(at_most(width / elliptic_width_.head, 1));
        const Angle<Wide> theta{atan2_degrees(rough.cos, rough.sin), 0};
        const auto [sin, cos] = theta.sincos();
        const Wide miss = Wide(pi / 2, pi_tail / 2) * phi.sin - theta.radians() - sin * cos;
        const Wide better_cos = cos - sin.head * miss.head / (2 * square(cos.head));
        return select(lat.degrees <= seam_, square(phi.sin) / (1 + phi.cos),
                      1 - elliptic_width_ * better_cos);
    }

    /// 1 - width, from y, with all its digits; NaN where it is over a half.
    [[nodiscard]] Lanes shortfall_at(Lanes y) const {
        const Wide cos2 = 1 - 0.5 * square(Wide::sum(y, shift_));
        const Lanes lack =
            select(y <= seam_y_, small_angle(y).versine, value(1 - elliptic_width_ * sqrt(cos2)));
        return select(lack <= 0.5, lack, not_a_number);
    }

    template <class T>
    [[nodiscard]] Planar<T> forward(const Angle<T>& lon, const Angle<T>& lat) const {
        const Parallel<T> line = parallel(lat);
        return {lon.radians() * line.width, line.y};
    }

    [[nodiscard]] Preimage inverse(Lanes x, Lanes y) const {
        const Preimage high = Mollweide().inverse(x, y + shift_);
        const Mask low = y <= seam_y_;
        return {select(low, x * radian / small_angle(y).cos, high.lon),
                select(low, y * radian, high.lat), high.inside};
    }

private:
    Wide elliptic_width_ = 2 * sqrt(Wide(2)) / Wide(pi, pi_tail);
    double seam_ = 0;
    double seam_y_ = 0;
    double shift_ = 0;
};

class InterruptedHomolosine {
public:
    explicit InterruptedHomolosine(Setup& setup) : whole_(setup) {
        setup.break_symmetry();
        setup.add_lat_seam(0);
        for (const Strip& lobe : lobes) {
            setup.add_lobe(lobe.west, lobe.east, lobe.northern ? 0 : -90, lobe.northern ? 90 : 0);
            if (lobe.east < 180) {
                setup.add_lon_seam(lobe.east);
            }
        }
    }

    template <class T>
    [[nodiscard]] Planar<T> forward(const Angle<T>& lon, const Angle<T>& lat) const {
        const Mask north = value(lat.degrees) >= 0;
        const Lanes side = select(north, 1, Lanes(-1));
        const Angle<T> north_lat{side * lat.degrees, side * lat.tail};
        const auto line = whole_.parallel(north_lat);
        const Lanes centre = lobe_at(value(lon.degrees), north).centre;
        T x = centre - lon.short_of(centre) * line.width;
        if constexpr (!is_jet<T>) {
            // That sum cancels along the curve where x = 0.
            if (const Mask cancels = abs(x) < 0.6 * abs(centre); any(cancels)) {
                const Wide lambda = lon.widened().degrees;
                const Wide lack = whole_.shortfall(north_lat, line.width);
                x = select(cancels, value(lambda + (centre - lambda) * lack), x);
            }
        }
        return {x * degree, side * line.y};
    }

    [[nodiscard]] Preimage inverse(Lanes x, Lanes y) const {
        // Each lobe stays between the verticals through the ends of its equator.
        const Lanes across = x * radian;
        const Strips lobe = lobe_at(across, y >= 0);
        const Lanes offset = (across - lobe.centre) * degree;
        const Lanes reach = select(offset < 0, lobe.centre - lobe.west, lobe.east - lobe.centre);
        const Preimage local = whole_.inverse(abs(offset), abs(y));
        Mask inside = local.inside & (local.lon <= reach);
        if (!all(inside)) {
            // The caller allows for rounding towards the origin, but a cut may face it.
            constexpr double slack = 0x1p-48;
            const Preimage within = whole_.inverse(at_least(abs(offset) - slack * (1 + abs(x)), 0),
                                                   abs(y) * (1 - slack));
            inside = inside | (within.inside & (within.lon <= reach));
        }
        // Near longitude 0, centre + offset/width would cancel.
        const Lanes lack = whole_.shortfall_at(abs(y));
        const Lanes lon = select(is_finite(lack), (across - lobe.centre * lack) / (1 - lack),
                                 lobe.centre + sign(offset) * local.lon);
        // A cut belongs to the lobe on its west, so the other lobe ends an ulp short of it.
        const Lanes west = select(lobe.west == -180, -180, lobe.west + abs(lobe.west) * 0x1p-52);
        return {at_most(at_least(lon, west), lobe.east), sign(y) * local.lat, inside};
    }

private:
    struct Strip {
        bool northern;
        double west;
        double centre;
        double east;
    };

    struct Strips {
        Lanes west;
        Lanes centre;
        Lanes east;
    };

    static constexpr Strip lobes[] = {{true, -180, -100, -40},   {true, -40, 30, 180},
                                      {false, -180, -160, -100}, {false, -100, -60, -20},
                                      {false, -20, 20, 80},      {false, 80, 140, 180}};

    static Strips lobe_at(Lanes lon, Mask north) {
        Strips found;
#pragma GCC unroll 6
        for (const Strip& lobe : lobes) {
            const Mask reached = (lobe.northern ? north : !north) &
                                 (lobe.west == -180 ? everywhere() : lon > lobe.west);
            found = {select(reached, lobe.west, found.west),
                     select(reached, lobe.centre, found.centre),
                     select(reached, lobe.east, found.east)};
        }
        return found;
    }

    Homolosine whole_;
};

}  // namespace

void goode(Registry& registry) {
    registry.add<Homolosine>("goode");
    registry.add<InterruptedHomolosine>("igh");
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
