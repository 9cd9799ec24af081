#pragma once

#include <vector>

#include "diagnosis/witness.hpp"

namespace cartaudit::diagnosis {

/// The leads of `wrong` that are better than chance, best first, put into words.
std::vector<Suggestion> suggestions_for(const Witness& wrong);

}  // namespace cartaudit::diagnosis
