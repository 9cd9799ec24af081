#include "report/python.hpp"

#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <sstream>

#include "support/error.hpp"
#include "support/files.hpp"

namespace cartaudit {

namespace {

// `python -c` puts the current folder on the path, as "". Both programs take it off first.
constexpr const char* list_missing_modules =
    "import sys; sys.path = [p for p in sys.path if p]\n"
    "from importlib.util import find_spec\n"
    "needed = 'contourpy jinja2 markdown_it matplotlib mdit_py_plugins numpy pygments'.split()\n"
    "missing = [name for name in needed if not find_spec(name)]\n"
    "if sys.version_info < (3, 10): sys.exit('is older than 3.10')\n"
    "if missing: sys.exit('lacks ' + ', '.join(missing))\n";
constexpr const char* run_bundled_module =
    "import sys; sys.path = [sys.argv.pop(1)] + [p for p in sys.path if p]\n"
    "import runpy; runpy.run_module(sys.argv.pop(1), run_name='__main__', alter_sys=True)\n";

struct CloseFile {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using ScratchFile = std::unique_ptr<std::FILE, CloseFile>;

/// A file with no name. Unlike a pipe, it can neither fill up nor break.
ScratchFile scratch_file(std::string_view content) {
    ScratchFile file(std::tmpfile());
    if (!file ||
        (!content.empty() && std::fwrite(content.data(), content.size(), 1, file.get()) != 1) ||
        std::fseek(file.get(), 0, SEEK_SET) != 0) {
        throw InputError(fmt::format("cannot write a temporary file ({}); make room in /tmp",
                                     std::strerror(errno)));
    }
    return file;
}

struct Finished {
    bool succeeded = false;
    std::string output;  ///< Both streams, without the last line end.
};

Finished run_to_end(std::vector<std::string> words, std::string_view input) {
    std::vector<char*> argv;
    argv.reserve(words.size() + 1);
    for (std::string& word : words) {
        argv.push_back(word.data());
    }
    argv.push_back(nullptr);

    const ScratchFile in = scratch_file(input);
    const ScratchFile out = scratch_file({});
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, fileno(in.get()), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, fileno(out.get()), STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, fileno(out.get()), STDERR_FILENO);
    pid_t child = 0;
    const int failure = posix_spawnp(&child, argv.front(), &actions, nullptr, argv.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (failure != 0) {
        return {.output = fmt::format("cannot be run ({})", std::strerror(failure))};
    }
    int status = -1;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }

    Finished finished{.succeeded = status == 0};
    std::rewind(out.get());
    for (int c = std::fgetc(out.get()); c != EOF; c = std::fgetc(out.get())) {
        finished.output.push_back(static_cast<char>(c));
    }
    finished.output.erase(finished.output.find_last_not_of('\n') + 1);
    if (finished.output.empty()) {
        finished.output = "stopped before it had finished";
    }
    return finished;
}

std::vector<std::string> interpreters() {
    const char* chosen = std::getenv("CARTAUDIT_PYTHON");
    if (chosen != nullptr && *chosen != '\0') {
        return {chosen};
    }
    std::vector<std::string> found;
    const char* path = std::getenv("PATH");
    std::istringstream folders(path != nullptr ? path : "");
    for (std::string folder; std::getline(folders, folder, ':');) {
        const std::string file = folder + "/python3";
        if (!folder.empty() && access(file.c_str(), X_OK) == 0) {
            found.push_back(file);
        }
    }
    found.emplace_back("/usr/bin/python3");
    return found;
}

}  // namespace

std::string find_python() {
    std::string fault;
    for (const std::string& python : interpreters()) {
        const Finished probe = run_to_end({python, "-B", "-c", list_missing_modules}, {});
        if (probe.succeeded) {
            return python;
        }
        fault = fmt::format("{} {}", python, probe.output);
    }
    throw InputError(
        fmt::format("drawing needs Python, and {}; install python3-jinja2, python3-markdown-it, "
                    "python3-matplotlib, python3-mdit-py-plugins and python3-pygments, or set "
                    "CARTAUDIT_PYTHON to an interpreter that has them",
                    fault));
}

void run_python(const std::string& module, const std::vector<std::string>& arguments,
                std::string_view input) {
    std::vector<std::string> words{find_python(),      "-B",  "-Xutf8", "-c", run_bundled_module,
                                   bundled("reports"), module};
    words.insert(words.end(), arguments.begin(), arguments.end());
    const Finished finished = run_to_end(std::move(words), input);
    if (!finished.succeeded) {
        throw InputError(finished.output);
    }
}

}  // namespace cartaudit
