// The reference's values at exact doubles, and how far a double is from one.
#pragma once

#include <array>
#include <functional>
#include <vector>

#include "catalogue/twins.hpp"
#include "support/establish.hpp"

namespace cartaudit {

/// Enough to measure an error to a ten-thousandth of an ulp.
inline constexpr unsigned truth_digits = 21;

/// The spacing of doubles at `value`. That of 0 is the least double, so a zero must be met exactly.
double ulp(double value);

/// |value - truth|. It is infinite if `value` is not a number.
double error_of(double value, const Established& truth);
/// The same for longitudes, which are equal a whole turn apart.
double longitude_error_of(double lon, const Established& truth);

reference::GeoPoint exactly(const impl::GeoPoint& point);

/// x and y, and longitude and latitude in degrees, as `establish` takes them.
ReferenceValues values_of(const std::optional<reference::MapPoint>& point);
ReferenceValues values_of(const std::optional<reference::GeoPoint>& point);

using ProjectionItem = std::function<ReferenceValues(const reference::Projection&, std::size_t)>;

/// Establishes `count` items that each need the reference twin.
std::vector<EstablishedValues> establish_on(const Twins& twins, std::size_t count,
                                            const ProjectionItem& item,
                                            unsigned digits = truth_digits);

std::vector<EstablishedValues> true_forward(const Twins& twins,
                                            const std::vector<impl::GeoPoint>& points);
std::vector<EstablishedValues> true_inverse(const Twins& twins,
                                            const std::vector<impl::MapPoint>& points);

/// A map point made by rounding a true image to doubles, and what its inverse is.
struct InverseCase {
    impl::MapPoint input;
    /// The inverse of `input`; or, if the rounding took it off the map, the point that it came
    /// from.
    std::array<Established, 2> truth;
    bool rounded_off_the_map = false;
    /// Beside a pole that is a point, a result that is the pole has no longitude to be wrong in.
    bool beside_pointed_pole = false;
    /// |x ∂/∂x| + |y ∂/∂y| of the longitude and of the latitude, in degrees: their condition
    /// numbers times their sizes. That of the longitude of a pole is infinite, if the pole is a
    /// point.
    std::array<double, 2> sensitivity{};

    /// The larger error of the two coordinates, in ulp over the condition number (at least 1).
    [[nodiscard]] double scaled_error(const impl::GeoPoint& result) const;
};

/// One case for each point that has an image. `shift` is the size of what the map adds to x and y,
/// whose rounding an inverse cannot undo.
std::vector<std::optional<InverseCase>> inverse_cases(const Twins& twins,
                                                      const std::vector<impl::GeoPoint>& points,
                                                      const impl::MapPoint& shift = {});

/// Runs `item` for each index below `count`, in parallel, at one generous precision. It is for
/// estimates of conditioning, which need no established digit.
void estimate_on(const Twins& twins, std::size_t count,
                 const std::function<void(const reference::Projection&, std::size_t)>& item);

}  // namespace cartaudit
