// One uniform entry for each projection: its maps, its formula and its distortion.
#pragma once

#include <string>

#include "cases/case.hpp"
#include "catalogue/catalogue.hpp"
#include "report/map.hpp"

namespace cartaudit::drawing {

Json gallery_entry(const CatalogueEntry& entry);

/// A projection that cannot be drawn gets the reason in place of its maps.
Json gallery_entry(const Case& source, const std::string& name);

}  // namespace cartaudit::drawing
