#include "project/point_line.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "project/cut_line.hpp"
#include "support/error.hpp"
#include "text/csv.hpp"
#include "text/records.hpp"
#include "text/table_header.hpp"
#include "text/typeset_number.hpp"
#include "text/typography.hpp"

namespace cartaudit {
namespace {

std::string other_cells(CutLine cut, const PointFormat& format) {
    for (const std::size_t column :
         {std::ranges::max(format.columns), std::ranges::min(format.columns)}) {
        if (column < cut.cells.size()) {
            cut.cells.erase(cut.cells.begin() + static_cast<std::ptrdiff_t>(column));
        }
    }
    while (!cut.cells.empty() && cut.cells.back().empty()) {
        cut.cells.pop_back();
    }
    std::string rest;
    for (const std::string& cell : cut.cells) {
        rest.append(&cell == &cut.cells.front() ? 0 : 1, cut.delimiter);
        rest += cell.find(cut.delimiter) != std::string::npos ? csv_quoted(cell) : cell;
    }
    return rest;
}

void check_unit(const TypesetNumber& number, std::string_view cell, const PointFormat& format) {
    if (number.fault != TypesetNumber::Fault::none) {
        return;
    }
    if (number.unit == PrintedNumber::Unit::percent) {
        throw InputError(in_quotes(cell) + " is a percentage, not a coordinate; remove the %");
    }
    if (number.unit == PrintedNumber::Unit::degrees && !format.angles) {
        throw InputError(in_quotes(cell) +
                         " is an angle, but --inverse reads x and y; leave --inverse out");
    }
    if (number.sign_is_decimal_mark) {
        throw InputError(in_quotes(cell) +
                         " may have minutes or decimals of a degree; write 34°30' or 34.30°");
    }
}

void read_coordinates(std::array<std::string_view, 2> cells, const PointFormat& format,
                      PointLine& point) {
    std::array scanned{scan_number(cells[0]), scan_number(cells[1])};
    const auto is_latitude = [](char letter) { return letter == 'N' || letter == 'S'; };
    const auto is_longitude = [](char letter) { return letter == 'E' || letter == 'W'; };
    if (is_latitude(scanned[0].hemisphere) && is_longitude(scanned[1].hemisphere)) {
        std::swap(cells[0], cells[1]);
        std::swap(scanned[0], scanned[1]);
    }
    point.mark =
        scanned[0].evidence != DecimalMark::unknown ? scanned[0].evidence : scanned[1].evidence;
    for (std::size_t i = 0; i < 2; ++i) {
        check_unit(scanned[i], cells[i], format);
        // No angle runs to thousands, so a lone mark in one is its decimal mark.
        const DecimalMark lone = scanned[i].fault == TypesetNumber::Fault::ambiguous_comma
                                     ? DecimalMark::comma
                                     : DecimalMark::point;
        DecimalMark mark = format.stated_mark;
        for (const DecimalMark next :
             {scanned[i].evidence, format.angles ? lone : point.mark, format.first_mark}) {
            mark = mark == DecimalMark::unknown ? next : mark;
        }
        point.coordinates[i] = parse_printed(cells[i], mark);
    }
    if (is_latitude(scanned[0].hemisphere) || is_longitude(scanned[1].hemisphere)) {
        throw InputError(fmt::format(
            "{} and {} are not a longitude and a latitude; put the longitude first, or mark both",
            in_quotes(cells[0]), in_quotes(cells[1])));
    }
}

}  // namespace

PointLine read_point_line(std::string_view line, const PointFormat& format) {
    const std::string_view trimmed = trim_spaces(line);
    if (starts_a_comment(trimmed)) {
        return {.kind = LineKind::copied, .rest = std::string(line)};
    }
    if (trimmed.find_first_not_of(",;\t \"") == std::string_view::npos) {
        return {.kind = LineKind::copied};
    }
    const std::size_t comment =
        format.coordinates_come_first() ? line.find(" # ") : std::string_view::npos;
    const CutLine cut = best_cut(line.substr(0, comment), format);
    const std::array cells{cut.cell(format.columns[0]), cut.cell(format.columns[1])};
    const int found = coordinates_in(cut, format);
    PointLine point{.delimiter = cut.delimiter, .rest = other_cells(cut, format)};
    if (comment != std::string_view::npos) {
        point.rest += line.substr(point.rest.empty() ? comment + 1 : comment);
    }
    if (cells[0] == "*" && cells[1] == "*") {
        point.kind = LineKind::no_point;
    } else if (found < 2 &&
               (is_blank_or_rule(trimmed) || (starts_like_a_note(trimmed) && has_letter(trimmed)) ||
                cut.cells == format.header || is_row_of_units(cut.cells))) {
        point.kind = LineKind::dropped;
    } else if (found == 0 || cells[0].empty() || cells[1].empty()) {
        for (const std::string_view cell : cells) {
            if (cell.find_first_of("-0123456789") == 0) {
                parse_printed(cell, DecimalMark::unknown);  // It may have a cause to name.
            }
        }
        throw InputError(fmt::format("{} is not a point; write {}, or start a note with #",
                                     in_quotes(trimmed),
                                     format.angles ? "a longitude and a latitude, like 77.2 28.6"
                                                   : "x and y, like 1.25 0.5"));
    } else {
        read_coordinates(cells, format, point);
    }
    return point;
}

}  // namespace cartaudit
