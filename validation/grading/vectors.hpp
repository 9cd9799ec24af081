// Test vectors for other libraries.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "accuracy/test_points.hpp"

namespace cartaudit {

struct VectorRequest {
    ProjString projection;
    Sampling sampling;
    double tolerance = 0;
    unsigned digits = 17;
    bool inverse = false;
    bool outside = false;  ///< With `inverse`: add points that have no inverse.
};

struct TestVector {
    std::string_view place;
    std::array<std::string, 2> input;  ///< Exact decimals.
    std::optional<std::array<std::string, 2>> expected;
};

struct VectorSet {
    std::vector<TestVector> vectors;
    /// Points at which the rounding of the input to a double could use up the tolerance.
    std::size_t left_out = 0;
};

/// Throws InputError if the tolerance leaves no vector but trivial ones.
VectorSet make_vectors(const VectorRequest& request);

std::string vectors_as_gie(const VectorRequest& request, const VectorSet& set);
std::string vectors_as_csv(const VectorRequest& request, const VectorSet& set);

/// `projection` with `fallback`, such as "+R=1", unless it names its sphere or ellipsoid.
std::string with_surface(const ProjString& projection, std::string_view fallback);

}  // namespace cartaudit
