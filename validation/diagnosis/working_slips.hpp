// The ways in which an expression may have been worked wrongly.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "diagnosis/slip.hpp"
#include "expression/node.hpp"

namespace cartaudit::diagnosis {

/// It has either `of_result` or `expression`.
struct WorkingSlip {
    SlipKind kind = SlipKind::factor;
    double weight = 1;  ///< Its share among the slips of its kind.
    std::string guess;
    std::function<double(double)> of_result;  ///< What it makes of the true value.
    NodePtr expression;                       ///< What was computed in its place.
};

std::vector<WorkingSlip> working_slips(const NodePtr& root);

}  // namespace cartaudit::diagnosis
