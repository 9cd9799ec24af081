// Finds a table's delimiter and header, and its columns by name.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "text/table.hpp"

namespace cartaudit {

struct TableHeader {
    char delimiter = 0;
    std::size_t line = 0;
    std::vector<std::string> columns;
};

/// Tries each delimiter with each of the first records, and takes the pair that names the most
/// wanted columns and has the most numbers under it.
std::optional<TableHeader> find_header(std::string_view text, std::size_t first_line,
                                       const TableOptions& options);

/// The columns that fit `name` best.
std::vector<std::size_t> columns_called(const std::vector<std::string>& columns,
                                        std::string_view name);

/// Every cell is empty, or a unit: `(km)`, `[m]`, `°`.
bool is_row_of_units(const std::vector<std::string>& cells);

/// It starts with a mark such as * or †, or with "Note:" or "Source:"; or it is "Total".
bool starts_like_a_note(std::string_view cell);

}  // namespace cartaudit
