#pragma once

#include <string>

#include "text/printed_number.hpp"

namespace cartaudit {

/// A number that both sides can be given with no loss: decimal / divisor, in degrees if so marked.
struct Exact {
    std::string decimal = "0";  ///< Such as "-12.5e-3".
    int divisor = 1;
    bool degrees = false;  ///< It stands for that many degrees, in radians.

    /// The shortest decimal that reads back as `value`, which must be finite.
    static Exact from(double value);
    /// What `number` stands for in an expression: an angle in radians, a percentage as a fraction.
    static Exact from(const PrintedNumber& number);

    [[nodiscard]] double to_double() const;
    bool operator==(const Exact&) const = default;
};

}  // namespace cartaudit
