#include "audit/audit.hpp"

#include <fmt/core.h>
#include <tbb/global_control.h>

#include <iostream>
#include <memory>

#include "cases/find_cases.hpp"
#include "cli/command.hpp"
#include "cli/reading_options.hpp"
#include "output/csv.hpp"
#include "output/json.hpp"
#include "output/junit.hpp"
#include "output/text.hpp"
#include "report/report.hpp"
#include "support/limits.hpp"

namespace cartaudit {
namespace {

struct AuditArguments {
    std::vector<std::string> paths;
    std::vector<std::string> checks;
    std::string definitions;
    std::string format = "text";
    std::string report;
    ReadingOptions reading;
    AuditOptions options;
};

FoundCases cases_to_audit(const AuditArguments& arguments) {
    const ReadOptions reading = arguments.reading.options();
    if (arguments.checks.empty()) {
        if (!arguments.definitions.empty()) {
            throw InputError(
                "--case gives definitions to --check; to audit a case, name it without --case");
        }
        return find_cases(arguments.paths, reading);
    }
    if (arguments.paths.size() != 1) {
        throw InputError(
            "--check needs exactly one table, as in: audit TABLE.csv --check 'y=sin(lat*deg)'");
    }
    FoundCases found;
    found.cases.push_back(read_table_case(arguments.paths[0], arguments.checks,
                                          read_definitions(arguments.definitions), reading));
    return found;
}

void print_errors(const AuditResult& result) {
    // A table with the wrong decimal mark can have the same fault in every row.
    constexpr std::size_t most_shown = 50;
    std::size_t count = 0;
    const auto print = [&](const std::string& message) {
        if (++count <= most_shown) {
            fmt::print(stderr, "{}\n", message);
        }
    };
    for (const InputError& error : result.errors) {
        print(error.what());
    }
    for (const ClaimResult& claim : result.claims) {
        for (const Problem& problem : claim.problems) {
            if (problem.kind == Problem::Kind::error) {
                print(fmt::format("{}: claim {}: {}", claim.claim->location.text(),
                                  in_quotes(claim.claim->id), problem.message));
            }
        }
    }
    if (count > most_shown) {
        fmt::print(stderr, "... and {} more errors; --format json lists them all\n",
                   count - most_shown);
    }
    if (result.claims.empty() && count == 0) {
        fmt::print(stderr, "cartaudit: nothing was checked: {}\n",
                   result.only.empty() ? "there is no claim in the input"
                                       : "no SOURCE/ID matches " + in_quotes(result.only) +
                                             "; try a glob such as 'deakin/*'");
    }
}

int run_audit(const AuditArguments& arguments) {
    const FoundCases found = cases_to_audit(arguments);
    AuditOptions options = arguments.options;
    options.processes = static_cast<unsigned>(
        tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism));
    AuditResult result = audit(found.cases, options);
    result.errors.insert(result.errors.begin(), found.errors.begin(), found.errors.end());

    if (arguments.format == "json") {
        write_json(result, std::cout);
    } else if (arguments.format == "csv") {
        write_csv(result, std::cout);
    } else if (arguments.format == "junit") {
        write_junit(result, std::cout);
    } else {
        write_text(result, std::cout);
    }
    std::cout.flush();
    print_errors(result);
    if (!arguments.report.empty() && !result.claims.empty()) {
        write_report(result, arguments.report);
    }
    return result.exit_status();
}

void declare_audit(Command& program) {
    const auto arguments = std::make_shared<AuditArguments>();
    Command command = program.subcommand(
        "audit", "Hold printed numbers and formulas against both sides",
        {"cartaudit audit", "cartaudit audit --only 'deakin/table-2/*' --digits 20",
         "cartaudit audit mine.md --report site",
         "cartaudit audit table.csv --check 'y=y(\"+proj=moll\", 0, lat*deg)'"});
    command
        .option("PATH", arguments->paths,
                "Case files or folders (default: the bundled cases), or one table")
        .option("--only", arguments->options.only,
                "Audit the claims whose SOURCE/ID matches this glob")
        .number("--digits", arguments->options.digits, 1, limits::digits,
                "Digits to establish; never fewer than 12")
        .choice("--format", arguments->format, {"text", "json", "csv", "junit"},
                "How to print the results")
        .option("--report", arguments->report, "Also write the report into this folder")
        .option("--check", arguments->checks, "COLUMN=EXPR: audit this column of a table")
        .option("--case", arguments->definitions, "A case whose definitions --check may use");
    arguments->reading.declare(command);
    command.action([arguments] { return run_audit(*arguments); });
}

const CommandRegistration audit_command(10, declare_audit);

}  // namespace
}  // namespace cartaudit
