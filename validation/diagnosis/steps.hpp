// The steps of an expression that a person would work one at a time.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "expression/node.hpp"

namespace cartaudit::diagnosis {

/// Is given a step, and the same with its arguments already changed. Returns what takes its place.
using StepChange = std::function<NodePtr(const Node& step, const NodePtr& rebuilt)>;

/// Changes steps from the inside out, also in typed projections, but not in roots or slow parts.
/// Throws InputError if the result is past a limit, or lacks a derivative that it needs.
NodePtr change_steps(const NodePtr& root, const StepChange& change);

/// The steps that `change_steps` reaches, each form once, innermost first.
std::vector<NodePtr> steps_of(const NodePtr& root);

/// A step in a few characters, such as "sqrt(1 - (…)^2)".
std::string outline(const Node& step);

bool is_pi(const Node& node);
/// The constant `deg`.
bool is_degree(const Node& node);

}  // namespace cartaudit::diagnosis
