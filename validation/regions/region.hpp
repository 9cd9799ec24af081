// Parts of the globe, and the points that both sides are given in them. Angles are in degrees.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <string_view>
#include <vector>

#include "cartaudit/impl/distortion/finite_distance.hpp"
#include "cartaudit/impl/distortion/measures.hpp"

namespace cartaudit {

/// An immutable region with an area. The factories throw InputError for a malformed or empty one.
class Region {
public:
    /// It crosses the antimeridian if `east` is less than `west`.
    static Region box(double west, double east, double south, double north);
    /// The bundled land, without Antarctica, at the scale "110m" or "50m".
    static Region land(std::string_view scale);
    static Region from_geojson(const std::filesystem::path& path);

    [[nodiscard]] bool contains(const impl::GeoPoint& point) const;
    /// Pieces that do not overlap, and make up the region.
    [[nodiscard]] const std::vector<impl::Trapezoid>& trapezoids() const;

private:
    struct Shape;
    explicit Region(std::shared_ptr<const Shape> shape);
    std::shared_ptr<const Shape> shape_;
};

/// The nodes of `region` that lie at `offset` + whole `step`s in both longitude and latitude, the
/// poles left out. Throws InputError if there is none, or too many.
std::vector<impl::GeoPoint> grid_nodes(const Region& region, double step, double offset);

/// `count` pairs of points, the same on every machine. A start is drawn evenly by area over
/// `region`, an azimuth evenly and a length evenly up to `longest`; the pair is kept if it ends in
/// `region`. With `longest` = 0, both ends are drawn evenly over `region`.
std::vector<impl::PointPair> sample_pairs(const Region& region, std::size_t count, double longest,
                                          std::uint64_t seed);

/// The closed rings of the bundled coastline, with Antarctica, for drawing.
const std::vector<std::vector<impl::GeoPoint>>& coastline();

}  // namespace cartaudit
