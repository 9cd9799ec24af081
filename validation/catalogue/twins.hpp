// One projection on both sides.
#pragma once

#include <functional>
#include <string>

#include "cartaudit/impl/projection.hpp"
#include "cartaudit/reference/projection.hpp"
#include "catalogue/proj_string.hpp"

namespace cartaudit {

/// `overrides` add to or replace the string's numbers, in the string's units.
/// Both throw InputError for a value that is missing or out of range.
impl::ProjectionPtr make_impl(const ProjString& projection, const impl::Parameters& overrides = {});
reference::ProjectionPtr make_reference(const ProjString& projection,
                                        const reference::Parameters& overrides = {});

struct Twins {
    std::string name;
    impl::ProjectionPtr impl;
    /// Makes the reference twin at the working precision.
    std::function<reference::ProjectionPtr()> reference;
};

Twins make_twins(const ProjString& projection);

}  // namespace cartaudit
