// Runs a command, and measures it together with its children.
#pragma once

#include <chrono>
#include <filesystem>
#include <string>
#include <vector>

namespace cartaudit::benchmarks {

using Words = std::vector<std::string>;

struct Cost {
    double wall_seconds = 0;
    double user_seconds = 0;
    double system_seconds = 0;
    /// The greatest sum of the processes' peak resident sets. A shared page counts in each.
    double peak_bytes = 0;
};

/// Looks at the memory once in each `interval`, so its peak is 0 if the command ends sooner.
/// Throws std::runtime_error unless the exit status is 0.
Cost run_command(const Words& command, const std::filesystem::path& output,
                 std::chrono::milliseconds interval);

}  // namespace cartaudit::benchmarks
