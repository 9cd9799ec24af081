#include <fmt/format.h>

#include <algorithm>
#include <memory>

#include "audit/audit.hpp"
#include "cli/command.hpp"
#include "evaluation/reference_value.hpp"
#include "optimize/search.hpp"
#include "output/json.hpp"
#include "support/limits.hpp"
#include "support/progress.hpp"
#include "text/typography.hpp"

namespace cartaudit {
namespace {

struct OptimizeArguments {
    std::string expression;
    std::vector<std::string> variables;
    std::string definitions;
    std::string format = "text";
    unsigned starts = 4;
    unsigned seed = 1;
    unsigned digits = least_digits;
};

/// Reads START or START:LOWER:UPPER, where any part may be empty.
SearchVariable read_variable(const std::string& name, const std::string& text, const Scope& scope) {
    std::vector<std::optional<double>> parts;
    for (std::size_t begin = 0; begin <= text.size();) {
        const std::size_t end = std::min(text.find(':', begin), text.size());
        const std::string part = text.substr(begin, end - begin);
        parts.push_back(part.empty()
                            ? std::nullopt
                            : std::optional(impl_value(Expression(scope.compile({part})))));
        begin = end + 1;
    }
    if (parts.size() != 1 && parts.size() != 3) {
        throw InputError("--var " + in_quotes(name) +
                         " must read NAME=START or NAME=START:LOWER:UPPER");
    }
    parts.resize(3);
    if (!parts[0] && !scope.defines(name)) {
        throw InputError(
            fmt::format("{} has no start; write --var {}=START", in_quotes(name), name));
    }
    const SearchVariable variable{
        parts[0] ? *parts[0] : impl_value(Expression(scope.compile({name}))), parts[1], parts[2]};
    const double lower = variable.lower.value_or(-HUGE_VAL);
    const double upper = variable.upper.value_or(HUGE_VAL);
    if (!(lower <= variable.start && variable.start <= upper && lower < upper)) {
        throw InputError("the start of " + in_quotes(name) +
                         " must lie between its bounds, the lower one first");
    }
    return variable;
}

int run_optimize(const OptimizeArguments& arguments) {
    if (arguments.variables.empty() || arguments.variables.size() > limits::variables) {
        throw InputError(fmt::format("name from 1 to {} variables, each as --var NAME=START",
                                     limits::variables));
    }
    const Scope definitions = read_definitions(arguments.definitions);
    Scope scope = definitions.overriding();
    std::vector<const Node*> nodes;
    std::vector<SearchVariable> variables;
    for (const std::string& text : arguments.variables) {
        const std::size_t mark = std::min(text.find('='), text.size());
        const std::string name(trim_spaces(std::string_view(text).substr(0, mark)));
        nodes.push_back(scope.declare(name, {}).get());
        variables.push_back(
            read_variable(name, text.substr(std::min(mark + 1, text.size())), definitions));
    }
    const Expression expression(scope.compile({arguments.expression}));
    for (const Node* node : nodes) {
        if (!expression.root()->depends_on(node)) {
            throw InputError("the expression does not use " + in_quotes(node->text) +
                             "; remove its --var");
        }
    }

    SearchResult found;
    {
        Progress progress(arguments.starts);
        found = minimize(expression, nodes, variables,
                         {arguments.starts, arguments.seed, [&](unsigned done, double best) {
                              progress.show(done, fmt::format("starts; best {:.12g}", best));
                          }});
    }

    // A search in double places a minimum to about eight digits. The value is that of those shown.
    Bindings best;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        const double rounded = Exact{fmt::format("{:.9g}", found.place[i])}.to_double();
        best.push_back(
            {nodes[i], Exact::from(std::clamp(rounded, variables[i].lower.value_or(-HUGE_VAL),
                                              variables[i].upper.value_or(HUGE_VAL)))});
    }
    const Ball truth = reference_value(expression, best, arguments.digits);
    const ImplCheck check = check_impl(expression, best, truth);

    if (arguments.format == "json") {
        nlohmann::ordered_json json{{"coefficients", nlohmann::ordered_json::object()},
                                    {"reference", truth.text(arguments.digits)},
                                    {"impl", check.value.value_or(found.value)},
                                    {"starts", arguments.starts},
                                    {"starts_that_agree", found.starts_that_agree},
                                    {"evaluations", found.evaluations},
                                    {"settled", found.settled}};
        for (const Binding& binding : best) {
            json["coefficients"][binding.variable->text] = binding.value.to_double();
        }
        fmt::print("{}\n", json_text(json));
    } else {
        for (const Binding& binding : best) {
            fmt::print("{} = {}\n", binding.variable->text, binding.value.decimal);
        }
        fmt::print(
            "\nbest found  {} (reference)\n            {} (impl)\n{} of {} starts ended there, "
            "after {} evaluations.\n",
            truth.text(arguments.digits), check.value.value_or(found.value),
            found.starts_that_agree, arguments.starts, found.evaluations);
    }
    if (!found.settled || !check.disagreement.empty()) {
        fmt::print(stderr, "cartaudit: {}\n",
                   found.settled
                       ? check.disagreement
                       : "the value was still falling; there may be no minimum, so give bounds");
        return exit_check_failed;
    }
    return exit_ok;
}

void declare_optimize(Command& program) {
    const auto arguments = std::make_shared<OptimizeArguments>();
    program
        .subcommand(
            "optimize", "Find the coefficients that minimise an expression",
            {"cartaudit optimize 'airy_z(proj(\"+proj=deakin\", m = k), 80deg)' --var k=1:0:5",
             "cartaudit optimize 'airy_kavrayskiy(mine, 85deg)' --case mine.md --var A --var B"})
        .required("EXPR", arguments->expression, "The expression to minimise")
        .option("--var", arguments->variables,
                "NAME=START, or NAME=START:LOWER:UPPER; NAME alone starts from the case's value")
        .option("--case", arguments->definitions, "A case whose definitions the expression may use")
        .number("--starts", arguments->starts, 1, limits::starts,
                "How many starts: yours, and seeded ones (default: 4)")
        .number("--seed", arguments->seed, 0, 1'000'000'000, "The seed of the other starts")
        .number("--digits", arguments->digits, 1, limits::digits,
                "Digits of the value to establish")
        .choice("--format", arguments->format, {"text", "json"}, "How to print the result")
        .action([arguments] { return run_optimize(*arguments); });
}

const CommandRegistration optimize_command(40, declare_optimize);

}  // namespace
}  // namespace cartaudit
