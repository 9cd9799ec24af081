#include "proj_peer.hpp"

#include <cmath>
#include <cstring>
#include <stdexcept>

namespace cartaudit::benchmarks {
namespace {

/// PROJ works in place. The copy is a small part of even its quickest projection.
void transform(PJ* projection, PJ_DIRECTION direction, const void* pairs, double* first,
               double* second, std::size_t count) {
    constexpr std::size_t stride = 2 * sizeof(double);
    std::memcpy(first, pairs, count * stride);
    proj_trans_generic(projection, direction, first, stride, count, second, stride, count, nullptr,
                       0, 0, nullptr, 0, 0);
}

}  // namespace

ProjPeer::ProjPeer(const std::string& definition)
    : projection_(proj_create(nullptr, definition.c_str()), proj_destroy) {
    if (!projection_) {
        throw std::runtime_error("PROJ refuses " + definition);
    }
}

bool ProjPeer::has_inverse() const {
    return proj_pj_info(projection_.get()).has_inverse != 0;
}

void ProjPeer::forward(std::span<const impl::GeoPoint> points,
                       std::span<impl::MapPoint> out) const {
    transform(projection_.get(), PJ_FWD, points.data(), &out[0].x, &out[0].y, points.size());
}

void ProjPeer::inverse(std::span<const impl::MapPoint> points,
                       std::span<impl::GeoPoint> out) const {
    transform(projection_.get(), PJ_INV, points.data(), &out[0].lon, &out[0].lat, points.size());
}

void ProjPeer::tissot(std::span<const impl::GeoPoint> points, std::span<impl::Tissot> out) const {
    for (std::size_t i = 0; i < points.size(); ++i) {
        const PJ_FACTORS factors =
            proj_factors(projection_.get(), proj_coord(points[i].lon, points[i].lat, 0, 0));
        out[i] = {.a = factors.tissot_semimajor == 0 ? HUGE_VAL : factors.tissot_semimajor,
                  .b = factors.tissot_semiminor,
                  .h = factors.meridional_scale,
                  .k = factors.parallel_scale,
                  .area_scale = factors.areal_scale,
                  .angular_distortion = factors.angular_distortion};
    }
}

}  // namespace cartaudit::benchmarks
