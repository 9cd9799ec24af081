#include "grading/vectors.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "grading/trials.hpp"
#include "support/version.hpp"

namespace cartaudit {
namespace {

std::vector<Trial> candidate_trials(const VectorRequest& request, const Twins& twins) {
    std::vector<TestPoint> points = test_points(request.projection, request.sampling);
    for (auto& [point, place] : points) {
        const int decimals = place == "ordinary" ? 6 : 13;
        for (double* angle : {&point.lon, &point.lat}) {
            *angle = std::stod(fmt::format("{:.{}f}", *angle, decimals));
        }
    }
    if (!request.inverse) {
        return forward_trials(twins, points);
    }
    std::vector<Trial> trials = inverse_trials(twins, points);
    if (request.outside) {
        const std::vector<Trial> outside = outside_trials(twins, request.sampling);
        trials.insert(trials.end(), outside.begin(), outside.end());
    }
    return trials;
}

}  // namespace

VectorSet make_vectors(const VectorRequest& request) {
    const Twins twins = make_twins(request.projection);
    VectorSet set;
    for (const Trial& trial : candidate_trials(request, twins)) {
        // The rest of the tolerance is for the library's own roundings.
        if (trial.on_edge || trial.allowance > request.tolerance / 4) {
            ++set.left_out;
        } else {
            set.vectors.push_back(
                {trial.place, {fmt::to_string(trial.input[0]), fmt::to_string(trial.input[1])}});
        }
    }
    if (set.left_out > 9 * set.vectors.size()) {
        throw InputError(
            fmt::format("a tolerance of {} is finer than doubles can hold on this map; raise it",
                        request.tolerance));
    }

    const auto truths = establish_on(
        twins, set.vectors.size(),
        [&](const reference::Projection& map, std::size_t i) {
            const reference::Real first(set.vectors[i].input[0]);
            const reference::Real second(set.vectors[i].input[1]);
            return request.inverse ? values_of(map.inverse({first, second}))
                                   : values_of(map.forward(
                                         {reference::radians(first), reference::radians(second)}));
        },
        request.digits);
    for (std::size_t i = 0; i < truths.size(); ++i) {
        if (truths[i]) {
            set.vectors[i].expected = {(*truths[i])[0].text, (*truths[i])[1].text};
        }
    }
    std::ranges::stable_sort(set.vectors, {}, [](const TestVector& vector) {
        return vector.place == "ordinary" ? "" : vector.place;
    });
    return set;
}

std::string with_surface(const ProjString& projection, std::string_view fallback) {
    const auto given = [&](const char* name) { return projection.parameters.contains(name); };
    return given("R") || given("a") || given("ellps")
               ? canonical_text(projection)
               : fmt::format("{} {}", canonical_text(projection), fallback);
}

std::string vectors_as_gie(const VectorRequest& request, const VectorSet& set) {
    std::string text = fmt::format(
        "# Test vectors from cartaudit {}, with seed {}. Each input is an exact decimal, and each\n"
        "# result is correctly rounded to {} significant digits. {} points are left out, at which\n"
        "# the rounding of the input to a double could use up the tolerance.\n\n"
        "<gie-strict>\n\noperation {}\ntolerance {} m\ndirection {}\n",
        version(), request.sampling.seed, request.digits, set.left_out,
        with_surface(request.projection, "+R=1"), request.tolerance,
        request.inverse ? "inverse" : "forward");
    std::string_view heading;
    for (const auto& [place, input, expected] : set.vectors) {
        if (place != heading) {
            heading = place;
            text += fmt::format("\n# {}\n", place);
        }
        text += fmt::format("accept {}\nexpect {}\n", fmt::join(input, " "),
                            expected ? fmt::to_string(fmt::join(*expected, " ")) : "failure");
    }
    return text + "\n</gie-strict>\n";
}

std::string vectors_as_csv(const VectorRequest& request, const VectorSet& set) {
    std::string text = request.inverse ? "x,y,lon,lat" : "lon,lat,x,y";
    text += ",tolerance,place\n";
    for (const auto& [place, input, expected] : set.vectors) {
        text += fmt::format("{},{},{},{}\n", fmt::join(input, ","),
                            expected ? fmt::to_string(fmt::join(*expected, ",")) : ",",
                            request.tolerance, place);
    }
    return text;
}

}  // namespace cartaudit
