#include "text/numeral.hpp"

#include <algorithm>
#include <vector>

namespace cartaudit {
namespace {

/// The runs of digits between the separators. Empty if one is missing or holds something else.
std::vector<std::string_view> digit_groups(std::string_view text, char separator) {
    std::vector<std::string_view> groups;
    for (std::size_t start = 0; start <= text.size(); start += groups.back().size() + 1) {
        groups.push_back(text.substr(start, text.find(separator, start) - start));
        if (groups.back().empty() || !std::ranges::all_of(groups.back(), is_digit)) {
            return {};
        }
    }
    return groups;
}

bool read_whole(std::string_view text, Numeral& numeral) {
    const auto separator = std::ranges::find_if_not(text, is_digit);
    if (separator == text.end()) {
        numeral.whole = text;
        return true;
    }
    numeral.group_separator = *separator;
    const auto groups = digit_groups(text, *separator);
    for (const std::string_view group : groups) {
        if (numeral.whole.empty() ? group.size() > 3 || group[0] == '0' : group.size() != 3) {
            return false;
        }
        numeral.whole += group;
    }
    return !groups.empty();
}

/// Groups are of three to five digits. The last may be shorter, or take in a lone digit.
bool read_fraction(std::string_view text, Numeral& numeral) {
    if (std::ranges::all_of(text, is_digit)) {
        numeral.fraction = text;
        return true;
    }
    const auto groups = digit_groups(text, ' ');
    const std::size_t length = groups.empty() ? 0 : groups.front().size();
    for (const std::string_view& group : groups) {
        if (&group == &groups.back() ? group.size() > length + 1 : group.size() != length) {
            return false;
        }
        numeral.fraction += group;
    }
    numeral.fraction_group = length;
    return length >= 3 && length <= 5;
}

}  // namespace

std::optional<Numeral> read_numeral(std::string_view text, char mark) {
    const std::size_t at = std::min(text.find(mark), text.size());
    Numeral numeral;
    if (read_whole(text.substr(0, at), numeral) &&
        read_fraction(text.substr(std::min(at + 1, text.size())), numeral) &&
        !(numeral.whole.empty() && numeral.fraction.empty())) {
        return numeral;
    }
    return std::nullopt;
}

}  // namespace cartaudit
