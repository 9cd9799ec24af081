#include "project/preamble.hpp"

#include <algorithm>
#include <initializer_list>
#include <string>
#include <utility>
#include <vector>

#include "project/cut_line.hpp"
#include "text/numeral.hpp"
#include "text/records.hpp"
#include "text/table_header.hpp"
#include "text/typeset_number.hpp"
#include "text/typography.hpp"

namespace cartaudit {
namespace {

/// The cuts of `line` that give two cells or more.
std::vector<CutLine> ways_to_cut(std::string_view line) {
    std::vector<CutLine> ways;
    for (const char delimiter : {';', '\t', '|', ',', ' '}) {
        if (CutLine cut = cut_line(line, delimiter); cut.cells.size() > 1) {
            ways.push_back(std::move(cut));
        }
    }
    return ways;
}

std::optional<std::size_t> first_called(const std::vector<std::string>& cells,
                                        std::initializer_list<const char*> names) {
    for (const char* name : names) {
        if (const auto found = columns_called(cells, name); !found.empty()) {
            return found.front();
        }
    }
    return std::nullopt;
}

/// It has a number, or what a program prints for one that is missing, where a point would.
bool may_be_a_bad_point(const CutLine& cut) {
    const std::vector<std::string>& cells = cut.cells;
    return std::ranges::any_of(cells[0], is_digit) || is_number(cells[1]) ||
           is_number(cells.back()) ||
           first_called(cells, {"nan", "-nan", "inf", "-inf", "infinity", "na", "n/a", "null"});
}

}  // namespace

bool Preamble::read_header(std::string_view line) {
    for (const CutLine& cut : ways_to_cut(line)) {
        std::vector<std::string> cells = cut.cells;
        if (cut.delimiter == ' ') {
            if (first_called(cells, {"and", "of"})) {
                return false;  // It is a title that speaks of the columns.
            }
            std::erase_if(cells, [](const auto& cell) { return cell.find_first_of("([") == 0; });
        }
        auto first = first_called(cells, {"lon", "longitude", "long", "lng", "lon_deg", "λ"});
        auto second = first_called(cells, {"lat", "latitude", "lat_deg", "φ"});
        if (!format_->angles || !first || !second) {
            first = first_called(cells, {"x", "easting"});
            second = first_called(cells, {"y", "northing"});
        }
        if (first && second) {
            format_->header = cut.cells;
            format_->header_delimiter = cut.delimiter == ' ' ? '\0' : cut.delimiter;
            format_->columns = {*first, *second};
            return true;
        }
    }
    return false;
}

void Preamble::end() {
    over_ = true;
    if (doubt_) {
        throw InputError(*doubt_);
    }
}

bool Preamble::takes(std::string_view line, const Location& location) {
    constexpr std::size_t most_title_lines = 100;
    if (declared_delimiter(line)) {
        return true;
    }
    try {
        const PointLine point = read_point_line(line, *format_);
        if (point.kind == LineKind::point || point.kind == LineKind::no_point) {
            format_->first_mark = point.mark;
            format_->first_delimiter = point.delimiter;
            over_ = true;
        } else {
            return title_lines_ > 0 && point.rest.empty();
        }
    } catch (const InputError& error) {
        const auto ways = ways_to_cut(line);
        const bool starts_with_number = trim_spaces(line).find_first_of("+-.0123456789") == 0;
        const bool doubtful = std::ranges::any_of(ways, may_be_a_bad_point);
        if (!starts_with_number && read_header(line)) {
            fault_.reset();
            doubt_.reset();
            ++title_lines_;
            return true;
        }
        if (!starts_with_number && has_letter(line) && format_->header.empty()) {
            if (!fault_) {
                fault_ = error.at(location);
            }
            if (doubtful && !doubt_) {
                doubt_ = error.at(location);
            } else if (!doubtful && !ways.empty()) {
                doubt_.reset();
            }
            if (++title_lines_ > most_title_lines) {
                finish();
            }
            return true;
        }
    }
    end();
    return false;
}

void Preamble::finish() const {
    if (!over_ && fault_) {
        throw InputError(*fault_);
    }
}

}  // namespace cartaudit
