// Errors that are the user's to mend.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace cartaudit {

enum ExitStatus : int { exit_ok = 0, exit_check_failed = 1, exit_bad_input = 2 };

/// A place in a user's file. Either part may be missing.
struct Location {
    std::string file;
    std::size_t line = 0;

    /// "file:line", "file" or "".
    [[nodiscard]] std::string text() const;
};

/// Bad input or usage. The message gives the cause and the mend; `what()` puts the place first.
class InputError : public std::runtime_error {
public:
    explicit InputError(const std::string& message, const Location& location = {});

    [[nodiscard]] const std::string& message() const { return message_; }
    [[nodiscard]] const Location& location() const { return location_; }

    /// This error, placed at `location` unless it has a place already.
    [[nodiscard]] InputError at(const Location& location) const;

private:
    std::string message_;
    Location location_;
};

/// "; did you mean 'x'?" for the candidate nearest to `word`, or "" if none is near.
std::string did_you_mean(std::string_view word, const std::vector<std::string>& candidates);

/// `text` in quotes, shortened and with control characters escaped, for use in a message.
std::string in_quotes(std::string_view text);

}  // namespace cartaudit
