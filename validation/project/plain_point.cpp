#include "project/plain_point.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cmath>

#include "text/numeral.hpp"

namespace cartaudit {
namespace {

void skip_blanks(std::string_view& text) {
    while (!text.empty() && (text.front() == ' ' || text.front() == '\t')) {
        text.remove_prefix(1);
    }
}

bool take_decimal(std::string_view& text, double& value) {
    // from_chars also reads "inf" and "nan", and exponents of any length.
    constexpr std::ptrdiff_t longest = 64;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || !is_digit(end[-1]) || end - text.data() > longest) {
        return false;
    }
    text.remove_prefix(static_cast<std::size_t>(end - text.data()));
    return true;
}

/// Whether `rest`, after a blank, is plainly a column of its own and no part of the number before.
bool starts_a_column(std::string_view rest) {
    const bool word = rest.size() > 1 && std::isalpha(static_cast<unsigned char>(rest[0])) != 0 &&
                      std::isalpha(static_cast<unsigned char>(rest[1])) != 0 &&
                      !rest.starts_with("deg");
    return rest.empty() || word || is_digit(rest[0]) || rest[0] == '#' ||
           (rest[0] == '-' && rest.size() > 1 && is_digit(rest[1]));
}

}  // namespace

std::optional<PlainPoint> read_plain_point(std::string_view line, const PointFormat& format) {
    PlainPoint point;
    if (line.starts_with('\t') && line.find(',') != std::string_view::npos) {
        return std::nullopt;
    }
    skip_blanks(line);
    if (format.columns != std::array<std::size_t, 2>{0, 1} ||
        format.stated_mark == DecimalMark::comma || format.first_mark == DecimalMark::comma ||
        !take_decimal(line, point.coordinates[0]) || line.empty()) {
        return std::nullopt;
    }
    const char delimiter = line.front();
    const bool blank = delimiter == ' ' || delimiter == '\t';
    line.remove_prefix(1);
    skip_blanks(line);
    if ((!blank && delimiter != ',' && delimiter != ';') ||
        !take_decimal(line, point.coordinates[1])) {
        return std::nullopt;
    }
    if (line.empty()) {
        return point;
    }
    const bool parted = line.front() == delimiter;
    line.remove_prefix(1);
    skip_blanks(line);
    // Another delimiter, or a sign of an angle, may give the line another reading.
    const auto is_plain = [&](char c) {
        const bool special = c == '\'' || c == '"' || c == '|' || c == ';' || c == '\t' ||
                             (c == ' ' && delimiter == ',');
        return c == delimiter || (c >= ' ' && c <= '~' && !special);
    };
    const bool may_be_groups = !format.angles && std::abs(point.coordinates[0]) < 1000 &&
                               std::trunc(point.coordinates[0]) == point.coordinates[0];
    if (!parted || !std::ranges::all_of(line, is_plain) ||
        (delimiter == ' ' && (may_be_groups || !starts_a_column(line)))) {
        return std::nullopt;
    }
    while (line.ends_with(' ') || line.ends_with(delimiter)) {
        line.remove_suffix(1);
    }
    point.rest = line;
    return point;
}

}  // namespace cartaudit
