#pragma once

#include <string_view>

namespace cartaudit {

std::string_view version();

}  // namespace cartaudit
