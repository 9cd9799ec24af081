#include "support/error.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <numeric>

namespace cartaudit {
namespace {

std::string placed(const std::string& message, const Location& location) {
    return location.file.empty() ? message : location.text() + ": " + message;
}

/// Levenshtein's distance, blind to letter case.
std::size_t edit_distance(std::string_view from, std::string_view to) {
    const auto lower = [](char c) { return std::tolower(static_cast<unsigned char>(c)); };
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), std::size_t{0});
    for (const char letter : from) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j <= to.size(); ++j) {
            const std::size_t replaced = diagonal + (lower(letter) == lower(to[j - 1]) ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

}  // namespace

std::string Location::text() const {
    return line == 0 ? file : fmt::format("{}:{}", file, line);
}

InputError::InputError(const std::string& message, const Location& location)
    : std::runtime_error(placed(message, location)), message_(message), location_(location) {}

InputError InputError::at(const Location& location) const {
    return location_.file.empty() ? InputError(message_, location) : *this;
}

std::string did_you_mean(std::string_view word, const std::vector<std::string>& candidates) {
    constexpr std::size_t longest_word = 64;
    if (word.size() > longest_word) {
        return "";
    }
    const std::string* nearest = nullptr;
    std::size_t least = std::min(word.size(), word.size() / 3 + 2);
    for (const std::string& candidate : candidates) {
        const std::size_t distance = edit_distance(word, candidate);
        if (distance < least) {
            least = distance;
            nearest = &candidate;
        }
    }
    return nearest != nullptr ? "; did you mean " + in_quotes(*nearest) + "?" : "";
}

std::string in_quotes(std::string_view text) {
    constexpr std::size_t longest = 80;
    std::string shown = "'";
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        const bool continues_a_character = (byte & 0xC0U) == 0x80U;
        if (shown.size() > longest && !continues_a_character) {
            return shown + "...'";
        }
        shown += byte < 0x20U || byte == 0x7FU ? fmt::format("\\x{:02x}", byte) : std::string(1, c);
    }
    return shown + "'";
}

}  // namespace cartaudit
