#include "project/plain_point.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cmath>

#include "text/numeral.hpp"

namespace cartaudit {
namespace {

constexpr std::ptrdiff_t longest_decimal = 64;

void skip_blanks(std::string_view& text) {
    while (!text.empty() && (text.front() == ' ' || text.front() == '\t')) {
        text.remove_prefix(1);
    }
}

bool take_decimal(std::string_view& text, double& value) {
    // from_chars also reads "inf" and "nan".
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || !is_digit(end[-1]) || end - text.data() > longest_decimal) {
        return false;
    }
    const std::string_view decimal(text.data(), end);
    text.remove_prefix(decimal.size());
    // A zero may have an exponent that is past the limit.
    return value != 0 || decimal.find_first_of("eE") == std::string_view::npos;
}

/// Whether `rest`, after a blank, is plainly a column of its own and no part of the number before.
bool starts_a_column(std::string_view rest) {
    const bool word = rest.size() > 1 && std::isalpha(static_cast<unsigned char>(rest[0])) != 0 &&
                      std::isalpha(static_cast<unsigned char>(rest[1])) != 0 &&
                      !rest.starts_with("deg");
    return rest.empty() || word || is_digit(rest[0]) ||
           (rest[0] == '-' && rest.size() > 1 && is_digit(rest[1]));
}

/// Whether no other delimiter, quote or sign of an angle may give `text` another reading.
bool is_plain(std::string_view text, char delimiter) {
    return std::ranges::all_of(text, [&](char c) {
        const bool special = c == '\'' || c == '"' || c == '|' || c == ';' || c == '#';
        return c == delimiter || (c >= ' ' && c <= '~' && !special);
    });
}

bool may_hold_hemispheres(std::string_view text) {
    return text.find_first_of("NS") != std::string_view::npos &&
           text.find_first_of("EW") != std::string_view::npos;
}

std::string_view without_empty_cells_at_end(std::string_view rest, char delimiter) {
    while (rest.ends_with(' ') || rest.ends_with(delimiter)) {
        rest.remove_suffix(1);
    }
    return rest;
}

/// A line that starts with the point, and has decimal points.
std::optional<PlainPoint> read_leading_pair(std::string_view line, const PointFormat& format) {
    PlainPoint point;
    if (line.starts_with('\t') && line.find(',') != std::string_view::npos) {
        return std::nullopt;
    }
    skip_blanks(line);
    if (!take_decimal(line, point.coordinates[0]) || line.find_first_of(" \t,;") != 0) {
        return std::nullopt;
    }
    const char delimiter = line.front();
    line.remove_prefix(1);
    skip_blanks(line);
    if (!take_decimal(line, point.coordinates[1])) {
        return std::nullopt;
    }
    if (line.empty()) {
        return point;
    }
    const bool parted = line.front() == delimiter;
    line.remove_prefix(1);
    skip_blanks(line);
    const bool may_be_parts = std::abs(point.coordinates[0]) < 1000 &&
                              std::trunc(point.coordinates[0]) == point.coordinates[0] &&
                              (!format.angles || may_hold_hemispheres(line));
    const bool blank = delimiter == ' ' || delimiter == '\t';
    const bool stands_apart = blank ? !may_be_parts && starts_a_column(line)
                                    : delimiter == ';' || line.find(' ') == std::string_view::npos;
    if (!parted || !stands_apart || !is_plain(line, delimiter)) {
        return std::nullopt;
    }
    point.rest = without_empty_cells_at_end(line, delimiter);
    return point;
}

bool read_cell(std::string_view cell, bool decimal_comma, double& value) {
    std::array<char, longest_decimal> copy;
    skip_blanks(cell);
    if (decimal_comma) {
        if (cell.size() > copy.size() || cell.find('.') != std::string_view::npos) {
            return false;
        }
        std::ranges::replace_copy(cell, copy.begin(), ',', '.');
        cell = {copy.data(), cell.size()};
    }
    return take_decimal(cell, value) && cell.empty();
}

/// A line whose delimiter is known, with the point in any columns.
std::optional<PlainPoint> read_known_cells(std::string_view line, char delimiter,
                                           const PointFormat& format, std::string& scratch) {
    PlainPoint point;
    const std::size_t rest_start = scratch.size();
    std::size_t column = 0;
    for (std::size_t start = 0; start <= line.size(); ++column) {
        const std::string_view cell = line.substr(start, line.find(delimiter, start) - start);
        start += cell.size() + 1;
        const bool first = column == format.columns[0];
        if (!first && column != format.columns[1]) {
            scratch.append(cell).push_back(delimiter);
        } else if (!read_cell(cell, format.has_decimal_commas(),
                              point.coordinates[first ? 0 : 1])) {
            return std::nullopt;
        }
    }
    if (column <= std::ranges::max(format.columns) || (delimiter == ' ' && column > 2)) {
        return std::nullopt;
    }
    point.rest =
        without_empty_cells_at_end(std::string_view(scratch).substr(rest_start), delimiter);
    return point;
}

}  // namespace

std::optional<PlainPoint> read_plain_point(std::string_view line, const PointFormat& format,
                                           std::string& scratch) {
    const bool bound = format.header_delimiter != 0;
    if (!bound && !format.has_decimal_commas() && format.columns[0] == 0 &&
        format.columns[1] == 1) {
        return read_leading_pair(line, format);
    }
    const char delimiter = bound ? format.header_delimiter : format.first_delimiter;
    if (delimiter == '|' || (delimiter == ',' && !bound) || !is_plain(line, delimiter)) {
        return std::nullopt;
    }
    return read_known_cells(line, delimiter, format, scratch);
}

}  // namespace cartaudit
