#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "project/point_format.hpp"

namespace cartaudit {

struct PlainPoint {
    std::array<double, 2> coordinates{};
    std::string_view rest;
};

/// The quick way for the common line: ASCII, with no quotes, and two plain decimals. Where it gives
/// a point, `read_point_line` gives the same one. `rest` is a part of `line`, or of `scratch`, to
/// which it may append one byte more than `line` has.
std::optional<PlainPoint> read_plain_point(std::string_view line, const PointFormat& format,
                                           std::string& scratch);

}  // namespace cartaudit
