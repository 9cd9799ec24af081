// Baranyi IV, in a second-hand approximation whose constants K, M and N differ between sources.
//
//     y = φ + 0.112579 φ³ - 0.107505 φ⁴ + 0.0273759 φ⁵,   x = w ln(1 + 0.11679 λ)/0.31255
//     w = 1.22172 + sqrt(K - y²) up to φ = 1.36258, and sqrt(M - (N + y)²), or 0, beyond
//
// Both radicands cancel, the second almost wholly at the pole. They are taken in double-double, and
// from the constants as decimals, since rounding those to double would already show.
#include <array>

#include "engine/kernel.hpp"
#include "numbers/exponentials.hpp"
#include "numbers/roots.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {
namespace {

class Baranyi4 {
public:
    explicit Baranyi4(Setup& setup)
        : k_(decimal(setup.number("K", 2.115292))),
          m_(decimal(setup.number("M", 38.4304449))),
          n_(decimal(setup.number("N", 4.5848))),
          terms_{decimal(0.112579), decimal(-0.107505), decimal(0.0273759)},
          seam_(decimal(1.36258)),
          seam_y_(value(height(seam_))),
          pole_y_(value(height(Wide(pi / 2, pi_tail / 2)))) {
        setup.require(all(k_.head > square(seam_y_)), "K must exceed y² at the seam, about 1.9751");
        setup.add_lon_seam(0);
        setup.add_lat_seam(0);
        setup.add_lat_seam(value(seam_ / Wide(degree, degree_tail))[0]);
        // Some constants close the outline short of the pole.
        const Lanes tip = value(sqrt(m_) - n_);
        if (all((tip > seam_y_) & (tip < pole_y_))) {
            setup.add_lat_seam(latitude(tip)[0]);
        }
    }

    template <class T>
    [[nodiscard]] Planar<T> forward(const Angle<T>& lon, const Angle<T>& lat) const {
        const auto phi = lat.widened().radians();
        const auto y = height(phi);
        const T stretch = log1p(lon.degrees * growth) / divisor;
        return {width<T>(y, value(primal(phi) - seam_) <= 0) * stretch, narrow<T>(y)};
    }

    [[nodiscard]] Preimage inverse(Lanes x, Lanes y) const {
        const Lanes level = at_most(y, pole_y_);
        const Lanes stretch = share(x * divisor, width<Lanes>(level, level <= seam_y_));
        return {expm1(stretch) / growth, latitude(level), y <= pole_y_};
    }

private:
    static constexpr auto growth = static_cast<double>(0.11679L * long_degree);
    static constexpr double divisor = 0.31255;

    template <class T>
    [[nodiscard]] T height(const T& phi) const {
        const std::array terms{constant<T>(terms_[0]), constant<T>(terms_[1]),
                               constant<T>(terms_[2])};
        return phi + phi * square(phi) * polynomial(phi, terms);
    }

    template <class T>
    [[nodiscard]] T width(const Widened<T>& y, Mask low) const {
        const T radicand = narrow<T>(select(low, k_, m_) - square(y + select(low, Wide(), n_)));
        return select(value(radicand) > 0, sqrt(radicand), T(0.0)) + select(low, 1.22172, Lanes());
    }

    [[nodiscard]] Lanes latitude(Lanes y) const {
        const Lanes start = y * (1 - y * (0.05 - 0.02 * y) * at_most(y, 1));
        return at_most(radian * solve(y, start, [&](Lanes t) { return height(variable(t)); }), 90);
    }

    Wide k_;
    Wide m_;
    Wide n_;
    std::array<Wide, 3> terms_;
    Wide seam_;
    Lanes seam_y_;
    Lanes pole_y_;
};

}  // namespace

void baranyi4(Registry& registry) {
    registry.add<Baranyi4>("baranyi4");
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
