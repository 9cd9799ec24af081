// Projections: making them, and their values at a point.
#include <fmt/core.h>

#include <cmath>
#include <type_traits>
#include <vector>

#include "cartaudit/impl/distortion/outline.hpp"
#include "cartaudit/reference/distortion/outline.hpp"
#include "evaluation/call.hpp"
#include "functions/table.hpp"

namespace cartaudit {
namespace {

using std::abs;

template <class Side, class Result>
Result at_point(const Call<Side>& c, std::optional<Result> result, std::string_view what) {
    if (!result) {
        throw NoValue(
            fmt::format("the projection has no {} at longitude {:.10g}°, latitude {:.10g}°", what,
                        c.degrees(1), c.degrees(2)));
    }
    return *std::move(result);
}

template <class Side>
auto image(const Call<Side>& c) {
    return at_point(c, c.projection(0).forward(c.point(1)), "image");
}

template <class Side>
auto slopes(Call<Side>& c) {
    auto j = at_point(c, c.projection(0).jacobian(c.point(1)), "finite derivatives");
    c.terms = abs(j.x_lon) + abs(j.x_lat) + abs(j.y_lon) + abs(j.y_lat);
    return j;
}

template <class Side>
auto bends(Call<Side>& c) {
    auto d = at_point(c, c.projection(0).meridian_derivatives(c.point(1)), "second derivatives");
    c.terms = abs(d.x_lat) + abs(d.y_lat);
    return d;
}

template <class Side>
auto factors(const Call<Side>& c) {
    return at_point(c, c.projection(0).tissot(c.point(1)), "finite scale");
}

template <class Side>
auto preimage(Call<Side>& c) {
    const auto point = c.projection(0).inverse({c[1], c[2]});
    if (!point) {
        throw NoValue(fmt::format("({:.10g}, {:.10g}) lies outside the map", Side::to_double(c[1]),
                                  Side::to_double(c[2])));
    }
    c.terms = 1;
    return *point;
}

template <class Side>
std::vector<typename Side::Number> polynomial(const Call<Side>& c) {
    std::vector<typename Side::Number> coefficients;
    for (std::size_t i = 1; i < c.size(); ++i) {
        coefficients.push_back(c[i]);
    }
    return coefficients;
}

template <class Side>
auto interrupted(const Call<Side>& c) {
    std::vector<typename Side::Zone> zones;
    for (std::size_t i = 0; i < c.size(); ++i) {
        zones.push_back(*c.template find<typename Side::Zone>(i));
    }
    return interrupt(std::move(zones));
}

template <class Side>
typename Side::Zone zone(const Call<Side>& c) {
    return {
        {c.angle(1), c.angle(2), c.latitude(3), c.latitude(4)}, c.angle(5), c.projection_ptr(0)};
}

void makes_a_projection(Function& function, bool variadic) {
    function.result = Type::projection;
    function.variadic = variadic;
}

void add_makers(FunctionTable& t) {
    t.twin = "composition/transform";
    makes_a_projection(
        t.add("transform_x(P, c)", "X = f(x), Y = y/f'(x), with f(x) = c1 x + c2 x² + ...",
              [](auto& c) { return transform_x(c.projection_ptr(0), polynomial(c)); }),
        true);
    makes_a_projection(
        t.add("transform_y(P, c)", "X = x/f'(y), Y = f(y), with f(y) = c1 y + c2 y² + ...",
              [](auto& c) { return transform_y(c.projection_ptr(0), polynomial(c)); }),
        true);
    t.twin = "composition/interrupt";
    t.add("zone(P, west, east, south, north, lon_0)", "One lobe of an interrupted map",
          [](auto& c) { return zone(c); })
        .result = Type::zone;
    makes_a_projection(t.add("interrupted(Z)", "The map made of these zones",
                             [](auto& c) { return interrupted(c); }),
                       true);
    t.twin = "composition/place";
    makes_a_projection(t.add("place(P, R, lon_0)", "A map of the unit sphere, scaled and centred",
                             [](auto& c) {
                                 return place(c.projection_ptr(0), c[1], c.angle(2), {0, 0});
                             }),
                       false);
}

void add_coordinates(FunctionTable& t) {
    t.twin = "";  // The projection names its own.
    t.add("x(P, lon, lat)", "The easting", [](auto& c) { return image(c).x; },
          {"", "dx_dlon(P, lon, lat)", "dx_dlat(P, lon, lat)"});
    t.add("y(P, lon, lat)", "The northing", [](auto& c) { return image(c).y; },
          {"", "dy_dlon(P, lon, lat)", "dy_dlat(P, lon, lat)"});
    t.add("inverse_lon(P, x, y)", "The longitude of a point of the map",
          [](auto& c) { return c.radians(preimage(c).lon); });
    t.add("inverse_lat(P, x, y)", "The latitude of a point of the map",
          [](auto& c) { return c.radians(preimage(c).lat); });
    t.add("dx_dlon(P, lon, lat)", "A partial derivative", [](auto& c) { return slopes(c).x_lon; });
    t.add("dy_dlon(P, lon, lat)", "A partial derivative", [](auto& c) { return slopes(c).y_lon; });
    t.add("dx_dlat(P, lon, lat)", "A partial derivative", [](auto& c) { return slopes(c).x_lat; },
          {"", "", "d2x_dlat2(P, lon, lat)"});
    t.add("dy_dlat(P, lon, lat)", "A partial derivative", [](auto& c) { return slopes(c).y_lat; },
          {"", "", "d2y_dlat2(P, lon, lat)"});
    t.add("d2x_dlat2(P, lon, lat)", "A second derivative along the meridian",
          [](auto& c) { return bends(c).x_lat_lat; });
    t.add("d2y_dlat2(P, lon, lat)", "A second derivative along the meridian",
          [](auto& c) { return bends(c).y_lat_lat; });
}

void add_indicatrix(FunctionTable& t) {
    t.twin = "distortion/tissot";
    t.add("tissot_a(P, lon, lat)", "The greatest scale", [](auto& c) { return factors(c).a; });
    t.add("tissot_b(P, lon, lat)", "The least scale", [](auto& c) { return factors(c).b; });
    t.add("tissot_h(P, lon, lat)", "The scale along the meridian",
          [](auto& c) { return factors(c).h; });
    t.add("tissot_k(P, lon, lat)", "The scale along the parallel",
          [](auto& c) { return factors(c).k; });
    t.add("area_scale(P, lon, lat)", "ab", [](auto& c) { return factors(c).area_scale; });
    t.add("angular_distortion(P, lon, lat)", "2 asin((a - b)/(a + b))", [](auto& c) {
        c.terms = 1;
        return c.radians(factors(c).angular_distortion);
    });
}

void add_outline(FunctionTable& t) {
    t.twin = "distortion/outline";
    t.add("outline_curvature(P, lat)", "The curvature of the bounding meridian", [](auto& c) {
        c.terms = 1 / c.projection(0).layout().surface.a;
        return outline_curvature(c.projection(0), c.latitude(1));
    });
    t.add("curvature_max(P)", "The greatest outline curvature at 1°, 2°, ... 89°",
          [](auto& c) { return curvature_summary(c.projection(0)).max; });
    t.add("curvature_max_lat(P)", "The latitude of curvature_max",
          [](auto& c) { return c.radians(curvature_summary(c.projection(0)).lat_of_max); });
    t.add("curvature_mean(P)", "The mean outline curvature at 1°, 2°, ... 89°",
          [](auto& c) { return curvature_summary(c.projection(0)).mean; });
    t.add("corner_angle(P)", "The outline's inner angle at the pole",
          [](auto& c) { return c.radians(corner_angle(c.projection(0))); });
}

}  // namespace

void add_projections(FunctionTable& table) {
    add_makers(table);
    add_coordinates(table);
    add_indicatrix(table);
    add_outline(table);
}

}  // namespace cartaudit
