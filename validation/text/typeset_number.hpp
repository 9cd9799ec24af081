// The parts of a number as they stand on the page, before they are given a value.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "text/printed_number.hpp"

namespace cartaudit {

struct TypesetNumber {
    enum class Fault : std::uint8_t {
        none,
        not_a_number,
        ambiguous_comma,
        other_decimal_mark,
        digit_groups,
        sixty_or_more,
        sign_and_hemisphere,
        lost_superscript,
        too_many_digits,
        exponent_too_large,
    };

    /// A run of digits before any decimal mark, and the sign that follows it: `38°`, `24' `.
    struct Field {
        std::string digits;
        std::string sign;
    };

    Fault fault = Fault::none;
    char sign = 0;
    char hemisphere = 0;  ///< N, S, E, W or 0.
    bool hemisphere_first = false;
    std::string hemisphere_gap;

    std::vector<Field> fields;  ///< More than one only in a sexagesimal angle.
    int divisor = 1;
    std::string fraction;
    char decimal_mark = '.';
    char group_separator = 0;
    std::size_t fraction_group = 0;
    bool sign_before_fraction = false;  ///< As in 44°.9037.
    bool sign_is_decimal_mark = false;  ///< As in 34° 80.
    /// The decimal mark without which the text cannot be read, if there is one.
    DecimalMark evidence = DecimalMark::unknown;

    int power = 0;
    std::string power_text;  ///< "e-3" or " × 10^-3".
    std::string unit_text;   ///< What follows the power: "%" or "°".
    PrintedNumber::Unit unit = PrintedNumber::Unit::plain;
    bool continues = false;

    /// It is a number, though it may take a stated decimal mark to say which.
    [[nodiscard]] bool is_number() const {
        return fault == Fault::none || fault == Fault::ambiguous_comma;
    }
};

/// Takes `text` apart. It reports a fault and does not throw, so it can also sift a table's cells.
TypesetNumber scan_number(std::string_view text, DecimalMark mark = DecimalMark::unknown);

/// Whether `text` is a number with either decimal mark.
bool is_number(std::string_view text);

}  // namespace cartaudit
