#pragma once

#include <string_view>

namespace cartaudit {

/// Reads a length such as "1mm", "0.5 nm" or "1e-9", in metres; a map unit counts as a metre.
/// Throws InputError, with no location.
double parse_tolerance(std::string_view text);

}  // namespace cartaudit
