#include "project/cut_line.hpp"

#include <algorithm>
#include <iterator>
#include <optional>
#include <utility>

#include "support/error.hpp"
#include "text/records.hpp"
#include "text/spaced_cells.hpp"
#include "text/typeset_number.hpp"
#include "text/typography.hpp"

namespace cartaudit {
namespace {

/// Where a comma may be the decimal mark, `10,5` is a line with one number.
bool may_cut_at_commas(std::string_view line, const PointFormat& format) {
    return line.find('"') != std::string_view::npos ||
           (!line.starts_with('\t') && !line.ends_with('\t') && !format.has_decimal_commas()) ||
           (format.first_delimiter == ',' && format.stated_mark != DecimalMark::comma);
}

/// Hemisphere letters end angles whose parts only spaces set apart: `10 30 0 E 20 15 0 N`.
std::optional<CutLine> cut_at_hemispheres(std::string_view line) {
    CutLine cut;
    while (cut.cells.size() < 2) {
        const std::string_view angle = line.substr(0, line.find_first_of("NSEW") + 1);
        line.remove_prefix(angle.size());
        if (!is_number(angle) || (!line.empty() && line.find_first_of(" ,") != 0)) {
            return std::nullopt;
        }
        cut.cells.emplace_back(trim_spaces(angle));
        line.remove_prefix(std::min(line.find_first_not_of(" ,"), line.size()));
    }
    std::ranges::move(cut_line(line, ' ').cells, std::back_inserter(cut.cells));
    return cut;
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

CutLine cut_at_likeliest_delimiter(std::string_view line, const PointFormat& format) {
    CutLine best;
    std::pair best_merit{-1, false};
    const std::string plain = plain_typography(line);
    // The plain text comes second: a no-break space sets cells apart only if nothing else does.
    for (const std::string_view text : {line, std::string_view(plain)}) {
        // Spaces come before commas, so that `10,5 20,5` has decimal commas.
        for (const char delimiter : {';', '\t', '|', ' ', ','}) {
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

}  // namespace

CutLine cut_line(std::string_view line, char delimiter) {
    if (delimiter != ' ' && line.find(delimiter) == std::string_view::npos) {
        return {};
    }
    auto cells = RecordReader(line, delimiter).next().value_or(Record{}).cells;
    return {delimiter, delimiter == ' ' ? join_parts_of_numbers(cells) : std::move(cells)};
}

int coordinates_in(const CutLine& cut, const PointFormat& format) {
    return static_cast<int>(std::ranges::count_if(format.columns, [&](std::size_t column) {
        const TypesetNumber number = scan_number(cut.cell(column));
        const bool two_angles = format.angles && number.group_separator == ' ';
        return (number.is_number() && !two_angles) || cut.cell(column) == "*";
    }));
}

CutLine best_cut(std::string_view line, const PointFormat& format) {
    if (format.header_delimiter != 0 &&
        line.find(format.header_delimiter) != std::string_view::npos) {
        return cut_line(line, format.header_delimiter);
    }
    if (format.angles && format.coordinates_come_first()) {
        if (auto cut = cut_at_hemispheres(line)) {
            return std::move(*cut);
        }
    }
    CutLine cut = cut_at_likeliest_delimiter(line, format);
    if (cut.delimiter == ' ' && !format.angles && format.coordinates_come_first()) {
        mend_digit_groups(line, cut);
    }
    return cut;
}

}  // namespace cartaudit
