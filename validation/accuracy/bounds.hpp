#pragma once

#include <string_view>

namespace cartaudit {

/// The error in ulp that `impl/` promises for a probe's quantity and subject.
double ulp_bound(std::string_view subject, std::string_view quantity);

}  // namespace cartaudit
