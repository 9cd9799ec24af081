#include <fmt/core.h>

#include <memory>
#include <nlohmann/json.hpp>

#include "cli/command.hpp"
#include "grading/gie_run.hpp"
#include "support/progress.hpp"
#include "text/decode.hpp"

namespace cartaudit {
namespace {

struct GieOptions {
    std::vector<std::string> files;
    std::string side = "impl";
    std::string format = "text";
    std::string encoding;
    bool verbose = false;
};

void print_gie_json(const GieTotals& totals) {
    auto failures = nlohmann::ordered_json::array();
    for (const GieFailure& failure : totals.failures) {
        failures.push_back({{"file", failure.location.file},
                            {"line", failure.location.line},
                            {"operation", failure.operation},
                            {"side", failure.side},
                            {"reason", failure.reason}});
    }
    const nlohmann::ordered_json json{{"schema", 1},
                                      {"succeeded", totals.succeeded},
                                      {"skipped", totals.skipped},
                                      {"failed", totals.failed},
                                      {"failures", failures},
                                      {"skip_reasons", totals.skip_reasons}};
    fmt::print("{}\n", json.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace));
}

void print_gie_text(const GieTotals& totals, bool verbose) {
    for (const GieFailure& failure : totals.failures) {
        fmt::print("{}: {} on {}: {}\n", failure.location.text(), in_quotes(failure.operation),
                   failure.side, failure.reason);
    }
    if (verbose) {
        for (const auto& [reason, count] : totals.skip_reasons) {
            fmt::print("{} skipped: {}\n", count, reason);
        }
    }
    fmt::print("total: {} tests succeeded, {} tests skipped, {} tests failed.\n", totals.succeeded,
               totals.skipped, totals.failed);
}

int run_gie(const GieOptions& options) {
    if (options.files.empty()) {
        throw InputError("no file is given; write 'cartaudit gie FILE...'");
    }
    std::vector<GieTest> tests;
    for (const std::string& file : options.files) {
        const auto more = parse_gie(read_text(file, options.encoding).utf8, file);
        tests.insert(tests.end(), more.begin(), more.end());
    }
    const auto sides = options.side == "both" ? std::vector<std::string>{"impl", "reference"}
                                              : std::vector{options.side};
    GieTotals totals;
    {
        Progress progress(tests.size());
        for (std::size_t i = 0; i < tests.size(); ++i) {
            progress.show(i, tests[i].location.file);
            run_gie_test(tests[i], sides, totals);
        }
    }
    if (totals.succeeded + totals.failed == 0) {
        fmt::print(stderr, "cartaudit: nothing was checked: {}\n",
                   tests.empty() ? "no test stands between <gie> or <gie-strict> tags"
                                 : "every test was skipped; --verbose says why");
    }
    if (options.format == "json") {
        print_gie_json(totals);
    } else {
        print_gie_text(totals, options.verbose);
    }
    return totals.failed == 0 && totals.succeeded != 0 ? exit_ok : exit_check_failed;
}

void declare_gie(Command& program) {
    const auto options = std::make_shared<GieOptions>();
    program
        .subcommand("gie", "Run test files in the format of PROJ's gie",
                    {"cartaudit gie builtins.gie", "cartaudit gie *.gie --side both --verbose"})
        .option("FILE", options->files, "The test files")
        .choice("--side", options->side, {"impl", "reference", "both"},
                "The side that is tested (default: impl)")
        .choice("--format", options->format, {"text", "json"}, "The output's format")
        .option("--encoding", options->encoding, "The files' encoding (default: detected)")
        .flag("-v,--verbose", options->verbose, "Say why tests were skipped")
        .action([options] { return run_gie(*options); });
}

const CommandRegistration gie_registration(70, declare_gie);

}  // namespace
}  // namespace cartaudit
