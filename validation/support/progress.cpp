#include "support/progress.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <string>

namespace cartaudit {

Progress::Progress(std::size_t total)
    : total_(std::max<std::size_t>(total, 1)), on_terminal_(isatty(STDERR_FILENO) != 0) {}

Progress::~Progress() {
    if (on_terminal_) {
        std::fputs("\r\x1b[K", stderr);
    }
}

void Progress::show(std::size_t done, std::string_view label) {
    constexpr std::size_t width = 20;
    constexpr std::size_t longest_label = 40;
    constexpr std::chrono::milliseconds frame(20);
    const auto now = std::chrono::steady_clock::now();
    if (!on_terminal_ || now - last_drawn_ < frame) {
        return;
    }
    last_drawn_ = now;
    std::string plain(label.substr(0, longest_label));
    std::replace_if(
        plain.begin(), plain.end(), [](char c) { return c < ' ' || c > '~'; }, '?');
    const std::string filled(std::min(done, total_) * width / total_, '#');
    fmt::print(stderr, "\r[{:<{}}] {}/{} {}\x1b[K", filled, width, done, total_, plain);
}

}  // namespace cartaudit
