// Values in double of an expression whose inputs the search keeps changing.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "evaluation/expression.hpp"

namespace cartaudit::diagnosis {

/// A table row's variables.
using Inputs = std::vector<std::pair<const Node*, double>>;

/// A value for a coefficient, and half a unit of its last place.
struct Setting {
    const Node* coefficient = nullptr;
    double value = 0;
    double half_place = 0;

    static Setting of(const Node* coefficient, const PrintedNumber& number);
};

/// Whether `node` is itself an integral, a sum, a search or a call that runs one.
bool is_slow_part(const NodePtr& node);

/// A slow part of some expressions, with the values that it has had.
struct SlowPart;

class Probe {
public:
    /// Slow parts by their structure. Probes that share these compute each value once.
    using SlowParts = std::map<std::string, std::shared_ptr<SlowPart>>;

    Probe(const NodePtr& root, SlowParts& shared);

    /// With at most one coefficient changed. NaN where there is no value.
    double value(const Inputs& inputs, const Setting& change = {});
    /// How far either way the rounding of the coefficients moves that value, to first order.
    double spread(const Inputs& inputs, const Setting& change = {});

    [[nodiscard]] bool is_slow_in(const Node* coefficient) const;
    [[nodiscard]] std::size_t coefficient_count() const { return printed_.size(); }

private:
    [[nodiscard]] Inputs all_values(const Inputs& inputs, const Setting& change) const;
    double evaluate(const Inputs& values);

    std::vector<Setting> printed_;
    std::vector<std::pair<NodePtr, std::shared_ptr<SlowPart>>> parts_;  ///< With their stand-ins.
    std::unique_ptr<ImplEvaluator> outer_;
};

}  // namespace cartaudit::diagnosis
