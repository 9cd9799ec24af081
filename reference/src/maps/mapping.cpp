#include "maps/mapping.hpp"

#include <algorithm>
#include <cstddef>

#include "distortion/scales.hpp"
#include "maps/domain.hpp"

namespace cartaudit::reference {
namespace {

/// What `read` takes from the image of `point`.
template <class Read>
std::vector<Real> read_at(const Mapping& map, const GeoPoint& point, Order order,
                          const Read& read) {
    const std::optional<Real> phi = latitude_in(map.layout(), point.lat);
    if (!phi || !is_finite(point.lon)) {
        return {};
    }
    const Dual lambda = Dual::longitude(longitude_in(map.layout(), point.lon), order);
    const auto quantities = [&](const Latitude& lat) {
        Image image = map.parallel(lat)(lambda);
        const bool exists = is_finite(image.x.value) && is_finite(image.y.value);
        return exists ? read(std::move(image), lat) : std::vector<Real>();
    };
    return values_or_limits(std::cref(quantities), *phi, order);
}

template <class... Reals>
std::vector<Real> list_of(Reals... values) {
    std::vector<Real> list;
    list.reserve(sizeof...(values));
    (list.push_back(std::move(values)), ...);
    return list;
}

template <class Four>
std::optional<Four> four_of(std::vector<Real> v) {
    if (v.empty()) {
        return std::nullopt;
    }
    return Four{std::move(v[0]), std::move(v[1]), std::move(v[2]), std::move(v[3])};
}

/// The image of a point under a projection that offers only the public interface.
Image image_under(const Projection& projection, const GeoPoint& point, Order order) {
    const std::optional<MapPoint> place = projection.forward(point);
    if (!place) {
        return no_image();
    }
    Image image{place->x, place->y};
    auto& [x, y] = image;
    const Real nan = not_a_number();
    if (order == Order::first) {
        const Jacobian d = projection.jacobian(point).value_or(Jacobian{nan, nan, nan, nan});
        x.lon = d.x_lon;
        x.lat = d.x_lat;
        y.lon = d.y_lon;
        y.lat = d.y_lat;
    } else if (order == Order::second) {
        const MeridianDerivatives d = projection.meridian_derivatives(point).value_or(
            MeridianDerivatives{nan, nan, nan, nan});
        x.lat = d.x_lat;
        y.lat = d.y_lat;
        x.lat_lat = d.x_lat_lat;
        y.lat_lat = d.y_lat_lat;
        x.second_order = y.second_order = true;
    }
    return image;
}

}  // namespace

Image no_image() {
    return {not_a_number(), not_a_number()};
}

std::optional<Jacobian> jacobian_of(Image image) {
    Dual& x = image.x;
    Dual& y = image.y;
    Jacobian d{or_zero(std::move(x.lon)), or_zero(std::move(x.lat)), or_zero(std::move(y.lon)),
               or_zero(std::move(y.lat))};
    if (is_finite(x.value) && is_finite(y.value) && is_finite(d.x_lon) && is_finite(d.x_lat) &&
        is_finite(d.y_lon) && is_finite(d.y_lat)) {
        return d;
    }
    return std::nullopt;
}

// MPFR's exponents reach so far that a formula can be evaluated 2^-1000000 from the pole, where it
// equals its limit to every digit. A second point, far nearer still, tells a limit from a quantity
// that vanishes or grows without bound.
std::vector<Real> values_or_limits(const Quantities& quantities, const Real& phi, Order order) {
    const auto at = [&](const Latitude& lat) {
        std::vector<Real> values = quantities(lat);
        if (!std::ranges::all_of(values, is_finite)) {
            values.clear();
        }
        return values;
    };
    if (!is_pole(phi)) {
        return at(Latitude::at(phi, order));
    }
    const long exponent = -(1L << 20);
    const std::vector<Real> near = at(Latitude::beside_pole(phi, scaled(1, exponent), order));
    std::vector<Real> nearer = at(Latitude::beside_pole(phi, scaled(1, 2 * exponent), order));
    if (near.size() != nearer.size()) {
        return {};
    }
    for (std::size_t i = 0; i < near.size(); ++i) {
        if (abs(nearer[i]) <= scaled(abs(near[i]), -32)) {
            nearer[i] = 0;
        } else if (abs(nearer[i] - near[i]) > scaled(1 + abs(near[i]), -working_bits() / 2)) {
            return {};
        }
    }
    return nearer;
}

std::optional<MapPoint> Mapping::forward(const GeoPoint& point) const {
    std::vector<Real> v = read_at(*this, point, Order::value, [](Image image, const Latitude&) {
        return list_of(std::move(image.x.value), std::move(image.y.value));
    });
    if (v.empty()) {
        return std::nullopt;
    }
    return MapPoint{std::move(v[0]), std::move(v[1])};
}

std::optional<Jacobian> Mapping::jacobian(const GeoPoint& point) const {
    return four_of<Jacobian>(
        read_at(*this, point, Order::first, [](const Image& image, const Latitude&) {
            const auto& [x, y] = image;
            return list_of(or_zero(x.lon), or_zero(x.lat), or_zero(y.lon), or_zero(y.lat));
        }));
}

std::optional<MeridianDerivatives> Mapping::meridian_derivatives(const GeoPoint& point) const {
    return four_of<MeridianDerivatives>(
        read_at(*this, point, Order::second, [](const Image& image, const Latitude&) {
            const auto& [x, y] = image;
            return list_of(or_zero(x.lat), or_zero(y.lat), or_zero(x.lat_lat), or_zero(y.lat_lat));
        }));
}

std::optional<Tissot> Mapping::tissot(const GeoPoint& point) const {
    const auto read = [&](Image image, const Latitude& lat) {
        std::optional<Jacobian> d = jacobian_of(std::move(image));
        if (!d) {
            return std::vector<Real>();
        }
        const Scales s = scales_of(std::move(*d), radii_at(lat, layout_.surface));
        return list_of(s.x_east, s.x_north, s.y_east, s.y_north);
    };
    const auto scales = four_of<Scales>(read_at(*this, point, Order::first, read));
    return scales ? if_finite(indicatrix(*scales)) : std::nullopt;
}

Parallel parallel_of(const Projection& projection, const Latitude& lat) {
    if (const auto* mapping = dynamic_cast<const Mapping*>(&projection)) {
        return mapping->parallel(lat);
    }
    return [&projection, lat](const Dual& lambda) {
        const GeoPoint point{projection.layout().lon_0 + lambda.value, lat.phi.value};
        Image image = image_under(projection, point, lat.order);
        // Such a projection takes a point beside the pole for the pole, so the scale along the
        // parallel is 0/0. This length vanishes too, but leaves that scale without a limit.
        if (lat.to_pole && image.x.lon == 0 && image.y.lon == 0) {
            image.x.lon = sqrt(*lat.to_pole);
        }
        return image;
    };
}

}  // namespace cartaudit::reference
