// Runs a formula over arrays: the central meridian, symmetry, radius and false origin, the limits
// at the poles and the outline are the same for all.
#include <cstddef>

#include "cartaudit/impl/projection.hpp"
#include "composition/fine_ordinate.hpp"
#include "distortion/indicatrix.hpp"
#include "engine/blocks.hpp"
#include "engine/kernel.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {
namespace {

/// Points as a formula takes them.
struct Position {
    Angle<Lanes> lon;
    Angle<Lanes> lat;
    Lanes x_sign;  ///< What undoes the fold into one quadrant; NaN for what is no point.
    Lanes y_sign;
};

/// `result`, with what `evaluate` tends to along the meridian wherever a point is a pole.
///
/// Formulas see the distance from the pole exactly, however small. At 2^-120° and 2^-180° a
/// quantity with a limit has long reached it, and one that follows a power of the distance has
/// moved.
template <std::size_t fields, class Evaluate>
[[gnu::noinline]] Block<fields> with_polar_limits(Block<fields> result, Position at,
                                                  const Evaluate& evaluate) {
    const Mask pole = abs(at.lat.degrees) == 90;
    const Lanes inward = select(pole, -sign(at.lat.degrees), 0);
    at.lat.tail = 0x1p-120 * inward;
    const Block<fields> near = evaluate(at);
    at.lat.tail = 0x1p-180 * inward;
    const Block<fields> nearer = evaluate(at);
    for (std::size_t field = 0; field < fields; ++field) {
        const Lanes last = nearer[field];
        const Mask settled = abs(last - near[field]) <= 0x1p-40 * abs(last);
        const Mask vanishing = (abs(last) < abs(near[field])) | (abs(last) < 0x1p-44);
        const Lanes limit = select(settled, last, select(vanishing, 0, Lanes(not_a_number)));
        result[field] = select(pole, limit, result[field]);
    }
    return result;
}

template <class Evaluate>
auto evaluated_to_the_poles(const Position& at, const Evaluate& evaluate) {
    const auto result = evaluate(at);
    return any(abs(at.lat.degrees) == 90) ? with_polar_limits(result, at, evaluate) : result;
}

class Driver final : public Engine {
public:
    Driver(const Kernel* kernel, const Setup::Frame& frame)
        : shape_(frame.surface),
          corner_(kernel->forward({180, 0}, {90, 0})),
          kernel_(kernel),
          frame_(frame),
          radius_(frame.surface.a),
          central_lon_(longitude_from(frame.lon_0, 0).degrees[0]),
          unit_determinant_(kernel->has_unit_determinant()) {}

    ~Driver() override { delete kernel_; }
    Driver(const Driver&) = delete;
    Driver& operator=(const Driver&) = delete;

    [[gnu::flatten]] void run(const GeoPoint* points, MapPoint* out,
                              std::size_t count) const override {
        for (std::size_t i = 0; i < count; i += lane_count) {
            const Position at = position(points + i, count - i);
            const auto [x, y] = kernel_->forward(at.lon, at.lat);
            store<2>({x * (at.x_sign * radius_) + frame_.origin.x,
                      y * (at.y_sign * radius_) + frame_.origin.y},
                     out + i, count - i);
        }
    }

    [[gnu::flatten]] void run(const MapPoint* points, GeoPoint* out,
                              std::size_t count) const override {
        for (std::size_t i = 0; i < count; i += lane_count) {
            const auto [x, y] = load<2>(points + i, count - i);
            store(inverse(x - frame_.origin.x, y - frame_.origin.y), out + i, count - i);
        }
    }

    void run(const GeoPoint* points, Jacobian* out, std::size_t count) const override {
        for (std::size_t i = 0; i < count; i += lane_count) {
            const Position at = position(points + i, count - i);
            const Block<4> unit =
                evaluated_to_the_poles(at, [&](const Position& p) { return slopes(p); });
            const Lanes crossed = at.x_sign * at.y_sign * radius_;
            store<4>({unit[0] * radius_, unit[1] * crossed, unit[2] * crossed, unit[3] * radius_},
                     out + i, count - i);
        }
    }

    [[gnu::cold]] void run(const GeoPoint* points, MeridianDerivatives* out,
                           std::size_t count) const override {
        for (std::size_t i = 0; i < count; i += lane_count) {
            const Position at = position(points + i, count - i);
            const Block<4> unit = evaluated_to_the_poles(at, [&](const Position& p) {
                const auto [x, y] = kernel_->along_meridian(p.lon, p.lat);
                return Block<4>{x.first, y.first, x.second, y.second};
            });
            store<4>({unit[0] * at.x_sign * at.y_sign * radius_, unit[1] * radius_,
                      unit[2] * at.x_sign * radius_, unit[3] * at.y_sign * radius_},
                     out + i, count - i);
        }
    }

    /// In stages over several registers, since each stage is one long chain of dependent steps and
    /// the processor can overlap only those that lie close together.
    [[gnu::flatten]] void run(const GeoPoint* points, Tissot* out,
                              std::size_t count) const override {
        constexpr std::size_t stage_size = stash_depth * lane_count;
        for (std::size_t first = 0; first < count; first += stage_size) {
            const std::size_t end = count - first < stage_size ? count : first + stage_size;
            Stash<5> slopes_and_lat;
            Stash<4> scales;
            for (std::size_t i = first, n = 0; i < end; i += lane_count, ++n) {
                const Position at = position(points + i, count - i);
                const auto [x_lon, x_lat, y_lon, y_lat] = slopes(at);
                slopes_and_lat.put(n, {x_lon, x_lat, y_lon, y_lat, at.lat.degrees});
            }
            for (std::size_t i = first, n = 0; i < end; i += lane_count, ++n) {
                const auto [x_lon, x_lat, y_lon, y_lat, lat] = slopes_and_lat.get(n);
                scales.put(
                    n, per_unit_length({x_lon, x_lat, y_lon, y_lat}, sincos_degrees(lat), shape_));
            }
            for (std::size_t i = first, n = 0; i < end; i += lane_count, ++n) {
                Block<6> factors = indicatrix_of(scales.get(n), unit_determinant_);
                if (any(abs(slopes_and_lat.get(n)[4]) == 90)) {
                    factors = with_polar_limits(
                        factors, position(points + i, count - i), [&](const Position& at) {
                            return indicatrix_of(
                                per_unit_length(slopes(at), at.lat.sincos(), shape_),
                                unit_determinant_);
                        });
                }
                store(factors, out + i, count - i);
            }
        }
    }

    void run(const GeoPoint* points, FineY* out, std::size_t count) const override {
        for (std::size_t i = 0; i < count; i += lane_count) {
            const Position at = position(points + i, count - i);
            const Wide y = kernel_->fine_y(at.lat) * (at.y_sign * radius_) + frame_.origin.y;
            store<2>({y.head, y.tail}, out + i, count - i);
        }
    }

private:
    [[nodiscard]] Position position(const GeoPoint* points, std::size_t count) const {
        const auto [given_lon, given_lat] = load<2>(points, count);
        const Mask valid = is_finite(given_lon) & (abs(given_lat) <= 90);
        const Angle<Lanes> lon = longitude_from(select(valid, given_lon, 0), central_lon_);
        const Lanes lat = select(valid, given_lat, 0);
        if (!frame_.symmetric) {
            return {lon, {lat, 0}, select(valid, 1, Lanes(not_a_number)), 1};
        }
        const Lanes side = sign(lon.degrees);
        return {{abs(lon.degrees), side * lon.tail},
                {abs(lat), 0},
                select(valid, side, not_a_number),
                sign(lat)};
    }

    [[nodiscard]] Block<4> slopes(const Position& at) const {
        const auto [x, y] = kernel_->gradient(at.lon, at.lat);
        const Lanes exists = 0 * (x.value + y.value + at.x_sign);
        return {x.first + exists, x.second, y.first, y.second};
    }

    /// From map units about the true origin.
    [[nodiscard]] Block<2> inverse(Lanes x, Lanes y) const {
        const Lanes x_sign = frame_.symmetric ? sign(x) : 1;
        const Lanes y_sign = frame_.symmetric ? sign(y) : 1;
        const Mask finite = is_finite(x) & is_finite(y);
        const Lanes unit_x = select(finite, x * x_sign / radius_, 0);
        const Lanes unit_y = select(finite, y * y_sign / radius_, 0);
        const auto on_map = [](const Preimage& p) {
            return p.inside & (abs(p.lon) <= 180) & (abs(p.lat) <= 90);
        };

        Preimage found = kernel_->inverse(unit_x, unit_y);
        Mask inside = on_map(found);
        if (!all(inside)) {
            // The image of a point on the outline may round to either side of it.
            const Preimage within = kernel_->inverse(drawn_in(unit_x, frame_.origin.x),
                                                     drawn_in(unit_y, frame_.origin.y));
            const Mask usable = (found.lon == found.lon) & is_finite(found.lat);
            found.lon = at_least(at_most(select(usable, found.lon, within.lon), 180), -180);
            found.lat = at_least(at_most(select(usable, found.lat, within.lat), 90), -90);
            inside = inside | on_map(within);
        }
        if (frame_.symmetric) {
            // Where y is flat in latitude, an ulp would leave the pole's own image 1e-6° short.
            const Mask pole = (abs(y) == corner_.y * radius_) & (abs(x) <= corner_.x * radius_);
            found.lat = select(pole, 90, found.lat);
        }
        const Lanes lon = found.lon * x_sign + central_lon_;
        return {select(abs(lon) > 180, lon - 360 * sign(lon), lon),
                select(inside & finite, found.lat * y_sign, not_a_number)};
    }

    /// Nearer to 0 by a little more than a forward coordinate can be wrong.
    [[nodiscard]] Lanes drawn_in(Lanes unit, Lanes origin) const {
        constexpr double slack = 0x1p-48;
        return sign(unit) * at_least(abs(unit) - slack * (abs(unit) + abs(origin) / radius_), 0);
    }

    Spheroid shape_;
    Planar<Lanes> corner_;  ///< The eastern end of the north pole's image.
    const Kernel* kernel_;
    Setup::Frame frame_;
    double radius_;
    double central_lon_;
    bool unit_determinant_;
};

Engine* make_engine(Setup& setup) {
    Registry registry{setup};
    offer_projections(registry);
    return registry.built != nullptr ? new Driver(registry.built, setup.frame()) : nullptr;
}

[[gnu::flatten]] void indicatrices(const GeoPoint* points, const Jacobian* jacobians, Tissot* out,
                                   std::size_t count, const Ellipsoid& surface) {
    const Spheroid shape(surface);
    for (std::size_t i = 0; i < count; i += lane_count) {
        Block<4> unit = load<4>(jacobians + i, count - i);
        for (Lanes& slope : unit) {
            slope = slope / surface.a;
        }
        const SinCos<Lanes> phi = latitude_sincos(load<2>(points + i, count - i)[1]);
        store(indicatrix_of(per_unit_length(unit, phi, shape), false), out + i, count - i);
    }
}

}  // namespace

extern const Path path;
constinit const Path path{CARTAUDIT_PATH_NAME, make_engine, indicatrices};

}  // namespace cartaudit::impl::CARTAUDIT_PATH
