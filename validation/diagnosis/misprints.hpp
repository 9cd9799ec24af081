// What a printed number may have been before one slip of the pen.
#pragma once

#include <string>
#include <vector>

#include "diagnosis/slip.hpp"
#include "text/printed_number.hpp"

namespace cartaudit::diagnosis {

/// The number that was meant. Its fields are those of `PrintedNumber`.
struct Misprint {
    SlipKind kind = SlipKind::sign;
    double weight = 1;  ///< Its share among the misprints of its kind.
    bool negative = false;
    std::string digits;
    int exponent = 0;
};

/// Every number that one slip turns into `printed`. None if that has over 60 digits.
std::vector<Misprint> misprints_behind(const PrintedNumber& printed);

/// The number that was meant, set in the style of `printed`.
PrintedNumber meant_number(const PrintedNumber& printed, const Misprint& misprint);

/// `printed` less the number meant, which has its sign, in last places of `printed`.
double printed_less_meant(const PrintedNumber& printed, const Misprint& misprint);

/// Such as "may have lost its minus sign".
std::string_view what_befell(const Misprint& misprint);

}  // namespace cartaudit::diagnosis
