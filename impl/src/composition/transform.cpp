// Canters and Crols, eq. 1 and 2: U = f(u), V = v/f'(u), which keeps areas for any f.
//
// Where f' does not have the sign that it has at 0, the map has passed through infinity and lies
// over itself. Such a point has no image.
#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>
#include <utility>
#include <vector>

#include "cartaudit/impl/projection.hpp"
#include "composition/fine_ordinate.hpp"
#include "engine/engine.hpp"
#include "polar_limit.hpp"
#include "results.hpp"

namespace cartaudit::impl {
namespace {

/// Exchanges x and y, which makes eq. 2 of eq. 1.
MapPoint transposed(const MapPoint& p) {
    return {p.y, p.x};
}

Jacobian transposed(const Jacobian& j) {
    return {j.y_lon, j.y_lat, j.x_lon, j.x_lat};
}

MeridianDerivatives transposed(const MeridianDerivatives& d) {
    return {d.y_lat, d.x_lat, d.y_lat_lat, d.x_lat_lat};
}

/// The derivatives of (U, V), from those of (u, v).
template <class Number>
Jacobian sheared(const Jacobian& slopes, double v, Number f1, Number f2) {
    const auto [u_lon, u_lat, v_lon, v_lat] = slopes;
    const Number shear = v * f2 / f1;
    return {static_cast<double>(f1 * u_lon), static_cast<double>(f1 * u_lat),
            static_cast<double>((v_lon - shear * u_lon) / f1),
            static_cast<double>((v_lat - shear * u_lat) / f1)};
}

class Transformed final : public Projection {
public:
    Transformed(ProjectionPtr parent, std::vector<double> coefficients, bool of_y)
        : parent_(std::move(parent)), c_(std::move(coefficients)), of_y_(of_y) {
        if (!parent_ || c_.empty() || c_[0] == 0 ||
            !std::ranges::all_of(c_, [](double c) { return std::isfinite(c); })) {
            throw std::invalid_argument(
                "a transformation needs a parent and finite coefficients, the first of them not 0");
        }
        fine_parent_ = of_y_ ? dynamic_cast<const FineOrdinate*>(parent_.get()) : nullptr;
        for (std::size_t k = c_.size(); k > 0; --k) {
            const auto [head, tail] = shortest_decimal(c_[k - 1]);
            fine_slope_.push_back((static_cast<long double>(head) + tail) * k);
        }
        layout_ = parent_->layout();
        const MapPoint centre = or_nan(parent_->forward({layout_.lon_0, 0}));
        layout_.symmetric = layout_.symmetric && centre.x == 0 && centre.y == 0;
        for (std::size_t k = 1; k < c_.size(); k += 2) {
            layout_.symmetric = layout_.symmetric && c_[k] == 0;
        }
    }

    [[nodiscard]] const Layout& layout() const override { return layout_; }

    [[nodiscard]] std::optional<MapPoint> forward(const GeoPoint& point) const override {
        return if_finite(mapped(or_nan(parent_->forward(point)), refined(point)));
    }

    [[nodiscard]] std::optional<Jacobian> jacobian(const GeoPoint& point) const override {
        return if_finite(mapped(or_nan(parent_->forward(point)), refined(point),
                                or_nan(parent_->jacobian(point))));
    }

    [[nodiscard]] std::optional<MeridianDerivatives> meridian_derivatives(
        const GeoPoint& point) const override {
        const auto [u, v] = oriented(or_nan(parent_->forward(point)));
        const auto [u1, v1, u2, v2] = oriented(or_nan(parent_->meridian_derivatives(point)));
        const auto [f, f1, f2, f3] = expansion<4>(u);
        // V f' = v, differentiated twice.
        const double slope1 = f2 * u1;
        const double slope2 = f3 * u1 * u1 + f2 * u2;
        const double big_v1 = (v1 - v / f1 * slope1) / f1;
        const double big_v2 = (v2 - 2 * big_v1 * slope1 - v / f1 * slope2) / f1;
        return if_finite(
            oriented(MeridianDerivatives{f1 * u1, big_v1, slope1 * u1 + f1 * u2, big_v2}));
    }

    [[nodiscard]] std::optional<GeoPoint> inverse(const MapPoint& point) const override {
        const auto [big_u, big_v] = oriented(point);
        // Undoing f can move a point of the outline further than the parent allows for.
        for (const double scale : {1.0, 1 - 0x1p-52, 1 - 0x1p-50, 1 - 0x1p-48, 1 - 0x1p-46}) {
            if (const std::optional<double> u = root(scale * big_u)) {
                const double v = scale * big_v * expansion<2>(*u)[1];
                if (const auto found = parent_->inverse(oriented(MapPoint{*u, v}))) {
                    return found;
                }
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] std::optional<Tissot> tissot(const GeoPoint& point) const override {
        if (std::abs(point.lat) != 90) {
            return Projection::tissot(point);
        }
        // Only the parent's factors are 0/0. f' may change fast, so it is taken at the pole itself.
        const MapPoint pole = or_nan(parent_->forward(point));
        return polar_limit(point.lat, [&](double lat) {
            const Jacobian slopes =
                mapped(pole, refined(point), or_nan(parent_->jacobian({point.lon, lat})));
            return if_finite(slopes) ? if_finite(indicatrix(slopes, lat, layout_.surface))
                                     : std::nullopt;
        });
    }

    void forward_batch(std::span<const GeoPoint> points, std::span<MapPoint> out) const override {
        parent_->forward_batch(points, out);
        std::vector<FineY> fine(points.size());
        refine(points, fine);
        for (std::size_t i = 0; i < out.size(); ++i) {
            out[i] = or_nan(if_finite(mapped(out[i], fine[i])));
        }
    }

    void jacobian_batch(std::span<const GeoPoint> points, std::span<Jacobian> out) const override {
        parent_->jacobian_batch(points, out);
        std::vector<MapPoint> images(points.size());
        parent_->forward_batch(points, images);
        std::vector<FineY> fine(points.size());
        refine(points, fine);
        for (std::size_t i = 0; i < out.size(); ++i) {
            out[i] = or_nan(if_finite(mapped(images[i], fine[i], out[i])));
        }
    }

    void tissot_batch(std::span<const GeoPoint> points, std::span<Tissot> out) const override {
        require_one_length(points.size(), out.size());
        std::vector<Jacobian> slopes(points.size());
        jacobian_batch(points, slopes);
        path_at(selected_path())
            .indicatrices(points.data(), slopes.data(), out.data(), out.size(), layout_.surface);
        for (std::size_t i = 0; i < points.size(); ++i) {
            if (std::abs(points[i].lat) == 90) {
                out[i] = or_nan(tissot(points[i]));
            }
        }
    }

private:
    template <class Pairs>
    [[nodiscard]] Pairs oriented(const Pairs& pairs) const {
        return of_y_ ? transposed(pairs) : pairs;
    }

    /// f and its first derivatives at u, by Horner's rule. f' is NaN where it has changed sign.
    template <std::size_t count>
    [[nodiscard]] std::array<double, count> expansion(double u) const {
        std::array<double, count> f{c_.back()};
        for (std::size_t k = c_.size(); k-- > 0;) {
#pragma GCC unroll 4
            for (std::size_t order = count - 1; order > 0; --order) {
                f[order] = f[order] * u + static_cast<double>(order) * f[order - 1];
            }
            f[0] = f[0] * u + (k > 0 ? c_[k - 1] : 0);
        }
        if (!(f[1] * c_[0] > 0)) {
            f[1] = std::nan("");
        }
        return f;
    }

    /// The parent's u at each point, where it has it to more than double precision.
    void refine(std::span<const GeoPoint> points, std::span<FineY> out) const {
        if (fine_parent_ != nullptr) {
            fine_parent_->fine_y_batch(points, out);
        } else {
            std::ranges::fill(out, no_result<FineY>());
        }
    }

    [[nodiscard]] FineY refined(const GeoPoint& point) const {
        FineY fine{};
        refine({&point, 1}, {&fine, 1});
        return fine;
    }

    [[nodiscard]] bool cancels(double slope) const {
        return std::abs(slope) < 0.8 * std::abs(c_[0]);
    }

    /// f' and f'' for where the terms of f' cancel: in extended precision, from the coefficients as
    /// decimals and from u before its rounding.
    [[nodiscard]] std::array<long double, 2> fine_slopes(double u, const FineY& fine) const {
        const long double t =
            std::isnan(fine.head) ? u : static_cast<long double>(fine.head) + fine.tail;
        long double f1 = 0;
        long double f2 = 0;
        for (const long double c : fine_slope_) {
            f2 = f2 * t + f1;
            f1 = f1 * t + c;
        }
        return {f1 * c_[0] > 0 ? f1 : std::nanl(""), f2};
    }

    [[nodiscard]] MapPoint mapped(const MapPoint& image, const FineY& fine) const {
        const auto [u, v] = oriented(image);
        const auto [f, f1] = expansion<2>(u);
        return oriented(
            MapPoint{f, v / (cancels(f1) ? static_cast<double>(fine_slopes(u, fine)[0]) : f1)});
    }

    [[nodiscard]] Jacobian mapped(const MapPoint& image, const FineY& fine,
                                  const Jacobian& slopes) const {
        const auto [u, v] = oriented(image);
        if (const auto [f, f1, f2] = expansion<3>(u); !cancels(f1)) {
            return oriented(sheared(oriented(slopes), v, f1, f2));
        }
        const auto [f1, f2] = fine_slopes(u, fine);
        return oriented(sheared(oriented(slopes), v, f1, f2));
    }

    /// The u with f(u) = target on the branch through 0: Newton's method within a bracket, whose
    /// far end is any u that overshoots or lies past a fold.
    [[nodiscard]] std::optional<double> root(double target) const {
        constexpr int patience = 200;
        double near = 0;
        double far = std::copysign(HUGE_VAL, target / c_[0]);
        // A first step no longer than the radius does not leap over a fold of any sensible f.
        double u = std::clamp(target / c_[0], -layout_.surface.a, layout_.surface.a);
        for (int pass = 0; pass < patience; ++pass) {
            const auto [f, f1] = expansion<2>(u);
            const double step = (target - f) / f1;
            if (std::abs(step) <= 0x1p-44 * std::abs(u)) {
                return u + step;
            }
            if (std::isfinite(step) && std::abs(target - f) <= 0x1p-51 * std::abs(target)) {
                return u;  // f is so flat here that its rounding alone makes the step.
            }
            (step * u > 0 ? near : far) = u;
            const double next = u + std::clamp(step, -std::abs(u), std::abs(u));
            u = std::abs(next) > std::abs(near) && std::abs(next) < std::abs(far)
                    ? next
                    : (near + far) / 2;
        }
        return std::nullopt;
    }

    ProjectionPtr parent_;
    const FineOrdinate* fine_parent_ = nullptr;
    std::vector<double> c_;
    std::vector<long double> fine_slope_;  ///< The coefficients of f', from the highest.
    bool of_y_;
    Layout layout_;
};

}  // namespace

ProjectionPtr transform_x(ProjectionPtr parent, std::vector<double> coefficients) {
    return std::make_shared<Transformed>(std::move(parent), std::move(coefficients), false);
}

ProjectionPtr transform_y(ProjectionPtr parent, std::vector<double> coefficients) {
    return std::make_shared<Transformed>(std::move(parent), std::move(coefficients), true);
}

}  // namespace cartaudit::impl
