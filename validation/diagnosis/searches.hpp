// The three places where a slip may lie. Each search adds to the leads and rivals of wrong numbers.
#pragma once

#include <span>

#include "diagnosis/witness.hpp"

namespace cartaudit::diagnosis {

void search_number(Witness& wrong);

/// `users` are all the claims that depend on `coefficient`.
void search_coefficient(const Node* coefficient, std::span<const Claim* const> users,
                        Witnesses& witnesses);

/// `column` are all the claims that share one statement.
void search_working(std::span<const Claim* const> column, Witnesses& witnesses);

}  // namespace cartaudit::diagnosis
