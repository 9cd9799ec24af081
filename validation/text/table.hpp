// A table, however it was saved or pasted. docs/input.md gives the rules.
#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "support/error.hpp"
#include "text/printed_number.hpp"

namespace cartaudit {

struct TableOptions {
    std::string encoding;
    DecimalMark decimal = DecimalMark::unknown;
    char delimiter = 0;  ///< 0 detects it; ' ' is any run of spaces.
    /// Names that may be columns. They help to find the header, and none has to be there.
    std::vector<std::string> wanted_columns;
};

struct Table {
    struct Row {
        std::size_t line = 0;
        /// One for each column, trimmed. A cell that held only a dash or "n/a" is empty.
        std::vector<std::string> cells;
    };

    std::string file;
    std::vector<std::string> columns;
    std::vector<Row> rows;
    /// The stated mark, or the one that the cells show, if they agree.
    DecimalMark decimal = DecimalMark::unknown;
    std::size_t header_line = 0;
    /// The lines under the header that were taken for footnotes, and are in no row.
    std::vector<std::size_t> footnote_lines;

    /// The column called `name`; failing that, the one that differs only in letter case, spaces for
    /// underscores or a unit in brackets. Throws InputError if two fit equally well.
    [[nodiscard]] std::optional<std::size_t> column(std::string_view name) const;
};

/// Both throw InputError for a table with no header, or a row that does not fit under it.
Table read_table(const std::filesystem::path& path, const TableOptions& options = {});
/// `origin.line` is the number of the first line.
Table parse_table(std::string_view utf8, const Location& origin, const TableOptions& options = {});

}  // namespace cartaudit
