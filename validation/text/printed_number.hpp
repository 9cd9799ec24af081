// A number as a paper prints it. Its digits are evidence, so it is held exactly.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace cartaudit {

enum class DecimalMark : std::uint8_t { unknown, point, comma };

/// Its value, in its own unit, is ±digits × 10^exponent / divisor, and a unit of its last place is
/// 10^exponent / divisor. So 38°24'27.65" is 13826765 × 10^-2 / 3600 degrees.
struct PrintedNumber {
    enum class Unit : std::uint8_t {
        plain,
        degrees,  ///< Printed with °, or a hemisphere letter; an expression gives it in radians.
        percent,  ///< Printed with %; an expression gives it as a fraction.
    };

    std::string text;  ///< As it was given.
    bool negative = false;
    std::string digits;  ///< With no leading zero, unless it is "0".
    int exponent = 0;
    int divisor = 1;  ///< 60 if the last place is minutes, 3600 if it is seconds.
    Unit unit = Unit::plain;
    bool continues = false;                   ///< It ends in "...", so it says that it is cut off.
    DecimalMark mark = DecimalMark::unknown;  ///< The one that `text` was read with.

    /// The value in its own unit, to the nearest double.
    [[nodiscard]] double value() const;
    /// A unit of the last place, in its own unit.
    [[nodiscard]] double last_place() const;
};

/// Reads a decimal, scientific, degrees-minutes-seconds or percent number, however it was typeset.
/// Throws InputError, with no location, if it is not one or is ambiguous (`6,371`).
PrintedNumber parse_printed(std::string_view text, DecimalMark mark = DecimalMark::unknown);

/// The mark that `name` ("point", "comma" or "") stands for. Throws InputError for another name.
DecimalMark decimal_mark_named(std::string_view name);

/// `number` taken to have only `figures` significant figures, as 7520 may have three.
/// Throws InputError if that would drop a digit other than 0, or needs more digits than it has.
PrintedNumber with_significant_figures(PrintedNumber number, int figures);

/// The number of `units` last places of `model` (a string of digits), set in the style of `model`,
/// in plain typography and with no "...".
std::string print_like(const PrintedNumber& model, bool negative, std::string_view units);

}  // namespace cartaudit
