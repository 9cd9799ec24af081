#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <vector>

#include "text/printed_number.hpp"

namespace cartaudit {

/// What the options and the top of the input of `project` say of its lines.
struct PointFormat {
    bool angles = true;  ///< Longitude and latitude, not x and y.
    DecimalMark stated_mark = DecimalMark::unknown;
    DecimalMark first_mark = DecimalMark::unknown;  ///< The one that the first point shows.
    char first_delimiter = 0;
    std::vector<std::string> header;  ///< Empty unless it names the coordinates.
    char header_delimiter = 0;        ///< 0 for spaces, which bind no line.
    std::array<std::size_t, 2> columns{0, 1};

    [[nodiscard]] bool coordinates_come_first() const { return columns[0] + columns[1] == 1; }
    [[nodiscard]] bool has_decimal_commas() const {
        return (stated_mark != DecimalMark::unknown ? stated_mark : first_mark) ==
               DecimalMark::comma;
    }
};

}  // namespace cartaudit
