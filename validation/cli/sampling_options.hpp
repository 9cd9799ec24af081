#pragma once

#include <limits>

#include "accuracy/test_points.hpp"
#include "cli/command.hpp"

namespace cartaudit {

/// --points and --seed, for the commands that draw test points.
struct SamplingOptions {
    unsigned points = 0;
    unsigned seed = 1;

    void declare(Command& command, unsigned default_points) {
        constexpr unsigned most_points = 200'000;
        points = default_points;
        command
            .number("--points", points, 1, most_points,
                    "Seeded points, half of them hard, beside some fixed ones (default: " +
                        std::to_string(points) + ")")
            .number("--seed", seed, 0, std::numeric_limits<unsigned>::max(),
                    "The seed of the points (default: 1)");
    }

    [[nodiscard]] Sampling sampling() const { return {points, seed}; }
};

}  // namespace cartaudit
