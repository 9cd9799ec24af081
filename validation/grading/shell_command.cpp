#include "grading/shell_command.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <memory>
#include <system_error>

namespace cartaudit {
namespace {

using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

void require_system(bool succeeded, int code = errno) {
    if (!succeeded) {
        throw std::system_error(code, std::generic_category(), "cannot run the command");
    }
}

struct Pipe {
    Pipe() {
        const bool made = pipe2(ends.data(), O_CLOEXEC) == 0;
        require_system(made);
    }
    ~Pipe() {
        close(ends[0]);
        close(ends[1]);
    }
    Pipe(const Pipe&) = delete;
    Pipe& operator=(const Pipe&) = delete;

    std::array<int, 2> ends{};
};

std::atomic<pid_t> running_group = 0;

/// The command has a process group of its own, which a Ctrl-C would not reach.
void take_the_command_along(int signal) {
    if (const pid_t group = running_group; group > 0) {
        kill(-group, SIGKILL);
    }
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

/// A shell that leads its own process group, which ends with this object.
class Shell {
public:
    Shell(std::string command, const std::array<int, 3>& streams) {
        posix_spawn_file_actions_t actions;
        posix_spawn_file_actions_init(&actions);
        for (std::size_t i = 0; i < streams.size(); ++i) {
            posix_spawn_file_actions_adddup2(&actions, streams[i], static_cast<int>(i));
        }
        posix_spawnattr_t attributes;
        posix_spawnattr_init(&attributes);
        posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
        std::string name = "sh";
        std::string option = "-c";
        const std::array<char*, 4> arguments{name.data(), option.data(), command.data(), nullptr};
        const int code =
            posix_spawn(&id_, "/bin/sh", &actions, &attributes, arguments.data(), environ);
        posix_spawnattr_destroy(&attributes);
        posix_spawn_file_actions_destroy(&actions);
        require_system(code == 0, code);

        running_group = id_;
        for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
            if (std::signal(signal, take_the_command_along) == SIG_IGN) {
                std::signal(signal, SIG_IGN);
            }
        }
    }
    ~Shell() {
        kill(-id_, SIGKILL);
        running_group = 0;
        waitpid(id_, nullptr, 0);
    }
    Shell(const Shell&) = delete;
    Shell& operator=(const Shell&) = delete;

    /// Whether it has ended, and if badly, how. It is not reaped, so its group's id stays its own.
    bool has_ended(std::string& problem) const {
        siginfo_t info{};
        waitid(P_PID, static_cast<id_t>(id_), &info, WEXITED | WNOHANG | WNOWAIT);
        if (info.si_pid != 0 && info.si_code != CLD_EXITED) {
            problem = fmt::format("was killed by signal {} ({})", info.si_status,
                                  strsignal(info.si_status));
        } else if (info.si_pid != 0 && info.si_status != 0) {
            problem = fmt::format("exited with status {}", info.si_status);
        }
        return info.si_pid != 0;
    }

private:
    pid_t id_ = 0;
};

/// Waits a moment for output, and tells whether any came.
bool collect(const Pipe& output, const Pipe& errors, CommandOutcome& outcome) {
    constexpr int moment_ms = 10;
    constexpr std::size_t diagnostic_bytes = 2000;
    std::array<pollfd, 2> watched{{{output.ends[0], POLLIN, 0}, {errors.ends[0], POLLIN, 0}}};
    if (poll(watched.data(), watched.size(), moment_ms) <= 0) {
        return false;
    }
    std::array<char, 65536> block{};
    for (const pollfd& stream : watched) {
        const ssize_t size = stream.revents != 0 ? read(stream.fd, block.data(), block.size()) : 0;
        if (size > 0) {
            (stream.fd == output.ends[0] ? outcome.output : outcome.diagnostics)
                .append(block.data(), static_cast<std::size_t>(size));
        }
    }
    outcome.diagnostics = outcome.diagnostics.substr(0, diagnostic_bytes);
    return true;
}

}  // namespace

CommandOutcome run_shell_command(const std::string& command, std::string_view input, double seconds,
                                 std::size_t most_bytes) {
    // From a file, the input cannot block us, however little of it the command reads.
    const File file(std::tmpfile(), std::fclose);
    const bool stored = file &&
                        std::fwrite(input.data(), 1, input.size(), file.get()) == input.size() &&
                        std::fflush(file.get()) == 0 && lseek(fileno(file.get()), 0, SEEK_SET) == 0;
    require_system(stored);

    const Pipe output;
    const Pipe errors;
    const Shell shell(command, {fileno(file.get()), output.ends[1], errors.ends[1]});
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::duration<double>(seconds);
    CommandOutcome outcome;
    for (;;) {
        const bool ended = shell.has_ended(outcome.problem);
        if (!collect(output, errors, outcome) && ended) {
            return outcome;
        }
        if (outcome.output.size() > most_bytes) {
            outcome.problem = fmt::format("was stopped after writing over {} bytes", most_bytes);
            return outcome;
        }
        if (std::chrono::steady_clock::now() > deadline) {
            outcome.problem =
                fmt::format("timed out after {} s; if it is only slow, raise --timeout", seconds);
            return outcome;
        }
    }
}

}  // namespace cartaudit
