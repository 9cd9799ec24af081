// Cuts text into records and cells.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cartaudit {

struct Record {
    std::size_t line = 0;
    std::string_view text;
    std::vector<std::string> cells;
    bool unclosed_quote = false;
};

/// Reads RFC 4180, and what spreadsheets and people make of it. A delimiter of ' ' is any run of
/// spaces and tabs, and '|' is Markdown's. It stops cutting a record past `limits::columns` cells.
class RecordReader {
public:
    RecordReader(std::string_view text, char delimiter, std::size_t first_line = 1)
        : rest_(text), delimiter_(delimiter), line_(first_line) {}

    /// The next record that is not blank, and not a rule such as `|---|---|`.
    std::optional<Record> next();

private:
    Record take_record();
    std::string take_cell(Record& record);
    std::optional<std::string> take_quoted(Record& record);
    [[nodiscard]] bool ends_cell(char c) const;
    void skip_padding(std::string_view& text) const;

    std::string_view rest_;
    char delimiter_;
    std::size_t line_;
};

/// It is empty, a rule or a Markdown fence.
bool is_blank_or_rule(std::string_view text);

/// It starts with #, and not with a spreadsheet's error such as #DIV/0!.
bool starts_a_comment(std::string_view text);

/// The number of line ends in `text`: LF, CRLF or CR.
std::size_t count_line_ends(std::string_view text);

/// The delimiter that Excel's `sep=;` line names, if `line` is one.
std::optional<char> declared_delimiter(std::string_view line);

}  // namespace cartaudit
