#include <fmt/core.h>

#include <memory>

#include "cases/case.hpp"
#include "cli/command.hpp"
#include "evaluation/reference_value.hpp"
#include "output/json.hpp"
#include "support/limits.hpp"

namespace cartaudit {
namespace {

struct EvalArguments {
    std::string expression;
    std::string definitions;
    std::string format = "text";
    unsigned digits = 20;
};

int run_eval(const EvalArguments& arguments) {
    const Expression expression(
        read_definitions(arguments.definitions).compile({arguments.expression}));
    const Ball truth = reference_value(expression, {}, arguments.digits);
    std::optional<double> value;
    std::string why_none;
    try {
        value = impl_value(expression);
    } catch (const NoValue& error) {
        why_none = error.what();
    }

    const std::string reference = truth.text(arguments.digits);
    if (arguments.format == "json") {
        nlohmann::ordered_json json{{"reference", reference}, {"impl", nullptr}};
        if (value) {
            json["impl"] = *value;
        }
        fmt::print("{}\n", json_text(json));
        return exit_ok;
    }
    const bool only_near_zero = truth.centre == 0 && truth.radius != 0;
    fmt::print(
        "reference  {}{}\nimpl       {}\n", reference,
        only_near_zero ? fmt::format(" (to within 1e{})", decimal_exponent(truth.radius) + 1) : "",
        value ? fmt::format("{}", *value) : "none: " + why_none);
    return exit_ok;
}

void declare_eval(Command& program) {
    const auto arguments = std::make_shared<EvalArguments>();
    program
        .subcommand("eval", "Show one value from both sides",
                    {"cartaudit eval 'authalic_radius(\"GRS80\")' --digits 50",
                     "cartaudit eval 'airy_z(\"+proj=eck6\", 80deg)' --format json",
                     "cartaudit eval 'x(mine, 30deg, 45deg)' --case mine.md"})
        .required("EXPR", arguments->expression, "The expression")
        .number("--digits", arguments->digits, 1, limits::digits,
                "Significant digits to establish (default: 20)")
        .choice("--format", arguments->format, {"text", "json"}, "How to print the value")
        .option("--case", arguments->definitions, "A case whose definitions the expression may use")
        .action([arguments] { return run_eval(*arguments); });
}

const CommandRegistration eval_command(20, declare_eval);

}  // namespace
}  // namespace cartaudit
