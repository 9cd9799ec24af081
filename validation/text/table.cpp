#include "text/table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <span>
#include <utility>

#include "support/limits.hpp"
#include "text/decode.hpp"
#include "text/numeral.hpp"
#include "text/records.hpp"
#include "text/spaced_cells.hpp"
#include "text/table_header.hpp"
#include "text/typeset_number.hpp"
#include "text/typography.hpp"

namespace cartaudit {
namespace {

bool has_digit(const std::string& cell) {
    return std::ranges::any_of(cell, is_digit);
}

/// A number that is not the year of a citation, as in "After Lewis, 1927".
bool is_datum(const std::string& cell) {
    const bool year =
        cell.size() == 4 && std::ranges::all_of(cell, is_digit) && cell >= "1500" && cell < "2100";
    return !year && is_number(cell);
}

/// A mistyped row must not pass for a footnote, and so go unchecked. A footnote is marked as one,
/// or is words with no datum after them.
bool is_footnote(const Table::Row& row, const Table::Row& first_row) {
    const auto start = std::ranges::find_if_not(row.cells, &std::string::empty);
    if (start == row.cells.end() || is_number(*start)) {
        return false;
    }
    const auto letters = std::ranges::count_if(
        *start, [](const char& c) { return has_letter(std::string_view(&c, 1)); });
    if (starts_like_a_note(*start)) {
        return letters > 0 || start + 1 == row.cells.end() || has_letter(start[1]);
    }
    if (letters <= 2 || (is_digit(start->front()) && std::ranges::count(*start, ' ') < 2)) {
        return false;
    }
    if (start == row.cells.begin() && is_number(first_row.cells.front())) {
        return std::none_of(start + 1, row.cells.end(), is_datum);
    }
    return std::none_of(start == row.cells.begin() ? start + 1 : start, row.cells.end(), has_digit);
}

bool is_comment(const Record& record) {
    const std::string& first = record.cells.front();
    return starts_a_comment(first) && !trim_spaces(record.text).starts_with('"') &&
           (first.size() == 1 || first[1] == ' ' || std::ranges::none_of(record.cells, is_number));
}

void read_rows(std::string_view text, std::size_t first_line, char delimiter, Table& table) {
    const std::size_t most_rows = std::min(limits::claims, limits::cells / table.columns.size());
    std::size_t cells = 0;
    std::vector<std::string> header;
    RecordReader reader(text, delimiter, first_line);
    while (auto record = reader.next()) {
        const auto refuse = [&](const std::string& message) {
            throw InputError(message, {table.file, record->line});
        };
        cells += record->cells.size();
        if (record->cells.size() > limits::columns || cells > limits::cells ||
            table.rows.size() == most_rows) {
            refuse(
                fmt::format("the table is past the limit of {} rows, {} columns or {} cells; "
                            "split it",
                            limits::claims, limits::columns, limits::cells));
        }
        if (record->line == table.header_line) {
            header = record->cells;
        }
        if (record->line <= table.header_line || record->cells == header || is_comment(*record) ||
            (table.rows.empty() && is_row_of_units(record->cells))) {
            continue;
        }
        if (record->unclosed_quote) {
            refuse(
                "a quotation mark opens a cell, and none closes it; close it, and double any "
                "inside the cell");
        }
        if (delimiter == ' ') {
            record->cells = fit_words(record->text, record->cells, table.columns.size());
        }
        table.rows.push_back({record->line, std::move(record->cells)});
    }
}

void remove_footnotes(Table& table) {
    while (table.rows.size() > 1 && is_footnote(table.rows.back(), table.rows.front())) {
        table.footnote_lines.push_back(table.rows.back().line);
        table.rows.pop_back();
    }
    std::ranges::reverse(table.footnote_lines);
}

void fit_under_header(Table::Row& row, const Table& table, char delimiter) {
    const std::size_t width = table.columns.size();
    while (row.cells.size() > width && row.cells.back().empty()) {
        row.cells.pop_back();
    }
    // Where only spaces set cells apart, nothing shows which cell of a short row is missing.
    if (row.cells.size() > width || (delimiter == ' ' && row.cells.size() < width &&
                                     std::ranges::any_of(row.cells, is_number))) {
        throw InputError(
            fmt::format(
                "this row has {} cells, but the header on line {} has {}; {}", row.cells.size(),
                table.header_line, width,
                delimiter == ' '
                    ? "set the columns apart by tabs or two spaces, and write - in an "
                      "empty cell"
                    : fmt::format("name every column, and put quotes round a cell that "
                                  "holds {}",
                                  delimiter == '\t' ? "a tab" : in_quotes({&delimiter, 1}))),
            {table.file, row.line});
    }
    row.cells.resize(width);
    for (std::string& cell : row.cells) {
        if (is_dash(cell) || cell == "n/a" || cell == "N/A" || cell == "NA") {
            cell.clear();
        }
    }
}

/// The mark that some cell of `columns` needs, if none needs the other.
DecimalMark mark_shown(const Table& table, std::span<const std::size_t> columns) {
    DecimalMark shown = DecimalMark::unknown;
    for (const Table::Row& row : table.rows) {
        for (const std::size_t column : columns) {
            const std::string& cell = row.cells[column];
            const DecimalMark mark = cell.find_first_of(".,") == std::string::npos
                                         ? DecimalMark::unknown
                                         : scan_number(cell).evidence;
            if (mark != DecimalMark::unknown && shown != DecimalMark::unknown && mark != shown) {
                return DecimalMark::unknown;
            }
            shown = mark != DecimalMark::unknown ? mark : shown;
        }
    }
    return shown;
}

/// The wanted columns speak first: another may hold section numbers, such as 3.1.
DecimalMark settle_mark(const Table& table, const TableOptions& options) {
    std::vector<std::size_t> columns;
    for (const std::string& name : options.wanted_columns) {
        const std::vector<std::size_t> found = columns_called(table.columns, name);
        columns.insert(columns.end(), found.begin(), found.end());
    }
    if (const DecimalMark mark = mark_shown(table, columns); mark != DecimalMark::unknown) {
        return mark;
    }
    columns.resize(table.columns.size());
    std::iota(columns.begin(), columns.end(), std::size_t{0});
    return mark_shown(table, columns);
}

}  // namespace

std::optional<std::size_t> Table::column(std::string_view name) const {
    const std::vector<std::size_t> found = columns_called(columns, name);
    if (found.size() > 1) {
        throw InputError(fmt::format("{} may mean column {} ({}) or column {} ({}); rename one",
                                     in_quotes(name), found[0] + 1, in_quotes(columns[found[0]]),
                                     found[1] + 1, in_quotes(columns[found[1]])),
                         {file, header_line});
    }
    return found.empty() ? std::nullopt : std::optional(found[0]);
}

Table read_table(const std::filesystem::path& path, const TableOptions& options) {
    return parse_table(read_text(path, options.encoding).utf8, {path.string(), 1}, options);
}

Table parse_table(std::string_view utf8, const Location& origin, const TableOptions& options) {
    const std::size_t first_line = std::max<std::size_t>(origin.line, 1);
    TableOptions settled = options;
    const std::string_view top = utf8.substr(0, utf8.find_first_of("\r\n"));
    if (const auto declared = declared_delimiter(top)) {
        settled.delimiter = options.delimiter != 0 ? options.delimiter : *declared;
        utf8.remove_prefix(top.size());
    }
    auto header = find_header(utf8, first_line, settled);
    if (!header) {
        throw InputError("the table has no header; add a first row that names its columns",
                         {origin.file, first_line});
    }

    Table table{
        .file = origin.file, .columns = std::move(header->columns), .header_line = header->line};
    read_rows(utf8, first_line, header->delimiter, table);
    remove_footnotes(table);
    for (Table::Row& row : table.rows) {
        fit_under_header(row, table, header->delimiter);
    }
    table.decimal =
        options.decimal != DecimalMark::unknown ? options.decimal : settle_mark(table, options);
    return table;
}

}  // namespace cartaudit
