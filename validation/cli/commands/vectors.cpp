#include "grading/vectors.hpp"

#include <fmt/core.h>

#include <memory>

#include "cli/command.hpp"
#include "cli/sampling_options.hpp"
#include "grading/tolerance.hpp"
#include "support/limits.hpp"

namespace cartaudit {
namespace {

struct VectorsOptions {
    std::string projection;
    std::string format = "gie";
    std::string tolerance = "0.5mm";
    SamplingOptions sampling;
    VectorRequest request;
};

int run_vectors(const VectorsOptions& options) {
    VectorRequest request = options.request;
    request.projection = parse_proj_string(options.projection);
    request.sampling = options.sampling.sampling();
    request.tolerance = parse_tolerance(options.tolerance);
    if (request.outside && !request.inverse) {
        throw InputError("only an inverse has points outside the outline; add --inverse");
    }
    const auto write = options.format == "gie" ? vectors_as_gie : vectors_as_csv;
    fmt::print("{}", write(request, make_vectors(request)));
    return exit_ok;
}

void declare_vectors(Command& program) {
    const auto options = std::make_shared<VectorsOptions>();
    Command command = program.subcommand(
        "vectors", "Write correctly rounded test vectors for other libraries",
        {"cartaudit vectors '+proj=moll +R=6371000' > moll.gie && gie moll.gie",
         "cartaudit vectors '+proj=cea +ellps=WGS84' --inverse --format csv --tolerance 1um"});
    options->sampling.declare(command, 200);
    command.required("PROJECTION", options->projection, "A PROJ string")
        .choice("--format", options->format, {"gie", "csv"}, "The output's format (default: gie)")
        .option("--tolerance", options->tolerance, "The tolerance that they carry (default: 0.5mm)")
        .number("--digits", options->request.digits, options->request.digits, limits::digits,
                "Significant digits of the results (default: 17)")
        .flag("--inverse", options->request.inverse, "Vectors from x y to lon lat")
        .flag("--outside", options->request.outside, "With --inverse: add points that have none")
        .action([options] { return run_vectors(*options); });
}

const CommandRegistration vectors_registration(60, declare_vectors);

}  // namespace
}  // namespace cartaudit
