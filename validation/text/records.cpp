#include "text/records.hpp"

#include <algorithm>

#include "support/limits.hpp"
#include "text/typeset_number.hpp"
#include "text/typography.hpp"

namespace cartaudit {
namespace {

bool is_line_end(char c) {
    return c == '\n' || c == '\r';
}

/// Without Markdown's emphasis, and the marks that make a spreadsheet keep a number as text.
std::string_view unwrapped(std::string_view cell) {
    cell = trim_spaces(cell);
    for (const std::string_view mark : {"**", "`"}) {
        if (cell.size() > 2 * mark.size() && cell.starts_with(mark) && cell.ends_with(mark) &&
            cell[mark.size()] != mark[0]) {
            return cell.substr(mark.size(), cell.size() - 2 * mark.size());
        }
    }
    if (cell.size() > 2 && cell.starts_with("=\"") && cell.ends_with('"')) {
        return cell.substr(2, cell.size() - 3);
    }
    return cell.starts_with('\'') && is_number(cell.substr(1)) ? cell.substr(1) : cell;
}

}  // namespace

std::optional<Record> RecordReader::next() {
    while (!rest_.empty()) {
        const std::string_view blank = rest_.substr(0, rest_.find_first_not_of("\r\n"));
        line_ += count_line_ends(blank);
        rest_.remove_prefix(blank.size());
        Record record = take_record();
        if (!std::ranges::all_of(record.cells, is_blank_or_rule)) {
            return record;
        }
    }
    return std::nullopt;
}

bool RecordReader::ends_cell(char c) const {
    return c == delimiter_ || is_line_end(c) || (delimiter_ == ' ' && c == '\t');
}

void RecordReader::skip_padding(std::string_view& text) const {
    text.remove_prefix(
        std::min(text.find_first_not_of(delimiter_ == '\t' ? " " : " \t"), text.size()));
}

Record RecordReader::take_record() {
    Record record{.line = line_};
    const std::string_view start = rest_;
    skip_padding(rest_);
    if (delimiter_ == '|' && rest_.starts_with('|')) {
        rest_.remove_prefix(1);
    }
    for (bool more = true; more;) {
        skip_padding(rest_);
        const bool at_end = rest_.empty() || is_line_end(rest_.front());
        if (at_end && (delimiter_ == ' ' || delimiter_ == '|')) {
            break;
        }
        record.cells.push_back(take_cell(record));
        if (record.cells.size() > limits::columns) {
            rest_.remove_prefix(std::ranges::find_if(rest_, is_line_end) - rest_.begin());
        }
        more = !rest_.empty() && !is_line_end(rest_.front());
        rest_.remove_prefix(more ? 1 : 0);
    }
    record.text = start.substr(0, start.size() - rest_.size());
    line_ += count_line_ends(record.text);
    return record;
}

std::string RecordReader::take_cell(Record& record) {
    if (rest_.starts_with('"')) {
        if (const auto quoted = take_quoted(record)) {
            return std::string(unwrapped(*quoted));
        }
    }
    std::size_t end = 0;
    while (end < rest_.size() && !ends_cell(rest_[end])) {
        end += delimiter_ == '|' && rest_.substr(end).starts_with("\\|") ? 2 : 1;
    }
    std::string cell(unwrapped(rest_.substr(0, end)));
    rest_.remove_prefix(end);
    return cell;
}

/// Empty if the quotes do not enclose the whole cell, as in `"Natural" Earth`.
std::optional<std::string> RecordReader::take_quoted(Record& record) {
    std::string cell;
    std::string_view after = rest_.substr(1);
    for (std::size_t quote = after.find('"'); quote != std::string_view::npos;
         quote = after.find('"')) {
        cell += after.substr(0, quote);
        after.remove_prefix(quote + 1);
        if (after.starts_with('"')) {
            cell += '"';
            after.remove_prefix(1);
            continue;
        }
        if (delimiter_ != ' ') {
            skip_padding(after);
        }
        if (after.empty() || ends_cell(after.front())) {
            rest_ = after;
            return cell;
        }
        record.unclosed_quote = record.unclosed_quote || std::ranges::any_of(cell, is_line_end);
        return std::nullopt;
    }
    record.unclosed_quote = true;
    return std::nullopt;
}

bool is_blank_or_rule(std::string_view text) {
    return text.find_first_not_of("-=:+_|,;\t ") == std::string_view::npos ||
           (text.starts_with("```") && text.find('`', 3) == std::string_view::npos);
}

bool starts_a_comment(std::string_view text) {
    constexpr std::string_view spreadsheet_errors[] = {"#DIV/0!", "#N/A",  "#NAME?", "#NULL!",
                                                       "#NUM!",   "#REF!", "#VALUE!"};
    return text.starts_with('#') &&
           std::ranges::none_of(spreadsheet_errors,
                                [&](std::string_view error) { return text.starts_with(error); });
}

std::size_t count_line_ends(std::string_view text) {
    std::size_t count = 0;
    char previous = 0;
    for (const char c : text) {
        count += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
        previous = c;
    }
    return count;
}

std::optional<char> declared_delimiter(std::string_view line) {
    line.remove_prefix(line.starts_with('"') ? 1 : 0);
    if (line.size() > 4 && (line.starts_with("sep=") || line.starts_with("SEP=")) &&
        line.find_first_not_of(std::string{line[4], '"', ' '}, 4) == std::string_view::npos) {
        return line[4];
    }
    return std::nullopt;
}

}  // namespace cartaudit
