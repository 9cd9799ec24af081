#include "grading/gie_run.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

#include "catalogue/proj_number.hpp"
#include "grading/trials.hpp"
#include "grading/vectors.hpp"

namespace cartaudit {
namespace {

using Pair = std::array<long double, 2>;
using Coordinates = std::array<ProjNumber, 2>;

/// Empty if either is NaN, which is how gie writes no point.
std::optional<Coordinates> read_coordinates(const std::vector<std::string>& words,
                                            bool are_angles) {
    if (words.size() < 2) {
        throw InputError("this test needs two coordinates, both in its 'accept' and its 'expect'");
    }
    const auto is_nan = [](const std::string& word) { return word == "NaN" || word == "nan"; };
    if (is_nan(words[0]) || is_nan(words[1])) {
        return std::nullopt;
    }
    return Coordinates{ProjNumber(words[0], are_angles), ProjNumber(words[1], are_angles)};
}

Pair as_doubles(const Coordinates& coordinates) {
    return {coordinates[0].to_double(), coordinates[1].to_double()};
}

/// Takes (u, v) through `steps` projections that alternate in direction.
template <class Projection, class Number>
bool apply_steps(const Projection& map, Number& u, Number& v, bool inverse, std::size_t steps) {
    const auto take = [&](const auto& point) {
        if (point) {
            const auto& [first, second] = *point;
            u = first;
            v = second;
        }
        return point.has_value();
    };
    for (std::size_t step = 0; step < steps; ++step, inverse = !inverse) {
        if (!(inverse ? take(map.inverse({u, v})) : take(map.forward({u, v})))) {
            return false;
        }
    }
    return true;
}

std::optional<Pair> on_impl(const Twins& twins, const GieTest& test, const Coordinates& input) {
    double u = input[0].to_double();
    double v = input[1].to_double();
    const std::size_t steps = std::max<std::size_t>(1, 2 * test.round_trips);
    return apply_steps(*twins.impl, u, v, test.inverse, steps) ? std::optional(Pair{u, v})
                                                               : std::nullopt;
}

/// One round trip stands for any number: established digits cannot drift.
std::optional<Pair> on_reference(const Twins& twins, const GieTest& test,
                                 const Coordinates& input) {
    const bool there_and_back = test.round_trips != 0;
    const auto compute = [&](const reference::Projection& map, std::size_t) -> ReferenceValues {
        reference::Real u =
            test.inverse ? input[0].to_real() : reference::radians(input[0].to_real());
        reference::Real v =
            test.inverse ? input[1].to_real() : reference::radians(input[1].to_real());
        if (!apply_steps(map, u, v, test.inverse, there_and_back ? 2 : 1)) {
            return std::nullopt;
        }
        return test.inverse != there_and_back ? values_of(reference::GeoPoint{u, v})
                                              : values_of(reference::MapPoint{u, v});
    };
    const EstablishedValues values = establish_on(twins, 1, compute).front();
    return values ? std::optional(Pair{(*values)[0].nearest, (*values)[1].nearest}) : std::nullopt;
}

/// A projection passes a height and a time through as they are.
double height_change(const GieTest& test) {
    const auto height = [](const std::vector<std::string>& words) {
        return words.size() > 2 ? ProjNumber(words[2], false).to_double() : 0.0;
    };
    return test.expected.size() > 2 ? height(test.expected) - height(test.input) : 0;
}

std::string pair_text(const std::optional<Pair>& pair) {
    return pair ? fmt::format("{} {}", static_cast<double>((*pair)[0]),
                              static_cast<double>((*pair)[1]))
                : "no result";
}

/// Why the test fails on `side`; empty if it passes.
std::string failure_on(const std::string& side, const Twins& twins, const GieTest& test) {
    const bool there_and_back = test.round_trips != 0;
    const bool expects_failure = !there_and_back && test.expected.empty();
    if (expects_failure && test.input.empty()) {
        return "expected the operation to be refused";
    }
    const bool gives_angles = test.inverse != there_and_back;
    const auto input = read_coordinates(test.input, !test.inverse);
    const auto written =
        expects_failure
            ? std::nullopt
            : read_coordinates(there_and_back ? test.input : test.expected, gives_angles);
    const auto expected = written ? std::optional(as_doubles(*written)) : std::nullopt;
    std::optional<Pair> got;
    try {
        got = input ? (side == "impl" ? on_impl : on_reference)(twins, test, *input) : std::nullopt;
    } catch (const reference::NotConverged& error) {
        return error.what();
    }

    const std::string contrast =
        fmt::format("{}expected {}, got {}", there_and_back ? "round trip: " : "",
                    pair_text(expected), pair_text(got));
    if (!expected || !got) {
        return expected.has_value() == got.has_value() ? "" : contrast;
    }
    const double across = gives_angles
                              ? ground_distance(*expected, *got, twins.impl->layout().surface)
                              : static_cast<double>(std::hypot((*got)[0] - (*expected)[0],
                                                               (*got)[1] - (*expected)[1]));
    const double distance = std::hypot(across, height_change(test));
    return distance <= test.tolerance ? ""
                                      : fmt::format("{}: {:.3g} m off, with {} m allowed", contrast,
                                                    distance, test.tolerance);
}

void record(const GieTest& test, const std::string& side, const std::string& reason,
            GieTotals& totals) {
    if (!reason.empty()) {
        totals.failures.push_back({test.location, test.operation, side, reason});
    }
}

}  // namespace

void run_gie_test(const GieTest& test, const std::vector<std::string>& sides, GieTotals& totals) {
    const auto skip = [&](const std::string& reason) {
        ++totals.skipped;
        ++totals.skip_reasons[reason.substr(0, reason.find_first_of(";("))];
    };
    if (test.skipped) {
        return skip("after 'skip', or needs a grid or a coordinate system");
    }
    const std::size_t failures_before = totals.failures.size();
    std::optional<Twins> twins;
    try {
        twins = make_twins(
            parse_proj_string(with_surface(parse_proj_string(test.operation), "+ellps=GRS80")));
    } catch (const UnsupportedError& error) {
        return skip(error.message());
    } catch (const InputError& error) {
        if (test.round_trips != 0 || !test.expected.empty()) {
            record(test, sides.front(), "the operation is refused: " + error.message(), totals);
        }
    }
    try {
        for (const std::string& side : sides) {
            record(test, side, twins ? failure_on(side, *twins, test) : "", totals);
        }
    } catch (const InputError& error) {
        throw error.at(test.location);
    }
    ++(totals.failures.size() == failures_before ? totals.succeeded : totals.failed);
}

}  // namespace cartaudit
