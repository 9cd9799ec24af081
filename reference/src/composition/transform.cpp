// The equal-area transformations of Canters and Crols, eq. 1 to 3.
#include <algorithm>
#include <cstddef>
#include <memory>
#include <stdexcept>
#include <utility>
#include <vector>

#include "maps/inverse.hpp"
#include "numerics/roots.hpp"

namespace cartaudit::reference {
namespace {

enum class Axis { x, y };

/// c[0] + c[1] t + c[2] t² + ...
Dual polynomial(const std::vector<Real>& c, const Dual& t) {
    Dual sum = c.back();
    for (std::size_t i = c.size() - 1; i-- > 0;) {
        sum = std::move(sum) * t + c[i];
    }
    return sum;
}

Layout transformed_layout(const Projection& parent, const std::vector<Real>& coefficients) {
    Layout layout = parent.layout();
    const std::optional<MapPoint> centre = parent.forward({layout.lon_0, 0});
    layout.symmetric = layout.symmetric && centre && centre->x == 0 && centre->y == 0;
    for (std::size_t i = 1; i < coefficients.size(); i += 2) {
        layout.symmetric = layout.symmetric && coefficients[i] == 0;
    }
    return layout;
}

class Transformed final : public Mapping {
public:
    Transformed(ProjectionPtr parent, std::vector<Real> coefficients, Axis axis)
        : Mapping(transformed_layout(*parent, coefficients)),
          parent_(std::move(parent)),
          c_(std::move(coefficients)),
          axis_(axis) {
        if (!std::ranges::all_of(c_, is_finite) ||
            std::ranges::all_of(c_, [](const Real& c) { return c == 0; })) {
            throw std::invalid_argument("a transformation needs finite coefficients, not all 0");
        }
        for (std::size_t i = 0; i < c_.size(); ++i) {
            slope_c_.push_back((i + 1) * c_[i]);
        }
    }

    [[nodiscard]] Parallel parallel(const Latitude& lat) const override {
        return [this, parent = parallel_of(*parent_, lat)](const Dual& lambda) {
            auto [x, y] = parent(lambda);
            const Dual stretch = slope(axis_ == Axis::x ? x : y);
            if (stretch.value.sign() * c_[0].sign() < 0) {
                return no_image();  // Past a turn of f, the map would fold back over itself.
            }
            return axis_ == Axis::x ? Image{f(x), std::move(y) / stretch}
                                    : Image{std::move(x) / stretch, f(y)};
        };
    }

    [[nodiscard]] std::optional<GeoPoint> inverse(const MapPoint& point) const override {
        if (!(c_[0] > 0) || !is_finite(point.x + point.y)) {
            return Projection::inverse(point);
        }
        const bool along_x = axis_ == Axis::x;
        if (const std::optional<Real> t = undo(along_x ? point.x : point.y)) {
            const Real other = (along_x ? point.y : point.x) * slope(*t).value;
            const MapPoint image = along_x ? MapPoint{*t, other} : MapPoint{other, *t};
            std::optional<GeoPoint> found = parent_->inverse(image);
            if (found || is_clear_of_parent(image)) {
                return found;
            }
        }
        // The point may still lie on the outline within rounding.
        return Projection::inverse(point);
    }

private:
    [[nodiscard]] Dual f(const Dual& t) const { return polynomial(c_, t) * t; }
    [[nodiscard]] Dual slope(const Dual& t) const { return polynomial(slope_c_, t); }

    /// Whether a point outside the parent's outline is so by far more than rounding.
    [[nodiscard]] bool is_clear_of_parent(const MapPoint& image) const {
        const Real shrink = 1 - scaled(1, -working_bits() / 2);
        return layout().symmetric && layout().lobes.empty() &&
               !parent_->inverse({shrink * image.x, shrink * image.y});
    }

    /// The t nearest to 0 with f(t) = `value`, if f rises all the way there.
    [[nodiscard]] std::optional<Real> undo(const Real& value) const {
        Real inner = 0;
        Real outer = value / c_[0] / 8;
        for (int round = 0; round < 200; ++round) {
            if (abs(f(outer).value) >= abs(value)) {
                return solve([this](const Dual& t) { return f(t); }, value,
                             {std::min(inner, outer), std::max(inner, outer)}, inner);
            }
            if (slope(outer).value > 0) {
                inner = std::exchange(outer, outer * 1.125);
            } else {
                outer = (inner + outer) / 2;  // f may reach the value just short of its turn.
            }
        }
        return std::nullopt;
    }

    ProjectionPtr parent_;
    std::vector<Real> c_;
    std::vector<Real> slope_c_;
    Axis axis_;
};

}  // namespace

ProjectionPtr transform_x(ProjectionPtr parent, std::vector<Real> coefficients) {
    return std::make_shared<Transformed>(std::move(parent), std::move(coefficients), Axis::x);
}

ProjectionPtr transform_y(ProjectionPtr parent, std::vector<Real> coefficients) {
    return std::make_shared<Transformed>(std::move(parent), std::move(coefficients), Axis::y);
}

}  // namespace cartaudit::reference
