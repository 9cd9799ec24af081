#include <cmath>
#include <type_traits>

#include "cartaudit/impl/geodesy/areas.hpp"
#include "cartaudit/impl/geodesy/distances.hpp"
#include "cartaudit/impl/geodesy/latitudes.hpp"
#include "cartaudit/reference/geodesy/areas.hpp"
#include "cartaudit/reference/geodesy/distances.hpp"
#include "cartaudit/reference/geodesy/latitudes.hpp"
#include "evaluation/call.hpp"
#include "functions/table.hpp"

namespace cartaudit {
namespace {

template <class C>
using EllipsoidOf = typename std::decay_t<C>::side::Ellipsoid;

void add_ellipsoids(FunctionTable& t) {
    t.twin = "geodesy/ellipsoid";
    t.add("ellipsoid(a, inverse_flattening)", "An ellipsoid; 0 for the flattening gives a sphere",
          [](auto& c) { return EllipsoidOf<decltype(c)>::from_inverse_flattening(c[0], c[1]); })
        .result = Type::ellipsoid;
    t.add("ellipsoid_axes(a, b)", "An ellipsoid by its semi-axes", [](auto& c) {
         return EllipsoidOf<decltype(c)>::from_axes(c[0], c[1]);
     }).result = Type::ellipsoid;
    t.add("ellipsoid_es(a, e2)", "An ellipsoid by its squared eccentricity", [](auto& c) {
         return EllipsoidOf<decltype(c)>::from_eccentricity_squared(c[0], c[1]);
     }).result = Type::ellipsoid;
    t.add("sphere(R)", "A sphere", [](auto& c) {
         return EllipsoidOf<decltype(c)>::sphere(c[0]);
     }).result = Type::ellipsoid;
    t.add("named_ellipsoid(name)", "The ellipsoid that PROJ calls so; the bare text does too",
          [](auto& c) { return EllipsoidOf<decltype(c)>::named(c.text(0)).value(); })
        .result = Type::ellipsoid;

    t.add("semi_major(E)", "The equatorial radius", [](auto& c) { return c.ellipsoid(0).a; });
    t.add("semi_minor(E)", "The polar radius", [](auto& c) { return c.ellipsoid(0).b; });
    t.add("flattening(E)", "(a - b)/a", [](auto& c) { return c.ellipsoid(0).f; });
    t.add("eccentricity(E)", "The first eccentricity", [](auto& c) {
        using std::sqrt;
        return sqrt(c.ellipsoid(0).e2);
    });
}

void add_latitudes(FunctionTable& t) {
    t.twin = "geodesy/latitudes";
    t.add("reduced_latitude(lat, E)", "The reduced (parametric) latitude",
          [](auto& c) { return c.radians(reduced_latitude(c.latitude(0), c.ellipsoid(1))); },
          {"(1 - flattening(E))/(1 - (eccentricity(E)*sin(lat))^2)"});
    t.add("geocentric_latitude(lat, E)", "The geocentric latitude",
          [](auto& c) { return c.radians(geocentric_latitude(c.latitude(0), c.ellipsoid(1))); },
          {"(1 - eccentricity(E)^2)/(cos(lat)^2 + ((1 - eccentricity(E)^2)*sin(lat))^2)"});
    t.add("authalic_latitude(lat, E)", "The latitude on the sphere of equal area",
          [](auto& c) { return c.radians(authalic_latitude(c.latitude(0), c.ellipsoid(1))); },
          {"diff(zone_area(lat, E), lat)/(zone_area(90deg, E)*cos(authalic_latitude(lat, E)))"});
    t.add(
        "inverse_reduced_latitude(u, E)", "The geodetic latitude from the reduced one",
        [](auto& c) { return c.radians(inverse_reduced_latitude(c.latitude(0), c.ellipsoid(1))); },
        {"1/diff(reduced_latitude(t, E), t, inverse_reduced_latitude(u, E))"});
    t.add("inverse_geocentric_latitude(psi, E)", "The geodetic latitude from the geocentric one",
          [](auto& c) {
              return c.radians(inverse_geocentric_latitude(c.latitude(0), c.ellipsoid(1)));
          },
          {"1/diff(geocentric_latitude(t, E), t, inverse_geocentric_latitude(psi, E))"});
    t.add(
        "inverse_authalic_latitude(beta, E)", "The geodetic latitude from the authalic one",
        [](auto& c) { return c.radians(inverse_authalic_latitude(c.latitude(0), c.ellipsoid(1))); },
        {"1/diff(authalic_latitude(t, E), t, inverse_authalic_latitude(beta, E))"});
}

void add_areas_and_distances(FunctionTable& t) {
    t.twin = "geodesy/areas";
    t.add("authalic_radius(E)", "The radius of the sphere of equal area",
          [](auto& c) { return authalic_radius(c.ellipsoid(0)); });
    t.add("ellipsoid_area(E)", "The whole surface",
          [](auto& c) { return ellipsoid_area(c.ellipsoid(0)); });
    t.add("zone_area(lat, E)", "The area between the equator and a parallel",
          [](auto& c) { return zone_area(c.latitude(0), c.ellipsoid(1)); },
          {"2*pi*semi_minor(E)^2*cos(lat)/(1 - (eccentricity(E)*sin(lat))^2)^2"});

    t.twin = "geodesy/distances";
    t.add("meridian_arc(lat, E)", "The length of the meridian from the equator",
          [](auto& c) { return meridian_arc(c.latitude(0), c.ellipsoid(1)); },
          {"semi_minor(E)^2/semi_major(E)/(1 - (eccentricity(E)*sin(lat))^2)^1.5"});
    t.add("inverse_meridian_arc(arc, E)", "The latitude that far from the equator",
          [](auto& c) { return c.radians(inverse_meridian_arc(c[0], c.ellipsoid(1))); },
          {"1/diff(meridian_arc(t, E), t, inverse_meridian_arc(arc, E))"});
    t.add("central_angle(lon1, lat1, lon2, lat2)", "The angle between two points of a sphere",
          [](auto& c) { return c.radians(central_angle(c.point(0), c.point(2))); });
    t.add("haversine(lon1, lat1, lon2, lat2)", "The haversine of the central angle",
          [](auto& c) { return haversine(c.point(0), c.point(2)); });
    t.add("chord(lon1, lat1, lon2, lat2, R = 1)", "The straight distance through a sphere",
          [](auto& c) { return chord(c.point(0), c.point(2), c[4]); });
    t.add("great_circle_distance(lon1, lat1, lon2, lat2, R = 1)", "The distance along a sphere",
          [](auto& c) { return great_circle_distance(c.point(0), c.point(2), c[4]); });
}

}  // namespace

void add_geodesy(FunctionTable& table) {
    add_ellipsoids(table);
    add_latitudes(table);
    add_areas_and_distances(table);
}

}  // namespace cartaudit
