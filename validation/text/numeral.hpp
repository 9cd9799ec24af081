// Digits with their decimal mark and the separators between their groups.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace cartaudit {

constexpr bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

struct Numeral {
    std::string whole;
    std::string fraction;
    char group_separator = 0;
    std::size_t fraction_group = 0;  ///< The length of the groups in the fraction, if it has some.
};

/// `text`, if it is well formed when `mark` is the decimal mark. Thousands may be set apart by the
/// other mark, spaces or apostrophes, and the digits of the fraction by spaces.
std::optional<Numeral> read_numeral(std::string_view text, char mark);

}  // namespace cartaudit
