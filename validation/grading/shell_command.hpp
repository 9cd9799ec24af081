// Runs the command that a user gives `grade`, within limits of time and output.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace cartaudit {

struct CommandOutcome {
    std::string output;
    std::string diagnostics;  ///< The start of its standard error.
    std::string problem;      ///< How it ended, unless it ended well.
};

/// Runs `command` in /bin/sh with `input` on its standard input. It and all that it started are
/// killed after `seconds`, once it has written more than `most_bytes`, or when the shell ends.
CommandOutcome run_shell_command(const std::string& command, std::string_view input, double seconds,
                                 std::size_t most_bytes);

}  // namespace cartaudit
