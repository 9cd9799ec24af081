// One slip held against all the numbers that it bears on.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "diagnosis/witness.hpp"

namespace cartaudit::diagnosis {

/// Numbers that one slip would bear on.
struct Panel {
    std::vector<Witness*> wrong;
    std::vector<Witness*> right;

    static Panel of(std::span<const Claim* const> claims, Witnesses& witnesses);

    /// At most `count` wrong numbers and as many right ones, spread evenly. Every slip is tried on
    /// such a sample, and only the best on all: that keeps a long table quick.
    [[nodiscard]] Panel sample(std::size_t count) const;
    [[nodiscard]] std::size_t size() const { return wrong.size() + right.size(); }
};

using Trial = std::function<Fit(const Witness&)>;

struct Hearing {
    std::vector<Fit> wrong_fits;  ///< For each wrong number of the panel.
    std::size_t fitted = 0;       ///< How many of them it mends or nearly mends.
    bool in_a_band = false;
    double log_support = 0;
    double log_best_luck = 0;
    Tally mends;
    Tally breaks;

    /// Hears the wrong numbers.
    Hearing(const Panel& panel, const Trial& trial);
    /// Hears the right ones, until the slip is refuted.
    void hear_right(const Panel& panel, const Trial& trial);

    /// It breaks as many numbers as it fits.
    [[nodiscard]] bool is_refuted() const { return breaks.count > 0 && breaks.count >= fitted; }
    /// The support of all but the wrong number `index`.
    [[nodiscard]] double log_support_for(const Panel& panel, std::size_t index) const;
};

}  // namespace cartaudit::diagnosis
