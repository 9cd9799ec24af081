// Batches over threads, and the choice of SIMD path. No result depends on either.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "cartaudit/impl/projection.hpp"

namespace cartaudit::impl {

/// As `Projection::forward_batch` and its kin, shared among oneTBB's threads. Limit those with
/// tbb::global_control or a tbb::task_arena.
void parallel_forward(const Projection& projection, std::span<const GeoPoint> points,
                      std::span<MapPoint> out);
void parallel_inverse(const Projection& projection, std::span<const MapPoint> points,
                      std::span<GeoPoint> out);
void parallel_tissot(const Projection& projection, std::span<const GeoPoint> points,
                     std::span<Tissot> out);

/// The paths that this processor runs, among "portable", "avx2" and "avx512", in that order.
std::vector<std::string_view> simd_paths();
/// The path in use: the widest, until another is selected.
std::string_view simd_path();
/// Takes effect in the whole process, also for projections that exist already.
/// Throws std::invalid_argument unless `name` is one of `simd_paths()`.
void select_simd_path(std::string_view name);

}  // namespace cartaudit::impl
