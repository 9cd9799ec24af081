#include "text/csv.hpp"

#include <charconv>

#include "text/typography.hpp"

namespace cartaudit {
namespace {

bool is_unsigned_decimal(std::string_view text) {
    double value = 0;
    const char* end = text.data() + text.size();
    return text.find_first_of("0123456789.") == 0 &&
           std::from_chars(text.data(), end, value).ptr == end;
}

bool would_run(std::string_view text) {
    // Some spreadsheets skip leading spaces, and take full-width signs for plain ones.
    const std::string plain = plain_typography(trim_spaces(text));
    if (text.find_first_of("\t\r\n") == 0 || plain.find_first_of("=@") == 0) {
        return true;
    }
    return plain.find_first_of("+-") == 0 && !is_unsigned_decimal(plain.substr(1));
}

}  // namespace

std::string csv_quoted(std::string_view text) {
    std::string quoted = "\"";
    for (const char c : text) {
        quoted.append(c == '"' ? 2 : 1, c);
    }
    return quoted + '"';
}

std::string csv_cell(std::string_view text) {
    const std::string cell = std::string(would_run(text) ? "'" : "").append(text);
    // Semicolons and tabs too, since a spreadsheet in another locale cuts cells there.
    const bool quoted = text.find_first_of("\",;\t\r\n") != std::string_view::npos;
    return quoted ? csv_quoted(cell) : cell;
}

std::string csv_row(const std::vector<std::string>& cells) {
    std::string row;
    for (const std::string& cell : cells) {
        row.append(&cell == &cells.front() ? "" : ",").append(csv_cell(cell));
    }
    return row + '\n';
}

}  // namespace cartaudit
