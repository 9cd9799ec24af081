// A projection whose formulas run on dual numbers, one parallel at a time.
#pragma once

#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "cartaudit/reference/projection.hpp"
#include "geodesy/latitude.hpp"

namespace cartaudit::reference {

/// A point's image. It is not finite where there is none.
struct Image {
    Dual x;
    Dual y;
};

/// The image of one parallel, as a function of λ. What depends on the latitude alone is worked out
/// once, when it is made. It is for one thread.
using Parallel = std::function<Image(const Dual& lambda)>;

Image no_image();
/// Empty unless every derivative is finite.
std::optional<Jacobian> jacobian_of(Image image);

/// Derives everything but the inverse from `parallel`, with limits at the poles.
class Mapping : public Projection {
public:
    explicit Mapping(Layout layout) : layout_(std::move(layout)) {}

    [[nodiscard]] virtual Parallel parallel(const Latitude& lat) const = 0;

    [[nodiscard]] const Layout& layout() const final { return layout_; }
    [[nodiscard]] std::optional<MapPoint> forward(const GeoPoint& point) const final;
    [[nodiscard]] std::optional<Jacobian> jacobian(const GeoPoint& point) const final;
    [[nodiscard]] std::optional<MeridianDerivatives> meridian_derivatives(
        const GeoPoint& point) const final;
    [[nodiscard]] std::optional<Tissot> tissot(const GeoPoint& point) const final;

private:
    Layout layout_;
};

/// `Mapping::parallel` for any projection. The result must not outlive `projection`.
Parallel parallel_of(const Projection& projection, const Latitude& lat);

/// Numbers that depend on the latitude. None stand for a failure.
using Quantities = std::function<std::vector<Real>(const Latitude&)>;

/// The values of `quantities` at `phi` or, at a pole, their limits. Empty unless all are finite.
std::vector<Real> values_or_limits(const Quantities& quantities, const Real& phi, Order order);

}  // namespace cartaudit::reference
