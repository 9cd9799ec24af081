#include <fmt/core.h>

#include <algorithm>
#include <memory>

#include "accuracy/sweep.hpp"
#include "cli/command.hpp"
#include "cli/sampling_options.hpp"
#include "support/progress.hpp"

namespace cartaudit {
namespace {

struct AccuracyOptions {
    std::vector<std::string> subjects;
    std::vector<std::string> quantities;
    SamplingOptions sampling;
    bool search = false;
    std::string format = "text";
};

/// A bare name stands for all of its examples, and no subject for everything.
std::vector<std::string> expand_subjects(std::vector<std::string> subjects) {
    if (subjects.empty()) {
        for (const CatalogueEntry& entry : catalogue()) {
            subjects.push_back(entry.name);
        }
        subjects.emplace_back("geodesy");
    }
    std::vector<std::string> expanded;
    for (const std::string& subject : subjects) {
        if (const CatalogueEntry* entry = find_in_catalogue(subject)) {
            expanded.insert(expanded.end(), entry->examples.begin(), entry->examples.end());
        } else {
            expanded.push_back(subject);
        }
    }
    return expanded;
}

int run_accuracy(const AccuracyOptions& options) {
    const Sampling sampling = options.sampling.sampling();
    const std::vector<std::string> subjects = expand_subjects(options.subjects);
    for (const std::string& subject : subjects) {
        if (subject != "geodesy") {
            make_impl(parse_proj_string(subject));  // Refuse a bad one before the long work.
        }
    }

    std::vector<Sweep> sweeps;
    {
        Progress progress(subjects.size());
        for (std::size_t i = 0; i < subjects.size(); ++i) {
            progress.show(i, subjects[i]);
            for (const Probe& probe :
                 subjects[i] == "geodesy"
                     ? geodesy_probes(sampling)
                     : projection_probes(parse_proj_string(subjects[i]), sampling)) {
                if (options.quantities.empty() ||
                    std::ranges::count(options.quantities, probe.quantity) != 0) {
                    sweeps.push_back(
                        sweep(probe, options.search ? std::optional(sampling.seed) : std::nullopt));
                }
            }
        }
    }
    for (const std::string& quantity : options.quantities) {
        if (std::ranges::count(sweeps, quantity, &Sweep::quantity) == 0) {
            throw InputError(
                "no subject has the quantity " + in_quotes(quantity) +
                "; give forward, inverse, tissot, angle, outside or a geodesy function");
        }
    }
    fmt::print("{}", format_sweeps(sweeps, sampling, options.format));
    return std::ranges::all_of(sweeps, &Sweep::within_bound) ? exit_ok : exit_check_failed;
}

void declare_accuracy(Command& program) {
    const auto options = std::make_shared<AccuracyOptions>();
    Command command = program.subcommand(
        "accuracy", "Measure the errors of the double side, in ulp of the reference",
        {"cartaudit accuracy", "cartaudit accuracy moll geodesy --points 2000 --search",
         "cartaudit accuracy '+proj=cea +ellps=WGS84' --only inverse --format json"});
    options->sampling.declare(command, 200);
    command
        .option("PROJECTION", options->subjects,
                "PROJ strings, catalogue names or 'geodesy' (default: everything)")
        .option("--only", options->quantities,
                "Only this quantity: forward, inverse, tissot, angle, outside or a function")
        .flag("--search", options->search, "Climb from the worst points to worse ones")
        .choice("--format", options->format, {"text", "json", "markdown"}, "The output's format")
        .action([options] { return run_accuracy(*options); });
}

const CommandRegistration accuracy_registration(80, declare_accuracy);

}  // namespace
}  // namespace cartaudit
