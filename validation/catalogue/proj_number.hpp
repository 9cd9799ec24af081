// Numbers as PROJ writes them, held as text so that each side can round them for itself.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cartaudit/reference/real.hpp"

namespace cartaudit {

class ProjNumber {
public:
    /// Reads a decimal. An angle may also be 40d44'11.98"N, 45°, 30W, or 0.5r for radians.
    /// Throws InputError, with no location.
    ProjNumber(std::string_view text, bool is_angle);

    /// Both give an angle in degrees.
    [[nodiscard]] double to_double() const;
    [[nodiscard]] reference::Real to_real() const;

private:
    template <class Number, class Read>
    Number value(const Read& read, const Number& pi) const;

    bool negative_ = false;
    bool in_radians_ = false;
    std::vector<std::string> parts_;  ///< Unsigned decimals: degrees, minutes, seconds.
};

/// The words of `text`, between any of the characters of `separators`.
std::vector<std::string> split_words(std::string_view text,
                                     std::string_view separators = " \t\r\n\f\v");

}  // namespace cartaudit
