// What every projection offers. Angles are in degrees.
#pragma once

#include <cstddef>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "cartaudit/impl/distortion/tissot.hpp"

namespace cartaudit::impl {

/// The first and second derivatives of x and y along a meridian, per radian of latitude.
struct MeridianDerivatives {
    double x_lat = 0;
    double y_lat = 0;
    double x_lat_lat = 0;
    double y_lat_lat = 0;
};

/// One lobe of an interrupted map. Longitudes count from the map's central meridian.
struct Lobe {
    double west = 0;
    double east = 0;
    double south = 0;
    double north = 0;
};

/// What an integral or a drawing needs to know of a map.
struct Layout {
    Ellipsoid surface;  ///< Scales are measured against it.
    double lon_0 = 0;
    /// Meridians (counted from lon_0) and parallels across which the formulas are not analytic.
    std::vector<double> lon_seams;
    std::vector<double> lat_seams;
    std::vector<Lobe> lobes;  ///< Empty unless the map is interrupted.
    bool symmetric = false;   ///< About both the equator and the central meridian.
};

/// An immutable projection, safe to share among threads. An empty result means that there is none:
/// the point has no image, lies outside the outline, or the quantity has no finite limit there.
class Projection {
public:
    Projection() = default;
    virtual ~Projection() = default;
    Projection(const Projection&) = delete;
    Projection& operator=(const Projection&) = delete;

    [[nodiscard]] virtual const Layout& layout() const = 0;
    [[nodiscard]] virtual std::optional<MapPoint> forward(const GeoPoint& point) const = 0;
    [[nodiscard]] virtual std::optional<Jacobian> jacobian(const GeoPoint& point) const = 0;
    [[nodiscard]] virtual std::optional<MeridianDerivatives> meridian_derivatives(
        const GeoPoint& point) const = 0;

    /// By default, Newton's method on `forward` and `jacobian`.
    [[nodiscard]] virtual std::optional<GeoPoint> inverse(const MapPoint& point) const;
    /// By default, the indicatrix of `jacobian`.
    [[nodiscard]] virtual std::optional<Tissot> tissot(const GeoPoint& point) const;

    /// Batches, on the calling thread. A point with no result gets NaN in every field.
    /// They throw std::invalid_argument unless both spans have one length.
    virtual void forward_batch(std::span<const GeoPoint> points, std::span<MapPoint> out) const;
    virtual void inverse_batch(std::span<const MapPoint> points, std::span<GeoPoint> out) const;
    virtual void jacobian_batch(std::span<const GeoPoint> points, std::span<Jacobian> out) const;
    virtual void tissot_batch(std::span<const GeoPoint> points, std::span<Tissot> out) const;
};

using ProjectionPtr = std::shared_ptr<const Projection>;

/// PROJ's parameters without the plus sign, in PROJ's units: angles are in degrees.
using Parameters = std::map<std::string, double, std::less<>>;

/// The built-in projection `name`. One with only a spherical form takes `a` as its radius.
/// Throws std::invalid_argument for an unknown name or parameter, or a value out of range.
ProjectionPtr make_projection(std::string_view name, const Parameters& parameters = {},
                              const Ellipsoid& ellipsoid = {});
std::vector<std::string_view> projection_names();

/// `unit`, a map of the unit sphere centred on longitude 0, scaled to `radius`, centred on `lon_0`
/// and moved to a false origin.
ProjectionPtr place(ProjectionPtr unit, double radius, double lon_0, const MapPoint& origin);

/// Canters and Crols, eq. 1: X = f(x), Y = y/f'(x), where f(x) = c[0] x + c[1] x² + ...
ProjectionPtr transform_x(ProjectionPtr parent, std::vector<double> coefficients);
/// Canters and Crols, eq. 2: X = x/f'(y), Y = f(y).
ProjectionPtr transform_y(ProjectionPtr parent, std::vector<double> coefficients);

/// A lobe, drawn in `parent` (a map of the unit sphere centred on 0) about its own meridian.
struct Zone {
    Lobe lobe;
    double lon_0 = 0;
    ProjectionPtr parent;
};

/// The interrupted map of `zones`, which must not overlap. They are set side by side so that the
/// equator is unbroken and x = 0 at longitude 0. A point on a cut belongs to the first that has it.
ProjectionPtr interrupt(std::vector<Zone> zones);

/// The index of the lobe that holds `point`: 0 on an uninterrupted map.
std::optional<std::size_t> lobe_of(const Projection& projection, const GeoPoint& point);

}  // namespace cartaudit::impl
