#include "distortion/local_measures.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <sstream>
#include <stdexcept>

namespace cartaudit::impl {
namespace {

/// Li₂(1 - exp(-u)) = u - u²/4 + Σ B_2k u^(2k + 1)/(2k + 1)!, for 0 <= u <= ln 2.
double dilogarithm_series(double u) {
    constexpr std::array coefficients{7.0 / 6 / 1307674368000,
                                      -691.0 / 2730 / 6227020800,
                                      5.0 / 66 / 39916800,
                                      -1.0 / 30 / 362880,
                                      1.0 / 42 / 5040,
                                      -1.0 / 30 / 120,
                                      1.0 / 6 / 6};
    double sum = 0;
    for (const double coefficient : coefficients) {
        sum = sum * u * u + coefficient;
    }
    return u + u * u * (u * sum - 0.25);
}

/// With q = (a - b)/(a + b), the scale in the direction θ is (a + b)/2 |1 + q exp(2iθ)|. The
/// Fourier series of its logarithm has the coefficients ±q^n/n, so by Parseval's theorem the mean
/// square is ln²((a + b)/2) + Li₂(q²)/2.
double jordan_kavrayskiy(double a, double b) {
    const double q = (a - b) / (a + b);
    const double x = q * q;
    const double log_mean = std::log((a + b) / 2);
    if (x <= 0.5) {
        return log_mean * log_mean + dilogarithm_series(-std::log1p(-x)) / 2;
    }

    // Euler's reflection: Li₂(x) = π²/6 - ln x ln(1 - x) - Li₂(1 - x).
    const double rest = 4 * (a / (a + b)) * (b / (a + b));
    const double u = -std::log1p(-rest);
    const double dilogarithm =
        std::numbers::pi * std::numbers::pi / 6 + u * std::log(rest) - dilogarithm_series(u);
    return log_mean * log_mean + dilogarithm / 2;
}

double sum_of_squares(double p, double q) {
    return p * p + q * q;
}

}  // namespace

double local_distortion(Measure measure, const Tissot& tissot) {
    if (tissot.area_scale < 0) {
        throw std::domain_error("the map is folded over");
    }
    switch (measure) {
        case Measure::airy:
            return sum_of_squares(1 - tissot.a, 1 - tissot.b);
        case Measure::airy_kavrayskiy:
            return sum_of_squares(std::log(tissot.a), std::log(tissot.b));
        case Measure::jordan_kavrayskiy:
            return jordan_kavrayskiy(tissot.a, tissot.b);
        case Measure::angular:
            return tissot.angular_distortion;
    }
    throw std::invalid_argument("unknown measure of distortion");
}

double rounding_noise(Measure measure, double value) {
    constexpr double scale_error = 0x1p-49;
    if (measure == Measure::angular) {
        return scale_error * 180 / std::numbers::pi;
    }
    return scale_error * (2 * std::sqrt(value) + scale_error);
}

void sample_distortion(const Projection& projection, Measure measure,
                       std::span<const GeoPoint> points, std::span<Sample> out) {
    std::array<Tissot, 40> factors;
    for (std::size_t first = 0; first < points.size(); first += factors.size()) {
        const std::size_t count = std::min(factors.size(), points.size() - first);
        projection.tissot_batch(points.subspan(first, count), std::span(factors).first(count));
        for (std::size_t i = 0; i < count; ++i) {
            const GeoPoint& point = points[first + i];
            if (factors[i].area_scale < 0) {
                throw std::domain_error("the map is folded over at " + place_in_words(point));
            }
            const double value = local_distortion(measure, factors[i]);
            if (!std::isfinite(value)) {
                throw std::domain_error("the map has no finite distortion at " +
                                        place_in_words(point));
            }
            out[first + i] = {value, rounding_noise(measure, value)};
        }
    }
}

double area_element(double lat, double e2) {
    // The sine of the colatitude keeps its digits at the pole.
    const double cos_lat = std::sin((90 - std::abs(lat)) * (std::numbers::pi / 180));
    const double w2 = 1 - e2 + e2 * cos_lat * cos_lat;
    return cos_lat / (w2 * w2);
}

std::string place_in_words(const GeoPoint& point) {
    std::ostringstream text;
    text << "longitude " << std::remainder(point.lon, 360) << "°, latitude " << point.lat << "°";
    return text.str();
}

}  // namespace cartaudit::impl
