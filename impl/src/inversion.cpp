// The inverse of any map: damped Newton steps from the nearest nodes of a coarse grid.
#include "inversion.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <numbers>
#include <vector>

#include "longitudes.hpp"
#include "results.hpp"

namespace cartaudit::impl {
namespace {

constexpr double epsilon = std::numeric_limits<double>::epsilon();
constexpr double degrees_per_radian = 180 / std::numbers::pi;

/// A point of one lobe, counted from the central meridian, and how far its image is from the
/// target.
struct Guess {
    Lobe lobe;
    GeoPoint point;
    MapPoint image;
    double miss = 0;
};

class Search {
public:
    Search(const Projection& projection, const MapPoint& target)
        : projection_(projection), target_(target), lon_0_(projection.layout().lon_0) {}

    /// The centres of cells about `spacing` wide, nearest image first.
    [[nodiscard]] std::vector<Guess> grid(double spacing) const {
        const std::vector<Lobe>& lobes = projection_.layout().lobes;
        std::vector<Guess> guesses;
        for (const Lobe& lobe : lobes.empty() ? std::vector<Lobe>{{-180, 180, -90, 90}} : lobes) {
            const int columns = static_cast<int>((lobe.east - lobe.west) / spacing) | 1;
            const int rows = static_cast<int>((lobe.north - lobe.south) / spacing) | 1;
            for (int column = 0; column < columns; ++column) {
                for (int row = 0; row < rows; ++row) {
                    const GeoPoint node{std::lerp(lobe.west, lobe.east, (column + 0.5) / columns),
                                        std::lerp(lobe.south, lobe.north, (row + 0.5) / rows)};
                    if (const std::optional<Guess> guess = guess_at(lobe, node)) {
                        guesses.push_back(*guess);
                    }
                }
            }
        }
        std::ranges::stable_sort(guesses, {}, &Guess::miss);
        return guesses;
    }

    /// Descends until no step helps, and accepts the end if rounding explains what is left.
    [[nodiscard]] std::optional<GeoPoint> descend(Guess guess) const {
        constexpr int patience = 200;
        Jacobian last;
        for (int pass = 0; pass < patience && guess.miss > 0; ++pass) {
            const std::optional<Jacobian> slopes = projection_.jacobian(absolute(guess.point));
            last = slopes.value_or(last);
            const std::optional<Guess> better = slopes ? step(guess, *slopes) : std::nullopt;
            if (!better) {
                break;
            }
            guess = *better;
        }
        if (const std::optional<Guess> pole = on_the_pole(guess, last);
            pole && pole->miss <= guess.miss) {
            guess = *pole;
            // No rounding of the latitude leads beyond the pole.
            if (along(guess, last.x_lat, last.y_lat) * guess.point.lat > 0) {
                last.x_lat = last.y_lat = 0;
            }
        }
        if (!within_rounding(guess, last)) {
            return std::nullopt;
        }
        return GeoPoint{wrapped_longitude(guess.point.lon + lon_0_), guess.point.lat};
    }

private:
    [[nodiscard]] GeoPoint absolute(const GeoPoint& point) const {
        return {point.lon + lon_0_, point.lat};
    }

    [[nodiscard]] std::optional<Guess> guess_at(const Lobe& lobe, const GeoPoint& point) const {
        const std::optional<MapPoint> image = projection_.forward(absolute(point));
        if (!image || !if_finite(*image)) {
            return std::nullopt;
        }
        return Guess{lobe, point, *image, std::hypot(image->x - target_.x, image->y - target_.y)};
    }

    /// The first of these that comes nearer, halved as often as needed: Newton's step, or the best
    /// step in one angle alone, which is what remains on an edge and where the map is singular.
    [[nodiscard]] std::optional<Guess> step(const Guess& from, const Jacobian& j) const {
        const double dx = (target_.x - from.image.x) * degrees_per_radian;
        const double dy = (target_.y - from.image.y) * degrees_per_radian;
        const double determinant = j.x_lon * j.y_lat - j.x_lat * j.y_lon;
        const std::array<GeoPoint, 3> moves{{
            {(dx * j.y_lat - dy * j.x_lat) / determinant,
             (dy * j.x_lon - dx * j.y_lon) / determinant},
            {0, along(from, j.x_lat, j.y_lat)},
            {along(from, j.x_lon, j.y_lon), 0},
        }};
        for (const GeoPoint& move : moves) {
            if (!std::isfinite(move.lon) || !std::isfinite(move.lat)) {
                continue;
            }
            constexpr int halvings = 12;
            const double first = std::min(1.0, 45 / std::hypot(move.lon, move.lat));
            for (int halved = 0; halved <= halvings; ++halved) {
                const GeoPoint to = moved(from, move, std::ldexp(first, -halved));
                const std::optional<Guess> guess = guess_at(from.lobe, to);
                // A valley may be too narrow for Newton's step to descend, though it is the way on.
                if (guess && (guess->miss < from.miss ||
                              (&move == moves.data() && contracts(*guess, j, move)))) {
                    return guess;
                }
            }
        }
        return std::nullopt;
    }

    /// Deuflhard's test: by the same Jacobian, the next step would be clearly the shorter.
    [[nodiscard]] bool contracts(const Guess& guess, const Jacobian& j,
                                 const GeoPoint& move) const {
        const double dx = (target_.x - guess.image.x) * degrees_per_radian;
        const double dy = (target_.y - guess.image.y) * degrees_per_radian;
        const double next = std::hypot(dx * j.y_lat - dy * j.x_lat, dy * j.x_lon - dx * j.y_lon) /
                            std::abs(j.x_lon * j.y_lat - j.x_lat * j.y_lon);
        return next < 0.75 * std::hypot(move.lon, move.lat);
    }

    /// Keeps to the lobe, and only approaches a pole, where most maps have no derivative.
    static GeoPoint moved(const Guess& from, const GeoPoint& move, double share) {
        const Lobe& lobe = from.lobe;
        const double lat = from.point.lat + share * move.lat;
        return {std::clamp(from.point.lon + share * move.lon, lobe.west, lobe.east),
                std::abs(lat) >= 90 ? std::lerp(from.point.lat, std::copysign(90, lat), 0.875)
                                    : std::clamp(lat, lobe.south, lobe.north)};
    }

    /// The best point of the nearer pole, which may be a line, by the slopes found just short of
    /// it.
    [[nodiscard]] std::optional<Guess> on_the_pole(const Guess& from, const Jacobian& j) const {
        const Lobe& lobe = from.lobe;
        const double lat = from.point.lat > 0 ? lobe.north : lobe.south;
        std::optional<Guess> best = guess_at(lobe, {from.point.lon, lat});
        for (int pass = 0; best && pass < 3; ++pass) {
            const double lon = best->point.lon + along(*best, j.x_lon, j.y_lon);
            const auto next = guess_at(lobe, {std::clamp(lon, lobe.west, lobe.east), lat});
            best = next && next->miss < best->miss ? next : best;
        }
        return best;
    }

    /// The best step, in degrees, in an angle that has these slopes.
    [[nodiscard]] double along(const Guess& from, double x_slope, double y_slope) const {
        return ((target_.x - from.image.x) * x_slope + (target_.y - from.image.y) * y_slope) /
               (x_slope * x_slope + y_slope * y_slope) * degrees_per_radian;
    }

    /// Whether rounding the angles and the coordinates can add up to the miss in each coordinate.
    [[nodiscard]] bool within_rounding(const Guess& guess, const Jacobian& j) const {
        const GeoPoint point = absolute(guess.point);
        const double size = std::hypot(target_.x, target_.y) + projection_.layout().surface.a;
        const auto explained = [&](double miss, double by_lon, double by_lat) {
            const double from_angles = std::abs(by_lon * point.lon) + std::abs(by_lat * point.lat);
            return std::abs(miss) <= epsilon * (64 * size + 4 * from_angles / degrees_per_radian);
        };
        return explained(guess.image.x - target_.x, j.x_lon, j.x_lat) &&
               explained(guess.image.y - target_.y, j.y_lon, j.y_lat);
    }

    const Projection& projection_;
    MapPoint target_;
    double lon_0_;
};

}  // namespace

std::optional<GeoPoint> search_inverse(const Projection& projection, const MapPoint& target) {
    if (!std::isfinite(target.x) || !std::isfinite(target.y)) {
        return std::nullopt;
    }
    const Search search(projection, target);
    // Most points are found from the coarse grid; the fine one is for small or contorted maps.
    for (const double spacing : {40.0, 8.0}) {
        constexpr std::size_t starts = 5;
        const std::vector<Guess> guesses = search.grid(spacing);
        for (std::size_t i = 0; i < std::min(starts, guesses.size()); ++i) {
            if (const std::optional<GeoPoint> found = search.descend(guesses[i])) {
                return found;
            }
        }
    }
    return std::nullopt;
}

}  // namespace cartaudit::impl
