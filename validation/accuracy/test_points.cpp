#include "accuracy/test_points.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "catalogue/proj_number.hpp"
#include "catalogue/twins.hpp"

namespace cartaudit {
namespace {

// Written out, because pow() may round differently on another machine.
constexpr std::array decades{1e-11, 1e-10, 1e-9, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 1e-1};

/// Meridians or parallels of one kind.
struct HardPlace {
    std::string_view name;
    bool is_meridian;
    std::vector<double> angles;
};

double wrapped(double lon) {
    return std::abs(lon) <= 180 ? lon : std::remainder(lon, 360.0);
}

std::vector<HardPlace> hard_places(const impl::Layout& layout, double lat_0) {
    std::vector<double> cuts;
    for (const impl::Lobe& lobe : layout.lobes) {
        if (lobe.west > -180) {
            cuts.push_back(lobe.west);
        }
    }
    std::vector<HardPlace> places{{"pole", false, {90, -90}},
                                  {"equator", false, {0}},
                                  {"central meridian", true, {0}},
                                  {"antimeridian", true, {180, -180}},
                                  {"seam", true, layout.lon_seams},
                                  {"seam", false, layout.lat_seams},
                                  {"cut", true, cuts}};
    if (lat_0 != 0 && std::abs(lat_0) != 90) {
        places.push_back({"centre", false, {lat_0, -lat_0}});
    }
    std::erase_if(places, [](const HardPlace& place) { return place.angles.empty(); });
    return places;
}

class PointMaker {
public:
    PointMaker(double lon_0, std::uint64_t seed) : lon_0_(lon_0), random_(seed) {}

    impl::GeoPoint anywhere() { return {random_.uniform(-180, 180), random_.uniform(-90, 90)}; }

    /// `point`, moved to `offset` from one of the lines of `place`.
    impl::GeoPoint near(impl::GeoPoint point, const HardPlace& place, double offset) {
        const double line = place.angles[random_.below(place.angles.size())];
        const double limit = place.is_meridian ? 180 : 90;
        const double angle = std::abs(line + offset) > limit ? line - offset : line + offset;
        if (place.is_meridian) {
            point.lon = wrapped(lon_0_ + angle);
        } else {
            point.lat = angle;
        }
        return point;
    }

    Random& random() { return random_; }

private:
    double lon_0_;
    Random random_;
};

}  // namespace

double hard_offset(Random& random) {
    const double decade = decades[random.below(decades.size())];
    const double size = decade * random.uniform(1, 10);
    return random.below(2) == 0 ? size : -size;
}

std::vector<TestPoint> test_points(const impl::Layout& layout, const Sampling& sampling,
                                   double lat_0) {
    const std::vector<HardPlace> places = hard_places(layout, lat_0);
    PointMaker maker(layout.lon_0, sampling.seed);
    std::vector<TestPoint> points;

    for (const double lon : {0.0, 180.0, -180.0}) {
        for (const double lat : {0.0, 90.0, -90.0}) {
            points.push_back({{wrapped(layout.lon_0 + lon), lat}, lat == 0 ? "equator" : "pole"});
        }
    }
    for (HardPlace place : places) {
        for (const double angle : place.angles) {
            const HardPlace line{place.name, place.is_meridian, {angle}};
            for (const double offset : {1e-11, -1e-11}) {
                points.push_back({maker.near(maker.anywhere(), line, offset), place.name});
            }
        }
        points.push_back({maker.near(maker.anywhere(), place, 1e-5), place.name});
        // A seam that a double cannot hold has no double exactly on it.
        std::erase_if(place.angles, [](double angle) { return angle != std::round(angle); });
        for (int i = 0; i < 2 && !place.angles.empty(); ++i) {
            points.push_back({maker.near(maker.anywhere(), place, 0), place.name});
        }
    }

    for (std::size_t i = 0; i < sampling.count; ++i) {
        impl::GeoPoint point = maker.anywhere();
        if (i % 2 == 0) {
            points.push_back({point, "ordinary"});
            continue;
        }
        // If the other place crosses this one, the point is in a corner between them.
        const HardPlace& other = places[maker.random().below(places.size())];
        point = maker.near(point, other, hard_offset(maker.random()));
        const HardPlace& place = places[i / 2 % places.size()];
        points.push_back({maker.near(point, place, hard_offset(maker.random())), place.name});
    }
    return points;
}

std::vector<TestPoint> test_points(const ProjString& projection, const Sampling& sampling) {
    const auto lat_0 = projection.parameters.find("lat_0");
    return test_points(
        make_impl(projection)->layout(), sampling,
        lat_0 == projection.parameters.end() ? 0 : ProjNumber(lat_0->second, true).to_double());
}

std::vector<impl::MapPoint> points_off_the_outline(const impl::Projection& projection,
                                                   const Sampling& sampling) {
    const double lon_0 = projection.layout().lon_0;
    const impl::MapPoint middle = projection.forward({lon_0, 0}).value_or(impl::MapPoint{});
    Random random(sampling.seed);
    std::vector<impl::MapPoint> points;
    for (std::size_t i = 0; i < sampling.count; ++i) {
        const double side = random.below(2) == 0 ? 1 : -1;
        const double along = random.uniform(-1, 1);
        const double stretch = 1 + decades[decades.size() - 1 - i % 6];
        const auto edge = projection.forward(
            i % 4 == 3 ? impl::GeoPoint{wrapped(lon_0 + 180 * along), 90 * side}
                       : impl::GeoPoint{wrapped(lon_0 + (180 - 1e-9) * side), 90 * along});
        if (edge) {
            points.push_back({middle.x + (edge->x - middle.x) * stretch,
                              middle.y + (edge->y - middle.y) * stretch});
        }
    }
    return points;
}

}  // namespace cartaudit
