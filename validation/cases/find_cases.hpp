#pragma once

#include <string>
#include <vector>

#include "cases/case.hpp"

namespace cartaudit {

struct FoundCases {
    std::vector<Case> cases;
    std::vector<InputError> errors;  ///< Of files that could not be read at all.
};

/// The cases in `paths`, each a file or a folder of .md and .toml files; with none, the bundled
/// ones.
FoundCases find_cases(const std::vector<std::string>& paths, const ReadOptions& options = {});

}  // namespace cartaudit
