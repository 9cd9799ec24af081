// Digits of the reference that a repeat at a higher precision has confirmed.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "cartaudit/reference/real.hpp"

namespace cartaudit {

struct Established {
    /// Correctly rounded to the digits that were asked for (a tie goes to the even neighbour), with
    /// an exponent only if it is very large or small. Zero is "0".
    std::string text;
    double nearest = 0;    ///< The nearest double.
    double remainder = 0;  ///< What `nearest` leaves over, to the digits that were asked for.
};

/// Empty where there is no result, as for a point with no image.
using EstablishedValues = std::optional<std::vector<Established>>;
using ReferenceValues = std::optional<std::vector<reference::Real>>;

/// Repeats `compute`, which works at the working precision, at rising precisions until two runs
/// settle `digits` significant digits of every value. Throws reference::NotConverged if they have
/// not by `precision_cap(digits)`.
///
/// Too few digits can make a zero, or put a point on a pole. So an exact zero, or no result, is
/// believed only at some 400 digits more. A value that shrinks all the way to the cap is the
/// rounding error of a zero. reference::NotConverged from `compute` asks for a higher precision.
///
/// It sets the precision, so no other thread may use the reference meanwhile.
EstablishedValues establish(const std::function<ReferenceValues()>& compute, unsigned digits);

unsigned precision_cap(unsigned digits);

/// Computes one item of many, by its index, on any thread.
using ItemComputation = std::function<ReferenceValues(std::size_t)>;

struct EstablishedItem {
    EstablishedValues values;
    std::string failure;  ///< Why it did not converge; empty if it did.
};

/// `establish` for `count` items. `prepare` is called once at each precision, to make what the
/// items share, such as a projection. Only the items that need a higher precision are run at it.
std::vector<EstablishedItem> establish_each(std::size_t count,
                                            const std::function<ItemComputation()>& prepare,
                                            unsigned digits);

/// `establish_each`, but it throws reference::NotConverged if any item did not converge.
std::vector<EstablishedValues> establish_all(std::size_t count,
                                             const std::function<ItemComputation()>& prepare,
                                             unsigned digits);

}  // namespace cartaudit
