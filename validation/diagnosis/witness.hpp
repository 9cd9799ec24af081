// A printed number as evidence for or against a slip. Sizes are in units of its last place.
#pragma once

#include <map>
#include <memory>
#include <vector>

#include "audit/result.hpp"
#include "diagnosis/probe.hpp"
#include "diagnosis/slip.hpp"

namespace cartaudit::diagnosis {

/// How a number stands once a slip is supposed.
struct Fit {
    double left = 0;   ///< Printed, less what the slip gives. NaN if that has no value.
    double slack = 0;  ///< What the rounding of coefficients, and of doubles, can cover.
};

/// A slip that fits a wrong number.
struct Lead {
    std::shared_ptr<const Slip> slip;
    Fit fit;
    double weight = 1;
    double log_support = 0;  ///< From the other numbers.
};

/// A slip that was tried, and gives an error of about the size and direction of a wrong number's.
struct Rival {
    double weight = 1;
    bool may_fit_in_part = true;
};

struct Witness {
    const Claim* claim = nullptr;
    ClaimResult* result = nullptr;  ///< Null if the claim was not selected.
    Probe* probe = nullptr;
    Inputs inputs;

    double place = 1;  ///< The last place, in the number's own unit.
    double printed = 0;
    double gap = 0;        ///< Printed less true.
    double spread = 0;     ///< From the rounding of the coefficients, either way.
    double in_double = 0;  ///< The probe's value with no slip, in the number's own unit.
    bool is_wrong = false;

    std::vector<Lead> leads;
    std::vector<Rival> rivals;  ///< The leads are among them.

    [[nodiscard]] double truth() const { return printed - gap; }
    [[nodiscard]] bool wants_diagnosis() const { return is_wrong && result != nullptr; }

    /// Whether the number would be confirmed, truncated or due to rounded inputs.
    [[nodiscard]] bool agrees(const Fit& fit) const;
    /// The fit of a slip with which the value in double is `value`. `moved` is the probe that gave
    /// it, at `change`.
    [[nodiscard]] Fit fit_of(double value, Probe& moved, const Setting& change = {}) const;
};

/// The numbers of one case. Each is examined when it is first asked for: a selected one has its
/// verdict, and another is judged in double.
class Witnesses {
public:
    explicit Witnesses(const Case& source) : source_(source), entries_(source.claims.size()) {}

    void select(ClaimResult& result) { entry(*result.claim).result = &result; }

    /// Null unless `claim` is a number that is plainly right or plainly wrong.
    Witness* of(const Claim& claim);
    /// Null unless `claim` was selected.
    const ClaimResult* result_of(const Claim& claim) { return entry(claim).result; }

    [[nodiscard]] const Case& source() const { return source_; }
    Probe::SlowParts& slow_parts() { return slow_parts_; }

private:
    struct Entry {
        ClaimResult* result = nullptr;
        bool examined = false;
        std::unique_ptr<Witness> witness;
    };

    Entry& entry(const Claim& claim) {
        return entries_.at(static_cast<std::size_t>(&claim - source_.claims.data()));
    }
    std::unique_ptr<Witness> examine(const Claim& claim, ClaimResult* result);

    const Case& source_;
    std::vector<Entry> entries_;
    Probe::SlowParts slow_parts_;
    std::map<const Statement*, Probe> probes_;
};

bool is_wrong_number(const ClaimResult& result);

}  // namespace cartaudit::diagnosis
