#include "cartaudit/impl/batch.hpp"

#include <boost/test/unit_test.hpp>
#include <cstring>
#include <stdexcept>

#include "fixtures.hpp"

using namespace cartaudit::impl;
using namespace fixtures;

namespace {

struct RestoreSimdPath {
    ~RestoreSimdPath() { select_simd_path(before); }
    std::string_view before = simd_path();
};

/// Ordinary points with hard and bad ones among them. No register's width divides their number.
std::vector<GeoPoint> mixed_points() {
    std::vector<GeoPoint> points = scattered_points(150);
    auto place = points.begin();
    for (const double lon : {0.0, 1e-11, -90.0, 180.0, 1e6}) {
        for (const double lat : {-90.0, 0.0, 1e-11, 90 - 1e-11, 91.0}) {
            *place = {lon, lat};
            place += 5;
        }
    }
    points.push_back({NAN, 0});
    return points;
}

template <class Result>
bool same_bits(const std::vector<Result>& a, const std::vector<Result>& b) {
    return std::memcmp(a.data(), b.data(), a.size() * sizeof(Result)) == 0;
}

template <class Result, class Point>
bool same_as_one_by_one(const std::vector<Point>& points, const std::vector<Result>& batch,
                        const Projection& map,
                        std::optional<Result> (Projection::*of)(const Point&) const) {
    for (std::size_t i = 0; i < points.size(); ++i) {
        const std::optional<Result> single = (map.*of)(points[i]);
        double first_field = 0;
        std::memcpy(&first_field, &batch[i], sizeof first_field);
        if (single ? !same_bits<Result>({*single}, {batch[i]}) : !std::isnan(first_field)) {
            return false;
        }
    }
    return true;
}

struct Batches {
    Batches(const Projection& map, const std::vector<GeoPoint>& points)
        : images(points.size()),
          preimages(points.size()),
          slopes(points.size()),
          factors(points.size()) {
        map.forward_batch(points, images);
        map.inverse_batch(images, preimages);
        map.jacobian_batch(points, slopes);
        map.tissot_batch(points, factors);
    }

    std::vector<MapPoint> images;
    std::vector<GeoPoint> preimages;
    std::vector<Jacobian> slopes;
    std::vector<Tissot> factors;
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(batch_test, RestoreSimdPath)

BOOST_AUTO_TEST_CASE(every_path_gives_the_same_bits_in_batches_and_one_by_one) {
    const std::vector<GeoPoint> points = mixed_points();
    for (const auto& [name, map] : built_in_maps()) {
        select_simd_path("portable");
        const Batches portable(*map, points);
        for (const std::string_view path : simd_paths()) {
            BOOST_TEST_CONTEXT(name << " on " << path) {
                select_simd_path(path);
                BOOST_TEST(simd_path() == path);
                const Batches here(*map, points);
                BOOST_TEST(same_bits(here.images, portable.images));
                BOOST_TEST(same_bits(here.preimages, portable.preimages));
                BOOST_TEST(same_bits(here.slopes, portable.slopes));
                BOOST_TEST(same_bits(here.factors, portable.factors));
                BOOST_TEST(same_as_one_by_one(points, here.images, *map, &Projection::forward));
                BOOST_TEST(
                    same_as_one_by_one(here.images, here.preimages, *map, &Projection::inverse));
                BOOST_TEST(same_as_one_by_one(points, here.factors, *map, &Projection::tissot));
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(compositions_give_the_same_bits_in_batches_and_one_by_one) {
    const ProjectionPtr bent = transform_y(make_projection("moll"), {1.1, 0.02, -0.03});
    const ProjectionPtr map =
        place(interrupt({{{-180, -30, -90, 90}, -100, bent}, {{-30, 170, -90, 90}, 40, bent}}), 3,
              11, {1, 2});
    const std::vector<GeoPoint> points = mixed_points();
    const Batches all(*map, points);
    BOOST_TEST(same_as_one_by_one(points, all.images, *map, &Projection::forward));
    BOOST_TEST(same_as_one_by_one(points, all.slopes, *map, &Projection::jacobian));
    BOOST_TEST(same_as_one_by_one(points, all.factors, *map, &Projection::tissot));
}

BOOST_AUTO_TEST_CASE(threads_change_no_bit) {
    const ProjectionPtr map = make_projection("wintri");
    const std::vector<GeoPoint> points = scattered_points(20001);
    const Batches alone(*map, points);
    Batches shared(*map, std::vector<GeoPoint>(points.size()));
    parallel_forward(*map, points, shared.images);
    parallel_inverse(*map, shared.images, shared.preimages);
    parallel_tissot(*map, points, shared.factors);
    BOOST_TEST(same_bits(shared.images, alone.images));
    BOOST_TEST(same_bits(shared.preimages, alone.preimages));
    BOOST_TEST(same_bits(shared.factors, alone.factors));
}

BOOST_AUTO_TEST_CASE(a_batch_writes_nothing_past_its_end) {
    const ProjectionPtr map = make_projection("eqc");
    const std::vector<GeoPoint> points = scattered_points(20);
    for (const std::string_view path : simd_paths()) {
        select_simd_path(path);
        for (std::size_t count = 0; count < points.size(); ++count) {
            std::vector<MapPoint> images(points.size(), {.x = 7});
            std::vector<Tissot> factors(points.size(), {.a = 7});
            map->forward_batch(std::span(points).first(count), std::span(images).first(count));
            map->tissot_batch(std::span(points).first(count), std::span(factors).first(count));
            BOOST_TEST((images[count].x == 7 && factors[count].a == 7));
        }
    }
}

BOOST_AUTO_TEST_CASE(spans_of_two_lengths_and_unknown_paths_are_refused) {
    const ProjectionPtr map = make_projection("eqc");
    std::vector<MapPoint> images(2);
    BOOST_CHECK_THROW(map->forward_batch(scattered_points(3), images), std::invalid_argument);
    BOOST_CHECK_THROW(parallel_forward(*map, scattered_points(3), images), std::invalid_argument);
    BOOST_CHECK_THROW(select_simd_path("mmx"), std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()
