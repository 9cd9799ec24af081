#include "distortion/row.hpp"

#include <optional>
#include <stdexcept>
#include <string>
#include <utility>

#include "maps/domain.hpp"
#include "numerics/tabulated.hpp"

namespace cartaudit::reference {
namespace {

Real dilogarithm(Real x) {
    mpfr_li2(x.backend().data(), x.backend().data(), MPFR_RNDN);
    return x;
}

Real distortion_of(Measure measure, const Axes& axes) {
    const auto& [a, b, difference, area_scale] = axes;
    switch (measure) {
        case Measure::airy:
            return square(1 - a) + square(1 - b);
        case Measure::airy_kavrayskiy:
            // Györffy's form, whose first term vanishes on an equal-area map.
            return scaled(square(ln(area_scale)) + square(ln(a / b)), -1);
        case Measure::jordan_kavrayskiy:
            // The scale towards θ is |1 + q exp(2iθ)| (a + b)/2, with q = (a - b)/(a + b).
            // Parseval's theorem on the series of its logarithm gives the mean square.
            return square(ln((a + b) / 2)) + dilogarithm(square(difference / (a + b))) / 2;
        case Measure::angular:
            break;
    }
    return angular_distortion(axes);
}

[[noreturn]] void fail_at(const std::string& fault, const Real& lon, const Latitude& lat) {
    if (lat.cos.value < scaled(1, -working_bits() / 2)) {
        throw NotConverged("the map's formulas need more working digits so near a pole");
    }
    throw std::domain_error("the map " + fault + " at longitude " + degrees(wrapped(lon)).str(6) +
                            "°, latitude " + degrees(lat.phi.value).str(12) + "°");
}

}  // namespace

Real local_distortion(Measure measure, const Tissot& tissot) {
    if (measure == Measure::angular) {
        return tissot.angular_distortion;
    }
    return distortion_of(measure, {tissot.a, tissot.b, tissot.a - tissot.b, tissot.a * tissot.b});
}

Row::Row(const Projection& projection, Measure measure, const Real& phi)
    : measure_(measure),
      lat_(Latitude::at(phi, Order::first)),
      radii_(radii_at(lat_, projection.layout().surface)),
      parallel_(parallel_of(projection, lat_)),
      layout_(projection.layout()) {}

Real Row::operator()(const Real& lambda) const {
    std::optional<Jacobian> jacobian =
        jacobian_of(parallel_(Dual::longitude(lambda, Order::first)));
    if (!jacobian) {
        fail_at("has no image or no derivative", layout_.lon_0 + lambda, lat_);
    }
    Axes axes = axes_of(scales_of(std::move(*jacobian), radii_));
    if (!(axes.area_scale > 0)) {
        // Beside a singular point, such as an antipode, ab is lost in the rounding of a², and
        // more so as the distance to that point, about 1/a, is itself rounded.
        const Real noise = rounding_of(square(axes.a));
        if (!(axes.a > 1e6 && axes.area_scale >= -noise * axes.a)) {
            fail_at("is folded or has no area", layout_.lon_0 + lambda, lat_);
        }
        axes.area_scale = noise;
        axes.b = noise / axes.a;
    }
    return distortion_of(measure_, axes);
}

}  // namespace cartaudit::reference
