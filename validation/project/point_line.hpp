// One line of the input of `project`.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "text/printed_number.hpp"

namespace cartaudit {

/// What the options and the top of the input say of its lines.
struct PointFormat {
    bool angles = true;  ///< Longitude and latitude, not x and y.
    DecimalMark stated_mark = DecimalMark::unknown;
    DecimalMark first_mark = DecimalMark::unknown;  ///< The one that the first point shows.
    char first_delimiter = ' ';
    std::vector<std::string> header;  ///< Empty unless it names the coordinates.
    std::array<std::size_t, 2> columns{0, 1};
};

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

/// The cells of `line`, cut at any delimiter that gives two or more; for each, in order of trust.
std::vector<std::vector<std::string>> ways_to_cut(std::string_view line);

}  // namespace cartaudit
