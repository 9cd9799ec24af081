#include "text/table_header.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <map>
#include <span>
#include <utility>

#include "text/records.hpp"
#include "text/spaced_cells.hpp"
#include "text/typeset_number.hpp"
#include "text/typography.hpp"

namespace cartaudit {
namespace {

using Cells = std::vector<std::string>;

/// In small letters, with one underscore for each run of spaces, hyphens and underscores.
std::string column_key(std::string_view name) {
    std::string key;
    for (const char c : plain_typography(trim_spaces(name))) {
        const auto byte = static_cast<unsigned char>(c);
        if (c != '_' && c != '-' && std::isspace(byte) == 0) {
            key += static_cast<char>(std::tolower(byte));
        } else if (!key.ends_with('_')) {
            key += '_';
        }
    }
    return key;
}

std::string key_without_unit(std::string_view name) {
    return column_key(name.substr(0, name.find_first_of("([*")));
}

bool is_unit(const std::string& cell) {
    constexpr std::string_view units[] = {"°",  "deg",    "degrees", "rad",  "radians",
                                          "m",  "metres", "meters",  "km",   "mm",
                                          "m²", "km²",    "%",       "unit", "units"};
    return (cell.starts_with('(') && cell.ends_with(')') && !is_number(cell.substr(1, 1))) ||
           (cell.starts_with('[') && cell.ends_with(']') && !is_number(cell.substr(1, 1))) ||
           std::ranges::find(units, cell) != std::end(units);
}

/// Joins the words that make a wanted name, and a name with its unit.
Cells names_among(const Cells& words, const Cells& wanted) {
    constexpr std::size_t most_words = 4;
    Cells names;
    for (std::size_t i = 0; i < words.size(); ++i) {
        std::string name = words[i];
        std::string longer = name;
        for (std::size_t j = i + 1, end = std::min(words.size(), i + most_words); j < end; ++j) {
            longer.append(" ").append(words[j]);
            if (!columns_called(wanted, longer).empty()) {
                name = longer;
                i = j;
            }
        }
        if (!names.empty() && name.find_first_of("([") == 0) {
            names.back().append(" ").append(name);
        } else {
            names.push_back(name);
        }
    }
    return names;
}

/// The ways to read `record` as a header.
std::vector<Cells> header_readings(const Record& record, char delimiter, const Cells& wanted) {
    std::vector<Cells> readings{record.cells};
    if (delimiter == ' ') {
        readings = {split_at_wide_gaps(record.text), names_among(record.cells, wanted)};
    }
    for (Cells& names : readings) {
        if (delimiter == ' ' && !names.empty() && names[0] == "#") {
            names.erase(names.begin());
        } else if (!names.empty() && names[0].size() > 1 && names[0].starts_with('#')) {
            names[0] = std::string(trim_spaces(names[0].substr(1)));
        }
    }
    std::erase_if(readings, [](const Cells& names) {
        return std::ranges::none_of(
            names, [](const std::string& name) { return has_letter(name) && !is_number(name); });
    });
    return readings;
}

/// The first records of a table, cut at one delimiter.
class Sample {
public:
    Sample(std::string_view text, char delimiter, std::size_t first_line) : delimiter_(delimiter) {
        constexpr std::size_t most_bytes = 65'536;
        constexpr std::size_t most_records = 120;
        RecordReader reader(text.substr(0, most_bytes), delimiter, first_line);
        for (auto record = reader.next(); record && records_.size() < most_records;
             record = reader.next()) {
            records_.push_back(std::move(*record));
        }
    }

    [[nodiscard]] const std::vector<Record>& records() const { return records_; }

    /// How many numbers stand under `names`, in the records after `header` that fit there.
    std::size_t numbers_under(std::size_t header, const Cells& names) {
        std::size_t count = 0;
        for (const auto& columns : std::span(number_columns(names.size())).subspan(header + 1)) {
            count += static_cast<std::size_t>(
                std::ranges::count_if(columns, [&](std::size_t i) { return !names[i].empty(); }));
        }
        return count;
    }

private:
    /// For each record, the columns that hold a number; none if it does not fit in `width`.
    const std::vector<std::vector<std::size_t>>& number_columns(std::size_t width) {
        auto& found = by_width_[width];
        for (const Record& record : std::span(records_).subspan(found.size())) {
            std::vector<std::size_t>& columns = found.emplace_back();
            const Cells cells = delimiter_ == ' ' && record.cells.size() >= width
                                    ? fit_words(record.text, record.cells, width)
                                    : record.cells;
            const auto beyond = std::span(cells).subspan(std::min(width, cells.size()));
            if (delimiter_ == ' ' ? cells.size() != width
                                  : !std::ranges::all_of(beyond, &std::string::empty)) {
                continue;
            }
            for (std::size_t i = 0; i < cells.size(); ++i) {
                if (is_number(cells[i])) {
                    columns.push_back(i);
                }
            }
        }
        return found;
    }

    char delimiter_;
    std::vector<Record> records_;
    std::map<std::size_t, std::vector<std::vector<std::size_t>>> by_width_;
};

struct Merit {
    bool has_wanted_numbers = false;
    std::size_t wanted = 0;
    std::size_t numbers = 0;

    auto operator<=>(const Merit&) const = default;
};

}  // namespace

std::optional<TableHeader> find_header(std::string_view text, std::size_t first_line,
                                       const TableOptions& options) {
    constexpr std::size_t most_records_above = 100;
    const std::string delimiters =
        options.delimiter != 0 ? std::string(1, options.delimiter) : "\t;|, ";
    std::optional<TableHeader> best;
    Merit best_merit;
    for (const char delimiter : delimiters) {
        Sample sample(text, delimiter, first_line);
        for (std::size_t i = 0; i < std::min(sample.records().size(), most_records_above); ++i) {
            const Record& record = sample.records()[i];
            for (Cells& names : header_readings(record, delimiter, options.wanted_columns)) {
                Merit merit{.numbers = sample.numbers_under(i, names)};
                for (const std::string& name : options.wanted_columns) {
                    merit.wanted += columns_called(names, name).empty() ? 0 : 1;
                }
                merit.has_wanted_numbers = merit.wanted > 0 && merit.numbers > 0;
                // Of a title and a header with the same numbers under them, the header is lower.
                const bool lower = best && merit == best_merit && merit.numbers > 0 &&
                                   delimiter == best->delimiter && !is_row_of_units(names) &&
                                   std::ranges::none_of(names, is_number) &&
                                   !record.text.starts_with('#');
                if (!best || merit > best_merit || lower) {
                    best = {delimiter, record.line, std::move(names)};
                    best_merit = merit;
                }
            }
        }
    }
    return best;
}

std::vector<std::size_t> columns_called(const Cells& columns, std::string_view name) {
    using Key = std::string (*)(std::string_view);
    const Key exact = [](std::string_view text) { return std::string(text); };
    std::vector<std::size_t> found;
    for (const Key key : {exact, column_key, key_without_unit}) {
        const std::string sought = key == exact ? std::string(name) : column_key(name);
        for (std::size_t i = 0; i < columns.size() && !sought.empty(); ++i) {
            if (key(columns[i]) == sought) {
                found.push_back(i);
            }
        }
        if (!found.empty()) {
            break;
        }
    }
    return found;
}

bool is_row_of_units(const Cells& cells) {
    return std::ranges::all_of(cells, [](const std::string& cell) {
        return cell.empty() || is_dash(cell) || is_unit(cell);
    });
}

bool starts_like_a_note(std::string_view cell) {
    std::string start = plain_typography(cell.substr(0, 16));
    std::ranges::transform(start, start.begin(), [](unsigned char c) { return std::tolower(c); });
    return start == "total" || start == "sum" ||
           std::ranges::any_of(std::array{"*", "†", "‡", "§", "©", "^", "note:", "notes:", "note.",
                                          "source:", "sources:"},
                               [&](const char* mark) { return start.starts_with(mark); });
}

}  // namespace cartaudit
