// How a command declares its arguments. It keeps CLI11, which is slow to compile, in one file.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace CLI {
class App;
}

namespace cartaudit {

/// A name with no dashes declares a positional argument. Targets must outlive the parse, so a
/// command keeps them in a shared_ptr that its action holds.
class Command {
public:
    explicit Command(CLI::App& app) : app_(&app) {}

    /// Adds a subcommand. `examples` end its --help.
    Command subcommand(const std::string& name, const std::string& summary,
                       const std::vector<std::string>& examples);

    Command& required(const std::string& name, std::string& target, const std::string& help);
    Command& option(const std::string& name, std::string& target, const std::string& help);
    /// An option that may be repeated, or any number of positional arguments.
    Command& option(const std::string& name, std::vector<std::string>& target,
                    const std::string& help);
    Command& number(const std::string& name, unsigned& target, unsigned least, unsigned most,
                    const std::string& help);
    Command& choice(const std::string& name, std::string& target,
                    const std::vector<std::string>& choices, const std::string& help);
    Command& flag(const std::string& name, bool& target, const std::string& help);

    /// What the command does. It returns the exit status, or throws InputError.
    void action(std::function<int()> run);

private:
    CLI::App* app_;
};

/// Adds a command to the program. Each file in cli/commands/ defines one of these.
struct CommandRegistration {
    /// Commands are listed in --help by rising `rank`.
    CommandRegistration(int rank, void (*declare)(Command& program));
};

/// Parses the arguments and runs the command that they name.
int run_program(int argc, const char* const* argv);

}  // namespace cartaudit
