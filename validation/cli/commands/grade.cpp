#include "grading/grade.hpp"

#include <fmt/core.h>

#include <memory>

#include "catalogue/proj_number.hpp"
#include "cli/command.hpp"
#include "cli/sampling_options.hpp"
#include "grading/shell_command.hpp"
#include "grading/tolerance.hpp"
#include "report/python.hpp"
#include "text/decode.hpp"

namespace cartaudit {
namespace {

struct GradeOptions {
    std::string projection;
    std::string command;
    std::string results;
    bool print_points = false;
    bool inverse = false;
    bool inside_only = false;
    std::string tolerance = "1mm";
    std::string timeout = "30";
    std::string format = "text";
    std::string map;
    std::string encoding;
    SamplingOptions sampling;
};

std::vector<Trial> trials_for(const GradeOptions& options, const ProjString& projection,
                              const Twins& twins) {
    const Sampling sampling = options.sampling.sampling();
    const std::vector<TestPoint> points = test_points(projection, sampling);
    if (!options.inverse) {
        return forward_trials(twins, points);
    }
    std::vector<Trial> trials = inverse_trials(twins, points);
    if (!options.inside_only) {
        const std::vector<Trial> outside = outside_trials(twins, sampling);
        trials.insert(trials.end(), outside.begin(), outside.end());
    }
    return trials;
}

std::vector<std::string> answers_of_command(const std::string& command, double seconds,
                                            const std::vector<Trial>& trials, Grade& grade) {
    constexpr std::size_t bytes_per_line = 1000;
    const CommandOutcome outcome =
        run_shell_command(command, input_lines(trials), seconds, bytes_per_line * trials.size());
    const std::vector<std::string> answers = answer_lines(outcome.output);
    if (!outcome.problem.empty()) {
        grade.problems.push_back("the command " + outcome.problem);
    }
    if (answers.size() != trials.size()) {
        grade.problems.push_back(
            fmt::format("the command wrote {} lines for {} points; it must write one for each, '* "
                        "*' for no result",
                        answers.size(), trials.size()));
    }
    const std::vector<std::string> said = split_words(outcome.diagnostics, "\r\n");
    for (std::size_t i = 0; !grade.problems.empty() && i < said.size() && i < 3; ++i) {
        grade.problems.push_back("its standard error says " + in_quotes(said[i]));
    }
    return answers;
}

std::vector<std::string> answers_in_file(const GradeOptions& options, std::size_t points) {
    const auto answers = answer_lines(read_text(options.results, options.encoding).utf8);
    if (answers.size() != points) {
        throw InputError(
            fmt::format(
                "it has {} results for {} points; give one for each line of --print-points, "
                "with the same --inverse, --inside-only, --points and --seed",
                answers.size(), points),
            {options.results});
    }
    return answers;
}

int run_grade(const GradeOptions& options) {
    const ProjString projection = parse_proj_string(options.projection);
    const Twins twins = make_twins(projection);
    Grade grade{projection.text, options.inverse, parse_tolerance(options.tolerance),
                options.sampling.seed};
    const double seconds = ProjNumber(options.timeout, false).to_double();
    if (seconds <= 0) {
        throw InputError("--timeout must be a positive number of seconds");
    }
    if (int{!options.command.empty()} + int{!options.results.empty()} + int{options.print_points} !=
        1) {
        throw InputError("give exactly one of --command, --results and --print-points");
    }
    if (!options.map.empty() && !options.map.ends_with(".svg") && !options.map.ends_with(".png")) {
        throw InputError("--map needs a file name that ends in .svg or .png");
    }

    const std::vector<Trial> trials = trials_for(options, projection, twins);
    if (options.print_points) {
        fmt::print("{}", input_lines(trials));
        return exit_ok;
    }
    const auto answers = options.results.empty()
                             ? answers_of_command(options.command, seconds, trials, grade)
                             : answers_in_file(options, trials.size());
    judge_answers(grade, trials, answers, twins.impl->layout().surface);
    fmt::print("{}", options.format == "json" ? grade_json(grade) : grade_text(grade));
    if (!options.map.empty()) {
        run_python("cartaudit_report.error_map", {"--", "-", options.map}, grade_json(grade));
    }
    return grade.passed() ? exit_ok : exit_check_failed;
}

void declare_grade(Command& program) {
    const auto options = std::make_shared<GradeOptions>();
    Command command = program.subcommand(
        "grade", "Measure another implementation against the reference",
        {"cartaudit grade '+proj=moll +R=6371000' --command 'proj -f %.17g +proj=moll +R=6371000'",
         "cartaudit grade '+proj=cea +ellps=WGS84' --inverse --print-points > points.txt",
         "cartaudit grade '+proj=cea +ellps=WGS84' --inverse --results mine.txt --map errors.svg"});
    options->sampling.declare(command, 1000);
    command.required("PROJECTION", options->projection, "A PROJ string")
        .option("--command", options->command,
                "A shell command that reads 'lon lat' lines and writes 'x y' lines")
        .option("--results", options->results, "A file of results for the lines of --print-points")
        .flag("--print-points", options->print_points, "Print the input lines, and grade nothing")
        .flag("--inverse", options->inverse, "Grade 'x y' to 'lon lat'")
        .flag("--inside-only", options->inside_only, "Give an inverse no point outside the outline")
        .option("--tolerance", options->tolerance, "The error that is allowed (default: 1mm)")
        .option("--timeout", options->timeout, "Seconds that the command may take (default: 30)")
        .choice("--format", options->format, {"text", "json"}, "The output's format")
        .option("--map", options->map, "Draw the error map in this .svg or .png file")
        .option("--encoding", options->encoding, "The encoding of --results (default: detected)")
        .action([options] { return run_grade(*options); });
}

const CommandRegistration grade_registration(50, declare_grade);

}  // namespace
}  // namespace cartaudit
