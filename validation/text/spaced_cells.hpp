// Cells that only spaces set apart, as in a table pasted from a PDF, where a space may also stand
// inside a name or a number.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace cartaudit {

/// The cells between tabs, or runs of two or more spaces.
std::vector<std::string> split_at_wide_gaps(std::string_view line);

/// `words`, with those joined that can only be parts of one number: `1.2 × 10^-3`, `28° 38' N`.
std::vector<std::string> join_parts_of_numbers(const std::vector<std::string>& words);

/// `words`, with all those joined that may be the groups of one number: `6 371 000`.
std::vector<std::string> join_digit_groups(const std::vector<std::string>& words);

/// The `words` of `line` as `width` cells; or another number of them, if no reading is clear.
std::vector<std::string> fit_words(std::string_view line, const std::vector<std::string>& words,
                                   std::size_t width);

}  // namespace cartaudit
