#pragma once

#include <map>
#include <string>
#include <string_view>

#include "catalogue/catalogue.hpp"
#include "support/error.hpp"

namespace cartaudit {

/// A projection or a parameter that cartaudit does not have.
class UnsupportedError : public InputError {
public:
    using InputError::InputError;
};

/// A PROJ string whose names have been checked against the catalogue.
struct ProjString {
    std::string text;
    const CatalogueEntry* entry = nullptr;
    /// Values stay text, so that they reach the reference without passing through a double.
    std::map<std::string, std::string> parameters;
    /// `entry`, or what it stands for if it is an alias.
    const CatalogueEntry* base = nullptr;
    /// The `+parent` of a composite projection, and otherwise null.
    const CatalogueEntry* parent = nullptr;
};

/// Reads "+proj=cea +lat_ts=45", or a bare name. Throws InputError, with no location.
ProjString parse_proj_string(std::string_view text);

/// `projection` as a PROJ string with no alias, and nothing that has no effect.
std::string canonical_text(const ProjString& projection);

/// The parameter `name` of `projection`, its own or a common one. Throws UnsupportedError.
const ParameterEntry& find_parameter(const ProjString& projection, std::string_view name);

}  // namespace cartaudit
