#pragma once

#include <chrono>
#include <cstddef>
#include <string_view>

namespace cartaudit {

/// A progress bar on standard error. It shows only on a terminal, and erases itself.
class Progress {
public:
    explicit Progress(std::size_t total);
    ~Progress();
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;

    void show(std::size_t done, std::string_view label);

private:
    std::size_t total_;
    bool on_terminal_;
    std::chrono::steady_clock::time_point last_drawn_;
};

}  // namespace cartaudit
