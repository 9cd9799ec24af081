#include "project/point_line.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "support/error.hpp"
#include "text/csv.hpp"
#include "text/records.hpp"
#include "text/spaced_cells.hpp"
#include "text/table_header.hpp"
#include "text/typeset_number.hpp"
#include "text/typography.hpp"

namespace cartaudit {
namespace {

/// Spaces come before commas, so that `10,5 20,5` has decimal commas.
constexpr std::string_view point_delimiters = ";\t| ,";

struct CutLine {
    char delimiter = ' ';
    std::vector<std::string> cells;
};

CutLine cut_line(std::string_view line, char delimiter) {
    if (delimiter != ' ' && line.find(delimiter) == std::string_view::npos) {
        return {};
    }
    auto cells = RecordReader(line, delimiter).next().value_or(Record{}).cells;
    return {delimiter, delimiter == ' ' ? join_parts_of_numbers(cells) : cells};
}

/// Where a comma may be the decimal mark, `10,5` is a line with one number.
bool may_cut_at_commas(std::string_view line, const PointFormat& format) {
    return line.find('"') != std::string_view::npos ||
           (format.stated_mark != DecimalMark::comma && !line.ends_with('\t') &&
            !line.starts_with('\t') &&
            (format.first_mark != DecimalMark::comma || format.first_delimiter == ','));
}

std::string_view cell_at(const CutLine& cut, std::size_t column) {
    return column < cut.cells.size() ? std::string_view(cut.cells[column]) : "";
}

int coordinates_in(const CutLine& cut, const PointFormat& format) {
    return static_cast<int>(std::ranges::count_if(format.columns, [&](std::size_t column) {
        return is_number(cell_at(cut, column)) || cell_at(cut, column) == "*";
    }));
}

bool starts_with_two_in_groups(const std::vector<std::string>& cells) {
    return cells.size() >= 2 && std::all_of(cells.begin(), cells.begin() + 2, [](const auto& cell) {
               return cell.find(' ') != std::string::npos &&
                      scan_number(cell).group_separator == ' ';
           });
}

/// A space ends a number, as it does for `proj`; but `1 234 567  2 345 678` is an x and a y.
void mend_digit_groups(std::string_view line, CutLine& cut) {
    const auto wide = split_at_wide_gaps(line);
    if (starts_with_two_in_groups(wide)) {
        cut.cells = wide;
    } else if (cut.cells.size() >= 4 && cut.cells[0].find(' ') == std::string::npos &&
               starts_with_two_in_groups(join_digit_groups(cut.cells))) {
        throw InputError(in_quotes(line) +
                         " is ambiguous: its spaces may set columns or groups of digits apart; put "
                         "a tab or a semicolon between the columns");
    }
}

/// The first cut that has both coordinates; failing that, the one that comes nearest.
CutLine best_cut(std::string_view line, const PointFormat& format) {
    CutLine best;
    std::pair best_merit{-1, false};
    const std::string plain = plain_typography(line);
    // The plain text comes second: a no-break space sets cells apart only if nothing else does.
    for (const std::string_view text : {line, std::string_view(plain)}) {
        for (const char delimiter : point_delimiters) {
            if (delimiter == ',' && !may_cut_at_commas(text, format)) {
                continue;
            }
            CutLine cut = cut_line(text, delimiter);
            const std::pair merit{coordinates_in(cut, format), cut.cells.size() > 1};
            if (merit.first == 2) {
                return cut;
            }
            if (!cut.cells.empty() && merit > best_merit) {
                best = std::move(cut);
                best_merit = merit;
            }
        }
    }
    return best;
}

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

std::vector<std::vector<std::string>> ways_to_cut(std::string_view line) {
    std::vector<std::vector<std::string>> ways;
    for (const char delimiter : std::string_view(";\t|, ")) {
        if (CutLine cut = cut_line(line, delimiter); cut.cells.size() > 1) {
            ways.push_back(std::move(cut.cells));
        }
    }
    return ways;
}

PointLine read_point_line(std::string_view line, const PointFormat& format) {
    const std::string_view trimmed = trim_spaces(line);
    if (starts_a_comment(trimmed)) {
        return {.kind = LineKind::copied, .rest = std::string(line)};
    }
    if (trimmed.find_first_not_of(",;\t \"") == std::string_view::npos) {
        return {.kind = LineKind::copied};
    }
    CutLine cut = best_cut(line, format);
    if (cut.delimiter == ' ' && !format.angles && format.columns[0] + format.columns[1] == 1) {
        mend_digit_groups(line, cut);
    }
    const std::array cells{cell_at(cut, format.columns[0]), cell_at(cut, format.columns[1])};
    const int found = coordinates_in(cut, format);
    PointLine point{.delimiter = cut.delimiter, .rest = other_cells(cut, format)};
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
