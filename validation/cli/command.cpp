#include "cli/command.hpp"

#include <fmt/core.h>
#include <tbb/global_control.h>
#include <tbb/info.h>
#include <tbb/parallel_for.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <cstdio>
#include <iostream>
#include <map>
#include <span>
#include <utility>

#include "cartaudit/reference/real.hpp"
#include "support/error.hpp"
#include "support/version.hpp"

namespace cartaudit {
namespace {

struct Program {
    std::multimap<int, void (*)(Command&)> declarations;
    std::function<int()> chosen_action;
    unsigned jobs = 0;
};

Program& program() {
    static Program instance;
    return instance;
}

/// The arguments, last first, as CLI11 takes them. A leading space keeps an expression such as -pi
/// from being read as options.
std::vector<std::string> arguments_of(std::span<const char* const> words) {
    std::vector<std::string> arguments(words.begin() + 1, words.end());
    const bool takes_expression =
        !arguments.empty() && (arguments[0] == "eval" || arguments[0] == "optimize");
    for (std::string& word : arguments) {
        const bool is_option = word.starts_with("--") || word == "-h" ||
                               (word.starts_with("-j") &&
                                word.find_first_not_of("0123456789", 2) == std::string::npos);
        if (takes_expression && word.starts_with('-') && !is_option) {
            word.insert(word.begin(), ' ');
        }
    }
    std::ranges::reverse(arguments);
    return arguments;
}

int run_chosen_action() {
    const auto threads = program().jobs != 0
                             ? program().jobs
                             : static_cast<unsigned>(tbb::info::default_concurrency());
    const tbb::global_control control(tbb::global_control::max_allowed_parallelism, threads);
    reference::set_parallel_for(
        [](std::size_t count, const std::function<void(std::size_t)>& body) {
            tbb::parallel_for(std::size_t{0}, count, body);
        });

    const int status = program().chosen_action();
    if (!std::cout.flush() || std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
        throw InputError("cannot write to standard output; check the disk or the pipe");
    }
    return status;
}

}  // namespace

Command Command::subcommand(const std::string& name, const std::string& summary,
                            const std::vector<std::string>& examples) {
    std::string footer = "Examples:";
    for (const std::string& example : examples) {
        footer += "\n  " + example;
    }
    Command command(*app_->add_subcommand(name, summary)->footer(footer));
    constexpr unsigned most_threads = 1024;
    command.number("-j,--jobs", program().jobs, 1, most_threads,
                   "Threads to use (default: every core); no result depends on it");
    return command;
}

Command& Command::required(const std::string& name, std::string& target, const std::string& help) {
    app_->add_option(name, target, help)->required();
    return *this;
}

Command& Command::option(const std::string& name, std::string& target, const std::string& help) {
    app_->add_option(name, target, help);
    return *this;
}

Command& Command::option(const std::string& name, std::vector<std::string>& target,
                         const std::string& help) {
    app_->add_option(name, target, help)->allow_extra_args(!name.starts_with('-'));
    return *this;
}

Command& Command::number(const std::string& name, unsigned& target, unsigned least, unsigned most,
                         const std::string& help) {
    app_->add_option(name, target, help)->check(CLI::Range(least, most));
    return *this;
}

Command& Command::choice(const std::string& name, std::string& target,
                         const std::vector<std::string>& choices, const std::string& help) {
    app_->add_option(name, target, help)->check(CLI::IsMember(choices));
    return *this;
}

Command& Command::flag(const std::string& name, bool& target, const std::string& help) {
    app_->add_flag(name, target, help);
    return *this;
}

void Command::action(std::function<int()> run) {
    app_->callback([run = std::move(run)] { program().chosen_action = run; });
}

CommandRegistration::CommandRegistration(int rank, void (*declare)(Command& program)) {
    program().declarations.emplace(rank, declare);
}

int run_program(int argc, const char* const* argv) {
    CLI::App app("Recomputes what map-projection papers print, in double and in MPFR.",
                 "cartaudit");
    app.set_version_flag("--version", "cartaudit " + std::string(version()));
    app.require_subcommand(0, 1);
    app.footer(
        "Run 'cartaudit COMMAND --help' for examples.\n"
        "Exit status: 0, all as expected; 1, the check failed; 2, bad input or usage.");
    Command root(app);
    for (const auto& [rank, declare] : program().declarations) {
        declare(root);
    }

    try {
        app.parse(arguments_of({argv, static_cast<std::size_t>(argc)}));
        if (!program().chosen_action) {
            std::cerr << app.help();
            return exit_bad_input;
        }
        return run_chosen_action();
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? exit_ok : exit_bad_input;
    } catch (const reference::NotConverged& error) {
        fmt::print(stderr, "cartaudit: not converged: {}\n", error.what());
        return exit_check_failed;
    } catch (const InputError& error) {
        fmt::print(stderr, "{}{}\n", error.location().file.empty() ? "cartaudit: " : "",
                   error.what());
    } catch (const std::exception& error) {
        fmt::print(stderr, "cartaudit: {}\n", error.what());
    }
    return exit_bad_input;
}

}  // namespace cartaudit
