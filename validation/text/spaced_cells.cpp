#include "text/spaced_cells.hpp"

#include <algorithm>

#include "support/limits.hpp"
#include "text/numeral.hpp"
#include "text/typeset_number.hpp"
#include "text/typography.hpp"

namespace cartaudit {
namespace {

using Words = std::vector<std::string>;

Words join_where(const Words& words, bool (*belong)(const std::string&, const std::string&)) {
    Words joined;
    for (const std::string& word : words) {
        if (!joined.empty() && belong(joined.back(), word)) {
            joined.back().append(" ").append(word);
        } else {
            joined.push_back(word);
        }
    }
    return joined;
}

bool are_one_number(const std::string& left, const std::string& right) {
    return is_number(left + ' ' + right);
}

bool are_a_power_of_ten(const std::string& left, const std::string& right) {
    const std::string times = plain_typography(left);
    return (times.ends_with('*') || times.ends_with('x')) && right.starts_with("10") &&
           (are_one_number(left, right) || are_one_number("1" + left, right));
}

bool continues_number(const std::string& left, const std::string& right) {
    const std::string word = plain_typography(right);
    // Not a small letter, nor E12: those are more likely labels.
    const bool suffix = word.find_first_of("*x%°") == 0 || word.starts_with("...") ||
                        word.starts_with("deg") ||
                        (word.find_first_of("NSEW") == 0 && !is_number(word));
    const bool finer_angle = word.find_first_of("'\"") != std::string::npos;
    return (suffix || finer_angle) && are_one_number(left, right);
}

bool are_one_name(const std::string& left, const std::string& right) {
    return has_letter(left) && !is_number(left) && !is_number(right) && !is_dash(right);
}

}  // namespace

Words split_at_wide_gaps(std::string_view line) {
    Words cells;
    line = trim_spaces(line);
    while (!line.empty() && cells.size() <= limits::columns) {
        std::size_t gap = 0;
        while (gap < line.size() && line[gap] != '\t' && !line.substr(gap).starts_with("  ")) {
            ++gap;
        }
        cells.emplace_back(trim_spaces(line.substr(0, gap)));
        line.remove_prefix(std::min(line.find_first_not_of(" \t", gap), line.size()));
    }
    return cells;
}

Words join_parts_of_numbers(const Words& words) {
    return join_where(join_where(words, are_a_power_of_ten), continues_number);
}

Words join_digit_groups(const Words& words) {
    return join_where(words, are_one_number);
}

Words fit_words(std::string_view line, const Words& words, std::size_t width) {
    if (words.size() == width && line.find_first_of("'\"%") == std::string_view::npos &&
        std::ranges::all_of(words, is_number)) {
        return words;
    }
    if (line.find('"') != 0) {
        if (Words wide = split_at_wide_gaps(line); wide.size() == width) {
            return wide;
        }
    }
    Words cells = join_parts_of_numbers(words);
    if (cells.size() > width) {
        cells = join_where(cells, are_one_name);
    }
    if (cells.size() <= width) {
        return cells;
    }
    // Groups of digits are joined only if all that could be must be.
    if (Words grouped = join_digit_groups(cells); grouped.size() != cells.size()) {
        return grouped.size() == width ? grouped : cells;
    }
    // A name at the start may end in a number, as "McBryde-Thomas 3" does.
    if (width > 1 && cells.size() == width + 1 && has_letter(cells[0]) && !is_number(cells[0]) &&
        std::ranges::all_of(cells[1], is_digit)) {
        cells[0].append(" ").append(cells[1]);
        cells.erase(cells.begin() + 1);
    }
    return cells;
}

}  // namespace cartaudit
