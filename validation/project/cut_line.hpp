// Cuts a line of points into cells, with no other line to show its delimiter.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "project/point_format.hpp"

namespace cartaudit {

struct CutLine {
    char delimiter = ' ';
    std::vector<std::string> cells;

    /// Empty past the last cell.
    [[nodiscard]] std::string_view cell(std::size_t column) const {
        return column < cells.size() ? std::string_view(cells[column]) : "";
    }
};

/// It has no cell if the delimiter is not a space and is not in `line`.
CutLine cut_line(std::string_view line, char delimiter);

/// How many of the two coordinates are there, as a number or a `*`.
int coordinates_in(const CutLine& cut, const PointFormat& format);

/// The first cut that has both coordinates; failing that, the one that comes nearest.
/// Throws InputError, with no location, if spaces may set either columns or digits apart.
CutLine best_cut(std::string_view line, const PointFormat& format);

}  // namespace cartaudit
