// A single slip, as the search supposes it.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace cartaudit::diagnosis {

enum class SlipKind : std::uint8_t {
    // In a number or a coefficient.
    sign,
    decimal_point,
    transposition,
    doubled_digit,
    dropped_digit,
    wrong_digit,
    // In the working.
    degrees_radians,
    square_root,
    factor,
    ellipsoid,
    rounded_intermediate,
};

/// In the order of `SlipKind`.
inline constexpr std::array<std::string_view, 11> slip_names{
    "sign",          "decimal-point", "transposition",       "doubled-digit",
    "dropped-digit", "wrong-digit",   "degrees-radians",     "square-root",
    "factor",        "ellipsoid",     "rounded-intermediate"};

inline std::string_view name_of(SlipKind kind) {
    return slip_names.at(static_cast<std::size_t>(kind));
}

/// Scales the weights of `slips` so that those of each kind add up to 1.
template <class Slips>
void share_weights_by_kind(Slips& slips) {
    std::array<double, slip_names.size()> totals{};
    for (const auto& slip : slips) {
        totals.at(static_cast<std::size_t>(slip.kind)) += slip.weight;
    }
    for (auto& slip : slips) {
        slip.weight /= totals.at(static_cast<std::size_t>(slip.kind));
    }
}

/// Claims, counted. Only the first few are named, or a long table's output would grow as its
/// square.
struct Tally {
    static constexpr std::size_t most_named = 20;
    std::size_t count = 0;
    std::vector<std::string> ids;

    void add(const std::string& id) {
        if (++count <= most_named) {
            ids.push_back(id);
        }
    }
};

struct Slip {
    SlipKind kind = SlipKind::sign;
    std::string guess;        ///< What may have happened: a sentence with no stop.
    std::string input;        ///< The coefficient that it changes, if any.
    std::string replacement;  ///< What that coefficient, or the number, should read.
    Tally mends;
    Tally breaks;
};

}  // namespace cartaudit::diagnosis
