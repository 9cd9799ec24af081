// A sample must be the same on every machine, but maths libraries round sines differently, and one
// point that falls on the other side of a coast would shift all that follow. So this file uses only
// + - * / and the square root, which IEEE 754 fixes, and has its own short series for the rest.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "regions/region.hpp"
#include "regions/region_limits.hpp"
#include "regions/trapezoid.hpp"
#include "support/error.hpp"
#include "support/random.hpp"

namespace cartaudit {
namespace {

double portable_sin(double degrees) {
    const double turned = std::remainder(degrees, 360);
    const double acute = std::abs(turned) > 90 ? std::copysign(180, turned) - turned : turned;
    const double x = acute * (std::numbers::pi / 180);
    double series = 1;
    for (int n = 20; n > 0; n -= 2) {
        series = 1 - series * (x * x * (1.0 / (n * (n + 1))));
    }
    return x * series;
}

double portable_cos(double degrees) {
    return portable_sin(90 - degrees);
}

/// In degrees. Adding a vector's length to its x halves its angle, until the series is short.
double portable_atan2(double y, double x) {
    if (x < 0) {
        return std::copysign(180, y) - portable_atan2(y, -x);
    }
    if (y == 0) {
        return 0;
    }
    for (int halving = 0; halving < 3; ++halving) {
        x += std::sqrt(x * x + y * y);
    }
    const double t = y / x;
    double series = 0;
    for (int n = 21; n > 0; n -= 2) {
        series = 1.0 / n - series * (t * t);
    }
    return 8 * t * series * (180 / std::numbers::pi);
}

/// To a multiple of 2^-24°, about 7 mm, which both sides hold exactly.
impl::GeoPoint on_binary_grid(double lon, double lat) {
    const auto rounded = [](double angle) { return std::round(angle * 0x1p24) * 0x1p-24; };
    return {rounded(std::remainder(lon, 360)), rounded(lat)};
}

/// The end of the great-circle arc that leaves `from` at `azimuth`, on the sphere.
impl::GeoPoint end_of_arc(const impl::GeoPoint& from, double azimuth, double length) {
    const double sin_lat = portable_sin(from.lat);
    const double cos_lat = portable_cos(from.lat);
    const double up = portable_cos(length);
    const double along = portable_sin(length);
    const double north = along * portable_cos(azimuth);
    const double x = up * cos_lat - north * sin_lat;
    const double y = along * portable_sin(azimuth);
    const double z = up * sin_lat + north * cos_lat;
    return on_binary_grid(from.lon + portable_atan2(y, x),
                          portable_atan2(z, std::sqrt(x * x + y * y)));
}

/// Draws points evenly by area on the sphere: a piece and a latitude by a bound on the length of
/// the parallel there, kept in proportion to the true length.
class EvenPoints {
public:
    explicit EvenPoints(const Region& region) : pieces_(region.trapezoids()) {
        double total = 0;
        for (const impl::Trapezoid& piece : pieces_) {
            total += (piece.north - piece.south) * longest_parallel(piece);
            running_totals_.push_back(total);
        }
    }

    impl::GeoPoint draw(Random& random) const {
        for (;;) {
            const auto chosen = std::lower_bound(running_totals_.begin(), running_totals_.end(),
                                                 random.uniform() * running_totals_.back());
            const impl::Trapezoid& piece = pieces_[chosen - running_totals_.begin()];
            const double lat = random.uniform(piece.south, piece.north);
            const regions::Bounds slice = regions::slice_of(piece, lat);
            const double parallel = (slice.east - slice.west) * portable_cos(lat);
            if (random.uniform() * longest_parallel(piece) <= parallel) {
                return on_binary_grid(random.uniform(slice.west, slice.east), lat);
            }
        }
    }

private:
    static double longest_parallel(const impl::Trapezoid& t) {
        return std::max(t.south_east - t.south_west, t.north_east - t.north_west) *
               portable_cos(std::clamp(0.0, t.south, t.north));
    }

    const std::vector<impl::Trapezoid>& pieces_;
    std::vector<double> running_totals_;
};

}  // namespace

std::vector<impl::PointPair> sample_pairs(const Region& region, std::size_t count, double longest,
                                          std::uint64_t seed) {
    if (count < 2 || count > limits::region_points) {
        throw InputError(fmt::format("a sample cannot have {} distances; ask for 2 to {}", count,
                                     limits::region_points));
    }
    if (!(longest >= 0 && longest <= 180)) {
        throw InputError(fmt::format(
            "the longest distance cannot be {:g}°; give up to 180°, or 0 for no limit", longest));
    }
    const EvenPoints points(region);
    Random random(seed);
    std::vector<impl::PointPair> pairs;
    for (std::size_t tries = 0; pairs.size() < count; ++tries) {
        if (tries > 100'000 + 200 * pairs.size()) {
            throw InputError(
                "fewer than 1 in 200 distances fit in the region; give a longest distance of "
                "about the region's size, or 0 to draw both ends in it");
        }
        const impl::GeoPoint from = points.draw(random);
        const double azimuth = random.uniform(0, 360);
        const impl::GeoPoint to = longest == 0
                                      ? points.draw(random)
                                      : end_of_arc(from, azimuth, random.uniform(0, longest));
        const bool apart = from.lon != to.lon || from.lat != to.lat;
        if (apart && region.contains(to) && region.contains(from)) {
            pairs.push_back({from, to});
        }
    }
    return pairs;
}

}  // namespace cartaudit
