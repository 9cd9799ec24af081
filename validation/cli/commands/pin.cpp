#include <fmt/core.h>

#include <algorithm>
#include <memory>

#include "audit/audit.hpp"
#include "cases/find_cases.hpp"
#include "cases/pins.hpp"
#include "cli/command.hpp"
#include "cli/reading_options.hpp"
#include "support/files.hpp"

namespace cartaudit {
namespace {

struct PinArguments {
    std::vector<std::string> paths;
    std::string only;
    ReadingOptions reading;
    bool dry_run = false;
};

/// Writes the file only if, read again, it has the new pins and no other change to its claims.
void save_pins(const Case& source, const std::map<std::string, Verdict>& pins,
               const ReadOptions& reading) {
    const Text text = with_pins(source, pins);
    const Case reread = parse_case(text, source.path, reading);
    const auto is_as_meant = [&](const Claim& before, const Claim& after) {
        const auto pin = pins.find(before.id);
        return after.id == before.id &&
               after.expected == (pin != pins.end() ? pin->second : before.expected);
    };
    if (!reread.errors.empty() || !std::ranges::equal(source.claims, reread.claims, is_as_meant)) {
        throw InputError(
            "its layout leaves no safe place for the pins, so it is unchanged; set 'expect' by "
            "hand",
            {source.path.string()});
    }
    write_atomically(source.path, encode(text));
}

int run_pin(const PinArguments& arguments) {
    if (arguments.paths.empty()) {
        throw InputError("name the case files whose pins should be rewritten");
    }
    const FoundCases found = find_cases(arguments.paths, arguments.reading.options());
    const AuditResult result = audit(found.cases, {.only = arguments.only});
    for (const auto* errors : {&found.errors, &result.errors}) {
        if (!errors->empty()) {
            throw InputError(errors->front());
        }
    }
    if (result.claims.empty()) {
        fmt::print(stderr, "cartaudit: no claim was selected, so nothing was pinned\n");
        return exit_check_failed;
    }

    int status = exit_ok;
    std::size_t changes = 0;
    std::map<const Case*, std::map<std::string, Verdict>> pins;
    for (const ClaimResult& claim : result.claims) {
        const auto fault = std::ranges::find_if(claim.problems, [](const Problem& problem) {
            return problem.kind != Problem::Kind::pin;
        });
        const std::string place =
            fmt::format("{}: {}", claim.claim->location.text(), in_quotes(claim.claim->id));
        if (fault != claim.problems.end()) {
            // A verdict that cannot be trusted is never pinned.
            fmt::print(stderr, "{} is left as it is: {}\n", place, fault->message);
            status = std::max<int>(
                status, fault->kind == Problem::Kind::error ? exit_bad_input : exit_check_failed);
        } else if (!claim.problems.empty()) {
            fmt::print("{}: {} -> {}\n", place, name_of(claim.claim->expected),
                       name_of(*claim.verdict));
            pins[claim.source][claim.claim->id] = *claim.verdict;
            ++changes;
        }
    }
    for (const auto& [source, own] : arguments.dry_run ? decltype(pins){} : pins) {
        save_pins(*source, own, arguments.reading.options());
    }
    fmt::print("{} pin{} {}.\n", changes, changes == 1 ? "" : "s",
               arguments.dry_run ? "would change" : "changed");
    return status;
}

void declare_pin(Command& program) {
    const auto arguments = std::make_shared<PinArguments>();
    Command command = program.subcommand(
        "pin", "After review, rewrite each 'expect' to the verdict found",
        {"cartaudit pin mine.md --dry-run", "cartaudit pin mine.md --only 'mine/table-1/*'"});
    command.option("PATH", arguments->paths, "Case files or folders")
        .option("--only", arguments->only, "Pin only the claims whose SOURCE/ID matches this glob")
        .flag("--dry-run", arguments->dry_run, "Show the changes, and write nothing");
    arguments->reading.declare(command);
    command.action([arguments] { return run_pin(*arguments); });
}

const CommandRegistration pin_command(46, declare_pin);

}  // namespace
}  // namespace cartaudit
