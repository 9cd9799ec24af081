#include "project/project.hpp"

#include <memory>
#include <string>
#include <vector>

#include "cases/case.hpp"
#include "catalogue/twins.hpp"
#include "cli/command.hpp"
#include "evaluation/reference_value.hpp"
#include "support/limits.hpp"

namespace cartaudit {
namespace {

struct ProjectArguments {
    std::string projection;
    std::vector<std::string> words;
    std::string decimal;
    std::string definitions;
    ProjectOptions options;
};

/// As for `proj`, a word that starts with + is a part of the projection.
void sort_words(ProjectArguments& arguments) {
    for (const std::string& word : arguments.words) {
        if (word.starts_with('+')) {
            arguments.projection.append(" ").append(word);
        } else if (arguments.options.file.empty()) {
            arguments.options.file = word;
        } else {
            throw InputError("project reads one file; run it again for " + in_quotes(word));
        }
    }
}

Twins twins_of(const ProjectArguments& arguments) {
    if (arguments.definitions.empty()) {
        return make_twins(parse_proj_string(arguments.projection));
    }
    const Expression projection(
        read_definitions(arguments.definitions).compile({arguments.projection}, Type::projection));
    return {arguments.projection, ImplEvaluator(projection).projection(),
            [projection] { return reference_projection(projection); }};
}

void declare_project(Command& program) {
    const auto arguments = std::make_shared<ProjectArguments>();
    ProjectOptions& options = arguments->options;
    program
        .subcommand("project", "Turn 'lon lat' lines, in degrees, into 'x y' lines",
                    {"echo 77.2 28.6 | cartaudit project '+proj=eck6 +R=6371000'",
                     "cartaudit project +proj=moll points.csv --factors --digits 30",
                     "cartaudit project '+proj=cea +ellps=WGS84' map.txt --inverse"})
        .required("projection", arguments->projection, "A PROJ string, or a name from --case")
        .option("file", arguments->words, "The points, one to a line (default: standard input)")
        .flag("-I,--inverse", options.inverse, "Turn 'x y' into 'lon lat'")
        .flag("-S,--factors", options.factors,
              "Add h, k, the area scale, the angular distortion in degrees, a and b")
        .number("--digits", options.digits, 1, limits::digits,
                "Use the reference, and print this many established digits")
        .choice("--decimal", arguments->decimal, {"point", "comma"},
                "The input's decimal mark (default: detect it)")
        .option("--encoding", options.encoding, "The input's encoding (default: detect it)")
        .option("--case", arguments->definitions, "A case that defines the projection")
        .action([arguments] {
            sort_words(*arguments);
            arguments->options.decimal = decimal_mark_named(arguments->decimal);
            return project_stream(twins_of(*arguments), arguments->options);
        });
}

const CommandRegistration project_command(30, declare_project);

}  // namespace
}  // namespace cartaudit
