// One line of the input of `project`.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

#include "project/point_format.hpp"
#include "text/printed_number.hpp"

namespace cartaudit {

enum class LineKind : std::uint8_t {
    point,
    no_point,  ///< `* *`, as another run prints it.
    copied,    ///< A comment or a blank line.
    dropped,   ///< A rule, units, a footnote or the header again.
};

struct PointLine {
    LineKind kind = LineKind::point;
    std::array<PrintedNumber, 2> coordinates;
    DecimalMark mark = DecimalMark::unknown;  ///< The one that the coordinates show.
    char delimiter = ' ';
    std::string rest;  ///< The other columns, or all of a comment.
};

/// Reads a line of UTF-8. Throws InputError, with no location.
PointLine read_point_line(std::string_view line, const PointFormat& format);

}  // namespace cartaudit
