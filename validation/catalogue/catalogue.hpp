// The projections that cartaudit knows: each pairs a `reference/` and an `impl/` twin under one
// name.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace cartaudit {

struct ParameterEntry {
    std::string name;
    std::string meaning;
    std::string default_value;  ///< Empty if it has none.
    bool is_angle = false;      ///< Degrees in a PROJ string, and radians in an expression.
    bool is_number = true;      ///< False for a name or a list.
    bool required = false;
};

struct CatalogueEntry {
    std::string name;
    std::string title;
    std::string source;
    std::string formula;  ///< In TeX, on the unit sphere.
    std::string file;     ///< The twins' file name in projections/, with no extension.
    std::vector<ParameterEntry> parameters;  ///< Its own, beside `common_parameters()`.
    /// PROJ strings that tests and the gallery run it with; the first is the typical one.
    std::vector<std::string> examples;
    bool equal_area = false;
    bool conformal = false;
    bool ellipsoidal = false;
    bool in_proj = false;  ///< PROJ has it under this name.
    /// Not empty for an alias: the PROJ string that it stands for. It takes the parameters of that
    /// string's projection, and any that are given replace the string's.
    std::string expansion;
    /// It is built here from its `+parent`, whose parameters it takes too. It keeps areas only if
    /// the parent does.
    bool composite = false;
};

const std::vector<CatalogueEntry>& catalogue();
const std::vector<ParameterEntry>& common_parameters();
const CatalogueEntry* find_in_catalogue(std::string_view name);

}  // namespace cartaudit
