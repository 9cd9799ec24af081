#include "process.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>
#include <fstream>
#include <future>
#include <stdexcept>

namespace cartaudit::benchmarks {
namespace {

namespace fs = std::filesystem;

/// From /proc, since wait4 gives only the largest process, and starts that from our own size.
double peak_bytes_of_tree(pid_t root) {
    const fs::path folder = fmt::format("/proc/{}", root);
    double bytes = 0;
    std::ifstream status(folder / "status");
    for (std::string word; status >> word;) {
        if (double kibibytes = 0; word == "VmHWM:" && status >> kibibytes) {
            bytes = 1024 * kibibytes;
        }
    }
    std::error_code gone;
    for (fs::directory_iterator task(folder / "task", gone); !gone && task != end(task);
         task.increment(gone)) {
        std::ifstream children(task->path() / "children");
        for (pid_t child = 0; children >> child;) {
            bytes += peak_bytes_of_tree(child);
        }
    }
    return bytes;
}

pid_t spawn(Words command, const fs::path& output) {
    std::vector<char*> words;
    for (std::string& word : command) {
        words.push_back(word.data());
    }
    words.push_back(nullptr);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, output.c_str(), O_WRONLY | O_CREAT,
                                     S_IRUSR | S_IWUSR);
    pid_t child = 0;
    const int error = posix_spawnp(&child, words[0], &actions, nullptr, words.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) {
        throw std::runtime_error(fmt::format("cannot run {}: {}", words[0], std::strerror(error)));
    }
    return child;
}

double seconds_of(const timeval& time) {
    return static_cast<double>(time.tv_sec) + 1e-6 * static_cast<double>(time.tv_usec);
}

}  // namespace

Cost run_command(const Words& command, const fs::path& output, std::chrono::milliseconds interval) {
    fs::remove(output);
    const auto start = std::chrono::steady_clock::now();
    const pid_t child = spawn(command, output);
    std::future<Cost> ending = std::async(std::launch::async, [&] {
        int status = 0;
        rusage usage{};
        if (wait4(child, &status, 0, &usage) != child || status != 0) {
            throw std::runtime_error(fmt::format("this failed: {}", fmt::join(command, " ")));
        }
        const std::chrono::duration<double> wall = std::chrono::steady_clock::now() - start;
        return Cost{wall.count(), seconds_of(usage.ru_utime), seconds_of(usage.ru_stime)};
    });
    double peak_bytes = 0;
    while (ending.wait_for(interval) == std::future_status::timeout) {
        peak_bytes = std::max(peak_bytes, peak_bytes_of_tree(child));
    }
    Cost cost = ending.get();
    cost.peak_bytes = peak_bytes;
    return cost;
}

}  // namespace cartaudit::benchmarks
