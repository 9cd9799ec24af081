#pragma once

#include <boost/test/unit_test.hpp>
#include <functional>
#include <string>

#include "catalogue/twins.hpp"

namespace cartaudit {

inline Twins twins_of(const std::string& text) {
    return make_twins(parse_proj_string(text));
}

/// Runs `check` on every example of every entry, so that a new one cannot be left out.
inline void for_each_example(const std::function<void(const ProjString&, const Twins&)>& check) {
    for (const CatalogueEntry& entry : catalogue()) {
        for (const std::string& example : entry.examples) {
            BOOST_TEST_CONTEXT(example) {
                check(parse_proj_string(example), twins_of(example));
            }
        }
    }
}

}  // namespace cartaudit
