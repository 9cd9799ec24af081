#include "grading/tolerance.hpp"

#include <charconv>
#include <cmath>
#include <map>
#include <string>

#include "support/error.hpp"
#include "text/typography.hpp"

namespace cartaudit {

double parse_tolerance(std::string_view text) {
    static const std::map<std::string_view, double> per_metre{
        {"", 1},     {"km", 1e-3}, {"m", 1},    {"dm", 10}, {"cm", 1e2},
        {"mm", 1e3}, {"um", 1e6},  {"µm", 1e6}, {"nm", 1e9}};
    text = trim_spaces(text);
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    const auto unit = per_metre.find(trim_spaces({end, text.data() + text.size()}));
    if (error != std::errc{} || unit == per_metre.end() || value < 0 ||
        !std::isfinite(value / unit->second)) {
        throw InputError(in_quotes(text) +
                         " is not a tolerance; write it like 1mm, in km, m, dm, cm, mm, um or nm, "
                         "or as a number of map units");
    }
    return value / unit->second;
}

}  // namespace cartaudit
