// PROJ's batches, by its quickest public route: a bare projection, radians in, and no CRS.
#pragma once

#include <proj.h>

#include <memory>
#include <span>
#include <string>

#include "cartaudit/impl/distortion/tissot.hpp"
#include "cartaudit/impl/points.hpp"

namespace cartaudit::benchmarks {

/// Angles are radians, in the results too. A point with no result gets HUGE_VAL.
class ProjPeer {
public:
    explicit ProjPeer(const std::string& definition);

    [[nodiscard]] bool has_inverse() const;
    void forward(std::span<const impl::GeoPoint> points, std::span<impl::MapPoint> out) const;
    void inverse(std::span<const impl::MapPoint> points, std::span<impl::GeoPoint> out) const;
    void tissot(std::span<const impl::GeoPoint> points, std::span<impl::Tissot> out) const;

private:
    std::unique_ptr<PJ, decltype(&proj_destroy)> projection_;
};

}  // namespace cartaudit::benchmarks
