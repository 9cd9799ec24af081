#include <fmt/core.h>

#include <memory>

#include "cartaudit/impl/geodesy/ellipsoid.hpp"
#include "catalogue/catalogue.hpp"
#include "cli/command.hpp"
#include "functions/function.hpp"
#include "support/error.hpp"

namespace cartaudit {
namespace {

void list_parameters(const std::vector<ParameterEntry>& parameters, std::string_view indent) {
    for (const ParameterEntry& parameter : parameters) {
        fmt::print(
            "{}+{:<12} {}{}\n", indent, parameter.name, parameter.meaning,
            parameter.default_value.empty() ? "" : " (default: " + parameter.default_value + ")");
    }
}

void list_projections() {
    fmt::print("Projections:\n");
    for (const CatalogueEntry& entry : catalogue()) {
        fmt::print("  {:<22} {}{}{}{}\n", entry.name, entry.title,
                   entry.equal_area ? "; equal-area" : "", entry.conformal ? "; conformal" : "",
                   entry.ellipsoidal ? "; also on the ellipsoid" : "");
        list_parameters(entry.parameters, "      ");
    }
}

void list_functions() {
    fmt::print("Functions (P: projection, E: ellipsoid, G: region, S: pairs, Z: zone):\n");
    for (const Function& function : functions()) {
        fmt::print("  {:<54} {}\n", function.signature, function.summary);
    }
    for (const Form& form : forms()) {
        fmt::print("  {:<54} {}\n", form.signature, form.summary);
    }
}

void list_ellipsoids() {
    fmt::print("Ellipsoids (a in metres, inverse flattening):\n");
    for (const std::string_view name : impl::Ellipsoid::names()) {
        const impl::Ellipsoid ellipsoid = impl::Ellipsoid::named(name).value();
        fmt::print("  {:<12} {:<14} {}\n", name, ellipsoid.a,
                   ellipsoid.f == 0 ? "sphere" : fmt::format("{:.12g}", 1 / ellipsoid.f));
    }
}

int run_list(const std::string& topic) {
    const auto wanted = [&](std::string_view name) {
        if (topic.empty() && name != "projections") {
            fmt::print("\n");
        }
        return topic.empty() || topic == name;
    };
    if (wanted("projections")) {
        list_projections();
    }
    if (wanted("parameters")) {
        fmt::print("Parameters of every projection:\n");
        list_parameters(common_parameters(), "  ");
    }
    if (wanted("functions")) {
        list_functions();
    }
    if (wanted("ellipsoids")) {
        list_ellipsoids();
    }
    return exit_ok;
}

void declare_list(Command& program) {
    const auto topic = std::make_shared<std::string>();
    program
        .subcommand("list", "List the projections, parameters, functions and ellipsoids",
                    {"cartaudit list", "cartaudit list functions"})
        .choice("TOPIC", *topic, {"projections", "parameters", "functions", "ellipsoids"},
                "Only this")
        .action([topic] { return run_list(*topic); });
}

const CommandRegistration list_command(90, declare_list);

}  // namespace
}  // namespace cartaudit
