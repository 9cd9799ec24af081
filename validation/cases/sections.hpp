#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cases/case.hpp"

namespace cartaudit {

/// Splits Markdown at its fenced toml blocks. Throws InputError for one that is never closed.
std::vector<Section> markdown_sections(std::string_view text, const std::string& file);

}  // namespace cartaudit
