// Van der Grinten's projection: Snyder (1987), chapter 29.
//
// Snyder's formulas are 0/0 on both axes and cancel near them. These intersect the same two circles
// on the unit disc. With l = λ/π and t = tan(θ/2), where sin θ = 2φ/π:
//
//     meridian   l (1 - x² - y²) = 2 a x,         a = (1 - l²)/2
//     parallel   m (1 - x² - y²) = 2 (y_e - y),   m = 2t²/(1 + t³),   y_e = φ/(π - φ)
//
// Then y = y_e - m a x/l, and x/l is the root of a quadratic in which 1 - t factors out.
#include <array>

#include "engine/kernel.hpp"
#include "numbers/roots.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {
namespace {

struct VanDerGrinten {
    template <class T>
    [[nodiscard]] Planar<T> forward(const Angle<T>& lon, const Angle<T>& lat) const {
        const T a = lon.short_of(180) * (180 + lon.degrees) / (2 * 180 * 180);
        const T colat = lat.short_of(90);
        const T run = sqrt(colat * (90 + lat.degrees));  // 90 cos θ
        const T t = lat.degrees / (90 + run);
        const T t2 = square(t);
        const T a_share = a / (1 + t2 * t);
        const T linear = a_share * (1 + t2 * (1 - t2));
        const T root = sqrt(square(a_share * (1 + t2 * (1 + t2))) +
                            square(lon.degrees) / (180 * 180) * (1 + t2));
        // (1 - t)(1 + t²)/(1 - t + t²) is 2 (colat + run) 90/((90 + run)(90 + colat)).
        const T ratio = (colat + run) / ((1 + run / 90) * (45 + 0.5 * colat) * (linear + root));
        return {lon.radians() * ratio,
                pi * (lat.degrees / (90 + colat) - 2 * t2 * a_share * ratio)};
    }

    [[nodiscard]] Preimage inverse(Lanes map_x, Lanes map_y) const {
        const Lanes x = at_most(map_x / pi, 2);
        const Lanes y = at_most(map_y / pi, 1);
        const Lanes drop = 1 - y;
        const Lanes room = drop * (1 + y) - x * x;
        const Lanes lon = share(360 * x, room + sqrt(room * room + 4 * x * x));

        // The parallel is the root of t + r² t² - y t³ = y. That is a double one at the pole, so
        // there the unknown is 1 - t, and d is the distance from the pole.
        const Mask polar = y > 0.5;
        const Lanes r2 = x * x + y * y;
        const Lanes d2 = x * x + drop * drop;
        const std::array<Lanes, 4> cubic{0, select(polar, 2 * d2 - drop, 1),
                                         select(polar, 1 + y - d2, r2), -y};
        const Lanes target = select(polar, d2, y);
        const Lanes lead = cubic[2] - select(polar, 0.3 * sqrt(d2), y * y);
        const Lanes start =
            share(2 * target, cubic[1] + sqrt(square(cubic[1]) + 4 * lead * target));
        const Lanes root = solve(target, select(room > -0.01, start, not_a_number),
                                 [&](Lanes t) { return polynomial(variable(t), cubic); });
        const Lanes t = select(polar, 1 - root, root);
        const Lanes lat = select(polar, 90 - 90 * root * root / (1 + t * t), 180 * t / (1 + t * t));
        return {lon, lat, map_y <= pi};
    }
};

}  // namespace

void van_der_grinten(Registry& registry) {
    registry.add<VanDerGrinten>("vandg");
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
