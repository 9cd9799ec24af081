// The measures of distortion at single points.
#pragma once

#include <span>
#include <string>

#include "cartaudit/impl/distortion/measures.hpp"
#include "quadrature/adaptive.hpp"

namespace cartaudit::impl {

/// How far the rounding of Tissot's a and b can move `value`, a value of `measure`.
double rounding_noise(Measure measure, double value);

/// `measure` at each of `points`. Throws std::domain_error where the map is folded or has no image.
void sample_distortion(const Projection& projection, Measure measure,
                       std::span<const GeoPoint> points, std::span<Sample> out);

/// The area element at `lat`, as a share of that at the equator.
double area_element(double lat, double e2);

/// "longitude 12.5°, latitude -3°", for a message.
std::string place_in_words(const GeoPoint& point);

}  // namespace cartaudit::impl
