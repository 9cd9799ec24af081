#pragma once

#include <map>
#include <string>

#include "cases/case.hpp"

namespace cartaudit {

/// The text of `source` with the claims named in `pins` pinned so, and every other byte as it was.
Text with_pins(const Case& source, const std::map<std::string, Verdict>& pins);

}  // namespace cartaudit
