// The search for a minimum, in double. It finds the best that it can, and shows no more than that.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "evaluation/expression.hpp"

namespace cartaudit {

struct SearchVariable {
    double start = 0;
    std::optional<double> lower;
    std::optional<double> upper;
};

/// A point with no value, such as one that folds the map, is stepped over.
using Objective = std::function<std::optional<double>(std::span<const double>)>;

struct SearchResult {
    std::vector<double> place;
    double value = 0;
    std::size_t evaluations = 0;
    unsigned starts_that_agree = 0;  ///< How many starts ended at this value, to 9 digits.
    bool settled = true;  ///< False if the value was still falling when the work ran out.
};

struct SearchOptions {
    unsigned starts = 1;  ///< The given start, and seeded ones around it or within the bounds.
    std::uint64_t seed = 1;
    /// Called, by one thread at a time, with the starts that are done and the best value so far.
    std::function<void(unsigned done, double best)> progress;
};

/// Descends from one start. None if no point near it has a value.
std::optional<SearchResult> descend(const Objective& objective,
                                    const std::vector<SearchVariable>& variables);

/// Minimises `expression` over `nodes`, with the starts spread over the threads.
/// Throws NoValue if no start has a value.
SearchResult minimize(const Expression& expression, const std::vector<const Node*>& nodes,
                      const std::vector<SearchVariable>& variables, const SearchOptions& options);

/// `expression` as a function of `nodes`, for one thread.
Objective objective_of(const Expression& expression, std::vector<const Node*> nodes);

}  // namespace cartaudit
