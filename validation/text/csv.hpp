// Writes CSV (RFC 4180) that is safe to open in a spreadsheet.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace cartaudit {

/// `text` in quotes, with those inside it doubled.
std::string csv_quoted(std::string_view text);

/// `text`, quoted if it must be. An apostrophe goes before anything that a spreadsheet would run
/// as a formula; a number with a sign stays a number.
std::string csv_cell(std::string_view text);

/// The cells, with commas between them and a line feed after.
std::string csv_row(const std::vector<std::string>& cells);

}  // namespace cartaudit
