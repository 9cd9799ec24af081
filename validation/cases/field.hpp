// A TOML value that remembers its place, so that every complaint can name a line.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "expression/scope.hpp"
#include "support/error.hpp"

namespace cartaudit {

/// The accessors throw InputError if the value is of another kind.
struct Field {
    enum class Kind : std::uint8_t { string, integer, real, boolean, array, table };

    Kind kind = Kind::table;
    std::string key;
    std::string text;          ///< A string's content, or a number or boolean as it was typed.
    std::vector<Field> items;  ///< An array's elements, or a table's entries in the file's order.
    Location location;
    /// The value's bytes in the file's decoded text; for a [table], those of its header.
    std::size_t begin = 0;
    std::size_t end = 0;

    [[nodiscard]] const std::string& string() const;
    /// A string, or a bare number with the digits that were typed.
    [[nodiscard]] SourceText expression() const;
    [[nodiscard]] long integer(long least, long most) const;
    [[nodiscard]] bool boolean() const;
    [[nodiscard]] const std::vector<Field>& array() const;
    [[nodiscard]] const std::vector<Field>& table() const;

    /// An entry of a table, or null.
    [[nodiscard]] const Field* find(std::string_view name) const;
    /// An entry that the table must have.
    [[nodiscard]] const Field& at(std::string_view name) const;
    [[nodiscard]] std::string string_or(std::string_view name,
                                        std::string_view fallback = "") const;
    /// Refuses any other key of a table.
    void allow_only(const std::vector<std::string>& names) const;

    [[noreturn]] void fail(const std::string& message) const;
};

/// Parses the TOML in `text[begin, end)`, whose first line is at `start`.
Field parse_toml(std::string_view text, std::size_t begin, std::size_t end, const Location& start);

}  // namespace cartaudit
